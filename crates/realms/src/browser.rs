//! A sign-in that leaves for a provider and comes back.
//!
//! What is pending is in a cookie, and nowhere else. So any node can finish it, and strangers who
//! start sign-ins store nothing.

use std::time::Duration;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use narthex_client::{Code, RealmId, RealmKind, Secret, Timestamp};
use narthex_identity::{
    Sender,
    sessions::{PageContext, PageSignIn},
};
use narthex_store::{
    Error, Platform, Result,
    db::Lock,
    replay::SingleUse,
    secrets::{Digest, SecretKind, derive_token, same},
};
use serde::{Deserialize, Serialize};

use crate::{
    Realms,
    connector::{Challenge, Context, Evidence, UpstreamSignIn},
    continuation,
};

/// The time for one redirect.
const CODE_LIFETIME: Duration = Duration::from_secs(60);

/// One attempt at signing in, in one browser.
#[derive(Serialize, Deserialize)]
pub struct RedirectFlow {
    seed: String,
    realm: RealmId,
    expires_at: Timestamp,
    /// Where the browser was going.
    pub return_to: Option<String>,
    /// The token of the setup link, if that is where it began.
    pub setup_token: Option<Secret>,
    /// Whether the provider is to ask for credentials though it knows the browser.
    pub again: bool,
}

impl RedirectFlow {
    /// The time that someone has at the provider.
    pub const LIFETIME: Duration = Duration::from_secs(15 * 60);

    /// A new attempt.
    pub fn new(realm: RealmId, platform: &Platform) -> Self {
        Self {
            seed: BASE64_URL_SAFE_NO_PAD.encode(platform.random::<32>()),
            realm,
            expires_at: platform.now() + Self::LIFETIME,
            return_to: None,
            setup_token: None,
            again: false,
        }
    }

    /// The value of its cookie.
    pub fn encode(&self) -> Result<Secret> {
        let json = serde_json::to_vec(self).map_err(Error::internal)?;
        Ok(BASE64_URL_SAFE_NO_PAD.encode(json).into())
    }

    /// The attempt in `cookie`, if it is the one that `realm` has sent back `state` for.
    pub fn decode(cookie: &str, realm: &RealmId, state: &str) -> Option<Self> {
        let json = BASE64_URL_SAFE_NO_PAD.decode(cookie).ok()?;
        let flow: Self = serde_json::from_slice(&json).ok()?;
        (flow.realm == *realm && same(&flow.challenge().state, state)).then_some(flow)
    }

    fn challenge(&self) -> Challenge {
        let (realm, end) = (&self.realm, self.expires_at);
        let derive = |purpose| derive_token(&self.seed, &format!("{purpose} {realm} {end}"));
        Challenge {
            state: derive("state"),
            nonce: derive("nonce"),
            code_verifier: derive("code_verifier"),
            again: self.again,
        }
    }
}

/// A SAML response that has been verified, on its way to the browser that asked for it.
#[derive(Serialize, Deserialize)]
struct VerifiedSamlResponse {
    realm: RealmId,
    state: String,
    #[serde(rename = "proved")]
    verified: UpstreamSignIn,
}

impl Realms<'_> {
    /// The provider's URL for `flow`, or `None` for a realm that takes a password.
    pub async fn begin_flow(self, flow: &RedirectFlow) -> Result<Option<String>> {
        if flow.realm.as_str() == RealmId::LOCAL {
            return Ok(None);
        }
        let (identity, realm) = (self.identity, &*self.realm(&flow.realm).await?);
        let (cx, challenge) = (Context { identity, realm }, flow.challenge());
        realm.ask(realm.connector.redirect(cx, &challenge)).await
    }

    /// Verifies a posted SAML response, and gives a code for [`Realms::finish_flow`].
    ///
    /// The post comes from another site, and so without cookies. The browser shows those when it
    /// is redirected with the code.
    ///
    /// A response that was taken before gives no code.
    pub async fn take_saml_response(
        self,
        sender: &Sender,
        id: &RealmId,
        response: &str,
        state: &str,
    ) -> Result<Option<Secret>> {
        let (realm, evidence) = (
            self.realm(id).await?,
            Evidence::SamlResponse { response, state },
        );
        let verified = self.prove(sender, &realm, evidence).await?;
        let mut tx = self.store().begin(Lock::on(state), None).await?;
        if let Some(once) = verified.once {
            match once.spend(&mut tx).await {
                Err(replayed) if replayed.code() == Code::InvalidCredentials => return Ok(None),
                spent => spent?,
            }
        }
        let (realm, state) = (id.clone(), state.to_owned());
        let answer = VerifiedSamlResponse {
            realm,
            state,
            verified,
        };
        let code =
            continuation::put(&mut tx, SecretKind::RealmCode, &answer, CODE_LIFETIME).await?;
        tx.commit().await.map(|()| Some(code))
    }

    /// Signs in the browser that has come back with `code`.
    pub async fn finish_flow(
        self,
        sender: &Sender,
        flow: &RedirectFlow,
        code: &Secret,
        page: &PageContext,
    ) -> Result<PageSignIn> {
        self.store().ensure_current()?;
        if flow.expires_at <= self.store().platform.now() {
            return Err(too_late());
        }
        let (realm, challenge) = (self.realm(&flow.realm).await?, &flow.challenge());
        let mut verified = match realm.kind {
            RealmKind::Saml => self.collect_answer(&realm.id, code, challenge).await?,
            _ => {
                self.prove(sender, &realm, Evidence::Code { code, challenge })
                    .await?
            }
        };
        verified.once = Some(SingleUse {
            digest: Digest::of(&challenge.state),
            expires_at: flow
                .expires_at
                .min(self.store().platform.now() + RedirectFlow::LIFETIME),
        });
        let resolved = self.resolve_user(sender, &realm, verified, flow.setup_token.as_ref());
        let step = self.next_step(resolved.await?, Some(page)).await?;
        self.identity
            .sign_in()
            .continue_on_page(sender, step, page)
            .await
    }

    /// What a SAML identity provider needs to know of Narthex.
    pub async fn saml_metadata(self, id: &RealmId) -> Result<String> {
        let realm = &*self.realm(id).await?;
        let cx = Context {
            identity: self.identity,
            realm,
        };
        realm.ask(realm.connector.own_metadata(cx)).await
    }

    async fn collect_answer(
        self,
        realm: &RealmId,
        code: &Secret,
        challenge: &Challenge,
    ) -> Result<UpstreamSignIn> {
        SecretKind::RealmCode
            .digest(code.expose())
            .ok_or_else(too_late)?;
        let mut tx = self.store().begin(Lock::on(&challenge.state), None).await?;
        let answer =
            continuation::take::<VerifiedSamlResponse>(&mut tx, SecretKind::RealmCode, code)
                .await?;
        tx.commit().await?;
        let answer = answer.filter(|it| it.realm == *realm && it.state == challenge.state);
        Ok(answer.ok_or_else(too_late)?.verified)
    }
}

fn too_late() -> Error {
    Error::new(
        Code::SignInAgain,
        "that sign-in took too long, or is finished; start again",
    )
}
