//! Signing a browser in, which may take several pages.

use std::time::Duration;

use narthex_client::{Code, Login, PasskeyChallenge, Secret, SessionId, Timestamp, User};
use narthex_store::{Error, Result, secrets::SealContext};
use serde::{Deserialize, Serialize};

use super::{
    Issued,
    sign_in::{FirstFactor, FirstFactorOutcome, SecondFactor, SessionRequest},
    store::{self, NewSession, SessionKind},
};
use crate::{
    Caller, Sender,
    actor::{PrincipalId, Terms, unknown},
    areas::SignIn,
    users,
};

/// The time that someone has, after their password, to show their second factor.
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
    /// The first factor was right. This ticket stands for it at [`SignIn::finish_on_page`].
    NeedsSecondFactor(Secret),
    /// A realm's person has an existing user's email address. This token is for linking the two.
    NeedsLink(Secret),
}

/// What a person can finish a sign-in with, beside a recovery code.
#[derive(Debug)]
#[non_exhaustive]
pub struct SecondFactorOptions {
    /// Whether they have TOTP.
    pub totp: bool,
    /// A challenge, if they have a passkey.
    pub passkey: Option<PasskeyChallenge>,
}

/// What a browser brings to a sign-in, beside its credentials.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct PageContext {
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

#[derive(Serialize, Deserialize)]
struct Ticket {
    first: FirstFactor,
    expires_at: Timestamp,
}

impl From<Issued> for PageSession {
    fn from(issued: Issued) -> Self {
        Self {
            cookie: issued.tokens.access_token,
            expires_at: issued.expires_at,
        }
    }
}

impl SignIn<'_> {
    /// A session with refresh tokens for the person whose browser has this cookie. It ends with the browser's.
    pub async fn login_from_page(self, sender: &Sender, cookie: &str) -> Result<Issued> {
        let caller = Caller::new(
            self.identity.authenticator().page_cookie(cookie).await?,
            sender.clone(),
        );
        let (user, page) = (
            caller.actor.user_id()?,
            caller.actor.auth.session.ok_or_else(unknown)?,
        );
        let terms = Terms {
            ends_at: Some(page.expires_at),
            ..caller.actor.auth.terms.clone()
        };
        let new = NewSession::new(
            SessionKind::Refreshing,
            PrincipalId::User(user),
            terms,
            self.config().tokens.refresh_ttl,
        );
        let started =
            self.identity
                .change(caller.event("auth.login_from_page").on(user), async |tx| {
                    store::start(
                        tx,
                        sender,
                        NewSession {
                            parent: Some(page.id),
                            ..new
                        },
                    )
                    .await
                });
        self.identity.sessions().issue(started.await?).await
    }

    /// Signs a browser in.
    pub async fn on_page(
        self,
        sender: &Sender,
        login: &Login,
        page: &PageContext,
    ) -> Result<PageSignIn> {
        let step = self.first_factor(sender, login, Some(page));
        self.continue_on_page(sender, step.await?, page).await
    }

    /// What the person who has this ticket can be asked for.
    pub async fn second_factors(self, ticket: &Secret) -> Result<SecondFactorOptions> {
        let (first, mut conn) = (self.open_sign_in_ticket(ticket)?, self.store().db.read());
        let account = users::store::account(&mut conn, &first.account)
            .await?
            .ok_or_else(too_late)?;
        self.options_of(&users::store::get(&mut conn, account.id).await?)
            .await
    }

    pub(super) async fn options_of(self, user: &User) -> Result<SecondFactorOptions> {
        Ok(SecondFactorOptions {
            totp: user.totp_enrolled,
            passkey: self.identity.passkeys().challenge_for(user.id).await?,
        })
    }

    /// Finishes a browser's sign-in with its second factor.
    pub async fn finish_on_page(
        self,
        sender: &Sender,
        ticket: &Secret,
        second: SecondFactor<'_>,
        replaces: Option<SessionId>,
    ) -> Result<PageSession> {
        self.start_page_session(
            sender,
            &self.open_sign_in_ticket(ticket)?,
            Some(second),
            replaces,
        )
        .await
    }

    pub async fn continue_on_page(
        self,
        sender: &Sender,
        step: FirstFactorOutcome,
        page: &PageContext,
    ) -> Result<PageSignIn> {
        let first = match step {
            FirstFactorOutcome::Verified(first) => first,
            FirstFactorOutcome::NeedsLink(token) => return Ok(PageSignIn::NeedsLink(token)),
        };
        match self
            .start_page_session(sender, &first, None, page.replaces)
            .await
        {
            Err(error) if error.code() == Code::TotpRequired => {
                let ticket = Ticket {
                    first,
                    expires_at: self.store().platform.now() + TICKET_LIFETIME,
                };
                self.store()
                    .master_key()
                    .seal_json(&ticket_cell(), &ticket, &self.store().platform)
                    .map(PageSignIn::NeedsSecondFactor)
            }
            outcome => outcome.map(PageSignIn::Done),
        }
    }

    async fn start_page_session(
        self,
        sender: &Sender,
        first: &FirstFactor,
        second: Option<SecondFactor<'_>>,
        replaces: Option<SessionId>,
    ) -> Result<PageSession> {
        let usual = self.config().tokens.browser_ttl;
        let lifetime = first.until().map_or(usual, |end| {
            usual.min(end.since(self.store().platform.now()))
        });
        let wanted = SessionRequest {
            kind: SessionKind::Page,
            lifetime,
            replaces,
        };
        Ok(self
            .identity
            .sessions()
            .issue(self.start_session(sender, first, second, wanted).await?)
            .await?
            .into())
    }

    fn open_sign_in_ticket(self, sealed: &Secret) -> Result<FirstFactor> {
        let ticket = self
            .store()
            .master_key()
            .open_json::<Ticket>(&ticket_cell(), sealed);
        Ok(ticket
            .filter(|ticket| ticket.expires_at > self.store().platform.now())
            .ok_or_else(too_late)?
            .first)
    }
}

fn too_late() -> Error {
    Error::new(Code::SignInAgain, "that took too long; sign in again")
}

fn ticket_cell() -> SealContext {
    SealContext::new("sign_in", "ticket", "")
}
