//! The hosts, in memory.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use narthex_guard::{Caller, Code, Refusal};
use serde::Serialize;
use utoipa::ToSchema;

#[derive(Clone, Default)]
pub(crate) struct Inventory(Arc<Mutex<BTreeMap<String, Host>>>);

/// A machine whose agent has reported.
#[derive(Clone, Default, Serialize, ToSchema)]
pub(crate) struct Host {
    /// Its agent's id as a service.
    id: String,
    /// The version that it last reported.
    installed: String,
    /// The update that it has yet to install.
    pending: Option<Update>,
    /// What its agent runs, as root, to install one.
    command: Option<String>,
}

/// An order to install a version.
#[derive(Clone, Serialize, ToSchema)]
pub(crate) struct Update {
    version: String,
    ordered_by: String,
}

impl Inventory {
    pub(crate) fn hosts(&self) -> Vec<Host> {
        self.lock().values().cloned().collect()
    }

    /// A host's first report adds it.
    pub(crate) fn report(&self, id: String, installed: String) -> Host {
        let mut hosts = self.lock();
        let host = hosts.entry(id.clone()).or_default();
        host.pending.take_if(|update| update.version == installed);
        (host.id, host.installed) = (id, installed);
        host.clone()
    }

    pub(crate) fn order(&self, id: &str, version: String, by: &Caller) -> Result<Host, Refusal> {
        // The version reaches a root command, and `trigger_updates` must not be a way to write one.
        let is_plain = version.starts_with(|c: char| c.is_ascii_digit())
            && version.chars().all(|c| c.is_ascii_digit() || c == '.');
        if !is_plain {
            let detail = "version: expected digits and dots, such as 1.4.2";
            return Err(Refusal::new(Code::InvalidInput, detail));
        }
        let ordered_by = by.name().to_owned();
        self.change(id, |host| {
            host.pending = Some(Update {
                version,
                ordered_by,
            })
        })
    }

    pub(crate) fn set_command(&self, id: &str, command: String) -> Result<Host, Refusal> {
        self.change(id, |host| host.command = Some(command))
    }

    fn change(&self, id: &str, change: impl FnOnce(&mut Host)) -> Result<Host, Refusal> {
        let mut hosts = self.lock();
        let unknown = || Refusal::new(Code::NotFound, "there is no such host");
        let host = hosts.get_mut(id).ok_or_else(unknown)?;
        change(host);
        Ok(host.clone())
    }

    fn lock(&self) -> MutexGuard<'_, BTreeMap<String, Host>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
