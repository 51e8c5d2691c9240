//! Access JWTs: what they say, and how they are verified.
//!
//! The claims are for other services. Narthex itself takes from a JWT only its session and, for an
//! OAuth client, its limits. It decides on live grants.

use std::sync::LazyLock;

use narthex_client::{
    AuthMethod, CallerId, CallerKind, ClientId, Name, OneOrMore, Secret, SessionId, Timestamp,
    TokenId, User,
};
use narthex_policy::{Authority, Grants, Pattern, RoleName};
use narthex_store::{Error, Result};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{audience::Aud, jws::refused, scope::OAuthScope, signing_keys::KeyPurpose};
use crate::{
    actor::{JwtInfo, Principal, Reader, Terms, ensure_realm_named},
    admission::{Subject, UsedFor},
    areas::Jwts,
    config::IdentityConfig,
    protocols::ClientTokens,
    sessions::{Session, SessionKind},
};

/// Cookies and many proxies' header buffers end here.
const MAX_BYTES: usize = 4096;
/// RFC 9068, section 2.1.
const OAUTH_TYPE: &str = "at+jwt";

/// What a JWT is to say.
pub struct JwtContent<'a> {
    pub principal: &'a Principal,
    pub terms: &'a Terms,
    pub sid: SessionId,
    /// The OAuth client that gets it.
    pub client: Option<&'a ClientTokens>,
    pub single_use: bool,
    pub issued_at: Timestamp,
    pub expires_at: Timestamp,
}

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct Claims<'a> {
    iss: &'a str,
    aud: Aud,
    sub: &'a str,
    iat: i64,
    exp: i64,
    jti: Uuid,
    sid: SessionId,
    client_id: Option<&'a str>,
    auth_time: Option<i64>,
    auth_method: AuthMethod,
    realm: &'a str,
    amr: &'a [String],
    scope: String,
    kind: CallerKind,
    terms_accepted: Option<bool>,
    mfa_enrolled: Option<bool>,
    single_use: Option<bool>,
    act: Option<Act<'a>>,
    #[serde(flatten)]
    rights: Option<Rights<'a>>,
    #[serde(flatten)]
    names: Option<Names<'a>>,
    /// The claims that were left out to keep the token small.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    omitted: Vec<&'static str>,
}

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct Rights<'a> {
    /// A narrowed token has none, since a role's name cannot be narrowed.
    roles: Option<Vec<&'a RoleName>>,
    permissions: Vec<Pattern>,
}

#[serde_with::skip_serializing_none]
#[derive(Serialize)]
struct Names<'a> {
    preferred_username: &'a str,
    given_name: Option<&'a Name>,
    family_name: Option<&'a Name>,
    org_id: Option<&'a Name>,
}

/// RFC 8693, section 4.1: the latest actor outermost.
#[serde_with::skip_serializing_none]
#[derive(Serialize)]
pub struct Act<'a> {
    sub: &'a str,
    act: Option<Box<Self>>,
}

impl<'a> Act<'a> {
    pub fn chain(acting: &'a [String]) -> Option<Self> {
        let (sub, earlier) = acting.split_first()?;
        let act = Self::chain(earlier).map(Box::new);
        Some(Self { sub, act })
    }
}

/// The claims that Narthex reads back.
#[derive(Deserialize)]
struct ReadClaims {
    sub: CallerId,
    aud: OneOrMore<String>,
    sid: SessionId,
    jti: TokenId,
    iat: i64,
    exp: i64,
    auth_method: AuthMethod,
    #[serde(default)]
    realm: String,
    #[serde(default)]
    scope: String,
    client_id: Option<ClientId>,
}

/// An access JWT that Narthex signed. It may have expired.
pub struct VerifiedJwt {
    pub subject: CallerId,
    pub session_id: SessionId,
    pub jwt_info: JwtInfo,
    pub expires_at: Timestamp,
    /// Set if it is an OAuth client's, whose audience has yet to be checked.
    pub oauth: Option<OAuthClaims>,
}

pub struct OAuthClaims {
    pub client_id: ClientId,
    pub aud: Vec<String>,
    pub scope: OAuthScope,
    /// Whether the client got it for itself, with no session.
    pub for_itself: bool,
}

