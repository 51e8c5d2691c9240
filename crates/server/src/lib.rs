//! Narthex over HTTP: the API, the gate, OAuth and the pages.
//!
//! Handlers read a request, call one operation of [`narthex_core`] and shape the reply. They hold
//! no rules. [`Embedded`] runs Narthex inside another axum app.

mod api;
mod audit_csv;
mod body;
mod connections;
mod cookies;
mod embedded;
mod gate;
mod headers;
mod instrument;
mod metrics;
mod oauth;
mod pages;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod parsers;
mod peer;
mod problem;
mod request_id;
mod server;
mod snippets;
mod socket;
mod status;
mod tls;
mod variant_name;

use std::sync::Arc;

use axum::{Router, extract::Request, middleware};
pub use embedded::{Embedded, EmbeddedBuilder};
use narthex_client::Code;
use narthex_core::{Error, Narthex};
#[doc(hidden)]
pub use server::{Reloader, Server};
#[doc(hidden)]
pub use tls::check_tls;

use self::problem::ApiError;

type Shared = Arc<Narthex>;

/// Every route. Each request must carry its peer as a `ConnectInfo<SocketAddr>`.
fn router(narthex: Shared) -> Router {
    Router::new()
        .merge(status::routes())
        .merge(socket::routes())
        .merge(oauth::routes(&narthex))
        .merge(api::routes(&narthex))
        .merge(pages::routes(&narthex))
        .method_not_allowed_fallback(wrong_method)
        .fallback(pages::on_app_host)
        .layer(middleware::from_fn_with_state(
            narthex.clone(),
            instrument::layer,
        ))
        // It counts its own requests.
        .merge(gate::routes())
        .with_state(narthex)
}

async fn wrong_method(request: Request) -> ApiError {
    let detail = format!("this route does not take {}", request.method());
    Error::new(Code::MethodNotAllowed, detail).into()
}
