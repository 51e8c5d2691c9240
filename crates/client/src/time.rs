//! Points in time and lifetimes.

use std::{
    fmt,
    ops::{Add, Sub},
    str::FromStr,
    time::Duration,
};

use narthex_policy::Invalid;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use utoipa::ToSchema;

/// A point in time, to the millisecond. As text it is RFC 3339.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ToSchema)]
#[schema(value_type = String, format = DateTime)]
pub struct Timestamp(i64);

impl Timestamp {
    /// From milliseconds since 1970.
    pub const fn from_millis(millis: i64) -> Self {
        Self(millis)
    }

    /// From seconds since 1970.
    pub const fn from_seconds(seconds: i64) -> Self {
        Self(seconds.saturating_mul(1000))
    }

    /// Milliseconds since 1970.
    pub const fn millis(self) -> i64 {
        self.0
    }

    /// Whole seconds since 1970.
    pub const fn seconds(self) -> i64 {
        self.0.div_euclid(1000)
    }

    /// The time from `earlier` to this, or zero.
    pub fn since(self, earlier: Self) -> Duration {
        Duration::from_millis(self.0.saturating_sub(earlier.0).try_into().unwrap_or(0))
    }
}

fn millis(duration: Duration) -> i64 {
    duration.as_millis().try_into().unwrap_or(i64::MAX)
}

impl Add<Duration> for Timestamp {
    type Output = Self;

    fn add(self, duration: Duration) -> Self {
        Self(self.0.saturating_add(millis(duration)))
    }
}

impl Sub<Duration> for Timestamp {
    type Output = Self;

    fn sub(self, duration: Duration) -> Self {
        Self(self.0.saturating_sub(millis(duration)))
    }
}

impl FromStr for Timestamp {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let why = "expected RFC 3339, such as `2030-01-31T12:00:00Z`";
        let parsed = text.parse::<jiff::Timestamp>();
        let parsed = parsed.map_err(|_| Invalid::new("time", text, why))?;
        Ok(Self(parsed.as_millisecond()))
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let time = jiff::Timestamp::from_millisecond(self.0).unwrap_or(jiff::Timestamp::MAX);
        write!(f, "{time:.3}")
    }
}

impl Serialize for Timestamp {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            self.millis().serialize(serializer)
        }
    }
}

/// Text in formats that people read, and milliseconds in the others.
impl<'de> Deserialize<'de> for Timestamp {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            let text = String::deserialize(deserializer)?;
            text.parse().map_err(D::Error::custom)
        } else {
            i64::deserialize(deserializer).map(Self)
        }
    }
}

/// A lifetime in seconds, from one second to a hundred years.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(try_from = "i64")]
pub struct Lifetime(u32);

impl TryFrom<i64> for Lifetime {
    type Error = Invalid;

    fn try_from(seconds: i64) -> Result<Self, Invalid> {
        const MAX: u32 = 100 * 365 * 24 * 60 * 60;
        let why = "expected seconds, from 1 to a hundred years";
        let valid = u32::try_from(seconds).ok();
        let valid = valid.filter(|seconds| (1..=MAX).contains(seconds));
        let invalid = || Invalid::new("lifetime", &seconds.to_string(), why);
        valid.map(Self).ok_or_else(invalid)
    }
}

impl Lifetime {
    /// Its seconds.
    pub fn seconds(self) -> u32 {
        self.0
    }
}

impl From<Lifetime> for Duration {
    fn from(lifetime: Lifetime) -> Self {
        Self::from_secs(lifetime.0.into())
    }
}

/// A setting that the API and the config file share. The latter has durations as text.
pub(crate) fn seconds_or_text<'de, D: Deserializer<'de>>(
    from: D,
) -> Result<Option<Option<Lifetime>>, D::Error> {
    let seconds = match Option::<serde_json::Value>::deserialize(from)? {
        None => return Ok(Some(None)),
        Some(serde_json::Value::String(text)) => humantime::parse_duration(&text)
            .ok()
            .map(|it| millis(it) / 1000),
        Some(number) => number.as_i64(),
    };
    let seconds =
        seconds.ok_or_else(|| D::Error::custom("expected seconds, or a duration such as `1h`"))?;
    Ok(Some(Some(seconds.try_into().map_err(D::Error::custom)?)))
}
