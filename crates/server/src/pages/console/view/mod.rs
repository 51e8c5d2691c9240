//! What a page of the console is made of. `templates/console` draws it.

mod action;
mod cell;
mod chart;
mod field;

use narthex_client::{AppLink, Page, Secret};

pub(crate) use self::{
    action::Action,
    cell::{Cell, Tone, lines, spaced},
    field::{Control, Field},
};

#[derive(Default)]
pub(crate) struct Screen {
    pub(crate) title: String,
    pub(crate) lead: String,
    pub(crate) badges: Vec<Cell>,
    pub(crate) notices: Vec<(Tone, String)>,
    pub(crate) actions: Vec<Action>,
    pub(crate) panels: Vec<Panel>,
}

#[derive(Default)]
pub(crate) struct Panel {
    pub(crate) title: String,
    pub(crate) note: String,
    pub(crate) actions: Vec<Action>,
    /// A form whose values go into the page's query, and its button.
    pub(crate) filters: Vec<Field>,
    pub(crate) filter_label: &'static str,
    pub(crate) body: Body,
}

#[derive(Default)]
pub(crate) enum Body {
    #[default]
    Nothing,
    Table(Table),
    Facts(Vec<Fact>),
    /// Texts to copy, each with its caption.
    Texts(Vec<(String, String)>),
    Chart(chart::Chart),
    /// Apps to open.
    Tiles(Vec<AppLink>),
}

pub(crate) struct Table {
    pub(crate) columns: &'static [&'static str],
    pub(crate) rows: Vec<Row>,
    /// How to begin, for when there are no rows.
    pub(crate) empty: &'static str,
    pub(crate) next: Option<String>,
}

pub(crate) struct Row {
    pub(crate) cells: Vec<Cell>,
    pub(crate) actions: Vec<Action>,
}

pub(crate) struct Fact {
    pub(crate) label: &'static str,
    pub(crate) value: Cell,
    pub(crate) actions: Vec<Action>,
}

/// A part of a page that has actions.
pub(crate) trait HasActions: Sized {
    fn actions(&mut self) -> &mut Vec<Action>;

    /// Adds the action if the caller may take it.
    fn offer(mut self, allowed: bool, action: Action) -> Self {
        self.actions().extend(allowed.then_some(action));
        self
    }
}

macro_rules! offers {
    ($($part:ty),*) => {$(
        impl HasActions for $part {
            fn actions(&mut self) -> &mut Vec<Action> {
                &mut self.actions
            }
        }
    )*};
}
offers!(Screen, Panel, Row, Fact);

impl Screen {
    pub(crate) fn new(title: impl ToString, lead: impl ToString) -> Self {
        Self {
            title: title.to_string(),
            lead: lead.to_string(),
            ..Self::default()
        }
    }

    /// The one sight of some secrets, each with its caption.
    pub(crate) fn revealing<'a>(
        title: &str,
        lead: &str,
        secrets: impl IntoIterator<Item = (impl ToString, &'a Secret)>,
    ) -> Self {
        let texts = secrets
            .into_iter()
            .map(|(caption, secret)| (caption.to_string(), secret.expose().to_owned()));
        let screen = Self::new(title, lead).notice(
            true,
            Tone::Warn,
            "Copy this now. It is not shown again.",
        );
        screen
            .with(Panel::new("", Body::Texts(texts.collect())))
            .offer(true, Action::back("Done"))
    }

    pub(crate) fn with(mut self, panel: impl Into<Option<Panel>>) -> Self {
        self.panels.extend(panel.into());
        self
    }

    pub(crate) fn badge(mut self, holds: bool, tone: Tone, text: impl ToString) -> Self {
        self.badges.extend(holds.then(|| Cell::badge(tone, text)));
        self
    }

    pub(crate) fn notice(mut self, holds: bool, tone: Tone, text: impl ToString) -> Self {
        self.notices.extend(holds.then(|| (tone, text.to_string())));
        self
    }

    pub(crate) fn warnings(self, warnings: &[String]) -> Self {
        (warnings.iter()).fold(self, |screen, text| screen.notice(true, Tone::Bad, text))
    }

    /// Says why something has no buttons.
    pub(crate) fn declared(self, read_only: bool) -> Self {
        self.notice(
            read_only,
            Tone::Plain,
            "This is built in or declared in the config file, and cannot be changed here.",
        )
    }

    pub(crate) fn find(&self, name: &str, on: &str) -> Option<&Action> {
        let in_panels = self.panels.iter().flat_map(|panel| {
            let below: Vec<_> = match &panel.body {
                Body::Table(table) => table.rows.iter().flat_map(|row| &row.actions).collect(),
                Body::Facts(facts) => facts.iter().flat_map(|fact| &fact.actions).collect(),
                _ => Vec::new(),
            };
            panel.actions.iter().chain(below)
        });
        self.actions
            .iter()
            .chain(in_panels)
            .find(|action| action.is(name, on))
    }
}

impl Panel {
    pub(crate) fn new(title: impl ToString, body: Body) -> Self {
        Self {
            title: title.to_string(),
            body,
            ..Self::default()
        }
    }

    pub(crate) fn facts(
        title: &str,
        facts: impl IntoIterator<Item = impl Into<Option<Fact>>>,
    ) -> Self {
        Self::new(
            title,
            Body::Facts(facts.into_iter().filter_map(Into::into).collect()),
        )
    }

    pub(crate) fn table(
        title: &str,
        columns: &'static [&'static str],
        empty: &'static str,
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        Self::new(
            title,
            Body::Table(Table {
                columns,
                rows: rows.into_iter().collect(),
                empty,
                next: None,
            }),
        )
    }

    /// A table that is searched, and shown a page at a time. A screen has one at most.
    pub(crate) fn paged<T>(
        title: &str,
        columns: &'static [&'static str],
        empty: &'static str,
        page: Page<T>,
        row: impl Fn(&T) -> Row,
    ) -> Self {
        let table = Table {
            columns,
            rows: page.items.iter().map(row).collect(),
            empty,
            next: page.next,
        };
        Self::new(title, Body::Table(table)).filtered("Search", [Field::search()])
    }

    pub(crate) fn filtered(
        self,
        filter_label: &'static str,
        filters: impl IntoIterator<Item = Field>,
    ) -> Self {
        Self {
            filter_label,
            filters: filters.into_iter().collect(),
            ..self
        }
    }

    pub(crate) fn note(self, note: impl ToString) -> Self {
        Self {
            note: note.to_string(),
            ..self
        }
    }

    /// Whether it shows one of several projects even when no filter is given.
    pub(crate) fn needs_choosing(&self) -> bool {
        self.filters
            .iter()
            .any(|field| field.name == "project" && matches!(field.control, Control::Choice(_)))
    }

    pub(crate) fn is_empty(&self) -> bool {
        matches!(&self.body, Body::Table(table) if table.rows.is_empty())
    }
}

impl Table {
    pub(crate) fn has_actions(&self) -> bool {
        self.rows.iter().any(|row| !row.actions.is_empty())
    }
}

impl Row {
    pub(crate) fn new<const N: usize>(cells: [Cell; N]) -> Self {
        Self {
            cells: cells.into(),
            actions: Vec::new(),
        }
    }
}

impl Fact {
    pub(crate) fn shown(&self) -> &Cell {
        &self.value
    }

    pub(crate) fn new(label: &'static str, value: Cell) -> Self {
        Self {
            label,
            value,
            actions: Vec::new(),
        }
    }
}
