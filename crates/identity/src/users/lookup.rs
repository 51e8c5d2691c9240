//! From names to ids, for the pages and the command line.

use narthex_client::{Code, Found, GroupId, LookupQuery, Name, UserId};
use narthex_policy::Permission;
use narthex_store::{Error, Result, db::query};
use uuid::Uuid;

use super::store;
use crate::{
    Permit,
    access::need::{AccessGrant, GroupsRead, GroupsWrite, Right, SignedIn, UsersRead, UsersWrite},
    admission::UsedFor,
    areas::Users,
};

impl Users<'_> {
    /// The id of the user or the group with this name.
    pub async fn look_up(self, permit: &Permit<SignedIn>, query: &LookupQuery) -> Result<Found> {
        let id: Uuid = match (&query.user, &query.group) {
            (Some(name), None) => self.named(permit, name).await?.into(),
            (None, Some(name)) => self.group_named(permit, name).await?.into(),
            _ => return Err(Error::invalid("give one of `user` and `group`")),
        };
        Ok(Found { id: id.into() })
    }

    /// The id that is given, or that of the user with this name.
    pub async fn named(self, permit: &Permit<SignedIn>, name: &Name) -> Result<UserId> {
        let own = permit.actor().auth.principal.user();
        if name.as_str() == "me" || own.is_some_and(|own| own.username.folded() == name.folded()) {
            return permit.actor().user_id();
        }
        self.ensure_may_name(permit, [UsersRead::permission(), UsersWrite::permission()])
            .await?;
        store::resolve(&mut self.store().db.read(), name).await
    }

    /// The id that is given, or that of the group with this name.
    pub async fn group_named(self, permit: &Permit<SignedIn>, name: &Name) -> Result<GroupId> {
        self.ensure_may_name(
            permit,
            [GroupsRead::permission(), GroupsWrite::permission()],
        )
        .await?;
        if let Ok(id) = name.as_str().parse() {
            return Ok(id);
        }
        let select = query!(
            "SELECT id FROM user_groups WHERE name_folded = $1",
            name.folded()
        );
        let id = select.column(&mut self.store().db.read()).await?.pop();
        id.ok_or_else(|| Error::new(Code::NotFound, format!("there is no group `{name}`")))
    }

    /// Whoever hands out grants or memberships must be able to say to whom.
    async fn ensure_may_name(self, permit: &Permit<SignedIn>, own: [&Permission; 2]) -> Result<()> {
        let config = self.config();
        let authority = config.authority(permit.actor());
        let mut any = own
            .into_iter()
            .chain([AccessGrant::permission(), GroupsWrite::permission()]);
        if any.any(|permission| authority.holds_somewhere(permission)) {
            return (self.identity)
                .check_factors(permit.actor().subject(), UsedFor::Administration);
        }
        let refusal = Error::new(Code::Forbidden, format!("naming others takes {}", own[0]));
        Err(self
            .store()
            .refuse(permit.caller.event(own[0].as_str()), refusal)
            .await)
    }
}
