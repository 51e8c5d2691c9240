//! Who is calling: from a credential to an [`Actor`].

mod acceptance;
mod authenticate;
mod disclosure;
mod names;
mod principal;
mod recheck;
mod static_keys;
mod usage;

use std::{
    net::IpAddr,
    sync::{Arc, atomic::AtomicI64},
};

pub use acceptance::{CredentialKind, UsedAt};
pub(crate) use authenticate::CacheKey;
pub use authenticate::{Channel, unknown};
pub use disclosure::Reader;
use narthex_client::{
    AuthMethod, CallerKind, Code, RealmId, SessionId, Timestamp, TokenId, UserId,
};
use narthex_policy::TokenScopes;
use narthex_store::{
    Error, Result,
    changes::{Cached, Weigh},
};
pub(crate) use principal::PrincipalColumns;
pub use principal::{Principal, PrincipalId};
pub(crate) use static_keys::CountedGuesses;
pub(crate) use usage::{LastUsed, RESOLUTION as USAGE_RESOLUTION};

use crate::{access::requirement::MetRequirements, sessions::IdleClock, tokens::Delegation};

/// A code, as `amr` names it.
pub(crate) const OTP: &str = "otp";
/// Proof of possession of a key, as `amr` names it.
pub(crate) const PASSKEY: &str = "pop";

/// More than one factor, as `amr` names it.
const MFA: &str = "mfa";

/// The verified caller of one request, whatever credential it showed.
#[derive(Debug, Clone)]
pub struct Actor {
    pub auth: Arc<Cached<Authentication>>,
    /// What its request has relied on, once it has a permit.
    pub(crate) met: Option<Arc<MetRequirements>>,
}

/// Where a request comes from.
#[derive(Debug, Clone)]
pub struct Sender {
    pub address: IpAddr,
    /// False if `address` is only that of a proxy, which has not said, or is not believed, whom it speaks for.
    pub is_client: bool,
    pub(crate) user_agent: Option<String>,
}

/// An actor, and where it calls from.
#[derive(Debug, Clone)]
pub struct Caller {
    pub actor: Actor,
    pub sender: Sender,
}

/// All that a credential proves.
#[derive(Debug)]
pub struct Authentication {
    pub principal: Arc<Cached<Principal>>,
    pub credential: CredentialKind,
    pub terms: Terms,
    pub session: Option<SessionInfo>,
    /// Set if it is a JWT.
    pub jwt: Option<JwtInfo>,
    pub expires_at: Option<Timestamp>,
    /// Set if it ends when a sign-in has not been used for a while.
    pub(crate) idle: Option<IdleClock>,
    /// When its use was last queued for writing, in milliseconds.
    noted_at: AtomicI64,
}

#[derive(Debug, Clone, Copy)]
pub struct SessionInfo {
    pub(crate) id: SessionId,
    pub created_at: Timestamp,
    pub(crate) expires_at: Timestamp,
}

#[derive(Debug, Clone, Copy)]
pub struct JwtInfo {
    pub jti: TokenId,
    pub issued_at: Timestamp,
}

/// How a credential came to be, and its limits. Whatever is derived from it inherits these.
#[derive(Debug, Clone)]
pub struct Terms {
    pub auth_method: AuthMethod,
    pub realm: String,
    /// RFC 8176's names for the factors that were shown.
    pub amr: Vec<String>,
    /// When the person last showed credentials, here or at a provider, if that is known.
    pub auth_time: Option<Timestamp>,
    /// When the sign-in that it goes back to took place here. A session always has one.
    pub signed_in_at: Option<Timestamp>,
    pub scopes: TokenScopes,
    /// The services that act for the user, the latest first.
    pub acting: Vec<String>,
    /// The API token that it is, or was made from.
    pub token_id: Option<TokenId>,
    /// Nothing made from it lasts beyond this.
    pub ends_at: Option<Timestamp>,
    /// Set if an OAuth client was given it.
    pub delegation: Option<Arc<Delegation>>,
}

impl Actor {
    /// The username, `key:<project>/<label>`, `client:<id>` or `service:<id>`.
    pub fn name(&self) -> &str {
        self.auth.principal.names.name()
    }

    /// What it is.
    pub fn kind(&self) -> CallerKind {
        self.auth.principal.kind()
    }

    /// `principal` with a sign-in that has not taken place, for asking what one would be allowed.
    pub fn hypothetical(principal: Arc<Cached<Principal>>, two_factor: bool) -> Self {
        let terms = Terms::new(AuthMethod::Password).counting_as_two_factors(two_factor);
        let stamp = principal.stamp.clone();
        let value = Authentication::new(principal, CredentialKind::SignIn, terms);
        Self {
            auth: Arc::new(Cached { value, stamp }),
            met: None,
        }
    }

    /// The realm that it signed in through.
    pub fn realm(&self) -> &str {
        &self.auth.terms.realm
    }

    /// Whether the sign-in that it goes back to showed two factors.
    pub fn has_second_factor(&self) -> bool {
        self.auth.terms.has_second_factor()
    }

    /// Its session. API tokens and static keys have none.
    pub fn session_id(&self) -> Option<SessionId> {
        self.auth.session.map(|session| session.id)
    }

