//! A signed-in person's request for a page of the console, and the response to it.

use std::{fmt::Display, str::FromStr};

use axum::{
    Extension,
    extract::FromRequestParts,
    http::{header::SET_COOKIE, request::Parts},
    response::{IntoResponse, Response},
};
use narthex_client::{Code, MAX_ITEMS, PageQuery, Timestamp, UserId};
use narthex_core::{Caller, Error, Narthex, Permit, Result, UsedFor, if_authentic, need::Need};
use narthex_http::Shared;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::{Deserialize, Serialize};

use super::{
    super::{
        purpose::SignInPurpose,
        render::{AllowScripts, PageError, PageResult, go_to, render, sentence, with_query},
        request::PageRequest,
    },
    input::{self, Input},
    menu::Menu,
    page::ConsolePage,
    view::{Action, Cell, Screen, Tone},
};
use crate::{
    pages::{FRONT_PAGE, render::AllowPlainImages},
    variant_name::variant_name,
};

const ROWS: usize = 50;
const IN_SEGMENT: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

pub(super) struct ConsoleRequest {
    pub(super) page_request: PageRequest,
    pub(super) caller: Caller,
    pub(super) path: String,
    pub(super) query: Input,
    pub(super) posted: Input,
}

/// How an action ended.
pub(super) enum ActionOutcome {
    /// Back on the same page.
    Here(Notice),
    At(String, Notice),
    /// With something to show that no later request can.
    Showing(Screen),
    /// With the end of this browser's own session.
    SignedOut,
}

/// What the next page says of it. It travels in the URL, so it cannot be free text.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Notice {
    Saved,
    Created,
    Removed,
    Ended,
    AllEnded,
    Approved,
    Rejected,
    Rotated,
    PasswordChanged,
    Mailed,
    Verified,
}

impl Notice {
    fn sentence(self) -> &'static str {
        match self {
            Self::Saved => "Saved.",
            Self::Created => "Created.",
            Self::Removed => "Removed.",
            Self::Ended => "The session has ended.",
            Self::AllEnded => "All of their sessions have ended.",
            Self::Approved => "The service is approved, and can now get its certificate.",
            Self::Rejected => "The service is rejected.",
            Self::Rotated => {
                "The new key is in use. What the old one signed stays valid until it expires."
            }
            Self::PasswordChanged => {
                "Your password is changed, and your other sessions have ended."
            }
            Self::Mailed => "We have mailed you a link. It works for an hour.",
            Self::Verified => "Your email address is verified.",
        }
    }
}

impl FromRequestParts<Shared> for ConsoleRequest {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, narthex: &Shared) -> Result<Self, Response> {
        let page_error = |error| PageError::from(error).into_response();
        let page_request = PageRequest::from_request_parts(parts, narthex)
            .await
            .map_err(PageError::into_response)?;
        let here = parts.uri.path_and_query().map(ToString::to_string);
        let here = SignInPurpose {
            return_to: here.filter(|here| here != FRONT_PAGE),
            ..SignInPurpose::default()
        };
        let Some(caller) = if_authentic(page_request.caller().await).map_err(page_error)? else {
            return Err(here.ask(&page_request, None));
        };
        // The other pages are where a person enrolls, and signs out.
        let used_for = match parts.uri.path() {
            FRONT_PAGE => Some(UsedFor::ANYTHING),
            path => path
                .starts_with("/console")
                .then_some(UsedFor::Administration),
        };
        if used_for.is_some_and(|it| narthex.sign_in().owes_second_factor(caller.actor(), it)) {
            return Err(here.ask_for_second_factor(&page_request));
        }
        let (path, query) = (
            parts.uri.path().to_owned(),
            page_request.query().map_err(page_error)?,
        );
        Ok(Self {
            page_request,
            caller,
            path,
            query,
            posted: Input::default(),
        })
    }
}

impl ConsoleRequest {
    pub(super) fn narthex(&self) -> &Narthex {
        &self.page_request.narthex
    }

    /// What people call the app or the client that `purpose` leads to.
    pub(super) async fn destination(&self, purpose: &SignInPurpose) -> Result<Option<String>> {
        purpose.destination(&self.page_request).await
    }

    pub(super) fn shared(&self) -> Shared {
        self.page_request.narthex.clone()
    }

    /// The caller as it is after an action.
    pub(super) async fn caller_now(&self) -> Result<Caller> {
        self.page_request.caller().await
    }

    pub(super) async fn permit<N: Need<Target = ()>>(&self) -> Result<Permit<N>> {
        self.permit_on(()).await
    }

    pub(super) async fn permit_on<N: Need>(&self, target: N::Target) -> Result<Permit<N>> {
        self.narthex().permit(self.caller.clone(), target).await
    }

    pub(super) fn may<N: Need<Target = ()>>(&self) -> bool {
        self.may_on::<N>(&())
    }

    pub(super) fn may_on<N: Need>(&self, target: &N::Target) -> bool {
        self.narthex().may::<N>(self.caller.actor(), target)
    }

    pub(super) fn is(&self, user: UserId) -> bool {
        self.caller.actor().user_id().is_ok_and(|own| own == user)
    }

    /// What the path's last segment names.
    pub(super) fn id<T: FromStr<Err: Display>>(&self) -> Result<T> {
        input::parse(
            &percent_decode_str(self.path.rsplit('/').next().unwrap_or_default())
                .decode_utf8_lossy(),
        )
    }

