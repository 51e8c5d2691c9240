//! The Rust client reads the words and fields that a later server adds, and a server refuses them.

use std::{
    collections::BTreeSet,
    sync::{Arc, Mutex},
};

use axum::{
    Json, Router,
    routing::{get, post},
};
use narthex_client::*;
use narthex_guard::{Caller, Guard};
use narthex_policy::{Catalogue, Grants, Scope, Target, TokenScopes};
use serde::{Serialize, de::DeserializeOwned};

use crate::{
    harness::{Cli, Database, NOBODY, Node, Setup, Value, free_port, json, merged, serve_app},
    openapi::operations,
};

/// A word of no enum, which is valid as each kind of name.
const WORD: &str = "later";
const FIELD: &str = "later_field";

/// Reads `sent` as the type of this schema, and writes it again.
fn read_and_write(schema: &str, sent: &Value) -> serde_json::Result<Value> {
    fn through<T: Serialize + DeserializeOwned>(sent: &Value) -> serde_json::Result<Value> {
        serde_json::to_value(T::deserialize(sent)?)
    }

    macro_rules! by_name {
        ($($name:ident)*) => {
            match schema {
                $(
                    stringify!($name) => through::<$name>(sent),
                    concat!("Page_", stringify!($name)) => through::<Page<$name>>(sent),
                )*
                // As a request too, it is strict unless it is read as a reply.
                "Roster" => serde_json::to_value(read_reply::<Roster>(sent.to_string().as_bytes())?),
                _ => panic!("{schema} is a new reply; add its type to this list"),
            }
        };
    }
    by_name! {
        AdmittedUser ApiToken App AppLink
        AppVerdict AuditEntry Authority ClaimsPreview Client Consent EnrollmentToken Found Grant
        Group Identity Imported Invite IssuedApiToken IssuedClient IssuedEnrollmentToken
        IssuedInvite IssuedItem Key Keys KnownPermission Member Membership OneTimeToken Passkey
        PasskeyChallenge Preset Problem Project ProjectGrant Realm RealmChoice RealmTest
        RecoveryCodes ResetLink Revoked Role Service Session Settings SignIns SigningKey Snippet
        Tokens TotpEnrollment User Verdict Verdicts Whoami
    }
}

fn name_of(schema: &Value) -> Option<&str> {
    schema["$ref"].as_str()?.rsplit('/').next()
}

fn is(schema: &Value, kind: &str) -> bool {
    let kinds = schema["type"].as_array();
    schema["type"] == kind || kinds.is_some_and(|kinds| kinds.contains(&json!(kind)))
}

/// The alternatives or the parts of a schema, without null.
fn parts(schema: &Value) -> Vec<&Value> {
    let lists = ["oneOf", "anyOf", "allOf"].map(|key| schema[key].as_array());
    let all = lists.into_iter().flatten().flatten();
    all.filter(|part| part["type"] != "null").collect()
}

/// The OpenAPI document's named schemas.
struct Schemas(Value);

impl Schemas {
    /// A value in which each word is [`WORD`], and each object has [`FIELD`] with its schema's name.
    fn later(&self, schema: &Value, name: &str) -> Value {
        match name_of(schema) {
            Some("Email") => return json!("later@example.com"),
            Some("Network") => return json!("192.0.2.0/24"),
            Some(name) => return self.later(&self.0[name], name),
            None => {}
        }
        let mut parts = parts(schema).into_iter().map(|part| self.later(part, name));
        if let Some(first) = parts.next() {
            return match schema.get("allOf") {
                Some(_) => parts.fold(first, merged),
                None => first,
            };
        }
        if let Some(properties) = schema["properties"].as_object() {
            let field = |(key, value): (&String, _)| (key.clone(), self.later(value, name));
            let fields = properties.iter().map(field);
            return fields.chain([(FIELD.to_owned(), json!(name))]).collect();
        }
        match schema["format"].as_str() {
            Some("uuid") => json!(NOBODY),
            Some("date-time") => json!("2030-01-01T00:00:00.000Z"),
            _ if is(schema, "array") => json!([self.later(&schema["items"], name)]),
            _ if is(schema, "object") => {
                json!({ WORD: self.later(&schema["additionalProperties"], name) })
            }
            _ if is(schema, "integer") => json!(403),
            _ if is(schema, "boolean") => json!(true),
            _ => json!(WORD),
        }
    }