impl Jwts<'_> {
    pub(crate) async fn sign_for_session(
        self,
        session: &Session,
        client: Option<&ClientTokens>,
        issued_at: Timestamp,
        expires_at: Timestamp,
    ) -> Result<Secret> {
        self.store().ensure_current()?;
        let principal = self.identity.principal(session.who).await?;
        let principal = principal.filter(|principal| principal.is_active());
        let principal = principal.ok_or_else(|| Error::unauthenticated("the user is gone"))?;

        self.sign(&JwtContent {
            principal: &principal,
            terms: &session.terms,
            sid: session.id,
            client,
            single_use: session.kind == SessionKind::OneTime,
            issued_at,
            expires_at,
        })
        .await
    }

    pub async fn sign(self, content: &JwtContent<'_>) -> Result<Secret> {
        let (keys, algorithm) = (
            self.identity.signing_keys(),
            content.client.and_then(|it| it.algorithm),
        );
        let ring = match algorithm {
            Some(algorithm) => {
                Box::pin(keys.ring_with(KeyPurpose::ClientAccess, algorithm)).await?
            }
            None => keys.key_ring().await?,
        };
        let key = algorithm.map_or_else(
            || ring.signing(),
            |it| ring.key_for(KeyPurpose::ClientAccess, it),
        )?;
        let config = self.config();
        let mut claims = self.claims(&config, content)?;
        let typ = content.client.map_or("JWT", |_| OAUTH_TYPE);
        loop {
            let jwt = key.sign(typ, &claims)?;
            if jwt.len() < MAX_BYTES {
                return Ok(jwt.into());
            } else if claims.rights.take().is_some() {
                claims.omitted.extend(["roles", "permissions"]);
            } else if claims.names.take().is_some() {
                let names = ["preferred_username", "given_name", "family_name", "org_id"];
                claims.omitted.extend(names);
            } else {
                return Err(Error::internal("a JWT does not fit in 4 KiB"));
            }
        }
    }

    /// Checks the signature and the issuer; and, unless it is an OAuth client's, the audience.
    pub async fn verify(self, jwt: &str) -> Result<VerifiedJwt> {
        let signed = self
            .verify_signature::<ReadClaims>(jwt, KeyPurpose::Access)
            .await?;
        let (claims, ours) = (signed.claims, &self.config().tokens.audience);
        ensure_realm_named(claims.auth_method, &claims.realm, claims.sid)?;
        let oauth = match signed.typ.as_deref() {
            Some(OAUTH_TYPE) => Some(OAuthClaims {
                client_id: claims
                    .client_id
                    .ok_or_else(|| refused("it lacks a claim"))?,
                aud: claims.aud.0,
                scope: claims
                    .scope
                    .parse()
                    .map_err(|_| refused("its scope is malformed"))?,
                for_itself: claims.auth_method == AuthMethod::ClientSecret,
            }),
            _ if claims.aud.0.iter().any(|aud| ours.contains(aud)) => None,
            _ => return Err(refused("it is for another audience")),
        };
        let expires_at = Timestamp::from_seconds(claims.exp);
        Ok(VerifiedJwt {
            subject: claims.sub,
            session_id: claims.sid,
            jwt_info: JwtInfo {
                jti: claims.jti,
                issued_at: Timestamp::from_seconds(claims.iat),
            },
            expires_at: signed
                .key_expires_at
                .map_or(expires_at, |end| end.min(expires_at)),
            oauth,
        })
    }

    /// Whether `text` is a JWT that names Narthex as its issuer. Nothing is verified.
    pub(crate) fn claims_to_be_ours(self, text: &str) -> bool {
        #[derive(Deserialize)]
        struct Issuer {
            iss: String,
        }

        let claims = jsonwebtoken::dangerous::insecure_decode_claims::<Issuer>(text);
        claims.is_ok_and(|claims| claims.iss == self.config().public_url.as_str())
    }

    fn claims<'a>(
        self,
        config: &'a IdentityConfig,
        content: &JwtContent<'a>,
    ) -> Result<Claims<'a>> {
        let JwtContent {
            principal,
            terms,
            sid,
            single_use,
            ..
        } = *content;
        let (known, given) = (
            principal.disclose_to(Reader::Token(terms)),
            terms.delegation.as_deref(),
        );
        let user = known.profile();
        let flag = |of: fn(&User) -> bool| known.username().map(|_| user.is_some_and(of));
        // Someone who owes a second factor holds nothing yet, also for a service that only reads the token.
        static NOTHING: LazyLock<Grants> = LazyLock::new(Grants::default);
        let subject = Subject::new(principal, terms);
        let grants = match self.identity.check_factors(subject, UsedFor::ANYTHING) {
            Ok(()) => &principal.grants,
            Err(_) => &*NOTHING,
        };
        let roles = grants.global().iter().map(|g| g.role.name());
        let authority = Authority::new(grants, &terms.scopes, &config.access.catalogue);
        Ok(Claims {
            iss: config.public_url.as_str(),
            aud: self.aud_of(terms)?,
            sub: principal.names.id(),
            iat: content.issued_at.seconds(),
            exp: content.expires_at.seconds(),
            jti: if single_use {
                sid.into()
            } else {
                self.store().platform.new_id()
            },
            sid,
            client_id: content.client.map(|it| it.public_id.as_str()),
            auth_time: given.and(terms.auth_time).map(Timestamp::seconds),
            auth_method: terms.auth_method,
            realm: &terms.realm,
            amr: &terms.amr,
            scope: terms.scope_text(),
            kind: principal.kind(),
            terms_accepted: flag(|user| user.terms_accepted),
            mfa_enrolled: flag(|user| user.mfa_enrolled),
            single_use: single_use.then_some(true),
            act: Act::chain(&terms.acting),
            rights: Some(Rights {
                roles: known.shows_roles().then(|| roles.collect()),
                permissions: authority.global_patterns(),
            }),
            names: known.username().map(|preferred_username| Names {
                preferred_username,
                given_name: user.and_then(|user| user.given_name.as_ref()),
                family_name: user.and_then(|user| user.family_name.as_ref()),
                org_id: user.and_then(|user| user.org_id.as_ref()),
            }),
            omitted: Vec::new(),
        })
    }
}
