//! Invites.

use narthex_client::{Invite, NewInvite, RegistrationMode, SettingsPatch};
use narthex_core::{
    Result,
    need::{Global, SettingsWrite, UsersWrite},
};

use super::{
    desk::{Desk, Done, Said},
    grants,
    input::Input,
    view::{Action, Cell, Field, Offers, Panel, Row, Screen, Tone},
};

const CLOSED: &str = "Registration is closed, so no invite works until it is set to take invites.";

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let (page, may_write) = (
        desk.narthex()
            .invites()
            .list(&desk.permit().await?, &desk.page())
            .await?,
        desk.may::<Global<UsersWrite>>(),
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
            desk.time(invite.expires_at),
        ])
        .offer(may_write, withdraw)
    };
    let closed = is_closed(desk).await?;
    let open = Field::tick("open", "Set registration to take invites", true)
        .hint("It is closed now, and the link would not work.");
    let create = Action::form(
        "create",
        "New invite",
        "Invite someone",
        grants::fields(desk, false).await?,
    )
    .text("You get a link with which one person makes an account.")
    .asking(Field::lifetime(7, false))
    .asking((closed && desk.may::<Global<SettingsWrite>>()).then_some(open));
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

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let narthex = desk.narthex();
    if desk.action() == "delete" {
        return narthex
            .invites()
            .delete(&desk.permit().await?, desk.target()?)
            .await
            .map(|()| Done::Here(Said::Removed));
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
            .update(&desk.permit().await?, patch)
            .await?;
    }
    let issued = narthex.invites().create(&desk.permit().await?, new).await?;
    let screen = Screen::revealing(
        "The invite",
        "Whoever opens this link first gets the account.",
        [("Invite link", &issued.url)],
    );
    Ok(Done::Showing(screen.notice(
        is_closed(desk).await?,
        Tone::Bad,
        CLOSED,
    )))
}

async fn is_closed(desk: &Desk) -> Result<bool> {
    Ok(desk.narthex().settings().registration_mode().await? == RegistrationMode::Closed)
}
