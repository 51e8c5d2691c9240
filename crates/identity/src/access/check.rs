//! Answers questions about access.

use std::sync::Arc;

use narthex_client::{
    Check, CheckBatch, Grant, KnownPermission, Name, Page, PageQuery, Verdict, Verdicts, Whoami,
};
use narthex_policy::{Permission, Slug, Target};
use narthex_store::{
    Error, Result,
    changes::Cached,
    paging::{Paging, check_length},
};

use super::{
    need::{AccessRead, Right, SignedIn},
    permit::{Permit, require},
};
use crate::{
    actor::{Principal, PrincipalId},
    admission::{PermissionQuestion, Subject, UsedFor},
    apps::App,
    areas::Checks,
    users,
};

impl Checks<'_> {
    /// Says who the caller is and what it holds.
    pub fn whoami(self, permit: &Permit<SignedIn>) -> Result<Whoami> {
        let actor = permit.actor();
        let principal = &actor.auth.principal;
        let grants = principal.grants.iter().map(|grant| {
            Ok(Grant {
                id: grant.id.parse().map_err(Error::internal)?,
                role: grant.role.name().clone(),
                scope: grant.scope.clone(),
                group: grant.group.as_deref().map(str::to_owned),
                realm: None,
            })
        });
        Ok(Whoami {
            id: principal.id(),
            username: principal.names.name().to_owned(),
            kind: principal.kind(),
            auth_method: actor.auth.terms.auth_method,
            session_id: actor.session_id(),
            grants: grants.collect::<Result<_>>()?,
            permissions: self.config().authority(actor).global_patterns(),
        })
    }

    /// Lists Narthex's own permissions, the catalogue's and the apps' default ones.
    pub fn list_permissions(
        self,
        _: &Permit<SignedIn>,
        page: &PageQuery,
    ) -> Result<Page<KnownPermission>> {
        let mut catalogue = self.config().access.catalogue.clone();
        for app in self.identity.apps.load().iter().filter(|app| app.is_stored) {
            for (permission, description) in
                App::own_permissions(&app.name, app.kind()).map_err(Error::internal)?
            {
                catalogue.declare(&permission, description, None)?;
            }
        }
        let known = catalogue.entries().map(|(name, entry)| KnownPermission {
            name: name.to_owned(),
            description: entry.description.clone(),
            access: entry.access,
        });
        let paging = Paging::by::<Permission>(page)?;
        Ok(paging.page_of_all(known.collect(), |known| known.name.clone()))
    }

    /// Decides one check, for the caller or for its `subject`.
    pub async fn check(self, permit: &Permit<SignedIn>, check: Check) -> Result<Verdict> {
        let (config, permission) = (self.config(), &check.permission);
        config.access.catalogue.check_permission(permission)?;
        check_length("tags", &check.tags)?;
        let default_project = Slug::default();
        let about_the_system =
            permission.is_reserved() && check.resource.is_none() && check.tags.is_empty();
        let project = check.project.as_ref();
        let project = project.or((!about_the_system).then_some(&default_project));
        let metadata: Vec<_> = check.metadata.into_iter().collect();
        let target = project
            .map_or(Target::global(), Target::project)
            .resource(check.resource.as_ref().map(|name| name.as_str()))
            .tags(&check.tags)
            .metadata(&metadata);
        let app = project.and_then(|project| self.identity.apps.owning(permission, project));
        let Some(subject) = check.subject.filter(|subject| subject.as_str() != "me") else {
            let (actor, sender) = (permit.actor(), &permit.caller.sender);
            let asked = PermissionQuestion {
                app: app.as_deref(),
                permission,
                target: &target,
            };
            let answer = self.identity.answer(
                asked,
                actor.subject(),
                config.authority(actor),
                Some(sender),
            );
            return Ok(answer.verdict);
        };
        let may_read = |at| {
            require(
                config.authority(permit.actor()),
                AccessRead::permission(),
                &at,
            )
        };
        let factors = || {
            self.identity
                .check_factors(permit.actor().subject(), UsedFor::Administration)
        };
        if let Err(refusal) = may_read(target).and_then(|_| factors()) {
            let event = permit.caller.event(AccessRead::permission().as_str());
            return Err(self
                .store()
                .refuse(event.in_project(project), refusal)
                .await);
        }
        let subject = self.subject(&subject).await?;
        if !subject.is_active() {
            let (allowed, reason) = (false, "the user is deactivated".to_owned());
            return Ok(Verdict { allowed, reason });
        }
        let asked = PermissionQuestion {
            app: app.as_deref(),
            permission,
            target: &target,
        };
        let (in_general, authority) = (
            Subject::in_general(&subject),
            config.whole_authority(&subject),
        );
        let answer = self.identity.answer(asked, in_general, authority, None);
        if let Some(grant) = answer.grant
            && may_read(grant.scope.as_target()).is_err()
        {
            let reason = "a grant beyond the caller's own scope gives it".to_owned();
            return Ok(Verdict {
                allowed: true,
                reason,
            });
        }
        Ok(answer.verdict)
    }

    /// Decides several checks. One that is not valid fails them all.
    pub async fn check_batch(
        self,
        permit: &Permit<SignedIn>,
        CheckBatch { checks }: CheckBatch,
    ) -> Result<Verdicts> {
        check_length("checks", &checks)?;
        let mut results = Vec::with_capacity(checks.len());
        for check in checks {
            results.push(self.check(permit, check).await?);
        }
        Ok(Verdicts { results })
    }

    /// The user with this id or name, active or not.
    pub async fn subject(self, id_or_name: &Name) -> Result<Arc<Cached<Principal>>> {
        let id = users::store::resolve(&mut self.store().db.read(), id_or_name).await?;
        let principal = self.identity.principal(PrincipalId::User(id)).await?;
        principal.ok_or_else(|| Error::not_found("user"))
    }
}
