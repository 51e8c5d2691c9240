//! OpenID Connect providers: the code flow with PKCE (Core 1.0, section 3.1; RFC 7636).

mod claims;
mod endpoints;

use std::{path::Path, sync::Arc, time::Duration};

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use narthex_client::{Code, RealmSettings, Secret};
use narthex_guard::{Mode, TrustSettings, internal::Trust};
use narthex_store::{replay::SingleUse, secrets::Digest};

use self::{
    claims::Claims,
    endpoints::{Endpoints, Registration},
};
use crate::{
    connector::{
        Challenge, Connector, ConnectorError, ConnectorFuture, Context, Evidence, UpstreamSignIn,
    },
    settings::{required, secure_url},
    upstream::Upstream,
};

const ALGORITHMS: &str = "RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 EdDSA";
const SKEW: Duration = Duration::from_secs(60);
/// How old an ID token may be. It says that someone signed in then, and not that they are there now.
const MAX_AGE: Duration = Duration::from_secs(5 * 60);

pub(super) struct Provider {
    issuer: String,
    registration: Registration,
    scope: String,
    trust: Trust,
    upstream: Upstream<Endpoints>,
}

impl Provider {
    pub(super) fn new(settings: &RealmSettings, timeout: Duration) -> Result<Self, String> {
        let issuer = required("issuer_url", &settings.issuer_url)?;
        let client_id = required("client_id", &settings.client_id)?;
        secure_url("issuer_url", issuer)?;
        if let Some(uri) = &settings.redirect_uri {
            url::Url::parse(uri).map_err(|why| format!("redirect_uri: {why}"))?;
        }
        let mut trust = TrustSettings::new(Mode::Oidc, issuer, client_id);
        trust.allowed_algs = ALGORITHMS.split(' ').flat_map(str::parse).collect();
        (trust.clock_skew, trust.http_timeout) = (SKEW, timeout);
        let usual = || ["email", "profile"].map(str::to_owned).to_vec();
        let mut scopes = settings.scopes.clone().unwrap_or_else(usual);
        scopes.retain(|scope| scope != "openid");
        scopes.insert(0, "openid".to_owned());
        Ok(Self {
            issuer: issuer.to_owned(),
            registration: Registration {
                id: client_id.to_owned(),
                secret: settings.client_secret.clone(),
            },
            scope: scopes.join(" "),
            trust: Trust::new(trust, Path::new(""), [])
                .map_err(|why| why.to_string())?
                .of_id_tokens(),
            upstream: Upstream::new(),
        })
    }

    async fn discover(&self) -> Result<Endpoints, String> {
        Endpoints::discover(&*self.upstream.client()?, &self.issuer).await
    }

    async fn endpoints(&self, cx: Context<'_>) -> Result<Arc<Endpoints>, String> {
        self.upstream
            .document(&cx.identity.store.platform, self.discover())
            .await
    }

    async fn redeem(
        &self,
        cx: Context<'_>,
        code: &Secret,
        challenge: &Challenge,
    ) -> Result<Claims, ConnectorError> {
        let (http, endpoints) = (&*self.upstream.client()?, self.endpoints(cx).await?);
        let redirect_uri = cx.realm.callback_url(&cx.identity.config().public_url);
        let grant = [
            ("grant_type", "authorization_code"),
            ("code", code.expose()),
            ("redirect_uri", &redirect_uri),
            ("code_verifier", &challenge.code_verifier),
        ];
        let tokens = endpoints.tokens(http, &self.registration, &grant).await?;
        let mut claims = self.verify_id_token(cx, &tokens.id_token).await?;
        if claims.text("nonce") != Some(&challenge.nonce) {
            return Err(refused("it is for another sign-in"));
        }
        if claims.need_userinfo(cx.realm)
            && let Some(more) = endpoints.userinfo(http, &tokens.access_token).await?
        {
            claims.complete(more)?;
        }
        Ok(claims)
    }

