//! Replies as text. Nothing that the server sends can steer the terminal.

use std::io::{Write, stdout};

use anyhow::Result;
use comfy_table::{Table, presets::NOTHING};
use narthex_client::Timestamp;
use narthex_policy::Scope;
use serde::Deserialize;
use serde_json::Value;

use crate::terminal::{plain, plain_lines};

pub(super) fn print(text: &str) -> Result<()> {
    Ok(writeln!(stdout(), "{}", text.trim_end())?)
}

pub(super) fn json(value: &Value) -> String {
    plain_lines(&format!("{value:#}"))
}

/// A row for each item. A column may be a path, such as `settings/kind`.
pub(super) fn table(items: &Value, columns: &[&str]) -> String {
    let header = columns
        .iter()
        .map(|column| column.rsplit('/').next().unwrap_or(column).to_uppercase());
    let cell =
        |item: &Value, column: &str| text(item.pointer(&format!("/{column}")).unwrap_or_default());
    let rows = items
        .as_array()
        .into_iter()
        .flatten()
        .map(|item| columns.iter().map(|column| cell(item, column)).collect());
    aligned([header.collect()].into_iter().chain(rows))
}

/// A line for each field.
pub(super) fn object(object: &Value) -> String {
    fn rows(object: &Value) -> Vec<Vec<String>> {
        let row = |(name, value): (&String, &Value)| match value {
            Value::Object(_) if matches!(name.as_str(), "settings" | "client") => rows(value),
            Value::Object(_) if matches!(name.as_str(), "allow" | "two_factor" | "sessions") => {
                let qualified =
                    |row: Vec<String>| [&[format!("{name}.{}", row[0])], &row[1..]].concat();
                rows(value).into_iter().map(qualified).collect()
            }
            value => vec![vec![plain(name), text(value)]],
        };
        object
            .as_object()
            .into_iter()
            .flatten()
            .flat_map(row)
            .collect()
    }
    aligned(rows(object))
}

pub(super) fn text(value: &Value) -> String {
    match value {
        Value::Null => "-".to_owned(),
        Value::Bool(yes) => if *yes { "yes" } else { "no" }.to_owned(),
        Value::String(time) if time.len() == 24 && time.parse::<Timestamp>().is_ok() => {
            format!("{time:.19}Z")
        }
        Value::String(text) => plain(text),
        Value::Array(items) if items.is_empty() => "-".to_owned(),
        Value::Array(items) => items.iter().map(text).collect::<Vec<_>>().join(", "),
        grant if grant.get("role").is_some() && grant.get("scope").is_some() => {
            let through = grant
                .get("group")
                .map(|group| format!(" (through {})", text(group)));
            format!(
                "{} {}{}",
                text(&grant["role"]),
                text(&grant["scope"]),
                through.unwrap_or_default()
            )
        }
        other => {
            plain(&Scope::deserialize(other).map_or(other.to_string(), |scope| scope.to_string()))
        }
    }
}

fn aligned(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = Table::new();
    table.load_style(NOTHING).add_rows(rows);
    table.column_iter_mut().for_each(|column| {
        column.set_padding((0, 2));
    });
    table.trim_fmt()
}
