//! Signing in: a password, an API token or a realm's word, and then the second factor.

use std::time::Duration;

use narthex_client::{AuthMethod, Code, Login, Mode, RealmId, Secret, SessionId, Timestamp};
use serde::{Deserialize, Serialize};

use super::{Issued, NewSession, SessionKind, Started, store};
use crate::{
    Error, Narthex, Result, Sender,
    actor::{Terms, Who},
    realms::{Arrival, Unlinked, Vouched},
    secrets::{Cell, Digest, Kind},
    throttle::Attempt,
    tokens,
    transaction::Tx,
    users::{self, password, store::Account},
};

const OPAQUE_LIFETIME: Duration = Duration::from_secs(12 * 60 * 60);
/// The time that someone has, after their password, to give their code.
const TICKET_LIFETIME: Duration = Duration::from_secs(5 * 60);

/// A browser's session.
#[derive(Debug)]
#[non_exhaustive]
pub struct PageSession {
    /// The value of its cookie.
    pub cookie: Secret,
    /// When it ends.
    pub expires_at: Timestamp,
}

/// How far a sign-in on a page has come.
#[derive(Debug)]
pub enum PageSignIn {
    /// It is done.
    Done(PageSession),
    /// The first factor was right. This ticket stands for it at [`Narthex::finish_page_sign_in`].
    NeedsCode(Secret),
    /// A realm's person has an existing user's email address. This token is for [`Narthex::link`].
    NeedsLink(Secret),
}

/// What a browser brings to a sign-in, beside its credentials.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Errand {
    /// A token that only this browser can show again.
    pub browser: String,
    /// The session that it has had until now. That one ends, so that one sign-out always ends all
    /// that the browser has.
    pub replaces: Option<SessionId>,
    /// Where it is going.
    pub return_to: Option<String>,
    /// Lets a realm's person become the first user.
    pub setup_token: Option<Secret>,
}

/// Where the first factor has led.
pub(crate) enum Step {
    Shown(FirstFactor),
    Unlinked(Box<Unlinked>),
}

impl From<Arrival> for Step {
    fn from(arrival: Arrival) -> Self {
        match arrival {
            Arrival::Unlinked(unlinked) => Self::Unlinked(unlinked),
            Arrival::User(vouched) => Self::Shown(FirstFactor {
                account: vouched.account.clone(),
                proof: Proof::Realm(vouched),
            }),
        }
    }
}

/// What the first factor showed. The transaction that starts the session checks it again, since a
/// password may change while it is being hashed.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct FirstFactor {
    /// The folded username.
    account: String,
    proof: Proof,
}

#[derive(Clone, Serialize, Deserialize)]
enum Proof {
    Password { fingerprint: Digest },
    ApiToken { digest: Digest },
    Realm(Vouched),
    Wrong,
}

#[derive(Serialize, Deserialize)]
struct Ticket {
    first: FirstFactor,
    expires_at: Timestamp,
}

/// What a sign-in is to give.
struct Wanted {
    kind: SessionKind,
    lifetime: Duration,
    /// The session that the same browser had until now.
    replaces: Option<SessionId>,
}

impl Narthex {
    /// Signs a user in for the API.
    pub async fn login(&self, sender: &Sender, login: &Login) -> Result<Issued> {
        let (kind, lifetime) = match login.mode {
            Mode::Jwt | Mode::Cookie => (SessionKind::Refreshing, self.config.tokens.refresh_ttl),
            Mode::Opaque => (SessionKind::Opaque, OPAQUE_LIFETIME),
        };
        let wanted = Wanted {
            kind,
            lifetime,
            replaces: None,
        };
        let first = match self.first_factor(sender, login, None).await? {
            Step::Shown(first) => first,
            Step::Unlinked(unlinked) => return Err(unlinked.refusal()),
        };
        let started = self.sign_in(sender, &first, login.totp.as_ref(), wanted);
        self.issue(started.await?).await
    }

    /// Signs a browser in.
    pub async fn page_sign_in(
        &self,
        sender: &Sender,
        login: &Login,
        errand: &Errand,
    ) -> Result<PageSignIn> {
        let step = self.first_factor(sender, login, errand.setup_token.as_ref());
        self.enter_page(sender, step.await?, errand).await
    }

    pub(crate) async fn enter_page(
        &self,
        sender: &Sender,
        step: Step,
        errand: &Errand,
    ) -> Result<PageSignIn> {
        let first = match step {
            Step::Shown(first) => first,
            Step::Unlinked(unlinked) => {
                return self
                    .offer_link(*unlinked, errand)
                    .await
                    .map(PageSignIn::NeedsLink);
            }
        };
        match self
            .start_page_session(sender, &first, None, errand.replaces)
            .await
        {
            Err(error) if error.code() == Code::TotpRequired => {
                let expires_at = self.world.now() + TICKET_LIFETIME;
                let ticket = serde_json::to_vec(&Ticket { first, expires_at });
                let ticket = ticket.map_err(Error::internal)?;
                let sealed = self.master_key.seal(&ticket_cell(), &ticket, &self.world)?;
                Ok(PageSignIn::NeedsCode(sealed.into()))
            }
            outcome => outcome.map(PageSignIn::Done),
        }
    }

