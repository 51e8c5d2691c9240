//! Invites.

use narthex_client::{Invite, NewInvite, RegistrationMode, SettingsPatch};
use narthex_core::{
    Result,
    need::{Global, SettingsWrite, UsersWrite},
};

use super::{
    grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice},
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen, Tone},
};

const CLOSED: &str = "Registration is closed, so no invite works until it is set to take invites.";

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let (page, may_write) = (
        req.narthex()
            .invites()
            .list(&req.permit().await?, &req.page())
            .await?,
        req.may::<Global<UsersWrite>>(),
    );
    let row = |invite: &Invite| {
        let withdraw = Action::confirm(
            "delete",
            "Withdraw",
            "Withdraw this invite?",
            "Its link stops working.",
        )
        .on(invite.id);
        Row::new([
            Cell::code(invite.id),
            grants::chips(&invite.grants),
            Cell::maker(invite.maker.as_ref(), &invite.warnings),
            req.time(invite.expires_at),
        ])
        .offer(may_write, withdraw)
    };
    let closed = is_closed(req).await?;
    let open = Field::checkbox("open", "Set registration to take invites", true)
        .hint("It is closed now, and the link would not work.");
    let create = Action::form(
        "create",
        "New invite",
        "Invite someone",
        grants::fields(req, false).await?,
    )
    .text("You get a link with which one person makes an account.")
    .asking(Field::lifetime(7, false))
    .asking((closed && req.may::<Global<SettingsWrite>>()).then_some(open));
    let empty = "No invite is waiting. With one, a person chooses their own name and password.";
    Ok(Screen::new("Invites", "Links that each make one account.")
        .notice(closed && !page.items.is_empty(), Tone::Warn, CLOSED)
        .offer(may_write, create.submit("Create invite").main())
        .with(Panel::paged(
            "",
            &["Invite", "Grants", "Made by", "Expires"],
            empty,
            page,
            row,
        )))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let narthex = req.narthex();
    if req.action() == "delete" {
        return narthex
            .invites()
            .delete(&req.permit().await?, req.target()?)
            .await
            .map(|()| ActionOutcome::Here(Notice::Removed));
    }
    let new = NewInvite {
        expires_in: input.lifetime("expires_in")?,
        grants: grants::read_if_given(input)?,
    };
    if input.flag("open") {
        let patch = SettingsPatch {
            registration_mode: Some(RegistrationMode::Invite),
            ..SettingsPatch::default()
        };
        narthex
            .settings()
            .update(&req.permit().await?, patch)
            .await?;
    }
    let issued = narthex.invites().create(&req.permit().await?, new).await?;
    let screen = Screen::revealing(
        "The invite",
        "Whoever opens this link first gets the account.",
        [("Invite link", &issued.url)],
    );
    Ok(ActionOutcome::Showing(screen.notice(
        is_closed(req).await?,
        Tone::Bad,
        CLOSED,
    )))
}

async fn is_closed(req: &ConsoleRequest) -> Result<bool> {
    Ok(req.narthex().settings().registration_mode().await? == RegistrationMode::Closed)
}