    /// For each enum and each object of a request, a body that holds `word` there and nothing else.
    /// The names of the schemas on the way are added to `names`.
    fn misspelt(&self, schema: &Value, word: &str, names: &mut BTreeSet<String>) -> Vec<Value> {
        if let Some(name) = name_of(schema) {
            names.insert(name.to_owned());
            let mut bodies = self.misspelt(&self.0[name], word, names);
            bodies.extend((name == "Scope").then(|| json!({ "kind": word })));
            return bodies;
        }
        let mut bodies = Vec::new();
        bodies.extend(schema.get("enum").map(|_| json!(word)));
        bodies.extend(schema.get("properties").map(|_| json!({ word: 1 })));
        for part in parts(schema) {
            bodies.extend(self.misspelt(part, word, names));
        }
        for (key, property) in schema["properties"].as_object().into_iter().flatten() {
            let inner = self.misspelt(property, word, names);
            bodies.extend(inner.into_iter().map(|value| json!({ key: value })));
        }
        if let Some(items) = schema.get("items") {
            let inner = self.misspelt(items, word, names);
            bodies.extend(inner.into_iter().map(|item| json!([item])));
        }
        bodies
    }
}

/// Adds each place where `written` says something other than `sent`, or has lost a field that a
/// request could carry back.
fn changes(at: &str, sent: &Value, written: &Value, sendable: &BTreeSet<String>) -> Vec<String> {
    let below = |key: &str, sent, written| changes(&format!("{at}/{key}"), sent, written, sendable);
    match written {
        _ if *written == json!({ "kind": "unknown" }) || written == "unknown" => Vec::new(),
        Value::Object(fields) => {
            let is_sendable = |name: &str| sendable.contains(name);
            let is_lost = sent[FIELD].as_str().is_some_and(is_sendable) && written[FIELD].is_null();
            let fields = fields.iter();
            let changed = fields.flat_map(|(key, value)| below(key, &sent[key], value));
            changed
                .chain(is_lost.then(|| format!("{at} lost a field")))
                .collect()
        }
        Value::Array(items) if items.len() == 1 => below("0", &sent[0], &items[0]),
        _ if sent == written => Vec::new(),
        _ => vec![format!("{at} became {written}")],
    }
}

fn bodies_of(message: &Value) -> impl Iterator<Item = &Value> {
    let contents = message["content"].as_object().into_iter().flatten();
    let json = contents.filter(|(media_type, _)| media_type.ends_with("json"));
    json.map(|(_, content)| &content["schema"])
}

#[tokio::test]
async fn each_reply_is_read_with_a_later_word_in_each_enum_and_a_later_field_in_each_object() {
    let node = Setup::new(Database::sqlite()).start_bare().await;
    let document = node.get("/openapi.json").await.ok();
    let schemas = Schemas(document["components"]["schemas"].clone());
    let (mut replies, mut sendable) = (BTreeSet::new(), BTreeSet::new());
    let paths = document["paths"].as_object().unwrap().values();
    for operation in paths.flat_map(|path| path.as_object().unwrap().values()) {
        let responses = operation["responses"].as_object().unwrap().values();
        let bodies = responses.flat_map(bodies_of);
        replies.extend(bodies.map(|body| name_of(body).expect("a named schema")));
        for body in bodies_of(&operation["requestBody"]) {
            schemas.misspelt(body, WORD, &mut sendable);
        }
    }
    assert!(replies.len() > 50 && sendable.contains("AppRoute"));

    let mut changed = Vec::new();
    for name in replies {
        let sent = schemas.later(&schemas.0[name], name);
        match read_and_write(name, &sent) {
            Ok(written) => changed.extend(changes(name, &sent, &written, &sendable)),
            Err(error) => changed.push(format!("{name} cannot be read: {error}")),
        }
    }
    // Neither is ever sent, and neither allows more than the server does.
    assert_eq!(
        changed,
        [
            r#"Page_KnownPermission/items/0/access became "write""#,
            r#"Problem/code became "forbidden""#
        ]
    );
}

#[tokio::test]
async fn each_request_is_refused_with_an_unknown_word_or_field() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let document = node.get("/openapi.json").await.ok();
    let schemas = Schemas(document["components"]["schemas"].clone());
    let mut tried = 0;
    for operation in operations(&node).await {
        let described = &document["paths"][format!("/api/v1{}", operation.path)];
        let request = &described[operation.method.to_lowercase()]["requestBody"];
        let path = operation.path_with(|name| match name {
            "app" => "wiki".to_owned(),
            "slug" => "default".to_owned(),
            _ => NOBODY.to_owned(),
        });
        // `unknown` is what a client sends back for a word that it did not know.
        for (schema, word) in bodies_of(request).flat_map(|it| [(it, WORD), (it, "unknown")]) {
            for body in schemas.misspelt(schema, word, &mut BTreeSet::new()) {
                let reply = root.call(&operation.method, &path, body.clone()).await;
                assert!(
                    reply.status == 400 && reply.text.contains(&format!("`{word}`")),
                    "{} with {body}: {reply:?}",
                    operation.id
                );
                tried += 1;
            }
        }
    }
    assert!(tried > 150, "{tried}");
}

#[tokio::test]
async fn a_stored_word_that_is_unknown_is_a_fault_and_not_a_later_servers() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let ada = root.create("ada", &[]).await;
    let alter = "UPDATE users SET kind = 'later', password_hash = NULL WHERE username = 'ada'";
    node.db().execute(alter).await;
    root.get(&ada.path("")).await.refused(500, "internal");
}

