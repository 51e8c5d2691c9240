//! One's own account.

use narthex_client::{EmailProof, NewPasskey, PasswordChange, Secret, TotpVerification, User};
use narthex_core::{Result, need::OwnAccount};

use super::{
    super::passkey,
    input::Input,
    person,
    request::{ActionOutcome, ConsoleRequest, Notice},
    sessions,
    view::{Action, Cell, Control, Fact, Field, HasActions, Panel, Row, Screen, lines},
};
use crate::pages::FRONT_PAGE;

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let (narthex, actor) = (req.narthex(), req.caller.actor());
    let apps = || Action::link("Your apps", FRONT_PAGE);
    let (roles, sessions) = (roles(req).await?, sessions::own(req).await?);
    let Ok(id) = actor.user_id() else {
        return Ok(Screen::new(actor.name(), "You are signed in with a key.")
            .offer(true, apps())
            .with(roles)
            .with(sessions));
    };
    let user = narthex.users().get(&req.permit_on(id).await?).await?;
    let screen = Screen::new(
        &user.username,
        "Your account, and everything that can act as you.",
    )
    .offer(true, apps());
    // A session that was made from an API token changes nothing about its account.
    let screen = match req.may::<OwnAccount>() {
        true => screen
            .with(profile(req, &user))
            .with(sign_in(req, &user).await?)
            .with(passkeys(req, &user).await?),
        false => screen,
    };
    let screen = screen
        .with(person::identities(req, id).await?)
        .with(roles)
        .with(person::tokens(req, id).await?);
    Ok(screen.with(sessions).with(person::consents(req, id).await?))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    match req.action() {
        "end" => return sessions::end(req, input).await,
        "end-all" => {
            req.narthex()
                .sessions()
                .end_own(&req.permit().await?)
                .await?;
            return Ok(ActionOutcome::SignedOut);
        }
        _ => {}
    }
    let (narthex, id) = (req.narthex(), req.caller.actor().user_id()?);
    Ok(match req.action() {
        "profile" => {
            narthex
                .users()
                .update(&req.permit_on(id).await?, person::read_profile(input)?)
                .await?;
            ActionOutcome::Here(Notice::Saved)
        }
        "verify" => narthex
            .account_links()
            .send_verification(&req.permit().await?)
            .await
            .map(|()| ActionOutcome::Here(Notice::Mailed))?,
        "password" => {
            let change = PasswordChange {
                current_password: input.required_secret("current_password"),
                new_password: input.required_secret("new_password"),
            };
            narthex
                .passwords()
                .change(&req.permit().await?, change)
                .await?;
            ActionOutcome::Here(Notice::PasswordChanged)
        }
        "totp" => {
            let proof = TotpVerification {
                enrollment_secret: input.required_secret("secret"),
                code: input.required_secret("code"),
                current_code: None,
            };
            narthex
                .totp()
                .verify(&req.permit_on(id).await?, proof)
                .await?;
            recovery_codes(req).await?
        }
        "recovery-codes" => recovery_codes(req).await?,
        "add-passkey" => {
            let had_second_factor = narthex
                .users()
                .get(&req.permit_on(id).await?)
                .await?
                .mfa_enrolled;
            let new = NewPasskey {
                name: input.parse("name")?,
                second_factor: input.flag("second_factor"),
                ticket: input.required_secret("challenge"),
                credential: passkey::credential(input.text("credential"))?,
            };
            match narthex
                .passkeys()
                .add(&req.permit().await?, new)
                .await?
                .second_factor
                && !had_second_factor
            {
                true => recovery_codes(req).await?,
                false => ActionOutcome::Here(Notice::Saved),
            }
        }
        _ => person::act(req, input, id).await?,
    })
}

/// Where the link in a verification mail leads.
pub(super) async fn verification(req: &ConsoleRequest) -> Result<Screen> {
    let user = req
        .narthex()
        .users()
        .get(&req.permit_on(req.caller.actor().user_id()?).await?)
        .await?;
    let facts = [
        Fact::new("Account", Cell::strong(&user.username)),
        Fact::new("Email", person::email(&user)),
    ];
    let screen = Screen::new(
        "Verify your email address",
        "Apps are then told it, and it can reset your password.",
    );
    Ok(screen.with(Panel::facts("", facts)).offer(
        true,
        Action::at_once("verify", "Verify this address").main(),
    ))
}

pub(super) async fn verify(req: &ConsoleRequest, _: &Input) -> Result<ActionOutcome> {
    let proof = EmailProof {
        token: req.query.required_secret("token"),
    };
    req.narthex()
        .account_links()
        .verify_email(&req.permit().await?, &proof)
        .await?;
    Ok(ActionOutcome::At("/account".to_owned(), Notice::Verified))
}

async fn roles(req: &ConsoleRequest) -> Result<Panel> {
    let grants = req.narthex().checks().whoami(&req.permit().await?)?.grants;
    let rows = grants.iter().map(|grant| {
        let through = grant
            .group
            .as_ref()
            .map(|group| format!("through the group {group}"));
        Row::new([
            Cell::strong(&grant.role),
            Cell::text(&grant.scope).detail(through),
        ])
    });
    Ok(Panel::table(
        "Roles",
        &["Role", "Where"],
        "You have no role yet. Ask an admin for one.",
        rows,
    ))
}

