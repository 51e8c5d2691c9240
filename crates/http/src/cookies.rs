//! Narthex's cookies. Each is HttpOnly and for one host; on https its name's prefix has the browser
//! enforce that, so a sibling host cannot plant one.

use std::time::Duration;

use axum::http::{
    HeaderMap, HeaderValue,
    header::{COOKIE, SET_COOKIE},
};
use narthex_client::{RealmId, Secret};
use narthex_core::{BaseUrl, Error, Platform, RedirectFlow, Result, Site, derive_token};

/// Every cookie of ours is named so, after its prefix.
const STEM: &str = "narthex_";
const HOST_PREFIX: &str = "__Host-";

/// One cookie's name, and where it is sent.
#[derive(Clone, Copy)]
pub struct Cookie<'a> {
    /// The name after [`STEM`], in two parts.
    name: [&'a str; 2],
    site: &'a BaseUrl,
    same_site: &'static str,
}

impl<'a> Cookie<'a> {
    /// The pages' session.
    pub fn session(site: &'a BaseUrl) -> Self {
        Self::lax(site, ["session", ""])
    }

    /// A single-page app's refresh token.
    pub fn refresh(site: &'a BaseUrl) -> Self {
        let same_site = "Strict";
        Self {
            same_site,
            ..Self::lax(site, ["refresh", ""])
        }
    }

    /// The token of a link that awaits its confirmation.
    pub fn link(site: &'a BaseUrl) -> Self {
        Self::lax(site, ["link", ""])
    }

    /// A session at one app.
    pub fn app(site: &'a Site) -> Self {
        Self::lax(&site.url, ["app_", site.app.name()])
    }

    /// Where a browser that is signing in was going.
    pub fn destination(site: &'a BaseUrl) -> Self {
        Self::lax(site, ["destination", ""])
    }

    pub fn get(self, headers: &HeaderMap) -> Option<&str> {
        self.all(headers)
            .find(|(rest, _)| rest.is_empty())
            .map(|(_, value)| value)
    }

    /// The value that a response gives it.
    pub fn set_by(self, response: &HeaderMap) -> Option<&str> {
        let name = [self.prefix(), STEM, self.name[0], self.name[1], "="].concat();
        let mut lines = response.get_all(SET_COOKIE).iter();
        lines.find_map(|line| line.to_str().ok()?.strip_prefix(&name)?.split(';').next())
    }

    /// A `Set-Cookie` value. Without a lifetime, the cookie lasts until the browser is closed.
    pub fn set(self, value: &Secret, lifetime: Option<Duration>) -> Result<HeaderValue> {
        let (prefix, [kind, name], value) = (self.prefix(), self.name, value.expose());
        let same_site = self.same_site;
        let mut text =
            format!("{prefix}{STEM}{kind}{name}={value}; Path=/; HttpOnly; SameSite={same_site}");
        if self.site.is_secure() {
            text.push_str("; Secure");
        }
        if let Some(lifetime) = lifetime {
            text.push_str(&format!("; Max-Age={}", lifetime.as_secs()));
        }
        HeaderValue::try_from(text).map_err(Error::internal)
    }

    pub fn clear(self) -> Result<HeaderValue> {
        self.set(&"".into(), Some(Duration::ZERO))
    }

    fn lax(site: &'a BaseUrl, name: [&'a str; 2]) -> Self {
        let same_site = "Lax";
        Self {
            name,
            site,
            same_site,
        }
    }

    /// It demands `Path=/`. A narrower path would protect nothing: apps on one origin can act as
    /// each other in the browser anyway.
    fn prefix(self) -> &'static str {
        if self.site.is_secure() {
            HOST_PREFIX
        } else {
            ""
        }
    }

    /// Each cookie whose name starts with this one's: the rest of its name, and its value.
    fn all(self, headers: &HeaderMap) -> impl Iterator<Item = (&str, &str)> {
        pairs(headers).filter_map(move |pair| {
            let start = [self.prefix(), STEM, self.name[0], self.name[1]];
            let rest = start
                .iter()
                .try_fold(pair, |rest, part| rest.strip_prefix(part.as_bytes()))?;
            str::from_utf8(rest).ok()?.split_once('=')
        })
    }
}

/// A random cookie that ties a later request to the browser that made an earlier one.
///
/// Each new mark has a name of its own. Tabs that open at once, before any mark is stored, then
/// keep one each and do not overwrite one another's.
#[derive(Clone, Copy)]
pub struct BindingCookie<'a> {
    cookie: Cookie<'a>,
    lifetime: Option<Duration>,
}

impl<'a> BindingCookie<'a> {
    /// For the forms that are filled in before there is a session.
    pub fn for_forms(site: &'a BaseUrl) -> Self {
        let (cookie, lifetime) = (Cookie::lax(site, ["form_", ""]), None);
        Self { cookie, lifetime }
    }

