//! A client that was generated from a release's OpenAPI document still works.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use super::releases;
use crate::harness::*;

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Request,
    Reply,
}

/// A schema without its references, parts and alternatives.
///
/// Patterns and bounds are left out, since a document may come to state those that always held.
#[derive(Default)]
struct Shape<'a> {
    types: BTreeSet<&'a str>,
    words: BTreeSet<&'a str>,
    required: BTreeSet<&'a str>,
    /// Its fields. `[]` stands for the items of a list, and `{}` for the values of a map.
    inner: BTreeMap<&'a str, &'a Value>,
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn entries(value: &Value) -> impl Iterator<Item = (&str, &Value)> {
    let entries = value.as_object().into_iter().flatten();
    entries.map(|(key, value)| (key.as_str(), value))
}

impl<'a> Shape<'a> {
    fn of(schema: &'a Value, document: &'a Value) -> Self {
        if let Some(reference) = schema["$ref"].as_str() {
            return Self::of(document.pointer(&reference[1..]).unwrap(), document);
        }
        let texts = |key| list(&schema[key]).flat_map(Value::as_str);
        let mut shape = Self {
            types: texts("type").chain(schema["type"].as_str()).collect(),
            words: texts("enum").collect(),
            required: texts("required").collect(),
            inner: entries(&schema["properties"]).collect(),
        };
        let unnamed = [("[]", "items"), ("{}", "additionalProperties")];
        let unnamed = unnamed.map(|(name, key)| (name, &schema[key]));
        shape
            .inner
            .extend(unnamed.into_iter().filter(|it| it.1.is_object()));

        let parts = |key| list(&schema[key]).map(|part| Self::of(part, document));
        let alternatives = || parts("oneOf").chain(parts("anyOf"));
        let not_null = alternatives().filter(|it| !it.types.iter().eq(&["null"]));
        let in_each = not_null.map(|it| it.required).reduce(|a, b| &a & &b);
        shape.required.extend(in_each.unwrap_or_default());
        shape
            .required
            .extend(parts("allOf").flat_map(|it| it.required));
        for part in alternatives().chain(parts("allOf")) {
            shape.types.extend(part.types);
            shape.words.extend(part.words);
            shape.inner.extend(part.inner);
        }
        shape
    }
}

struct Comparison<'a> {
    then: &'a Value,
    today: &'a Value,
    breaks: Vec<String>,
}

impl Comparison<'_> {
    fn ensure(&mut self, holds: bool, at: &str, otherwise: &str) -> bool {
        self.breaks
            .extend((!holds).then(|| format!("{at}: {otherwise}")));
        holds
    }

    fn operation(&mut self, at: &str, then: &Value, today: &Value) {
        for key in [
            "operationId",
            "x-required-permission",
            "x-allows-self",
            "security",
        ] {
            self.ensure(then[key] == today[key], at, &format!("{key} has changed"));
        }
        let is_same = |a: &Value, b: &Value| a["name"] == b["name"] && a["in"] == b["in"];
        for old in list(&then["parameters"]) {
            let at = &format!("{at} {}", old["name"]);
            let new = list(&today["parameters"]).find(|new| is_same(old, new));
            self.ensure(new.is_some(), at, "the parameter is gone");
            if let Some(new) = new {
                self.schema(at, &old["schema"], &new["schema"], Direction::Request);
            }
        }
        for new in list(&today["parameters"]).filter(|new| new["required"] == true) {
            let mut old = list(&then["parameters"]).filter(|old| is_same(old, new));
            let was_required = old.any(|old| old["required"] == true);
            let at = &format!("{at} {}", new["name"]);
            self.ensure(was_required, at, "the parameter is newly required");
        }
        let (old, new) = (&then["requestBody"], &today["requestBody"]);
        let is_newly_required = new["required"] == true && old["required"] != true;
        self.ensure(!is_newly_required, at, "the body is newly required");
        self.body(&format!("{at} request"), old, new, Direction::Request);
        for (status, old) in entries(&then["responses"]) {
            let (at, new) = (&format!("{at} {status}"), &today["responses"][status]);
            if self.ensure(new.is_object(), at, "the status is gone") {
                self.body(at, old, new, Direction::Reply);
            }
        }
    }

    fn body(&mut self, at: &str, then: &Value, today: &Value, direction: Direction) {
        for (media_type, old) in entries(&then["content"]) {
            let new = &today["content"][media_type];
            if self.ensure(new.is_object(), at, "the media type is gone") {
                // The first document allowed `null` as a whole body, which no server ever took.
                let is_wrong =
                    direction == Direction::Request && old["schema"]["oneOf"][1]["type"] == "null";
                let old = if is_wrong {
                    &old["schema"]["oneOf"][0]
                } else {
                    &old["schema"]
                };
                self.schema(at, old, &new["schema"], direction);
            }
        }
    }

    fn schema(&mut self, at: &str, then: &Value, today: &Value, direction: Direction) {
        let (old, new) = (Shape::of(then, self.then), Shape::of(today, self.today));
        let has_each_word = new.words.is_empty() || old.words.is_subset(&new.words);
        self.ensure(has_each_word, at, "a word is gone");
        if direction == Direction::Request {
            self.ensure(old.types.is_subset(&new.types), at, "it takes fewer types");
            let asks_no_more = new.required.is_subset(&old.required);
            self.ensure(asks_no_more, at, "a field is newly required");
        } else {
            self.ensure(new.types.is_subset(&old.types), at, "it has another type");
            let gives_no_less = old.required.is_subset(&new.required);
            self.ensure(gives_no_less, at, "a field may be missing");
        }
        for (name, old) in old.inner {
            let (at, new) = (&format!("{at}/{name}"), new.inner.get(name));
            self.ensure(new.is_some(), at, "the field is gone");
            if let Some(new) = new {
                self.schema(at, old, new, direction);
            }
        }
    }
}

