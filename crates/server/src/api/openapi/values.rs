//! What the document says of valid values: the grammar of names, bounds, and examples.
//!
//! The parsers decide what is valid. Nothing here may be stricter than they are.

use narthex_client::{MAX_ITEMS, Proxy};
use serde_json::{Value, json};
use utoipa::PartialSchema;

/// A word of a permission, a role's name or an app's name.
const WORD: &str = "[A-Za-z0-9_-]+";
const MAX_NAME: usize = 256;

/// Adds to each schema and each parameter what is known of its values.
pub(super) fn describe(document: &mut Value) {
    for (name, schema) in entries(document.pointer_mut("/components/schemas")) {
        add(schema, of_type(name));
        add(schema, example(name).map(|it| json!({ "examples": [it] })));
        // A reply may also hold what a rule of an earlier version let through.
        if schema["additionalProperties"] == false || name == "Scope" {
            for (field, schema) in entries(schema.get_mut("properties")) {
                add(
                    schema,
                    is_token_scopes(name, field).then(|| json!({ "minItems": 1 })),
                );
                add_to_values(schema, of_field(name, field));
            }
        }
    }
    let paths = entries(document.get_mut("paths"));
    for (_, operation) in paths.flat_map(|(_, path)| entries(Some(path))) {
        // utoipa describes a body that may be left out as one that may be `null`, which is refused.
        let body = operation.pointer_mut("/requestBody/content/application~1json/schema");
        if let Some(body) = body.filter(|body| body["oneOf"][1]["type"] == "null") {
            *body = body["oneOf"][0].take();
        }
        let parameters = operation
            .get_mut("parameters")
            .and_then(Value::as_array_mut);
        for parameter in parameters.into_iter().flatten() {
            let rule = parameter["name"].as_str().and_then(of_parameter);
            add(&mut parameter["schema"], rule);
        }
    }
}

fn entries(object: Option<&mut Value>) -> impl Iterator<Item = (&String, &mut Value)> {
    object.and_then(Value::as_object_mut).into_iter().flatten()
}

fn add(schema: &mut Value, rule: Option<Value>) {
    if let (Value::Object(schema), Some(Value::Object(rule))) = (schema, rule) {
        schema.extend(rule);
    }
}

/// A rule for a list is about its items.
fn add_to_values(schema: &mut Value, rule: Option<Value>) {
    match schema.get_mut("items") {
        Some(items) => add(items, rule),
        None => add(schema, rule),
    }
}

fn matching(pattern: &str, longest: usize) -> Value {
    json!({ "pattern": format!("^({pattern})$"), "maxLength": longest })
}

/// JSON Schema's patterns take no flags.
fn in_any_case(pattern: &str) -> String {
    let either = |c: char| match c.to_ascii_uppercase() {
        upper if upper != c => format!("[{c}{upper}]"),
        _ => c.to_string(),
    };
    pattern.chars().map(either).collect()
}

fn dotted() -> String {
    format!(r"{WORD}(\.{WORD})*")
}

fn slug() -> Value {
    matching("[a-z0-9]+(-[a-z0-9]+)*", 64)
}

fn line() -> Value {
    matching(r"[^\x00-\x1f\x7f-\x9f]+", MAX_NAME)
}

fn of_type(name: &str) -> Option<Value> {
    let part = r#"[^\x00-\x1f\x7f-\x9f@<>,;"]+"#;
    Some(match name {
        "Name" => line(),
        "Username" => matching(r"[^\x00-\x1f\x7f-\x9f:]+", MAX_NAME),
        "Email" => matching(&format!("{part}@{part}"), MAX_NAME),
        "RealmId" => matching("[a-z0-9_-]+", 64),
        "Capability" => matching("[a-z0-9_.-]+", 64),
        "ClientId" => matching("[A-Za-z0-9_-][A-Za-z0-9_.-]{0,63}|https://[!-~]*", 512),
        "Lifetime" => {
            json!({ "minimum": 1, "maximum": 100 * 365 * 24 * 60 * 60_u32, "format": "int64" })
        }
        _ => return None,
    })
}

