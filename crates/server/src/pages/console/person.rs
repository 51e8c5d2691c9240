//! What a person's account page and their page in the console have in common.

use narthex_client::{NewApiToken, PasskeyPatch, TotpRemoval, User, UserId, UserPatch};
use narthex_core::{
    Result,
    need::{ChangeUser, MakeToken, OnUser, UsersWrite},
};

use super::{
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice},
    view::{Action, Cell, Fact, Field, HasActions, Panel, Row, Screen, Tone, spaced},
};

pub(super) fn full_name(user: &User) -> Option<String> {
    let names = [&user.given_name, &user.family_name].into_iter().flatten();
    Some(spaced(names)).filter(|name| !name.is_empty())
}

pub(super) fn email(user: &User) -> Cell {
    Cell::maybe(user.email.as_ref())
        .detail((user.email.is_some() && !user.email_verified).then_some("not verified"))
}

pub(super) fn profile_fields(user: Option<&User>) -> [Field; 3] {
    [
        Field::typed("email", "Email", "email").value(user.and_then(|user| user.email.as_ref())),
        Field::line("given_name", "Given name")
            .value(user.and_then(|user| user.given_name.as_ref())),
        Field::line("family_name", "Family name")
            .value(user.and_then(|user| user.family_name.as_ref())),
    ]
}

pub(super) fn read_profile(input: &Input) -> Result<UserPatch> {
    Ok(UserPatch {
        email: Some(input.optional("email")?),
        given_name: Some(input.optional("given_name")?),
        family_name: Some(input.optional("family_name")?),
        ..UserPatch::default()
    })
}

pub(super) fn totp(req: &ConsoleRequest, user: &User) -> Fact {
    let code = Field::code("code", "Current code").hint("From the app, or a recovery code.");
    let remove = Action::confirm(
        "remove-totp",
        "Remove",
        "Remove the authenticator app?",
        "Its codes and the recovery codes stop working.",
    );
    let state = if user.totp_enrolled {
        Cell::badge(Tone::Good, "On")
    } else {
        Cell::text("Not set up")
    };
    let remove = remove.asking(req.is(user.id).then_some(code));
    Fact::new("Authenticator app", state).offer(
        user.totp_enrolled && req.may_on::<ChangeUser>(&user.id),
        remove,
    )
}

pub(super) async fn passkeys(req: &ConsoleRequest, user: UserId) -> Result<Panel> {
    let passkeys = req
        .narthex()
        .passkeys()
        .list(&req.permit_on(user).await?, &req.whole())
        .await?
        .items;
    let (own, may_change) = (req.is(user), req.may_on::<ChangeUser>(&user));
    let rows = passkeys.iter().map(|passkey| {
        let (id, name) = (passkey.id, &passkey.name);
        let fields = [
            Field::line("name", "Name").required().value(Some(name)),
            second_factor_field(passkey.second_factor),
        ];
        let edit = Action::form("edit-passkey", "Edit", format!("Edit {name}"), fields);
        let remove = Action::confirm(
            "remove-passkey",
            "Remove",
            format!("Remove the passkey {name}?"),
            "It stops signing in here.",
        );
        let name = Cell::strong(name).detail(Some(if passkey.synced {
            "synced"
        } else {
            "on one device"
        }));
        Row::new([
            name,
            Cell::yes_or_no(passkey.second_factor),
            req.time(passkey.last_used_at),
        ])
        .offer(own, edit.on(id).after_recent_sign_in(own))
        .offer(may_change, remove.on(id).after_recent_sign_in(own))
    });
    let empty =
        "None yet. A passkey signs in with a fingerprint, a face or a PIN, and cannot be phished.";
    Ok(Panel::table(
        "Passkeys",
        &["Name", "Second factor", "Last used"],
        empty,
        rows,
    ))
}

pub(super) fn second_factor_field(checked: bool) -> Field {
    Field::checkbox(
        "second_factor",
        "Also ask for it after my password",
        checked,
    )
    .hint("A stolen password is then not enough.")
}

pub(super) async fn identities(req: &ConsoleRequest, user: UserId) -> Result<Option<Panel>> {
    let identities = req
        .narthex()
        .realms()
        .list_identities(&req.permit_on(user).await?, &req.whole())
        .await?
        .items;
    let rows = identities.iter().map(|identity| {
        let realm = &identity.realm;
        let consequence =
            "It stops signing in to this account, and the access that came from there ends.";
        let unlink =
            Action::confirm("unlink", "Unlink", format!("Unlink {realm}?"), consequence).on(realm);
        let state = match (identity.gone_at, identity.provisioned) {
            (Some(_), _) => Cell::badge(Tone::Bad, "Gone there"),
            (None, true) => Cell::text("Made this account"),
            (None, false) => Cell::text("Linked"),
        };
        Row::new([Cell::strong(realm), Cell::code(&identity.subject), state]).offer(
            !identity.provisioned && req.may_on::<ChangeUser>(&user),
            unlink.after_recent_sign_in(req.is(user)),
        )
    });
    Ok(Some(Panel::table(
        "Linked identities",
        &["Realm", "Known there as", "State"],
        "",
        rows,
    ))
    .filter(|panel| !panel.is_empty()))
}