/// What a client that was written for `then` would stumble over `today`.
fn breaks(then: &Value, today: &Value) -> Vec<String> {
    let breaks = Vec::new();
    let mut comparison = Comparison {
        then,
        today,
        breaks,
    };
    for (path, item) in entries(&then["paths"]) {
        for (method, old) in entries(item) {
            let (at, new) = (&format!("{method} {path}"), &today["paths"][path][method]);
            if comparison.ensure(new.is_object(), at, "the operation is gone") {
                comparison.operation(at, old, new);
            }
        }
    }
    comparison.breaks
}

fn document_of(release: &Path) -> Value {
    serde_json::from_slice(&fs::read(release.join("openapi.json")).unwrap()).unwrap()
}

#[tokio::test]
async fn todays_document_is_compatible_with_each_released_one() {
    let node = Setup::new(Database::sqlite()).start_bare().await;
    let today = node.get("/openapi.json").await.ok();
    for release in releases() {
        assert_eq!(breaks(&document_of(&release), &today), [""; 0]);
    }
}

#[test]
fn each_kind_of_break_is_found_and_an_addition_is_none() {
    let then = document_of(&releases()[0]);
    let found = |place: &str, key: &str, value: Value| {
        let mut today = then.clone();
        let pointer = match place.strip_prefix("users") {
            Some(rest) => format!("/paths/~1api~1v1~1users{rest}"),
            None => format!("/components/schemas/{place}"),
        };
        let object = today.pointer_mut(&pointer).unwrap();
        *object = merged(object.take(), json!({ key: value }));
        breaks(&then, &today).join("\n")
    };
    let (gone, text) = (|| Value::Null, || json!({ "type": "string" }));
    let nullable = json!({ "type": ["boolean", "null"] });
    for (place, key, value, cause) in [
        ("users", "post", gone(), "the operation is gone"),
        (
            "users/get",
            "x-required-permission",
            json!("self"),
            "permission has changed",
        ),
        (
            "users~1{id}/get",
            "x-allows-self",
            gone(),
            "self has changed",
        ),
        ("users/get", "parameters", gone(), "the parameter is gone"),
        (
            "users/get/parameters/0",
            "required",
            json!(true),
            "parameter is newly required",
        ),
        (
            "users/get",
            "requestBody",
            json!({ "required": true }),
            "body is newly required",
        ),
        ("users/post/responses", "201", gone(), "the status is gone"),
        (
            "users/post/requestBody",
            "content",
            gone(),
            "the media type is gone",
        ),
        (
            "NewUser/properties",
            "email",
            gone(),
            "request/email: the field is gone",
        ),
        (
            "NewUser",
            "required",
            json!(["username", "email"]),
            "field is newly required",
        ),
        (
            "NewUser/properties",
            "email",
            text(),
            "it takes fewer types",
        ),
        (
            "Grant/properties",
            "group",
            gone(),
            "201/grants/[]/group: the field is gone",
        ),
        ("User", "required", json!(["id"]), "a field may be missing"),
        ("User/properties", "active", nullable, "it has another type"),
        (
            "UserKind",
            "enum",
            json!(["person", "service"]),
            "a word is gone",
        ),
    ] {
        let found = found(place, key, value);
        assert!(found.contains(cause), "{place} {key}: {found}");
    }
    let more_words = json!(["person", "service", "provider", "robot"]);
    assert_eq!(found("UserKind", "enum", more_words), "");
    assert_eq!(found("NewUser/properties", "nickname", text()), "");
    assert_eq!(found("User/properties", "nickname", text()), "");
}
