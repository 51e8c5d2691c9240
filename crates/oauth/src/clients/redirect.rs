//! Redirect URIs: which may be registered, and which match.

use std::net::IpAddr;

use narthex_policy::foreign_syntax;
use url::{Host, Url};

const MAX_URIS: usize = 32;
const MAX_BYTES: usize = 1024;
/// A browser runs or shows these itself, and hands them to no program.
const REFUSED_SCHEMES: [&str; 7] = [
    "about",
    "blob",
    "data",
    "file",
    "filesystem",
    "javascript",
    "vbscript",
];

/// Those that the client has already, in `stored`, may stay as they are.
pub(super) fn check_all(uris: &[String], stored: &[String]) -> Result<(), String> {
    if uris.len() > MAX_URIS {
        return Err(format!("expected at most {MAX_URIS}"));
    }
    let mut new = uris.iter().filter(|uri| !stored.contains(uri));
    new.try_for_each(|uri| check(uri))
}

pub(super) fn check(uri: &str) -> Result<(), String> {
    check_form(uri).map_err(|why| format!("`{:.200}` {why}", uri.escape_debug().to_string()))
}

fn check_form(uri: &str) -> Result<(), &'static str> {
    if uri.len() > MAX_BYTES || !uri.bytes().all(|b| b.is_ascii_graphic() && b != b'\\') {
        return Err("is too long, or has a character that must be percent-encoded");
    }
    let url = Url::parse(uri).map_err(|_| "is not an absolute URL")?;
    if url.fragment().is_some() || url.authority().contains('@') {
        Err("has a fragment or a user")
    } else if is_pattern(uri, &url) {
        Err(
            "is a wildcard or another pattern, and would match only that very text; list each \
             callback URL in full",
        )
    } else if REFUSED_SCHEMES.contains(&url.scheme()) {
        Err("has a scheme that leads to no program")
    } else if is_web(uri) != matches!(url.scheme(), "http" | "https") {
        Err("must start with `http://` or `https://`")
    } else {
        Ok(())
    }
}

/// A query may well hold brackets, and a host those of an IPv6 address.
fn is_pattern(uri: &str, url: &Url) -> bool {
    let place = uri.split('?').next().unwrap_or(uri);
    let place = match url.host() {
        Some(Host::Ipv6(_)) => place.split_once(']').map_or(place, |(_, rest)| rest),
        _ => place,
    };
    uri.contains(['*', '{', '}']) || foreign_syntax(place).is_some()
}

pub(super) fn is_web(uri: &str) -> bool {
    uri.starts_with("http://") || uri.starts_with("https://")
}

/// Exactly; but a program on the person's own machine picks its port (RFC 8252, section 7.3).
pub(crate) fn is_among(asked: &str, registered: &[String]) -> bool {
    let local = around_loopback_port(asked);
    registered
        .iter()
        .any(|uri| uri == asked || (local.is_some() && around_loopback_port(uri) == local))
}

pub(crate) fn is_loopback(uri: &str) -> bool {
    around_loopback_port(uri).is_some()
}

/// Where it leads, as a person is shown that: the host, or else the scheme.
pub(crate) fn host(uri: &str) -> String {
    match Url::parse(uri) {
        Ok(url) if is_web(uri) => url.host_str().unwrap_or_default().to_owned(),
        url => url
            .map(|url| format!("{}:", url.scheme()))
            .unwrap_or_default(),
    }
}

/// What comes before and after the port of a loopback URI. It works on the text, since a parser
/// would make near misses equal.
fn around_loopback_port(uri: &str) -> Option<(&str, &str)> {
    let rest = uri
        .strip_prefix("http://")
        .or_else(|| uri.strip_prefix("https://"))?;
    let (authority, after) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
    let is_port =
        |text: &str| text.bytes().all(|b| b.is_ascii_digit()) && text.parse::<u16>().is_ok();
    let host = authority
        .rsplit_once(':')
        .filter(|(_, port)| is_port(port))
        .map_or(authority, |(host, _)| host);
    let address = match host
        .strip_prefix('[')
        .and_then(|host| host.strip_suffix(']'))
    {
        Some(v6) => v6.parse().map(IpAddr::V6),
        None => host.parse().map(IpAddr::V4),
    };
    let before = &uri[..uri.len() - rest.len() + host.len()];
    (host == "localhost" || address.is_ok_and(|address| address.is_loopback()))
        .then_some((before, after))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matches(registered: &str, asked: &str) -> bool {
        is_among(asked, &[registered.to_owned()])
    }

    #[test]
    fn only_a_loopback_port_may_differ() {
        for host in ["localhost", "127.0.0.1", "[::1]"] {
            assert!(matches(
                &format!("http://{host}/cb"),
                &format!("http://{host}:5000/cb")
            ));
            assert!(matches(
                &format!("http://{host}:1/cb?a"),
                &format!("http://{host}/cb?a")
            ));
        }
        assert!(!matches("https://a.test/cb", "https://a.test:8443/cb"));
        assert!(!matches(
            "http://localhost.a.test/cb",
            "http://localhost.a.test:1/cb"
        ));
    }

    #[test]
    fn a_pattern_is_refused_and_a_plain_uri_is_not() {
        for uri in [
            "https://c.test/*",
            "https://*.c.test/cb",
            "https://c.test/cb?x=*",
            "https://c.test/.+",
            "https://c.test/(a|b)/cb",
            "https://c.test/{tenant}/cb",
            "http://[::1]/[a-z]+",
        ] {
            assert!(check(uri).unwrap_err().contains("pattern"), "{uri}");
        }
        for uri in [
            "http://[::1]:80/cb",
            "https://c.test/$cb?a[]=1",
            "app.c:/cb",
        ] {
            assert_eq!(check(uri), Ok(()));
        }
    }

    #[test]
    fn a_port_cannot_smuggle_in_another_host() {
        let ports = [
            ":1@a.test",
            ":1\\@a.test",
            ":+1",
            ":",
            ":99999",
            ":1:2",
            ":1#",
            ".a.test",
            ":1/x/..",
        ];
        for port in ports {
            assert!(
                !matches("http://localhost/cb", &format!("http://localhost{port}/cb")),
                "{port}"
            );
        }
        assert!(!matches("http://localhost/cb", "http://127.0.0.1/cb"));
        assert!(!matches("http://localhost/cb", "https://localhost/cb"));
    }
}
