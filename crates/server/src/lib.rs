//! Narthex as a server: the API and the pages, around the gate and the OAuth endpoints of `narthex-http`.
//!
//! Handlers read a request, call one operation of [`narthex_core`] and shape the reply. They hold
//! no rules. [`Embedded`] runs Narthex inside another axum app.

mod api;
mod audit_csv;
mod embedded;
mod pages;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod parsers;
mod server;
mod snippets;
mod socket;
mod status;
mod variant_name;

use axum::{Router, extract::Request, middleware};
pub use embedded::{Embedded, EmbeddedBuilder};
use narthex_client::Code;
use narthex_core::Error;
#[doc(hidden)]
pub use narthex_http::tls::check_tls;
use narthex_http::{Shared, gate, instrument, oauth, problem::ApiError};
#[doc(hidden)]
pub use server::{Reloader, Server};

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
        .merge(gate::routes(pages::FOR_THE_GATE))
        .with_state(narthex)
}

async fn wrong_method(request: Request) -> ApiError {
    let detail = format!("this route does not take {}", request.method());
    Error::new(Code::MethodNotAllowed, detail).into()
}
