//! Something that can be done: a button, and the form or the question behind it.

use super::Field;

#[derive(Default)]
pub(crate) struct Action {
    /// Its button's text.
    pub(crate) label: String,
    /// The `do` and `on` of its URL.
    pub(crate) name: &'static str,
    pub(crate) on: String,
    /// Another page than the one that offers it. With no name, it is only a link there.
    pub(crate) page: Option<String>,
    /// Its form's heading. With none, the button acts at once.
    pub(crate) title: String,
    pub(crate) text: String,
    pub(crate) fields: Vec<Field>,
    pub(crate) submit: String,
    pub(crate) style: &'static str,
    pub(crate) needs_recent_sign_in: bool,
}

impl Action {
    pub(crate) fn form(
        name: &'static str,
        label: &str,
        title: impl ToString,
        fields: impl IntoIterator<Item = impl Into<Option<Field>>>,
    ) -> Self {
        let fields = fields.into_iter().filter_map(Into::into).collect();
        Self {
            title: title.to_string(),
            fields,
            submit: "Save".to_owned(),
            ..Self::at_once(name, label)
        }
    }

    /// One that cannot be undone, and so asks first.
    pub(crate) fn confirm(
        name: &'static str,
        label: &str,
        question: impl ToString,
        consequence: impl ToString,
    ) -> Self {
        Self {
            title: question.to_string(),
            text: consequence.to_string(),
            submit: label.to_owned(),
            style: "danger",
            ..Self::at_once(name, label)
        }
    }

    pub(crate) fn at_once(name: &'static str, label: &str) -> Self {
        Self {
            name,
            label: label.to_owned(),
            ..Self::default()
        }
    }

    pub(crate) fn link(label: &str, page: impl ToString) -> Self {
        Self::at_once("", label).at(page)
    }

    /// A link to the page that it is on.
    pub(crate) fn back(label: &str) -> Self {
        Self::at_once("", label).main()
    }

    pub(crate) fn at(self, page: impl ToString) -> Self {
        Self {
            page: Some(page.to_string()),
            ..self
        }
    }

    pub(crate) fn on(self, target: impl ToString) -> Self {
        Self {
            on: target.to_string(),
            ..self
        }
    }

    pub(crate) fn text(self, text: impl ToString) -> Self {
        Self {
            text: text.to_string(),
            ..self
        }
    }

    pub(crate) fn submit(self, submit: &str) -> Self {
        Self {
            submit: submit.to_owned(),
            ..self
        }
    }

    pub(crate) fn asking(mut self, field: impl Into<Option<Field>>) -> Self {
        self.fields.extend(field.into());
        self
    }

    /// Makes it the one that stands out on its page.
    pub(crate) fn main(self) -> Self {
        Self {
            style: "main",
            ..self
        }
    }

    pub(crate) fn after_recent_sign_in(self, needs_recent_sign_in: bool) -> Self {
        Self {
            needs_recent_sign_in,
            ..self
        }
    }

    pub(crate) fn is_link(&self) -> bool {
        self.name.is_empty() || !self.title.is_empty()
    }

    pub(super) fn is(&self, name: &str, on: &str) -> bool {
        !self.title.is_empty() && self.name == name && self.on == on
    }
}
