//! The chart of sign-ins.

use narthex_client::{DayOfSignIns, SignIns};

pub(crate) struct Chart {
    pub(crate) successes: u64,
    pub(crate) failures: u64,
    pub(crate) bars: Vec<Bar>,
}

pub(crate) struct Bar {
    /// Of the month.
    pub(crate) day: String,
    pub(crate) caption: String,
    /// These two are heights, out of 100.
    pub(crate) successes: u64,
    pub(crate) failures: u64,
}

impl From<SignIns> for Chart {
    fn from(SignIns { days }: SignIns) -> Self {
        let busiest = days
            .iter()
            .map(|day| day.successes + day.failures)
            .max()
            .unwrap_or(0)
            .max(1);
        // Rounded up, so that one failure among thousands still shows.
        let height = |count: u64| (count * 98).div_ceil(busiest);
        let bar = |&DayOfSignIns {
                       start,
                       successes,
                       failures,
                   }: &DayOfSignIns| {
            let date = format!("{:.10}", start.to_string());
            Bar {
                day: date
                    .chars()
                    .skip(8)
                    .skip_while(|digit| *digit == '0')
                    .collect(),
                caption: format!("{date}: {successes} got in, {failures} failed"),
                successes: height(successes),
                failures: height(failures),
            }
        };
        Self {
            successes: days.iter().map(|day| day.successes).sum(),
            failures: days.iter().map(|day| day.failures).sum(),
            bars: days.iter().map(bar).collect(),
        }
    }
}
