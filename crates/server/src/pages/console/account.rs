//! One's own account.

use narthex_client::{EmailProof, NewPasskey, PasswordChange, Secret, TotpVerification, User};
use narthex_core::{
    Result,
    need::{AppsWrite, Global, OwnAccount},
};

use super::{
    super::passkey,
    desk::{Desk, Done, Said},
    input::Input,
    person, sessions,
    view::{Action, Cell, Control, Fact, Field, Offers, Panel, Row, Screen, lines},
};

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let (narthex, actor) = (desk.narthex(), desk.caller.actor());
    let (apps, roles, sessions) = (
        apps(desk).await?,
        roles(desk).await?,
        sessions::own(desk).await?,
    );
    let Ok(id) = actor.user_id() else {
        return Ok(Screen::new(actor.name(), "You are signed in with a key.")
            .with(apps)
            .with(roles)
            .with(sessions));
    };
    let user = narthex.users().get(&desk.permit_on(id).await?).await?;
    let screen = Screen::new(
        &user.username,
        "Your account, and everything that can act as you.",
    )
    .with(apps);
    // A session that was made from an API token changes nothing about its account.
    let screen = match desk.may::<OwnAccount>() {
        true => screen
            .with(profile(desk, &user))
            .with(sign_in(desk, &user).await?)
            .with(passkeys(desk, &user).await?),
        false => screen,
    };
    let screen = screen
        .with(person::identities(desk, id).await?)
        .with(roles)
        .with(person::tokens(desk, id).await?);
    Ok(screen
        .with(sessions)
        .with(person::consents(desk, id).await?))
}

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    if desk.action() == "end" {
        return sessions::end(desk, input).await;
    }
    let (narthex, id) = (desk.narthex(), desk.caller.actor().user_id()?);
    Ok(match desk.action() {
        "profile" => {
            narthex
                .users()
                .update(&desk.permit_on(id).await?, person::read_profile(input)?)
                .await?;
            Done::Here(Said::Saved)
        }
        "verify" => narthex
            .account_links()
            .send_verification(&desk.permit().await?)
            .await
            .map(|()| Done::Here(Said::Mailed))?,
        "password" => {
            let change = PasswordChange {
                current_password: input.required_secret("current_password"),
                new_password: input.required_secret("new_password"),
            };
            narthex
                .passwords()
                .change(&desk.permit().await?, change)
                .await?;
            Done::Here(Said::PasswordChanged)
        }
        "totp" => {
            let proof = TotpVerification {
                enrollment_secret: input.required_secret("secret"),
                code: input.required_secret("code"),
                current_code: None,
            };
            narthex
                .totp()
                .verify(&desk.permit_on(id).await?, proof)
                .await?;
            recovery_codes(desk).await?
        }
        "recovery-codes" => recovery_codes(desk).await?,
        "add-passkey" => {
            let had_second_factor = narthex
                .users()
                .get(&desk.permit_on(id).await?)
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
                .add(&desk.permit().await?, new)
                .await?
                .second_factor
                && !had_second_factor
            {
                true => recovery_codes(desk).await?,
                false => Done::Here(Said::Saved),
            }
        }
        _ => person::act(desk, input, id).await?,
    })
}

/// Where the link in a verification mail leads.
pub(super) async fn verification(desk: &Desk) -> Result<Screen> {
    let user = desk
        .narthex()
        .users()
        .get(&desk.permit_on(desk.caller.actor().user_id()?).await?)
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

pub(super) async fn verify(desk: &Desk, _: &Input) -> Result<Done> {
    let proof = EmailProof {
        token: desk.query.required_secret("token"),
    };
    desk.narthex()
        .account_links()
        .verify_email(&desk.permit().await?, &proof)
        .await?;
    Ok(Done::At("/account".to_owned(), Said::Verified))
}

async fn apps(desk: &Desk) -> Result<Panel> {
    let apps = desk.narthex().apps().readable_by(&desk.permit().await?);
    let rows = apps.iter().map(|app| {
        Row::new([
            Cell::link(app.name(), format!("{}/", app.url())),
            Cell::text(app.url()),
        ])
    });
    let panel = Panel::table(
        "Apps",
        &["App", "Address"],
        "None is open to you yet. An admin adds apps, and grants roles for them.",
        rows,
    );
    Ok(panel.offer(
        apps.is_empty() && desk.may::<Global<AppsWrite>>(),
        Action::link("Add an app", "/console/apps?do=create"),
    ))
}

async fn roles(desk: &Desk) -> Result<Panel> {
    let grants = desk
        .narthex()
        .checks()
        .whoami(&desk.permit().await?)?
        .grants;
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

fn profile(desk: &Desk, user: &User) -> Panel {
    let address = user
        .email
        .as_ref()
        .map(|email| format!("We will mail a link to {email}."))
        .unwrap_or_default();
    let verify = Action::form("verify", "Verify", "Verify your email address", [None])
        .text(address)
        .submit("Send the link");
    let unverified =
        user.email.is_some() && !user.email_verified && desk.narthex().mailer().is_configured();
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

async fn sign_in(desk: &Desk, user: &User) -> Result<Panel> {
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
        Some(person::totp(desk, user).offer(!user.totp_enrolled, enroll_totp(desk, user).await?)),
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

async fn enroll_totp(desk: &Desk, user: &User) -> Result<Action> {
    let action = Action::form("totp", "Set up", "Set up an authenticator app", [None])
        .submit("Turn on")
        .after_recent_sign_in(true);
    if desk.action() != "totp" {
        return Ok(action);
    }
    // After a mistyped code, the app has the first secret already.
    let (url, secret) = match desk.posted.secret("url").zip(desk.posted.secret("secret")) {
        Some(earlier) => earlier,
        None => {
            let enrollment = desk
                .narthex()
                .totp()
                .enroll(&desk.permit_on(user.id).await?)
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

async fn passkeys(desk: &Desk, user: &User) -> Result<Option<Panel>> {
    let fields = [
        Field::line("name", "Name")
            .required()
            .hint("Such as the device or the password manager that keeps it."),
        // Without a password, that is all that it can be.
        if user.has_password {
            person::second_factor_field(false)
        } else {
            Field::hidden("second_factor", "on")
        },
    ];
    let mut add = Action::form("add-passkey", "Add a passkey", "Add a passkey", fields)
        .submit("Create passkey");
    let offered = desk.narthex().passkeys().are_offered();
    if offered && desk.action() == add.name {
        add = add.asking(Field::new(
            "",
            "",
            Control::Passkey(
                desk.narthex()
                    .passkeys()
                    .enroll(&desk.permit().await?)
                    .await?,
            ),
        ));
    }
    let panel = person::passkeys(desk, user.id)
        .await?
        .offer(offered, add.after_recent_sign_in(true));
    Ok(Some(panel).filter(|panel| offered || !panel.is_empty()))
}

async fn recovery_codes(desk: &Desk) -> Result<Done> {
    // The session may just have gained its second factor.
    let caller = desk.caller_now().await?;
    let id = caller.actor().user_id()?;
    let codes = desk
        .narthex()
        .totp()
        .make_recovery_codes(&desk.narthex().permit(caller, id).await?)
        .await?
        .codes;
    let codes: Secret = lines(codes.iter().map(Secret::expose)).into();
    let lead =
        "Each signs in once, in place of your second factor. Keep them somewhere else than it.";
    Ok(Done::Showing(Screen::revealing(
        "Your recovery codes",
        lead,
        [("Recovery codes", &codes)],
    )))
}