    /// The user that it is, which `me` stands for.
    pub fn user_id(&self) -> Result<UserId> {
        match self.auth.principal.who() {
            PrincipalId::User(id) => Ok(id),
            _ => {
                self.ensure_counts_at(UsedAt::Api)?;
                let detail = format!("a {} is no user, and has no account", self.kind().as_str());
                Err(Error::new(Code::CredentialNotAllowed, detail))
            }
        }
    }

    pub fn is_user(&self, id: UserId) -> bool {
        self.auth.principal.who() == PrincipalId::User(id)
    }
}

impl Sender {
    /// A sender at `address`. Its `User-Agent` is kept for people to recognise their sessions by.
    pub fn new(address: IpAddr, user_agent: Option<&str>) -> Self {
        let tidy = |agent: &str| {
            agent
                .chars()
                .filter(|c| !c.is_control())
                .take(256)
                .collect()
        };
        Self {
            address,
            is_client: true,
            user_agent: user_agent.map(tidy),
        }
    }

    /// The address that `networks` and `public_from` go by, if it is known.
    #[inline]
    pub fn client_address(&self) -> Option<IpAddr> {
        self.is_client.then_some(self.address)
    }
}

impl Caller {
    /// Puts the two together.
    pub fn new(actor: Actor, sender: Sender) -> Self {
        Self { actor, sender }
    }

    /// Who it is.
    pub fn actor(&self) -> &Actor {
        &self.actor
    }
}

impl Authentication {
    pub fn new(
        principal: Arc<Cached<Principal>>,
        credential: CredentialKind,
        terms: Terms,
    ) -> Self {
        Self {
            principal,
            credential,
            expires_at: terms.ends_at,
            terms,
            session: None,
            jwt: None,
            idle: None,
            noted_at: AtomicI64::new(0),
        }
    }
}

impl Weigh for Authentication {
    fn bytes(&self) -> usize {
        // The principal counts, since this keeps it alive.
        size_of::<Self>() + 256 + self.principal.bytes()
    }
}

impl Terms {
    /// The terms of a local credential with no limits.
    pub fn new(auth_method: AuthMethod) -> Self {
        Self {
            auth_method,
            realm: RealmId::LOCAL.to_owned(),
            amr: Vec::new(),
            auth_time: None,
            signed_in_at: None,
            scopes: TokenScopes::default(),
            acting: Vec::new(),
            token_id: None,
            ends_at: None,
            delegation: None,
        }
    }

    /// Its `scope` claim.
    pub fn scope_text(&self) -> String {
        let given = self.delegation.as_ref();
        given.map_or_else(|| self.scopes.to_string(), |given| given.scope.to_string())
    }

    /// These terms, for what a client is given.
    pub fn delegated(self, given: Delegation) -> Self {
        Self {
            scopes: given.scope.tokens.clone(),
            delegation: Some(Arc::new(given)),
            ..self
        }
    }

    /// A provider cannot be asked again, so no refresh stretches its word.
    pub fn rests_on_a_provider(&self) -> bool {
        matches!(self.auth_method, AuthMethod::Oidc | AuthMethod::Saml)
    }

    #[inline]
    pub fn has_second_factor(&self) -> bool {
        self.amr.iter().any(|method| method == MFA)
    }

    /// These terms, which count as two factors if `shown`, though it is not known which.
    pub fn counting_as_two_factors(mut self, shown: bool) -> Self {
        if shown && !self.has_second_factor() {
            self.amr.push(MFA.to_owned());
        }
        self
    }

    /// `method` is [`OTP`] or [`PASSKEY`].
    pub(crate) fn with_second_factor(mut self, method: &str) -> Self {
        if !self.has_second_factor() {
            self.amr.extend([method, MFA].map(str::to_owned));
        }
        self
    }

    /// These terms, for something that is meant to outlast a person's sign-in. A single-page app's
    /// session ends with the browser's, and that limits nothing that the browser's would not.
    pub fn outlasting_sign_in(&self) -> Self {
        let is_sign_in =
            self.token_id.is_none() && self.acting.is_empty() && self.delegation.is_none();
        Self {
            ends_at: self.ends_at.filter(|_| !is_sign_in),
            ..self.clone()
        }
    }

    /// `wanted`, or the end of these terms if that comes first.
    pub(crate) fn cap(&self, wanted: Timestamp) -> Timestamp {
        self.ends_at.map_or(wanted, |end| end.min(wanted))
    }

    /// Refuses scopes that go beyond these terms. `whose` names the token for the message.
    pub(crate) fn ensure_covers(&self, wanted: &TokenScopes, whose: &str) -> Result<()> {
        let Some(beyond) = self.scopes.first_beyond(wanted) else {
            return Ok(());
        };
        let detail = format!(
            "{beyond} goes beyond the scopes of {whose}, {}",
            self.scopes
        );
        Err(Error::new(Code::InsufficientScope, detail))
    }
}

/// Refuses a sign-in that came through an external realm and does not say which, so that it is
/// never taken for a local one.
pub(crate) fn ensure_realm_named(
    method: AuthMethod,
    realm: &str,
    session: SessionId,
) -> Result<()> {
    let external = matches!(
        method,
        AuthMethod::Ldap | AuthMethod::Oidc | AuthMethod::Saml
    );
    if realm.is_empty() || (external && realm == RealmId::LOCAL) {
        tracing::warn!(%session, ?method, "refused a session that does not name its realm");
        return Err(Error::unauthenticated(
            "the session does not name its realm",
        ));
    }
    Ok(())
}
