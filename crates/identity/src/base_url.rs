//! The URL that Narthex, or an app, is reached at.

use std::{fmt, str::FromStr};

use narthex_client::Secret;
use narthex_policy::Invalid;
use serde_with::DeserializeFromStr;
use url::{Url, form_urlencoded};

/// An `http` or `https` origin, perhaps with a path. As text it has no trailing slash.
#[derive(Debug, Clone, DeserializeFromStr)]
pub struct BaseUrl {
    text: String,
    origin_len: usize,
    host: String,
    segments: Vec<String>,
}

impl BaseUrl {
    /// The whole URL.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The scheme, the host, and the port unless it is the default.
    pub fn origin(&self) -> &str {
        &self.text[..self.origin_len]
    }

    /// The path, which is empty or starts with a slash.
    pub fn path(&self) -> &str {
        &self.text[self.origin_len..]
    }

    /// Whether the scheme is `https`.
    pub fn is_secure(&self) -> bool {
        self.text.starts_with("https:")
    }

    /// The host, without a port.
    pub fn host(&self) -> &str {
        &self.host
    }

    /// The host, and the port unless it is the default.
    pub fn authority(&self) -> &str {
        let origin = self.origin();
        origin.split_once("://").map_or(origin, |(_, rest)| rest)
    }

    /// The port, also if it is the default.
    pub fn port(&self) -> u16 {
        let given = self
            .authority()
            .strip_prefix(self.host())
            .and_then(|rest| rest.strip_prefix(':')?.parse().ok());
        given.unwrap_or(if self.is_secure() { 443 } else { 80 })
    }

    pub fn segments(&self) -> &[String] {
        &self.segments
    }

    /// The page at `path` below this URL, with `token` in its query.
    pub(crate) fn link(&self, path: &str, token: &Secret) -> Secret {
        let token: String = form_urlencoded::byte_serialize(token.expose().as_bytes()).collect();
        format!("{self}{path}?token={token}").into()
    }

    /// Whether its host starts with `*.`, which in an app's URL stands for any one label.
    #[inline]
    pub fn is_wildcard(&self) -> bool {
        self.host.starts_with("*.")
    }

    /// The URL that has `label` in the place of its `*`.
    pub(crate) fn with_label(&self, label: &str) -> Self {
        Self {
            text: self.text.replacen('*', label, 1),
            origin_len: self.origin_len + label.len() - 1,
            host: self.host.replacen('*', label, 1),
            segments: self.segments.clone(),
        }
    }

    pub fn without_path(&self) -> Self {
        Self {
            text: self.origin().to_owned(),
            segments: Vec::new(),
            ..self.clone()
        }
    }

    pub fn local(secure: bool, port: u16) -> Self {
        let text = match (secure, port) {
            (false, 80) => "http://localhost".to_owned(),
            (true, 443) => "https://localhost".to_owned(),
            (false, _) => format!("http://localhost:{port}"),
            (true, _) => format!("https://localhost:{port}"),
        };
        Self {
            origin_len: text.len(),
            text,
            host: "localhost".to_owned(),
            segments: Vec::new(),
        }
    }
}

impl FromStr for BaseUrl {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let url = Url::parse(text).ok();
        let Some(url) = url.filter(|url| matches!(url.scheme(), "http" | "https")) else {
            return Err(Invalid::new(
                "URL",
                text,
                "expected `https://host` or `http://host`",
            ));
        };
        let origin = url.origin().ascii_serialization();
        let path = url.path().trim_end_matches('/');
        // Quoted without any password that it was given with.
        let invalid = |why| Err(Invalid::new("URL", &format!("{origin}{path}"), why));
        if url.authority().contains('@') || url.query().is_some() || url.fragment().is_some() {
            return invalid("it takes no user, query or fragment");
        }
        let segments: Vec<_> = path.split('/').skip(1).map(str::to_owned).collect();
        let plain = |b: u8| b.is_ascii_alphanumeric() || b"-._~".contains(&b);
        if segments
            .iter()
            .any(|s| s.is_empty() || !s.bytes().all(plain))
        {
            return invalid("its path may hold only letters, digits and `-._~`");
        }
        Ok(Self {
            text: format!("{origin}{path}"),
            origin_len: origin.len(),
            host: url.host_str().unwrap_or_default().to_owned(),
            segments,
        })
    }
}

impl fmt::Display for BaseUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
