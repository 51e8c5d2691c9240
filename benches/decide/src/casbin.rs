//! The workload in Casbin's terms: roles within domains, with a tag as the domain. That keeps to six
//! rules; a rule for each grant would make Casbin far slower.

use anyhow::{Context, Result};
use casbin::{CoreApi, DefaultModel, Enforcer, MemoryAdapter, MgmtApi};
use hashbrown::HashMap;
use smol_str::SmolStr;

use crate::{
    Engine,
    workload::{Question, ROLES, VERBS, Workload},
};

const MODEL: &str = "
[request_definition]
r = user, tag, verb
[policy_definition]
p = role, verb
[role_definition]
g = _, _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = r.verb == p.verb && g(r.user, p.role, r.tag)";

pub(crate) struct Casbin {
    enforcer: Enforcer,
    tags: HashMap<SmolStr, SmolStr>,
}

impl Casbin {
    #[tokio::main(flavor = "current_thread")]
    pub(crate) async fn load(workload: &Workload) -> Result<Self> {
        let mut enforcer = Enforcer::new(
            DefaultModel::from_str(MODEL).await?,
            MemoryAdapter::default(),
        )
        .await?;
        let rules = ROLES.iter().enumerate().flat_map(|(rank, role)| {
            VERBS[..=rank]
                .iter()
                .map(|verb| [*role, verb].map(str::to_owned).to_vec())
        });
        enforcer.add_policies(rules.collect()).await?;
        let held = workload.grants.iter().map(|grant| {
            [
                &workload.users[grant.user],
                ROLES[grant.role],
                &workload.sandboxes[grant.tag_of].1,
            ]
            .map(str::to_owned)
            .to_vec()
        });
        enforcer.add_grouping_policies(held.collect()).await?;
        Ok(Self {
            enforcer,
            tags: workload
                .sandboxes
                .iter()
                .map(|(id, tag)| (id.into(), tag.into()))
                .collect(),
        })
    }
}

impl Engine for Casbin {
    fn allows(&self, question: &Question) -> Result<bool> {
        let tag = self
            .tags
            .get(question.sandbox.as_str())
            .context("no such sandbox")?;
        Ok(self
            .enforcer
            .enforce((&question.user, tag.as_str(), VERBS[question.verb]))?)
    }
}