    /// For the few redirects that carry a session to `site`.
    pub fn at_app(site: &'a Site) -> Self {
        Self {
            cookie: Cookie::lax(&site.url, ["mark_", ""]),
            lifetime: Some(Duration::from_secs(5 * 60)),
        }
    }

    /// The token of one of the browser's marks, or of a new one, with the cookie to set.
    pub fn place(self, headers: &HeaderMap, platform: &Platform) -> Result<(String, HeaderValue)> {
        let is_plain = |text: &str| text.bytes().all(|b| b.is_ascii_hexdigit());
        let mut marks = self.cookie.all(headers);
        let known = marks.find(|(id, value)| is_plain(id) && is_plain(value) && value.len() == 32);
        let (id, value) = known.map_or_else(
            || {
                let id = format!("{:08x}", u32::from_be_bytes(platform.random()));
                (
                    id,
                    format!("{:032x}", u128::from_be_bytes(platform.random())),
                )
            },
            |(id, value)| (id.to_owned(), value.to_owned()),
        );
        let name = [self.cookie.name[0], &id];
        let cookie = Cookie {
            name,
            ..self.cookie
        }
        .set(&value.as_str().into(), self.lifetime)?;
        Ok((derive_token(value, "mark"), cookie))
    }

    /// The token of each mark that the browser has.
    pub fn tokens(self, headers: &HeaderMap) -> Vec<String> {
        let marks = self.cookie.all(headers);
        marks
            .map(|(_, value)| derive_token(value, "mark"))
            .collect()
    }
}

/// A browser's sign-ins that are away at a provider, in one cookie each.
#[derive(Clone, Copy)]
pub struct FlowCookies<'a>(&'a BaseUrl);

impl<'a> FlowCookies<'a> {
    /// Those that were abandoned must not grow the `Cookie` header beyond what proxies take.
    const MAX_BYTES: usize = 4096;

    pub fn at(site: &'a BaseUrl) -> Self {
        Self(site)
    }

    /// The cookies to set for one more, which may clear the oldest.
    pub fn add(
        self,
        headers: &HeaderMap,
        flow: &RedirectFlow,
        platform: &Platform,
    ) -> Result<Vec<HeaderValue>> {
        let (id, value) = (
            format!("{:08x}", u32::from_be_bytes(platform.random())),
            flow.encode()?,
        );
        let mut cookies = vec![self.cookie(&id).set(&value, Some(RedirectFlow::LIFETIME))?];
        let mut bytes = value.expose().len();
        // Browsers send the oldest first (RFC 6265, section 5.4).
        for (id, value) in self
            .cookie("")
            .all(headers)
            .collect::<Vec<_>>()
            .into_iter()
            .rev()
        {
            bytes += value.len();
            if bytes > Self::MAX_BYTES {
                cookies.push(self.cookie(id).clear()?);
            }
        }
        Ok(cookies)
    }

    /// The one that `realm` has sent back `state` for, and the cookie that clears it.
    pub fn take(
        self,
        headers: &HeaderMap,
        realm: &RealmId,
        state: &str,
    ) -> Result<Option<(RedirectFlow, HeaderValue)>> {
        let mut cookies = self.cookie("").all(headers);
        let found =
            cookies.find_map(|(id, value)| Some((id, RedirectFlow::decode(value, realm, state)?)));
        found
            .map(|(id, flow)| Ok((flow, self.cookie(id).clear()?)))
            .transpose()
    }

    fn cookie(self, id: &'a str) -> Cookie<'a> {
        Cookie::lax(self.0, ["flow_", id])
    }
}

/// The CSRF token that goes with the pages' session cookie.
pub fn csrf_token(session_cookie: &str) -> String {
    derive_token(session_cookie, "csrf")
}

/// The request's `Cookie` header without Narthex's cookies, if any others are left.
pub fn without_ours(headers: &HeaderMap) -> Option<HeaderValue> {
    let is_ours = |pair: &[u8]| {
        let name = pair.strip_prefix(HOST_PREFIX.as_bytes());
        name.unwrap_or(pair).starts_with(STEM.as_bytes())
    };
    let others: Vec<_> = pairs(headers).filter(|pair| !is_ours(pair)).collect();
    let header = (!others.is_empty()).then(|| others.join(&b"; "[..]))?;
    HeaderValue::try_from(header).ok()
}

/// Each `name=value`, as bytes: another app's cookie need not be text, and must pass unchanged.
fn pairs(headers: &HeaderMap) -> impl Iterator<Item = &[u8]> {
    let lines = headers.get_all(COOKIE).iter();
    let pairs = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';'));
    pairs
        .map(<[u8]>::trim_ascii)
        .filter(|pair| !pair.is_empty())
}
