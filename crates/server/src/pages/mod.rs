//! The pages that people see. They work without JavaScript, but for passkeys and for linking.

mod app_sign_in;
mod assets;
mod authorize;
mod console;
mod device;
mod form;
mod identity_linking;
mod key;
mod passkey;
mod purpose;
mod realm;
mod refusal;
mod register;
mod render;
mod request;
mod reset;
mod second_factor;
mod sign_in;
mod sign_out;
mod two_factor;

pub(crate) use app_sign_in::on_app_host;
use axum::{
    Router, middleware,
    routing::{any, get, post},
};
use narthex_http::{Shared, body, gate::GatePages};

use self::{render::go_to, request::PageRequest};

/// Where a sign-in ends that was not on its way anywhere.
const FRONT_PAGE: &str = "/apps";

pub(crate) const FOR_THE_GATE: GatePages = GatePages {
    take_step: app_sign_in::take_sign_in_step,
    show_refusal: refusal::on_app_host,
};

pub(crate) fn routes(narthex: &Shared) -> Router<Shared> {
    Router::new()
        .route(
            "/",
            get(async |req: PageRequest| go_to(req.config(), FRONT_PAGE)),
        )
        .route("/setup", get(register::show_setup).post(register::setup))
        .route("/register", get(register::show).post(register::register))
        .route(
            "/recover",
            get(register::show_recovery).post(register::recover),
        )
        .route("/sign-in", get(sign_in::show).post(sign_in::submit))
        .route("/sign-in/passkey", post(sign_in::submit_passkey))
        .route("/sign-in/code", post(second_factor::submit))
        .route("/sign-in/key", get(key::show).post(key::submit))
        .route(
            two_factor::TWO_FACTOR,
            get(two_factor::show).post(two_factor::submit),
        )
        .route("/reset", get(reset::show).post(reset::request))
        .route("/reset/confirm", post(reset::confirm))
        .route("/sign-out", get(sign_out::confirm).post(sign_out::submit))
        .route("/api/v1/auth/realms/{id}/start", get(realm::start))
        .route(
            "/api/v1/auth/realms/{id}/callback",
            get(realm::callback).post(realm::take_response),
        )
        .route("/api/v1/auth/realms/{id}/metadata", get(realm::metadata))
        .route(
            "/link",
            get(identity_linking::show).post(identity_linking::begin),
        )
        .route(
            identity_linking::CONFIRM,
            get(identity_linking::show_confirmation).post(identity_linking::confirm),
        )
        .route("/continue", get(app_sign_in::issue_code))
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
        .merge(console::routes())
        .layer(middleware::from_fn_with_state(
            narthex.clone(),
            app_sign_in::park_long_url,
        ))
        .layer(middleware::from_fn(body::receive_first))
        .layer(middleware::map_response_with_state(
            narthex.clone(),
            render::finish,
        ))
        .route("/gate/refusal", any(refusal::for_proxy))
        .merge(assets::routes())
}
