//! The files that the pages load. They are part of the binary.

use axum::{
    Router,
    extract::State,
    http::header::{CACHE_CONTROL, CONTENT_SECURITY_POLICY, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS},
    response::{IntoResponse, Response},
    routing::get,
};
use narthex_core::Logo;
use narthex_http::Shared;

const CSS: &str = "text/css; charset=utf-8";
const JAVASCRIPT: &str = "text/javascript; charset=utf-8";
const SVG: &str = "image/svg+xml";
const ICON: &str = include_str!("../../assets/icon.svg");

const CONSOLE: &str = concat!(
    include_str!("../../assets/console/frame.css"),
    include_str!("../../assets/console/panels.css"),
    include_str!("../../assets/console/forms.css"),
    include_str!("../../assets/console/phone.css"),
);

const FILES: [(&str, &str, &str); 7] = [
    ("console.css", CSS, CONSOLE),
    ("copy.js", JAVASCRIPT, include_str!("../../assets/copy.js")),
    ("icon.svg", SVG, ICON),
    ("link.js", JAVASCRIPT, include_str!("../../assets/link.js")),
    ("narthex.css", CSS, include_str!("../../assets/narthex.css")),
    (
        "passkey.js",
        JAVASCRIPT,
        include_str!("../../assets/passkey.js"),
    ),
    (
        "submit.js",
        JAVASCRIPT,
        include_str!("../../assets/submit.js"),
    ),
];

pub(super) fn routes() -> Router<Shared> {
    FILES.into_iter().fold(
        Router::new().route("/assets/logo", get(logo)),
        |router, (name, kind, text)| {
            router.route(
                &format!("/assets/{name}"),
                get(async move || asset(kind, text)),
            )
        },
    )
}

async fn logo(State(narthex): State<Shared>) -> Response {
    match &narthex.config().brand().logo {
        Some(Logo::File(kind, bytes)) => asset(kind, bytes.to_vec()),
        _ => asset(SVG, ICON),
    }
}

fn asset(kind: &'static str, contents: impl IntoResponse) -> Response {
    let headers = [
        (CONTENT_TYPE, kind),
        (CACHE_CONTROL, "max-age=300"),
        (X_CONTENT_TYPE_OPTIONS, "nosniff"),
        // An SVG that is opened by itself could run scripts.
        (
            CONTENT_SECURITY_POLICY,
            "default-src 'none'; style-src 'unsafe-inline'; sandbox",
        ),
    ];
    (headers, contents).into_response()
}
