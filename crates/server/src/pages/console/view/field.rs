//! One field of a form.

use std::fmt::Write;

use narthex_client::PasskeyChallenge;
use narthex_core::{Error, Result};
use qrcode::{Color, QrCode};

pub(crate) struct Field {
    pub(crate) name: &'static str,
    pub(crate) label: String,
    pub(crate) hint: String,
    /// Ticked boxes have one a line.
    pub(crate) value: String,
    pub(crate) required: bool,
    pub(crate) control: Control,
}

pub(crate) enum Control {
    /// With its `type` and its `autocomplete`.
    Line(&'static str, &'static str),
    /// A line, with values to pick from.
    Suggesting(Vec<String>),
    Lines,
    /// These two have each value with its label.
    Choice(Vec<(String, String)>),
    Boxes(Vec<(String, String)>),
    Checkbox,
    Hidden,
    /// Tells a password manager whose password it is.
    Account,
    /// Its side, and the SVG path of its dark modules.
    Qr(usize, String),
    Passkey(PasskeyChallenge),
}

impl Field {
    pub(crate) fn new(name: &'static str, label: &str, control: Control) -> Self {
        Self {
            name,
            label: label.to_owned(),
            hint: String::new(),
            value: String::new(),
            required: false,
            control,
        }
    }

    pub(crate) fn line(name: &'static str, label: &str) -> Self {
        Self::new(name, label, Control::Line("text", "off"))
    }

    pub(crate) fn typed(name: &'static str, label: &str, kind: &'static str) -> Self {
        Self::new(name, label, Control::Line(kind, "off"))
    }

    pub(crate) fn search() -> Self {
        Self::typed("q", "Search", "search")
    }

    pub(crate) fn new_password(name: &'static str, label: &str) -> Self {
        Self::new(name, label, Control::Line("password", "new-password"))
    }

    pub(crate) fn code(name: &'static str, label: &str) -> Self {
        Self::new(name, label, Control::Line("text", "one-time-code")).required()
    }

    pub(crate) fn lines(name: &'static str, label: &str) -> Self {
        Self::new(name, label, Control::Lines)
    }

    pub(crate) fn checkbox(name: &'static str, label: &str, checked: bool) -> Self {
        Self::new(name, label, Control::Checkbox).value(checked.then_some("on"))
    }

    pub(crate) fn hidden(name: &'static str, value: impl ToString) -> Self {
        Self::new(name, "", Control::Hidden).value(Some(value))
    }

    pub(crate) fn choice(
        name: &'static str,
        label: &str,
        options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    ) -> Self {
        Self::new(name, label, Control::Choice(labelled(options)))
    }

    pub(crate) fn boxes(
        name: &'static str,
        label: &str,
        options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    ) -> Self {
        Self::new(name, label, Control::Boxes(labelled(options)))
    }

    /// A choice of lifetimes in seconds, in which empty is for ever.
    pub(crate) fn lifetime(usual_days: u32, endless: bool) -> Self {
        const DAY: u32 = 24 * 60 * 60;
        let spans = [
            (DAY / 24, "In an hour"),
            (DAY, "In a day"),
            (7 * DAY, "In 7 days"),
            (30 * DAY, "In 30 days"),
            (90 * DAY, "In 90 days"),
            (365 * DAY, "In a year"),
        ];
        let options = spans
            .map(|(seconds, label)| (seconds.to_string(), label))
            .into_iter()
            .chain(endless.then(|| (String::new(), "Never")));
        Self::choice("expires_in", "Expires", options).value(Some(usual_days * DAY))
    }

    /// A hidden field that is also shown as a QR code.
    pub(crate) fn qr(name: &'static str, text: &str) -> Result<Self> {
        const MARGIN: usize = 4;
        let (code, mut path) = (
            QrCode::new(text).map_err(|why| Error::internal(why.to_string()))?,
            String::new(),
        );
        for (i, _) in code
            .to_colors()
            .iter()
            .enumerate()
            .filter(|(_, color)| **color == Color::Dark)
        {
            let _ = write!(
                path,
                "M{} {}h1v1h-1z",
                MARGIN + i % code.width(),
                MARGIN + i / code.width()
            );
        }
        Ok(Self::new(
            name,
            "QR code",
            Control::Qr(code.width() + 2 * MARGIN, path),
        )
        .value(Some(text)))
    }

    pub(crate) fn value(self, value: Option<impl ToString>) -> Self {
        Self {
            value: value.map(|value| value.to_string()).unwrap_or_default(),
            ..self
        }
    }

    pub(crate) fn hint(self, hint: impl ToString) -> Self {
        Self {
            hint: hint.to_string(),
            ..self
        }
    }

    pub(crate) fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }

    pub(crate) fn is_optional(&self) -> bool {
        !self.required
            && matches!(
                self.control,
                Control::Line(..) | Control::Suggesting(_) | Control::Lines
            )
    }
}

fn labelled(
    options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
) -> Vec<(String, String)> {
    options
        .into_iter()
        .map(|(value, label)| (value.to_string(), label.to_string()))
        .collect()
}
