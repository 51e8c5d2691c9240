//! Turns templates and errors into responses that are safe in a browser.

use std::sync::Arc;

use askama::Template;
use axum::{
    extract::State,
    http::{HeaderValue, header},
    response::{Html, IntoResponse, Redirect, Response},
};
use narthex_client::Code;
use narthex_core::{Config, Error, Logo};
use narthex_http::{Shared, problem};

pub(super) type PageResult = Result<Response, PageError>;

/// An error that [`finish`] shows as a page.
#[derive(Clone)]
pub(super) struct PageError {
    error: Arc<Error>,
    right_address: Option<String>,
}

impl PageError {
    /// For a page that was opened at another address than `url`, where it would have worked.
    pub(super) fn only_at(url: String, error: Error) -> Self {
        Self {
            right_address: Some(url),
            ..error.into()
        }
    }
}

impl From<Error> for PageError {
    fn from(error: Error) -> Self {
        Self {
            error: Arc::new(error),
            right_address: None,
        }
    }
}

impl IntoResponse for PageError {
    fn into_response(self) -> Response {
        axum::Extension(self).into_response()
    }
}

/// Marks a page that may load Narthex's own scripts.
#[derive(Clone)]
pub(super) struct AllowScripts;

/// Marks a page that shows pictures which admins have named by `http` URLs.
#[derive(Clone)]
pub(super) struct AllowPlainImages;

/// What every template is given.
pub(super) struct Layout {
    /// What the paths of Narthex's own pages and assets follow.
    pub(super) base: String,
    /// For the page's forms.
    pub(super) csrf: String,
    /// Why the form is shown again.
    pub(super) error: Option<Error>,
    /// What the deployment is called.
    pub(super) name: String,
    /// The address of its logo, unless that is Narthex's own.
    pub(super) logo: Option<String>,
    pub(super) public_url: String,
    /// Where to go on, if the page was opened at an address where it cannot work.
    pub(super) right_address: Option<String>,
}

impl Layout {
    pub(super) fn new(config: &Config, base: &str) -> Self {
        let logo = config.brand().logo.as_ref().map(|logo| match logo {
            Logo::Url(url) => url.clone(),
            Logo::File(..) => format!("{base}/assets/logo"),
        });
        Self {
            base: base.to_owned(),
            csrf: String::new(),
            error: None,
            name: config.brand().name.clone(),
            logo,
            public_url: config.public_url().to_string(),
            right_address: None,
        }
    }

    /// The error, as a sentence.
    pub(super) fn error_message(&self) -> Option<String> {
        self.error.as_ref().map(sentence)
    }
}

#[derive(Template)]
#[template(path = "error.html")]
struct ErrorPage<'a> {
    layout: &'a Layout,
    title: &'a str,
    detail: String,
}

/// The page, with the status of its frame's error if it has one.
pub(super) fn render(layout: &Layout, page: &impl Template) -> PageResult {
    let response = Html(page.render().map_err(Error::internal)?).into_response();
    Ok(match &layout.error {
        Some(error) => problem::with_error_status(error, response),
        None => response,
    })
}

/// Sends the browser to one of Narthex's own pages, on whichever host it came by.
pub(super) fn go_to(config: &Config, path: &str) -> Response {
    Redirect::to(&format!("{}{path}", config.public_url().path())).into_response()
}

/// `path`, with those of `pairs` that have a value as its query.
pub(super) fn with_query(path: &str, pairs: &[(&str, Option<&str>)]) -> String {
    let given = pairs
        .iter()
        .filter_map(|&(name, value)| Some((name, value?)));
    match form_urlencoded::Serializer::new(String::new())
        .extend_pairs(given)
        .finish()
    {
        query if query.is_empty() => path.to_owned(),
        query => format!("{path}?{query}"),
    }
}

/// Finishes a response on Narthex's own host.
pub(super) async fn finish(State(narthex): State<Shared>, response: Response) -> Response {
    let config = &narthex.config();
    let page_error = response.extensions().get::<PageError>();
    if page_error.is_some_and(|it| it.error.code() == Code::Unauthenticated) {
        return protect(go_to(config, "/sign-in"), "'self'");
    }
    protect(
        show_error(response, Layout::new(config, config.public_url().path())),
        "'self'",
    )
}

/// Finishes a response on an app's host, where the stylesheet is another origin's.
pub(super) fn finish_on_app_host(config: &Config, response: Response) -> Response {
    let narthex = config.public_url();
    protect(
        show_error(response, Layout::new(config, narthex.as_str())),
        narthex.origin(),
    )
}

fn show_error(response: Response, mut layout: Layout) -> Response {
    let Some(PageError {
        error,
        right_address,
    }) = response.extensions().get()
    else {
        return response;
    };
    layout.right_address.clone_from(right_address);
    let title = match error.code().status() {
        500.. => "Something is wrong on our side",
        _ => "That did not work",
    };
    let (layout, detail) = (&layout, sentence(error));
    let page = ErrorPage {
        layout,
        title,
        detail,
    }
    .render();
    let mut shown = Html(page.unwrap_or_default()).into_response();
    for name in [header::SET_COOKIE, header::REFRESH] {
        for value in response.headers().get_all(&name) {
            shown.headers_mut().append(&name, value.clone());
        }
    }
    problem::with_error_status(error, shown)
}

/// There is no `form-action`: browsers hold it against each redirect after a sign-in, and those
/// go on through apps whose own redirects we cannot know.
fn protect(mut response: Response, assets: &str) -> Response {
    let scripted = response.extensions().get::<AllowScripts>().is_some();
    let scripts = if scripted { "script-src 'self'; " } else { "" };
    // An app on a home network may have its icon at a plain address.
    let plain = if response.extensions().get::<AllowPlainImages>().is_some() {
        " http:"
    } else {
        ""
    };
    let policy = format!(
        "default-src 'none'; {scripts}style-src {assets}; img-src {assets} https: data:{plain}; \
         base-uri 'none'; frame-ancestors 'none'"
    );
    let strictest = HeaderValue::from_static("default-src 'none'; frame-ancestors 'none'");
    let headers = response.headers_mut();
    headers.insert(
        header::CONTENT_SECURITY_POLICY,
        policy.try_into().unwrap_or(strictest),
    );
    for (name, value) in [
        (header::CACHE_CONTROL, "no-store"),
        // Not `no-referrer`, under which a browser blanks the `Origin` of our own forms.
        (header::REFERRER_POLICY, "same-origin"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::X_FRAME_OPTIONS, "DENY"),
    ] {
        headers
            .entry(name)
            .or_insert(HeaderValue::from_static(value));
    }
    response
}

pub(super) fn sentence(error: &Error) -> String {
    let text = error.to_string();
    let mut chars = text.chars();
    let first = chars.next().map(|first| first.to_ascii_uppercase());
    let advice = match error.code() {
        Code::StorageUnavailable => "; try again in a moment.",
        _ => ".",
    };
    first
        .into_iter()
        .chain(chars)
        .chain(advice.chars())
        .collect()
}
