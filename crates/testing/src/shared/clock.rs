//! Time that a test moves.

use std::{
    sync::{Arc, Mutex},
    time::Duration,
};

use narthex_client::Timestamp;
use narthex_core::{Clock, SystemClock};

pub const SECOND: Duration = Duration::from_secs(1);
pub const MINUTE: Duration = Duration::from_secs(60);
pub const HOUR: Duration = Duration::from_secs(60 * 60);
pub const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// The time of day, and the time that has elapsed. Neither moves by itself.
pub struct TestClock(Mutex<(Timestamp, Duration)>);

impl TestClock {
    pub fn new() -> Arc<Self> {
        Arc::new(Self(Mutex::new((SystemClock.now(), Duration::ZERO))))
    }

    pub fn set(&self, now: Timestamp) {
        self.0.lock().unwrap().0 = now;
    }

    /// Moves the time of day.
    pub fn advance(&self, by: Duration) {
        let now = &mut self.0.lock().unwrap().0;
        *now = *now + by;
    }

    /// Moves the clock that caches age by.
    pub fn elapse(&self, by: Duration) {
        self.0.lock().unwrap().1 += by;
    }
}

impl Clock for TestClock {
    fn now(&self) -> Timestamp {
        self.0.lock().unwrap().0
    }

    fn elapsed(&self) -> Duration {
        self.0.lock().unwrap().1
    }
}
