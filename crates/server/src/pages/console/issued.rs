//! What a user has handed out to others.

use narthex_client::IssuedItem;

use super::{
    request::ConsoleRequest,
    view::{Cell, Panel, Row},
};

/// How many a question names. The user's page lists them all.
const NAMED: usize = 5;

pub(super) fn panel(req: &ConsoleRequest, items: &[IssuedItem]) -> Option<Panel> {
    let row = |item: &IssuedItem| {
        let fate = if item.ends_with_maker {
            "It stops working"
        } else {
            "It stays"
        };
        Row::new([
            Cell::text(item),
            Cell::text(fate),
            req.time(item.expires_at),
        ])
    };
    let columns = &["What", "If this user is deleted", "Expires"];
    let panel = Panel::table("Handed out", columns, "", items.iter().map(row));
    Some(panel).filter(|panel| !panel.is_empty())
}

/// What follows from deleting the user who has handed these out.
pub(super) fn before_deleting(items: &[IssuedItem]) -> String {
    let mut text =
        "Their grants, sessions and tokens go with them. It cannot be undone.".to_owned();
    for (ends, lead) in [
        (true, "Of what they handed out, this stops working"),
        (false, "What they made for other users keeps working"),
    ] {
        let theirs = items.iter().filter(|item| item.ends_with_maker == ends);
        let mut named: Vec<_> = theirs.map(ToString::to_string).collect();
        if named.len() > NAMED {
            let more = named.drain(NAMED..).count();
            named.push(format!("and {more} more"));
        }
        if !named.is_empty() {
            text += &format!(" {lead}: {}.", named.join("; "));
        }
    }
    text
}
