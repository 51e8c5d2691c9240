//! Lengths of time in settings.

use std::{str::FromStr, time::Duration};

use narthex_policy::Invalid;
use serde_with::DeserializeFromStr;

/// A length of time as people write it, from `MIN_SECONDS` to a hundred years.
#[derive(Debug, Clone, Copy, DeserializeFromStr)]
pub struct Period<const MIN_SECONDS: u64 = 1>(pub Duration);

impl<const MIN_SECONDS: u64> FromStr for Period<MIN_SECONDS> {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let allowed = MIN_SECONDS..=36_525 * 24 * 60 * 60;
        let period = humantime::parse_duration(text).ok();
        let period = period.filter(|period| allowed.contains(&period.as_secs()));
        let why = format_args!("expected {MIN_SECONDS}s or more, such as `30s`, `15m` or `7d`");
        period
            .map(Self)
            .ok_or_else(|| Invalid::new("duration", text, why))
    }
}
