//! Measures `decide` beside the `cedar-policy` and `casbin` crates. `docs/performance.md` has the method.

mod casbin;
mod cedar;
mod ours;
mod workload;

use std::{hint::black_box, time::Instant};

use anyhow::{Result, ensure};

use self::workload::{Question, Workload};

const ROUNDS: usize = 7;
const TARGET: f64 = 10.0;

/// Answers from the ids in a question, with all that it knows loaded beforehand.
trait Engine {
    fn allows(&self, question: &Question) -> Result<bool>;
}

fn main() -> Result<()> {
    println!("| Grants | Held by | Questions | `decide` | Cedar | Casbin | Ratio | Target |");
    println!("| --- | --- | --- | --- | --- | --- | --- | --- |");
    for grants in [100, 10_000, 100_000] {
        compare(&Workload::new(grants, grants / 4), "four a user")?;
    }
    for grants in [100, 10_000, 100_000] {
        compare(&Workload::new(grants, 1), "the one asking")?;
    }
    Ok(())
}

fn compare(workload: &Workload, holders: &str) -> Result<()> {
    let (ours, cedar, casbin) = (
        ours::Ours::load(workload)?,
        cedar::Cedar::load(workload)?,
        casbin::Casbin::load(workload)?,
    );
    let mut allowed = 0;
    for question in &workload.questions {
        let answer = ours.allows(question)?;
        ensure!(
            [answer; 2] == [cedar.allows(question)?, casbin.allows(question)?],
            "the engines disagree on {question:?}"
        );
        allowed += usize::from(answer);
    }
    ensure!(
        (1..workload.questions.len()).contains(&allowed),
        "every answer is the same"
    );
    // A few questions over and over show the work alone. Many show the waiting for memory too.
    for distinct in [100, workload.questions.len()] {
        let questions = workload.questions[..distinct].iter().cycle();
        let questions: Vec<_> = questions.take(workload.questions.len()).collect();
        let mut rounds = Vec::new();
        for _ in 0..ROUNDS {
            rounds.push([
                nanos(&ours, &questions)?,
                nanos(&cedar, &questions)?,
                nanos(&casbin, &questions)?,
            ]);
        }
        let median = |of: fn(&[f64; 3]) -> f64| {
            let mut values: Vec<_> = rounds.iter().map(of).collect();
            values.sort_by(f64::total_cmp);
            values[ROUNDS / 2]
        };
        let ratio = median(|[ours, cedar, casbin]| cedar.min(*casbin) / ours);
        println!(
            "| {} | {holders} | {distinct} | {:.0} ns | {:.1} µs | {:.1} µs | {ratio:.1}× | {} |",
            workload.grants.len(),
            median(|round| round[0]),
            median(|round| round[1]) / 1e3,
            median(|round| round[2]) / 1e3,
            if ratio >= TARGET { "met" } else { "missed" },
        );
    }
    Ok(())
}

/// The mean time for a question, in one pass. The other engines' passes have emptied the CPU's caches.
#[expect(clippy::disallowed_methods, reason = "a benchmark measures real time")]
fn nanos(engine: &impl Engine, questions: &[&Question]) -> Result<f64> {
    let start = Instant::now();
    for question in questions {
        black_box(engine.allows(black_box(question))?);
    }
    Ok(start.elapsed().as_secs_f64() * 1e9 / questions.len() as f64)
}
