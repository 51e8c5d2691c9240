//! A list in JSON: an array of users, an object with that array as `users`, or a user on each line.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, bail};
use serde_json::{Deserializer, Map, Value, value::RawValue};

use super::{Record, UserList, columns::Column};

pub(super) fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('['), Some('{' | ']')) | (Some('{'), Some('"' | '}'))
    )
}

pub(super) fn records(text: &str, list: &mut UserList) -> Result<Vec<Record>> {
    let (mut records, mut unknown, mut line, mut counted) = (Vec::new(), BTreeSet::new(), 1, 0);
    for user in users(text)? {
        let start = user.get().as_ptr().addr() - text.as_ptr().addr();
        (line, counted) = (
            line + text[counted..start].matches('\n').count() as u64,
            start,
        );
        let fields = serde_json::from_str(user.get())
            .map_err(|_| "expected an object with a username".to_owned());
        match fields.and_then(|fields| cells(fields, &mut unknown)) {
            Ok(cells) => records.push(Record { line, cells }),
            Err(detail) => list.refuse(line, detail),
        }
    }
    list.leave_out(unknown);
    Ok(records)
}

fn users(text: &str) -> Result<Vec<&RawValue>> {
    let values: Vec<&RawValue> = Deserializer::from_str(text)
        .into_iter()
        .collect::<Result<_, _>>()?;
    let [only] = values[..] else {
        return Ok(values);
    };
    if only.get().starts_with('[') {
        return Ok(serde_json::from_str(only.get())?);
    }
    let sections: BTreeMap<String, &RawValue> = serde_json::from_str(only.get())?;
    match sections
        .iter()
        .find(|(name, _)| name.trim().eq_ignore_ascii_case("users"))
    {
        Some(_) if sections.contains_key("grants") => {
            bail!("it has grants too; `narthex import` reads what `narthex export` wrote")
        }
        Some((_, users)) => Ok(serde_json::from_str(users.get())?),
        None => Ok(values),
    }
}

fn cells(
    fields: Map<String, Value>,
    unknown: &mut BTreeSet<String>,
) -> Result<Vec<(Column, String)>, String> {
    let mut cells = Vec::new();
    for (name, value) in fields {
        let Some(column) = Column::named(&name) else {
            unknown.insert(name);
            continue;
        };
        match value {
            Value::Null => {}
            _ if !column.is_list() && cells.iter().any(|(other, _)| *other == column) => {
                return Err(format!("two fields stand for {}", column.name()));
            }
            Value::String(text) => cells.extend(column.values(&text)),
            Value::Bool(_) | Value::Number(_) => cells.push((column, value.to_string())),
            Value::Array(items) if column.is_list() && items.iter().all(Value::is_string) => {
                cells.extend(
                    items
                        .iter()
                        .filter_map(Value::as_str)
                        .map(|item| (column, item.trim().to_owned())),
                );
            }
            _ => {
                return Err(format!(
                    "{name}: expected {}",
                    if column.is_list() {
                        "a list of names"
                    } else {
                        "one value"
                    }
                ));
            }
        }
    }
    Ok(cells)
}
