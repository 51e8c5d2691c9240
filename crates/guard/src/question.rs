//! An app's question about a caller, checked and ready to decide.

use narthex_client::{AppCheck, AppRequest, AppVerdict, Code, MAX_ITEMS};
use narthex_policy::{
    Ask, Authority, Decision, Holder, Permission, PermissionsFile, Reading, Ruling, Slug, Target,
    TokenScope, readings,
};

use crate::Refusal;

/// What an [`AppCheck`] asks.
pub enum Question<'a> {
    /// About a permission, which grants decide.
    Permission(Wanted<'a>),
    /// About what a permissions file decides.
    File(FileQuestion<'a>),
    /// About what the gate would say, which only a server knows.
    Gate(&'a AppRequest),
}

/// A question for a permissions file.
pub enum FileQuestion<'a> {
    /// A method, and each reading of a path.
    Request(String, Vec<Reading<'a>>),
    /// An RPC method or a topic.
    Named(Ask<'a>),
}

/// A permission, and what it is wanted on.
pub struct Wanted<'a> {
    /// The permission.
    pub permission: &'a Permission,
    check: &'a AppCheck,
    metadata: Vec<(String, String)>,
}

impl Wanted<'_> {
    /// What it is wanted on, at an app in `project`.
    pub fn target<'t>(&'t self, project: &'t Slug) -> Target<'t> {
        let resource = self.check.resource.as_ref().map(|name| name.as_str());
        let target = Target::project(project).resource(resource);
        target.tags(&self.check.tags).metadata(&self.metadata)
    }

    /// Yes or no, and why, for an app in `project`.
    pub fn answer(&self, authority: Authority<'_>, project: &Slug) -> AppVerdict {
        let target = self.target(project);
        let decision = authority.decide(self.permission, &target);
        let reason = decision.reason(self.permission, &target);
        let mut verdict = AppVerdict::new(decision.is_allowed(), reason, None);
        if let Decision::OutsideScopes(access) = decision {
            verdict.missing_scope = Some(TokenScope::reaching(self.permission, access));
        }
        verdict
    }
}

impl<'a> Question<'a> {
    /// Refuses a check that asks no question, or several.
    pub fn of(check: &'a AppCheck) -> Result<Self, Refusal> {
        let invalid = |detail: &str| Err(Refusal::new(Code::InvalidInput, detail));
        let named = [
            check.rpc_discover.then_some(Ask::RpcDiscover),
            check.rpc_invoke.as_deref().map(Ask::RpcInvoke),
            check.subscribe.as_deref().map(Ask::Subscribe),
            check.publish.as_deref().map(Ask::Publish),
        ];
        let named: Vec<_> = named.into_iter().flatten().collect();
        let has_target = check.project.is_some()
            || check.resource.is_some()
            || check.subject.is_some()
            || !check.tags.is_empty()
            || !check.metadata.is_empty();
        let expected = "expected one of permission, gate, request, rpc_discover, rpc_invoke, \
                        subscribe and publish";
        if let Some(request) = &check.gate {
            let asks_more = check.permission.is_some() || check.request.is_some();
            return match asks_more || has_target || !named.is_empty() {
                true => invalid(expected),
                false => Ok(Self::Gate(request)),
            };
        }
        match (&check.permission, &check.request, named.as_slice()) {
            _ if check.tags.len() > MAX_ITEMS => invalid("tags: expected at most 1000 items"),
            (Some(permission), None, []) if permission.is_reserved() => {
                invalid("an app does not decide Narthex's own permissions; ask /check")
            }
            (Some(permission), None, []) => {
                let metadata = check.metadata.clone().into_iter().collect();
                Ok(Self::Permission(Wanted {
                    permission,
                    check,
                    metadata,
                }))
            }
            (None, ..) if has_target => {
                invalid("a project, resource, tag or subject needs a permission")
            }
            (None, Some(request), []) => {
                let refused =
                    |why: narthex_policy::Invalid| Refusal::new(Code::Forbidden, why.to_string());
                let readings = readings(&request.path).map_err(refused)?;
                let method = request.method.to_ascii_uppercase();
                Ok(Self::File(FileQuestion::Request(method, readings)))
            }
            (None, None, [ask]) => Ok(Self::File(FileQuestion::Named(*ask))),
            _ => invalid(expected),
        }
    }
}

impl FileQuestion<'_> {
    /// Yes or no, and why, for an app whose own path is `prefix`. Without a file, each request is
    /// left to the app's own checks, and no method or topic is allowed.
    pub fn answer(
        &self,
        file: Option<&PermissionsFile>,
        prefix: &[String],
        holder: &Holder<'_>,
    ) -> AppVerdict {
        let said = |allowed, reason: &str| AppVerdict::new(allowed, reason, None);
        let ruled = |ruling: Ruling<'_>, ask: &Ask<'_>| {
            let mut verdict = said(ruling.is_allowed(), &ruling.reason(ask));
            if let Ruling::OutsideScopes(access) = ruling {
                verdict.missing_scope = holder.scope_with(access);
            }
            verdict
        };
        let Some(file) = file else {
            return match self {
                Self::Request(..) => {
                    said(true, "no rule was applied: the app has no permissions file")
                }
                Self::Named(_) => said(false, "the app has no permissions file"),
            };
        };
        let (method, readings) = match self {
            Self::Request(method, readings) => (method, readings),
            Self::Named(ask) => return ruled(file.decide(holder, ask), ask),
        };
        let (mut reason, mut owned) = (None, false);
        for reading in readings {
            let Some(segments) = reading.below(prefix) else {
                return said(false, "the path may lead outside the app");
            };
            let ask = Ask::Request(method, segments);
            match file.decide(holder, &ask) {
                // The caller owns the id with the slash, and no pattern speaks of its two halves.
                Ruling::Unmatched if owned && reading.only_splits(&readings[0]) => {}
                no if !no.is_allowed() => return ruled(no, &ask),
                yes if reason.is_none() => {
                    (reason, owned) = (Some(yes.reason(&ask)), matches!(yes, Ruling::Owned(_)));
                }
                _ => {}
            }
        }
        said(reason.is_some(), &reason.unwrap_or_default())
    }

    /// Whether the answer may say who the caller is. A yes that nothing was checked for must not
    /// give a token, by its user's name, what its scopes withhold.
    pub fn may_name(&self, holder: &Holder<'_>) -> bool {
        match self {
            Self::Request(method, _) => holder.reaches(&Ask::Request(method, &[])),
            Self::Named(ask) => holder.reaches(ask),
        }
    }
}
