//! The pages that people see. They work without JavaScript, but for passkeys and for linking.

mod assets;
mod authorize;
mod console;
mod device;
mod form;
mod handoff;
mod key;
mod link;
mod passkey;
mod purpose;
mod realm;
mod register;
mod render;
mod reset;
mod second_factor;
mod sign_in;
mod sign_out;
mod visit;

use axum::{
    Router, middleware,
    routing::{get, post},
};

pub(crate) use handoff::{Step, on_app_host, sign_in_url};

use self::{render::go_to, visit::Visit};
use crate::{Shared, body};

pub(crate) fn routes(narthex: &Shared) -> Router<Shared> {
    Router::new()
        .route(
            "/",
            get(async |visit: Visit| go_to(visit.config(), "/account")),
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
        .route("/reset", get(reset::show).post(reset::request))
        .route("/reset/confirm", post(reset::confirm))
        .route("/sign-out", get(sign_out::confirm).post(sign_out::submit))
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
        .merge(console::routes())
        .layer(middleware::from_fn_with_state(
            narthex.clone(),
            handoff::park_long_url,
        ))
        .layer(middleware::from_fn(body::receive_first))
        .layer(middleware::map_response_with_state(
            narthex.clone(),
            render::finish,
        ))
        .merge(assets::routes())
}