    /// OpenID Connect Core 1.0, section 3.1.3.7.
    async fn verify_id_token(
        &self,
        cx: Context<'_>,
        token: &Secret,
    ) -> Result<Claims, ConnectorError> {
        let (token, platform) = (token.expose(), &cx.identity.store.platform);
        match self.trust.verify(token, platform.clock()).await {
            Ok(_) => {}
            Err(refusal) if refusal.code() == Code::UpstreamUnavailable => {
                return Err(refusal.to_string().into());
            }
            Err(refusal) => {
                return Err(ConnectorError::refused(
                    refusal.to_string().replace("the bearer", "the ID token"),
                ));
            }
        }
        let claims =
            Claims::of_id_token(token).ok_or_else(|| refused("it is another kind of token"))?;
        if !claims.are_authorized_for(&self.registration.id) {
            return Err(refused("it was issued to another client"));
        }
        let fresh = platform.now() - MAX_AGE..=platform.now() + SKEW;
        if !claims.time("iat").is_some_and(|time| fresh.contains(&time)) {
            return Err(refused("it was not issued in the last five minutes"));
        }
        Ok(claims)
    }
}

impl Connector for Provider {
    fn probe<'a>(&'a self, _: Context<'a>) -> ConnectorFuture<'a, String> {
        Box::pin(async {
            let endpoints = self.discover().await?;
            Ok(format!("people sign in at {}", endpoints.authorization))
        })
    }

    fn redirect<'a>(
        &'a self,
        cx: Context<'a>,
        challenge: &'a Challenge,
    ) -> ConnectorFuture<'a, Option<String>> {
        Box::pin(async move {
            let mut url = self.endpoints(cx).await?.authorization.clone();
            let digest = Digest::of(&challenge.code_verifier);
            url.query_pairs_mut().extend_pairs([
                ("response_type", "code"),
                ("client_id", &self.registration.id),
                (
                    "redirect_uri",
                    &cx.realm.callback_url(&cx.identity.config().public_url),
                ),
                ("scope", &self.scope),
                ("state", &challenge.state),
                ("nonce", &challenge.nonce),
                (
                    "code_challenge",
                    &BASE64_URL_SAFE_NO_PAD.encode(digest.as_bytes()),
                ),
                ("code_challenge_method", "S256"),
            ]);
            url.query_pairs_mut().extend_pairs(
                challenge
                    .again
                    .then_some([("prompt", "login"), ("max_age", "0")])
                    .into_iter()
                    .flatten(),
            );
            Ok(Some(url.into()))
        })
    }

    fn verify<'a>(
        &'a self,
        cx: Context<'a>,
        evidence: Evidence<'a>,
    ) -> ConnectorFuture<'a, UpstreamSignIn> {
        Box::pin(async move {
            let (claims, once) = match evidence {
                Evidence::Code { code, challenge } => {
                    (self.redeem(cx, code, challenge).await?, None)
                }
                Evidence::IdToken(token) => {
                    // Not of the signature, since anyone can turn one ECDSA signature into another.
                    let (signed, _) = token.expose().rsplit_once('.').unwrap_or_default();
                    let once = SingleUse {
                        digest: Digest::of(signed),
                        expires_at: cx.identity.store.platform.now() + SKEW + MAX_AGE,
                    };
                    (self.verify_id_token(cx, token).await?, Some(once))
                }
                _ => return Err(ConnectorError::unsupported()),
            };
            let profile = claims.person(cx.realm)?;
            // Some providers never say. One that was told to ask again is believed to have done so.
            let asked_again =
                matches!(evidence, Evidence::Code { challenge, .. } if challenge.again);
            let auth_time = claims
                .time("auth_time")
                .or(asked_again.then(|| cx.identity.store.platform.now()));
            Ok(UpstreamSignIn {
                profile,
                once,
                auth_time,
                two_factor: cx
                    .realm
                    .trusts_as_two_factors(&claims.values("amr"), claims.text("acr")),
                until: None,
            })
        })
    }
}

fn refused(why: &str) -> ConnectorError {
    ConnectorError::refused(format!("the ID token is refused: {why}"))
}
