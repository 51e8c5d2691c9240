//! The groups and roles that follow from a person's groups upstream.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use narthex_client::{OneOrMore, UserId};
use narthex_identity::access::mapped;
use narthex_store::{Result, Tx, audit::Event};

use crate::Realm;

impl Realm {
    pub(super) fn maps_groups(&self) -> bool {
        self.settings.group_map.is_some() || self.settings.role_map.is_some()
    }

    /// Makes the user's mapped groups and roles those of `upstream`, and audits any change.
    ///
    /// The last admin is not spared: the realm's word that access has ended must hold.
    pub(super) async fn apply_maps(
        &self,
        tx: &mut Tx,
        user: UserId,
        upstream: &[String],
    ) -> Result<()> {
        let upstream: HashSet<_> = upstream.iter().map(String::as_str).collect();
        let roles = self.mapped(self.settings.role_map.as_ref(), &upstream);
        let groups = self.mapped(self.settings.group_map.as_ref(), &upstream);
        let mut changes = mapped::set_roles(tx, &self.id, user, roles).await?;
        changes.extend(mapped::set_groups(tx, &self.id, user, groups).await?);
        if changes.is_empty() {
            return Ok(());
        }
        tx.touch(user);
        let detail = format!("{}: {}", self.id, changes.join(", "));
        Event::system("realm.map")
            .on(user)
            .detail(detail)
            .write(tx)
            .await
    }

    fn mapped<T: Ord + Clone>(
        &self,
        map: Option<&BTreeMap<String, OneOrMore<T>>>,
        upstream: &HashSet<&str>,
    ) -> BTreeSet<T> {
        let holds = |written: &str| upstream.contains(&*self.connector.normalise_group(written));
        let entries = map.into_iter().flatten().filter(|(group, _)| holds(group));
        entries.flat_map(|(_, targets)| targets.0.clone()).collect()
    }
}