fn profile(req: &ConsoleRequest, user: &User) -> Panel {
    let address = user
        .email
        .as_ref()
        .map(|email| format!("We will mail a link to {email}."))
        .unwrap_or_default();
    let verify = Action::form("verify", "Verify", "Verify your email address", [None])
        .text(address)
        .submit("Send the link");
    let unverified =
        user.email.is_some() && !user.email_verified && req.narthex().mailer().is_configured();
    let facts = [
        Fact::new("Name", Cell::maybe(person::full_name(user))),
        Fact::new("Email", person::email(user))
            .offer(unverified, verify.after_recent_sign_in(true)),
    ];
    Panel::facts("Profile", facts).offer(
        true,
        Action::form(
            "profile",
            "Edit",
            "Edit your profile",
            person::profile_fields(Some(user)),
        ),
    )
}

async fn sign_in(req: &ConsoleRequest, user: &User) -> Result<Panel> {
    let fields = [
        Field::new("username", "", Control::Account).value(Some(&user.username)),
        Field::new(
            "current_password",
            "Current password",
            Control::Line("password", "current-password"),
        )
        .required(),
        Field::new_password("new_password", "New password")
            .required()
            .hint("Eight characters or more. A few unrelated words work well."),
    ];
    let change = Action::form("password", "Change", "Change your password", fields)
        .text("Your other sessions will end.")
        .submit("Change password");
    let codes = Action::confirm(
        "recovery-codes",
        "Make new codes",
        "Make new recovery codes?",
        "Any that you have now stop working.",
    );
    let facts = [
        user.has_password
            .then(|| Fact::new("Password", Cell::text("Set")).offer(true, change)),
        Some(person::totp(req, user).offer(!user.totp_enrolled, enroll_totp(req, user).await?)),
        user.mfa_enrolled.then(|| {
            Fact::new(
                "Recovery codes",
                Cell::text("For when you lose your second factor"),
            )
            .offer(true, codes.after_recent_sign_in(true))
        }),
    ];
    Ok(Panel::facts("Signing in", facts))
}

pub(super) async fn enroll_totp(req: &ConsoleRequest, user: &User) -> Result<Action> {
    let action = Action::form("totp", "Set up", "Set up an authenticator app", [None])
        .submit("Turn on")
        .after_recent_sign_in(true);
    if req.action() != "totp" {
        return Ok(action);
    }
    // After a mistyped code, the app has the first secret already.
    let (url, secret) = match req.posted.secret("url").zip(req.posted.secret("secret")) {
        Some(earlier) => earlier,
        None => {
            let enrollment = req
                .narthex()
                .totp()
                .enroll(&req.permit_on(user.id).await?)
                .await?;
            (enrollment.provisioning_url, enrollment.enrollment_secret)
        }
    };
    let key = url
        .expose()
        .split(['?', '&'])
        .find_map(|pair| pair.strip_prefix("secret="))
        .unwrap_or_default();
    Ok(action
        .text("Scan this with the app, and then enter the six digits that it shows.")
        .asking(Field::qr("url", url.expose())?.hint(key))
        .asking(Field::hidden("secret", secret.expose()))
        .asking(Field::code("code", "Code")))
}

async fn passkeys(req: &ConsoleRequest, user: &User) -> Result<Option<Panel>> {
    let offered = req.narthex().passkeys().are_offered();
    // Without a password, a second factor is all that it can be.
    let add = add_passkey(req, !user.has_password).await?;
    let panel = person::passkeys(req, user.id).await?.offer(offered, add);
    Ok(Some(panel).filter(|panel| offered || !panel.is_empty()))
}

/// Unless it is to be a `second_factor`, the person chooses that.
pub(super) async fn add_passkey(req: &ConsoleRequest, second_factor: bool) -> Result<Action> {
    let fields = [
        Field::line("name", "Name")
            .required()
            .hint("Such as the device or the password manager that keeps it."),
        match second_factor {
            true => Field::hidden("second_factor", "on"),
            false => person::second_factor_field(false),
        },
    ];
    let mut add = Action::form("add-passkey", "Add a passkey", "Add a passkey", fields)
        .submit("Create passkey");
    let passkeys = req.narthex().passkeys();
    if passkeys.are_offered() && req.action() == add.name {
        let challenge = passkeys.enroll(&req.permit().await?).await?;
        add = add.asking(Field::new("", "", Control::Passkey(challenge)));
    }
    Ok(add.after_recent_sign_in(true))
}

async fn recovery_codes(req: &ConsoleRequest) -> Result<ActionOutcome> {
    // The session may just have gained its second factor.
    let caller = req.caller_now().await?;
    let id = caller.actor().user_id()?;
    let codes = req
        .narthex()
        .totp()
        .make_recovery_codes(&req.narthex().permit(caller, id).await?)
        .await?
        .codes;
    let codes: Secret = lines(codes.iter().map(Secret::expose)).into();
    let lead =
        "Each signs in once, in place of your second factor. Keep them somewhere else than it.";
    Ok(ActionOutcome::Showing(Screen::revealing(
        "Your recovery codes",
        lead,
        [("Recovery codes", &codes)],
    )))
}
