//! What one node keeps for its services.

use std::{
    collections::BTreeMap,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use arc_swap::ArcSwap;
use narthex_client::{Capability, Secret};
use narthex_store::{
    Store,
    changes::{Cache, Versions},
    limit::ConcurrencyLimit,
};

use crate::{authority::CaBundle, revocation::RevocationList};

/// This crate's part of the config.
#[derive(Clone)]
pub struct PkiConfig {
    /// How long a new authority lasts.
    pub ca_ttl: Duration,
    /// The secret that each capability gives a system service.
    pub credentials: BTreeMap<Capability, Secret>,
}

/// The config, the authorities' certificates, and the room for sockets.
pub struct PkiState {
    pub(crate) config: ArcSwap<PkiConfig>,
    pub(crate) bundle: Cache<(), CaBundle>,
    pub(crate) revocation_list: Cache<(), RevocationList>,
    /// The sockets of each status. They are apart, so that strangers crowd out only each other.
    pub(crate) approved: ConcurrencyLimit,
    pub(crate) waiting: ConcurrencyLimit,
    pub(crate) anonymous: ConcurrencyLimit,
    /// A socket stays open only while this is what it was opened with.
    pub(crate) generation: AtomicU64,
    versions: Arc<Versions>,
}

impl PkiState {
    /// The state of a node that has no socket yet.
    pub fn new(store: &Store, config: PkiConfig) -> Self {
        Self {
            config: ArcSwap::from_pointee(config),
            bundle: Cache::new(16 << 20, &store.versions),
            revocation_list: Cache::new(16 << 20, &store.versions),
            approved: ConcurrencyLimit::new(20_000, 5_000),
            waiting: ConcurrencyLimit::new(2_000, 250),
            anonymous: ConcurrencyLimit::new(2_000, 250),
            generation: AtomicU64::new(0),
            versions: Arc::clone(&store.versions),
        }
    }

    /// Goes by `config` from now on. Sockets stay open, and are sent the credentials that have changed.
    pub fn reconfigure(&self, config: PkiConfig) {
        self.config.store(Arc::new(config));
        self.versions.wake_services();
    }

    /// Closes each socket that is open now.
    pub fn close_sockets(&self) {
        self.generation.fetch_add(1, Ordering::SeqCst);
        self.versions.wake_services();
    }
}
