//! A realm's settings as a form. It has every one of them, since saving replaces them all.

use narthex_client::{RealmKind, RealmSettings};
use narthex_core::Result;
use narthex_http::body;
use serde_json::{Map, Value, json};

use super::super::{
    input::Input,
    view::{Cell, Fact, Field, lines},
};

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Required,
    Line,
    Number,
    Secret,
    Text,
    /// Yes, no, or as the default has it.
    Flag,
    List,
    /// From a name to any number of names.
    Map,
    /// From a name to one name.
    Names,
}

/// The key, its shape, its label and its hint.
type Setting = (&'static str, Shape, &'static str, &'static str);

const FIRST: &[Setting] = &[
    (
        "id",
        Shape::Required,
        "Id",
        "Such as corp. Its users are named name@corp.",
    ),
    (
        "display_name",
        Shape::Line,
        "Name",
        "What the sign-in page calls it.",
    ),
];

const LDAP: &[Setting] = &[
    (
        "server",
        Shape::Required,
        "Server",
        "Such as ldaps://ldap.example.com.",
    ),
    (
        "bind_dn",
        Shape::Line,
        "Account that searches",
        "Its DN. Without one, searches are anonymous.",
    ),
    ("bind_password", Shape::Secret, "Its password", KEPT),
    (
        "user_search_base",
        Shape::Required,
        "Where people are",
        "Such as ou=people,dc=example,dc=com.",
    ),
    (
        "user_filter",
        Shape::Line,
        "User filter",
        "It finds the entry of {username}.",
    ),
    (
        "group_search_base",
        Shape::Line,
        "Where groups are",
        "Without it, groups come from memberOf.",
    ),
    (
        "group_filter",
        Shape::Line,
        "Group filter",
        "It finds the groups of {user_dn}.",
    ),
    ("port", Shape::Number, "Port", ""),
    ("use_tls", Shape::Flag, "TLS from the start", ""),
    ("start_tls", Shape::Flag, "StartTLS", ""),
    (
        "ca",
        Shape::Text,
        "Certificates to trust",
        "In PEM, in place of the system's.",
    ),
    TRUST_EMAIL,
];

const OIDC: &[Setting] = &[
    (
        "issuer_url",
        Shape::Required,
        "Issuer",
        "Exactly as the provider writes it.",
    ),
    ("client_id", Shape::Required, "Client id", ""),
    ("client_secret", Shape::Secret, "Client secret", KEPT),
    (
        "required_claims",
        Shape::Map,
        "Required claims",
        "Lines such as hd => example.com. Without any, everyone there gets in.",
    ),
    (
        "scopes",
        Shape::List,
        "Scopes",
        "By default openid, email and profile.",
    ),
    (
        "require_verified_email",
        Shape::Flag,
        "Require a verified address",
        "",
    ),
    (
        "redirect_uri",
        Shape::Line,
        "Redirect URI",
        "Only if it is not the callback's own URL.",
    ),
    TRUST_AMR,
    TRUST_ACR,
];

const SAML: &[Setting] = &[
    (
        "idp_metadata_url",
        Shape::Line,
        "Metadata URL",
        "The identity provider's.",
    ),
    (
        "idp_metadata",
        Shape::Text,
        "Metadata",
        "The XML itself, in place of its URL.",
    ),
    (
        "entity_id",
        Shape::Line,
        "Entity id",
        "Narthex's name at the provider.",
    ),
    TRUST_EMAIL,
    TRUST_AMR,
    TRUST_ACR,
];

const LAST: &[Setting] = &[
    (
        "trust_two_factor",
        Shape::Flag,
        "Each sign-in counts as two factors",
        "",
    ),
    (
        "role_map",
        Shape::Map,
        "Roles by group",
        "Lines such as admins => operator.",
    ),
    (
        "group_map",
        Shape::Map,
        "Groups by group",
        "Lines such as staff => Engineering.",
    ),
    ("default_roles", Shape::List, "Roles of a new user", ""),
    (
        "auto_create",
        Shape::Flag,
        "A first sign-in makes a user",
        "",
    ),
    (
        "attributes",
        Shape::Names,
        "Attribute names",
        "Lines such as email => mail, where they are not the usual ones.",
    ),
    (
        "login_hint",
        Shape::Line,
        "Hint",
        "It tells people what to sign in with.",
    ),
    ("logo_url", Shape::Line, "Logo", "An https URL."),
    ("timeout", Shape::Line, "Timeout", "By default 10s."),
];

const TRUST_EMAIL: Setting = (
    "trust_email",
    Shape::Flag,
    "Its addresses count as verified",
    "",
);
const TRUST_AMR: Setting = (
    "trust_amr",
    Shape::List,
    "Methods that count as two factors",
    "Values of amr, such as mfa.",
);
const TRUST_ACR: Setting = (
    "trust_acr",
    Shape::List,
    "Classes that count as two factors",
    "Values of acr, or of AuthnContextClassRef.",
);
const KEPT: &str = "Left empty, it stays as it is, unless the address changes.";

pub(super) fn fields(kind: RealmKind, settings: Option<&RealmSettings>) -> Vec<Field> {
    let values = json!(settings);
    let field = |&(key, shape, label, hint): &Setting| {
        let field = match shape {
            Shape::Required if key == "id" && settings.is_some() => Field::hidden(key, ""),
            Shape::Required => Field::line(key, label).required(),
            Shape::Line => Field::line(key, label),
            Shape::Number => Field::typed(key, label, "number"),
            Shape::Secret => Field::new_password(key, label),
            Shape::Flag => Field::choice(
                key,
                label,
                [("", "The default"), ("true", "Yes"), ("false", "No")],
            ),
            Shape::Text | Shape::List | Shape::Map | Shape::Names => Field::lines(key, label),
        };
        field
            .hint(if hint == KEPT && settings.is_none() {
                ""
            } else {
                hint
            })
            .value(Some(lines(items(&values[key]))))
    };
    of(kind).map(field).collect()
}

/// Those that are set.
pub(super) fn facts(kind: RealmKind, settings: &RealmSettings) -> Vec<Fact> {
    let values = json!(settings);
    let fact = |&(key, shape, label, _): &Setting| {
        Fact::new(
            label,
            match shape {
                Shape::Text => Cell::text("Set"),
                Shape::Flag => Cell::yes_or_no(values[key] == true),
                Shape::List | Shape::Map | Shape::Names => Cell::chips(items(&values[key])),
                _ => Cell::text(lines(items(&values[key]))),
            },
        )
    };
    of(kind)
        .filter(|(key, ..)| !values[key].is_null())
        .map(fact)
        .collect()
}

pub(super) fn read(kind: RealmKind, input: &Input) -> Result<RealmSettings> {
    let mut settings = json!({ "kind": kind });
    for &(key, shape, ..) in of(kind).filter(|(key, ..)| input.flag(key)) {
        settings[key] = match shape {
            Shape::Required | Shape::Line | Shape::Text => json!(input.text(key)),
            Shape::Secret => json!(input.secret(key)),
            Shape::Number => json!(input.parse::<u16>(key)?),
            Shape::Flag => json!(input.parse::<bool>(key)?),
            Shape::List => json!(input.list::<String>(key)?),
            Shape::Names => input
                .pairs(key)?
                .into_iter()
                .map(|(from, to)| (from.to_owned(), json!(to)))
                .collect::<Map<_, _>>()
                .into(),
            Shape::Map => {
                let pairs = input.pairs(key)?;
                let all_of = |key| {
                    pairs
                        .iter()
                        .filter(|(from, _)| *from == key)
                        .map(|(_, to)| *to)
                        .collect::<Value>()
                };
                pairs
                    .iter()
                    .map(|(from, _)| ((*from).to_owned(), all_of(*from)))
                    .collect::<Map<_, _>>()
                    .into()
            }
        };
    }
    body::parse_value(settings)
}

fn of(kind: RealmKind) -> impl Iterator<Item = &'static Setting> {
    let own = match kind {
        RealmKind::Local | RealmKind::Unknown => &[],
        RealmKind::Ldap => LDAP,
        RealmKind::Oidc => OIDC,
        RealmKind::Saml => SAML,
    };
    FIRST.iter().chain(own).chain(LAST)
}

/// A value as the lines of its field.
fn items(value: &Value) -> Vec<String> {
    match value {
        Value::Null => Vec::new(),
        Value::String(text) => vec![text.clone()],
        Value::Array(list) => list.iter().flat_map(items).collect(),
        Value::Object(map) => map
            .iter()
            .flat_map(|(from, to)| {
                items(to)
                    .into_iter()
                    .map(move |to| format!("{from} => {to}"))
            })
            .collect(),
        other => vec![other.to_string()],
    }
}
