//! Time and randomness, which are handed in so that tests can control them.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use narthex_client::Timestamp;
use narthex_guard::{Clock, SystemClock};
use uuid::Uuid;

/// Gives bytes that nobody can predict.
pub trait Entropy: Send + Sync + 'static {
    /// Fills `bytes`.
    fn fill(&self, bytes: &mut [u8]);
}

/// The crypto library's generator, seeded by the operating system.
#[derive(Debug, Clone, Copy)]
pub struct SystemEntropy;

impl Entropy for SystemEntropy {
    #[expect(clippy::disallowed_methods, reason = "this is the source")]
    #[expect(clippy::expect_used, reason = "without randomness, nothing is safe")]
    fn fill(&self, bytes: &mut [u8]) {
        aws_lc_rs::rand::fill(bytes).expect("the system's random generator failed");
    }
}

/// A clock and a source of randomness. The default is the system's.
#[derive(Clone)]
pub struct Platform {
    clock: Arc<dyn Clock>,
    entropy: Arc<dyn Entropy>,
    /// The time in the latest id, in 4,096ths of a millisecond.
    last_tick: Arc<AtomicU64>,
    serial: Arc<AtomicU64>,
}

impl Default for Platform {
    fn default() -> Self {
        Self::new(Arc::new(SystemClock), Arc::new(SystemEntropy))
    }
}

impl Platform {
    /// A platform with this clock and this randomness.
    pub fn new(clock: Arc<dyn Clock>, entropy: Arc<dyn Entropy>) -> Self {
        let mut start = [0; 8];
        entropy.fill(&mut start[1..]);
        Self {
            clock,
            entropy,
            last_tick: Arc::default(),
            serial: Arc::new(u64::from_be_bytes(start).into()),
        }
    }

    /// The clock.
    pub fn clock(&self) -> &Arc<dyn Clock> {
        &self.clock
    }

    /// The time of day.
    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// `N` unpredictable bytes.
    pub fn random<const N: usize>(&self) -> [u8; N] {
        let mut bytes = [0; N];
        self.entropy.fill(&mut bytes);
        bytes
    }

    /// A number that is not given twice, nor by another node but for chance. It is no secret.
    pub fn serial(&self) -> u64 {
        self.serial.fetch_add(1, Ordering::Relaxed)
    }

    pub fn elapsed(&self) -> Duration {
        self.clock.elapsed()
    }

    /// A version 7 UUID. Each is greater than the last (RFC 9562, section 6.2), so ordering by id
    /// is ordering by age.
    pub fn new_id<Id: From<Uuid>>(&self) -> Id {
        let now = self.now().millis().unsigned_abs() << 12;
        self.last_tick.fetch_max(now, Ordering::Relaxed);
        let tick = self.last_tick.fetch_add(1, Ordering::Relaxed);
        let high = (tick >> 12) << 16 | 0x7000 | tick & 0xFFF;
        let low = u64::from_be_bytes(self.random()) >> 2 | 1 << 63;
        Uuid::from_u64_pair(high, low).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ids_are_version_7_and_ascend_within_one_millisecond() {
        let platform = Platform::default();
        let ids: Vec<Uuid> = (0..10_000).map(|_| platform.new_id()).collect();
        assert!(ids.is_sorted());
        assert_eq!(ids[0].get_version_num(), 7);
        assert_eq!(ids[0].get_variant(), uuid::Variant::RFC4122);
    }
}
