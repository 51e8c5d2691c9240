//! What must hold of each parser that Narthex has of its own, whatever it is given.
//!
//! The property tests and the fuzzer both run these. A breach is a panic.

use std::{fmt::Display, str::FromStr};

use narthex_client::{ClientId, Email, Name, Timestamp, Username};
use narthex_guard::internal::{decode_text, parse_permissions_file};
use narthex_identity::{BaseUrl, tokens::scope::OAuthScope};
use narthex_oauth::Parameters;
use narthex_pki::forwarded::Forwarded;
use narthex_policy::{Label, PathPattern, Pattern, Permission, RoleName, Slug, TokenScopes};
use narthex_store::secrets::{PasswordHash, SecretKind};

/// One parser.
pub struct Parser {
    /// What the fuzzer knows it by.
    pub name: &'static str,
    /// An input that it accepts, from which others are derived.
    pub sample: &'static str,
    /// Says whether the parser accepts an input.
    pub check: fn(&[u8]) -> bool,
}

/// Makes a list of parsers.
#[macro_export]
#[doc(hidden)]
macro_rules! parsers {
    ($($name:literal: $check:expr, $sample:expr;)*) => {
        &[$($crate::parsers::Parser { name: $name, sample: $sample, check: $check }),*]
    };
}

/// Those of this crate and of the ones beneath it.
pub const ALL: &[Parser] = parsers! {
    "base-url": reads_back::<BaseUrl>, "https://auth.example.com:8443/a/b/";
    "client-id": reads_back::<ClientId>, "https://client.example.com/id.json";
    "email": reads_back::<Email>, "zoe\u{308}+x@example.com";
    "forwarded-certificate": forwarded, "Subject=\"CN=a+b\";Issuer=\"CN=c%20d\";Serial=\"0a:1B\"";
    "label": reads_back::<Label>, "page/12";
    "ldap-dn": ldap_dn, "CN=Smith\\, J\\c3\\b6rg,ou=people";
    "ldap-filter": ldap_filter, "a*)(uid={user_dn}\\";
    "name": reads_back::<Name>, "Zoe\u{308} O'Brien";
    "oauth-parameters": parameters, "a=b+c&d=%C3%A9&e=&a=2";
    "oauth-scope": reads_back::<OAuthScope>, "openid files:read offline_access";
    "password-hash": reads_back::<PasswordHash>, "$pbkdf2-sha256$i=900$c2FsdA$AAAAAAAAAAAAAAAAAAAAAA";
    "pattern": reads_back::<Pattern>, "files.list:*";
    "permission": reads_back::<Permission>, "files.list:read";
    "permissions-file": permissions_file, "a:\n  /b/:cId/*: [READ_OWN]\n  rpc: { invoke: [d.*] }\n  websocket: { publish: { e: true } }";
    "request-path": request_path, "/a/..;x/%2e%2E/b%2Fc";
    "role-name": reads_back::<RoleName>, "host_manager";
    "route": route, "/pages/:id/a%20b/*";
    "saml-metadata": saml_metadata, include_str!("sample_saml_metadata.xml");
    "secret": secret, "any payload";
    "slug": reads_back::<Slug>, "research-lab";
    "text-file": text_file, "\u{FEFF}a = 'é'\r\n";
    "timestamp": timestamp, "\"2026-01-02T03:04:05.678Z\"";
    "token-scopes": reads_back::<TokenScopes>, "files:read:ZGly!L2E=,YQ!Yg all:write";
    "username": reads_back::<Username>, "Zoe\u{308}@corp";
};

fn text(bytes: &[u8]) -> &str {
    bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid())
}

/// What is accepted is stored as text, so that must be accepted too, and mean the same. Lists are stored by line.
fn reads_back<T: FromStr + Display>(input: &[u8]) -> bool {
    let read = |text: &str| text.parse::<T>().ok().map(|value| value.to_string());
    let Some(stored) = read(text(input)) else {
        return false;
    };
    assert_eq!(read(&stored).as_ref(), Some(&stored));
    assert!(!stored.contains(['\n', '\0']), "{stored:?}");
    true
}

