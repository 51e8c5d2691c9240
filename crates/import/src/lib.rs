//! Moving users, groups, roles and grants in and out.
//!
//! An import is one transaction, under the rules of the operations that it stands for. It adds and
//! changes, and never takes anything away.
//!
//! This crate is for Narthex's own crates, and is outside the compatibility promise.

mod access;
mod export;
mod rows;
mod users;

use std::collections::HashMap;

use narthex_client::{BadRow, Code, GroupId, ImportQuery, Imported, Roster, Tally, UserId};
use narthex_identity::{
    Actor, Identity, Permit,
    access::need::{Global, UsersWrite},
};
use narthex_policy::{Permission, Scope};
use narthex_store::{Error, Result, Store, Tx, db::Lock};
use tokio::sync::Mutex;

use self::{access::WantedGrant, rows::Row};

/// How many rows are looked up in one query.
const CHUNK: usize = 400;
const MAX_REPORTED: usize = 1000;

/// Lets one import run at a time on a node.
#[derive(Default)]
pub struct ImportState(Mutex<()>);

/// Imports and exports users, groups, roles and grants.
#[derive(Clone, Copy)]
pub struct Importer<'a> {
    identity: &'a Identity,
    state: &'a ImportState,
}

impl<'a> Importer<'a> {
    /// A handle, which holds nothing of its own.
    pub fn new(identity: &'a Identity, state: &'a ImportState) -> Self {
        Self { identity, state }
    }

    fn store(self) -> &'a Store {
        &self.identity.store
    }
}

/// An import that is under way.
struct Import<'a> {
    identity: &'a Identity,
    actor: &'a Actor,
    update: bool,
    tally: Imported,
    problems: Problems,
    /// These two are by folded name.
    groups: HashMap<String, GroupId>,
    users: HashMap<String, UserId>,
    grants: Vec<WantedGrant>,
}

/// The bad rows so far.
#[derive(Default)]
struct Problems {
    rows: Vec<BadRow>,
    count: usize,
}

impl Importer<'_> {
    /// Applies the roster that `read` gives, whole or not at all. One import runs at a time, and `read`
    /// is called only in its turn, since a roster is large.
    pub async fn import(
        self,
        permit: &Permit<Global<UsersWrite>>,
        options: ImportQuery,
        read: impl Future<Output = Result<Roster>>,
    ) -> Result<Imported> {
        let _turn = self
            .state
            .0
            .try_lock()
            .map_err(|_| Error::conflict("another import is under way"))?;
        let mut roster = read.await?;
        let written = std::mem::take(&mut roster.users);
        let (rows, problems) = tokio::task::spawn_blocking(|| rows::check(written))
            .await
            .map_err(Error::internal)?;
        let mut import = Import {
            identity: self.identity,
            actor: permit.actor(),
            update: options.update,
            tally: Imported::default(),
            problems,
            groups: HashMap::new(),
            users: HashMap::new(),
            grants: Vec::new(),
        };
        let mut tx = self
            .store()
            .begin(Lock::Everything, Some(permit.caller.event("import")))
            .await?;
        match import.apply(&mut tx, roster, rows).await {
            Ok(()) if options.dry_run => Ok(import.tally),
            Ok(()) => self.identity.commit(tx).await.map(|()| import.tally),
            Err(error) => Err(self.store().roll_back(tx, error).await),
        }
    }
}

impl Import<'_> {
    async fn apply(&mut self, tx: &mut Tx, roster: Roster, rows: Vec<Row>) -> Result<()> {
        self.add_roles(tx, roster.roles).await?;
        self.add_projects(tx, roster.projects).await?;
        self.add_groups(tx, roster.groups, &rows).await?;
        for chunk in rows.chunks(CHUNK) {
            self.add_users(tx, chunk).await?;
        }
        self.add_grants(tx, roster.grants).await?;
        std::mem::take(&mut self.problems).into_outcome()?;
        tx.describe(serde_json::to_string(&self.tally).map_err(Error::internal)?);
        self.identity.ensure_admins_remain(tx).await
    }

    fn require(&self, permission: &Permission) -> Result<()> {
        self.identity
            .require(self.actor, permission, &Scope::Global)
    }

    /// Refuses to change `what`, unless the import is to update.
    fn ensure_updates(&self, what: impl FnOnce() -> String) -> Result<()> {
        match self.update {
            true => Ok(()),
            false => Err(Error::conflict(format!(
                "{}; to change it, import with `update`",
                what()
            ))),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum RowOutcome {
    Created,
    Updated,
    Unchanged,
}

impl RowOutcome {
    fn count(self, tally: &mut Tally) {
        *match self {
            Self::Created => &mut tally.created,
            Self::Updated => &mut tally.updated,
            Self::Unchanged => &mut tally.unchanged,
        } += 1;
    }
}

impl Problems {
    fn add(&mut self, place: &str, detail: impl ToString) {
        self.count += 1;
        if self.rows.len() < MAX_REPORTED {
            self.rows.push(BadRow {
                place: place.to_owned(),
                detail: detail.to_string(),
            });
        }
    }

    /// Notes what is wrong with a row, and goes on. A refusal of the caller, or a failure of ours, ends
    /// the import.
    fn note<T>(&mut self, place: &str, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Ok(value) => Ok(Some(value)),
            Err(error) if error.code().status() == 403 => {
                Err(Error::new(error.code(), format!("{place}: {error}")))
            }
            Err(error) if error.code().status() >= 500 => Err(error),
            Err(error) => {
                self.add(place, error);
                Ok(None)
            }
        }
    }

    fn into_outcome(mut self) -> Result<()> {
        // So that line 9 comes before line 10.
        self.rows.sort_by_cached_key(|row| {
            (
                row.place.replace(char::is_numeric, ""),
                row.place.len(),
                row.place.clone(),
            )
        });
        let Some(BadRow { place, detail }) = self.rows.first() else {
            return Ok(());
        };
        let detail = match self.count {
            1 => format!("nothing was imported; {place}: {detail}"),
            count => format!(
                "nothing was imported, for {count} problems; the first is at {place}: {detail}"
            ),
        };
        Err(Error::new(Code::InvalidInput, detail).with_rows(self.rows))
    }
}
