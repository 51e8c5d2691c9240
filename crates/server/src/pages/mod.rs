//! The pages that people see. All but one, for linking, work without JavaScript.

mod account;
mod authorize;
mod device;
mod form;
mod handoff;
mod link;
mod purpose;
mod realm;
mod register;
mod render;
mod sign_in;
mod visit;

use axum::{
    Router,
    http::header::{CACHE_CONTROL, CONTENT_TYPE},
    middleware,
    routing::{get, post},
};

pub(crate) use form::is_from_elsewhere;
pub(crate) use handoff::{on_app_host, sign_in_url};

use crate::{Shared, body};

pub(crate) fn routes(narthex: &Shared) -> Router<Shared> {
    let asset = |kind, text: &'static str| {
        get(async move || ([(CONTENT_TYPE, kind), (CACHE_CONTROL, "max-age=300")], text))
    };
    Router::new()
        .route("/", get(account::home))
        .route("/setup", get(register::show_setup).post(register::setup))
        .route("/register", get(register::show).post(register::register))
        .route(
            "/recover",
            get(register::show_recovery).post(register::recover),
        )
        .route("/sign-in", get(sign_in::show).post(sign_in::submit))
        .route("/sign-in/code", post(sign_in::submit_code))
        .route(
            "/sign-out",
            get(sign_in::confirm_sign_out).post(sign_in::sign_out),
        )
        .route("/api/v1/auth/realms/{id}/start", get(realm::start))
        .route(
            "/api/v1/auth/realms/{id}/callback",
            get(realm::callback).post(realm::take_response),
        )
        .route("/api/v1/auth/realms/{id}/metadata", get(realm::metadata))
        .route("/link", get(link::show).post(link::begin))
        .route(
            link::CONFIRM,
            get(link::show_confirmation).post(link::confirm),
        )
        .route("/continue", get(handoff::issue_code))
        .route(
            authorize::AUTHORIZE,
            get(authorize::authorize).post(authorize::authorize_by_post),
        )
        .route("/oauth/consent", post(authorize::answer))
        .route(
            authorize::LOGOUT,
            get(authorize::logout).post(authorize::logout_by_post),
        )
        .route("/oauth/logout/confirm", post(authorize::confirm_logout))
        .route(device::DEVICE, get(device::show).post(device::answer))
        .route("/account", get(account::show))
        .route("/account/password", post(account::change_password))
        .route("/account/end-session", post(account::end_session))
        .route("/account/withdraw-consent", post(account::withdraw_consent))
        .layer(middleware::from_fn(body::receive_first))
        .layer(middleware::map_response_with_state(
            narthex.clone(),
            render::finish,
        ))
        .route(
            "/assets/narthex.css",
            asset(
                "text/css; charset=utf-8",
                include_str!("../../assets/narthex.css"),
            ),
        )
        .route(
            "/assets/link.js",
            asset(
                "text/javascript; charset=utf-8",
                include_str!("../../assets/link.js"),
            ),
        )
        .route(
            "/assets/icon.svg",
            asset("image/svg+xml", include_str!("../../assets/icon.svg")),
        )
}
