//! The server, as the commands use it: by names, and with its replies printed.

use std::{ops::Deref, time::Duration};

use anyhow::{Result, bail};
use narthex_client::{
    Found,
    api::{Api, Call},
};
use serde_json::Value;

use super::{Options, login, output};
use crate::terminal::{self, plain};

pub(super) struct Server {
    api: Api,
    options: Options,
}

#[derive(clap::Args)]
pub(crate) struct Listing {
    /// Only those whose name holds this text
    pub(super) search: Option<String>,
    /// The most to show [default: all]
    #[arg(long, value_name = "N")]
    pub(super) limit: Option<usize>,
}

impl Listing {
    pub(super) const ALL: Self = Self {
        search: None,
        limit: None,
    };
}

impl Deref for Server {
    type Target = Api;

    fn deref(&self) -> &Api {
        &self.api
    }
}

impl Server {
    pub(super) fn find(options: Options) -> Result<Self> {
        Ok(Self {
            api: login::api()?,
            options,
        })
    }

    /// The id of a user that is given by its name or its id.
    pub(super) async fn user(&self, name: &str) -> Result<String> {
        self.look_up("user", name).await
    }

    pub(super) async fn group(&self, name: &str) -> Result<String> {
        self.look_up("group", name).await
    }

    /// The id of the one item of a list that has `name` as its id or in `field`.
    pub(super) async fn named(&self, list: Call, field: &str, name: &str) -> Result<String> {
        pick(&list.items().await?, field, name)
    }

    /// Prints a list as a table with these fields.
    pub(super) async fn list(&self, call: Call, listing: Listing, columns: &[&str]) -> Result<()> {
        let page = call
            .query(&[("q", listing.search)])
            .first::<Value>(listing.limit.unwrap_or(usize::MAX))
            .await?;
        let items = Value::Array(page.items);
        self.print(&items, |items| output::table(items, columns))?;
        for item in items.as_array().into_iter().flatten() {
            let name = columns.first().map(|column| output::text(&item[column]));
            for warning in item["warnings"].as_array().into_iter().flatten() {
                let name = name.as_deref().unwrap_or_default();
                eprintln!("warning: {name}: {}", output::text(warning));
            }
        }
        if page.next.is_some() {
            eprintln!("There are more; raise --limit to see them.");
        }
        Ok(())
    }

    /// Prints the object that a call gives.
    pub(super) async fn show(&self, call: Call) -> Result<()> {
        self.print(&call.json().await?, output::object)
    }

    /// Prints a new secret by itself, so that a script can take it.
    pub(super) async fn reveal(&self, call: Call, field: &str) -> Result<()> {
        let reply: Value = call.json().await?;
        if reply[field].is_null() {
            return self.print(&reply, output::object);
        }
        eprintln!("Copy this now. It is not shown again.");
        self.print(&reply, |reply| output::text(&reply[field]))
    }

    /// Makes a call that has no reply, and says that it is done.
    pub(super) async fn apply(&self, call: Call, done: &str) -> Result<()> {
        call.send().await?;
        eprintln!("{}", plain(done));
        Ok(())
    }

    /// The same, after asking.
    pub(super) async fn destroy(&self, call: Call, question: &str) -> Result<()> {
        self.confirm(question)?;
        self.apply(call, "Done.").await
    }

    pub(super) fn confirm(&self, question: &str) -> Result<()> {
        if self.options.yes {
            Ok(())
        } else {
            terminal::confirm(question)
        }
    }

    pub(super) fn print(
        &self,
        value: &Value,
        for_people: impl FnOnce(&Value) -> String,
    ) -> Result<()> {
        output::print(&if self.options.json {
            output::json(value)
        } else {
            for_people(value)
        })
    }

    async fn look_up(&self, kind: &str, name: &str) -> Result<String> {
        Ok(self
            .get(&["lookup"])
            .query(&[(kind, name)])
            .json::<Found>()
            .await?
            .id
            .to_string())
    }
}

pub(super) fn pick(items: &[Value], field: &str, name: &str) -> Result<String> {
    let is_it = |item: &&Value| {
        item["id"] == name
            || item[field]
                .as_str()
                .is_some_and(|own| own.to_lowercase() == name.to_lowercase())
    };
    match &items
        .iter()
        .filter(is_it)
        .map(|item| output::text(&item["id"]))
        .collect::<Vec<_>>()[..]
    {
        [] => bail!("nothing has the {field} or the id `{name}`"),
        [id] => Ok(id.clone()),
        ids => bail!(
            "several have the {field} `{name}`; give one of their ids: {}",
            ids.join(", ")
        ),
    }
}

/// An object without what was not given. An empty text clears its field.
pub(super) fn given(mut object: Value) -> Value {
    if let Some(fields) = object.as_object_mut() {
        fields.retain(|_, value| !value.is_null());
        fields
            .values_mut()
            .filter(|value| *value == "")
            .for_each(|value| *value = Value::Null);
    }
    object
}

/// A list that a repeated flag gives. One empty text is the empty list.
pub(super) fn list_given(items: Vec<String>) -> Option<Vec<String>> {
    (!items.is_empty()).then(|| items.into_iter().filter(|item| !item.is_empty()).collect())
}

/// A lifetime such as `30d`, in seconds.
pub(super) fn seconds(text: &str) -> Result<u64, humantime::DurationError> {
    humantime::parse_duration(text)
        .as_ref()
        .map(Duration::as_secs)
        .map_err(Clone::clone)
}
