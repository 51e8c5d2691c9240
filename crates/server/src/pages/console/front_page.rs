//! The apps and the clients that a person may open.

use narthex_core::Result;

use super::{
    request::ConsoleRequest,
    view::{Action, Body, HasActions, Panel, Screen},
};

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let links = req.narthex().app_links(&req.permit().await?).await?;
    let may_add = links.is_empty() && req.narthex().apps().may_define(req.caller.actor());
    let panel = match links.is_empty() {
        true => Panel::table(
            "",
            &[],
            "No app is open to you yet. An admin adds apps, and says who may open each.",
            [],
        ),
        false => Panel::new("", Body::Tiles(links)),
    };
    Ok(Screen::new("Your apps", "")
        .offer(true, Action::link("Account settings", "/account"))
        .offer(
            may_add,
            Action::link("Add an app", "/console/apps?do=create").main(),
        )
        .with(panel))
}
