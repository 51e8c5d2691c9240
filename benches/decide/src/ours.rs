//! The workload in Narthex's terms.

use std::sync::Arc;

use anyhow::{Context, Result};
use hashbrown::HashMap;
use narthex_policy::{
    Authority, Catalogue, Grant, Grants, Label, Permission, Role, Scope, Slug, Target, TokenScopes,
};
use smol_str::SmolStr;

use crate::{
    Engine,
    workload::{Question, ROLES, VERBS, Workload},
};

/// Ids are kept as Cedar keeps them, within their table.
pub(crate) struct Ours {
    users: HashMap<SmolStr, Grants>,
    tags: HashMap<SmolStr, [Label; 1]>,
    permissions: Vec<Permission>,
    project: Slug,
    scopes: TokenScopes,
    catalogue: Catalogue,
}

impl Ours {
    pub(crate) fn load(workload: &Workload) -> Result<Self> {
        let permissions = VERBS.map(|verb| format!("sandboxes:{verb}").parse());
        let permissions: Vec<Permission> = permissions.into_iter().collect::<Result<_, _>>()?;
        let mut roles = Vec::new();
        for (rank, name) in ROLES.iter().enumerate() {
            let patterns = permissions[..=rank].iter().map(|p| p.as_pattern().clone());
            roles.push(Arc::new(Role::new(name.parse()?, patterns.collect())));
        }
        let mut held = vec![Vec::new(); workload.users.len()];
        for (id, grant) in workload.grants.iter().enumerate() {
            let scope = Scope::Tag(Slug::default(), workload.sandboxes[grant.tag_of].1.parse()?);
            held[grant.user].push(Grant::new(
                id.to_string(),
                Arc::clone(&roles[grant.role]),
                scope,
            ));
        }
        let tags = workload
            .sandboxes
            .iter()
            .map(|(id, tag)| Ok((id.into(), [tag.parse()?])));
        Ok(Self {
            users: workload
                .users
                .iter()
                .map(SmolStr::from)
                .zip(held.into_iter().map(Grants::compile))
                .collect(),
            tags: tags.collect::<Result<_>>()?,
            permissions,
            project: Slug::default(),
            scopes: TokenScopes::default(),
            catalogue: Catalogue::default(),
        })
    }
}

impl Engine for Ours {
    fn allows(&self, question: &Question) -> Result<bool> {
        let grants = self
            .users
            .get(question.user.as_str())
            .context("no such user")?;
        let tags = self
            .tags
            .get(question.sandbox.as_str())
            .context("no such sandbox")?;
        let target = Target::project(&self.project)
            .resource(Some(&question.sandbox))
            .tags(tags);
        let authority = Authority::new(grants, &self.scopes, &self.catalogue);
        Ok(authority
            .decide(&self.permissions[question.verb], &target)
            .is_allowed())
    }
}
