//! A console page as its template sees it: the links between its states, and the values of its fields.

use askama::Template;

use super::{
    super::render::{Layout, with_query},
    menu::Menu,
    request::ConsoleRequest,
    view::{Action, Body, Control, Field, Screen, lines},
};

#[derive(Template)]
#[template(path = "console/page.html")]
pub(super) struct ConsolePage<'a> {
    pub(super) layout: &'a Layout,
    pub(super) req: &'a ConsoleRequest,
    pub(super) menu: Menu,
    pub(super) screen: &'a Screen,
    /// The action whose form takes the screen's place.
    pub(super) doing: Option<&'a Action>,
    pub(super) notice: Option<&'static str>,
}

/// What the templates ask.
impl ConsolePage<'_> {
    fn url(&self, path: &str) -> String {
        if path.starts_with('/') {
            [&self.layout.base, path].concat()
        } else {
            path.to_owned()
        }
    }

    fn here(&self) -> String {
        self.url(&with_query(&self.req.path, &self.req.kept(&[])))
    }

    fn page_after(&self, after: Option<&str>) -> String {
        self.url(&with_query(
            &self.req.path,
            &[self.req.kept(&["after"]), vec![("after", after)]].concat(),
        ))
    }

    fn url_of(&self, action: &Action) -> String {
        let own = [("do", action.name), ("on", &action.on)]
            .map(|(name, value)| (name, Some(value).filter(|value| !value.is_empty())));
        self.url(&match &action.page {
            Some(page) => with_query(page, &own),
            None => with_query(&self.req.path, &[&self.req.kept(&[])[..], &own].concat()),
        })
    }

    fn is_filtered(&self) -> bool {
        !self.req.kept(&[]).is_empty()
    }

    /// What was typed before, but never a password; or else the field's own value.
    fn value_of(&self, field: &Field) -> String {
        let typed = if self.doing.is_some() {
            &self.req.posted
        } else {
            &self.req.query
        };
        match field.control {
            Control::Line("password", _) | Control::Line(_, "one-time-code") => String::new(),
            Control::Hidden | Control::Account | Control::Qr(..) => field.value.clone(),
            // A box that is not ticked is not sent.
            _ if typed.flag("csrf") || typed.all(field.name).next().is_some() => {
                lines(typed.all(field.name))
            }
            _ => field.value.clone(),
        }
    }

    fn is_picked(&self, field: &Field, option: &str) -> bool {
        self.value_of(field)
            .split('\n')
            .any(|value| value == option)
    }
}
