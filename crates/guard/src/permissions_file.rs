//! Reads a permissions file, which is YAML.

use std::{fmt, path::Path, str::FromStr};

use narthex_policy::{Invalid, NamePattern, PermissionsFile, RoleRules};
use serde::{
    Deserialize, Deserializer,
    de::{IgnoredAny, MapAccess, SeqAccess, Visitor},
};
use serde_saphyr::Spanned;

use crate::{StartError, text_file::read_text};

/// Reads the file of an app whose own path is `prefix`.
pub fn read_permissions_file(
    path: &Path,
    prefix: &[String],
) -> Result<PermissionsFile, StartError> {
    parse_permissions_file(&path.display().to_string(), &read_text(path)?, prefix)
}

/// The same for a file's text. `name` says in an error where it came from.
pub fn parse_permissions_file(
    name: &str,
    text: &str,
    prefix: &[String],
) -> Result<PermissionsFile, StartError> {
    parse(text, prefix)
        .map_err(|LineError { line, cause }| StartError::at(format!("{name}:{line}"), cause))
}

#[derive(Debug)]
struct LineError {
    line: u64,
    cause: String,
}

type Text = Spanned<String>;

fn parse(yaml: &str, prefix: &[String]) -> Result<PermissionsFile, LineError> {
    let roles: Option<std::collections::BTreeMap<String, Option<Role>>> =
        serde_saphyr::from_str(yaml).map_err(|error| LineError {
            line: error.location().map_or(1, |location| location.line()),
            cause: error
                .without_snippet()
                .render_with_formatter(&serde_saphyr::UserMessageFormatter),
        })?;
    let roles = roles
        .filter(|roles| !roles.is_empty())
        .ok_or_else(|| LineError {
            line: 1,
            cause: "it names no role, and so would refuse everyone".to_owned(),
        })?;
    let mut file = PermissionsFile::default();
    for (name, role) in roles {
        file.insert(name, role.unwrap_or_default().into_rules(prefix)?);
    }
    Ok(file)
}

fn at(text: &Text) -> impl FnOnce(Invalid) -> LineError {
    |invalid| LineError {
        line: text.defined.line(),
        cause: invalid.to_string(),
    }
}

fn parse_all<T: FromStr<Err = Invalid>>(texts: &[Text]) -> Result<Vec<T>, LineError> {
    texts
        .iter()
        .map(|text| text.value.parse().map_err(at(text)))
        .collect()
}

#[derive(Default)]
struct Role {
    rpc: Rpc,
    websocket: WebSocket,
    paths: Vec<(Text, Vec<Text>)>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Rpc {
    discover: bool,
    invoke: Option<Names>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WebSocket {
    subscribe: Option<Names>,
    publish: Option<Names>,
}

/// A list of names, or a map from names to whether they are granted.
struct Names(Vec<Text>);

impl Role {
    fn into_rules(self, prefix: &[String]) -> Result<RoleRules, LineError> {
        let patterns = |names: Option<Names>| -> Result<Vec<NamePattern>, LineError> {
            parse_all(&names.map(|names| names.0).unwrap_or_default())
        };
        let mut rules = RoleRules::default();
        rules.discover = self.rpc.discover;
        rules.invoke = patterns(self.rpc.invoke)?;
        rules.subscribe = patterns(self.websocket.subscribe)?;
        rules.publish = patterns(self.websocket.publish)?;
        for (pattern, rights) in &self.paths {
            rules
                .add_path(&pattern.value, parse_all(rights)?, prefix)
                .map_err(at(pattern))?;
        }
        Ok(rules)
    }
}

impl<'de> Deserialize<'de> for Role {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'de> Visitor<'de> for Role {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a role: a map of `description`, `rpc`, `websocket` and path patterns")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(key) = map.next_key::<Text>()? {
            match key.value.as_str() {
                "description" => drop(map.next_value::<IgnoredAny>()?),
                "rpc" => self.rpc = map.next_value::<Option<_>>()?.unwrap_or_default(),
                "websocket" => self.websocket = map.next_value::<Option<_>>()?.unwrap_or_default(),
                _ => {
                    let rights = map.next_value::<Option<Rights>>()?;
                    self.paths.push((key, rights.unwrap_or_default().0));
                }
            }
        }
        Ok(self)
    }
}

#[derive(Default)]
struct Rights(Vec<Text>);

impl<'de> Deserialize<'de> for Rights {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'de> Visitor<'de> for Rights {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "a list of rights, such as [READ_ANY], since each key but `description`, `rpc` and \
             `websocket` is a path pattern",
        )
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self, A::Error> {
        items(list).map(Self)
    }
}

impl<'de> Deserialize<'de> for Names {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Names {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of names, or a map from names to true or false")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self, A::Error> {
        items(list).map(Self)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((name, granted)) = map.next_entry::<Text, bool>()? {
            self.0.extend(granted.then_some(name));
        }
        Ok(self)
    }
}

fn items<'de, A: SeqAccess<'de>>(mut list: A) -> Result<Vec<Text>, A::Error> {
    std::iter::from_fn(|| list.next_element().transpose()).collect()
}

#[cfg(test)]
mod tests {
    use narthex_policy::{Ask, Holder};