fn scope_in_reply(scope: Value) -> Scope {
    let grant = json!({ "id": NOBODY, "role": "admin", "scope": scope });
    serde_json::from_value::<Grant>(grant).unwrap().scope
}

#[test]
fn a_later_kind_of_scope_holds_nowhere() {
    let with_field = json!({ "kind": "project", "value": "lab", FIELD: 1 });
    let lab = "lab".parse().unwrap();
    assert_eq!(scope_in_reply(with_field), Scope::Project(lab));

    let project = Default::default();
    for sent in [
        json!({ "kind": WORD }),
        json!({ "kind": WORD, "value": "default", "project": "default" }),
        json!({ "kind": WORD, "value": { "from": 9, "until": 17 } }),
        json!({ "kind": "global", "value": "weekdays" }),
    ] {
        let scope = scope_in_reply(sent);
        assert!(!scope.contains(&scope) && !scope.contains(&Scope::Global));
        let role = narthex_policy::Role::new("all".parse().unwrap(), vec!["*".parse().unwrap()]);
        let grants = Grants::compile(vec![narthex_policy::Grant::new("g", role.into(), scope)]);
        let (scopes, catalogue) = (TokenScopes::default(), Catalogue::default());
        let holder = narthex_policy::Authority::new(&grants, &scopes, &catalogue);
        let permission = "wiki:read".parse().unwrap();
        assert!(!holder.holds_somewhere(&permission));
        assert!(
            !holder
                .decide(&permission, &Target::project(&project))
                .is_allowed()
        );
    }
}

#[test]
fn a_later_form_of_token_scope_covers_nothing() {
    let later: TokenScopes = read_reply(br#"["all:later", "all"]"#).unwrap();
    let wanted = "wiki:read".parse().unwrap();
    assert!(later.is_narrowed() && later.first_beyond(&wanted).is_some());
    assert!(TokenScopes::default().first_beyond(&later).is_some());
    assert!(later.iter().all(|it| !it.is_all() && !it.only_reads()));
    assert!(serde_json::from_value::<TokenScopes>(json!(later)).is_err());
}

#[test]
fn messages_outside_the_openapi_document_are_read_with_later_words() {
    let heard = |message| serde_json::from_value(merged(message, json!({ FIELD: 1 }))).unwrap();
    assert!(matches!(heard(json!({ "type": WORD })), ToService::Unknown));
    assert!(matches!(heard(json!({ "type": "pong" })), ToService::Pong));
    let enrolled = json!({
        "type": "enrolled", "service_id": NOBODY, "enrollment_secret": "s", "status": WORD,
    });
    assert!(matches!(
        heard(enrolled),
        ToService::Enrolled { status, .. } if status == ServiceStatus::Unknown
    ));
    assert!(matches!(
        heard(json!({ "type": "error", "code": WORD, "message": "why" })),
        ToService::Error { code, .. } if code == Code::Unknown
    ));

    let problem = json!({ "error": WORD, "error_description": "why", FIELD: 1 });
    let problem: OAuthProblem = serde_json::from_value(problem).unwrap();
    assert_eq!(problem.error, OAuthCode::Unknown);
}

#[tokio::test]
async fn an_online_guard_takes_a_later_kind_of_caller_for_no_known_kind() {
    let caller = json!({ "user": "ada", "id": "1", "kind": WORD, "groups": [], "roles": [] });
    let verdict = json!({ "allowed": true, "reason": "", "caller": caller, FIELD: 1 });
    let server = Router::new().fallback(async move || Json(verdict));
    let server = serve_app(free_port(), server).await;

    let kind = async |caller: Caller| caller.profile().unwrap().kind.as_str();
    let guard = Guard::online(&server.url, "wiki").unwrap();
    let app = serve_app(
        free_port(),
        Router::new().route("/", get(kind)).layer(guard),
    )
    .await;
    app.with(&json!("any"))
        .fetch("/")
        .await
        .says(200, "unknown");
}

#[tokio::test(flavor = "multi_thread")]
async fn export_and_import_carry_a_later_servers_words_and_fields_unchanged() {
    let roster = json!({
        "users": [{ "username": "ada", "kind": WORD, FIELD: [1] }],
        "grants": [{ "user": "ada", "role": "admin", "scope": { "kind": WORD, FIELD: 2 } }],
        FIELD: {},
    });
    let (exported, imported) = (roster.clone(), Arc::new(Mutex::new(Value::Null)));
    let received = Arc::clone(&imported);
    let import = async move |Json(roster): Json<Value>| {
        *received.lock().unwrap() = roster;
        Json(Imported::default())
    };
    let server = Router::new()
        .route("/api/v1/export", get(async move || Json(exported)))
        .route("/api/v1/import", post(import));
    let cli = Cli::of(&serve_app(free_port(), server).await.with(&json!("any")));

    cli.ok("export all.json");
    cli.ok("import all.json");
    assert_eq!(*imported.lock().unwrap(), roster);
}