    /// Finishes a browser's sign-in with its second factor.
    pub async fn finish_page_sign_in(
        &self,
        sender: &Sender,
        ticket: &Secret,
        code: &Secret,
        replaces: Option<SessionId>,
    ) -> Result<PageSession> {
        let opened = self.master_key.open(&ticket_cell(), ticket.expose()).ok();
        let ticket = opened.and_then(|json| serde_json::from_slice::<Ticket>(&json).ok());
        let ticket = ticket.filter(|ticket| ticket.expires_at > self.world.now());
        let too_late = || Error::new(Code::SignInAgain, "that took too long; sign in again");
        let first = ticket.ok_or_else(too_late)?.first;
        self.start_page_session(sender, &first, Some(code), replaces)
            .await
    }

    async fn start_page_session(
        &self,
        sender: &Sender,
        first: &FirstFactor,
        code: Option<&Secret>,
        replaces: Option<SessionId>,
    ) -> Result<PageSession> {
        let mut lifetime = self.config.tokens.browser_ttl;
        if let Proof::Realm(Vouched {
            until: Some(end), ..
        }) = first.proof
        {
            lifetime = lifetime.min(end.since(self.world.now()));
        }
        let wanted = Wanted {
            kind: SessionKind::Page,
            lifetime,
            replaces,
        };
        let issued = self
            .issue(self.sign_in(sender, first, code, wanted).await?)
            .await?;
        Ok(PageSession {
            cookie: issued.tokens.access_token,
            expires_at: issued.expires_at,
        })
    }

    async fn first_factor(
        &self,
        sender: &Sender,
        login: &Login,
        setup_token: Option<&Secret>,
    ) -> Result<Step> {
        self.ensure_current()?;
        if let Some(realm) = login
            .realm
            .as_ref()
            .filter(|r| r.as_str() != RealmId::LOCAL)
        {
            let arrival = self.arrive_by_login(sender, realm, login, setup_token);
            return arrival.await.map(Step::from);
        }
        let (Some(username), Some(password), None) =
            (&login.username, &login.password, &login.id_token)
        else {
            return Err(Error::invalid(
                "send `username` and `password`, or `realm` and `id_token`",
            ));
        };
        let account = username.folded();
        self.ensure_unlocked(&Attempt::at(&account, sender.address))
            .await?;
        let proof = match Kind::ApiToken.digest(password.expose()) {
            Some(digest) => Proof::ApiToken { digest },
            None => {
                self.ensure_passwords_sign_in()?;
                let matched = self.verify_password(&account, password).await?;
                matched.map_or(Proof::Wrong, |fingerprint| Proof::Password { fingerprint })
            }
        };
        Ok(Step::Shown(FirstFactor { account, proof }))
    }

    async fn sign_in(
        &self,
        sender: &Sender,
        first: &FirstFactor,
        code: Option<&Secret>,
        wanted: Wanted,
    ) -> Result<Started> {
        let attempt = Attempt::at(&first.account, sender.address);
        let started = self.judge(&attempt, sender.event("auth.login"), async |tx| {
            let account = users::store::account(tx, &first.account).await?;
            let account = account.ok_or_else(wrong_password)?;
            tx.amend(|event| event.on(account.id));
            let terms = self
                .terms_of_sign_in(tx, &account, &first.proof, code)
                .await?;
            if terms.token_id.is_none() {
                attempt.remember_address(tx).await?;
            }

            let new = NewSession::new(wanted.kind, Who::User(account.id), terms, wanted.lifetime);
            let started = store::start(tx, sender, new).await?;
            if let Some(previous) = wanted.replaces {
                store::replace(tx, previous, &started.session).await?;
            }
            tx.amend(|event| event.by_user(account.id, &account.username));
            tx.amend(|event| event.in_session(started.session.id));
            Ok(started)
        });
        let started = started.await?;
        if let Some(principal) = self.principal(started.session.who).await? {
            self.note_if_admin(&principal).await?;
        }
        Ok(started)
    }

    async fn terms_of_sign_in(
        &self,
        tx: &mut Tx,
        account: &Account,
        proof: &Proof,
        code: Option<&Secret>,
    ) -> Result<Terms> {
        let mut terms = match *proof {
            _ if !account.active => return Err(wrong_password()),
            Proof::Password { fingerprint }
                if Some(fingerprint) == password::fingerprint(account) =>
            {
                Terms {
                    amr: vec!["pwd".to_owned()],
                    auth_time: Some(tx.now),
                    ..Terms::new(AuthMethod::Password)
                }
            }
            Proof::Realm(ref vouched) => vouched.redeem(tx, account.id).await?,
            // The token already works as a bearer, so a second factor would protect nothing.
            Proof::ApiToken { digest } if !self.is_stranded(tx, account.id).await? => {
                let token = tokens::api_token_by_secret(tx, digest).await?;
                let token = token.filter(|(user, terms)| {
                    *user == account.id && terms.ends_at.is_none_or(|end| end > tx.now)
                });
                return token.map(|(_, terms)| terms).ok_or_else(wrong_password);
            }
            _ => return Err(wrong_password()),
        };
        if account.mfa_enrolled {
            let detail = "this account has a second factor; send its code as `totp`";
            let code = code.filter(|code| !code.expose().is_empty());
            let code = code.ok_or_else(|| Error::new(Code::TotpRequired, detail))?;
            if !self.spend_code(tx, account.id, code).await? {
                let detail = "the code is wrong, or was used before";
                return Err(Error::new(Code::InvalidCredentials, detail));
            }
            terms = terms.with_second_factor();
        }
        Ok(terms)
    }
}

/// The one reply for an unknown user, a deactivated one and a wrong password.
pub(crate) fn wrong_password() -> Error {
    Error::new(
        Code::InvalidCredentials,
        "the username or the password is wrong",
    )
}

fn ticket_cell() -> Cell {
    Cell::new("sign_in", "ticket", "")
}