    use super::*;

    #[test]
    fn names_come_as_a_list_or_a_map_in_which_false_grants_nothing() {
        let yaml = "
            r:
              rpc: { discover: true, invoke: [ping, 'zone.*'] }
              websocket:
                subscribe: { '*': true, secret: false }
                publish: { alerts: false }
            idle:";
        let file = parse(yaml, &[]).unwrap();
        let allows = |role, ask| file.decide(&Holder::new(&[role]), &ask).is_allowed();
        let granted = [
            Ask::RpcDiscover,
            Ask::RpcInvoke("ping"),
            Ask::RpcInvoke("zone.add"),
            Ask::Subscribe("secret"),
        ];
        assert!(
            granted
                .iter()
                .all(|ask| allows("r", *ask) && !allows("idle", *ask))
        );
        let refused = [
            Ask::RpcInvoke("ping2"),
            Ask::RpcInvoke("zone"),
            Ask::Publish("alerts"),
        ];
        assert!(!refused.iter().any(|ask| allows("r", *ask)));
    }

    #[test]
    fn a_mistake_is_told_with_its_line_and_cause() {
        let mistakes = [
            (
                "r:\n  /a:\n    - READ_ALL",
                "`READ_ALL` is not a valid right",
            ),
            ("r:\n  /a: []\n  /zones: [READ_OWN]", "use `_ANY`"),
            ("r:\n  /a: []\n  /zones/{id}: []", "`:name`"),
            ("r:\n  /a: []\n  /b: READ_ANY", "a list of rights"),
            (
                "r:\n  /a: []\n  websockets: { subscribe: [a] }",
                "a list of rights",
            ),
            ("r:\n  /a: []\n  /a: []", "/a"),
            ("r:\n  /a: []\nr: {}", "r"),
            ("r:\n  rpc:\n    invoek: [a]", "invoek"),
            ("r:\n  rpc:\n    discover: perhaps", "bool"),
            ("r:\n  rpc:\n    invoke: ['*.ping']", "`prefix*`"),
            ("r:\n  /a: []\nother: [READ_ANY]", "a role"),
            ("r:\n  /a: []\n\t/b: []", "tab"),
        ];
        for (yaml, cause) in mistakes {
            let mistake = parse(yaml, &[]).unwrap_err();
            assert!(
                mistake.line == 3 && mistake.cause.contains(cause),
                "{yaml}: {mistake:?}"
            );
        }
        assert!(
            parse("# nothing yet\n", &[])
                .unwrap_err()
                .cause
                .contains("no role")
        );
    }
}
