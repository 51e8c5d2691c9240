//! What must hold of the parsers of headers and bodies. See `narthex_core::parsers`.

use std::{collections::BTreeMap, net::IpAddr, sync::LazyLock};

use axum::http::{HeaderMap, HeaderName, HeaderValue, header::COOKIE};
use narthex_core::{Config, Sources, parsers, parsers::Parser};
use narthex_http::{body, cookies, headers::X_FORWARDED_FOR, peer};

const OWN: &[Parser] = parsers! {
    "cookies": cookies, "a=1; narthex_session=2;__Host-narthex_app_x=3; b=\"4\"";
    "form": form, "a=b+c&d=%C3%A9";
    "forwarded-for": forwarded_for, "203.0.113.9, [2001:db8::1]:80, 127.0.0.1";
};

/// Every parser in the workspace's libraries.
pub fn all() -> impl Iterator<Item = &'static Parser> {
    parsers::ALL.iter().chain(OWN)
}

fn header(name: &HeaderName, value: &[u8]) -> HeaderMap {
    HeaderValue::from_bytes(value)
        .into_iter()
        .map(|value| (name.clone(), value))
        .collect()
}

/// What an app is handed holds no cookie of ours, so taking them out again changes nothing.
fn cookies(input: &[u8]) -> bool {
    let Some(theirs) = cookies::without_ours(&header(&COOKIE, input)) else {
        return false;
    };
    let handed = header(&COOKIE, theirs.as_bytes());
    for site in ["http://app", "https://app"]
        .into_iter()
        .flat_map(str::parse)
    {
        assert_eq!(cookies::Cookie::session(&site).get(&handed), None);
    }
    assert_eq!(cookies::without_ours(&handed), Some(theirs));
    true
}

fn form(input: &[u8]) -> bool {
    let Ok(pairs) = body::parse_pairs::<BTreeMap<String, String>>(input) else {
        return false;
    };
    let encoded = serde_urlencoded::to_string(&pairs).unwrap_or_default();
    assert_eq!(body::parse_pairs(encoded.as_bytes()).ok(), Some(pairs));
    true
}

/// Nothing that a client writes counts before the address that its proxy appends.
fn forwarded_for(input: &[u8]) -> bool {
    static CONFIG: LazyLock<Option<Config>> =
        LazyLock::new(|| Config::load(&Sources::default()).ok());
    let headers = header(&X_FORWARDED_FOR, &[input, b", 192.0.2.1"].concat());
    let Some(config) = CONFIG.as_ref().filter(|_| !headers.is_empty()) else {
        return false;
    };
    let proxy = IpAddr::from([127, 0, 0, 1]);
    assert_eq!(
        peer::sender_address(config, proxy, &headers),
        IpAddr::from([192, 0, 2, 1])
    );
    peer::sender_address(config, proxy, &header(&X_FORWARDED_FOR, input)) != proxy
}
