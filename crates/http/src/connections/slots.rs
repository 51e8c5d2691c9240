//! Who gets a connection when there are too many.

use std::{net::IpAddr, sync::Arc};

use narthex_core::ConcurrencyLimit;
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use tokio::{sync::Semaphore, task::AbortHandle};

use super::Meter;

const MAX_CONNECTIONS: usize = 4096;
const MAX_FROM_ONE_STRANGER: usize = 512;

pub(super) struct ConnectionSlots {
    capacity: usize,
    places: Arc<Semaphore>,
    /// All but the trusted proxies. They cannot take every place.
    strangers: ConcurrencyLimit,
    present: Vec<(AbortHandle, Arc<Meter>)>,
    /// How many of those were still running when the others were last dropped.
    running: usize,
}

impl ConnectionSlots {
    /// It leaves a quarter of the files that may be open to services' sockets and the database.
    pub(super) fn new() -> Self {
        let hard = getrlimit(Resource::Nofile).maximum;
        let _ = setrlimit(
            Resource::Nofile,
            Rlimit {
                current: hard,
                maximum: hard,
            },
        );
        let files = getrlimit(Resource::Nofile)
            .current
            .and_then(|files| usize::try_from(files).ok());
        let capacity = files.map_or(MAX_CONNECTIONS, |files| MAX_CONNECTIONS.min(files / 4 * 3));
        Self {
            capacity,
            places: Arc::new(Semaphore::new(capacity)),
            strangers: ConcurrencyLimit::new(capacity / 4 * 3, MAX_FROM_ONE_STRANGER),
            present: Vec::new(),
            running: 0,
        }
    }

    /// Runs a new connection, or drops it. When the room is full, those who are idle make way.
    pub(super) async fn admit<Serving>(
        &mut self,
        address: IpAddr,
        is_proxy: bool,
        serve: impl FnOnce(Arc<Meter>) -> Serving,
    ) where
        Serving: Future<Output = ()> + Send + 'static,
    {
        if self.places.available_permits() == 0 || self.strangers.is_full() {
            self.evict_idle();
            tokio::task::yield_now().await;
        }
        let among_strangers = (!is_proxy).then(|| self.strangers.enter(address));
        if matches!(among_strangers, Some(None)) {
            return;
        }
        let (place, meter) = (
            Arc::clone(&self.places).acquire_owned().await,
            Arc::new(Meter::new(is_proxy)),
        );
        let serving = serve(Arc::clone(&meter));
        let task = tokio::spawn(async move {
            let _held = (place, among_strangers);
            serving.await;
        });
        self.present.push((task.abort_handle(), meter));
        if self.present.len() > 2 * self.running + 64 {
            self.present.retain(|(task, _)| !task.is_finished());
            self.running = self.present.len();
        }
    }

    /// Closes an eighth of the room, of those with no request under way: strangers first, and the longest
    /// idle first. A proxy's oldest connections are its busiest.
    pub(super) fn evict_idle(&mut self) {
        let full = self.places.available_permits() == 0;
        let mut idle: Vec<_> = (self.present.iter())
            .filter(|(task, meter)| !task.is_finished() && (full || !meter.is_proxy))
            .filter_map(|(task, meter)| Some(((meter.is_proxy, meter.idle_since()?), task)))
            .collect();
        idle.sort_unstable_by_key(|(rank, _)| *rank);
        for (_, task) in idle.into_iter().take(self.capacity / 8) {
            task.abort();
        }
    }
}
