//! A stand-in for a browser, for the refusals that a real one cannot be made to provoke.
//!
//! It keeps cookies by host. It sends each request to Narthex, with a proxy's headers if the URL
//! is an app's.

use std::collections::BTreeMap;

use reqwest::Url;

use super::{Api, PASSWORD, Reply};

#[derive(Clone)]
pub(crate) struct FakeBrowser {
    pub(crate) api: Api,
    /// Values, by host and name.
    cookies: BTreeMap<(String, String), String>,
}

impl FakeBrowser {
    pub(crate) fn new(narthex: &Api) -> Self {
        let (api, cookies) = (Api::new(&narthex.url), BTreeMap::new());
        Self { api, cookies }
    }

    pub(crate) async fn signed_in(narthex: &Api, username: &str) -> Self {
        let mut visitor = Self::new(narthex);
        visitor.sign_in(username).await.is(303);
        visitor
    }

    pub(crate) async fn sign_in(&mut self, username: &str) -> Reply {
        let page = self.open("/sign-in").await;
        self.submit(
            &page,
            "/sign-in",
            &[("username", username), ("password", PASSWORD)],
        )
        .await
    }

    /// A caller with the cookies that it has for `url`.
    pub(crate) fn with_cookies_of(&self, url: &str) -> Api {
        let host = self.resolve(url).authority().to_owned();
        let cookies = self.cookies.iter().filter(|((h, _), _)| *h == host);
        let pairs: Vec<_> = cookies
            .map(|((_, name), value)| format!("{name}={value}"))
            .collect();
        self.api.header("cookie", &pairs.join("; "))
    }

    pub(crate) fn cookie(&self, name: &str) -> String {
        let mut cookies = self.cookies.iter();
        cookies.find(|((_, n), _)| n == name).unwrap().1.clone()
    }

    /// Navigates to a URL, or to a path of Narthex's, and follows no redirect.
    pub(crate) async fn open(&mut self, url: &str) -> Reply {
        let api = self.with_cookies_of(url).header("accept", "text/html");
        let url = self.resolve(url);
        let target = url
            .as_str()
            .strip_prefix(&url.origin().ascii_serialization())
            .unwrap();
        let reply = if url.as_str().starts_with(&self.api.url) {
            api.fetch(target).await
        } else if url.path().contains("/.narthex/") {
            api.forwarding("GET", url.as_str()).fetch(target).await
        } else {
            api.forwarding("GET", url.as_str())
                .fetch("/gate/redirect")
                .await
        };
        self.keep_cookies(&url, reply)
    }

    /// Follows redirects from `url` up to one whose target holds `stop`, and gives that target.
    pub(crate) async fn follow_until(&mut self, url: &str, stop: &str) -> String {
        let mut url = url.to_owned();
        for _ in 0..10 {
            url = self.open(&url).await.header("location").to_owned();
            if url.contains(stop) {
                return url;
            }
        }
        panic!("no redirect led to {stop}");
    }

    /// Gets an app's cookie, by way of the session that it has.
    pub(crate) async fn enter(&mut self, url: &str) -> Reply {
        let callback = self.follow_until(url, "/.narthex/callback").await;
        self.open(&callback).await
    }

    /// Posts the form of `page` that has this action, with its hidden fields and these others.
    pub(crate) async fn submit(
        &mut self,
        page: &Reply,
        action: &str,
        fields: &[(&str, &str)],
    ) -> Reply {
        let mut form = hidden_fields(page, action);
        form.extend(
            fields
                .iter()
                .map(|(k, v)| ((*k).to_owned(), (*v).to_owned())),
        );
        self.post(action, &form).await
    }

    /// Does an action of the console, with the token that its own pages have.
    pub(crate) async fn act(&mut self, url: &str, fields: &[(&str, &str)]) -> Reply {
        let page = self.open("/sign-out").await;
        let csrf = super::between(&page.text, "name=\"csrf\" value=\"", "\"");
        self.post(url, &[fields, &[("csrf", csrf)]].concat()).await
    }

    pub(crate) async fn post(&mut self, url: &str, form: &impl serde::Serialize) -> Reply {
        let target = url.trim_start_matches(&self.api.url);
        let request = self.with_cookies_of(url).request("POST", target);
        let reply = Reply::to(request.form(form)).await;
        self.keep_cookies(&self.resolve(url), reply)
    }

    fn resolve(&self, url: &str) -> Url {
        Url::parse(&self.api.url).unwrap().join(url).unwrap()
    }

    fn keep_cookies(&mut self, url: &Url, reply: Reply) -> Reply {
        for cookie in reply.headers.get_all("set-cookie") {
            let pair = cookie.to_str().unwrap().split(';').next().unwrap();
            let (name, value) = pair.split_once('=').unwrap();
            let key = (url.authority().to_owned(), name.to_owned());
            self.cookies.insert(key, value.to_owned());
        }
        self.cookies.retain(|_, value| !value.is_empty());
        reply
    }
}

fn hidden_fields(page: &Reply, action: &str) -> BTreeMap<String, String> {
    let form = page.text.split_once(&format!("action=\"{action}\""));
    let (_, form) = form.unwrap_or_else(|| panic!("no form for {action} in {page:?}"));
    let form = form.split("</form>").next().unwrap();
    let fields = form.split("type=\"hidden\" name=\"").skip(1).map(|field| {
        let mut quoted = field.split('"');
        let (name, value) = (quoted.next().unwrap(), quoted.nth(1).unwrap());
        (
            name.to_owned(),
            value.replace("&#38;", "&").replace("&#39;", "'"),
        )
    });
    fields.collect()
}