fn timestamp(input: &[u8]) -> bool {
    let Ok(time) = serde_json::from_slice::<Timestamp>(input) else {
        return false;
    };
    assert_eq!(
        serde_json::to_value(time)
            .and_then(serde_json::from_value)
            .ok(),
        Some(time)
    );
    true
}

fn forwarded(input: &[u8]) -> bool {
    let parsed = Forwarded::parse(text(input));
    if let Some(Forwarded::Named { serial, .. }) = &parsed {
        assert!(hex::decode(serial).is_ok_and(|bytes| bytes.len() == 16));
    }
    parsed.is_some()
}

fn ldap_dn(input: &[u8]) -> bool {
    use narthex_realms::ldap::dn;
    let spellings = dn::spellings(text(input));
    assert!(
        spellings
            .iter()
            .skip(1)
            .all(|name| *name != dn::normalise(text(input)))
    );
    spellings.len() == 2
}

/// No value changes the shape of the filter that it goes into.
pub(crate) fn ldap_filter(input: &[u8]) -> bool {
    let template = narthex_realms::ldap::filter::Template::new(
        "",
        "(&(a={username})(b={user_dn}))",
        &["{username}", "{user_dn}"],
    );
    template.is_ok_and(|template| {
        let filter = template.fill(text(input), text(input));
        assert_eq!(
            filter
                .matches(['(', ')', '*', '{', '\0'])
                .collect::<String>(),
            "(()())"
        );
        ldap3::parse_filter(filter).is_ok()
    })
}

fn parameters(input: &[u8]) -> bool {
    let Ok(encoded) = Parameters::parse(input).map(|parsed| parsed.encode()) else {
        return false;
    };
    assert!(Parameters::parse(encoded.as_bytes()).is_ok_and(|again| again.encode() == encoded));
    true
}

fn permissions_file(input: &[u8]) -> bool {
    let refusal = parse_permissions_file("file", text(input), &[]).err();
    assert!(
        refusal
            .iter()
            .all(|refusal| refusal.to_string().starts_with("file:"))
    );
    refusal.is_none()
}

/// Some reading has no dot segment left, as a backend that resolves them would have it.
fn request_path(input: &[u8]) -> bool {
    let Ok(readings) = narthex_policy::readings(text(input)) else {
        return false;
    };
    assert!(readings.iter().any(|reading| {
        reading
            .segments()
            .iter()
            .all(|segment| segment != "." && segment != "..")
    }));
    true
}

fn route(input: &[u8]) -> bool {
    let Ok(path) = text(input).parse::<PathPattern>() else {
        return false;
    };
    let mut table = narthex_policy::RouteTable::default();
    let added = [(), ()].map(|()| table.add(&path, &[], narthex_policy::Route::Public).is_ok());
    assert_eq!(added, [true, false]);
    true
}

pub(crate) fn saml_metadata(input: &[u8]) -> bool {
    let parsed = narthex_realms::saml::idp_metadata::Metadata::parse(text(input));
    assert!(parsed.iter().all(|metadata| !metadata.keys.is_empty()));
    parsed.is_ok()
}

/// A secret has one spelling, and one kind.
fn secret(input: &[u8]) -> bool {
    let spelt = SecretKind::ApiToken
        .decode(text(input))
        .map(|payload| SecretKind::ApiToken.encode(&payload));
    assert!(spelt.is_none_or(|spelt| spelt.expose() == text(input)));
    let made = SecretKind::ApiToken.encode(input);
    assert_eq!(
        SecretKind::Invite.decode(&made.expose().replacen("nxt_", "nxi_", 1)),
        None
    );
    SecretKind::ApiToken
        .decode(made.expose())
        .inspect(|payload| assert_eq!(payload, input))
        .is_some()
}

fn text_file(input: &[u8]) -> bool {
    decode_text("file", input)
        .inspect(|text| assert!(!text.contains('\r')))
        .is_ok()
}
