//! The table's rows.

use crate::wrk::Run;

/// What a ratio has to reach.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) ratio: f64,
    /// Whether the p99 must also be within twice the other's.
    pub(crate) bounds_p99: bool,
}

impl From<f64> for Target {
    fn from(ratio: f64) -> Self {
        Self {
            ratio,
            bounds_p99: false,
        }
    }
}

pub(crate) fn head() {
    println!("| Work | Beside | A second | CPU each, µs | p99, ms | Result | Target |");
    println!("| --- | --- | --- | --- | --- | --- | --- |");
}

/// A row for interleaved rounds of Narthex and of something else.
pub(crate) fn ratio(work: &str, beside: &str, target: impl Into<Target>, rounds: &[[Run; 2]]) {
    let target = target.into();
    let both = |of: fn(&Run) -> f64, digits: usize| {
        let [ours, theirs] = [0, 1].map(|side| median(rounds.iter().map(|round| of(&round[side]))));
        format!("{ours:.digits$} / {theirs:.digits$}")
    };
    let relative =
        |of: fn(&Run) -> f64| median(rounds.iter().map(|[ours, theirs]| of(ours) / of(theirs)));
    let spell = |ratio: f64| {
        if target.ratio > 1.0 {
            format!("{ratio:.1}×")
        } else {
            format!("{:.0}%", ratio * 100.0)
        }
    };
    let ratio = relative(|run| run.rate);
    let met =
        ratio >= target.ratio && (!target.bounds_p99 || relative(|run| run.p99_millis) <= 2.0);
    let figures = [
        both(|run| run.rate, 0),
        both(|run| run.cpu_micros, 1),
        both(|run| run.p99_millis, 1),
    ]
    .join(" | ");
    println!(
        "| {work} | {beside} | {figures} | {} | {}: {} |",
        spell(ratio),
        spell(target.ratio),
        verdict(met)
    );
}

/// A row for a figure that has to stay under a limit.
pub(crate) fn under(work: &str, figure: f64, limit: f64, unit: &str) {
    println!(
        "| {work} | | | | | {figure:.1} {unit} | {limit} {unit}: {} |",
        verdict(figure < limit)
    );
}

pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    percentile(values, 50)
}

pub(crate) fn percentile(values: impl IntoIterator<Item = f64>, percent: usize) -> f64 {
    let mut values: Vec<_> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() * percent / 100]
}

fn verdict(met: bool) -> &'static str {
    if met { "met" } else { "missed" }
}
