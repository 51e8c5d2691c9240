//! The caller of one request, and the checks that a handler can make of it.

use std::{
    fmt,
    sync::{Arc, LazyLock, OnceLock},
};

use axum::{extract::FromRequestParts, http::request::Parts};
use narthex_client::{AppCheck, AppVerdict, CallerKind, Code, Profile};
use narthex_policy::Catalogue;

use super::{
    Guard, Permissions,
    decider::{Decider, Presented},
};
use crate::Refusal;

static NO_CATALOGUE: LazyLock<Catalogue> = LazyLock::new(Catalogue::default);

/// Who made a request that a [`Guard`] let through. It is an axum extractor.
///
/// Each of its checks is decided anew, so one that is kept stops passing when its token does.
#[derive(Clone)]
pub struct Caller {
    profile: Arc<OnceLock<Profile>>,
    /// One that was made for a test has none.
    source: Option<(Arc<dyn Decider>, Arc<Presented>)>,
}

/// What a permission is wanted on.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Resource {
    name: Option<String>,
    tags: Vec<String>,
    metadata: Vec<(String, String)>,
}

impl Resource {
    /// The resource with this name.
    pub fn named(name: impl Into<String>) -> Self {
        let name = Some(name.into());
        Self {
            name,
            ..Self::default()
        }
    }

    /// Gives the tags that it carries.
    pub fn tags(mut self, tags: impl IntoIterator<Item: Into<String>>) -> Self {
        self.tags.extend(tags.into_iter().map(Into::into));
        self
    }

    /// Adds a pair that a token scope's metadata is held against.
    pub fn metadata(mut self, key: impl Into<String>, value: impl Into<String>) -> Self {
        self.metadata.push((key.into(), value.into()));
        self
    }
}

impl Caller {
    /// A caller with this name, for calling a handler in a unit test. Each of its checks is refused.
    pub fn for_test(name: &str) -> Self {
        let mut profile = Profile::default();
        name.clone_into(&mut profile.user);
        Self {
            profile: Arc::new(profile.into()),
            source: None,
        }
    }

    /// Its name. That is empty while [`Caller::profile`] is `None`.
    pub fn name(&self) -> &str {
        self.profile().map_or("", |profile| &profile.user)
    }

    /// All that is known of it. A token that is narrowed to some of the app's permissions is known
    /// only once a check has passed, so that its user's name gives it nothing more.
    pub fn profile(&self) -> Option<&Profile> {
        self.profile.get()
    }

    /// Its id as an enrolled service, if it showed a certificate of Narthex's.
    pub fn service_id(&self) -> Option<&str> {
        self.name().strip_prefix("service:").filter(|_| {
            self.profile()
                .is_some_and(|profile| profile.kind == CallerKind::Service)
        })
    }

    /// Refuses a caller who may not use `permission` throughout the app.
    pub async fn require(&self, permission: impl Permissions) -> Result<(), Refusal> {
        self.require_on(permission, Resource::default()).await
    }

    /// Refuses a caller who may not use `permission` on `resource`.
    pub async fn require_on<P: Permissions>(
        &self,
        permission: P,
        resource: Resource,
    ) -> Result<(), Refusal> {
        let mut check = AppCheck::default();
        check.permission = Some(permission.declaration().name.parse()?);
        check.resource = resource.name.map(|name| name.parse()).transpose()?;
        check.tags = resource
            .tags
            .iter()
            .map(|tag| tag.parse())
            .collect::<Result<_, _>>()?;
        check.metadata.extend(resource.metadata);
        self.require_allowed(check, P::catalogue()).await
    }

    /// Refuses a caller whom the permissions file does not let list the RPC methods.
    pub async fn require_rpc_discover(&self) -> Result<(), Refusal> {
        let mut check = AppCheck::default();
        check.rpc_discover = true;
        self.require_allowed(check, &NO_CATALOGUE).await
    }

    /// Refuses a caller whom the permissions file does not let call `method`.
    pub async fn require_rpc_invoke(&self, method: &str) -> Result<(), Refusal> {
        let mut check = AppCheck::default();
        check.rpc_invoke = Some(method.to_owned());
        self.require_allowed(check, &NO_CATALOGUE).await
    }

    /// The holder of `presented`, if the answer to `check` is yes.
    pub(super) async fn admit(
        guard: &Guard,
        presented: Arc<Presented>,
        check: AppCheck,
    ) -> Result<Self, Refusal> {
        let verdict = guard
            .decider
            .decide(&presented, check, &NO_CATALOGUE)
            .await?;
        if let Some(left_out) = &verdict.not_applied {
            guard.warned.by_server.call_once(|| guard.warn_of(left_out));
        }
        Ok(Self {
            profile: Arc::new(
                profile_if_allowed(verdict)?
                    .map(OnceLock::from)
                    .unwrap_or_default(),
            ),
            source: Some((Arc::clone(&guard.decider), presented)),
        })
    }

    async fn require_allowed(&self, check: AppCheck, catalogue: &Catalogue) -> Result<(), Refusal> {
        let Some((decider, presented)) = &self.source else {
            return Err(Refusal::new(
                Code::Forbidden,
                "a caller that was made for a test holds nothing",
            ));
        };
        if let Some(profile) =
            profile_if_allowed(decider.decide(presented, check, catalogue).await?)?
        {
            self.profile.get_or_init(|| profile);
        }
        Ok(())
    }
}

fn profile_if_allowed(verdict: AppVerdict) -> Result<Option<Profile>, Refusal> {
    if verdict.allowed {
        return Ok(verdict.caller);
    }
    let code = match verdict.missing_scope {
        Some(_) => Code::InsufficientScope,
        None if verdict.two_factor_required => Code::TwoFactorRequired,
        None => Code::Forbidden,
    };
    let mut refusal = Refusal::new(code, verdict.reason);
    refusal.missing_scope = verdict.missing_scope;
    Err(refusal)
}

impl<S: Sync> FromRequestParts<S> for Caller {
    type Rejection = Refusal;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Refusal> {
        let unguarded =
            || Refusal::new(Code::Internal, "this route is not behind the guard's layer");
        parts.extensions.get().cloned().ok_or_else(unguarded)
    }
}

impl fmt::Debug for Caller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Caller").field(&self.name()).finish()
    }
}
