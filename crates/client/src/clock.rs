//! Time, which is handed in so that tests can move it.

use std::{
    sync::LazyLock,
    time::{Duration, Instant, SystemTime},
};

use crate::Timestamp;

/// Tells the time.
pub trait Clock: Send + Sync + 'static {
    /// The time of day. Credentials expire by it.
    fn now(&self) -> Timestamp;

    /// The time since some fixed moment. It never jumps, so caches age by it.
    fn elapsed(&self) -> Duration;
}

/// The operating system's clocks.
#[derive(Debug, Clone, Copy)]
pub struct SystemClock;

#[expect(clippy::disallowed_methods, reason = "this is the clock")]
impl Clock for SystemClock {
    fn now(&self) -> Timestamp {
        let since_1970 = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH);
        Timestamp::from_millis(0) + since_1970.unwrap_or_default()
    }

    fn elapsed(&self) -> Duration {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed()
    }
}
