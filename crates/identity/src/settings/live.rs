//! The settings that each request needs, which a node therefore keeps in memory.

use std::sync::{Arc, Mutex, PoisonError};

use arc_swap::{ArcSwap, Guard};
use futures_util::future::BoxFuture;
use narthex_client::{Name, SessionLimits, TwoFactorSettings};
use narthex_store::{
    Result,
    changes::{Entity, Replica},
    db::Conn,
};
use serde_json::json;

use super::{SESSIONS, TWO_FACTOR, stored};
use crate::config::IdentityConfig;

/// What is in force: the config's word, or else the admins'.
#[derive(Default)]
pub(crate) struct InForce {
    pub(crate) two_factor: TwoFactorSettings,
    /// The folded names of `two_factor.groups`.
    pub(crate) two_factor_groups: Vec<String>,
    pub(crate) sessions: SessionLimits,
}

#[derive(Default)]
pub(crate) struct LiveSettings {
    in_force: ArcSwap<InForce>,
    sources: Mutex<Sources>,
}

#[derive(Default)]
struct Sources {
    declared: Values,
    stored: Values,
}

#[derive(Default)]
struct Values {
    two_factor: Option<TwoFactorSettings>,
    sessions: Option<SessionLimits>,
}

impl LiveSettings {
    #[inline]
    pub(crate) fn load(&self) -> Guard<Arc<InForce>> {
        self.in_force.load()
    }

    /// Takes over what `config` fixes, and says whether all stays as it was.
    pub(crate) fn declare(&self, config: &IdentityConfig) -> bool {
        let (two_factor, sessions) = (config.two_factor.clone(), config.sessions.clone());
        let old = self.update(|sources| {
            sources.declared = Values {
                two_factor,
                sessions,
            }
        });
        let new = self.load();
        json!([old.two_factor, old.sessions]) == json!([new.two_factor, new.sessions])
    }

    /// Gives what was in force before.
    fn update(&self, change: impl FnOnce(&mut Sources)) -> Arc<InForce> {
        let mut sources = self.sources.lock().unwrap_or_else(PoisonError::into_inner);
        change(&mut sources);
        let Sources { declared, stored } = &*sources;
        let two_factor = declared.two_factor.as_ref().or(stored.two_factor.as_ref());
        let two_factor = two_factor.cloned().unwrap_or_default();
        let sessions = declared.sessions.as_ref().or(stored.sessions.as_ref());
        self.in_force.swap(Arc::new(InForce {
            two_factor_groups: two_factor.groups.iter().map(Name::folded).collect(),
            two_factor,
            sessions: sessions.cloned().unwrap_or_default(),
        }))
    }
}

impl Replica for LiveSettings {
    fn refresh<'a>(
        &'a self,
        conn: &'a mut Conn,
        changed: &'a [Entity],
    ) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move {
            if changed.iter().any(Entity::is_everything) {
                let values = Values {
                    two_factor: stored(conn, TWO_FACTOR).await?,
                    sessions: stored(conn, SESSIONS).await?,
                };
                self.update(|sources| sources.stored = values);
            }
            Ok(())
        })
    }
}
