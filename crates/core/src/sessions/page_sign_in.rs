//! Signing a browser in, which may take several pages.

use std::time::Duration;

use narthex_client::{Code, Login, PasskeyChallenge, Secret, SessionId, Timestamp};
use serde::{Deserialize, Serialize};

use super::{
    Issued, NewSession, SecondFactor, SessionKind,
    sign_in::{FirstFactor, Step, Wanted},
    store,
};
use crate::{
    Caller, Error, Narthex, Result, Sender,
    actor::{Terms, Who, unknown},
    secrets::Cell,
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
    /// The first factor was right. This ticket stands for it at [`Narthex::finish_page_sign_in`].
    NeedsSecondFactor(Secret),
    /// A realm's person has an existing user's email address. This token is for [`Narthex::link`].
    NeedsLink(Secret),
}

/// What a person can finish a sign-in with, beside a recovery code.
#[derive(Debug)]
#[non_exhaustive]
pub struct SecondFactors {
    /// Whether they have TOTP.
    pub totp: bool,
    /// A challenge, if they have a passkey.
    pub passkey: Option<PasskeyChallenge>,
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

impl Narthex {
    /// A session with refresh tokens for the person whose browser has this cookie. It ends with the browser's.
    pub async fn login_from_page(&self, sender: &Sender, cookie: &str) -> Result<Issued> {
        let caller = Caller::new(self.authenticate_page_cookie(cookie).await?, sender.clone());
        let (user, page) = (
            caller.actor.user_id()?,
            caller.actor.facts.session.ok_or_else(unknown)?,
        );
        let terms = Terms {
            ends_at: Some(page.expires_at),
            ..caller.actor.facts.terms.clone()
        };
        let new = NewSession::new(
            SessionKind::Refreshing,
            Who::User(user),
            terms,
            self.config.tokens.refresh_ttl,
        );
        let started = self.administer(caller.event("auth.login_from_page").on(user), async |tx| {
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

    /// What the person who has this ticket can be asked for.
    pub async fn second_factors(&self, ticket: &Secret) -> Result<SecondFactors> {
        let (first, mut conn) = (self.open_sign_in_ticket(ticket)?, self.db.read());
        let account = users::store::account(&mut conn, &first.account)
            .await?
            .ok_or_else(too_late)?;
        Ok(SecondFactors {
            totp: users::store::get(&mut conn, account.id)
                .await?
                .totp_enrolled,
            passkey: self.passkey_challenge_for(account.id).await?,
        })
    }

    /// Finishes a browser's sign-in with its second factor.
    pub async fn finish_page_sign_in(
        &self,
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
                let ticket = Ticket {
                    first,
                    expires_at: self.world.now() + TICKET_LIFETIME,
                };
                self.master_key
                    .seal_json(&ticket_cell(), &ticket, &self.world)
                    .map(PageSignIn::NeedsSecondFactor)
            }
            outcome => outcome.map(PageSignIn::Done),
        }
    }

    async fn start_page_session(
        &self,
        sender: &Sender,
        first: &FirstFactor,
        second: Option<SecondFactor<'_>>,
        replaces: Option<SessionId>,
    ) -> Result<PageSession> {
        let usual = self.config.tokens.browser_ttl;
        let lifetime = first
            .until()
            .map_or(usual, |end| usual.min(end.since(self.world.now())));
        let wanted = Wanted {
            kind: SessionKind::Page,
            lifetime,
            replaces,
        };
        Ok(self
            .issue(self.sign_in(sender, first, second, wanted).await?)
            .await?
            .into())
    }

    fn open_sign_in_ticket(&self, sealed: &Secret) -> Result<FirstFactor> {
        let ticket = self.master_key.open_json::<Ticket>(&ticket_cell(), sealed);
        Ok(ticket
            .filter(|ticket| ticket.expires_at > self.world.now())
            .ok_or_else(too_late)?
            .first)
    }
}

fn too_late() -> Error {
    Error::new(Code::SignInAgain, "that took too long; sign in again")
}

fn ticket_cell() -> Cell {
    Cell::new("sign_in", "ticket", "")
}
