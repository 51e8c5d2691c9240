//! When each entity last changed, in constant space and without locks.

use std::{
    hash::{BuildHasher, RandomState},
    sync::atomic::{AtomicU64, Ordering::SeqCst},
};

use smallvec::SmallVec;
use tokio::sync::watch;

use super::Entity;

/// Entities share slots by their hash. A collision costs a needless read, never a wrong answer.
/// Those of one caller change often, so they stay out of the slots that many entries depend on.
const PERSONAL_SLOTS: u64 = 1 << 15;
const SHARED_SLOTS: u64 = 1 << 10;
/// Every stamp has this slot.
const EVERYTHING: usize = 0;

/// A moment in this node's sequence of changes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Epoch(u64);

/// What a value was built from, and the moment before it was read. Most lie within the value's own
/// allocation, since a request waits longer for memory than for anything else.
#[derive(Debug, Clone)]
pub struct Stamp(SmallVec<[(usize, Epoch); 5]>);

impl Stamp {
    /// The stamp of a value that also contains the value stamped `part`.
    pub fn and(self, part: &Self) -> Self {
        Self::of([&self.0[..], &part.0].concat())
    }

    /// Of two readings of one slot, the earlier decides.
    fn of(mut parts: Vec<(usize, Epoch)>) -> Self {
        parts.sort_unstable();
        parts.dedup_by_key(|(slot, _)| *slot);
        Self(SmallVec::from_slice(&parts))
    }
}

/// The epoch at which each slot last changed.
///
/// A reader takes [`Versions::now`] *before* it reads the database, and a writer calls
/// `mark` *after* it commits. So a read that missed a commit has an epoch older than
/// the commit's mark, and its result is void, even if it reaches the cache after the mark.
pub struct Versions {
    epoch: AtomicU64,
    slots: Box<[AtomicU64]>,
    hasher: RandomState,
    for_services: watch::Sender<()>,
}

impl Default for Versions {
    fn default() -> Self {
        let slots = (0..=PERSONAL_SLOTS + SHARED_SLOTS).map(|_| AtomicU64::default());
        Self {
            epoch: AtomicU64::default(),
            slots: slots.collect(),
            hasher: RandomState::new(),
            for_services: watch::Sender::default(),
        }
    }
}

impl Versions {
    pub fn now(&self) -> Epoch {
        Epoch(self.epoch.load(SeqCst))
    }

    /// The stamp of a value that was read from `entities`, starting at `epoch`.
    pub fn stamp(&self, epoch: Epoch, entities: impl IntoIterator<Item = Entity>) -> Stamp {
        let slots = entities.into_iter().map(|entity| self.slot(&entity));
        Stamp::of(
            slots
                .chain([EVERYTHING])
                .map(|slot| (slot, epoch))
                .collect(),
        )
    }

    #[inline]
    pub fn is_current(&self, stamp: &Stamp) -> bool {
        let mut parts = stamp.0.iter();
        parts.all(|&(slot, Epoch(read_at))| self.slots[slot].load(SeqCst) <= read_at)
    }

    pub(crate) fn mark(&self, entity: &Entity) {
        if entity.is_everything() {
            return self.mark_everything();
        }
        self.mark_slot(self.slot(entity));
        if entity.wakes_services() {
            self.wake_services();
        }
    }

    pub fn mark_everything(&self) {
        self.mark_slot(EVERYTHING);
        self.wake_services();
    }

    /// Has each service's socket look for news, and voids nothing.
    pub fn wake_services(&self) {
        self.for_services.send_replace(());
    }

    /// Hears of each mark that may concern a service's open socket.
    pub fn watch_services(&self) -> watch::Receiver<()> {
        self.for_services.subscribe()
    }

    fn mark_slot(&self, slot: usize) {
        let epoch = self.epoch.fetch_add(1, SeqCst) + 1;
        self.slots[slot].fetch_max(epoch, SeqCst);
    }

    fn slot(&self, entity: &Entity) -> usize {
        let hash = self.hasher.hash_one(entity);
        let slot = if entity.is_personal() {
            SHARED_SLOTS + hash % PERSONAL_SLOTS
        } else {
            hash % SHARED_SLOTS
        };
        1 + slot as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn user() -> Entity {
        Entity("user:1".to_owned())
    }

    fn role() -> Entity {
        Entity("role:viewer".to_owned())
    }

    #[test]
    fn a_fill_that_raced_a_revocation_is_void() {
        let versions = Versions::default();
        let before_the_read = versions.now();
        versions.mark(&user());
        assert!(!versions.is_current(&versions.stamp(before_the_read, [user()])));
        assert!(versions.is_current(&versions.stamp(versions.now(), [user()])));
    }

    #[test]
    fn a_change_voids_only_what_was_built_from_it() {
        let versions = Versions::default();
        let of_role = versions.stamp(versions.now(), [role()]);
        let of_user = versions.stamp(versions.now(), [user()]);
        let of_both = of_role.clone().and(&of_user);
        versions.mark(&user());
        assert!(versions.is_current(&of_role));
        assert!(!versions.is_current(&of_both));
        versions.mark_everything();
        assert!(!versions.is_current(&of_role));
    }
}
