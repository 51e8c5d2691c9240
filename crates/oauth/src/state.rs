//! What one node keeps for OAuth.

use std::sync::Arc;

use arc_swap::ArcSwap;
use ipnet::IpNet;
use narthex_client::{ClientId, ClientUuid};
use narthex_policy::RoleName;
use narthex_store::{Store, changes::Cache};
use reqwest::Certificate;

use crate::{
    ClientRow,
    backchannel::Rechecks,
    clients::{Admissions, Client, Outbound, PublishedKeys},
    grants::device_code::DevicePolls,
};

/// This crate's part of the config.
#[derive(Clone)]
pub struct OAuthConfig {
    /// Each with its roles. The built-in one is among them.
    pub clients: Vec<(ClientRow, Vec<RoleName>)>,
    pub dynamic_registration: bool,
    pub metadata_documents: bool,
    /// The networks, beside the public ones, that such a document may be fetched from.
    pub metadata_networks: Vec<IpNet>,
    /// The authorities to trust for that, beside the system's.
    pub metadata_roots: Vec<Certificate>,
}

/// The config, and the clients that have been used lately.
pub struct OAuthState {
    pub(crate) config: ArcSwap<OAuthConfig>,
    pub(crate) by_public_id: Cache<ClientId, Client>,
    pub(crate) by_uuid: Cache<ClientUuid, Client>,
    pub(crate) admissions: Arc<Admissions>,
    pub(crate) outbound: Outbound,
    pub(crate) published_keys: PublishedKeys,
    pub(crate) rechecks: Arc<Rechecks>,
    pub(crate) polls: DevicePolls,
}

impl OAuthState {
    pub fn new(store: &mut Store, config: OAuthConfig) -> Self {
        let admissions = Arc::new(Admissions::default());
        store.add_replica(admissions.clone());
        let rechecks = Arc::new(Rechecks::default());
        store.add_replica(rechecks.clone());
        Self {
            admissions,
            config: ArcSwap::from_pointee(config),
            by_public_id: Cache::new(16 << 20, &store.versions),
            by_uuid: Cache::new(16 << 20, &store.versions),
            outbound: Outbound::default(),
            published_keys: PublishedKeys::default(),
            rechecks,
            polls: DevicePolls::default(),
        }
    }

    /// Goes by `config` from now on. Switching off a way for unknown clients stops their tokens, also the
    /// cached ones.
    pub fn reconfigure(&self, store: &Store, config: OAuthConfig) {
        let offered =
            |config: &OAuthConfig| (config.dynamic_registration, config.metadata_documents);
        let now_offered = offered(&config);
        let old = self.config.swap(Arc::new(config));
        self.outbound.forget_http_clients();
        if offered(&old) != now_offered {
            store.versions.mark_everything();
        }
    }
}