    /// The action that is asked for.
    pub(super) fn action(&self) -> &str {
        self.query.text("do")
    }

    /// The row that the action is for.
    pub(super) fn target<T: FromStr<Err: Display>>(&self) -> Result<T> {
        self.query.parse("on")
    }

    pub(super) fn unknown_action<T>(&self) -> Result<T> {
        Err(Error::invalid("this page has no such action"))
    }

    /// The page of the screen's list that is asked for.
    pub(super) fn page(&self) -> PageQuery {
        let given = |name| self.query.given(name).map(str::to_owned);
        PageQuery {
            limit: Some(ROWS),
            after: given("after"),
            q: given("q"),
        }
    }

    /// For a list that is short.
    pub(super) fn whole(&self) -> PageQuery {
        PageQuery {
            limit: Some(MAX_ITEMS),
            ..PageQuery::default()
        }
    }

    pub(super) fn time(&self, time: impl Into<Option<Timestamp>>) -> Cell {
        time.into().map_or(Cell::text("never"), |time| {
            Cell::time(time, self.narthex().platform().now())
        })
    }

    /// Shows what is wrong with a screen's filters above them, so that they can be mended.
    pub(super) fn beside(&self, screen: Screen, error: Error) -> Result<Screen> {
        match error.code().status() {
            400 | 403 | 404 => Ok(screen.notice(true, Tone::Bad, sentence(&error))),
            _ => Err(error),
        }
    }

    pub(super) fn show(&self, screen: Result<Screen>, refusal: Option<Error>) -> PageResult {
        let (screen, error) = match screen {
            Ok(screen) => (screen, refusal),
            Err(error) => (
                Screen::new("That did not work", ""),
                refusal.or(Some(error)),
            ),
        };
        let doing = screen.find(self.action(), self.query.text("on"));
        let is_stale = doing.is_some_and(|action| action.needs_recent_sign_in)
            && !self
                .narthex()
                .users()
                .signed_in_recently(self.caller.actor());
        match error.as_ref().map(Error::code) {
            Some(Code::Unauthenticated) => Ok(self.sign_in_again()),
            Some(Code::SignInAgain) | None if is_stale => Ok(self.sign_in_again()),
            _ => self.draw(&screen, doing, error),
        }
    }

    pub(super) fn finish(&self, done: ActionOutcome) -> PageResult {
        let go = |path: &str, kept: &[(&str, Option<&str>)], notice| {
            Ok(go_to(
                self.page_request.config(),
                &with_query(
                    path,
                    &[kept, &[("done", Some(&variant_name(notice)))]].concat(),
                ),
            ))
        };
        match done {
            ActionOutcome::Here(notice) => go(&self.path, &self.kept(&[]), notice),
            ActionOutcome::At(path, notice) => go(&path, &[], notice),
            ActionOutcome::Showing(screen) => self.draw(&screen, None, None),
            ActionOutcome::SignedOut => {
                let cookie = self.page_request.session_cookie().clear()?;
                Ok((
                    [(SET_COOKIE, cookie)],
                    go_to(self.page_request.config(), "/sign-in"),
                )
                    .into_response())
            }
        }
    }

    /// `path`, with this page's filters.
    pub(super) fn with_filters(&self, path: &str) -> String {
        with_query(path, &self.kept(&["after"]))
    }

    fn draw(&self, screen: &Screen, doing: Option<&Action>, error: Option<Error>) -> PageResult {
        let (layout, menu) = (&self.page_request.layout(error), Menu::of(self));
        let notice = self.query.word("done").ok().flatten().map(Notice::sentence);
        Ok((
            Extension(AllowScripts),
            (self.path == FRONT_PAGE).then_some(Extension(AllowPlainImages)),
            render(
                layout,
                &ConsolePage {
                    layout,
                    req: self,
                    menu,
                    screen,
                    doing,
                    notice,
                },
            ),
        )
            .into_response())
    }

    fn sign_in_again(&self) -> Response {
        let here = with_query(
            &self.path,
            &[
                ("do", self.query.given("do")),
                ("on", self.query.given("on")),
                ("return_to", self.query.given("return_to")),
            ],
        );
        // A password would not ask for the passkey that is missing.
        let (actor, users) = (self.caller.actor(), self.narthex().users());
        if users.owes_passkey(actor) {
            return SignInPurpose::returning_to(here).ask_for_second_factor(&self.page_request);
        }
        let user = self
            .caller
            .actor()
            .user_id()
            .ok()
            .map(|_| self.caller.actor().name());
        SignInPurpose {
            again: true,
            ..SignInPurpose::returning_to(here)
        }
        .ask(&self.page_request, user)
    }

    /// The query's filters and place in the list, but for those `left_out`.
    pub(super) fn kept(&self, left_out: &[&str]) -> Vec<(&str, Option<&str>)> {
        let pairs = self
            .query
            .0
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()));
        let lasts = |name| !["do", "on", "done"].contains(&name) && !left_out.contains(&name);
        pairs
            .filter(|(name, value)| lasts(name) && !value.is_empty())
            .map(|(name, value)| (name, Some(value)))
            .collect()
    }
}

/// The page of one thing in the list at `list`.
pub(super) fn below(list: &str, id: impl ToString) -> String {
    format!(
        "{list}/{}",
        utf8_percent_encode(&id.to_string(), IN_SEGMENT)
    )
}
