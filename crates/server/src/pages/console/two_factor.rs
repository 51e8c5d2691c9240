//! Enrolling a first second factor, on the way to something that demands one.

use narthex_client::RealmKind;
use narthex_core::Result;

use super::{
    account,
    input::Input,
    request::{ActionOutcome, ConsoleRequest},
    view::{Action, Cell, Fact, HasActions, Panel, Screen},
};
use crate::pages::{purpose::SignInPurpose, two_factor::TWO_FACTOR};

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let (narthex, purpose) = (req.narthex(), purpose(req));
    let user = narthex
        .users()
        .get(&req.permit_on(req.caller.actor().user_id()?).await?)
        .await?;
    if user.has_second_factor() {
        return Ok(Screen::new("You have a second factor", "").offer(true, onward(&purpose)));
    }
    let place = req
        .destination(&purpose)
        .await?
        .map_or("continue".to_owned(), |app| format!("open {app}"));
    let totp = Fact::new(
        "Authenticator app",
        Cell::text("Six digits from an app on your phone"),
    );
    let passkey = Fact::new(
        "Passkey",
        Cell::text("Your fingerprint, your face or a security key"),
    );
    let mut ways = vec![totp.offer(true, account::enroll_totp(req, &user).await?.main())];
    if narthex.passkeys().are_offered() {
        ways.push(passkey.offer(true, account::add_passkey(req, true).await?));
    }
    // A provider may be trusted for a sign-in that is stronger than this one was.
    let realms = narthex.realms().choices().await?.items;
    let is_own =
        |id: &str, kind: RealmKind| id == req.caller.actor().realm() && !kind.takes_password();
    if let Some(realm) = realms.iter().find(|it| is_own(it.id.as_str(), it.kind)) {
        let again = SignInPurpose {
            again: true,
            ..purpose
        }
        .start_at(realm);
        let text = Cell::text(format!(
            "If you have a second factor at {}, use it there",
            realm.display_name
        ));
        ways.push(
            Fact::new("Your provider", text).offer(true, Action::link("Sign in again", again)),
        );
    }
    let lead =
        format!("To {place}, you need a second factor. Choose one, and you will be taken back.");
    Ok(Screen::new("Set up two-factor authentication", lead).with(Panel::facts("", ways)))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    if !matches!(req.action(), "totp" | "add-passkey") {
        return req.unknown_action();
    }
    Ok(match account::act(req, input).await? {
        ActionOutcome::Showing(codes) => ActionOutcome::Showing(Screen {
            actions: vec![onward(&purpose(req))],
            ..codes
        }),
        other => other,
    })
}

fn purpose(req: &ConsoleRequest) -> SignInPurpose {
    let return_to = req.query.given("return_to").map(str::to_owned);
    SignInPurpose {
        return_to,
        ..SignInPurpose::default()
    }
}

fn onward(purpose: &SignInPurpose) -> Action {
    Action::link("Continue", purpose.link(TWO_FACTOR, None)).main()
}
