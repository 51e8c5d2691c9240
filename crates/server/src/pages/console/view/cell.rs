//! One value in a table or a list of facts.

use std::fmt::Display;

use narthex_client::Timestamp;

#[derive(Default)]
pub(crate) struct Cell {
    pub(crate) text: String,
    pub(crate) class: &'static str,
    /// One of Narthex's own pages, or a whole URL.
    pub(crate) href: Option<String>,
    pub(crate) time: Option<Timestamp>,
    pub(crate) chips: Vec<String>,
    /// A second, quieter line.
    pub(crate) detail: String,
}

#[derive(Clone, Copy)]
pub(crate) enum Tone {
    Plain,
    Good,
    Warn,
    Bad,
}

impl Tone {
    pub(crate) fn class(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Good => "good",
            Self::Warn => "warn",
            Self::Bad => "bad",
        }
    }
}

impl Cell {
    pub(crate) fn text(text: impl ToString) -> Self {
        Self {
            text: text.to_string(),
            ..Self::default()
        }
    }

    pub(crate) fn maybe(text: Option<impl ToString>) -> Self {
        text.map(Self::text).unwrap_or_default()
    }

    pub(crate) fn strong(text: impl ToString) -> Self {
        Self {
            class: "strong",
            ..Self::text(text)
        }
    }

    pub(crate) fn code(text: impl ToString) -> Self {
        Self {
            class: "mono",
            ..Self::text(text)
        }
    }

    pub(crate) fn yes_or_no(yes: bool) -> Self {
        Self::text(if yes { "Yes" } else { "No" })
    }

    pub(crate) fn link(text: impl ToString, href: impl Into<Option<String>>) -> Self {
        Self {
            href: href.into(),
            ..Self::strong(text)
        }
    }

    pub(crate) fn badge(tone: Tone, text: impl ToString) -> Self {
        let class = match tone {
            Tone::Plain => "badge plain",
            Tone::Good => "badge good",
            Tone::Warn => "badge warn",
            Tone::Bad => "badge bad",
        };
        Self {
            class,
            ..Self::text(text)
        }
    }

    /// Who made something, and what is wrong with it on that account.
    pub(crate) fn maker(name: Option<&String>, warnings: &[String]) -> Self {
        match warnings.first() {
            Some(warning) => Self::badge(Tone::Warn, name.map_or("Nobody", String::as_str))
                .detail(Some(format!("Warning: {warning}."))),
            None => Self::maybe(name),
        }
    }

    pub(crate) fn chips(items: impl IntoIterator<Item = impl ToString>) -> Self {
        Self {
            chips: items.into_iter().map(|item| item.to_string()).collect(),
            ..Self::default()
        }
    }

    /// How far `time` is from `now`, in words.
    pub(crate) fn time(time: Timestamp, now: Timestamp) -> Self {
        const UNITS: [(u64, &str); 3] = [(24 * 60 * 60, "day"), (60 * 60, "hour"), (60, "minute")];
        let seconds = time.since(now).max(now.since(time)).as_secs();
        let span =
            UNITS
                .iter()
                .find(|(unit, _)| seconds >= *unit)
                .map(|(unit, name)| match (seconds + unit / 2) / unit {
                    1 => format!("1 {name}"),
                    count => format!("{count} {name}s"),
                });
        let text = match span {
            None if time > now => "in a moment".to_owned(),
            None => "just now".to_owned(),
            Some(span) if time > now => format!("in {span}"),
            Some(span) => format!("{span} ago"),
        };
        Self {
            time: Some(time),
            ..Self::text(text)
        }
    }

    /// `2030-01-31 12:00:00`, in UTC.
    pub(crate) fn exact_time(time: Timestamp) -> Self {
        Self {
            time: Some(time),
            ..Self::text(format!("{:.19}", time.to_string()).replace('T', " "))
        }
    }

    pub(crate) fn detail(self, detail: Option<impl ToString>) -> Self {
        Self {
            detail: detail.map(|detail| detail.to_string()).unwrap_or_default(),
            ..self
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty() && self.chips.is_empty() && self.detail.is_empty()
    }
}

pub(crate) fn lines(items: impl IntoIterator<Item = impl Display>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join("\n")
}

pub(crate) fn spaced(items: impl IntoIterator<Item = impl Display>) -> String {
    lines(items).replace('\n', " ")
}