pub(super) async fn tokens(req: &ConsoleRequest, user: UserId) -> Result<Panel> {
    let tokens = req
        .narthex()
        .api_tokens()
        .list(&req.permit_on(user).await?, &req.whole())
        .await?
        .items;
    let rows = tokens.iter().map(|token| {
        let consequence = "It stops at once, with every token and session that was made from it.";
        let revoke = Action::confirm(
            "revoke-token",
            "Revoke",
            format!("Revoke the token {}?", token.name),
            consequence,
        );
        Row::new([
            Cell::strong(&token.name),
            Cell::chips(token.scopes.iter()),
            req.time(token.last_used_at),
            req.time(token.expires_at),
        ])
        .offer(req.may_on::<OnUser<UsersWrite>>(&user), revoke.on(token.id))
    });
    let scopes = Field::line("scopes", "Scopes")
        .required()
        .value(Some("all:write"));
    let fields = [
        Field::line("name", "Name")
            .required()
            .hint("What it is for."),
        scopes.hint(
            "Narrow it to what it needs, such as wiki:read or all:read. Part several with spaces.",
        ),
        Field::lifetime(90, true),
    ];
    let empty = "None yet. A script sends one as its bearer, and can do no more than its owner.";
    Ok(Panel::table(
        "API tokens",
        &["Name", "Scopes", "Last used", "Expires"],
        empty,
        rows,
    )
    .offer(
        req.may_on::<MakeToken>(&user),
        Action::form("create-token", "New token", "New API token", fields).submit("Create token"),
    ))
}

pub(super) async fn consents(req: &ConsoleRequest, user: UserId) -> Result<Option<Panel>> {
    let consents = req
        .narthex()
        .oauth()
        .list_consents(&req.permit_on(user).await?, &req.whole())
        .await?
        .items;
    let rows = consents.iter().map(|consent| {
        let question = format!("Withdraw the access of {}?", consent.client_name);
        let withdraw = Action::confirm(
            "withdraw-consent",
            "Withdraw",
            question,
            "Its tokens stop, and it has to ask again.",
        );
        Row::new([
            Cell::strong(&consent.client_name).detail(consent.host.as_ref()),
            Cell::chips(&consent.scopes),
            req.time(consent.created_at),
        ])
        .offer(req.may_on::<ChangeUser>(&user), withdraw.on(consent.id))
    });
    Ok(Some(Panel::table(
        "Allowed programs",
        &["Program", "Scopes", "Allowed"],
        "",
        rows,
    ))
    .filter(|panel| !panel.is_empty()))
}

pub(super) async fn act(
    req: &ConsoleRequest,
    input: &Input,
    user: UserId,
) -> Result<ActionOutcome> {
    let narthex = req.narthex();
    match req.action() {
        "create-token" => {
            let new = NewApiToken {
                name: input.parse("name")?,
                scopes: input.parse("scopes")?,
                expires_in: Some(input.lifetime("expires_in")?),
            };
            let issued = narthex
                .api_tokens()
                .create(&req.permit_on(user).await?, new)
                .await?;
            let lead = "Send it as Authorization: Bearer.";
            return Ok(ActionOutcome::Showing(Screen::revealing(
                "The new API token",
                lead,
                [(&issued.token.name, &issued.secret)],
            )));
        }
        "edit-passkey" => {
            let patch = PasskeyPatch {
                name: Some(input.parse("name")?),
                second_factor: Some(input.flag("second_factor")),
            };
            narthex
                .passkeys()
                .update(&req.permit_on(user).await?, req.target()?, patch)
                .await?;
            return Ok(ActionOutcome::Here(Notice::Saved));
        }
        "revoke-token" => {
            narthex
                .api_tokens()
                .revoke(&req.permit_on(user).await?, req.target()?)
                .await?
        }
        "remove-passkey" => {
            narthex
                .passkeys()
                .remove(&req.permit_on(user).await?, req.target()?)
                .await?
        }
        "remove-totp" => {
            narthex
                .totp()
                .remove(
                    &req.permit_on(user).await?,
                    TotpRemoval {
                        code: input.secret("code"),
                    },
                )
                .await?
        }
        "unlink" => {
            narthex
                .realms()
                .unlink_identity(&req.permit_on(user).await?, &req.target()?)
                .await?
        }
        "withdraw-consent" => {
            narthex
                .oauth()
                .withdraw_consent(&req.permit_on(user).await?, req.target()?)
                .await?
        }
        _ => return req.unknown_action(),
    }
    Ok(ActionOutcome::Here(Notice::Removed))
}
