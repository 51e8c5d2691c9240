//! A sign-in that leaves for a provider and comes back.
//!
//! What is pending is in a cookie, and nowhere else. So any node can finish it, and strangers who
//! start sign-ins store nothing.

use std::time::Duration;

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};
use narthex_client::{Code, RealmId, RealmKind, Secret, Timestamp};
use serde::{Deserialize, Serialize};

use super::{
    connector::{At, Challenge, Evidence, Proved},
    handover,
};
use crate::{
    Errand, Error, Narthex, PageSignIn, Result, Sender, World,
    db::Lock,
    derive_token,
    once::Once,
    same,
    secrets::{Digest, Kind},
};

/// The time for one redirect.
const HANDOVER_LIFETIME: Duration = Duration::from_secs(60);

/// One attempt at signing in, in one browser.
#[derive(Serialize, Deserialize)]
pub struct Flow {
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

impl Flow {
    /// The time that someone has at the provider.
    pub const LIFETIME: Duration = Duration::from_secs(15 * 60);

    /// A new attempt.
    pub fn new(realm: RealmId, world: &World) -> Self {
        Self {
            seed: BASE64_URL_SAFE_NO_PAD.encode(world.random::<32>()),
            realm,
            expires_at: world.now() + Self::LIFETIME,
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
struct Answer {
    realm: RealmId,
    state: String,
    proved: Proved,
}

impl Narthex {
    /// The provider's URL for `flow`, or `None` for a realm that takes a password.
    pub async fn begin_flow(&self, flow: &Flow) -> Result<Option<String>> {
        if flow.realm.as_str() == RealmId::LOCAL {
            return Ok(None);
        }
        let (narthex, realm) = (self, &*self.realm(&flow.realm).await?);
        let (at, challenge) = (At { narthex, realm }, flow.challenge());
        realm.ask(realm.connector.redirect(at, &challenge)).await
    }

    /// Verifies a posted SAML response, and gives a code for [`Narthex::finish_flow`].
    ///
    /// The post comes from another site, and so without cookies. The browser shows those when it
    /// is redirected with the code.
    pub async fn take_saml_response(
        &self,
        sender: &Sender,
        id: &RealmId,
        response: &str,
        state: &str,
    ) -> Result<Secret> {
        let (realm, evidence) = (
            self.realm(id).await?,
            Evidence::SamlResponse { response, state },
        );
        let proved = self.prove(sender, &realm, evidence).await?;
        let mut tx = self.begin(Lock::on(state), None).await?;
        if let Some(once) = proved.once {
            once.spend(&mut tx).await?;
        }
        let (realm, state) = (id.clone(), state.to_owned());
        let answer = Answer {
            realm,
            state,
            proved,
        };
        let code = handover::put(&mut tx, Kind::RealmCode, &answer, HANDOVER_LIFETIME).await?;
        tx.commit().await.map(|()| code)
    }

    /// Signs in the browser that has come back with `code`.
    pub async fn finish_flow(
        &self,
        sender: &Sender,
        flow: &Flow,
        code: &Secret,
        errand: &Errand,
    ) -> Result<PageSignIn> {
        self.ensure_current()?;
        if flow.expires_at <= self.world.now() {
            return Err(too_late());
        }
        let (realm, challenge) = (self.realm(&flow.realm).await?, &flow.challenge());
        let mut proved = match realm.kind {
            RealmKind::Saml => self.collect_answer(&realm.id, code, challenge).await?,
            _ => {
                self.prove(sender, &realm, Evidence::Code { code, challenge })
                    .await?
            }
        };
        proved.once = Some(Once {
            digest: Digest::of(&challenge.state),
            expires_at: flow.expires_at.min(self.world.now() + Flow::LIFETIME),
        });
        let arrival = self.receive(sender, &realm, proved, flow.setup_token.as_ref());
        self.enter_page(sender, arrival.await?.into(), errand).await
    }

    /// What a SAML identity provider needs to know of Narthex.
    pub async fn saml_metadata(&self, id: &RealmId) -> Result<String> {
        let realm = &*self.realm(id).await?;
        let at = At {
            narthex: self,
            realm,
        };
        realm.ask(realm.connector.own_metadata(at)).await
    }

    async fn collect_answer(
        &self,
        realm: &RealmId,
        code: &Secret,
        challenge: &Challenge,
    ) -> Result<Proved> {
        Kind::RealmCode.digest(code.expose()).ok_or_else(too_late)?;
        let mut tx = self.begin(Lock::on(&challenge.state), None).await?;
        let answer = handover::take::<Answer>(&mut tx, Kind::RealmCode, code).await?;
        tx.commit().await?;
        let answer = answer.filter(|it| it.realm == *realm && it.state == challenge.state);
        Ok(answer.ok_or_else(too_late)?.proved)
    }
}

fn too_late() -> Error {
    Error::new(
        Code::SignInAgain,
        "that sign-in took too long, or is finished; start again",
    )
}
