//! Nobody hands out more than they hold, or acts on someone who holds more than they do.

use narthex_client::{Code, NewGrant};
use narthex_policy::{Pattern, RoleName, Scope};

use super::{
    grants::{self, Grantee},
    need::{AccessGrant, Right},
    roles,
};
use crate::{Actor, Error, Narthex, Result, paging::check_length, projects, transaction::Tx};

/// An actor who is changing what others hold.
#[derive(Clone, Copy)]
pub(crate) struct Steward<'a> {
    narthex: &'a Narthex,
    actor: &'a Actor,
}

impl Narthex {
    pub(crate) fn steward<'a>(&'a self, actor: &'a Actor) -> Steward<'a> {
        let narthex = self;
        Steward { narthex, actor }
    }
}

impl Steward<'_> {
    /// Refuses patterns that the actor does not itself hold throughout `scope`.
    pub(crate) fn may_hand_out(self, patterns: &[Pattern], scope: &Scope) -> Result<()> {
        let authority = self.narthex.authority(self.actor);
        let Some(pattern) = authority.first_beyond(patterns, scope) else {
            return Ok(());
        };
        let detail = format!(
            "this concerns {pattern} {scope}, which the caller does not hold with this credential; \
             it takes that, or narthex.access:escalate"
        );
        Err(Error::new(Code::Escalation, detail))
    }

    /// Refuses a role that does not exist, or that the actor may not hand out at `scope`.
    pub(crate) async fn may_give(self, tx: &mut Tx, role: &RoleName, scope: &Scope) -> Result<()> {
        let found = roles::find(tx, role).await?;
        let found = found.ok_or_else(|| Error::invalid(format!("there is no role `{role}`")))?;
        self.may_hand_out(&found.permissions, scope)
    }

    /// Refuses a grant that the actor may not make, or take away.
    pub(crate) async fn may_grant(self, tx: &mut Tx, grant: &NewGrant) -> Result<()> {
        let (permission, target) = (AccessGrant::permission(), grant.scope.as_target());
        self.narthex.require(self.actor, permission, &target)?;
        if let Some(project) = grant.scope.project() {
            projects::ensure_exists(tx, project).await?;
        }
        self.may_give(tx, &grant.role, &grant.scope).await
    }

    /// Checks and stores each of `grants` that `grantee` does not have yet.
    pub(crate) async fn grant_all(
        self,
        tx: &mut Tx,
        grantee: Grantee,
        grants: &[NewGrant],
    ) -> Result<()> {
        check_length("grants", grants)?;
        for grant in grants {
            self.may_grant(tx, grant).await?;
            if let Some(made) = grants::insert(tx, grantee, grant).await? {
                grants::tell_project(tx, "grant.create", grantee, &made).await?;
            }
        }
        Ok(())
    }

    /// Refuses to act on a user or group that holds, within `scope`, more than the actor does.
    pub(crate) async fn may_act_on(self, tx: &mut Tx, other: Grantee, scope: &Scope) -> Result<()> {
        // Whoever may hand out everything outranks everyone, with no need to read their grants.
        if self.may_escalate(scope) {
            return Ok(());
        }
        let held = grants::held_by(tx, other).await?;
        let mut within = held.iter().filter(|grant| scope.contains(&grant.scope));
        within.try_for_each(|grant| self.may_hand_out(grant.role.patterns(), &grant.scope))
    }

    fn may_escalate(self, scope: &Scope) -> bool {
        let escalate = super::need::AccessEscalate::permission();
        let authority = self.narthex.authority(self.actor);
        authority.decide(escalate, &scope.as_target()).is_allowed()
    }
}