fn is_token_scopes(owner: &str, field: &str) -> bool {
    field == "scopes" && matches!(owner, "AppSettings" | "Extension" | "NewApiToken")
}

fn of_field(owner: &str, field: &str) -> Option<Value> {
    let path = dotted();
    let token_scope = format!("{path}:(read|write)(:[A-Za-z0-9+/=!,]+)?");
    Some(match (owner, field) {
        // It may be `_system`.
        ("KeyLogin", "project") => return None,
        (_, "project" | "slug") => slug(),
        ("NewRole" | "RosterRole", "name") | (_, "role" | "default_roles") => matching(&path, 64),
        ("ClientSettings", "roles") => matching(&path, 64),
        (_, "permission" | "require") => matching(&format!("{path}:{WORD}|{WORD}"), MAX_NAME),
        (_, "permissions") => matching(
            &format!(r"{path}:({WORD}|\*)|\*:{WORD}|{WORD}|\*"),
            MAX_NAME,
        ),
        _ if is_token_scopes(owner, field) => matching(&token_scope, 1024),
        ("NewOneTimeToken", "scope") => {
            let space = r"[ \t\n\f\r]";
            json!({ "pattern": format!("^{space}*{token_scope}({space}+{token_scope})*{space}*$") })
        }
        ("Check" | "AppCheck", "resource" | "tags") | ("Scope", "value") => line(),
        ("Scope", "kind") => matching(&in_any_case("global|project|tag|resource"), 8),
        ("NewUser" | "Registration" | "Reset" | "UserPatch", "password") | (_, "new_password") => {
            json!({ "minLength": 8 })
        }
        ("NewKey", "key") => json!({ "minLength": 16 }),
        ("AppSettings", "name") => json!({ "pattern": format!("^{WORD}$") }),
        ("AppRoute", "path") => json!({ "pattern": "^/" }),
        ("ServicePatch", "ping_interval") => json!({ "minimum": 5, "maximum": 3600 }),
        ("NewEnrollmentToken", "max_uses") => json!({ "minimum": 1 }),
        _ => return None,
    })
}

fn of_parameter(name: &str) -> Option<Value> {
    Some(match name {
        "project" | "slug" => slug(),
        "limit" => json!({ "minimum": 1, "maximum": MAX_ITEMS }),
        "proxy" => json!(Proxy::schema()),
        _ => return None,
    })
}

/// For the requests whose fields depend on each other, or have rules that no schema can state.
fn example(name: &str) -> Option<Value> {
    let password = "four words that only you know";
    Some(match name {
        "Scope" => json!({ "kind": "tag", "value": "gpu", "project": "default" }),
        "NewGrant" => json!({ "role": "viewer", "scope": { "kind": "global" } }),
        "NewUser" => json!({ "username": "ada", "password": password, "email": "ada@example.com" }),
        "Registration" => json!({ "username": "grace", "password": password }),
        "PasswordChange" => json!({ "current_password": "the old one", "new_password": password }),
        "Reset" => json!({ "token": "the link's token", "password": password }),
        "Extension" => {
            json!({ "token": "the user's token", "scopes": ["files:write"], "expires_in": 3600 })
        }
        "Check" => json!({ "permission": "wiki:read", "resource": "page/7" }),
        "AppCheck" => json!({ "request": { "method": "GET", "path": "/pages/7" } }),
        "AppRoute" => json!({ "path": "/admin/*", "permission": "wiki:admin" }),
        "AppSettings" => json!({ "name": "blog", "url": "https://blog.example.com" }),
        "ClientSettings" => json!({
            "client_id": "grafana", "redirect_uris": ["https://grafana.example.com/login/generic_oauth"],
        }),
        "RealmSettings" => json!({
            "id": "sso", "kind": "oidc", "issuer_url": "https://id.example.com", "client_id": "narthex",
        }),
        "NewKey" => json!({ "label": "ci", "role": "operator" }),
        "Roster" => json!({ "users": [{ "username": "alan", "groups": ["staff"] }] }),
        _ => return None,
    })
}
