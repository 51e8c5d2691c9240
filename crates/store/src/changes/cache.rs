//! A bounded cache that never returns what a change has made void.

use std::{borrow::Borrow, hash::Hash, ops::Deref, sync::Arc};

use quick_cache::Weighter;

use super::versions::{Stamp, Versions};

/// Estimates how much memory a value holds.
pub trait Weigh {
    fn bytes(&self) -> usize;
}

/// A value, and what it was built from.
#[derive(Debug)]
pub struct Cached<V> {
    pub value: V,
    pub stamp: Stamp,
}

impl<V> Deref for Cached<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.value
    }
}

pub struct Cache<K, V> {
    entries: quick_cache::sync::Cache<K, Arc<Cached<V>>, ByBytes>,
    versions: Arc<Versions>,
}

impl<K: Eq + Hash, V: Weigh> Cache<K, V> {
    pub fn new(max_bytes: u64, versions: &Arc<Versions>) -> Self {
        // Its tables grow as they fill. This only sizes what it remembers of evicted keys.
        const EXPECTED_ENTRIES: usize = 4096;
        const SHARDS: u64 = 16;
        let mut options = quick_cache::OptionsBuilder::new();
        options
            .estimated_items_capacity(EXPECTED_ENTRIES)
            .weight_capacity(max_bytes)
            .shards(SHARDS as usize);
        #[expect(clippy::expect_used, reason = "both capacities are given")]
        let (options, weighter) = (
            options.build().expect("valid options"),
            ByBytes {
                ceiling: max_bytes / SHARDS / 2,
            },
        );
        Self {
            entries: quick_cache::sync::Cache::with_options(
                options,
                weighter,
                Default::default(),
                Default::default(),
            ),
            versions: Arc::clone(versions),
        }
    }

    pub fn get<Q: Eq + Hash + ?Sized>(&self, key: &Q) -> Option<Arc<Cached<V>>>
    where
        K: Borrow<Q>,
    {
        let entry = self.entries.get(key)?;
        self.versions.is_current(&entry.stamp).then_some(entry)
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    pub fn insert(&self, key: K, entry: Cached<V>) -> Arc<Cached<V>> {
        let entry = Arc::new(entry);
        self.entries.insert(key, Arc::clone(&entry));
        entry
    }
}

#[derive(Clone)]
struct ByBytes {
    /// An entry that outweighed its shard would never be kept, and the caller with the most grants is the
    /// costliest to read again.
    ceiling: u64,
}

impl<K, V: Weigh> Weighter<K, Arc<Cached<V>>> for ByBytes {
    fn weight(&self, _key: &K, entry: &Arc<Cached<V>>) -> u64 {
        const OVERHEAD: usize = 192;
        self.ceiling.min((OVERHEAD + entry.value.bytes()) as u64)
    }
}
