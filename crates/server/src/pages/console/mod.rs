//! The console, the front page and the account page.
//!
//! Each page is two functions. One describes a [`view::Screen`], with the actions that the caller may
//! take. The other does an action, by calling the operation that the API would. An action's form is the
//! same page with `?do=<action>`, so every form, confirmation and error works in one way.

mod account;
mod admission;
mod apps;
mod audit;
mod client_connection;
mod clients;
mod enrollment;
mod explorer;
mod front_page;
mod grants;
mod groups;
mod input;
mod invites;
mod issued;
mod menu;
mod overview;
mod page;
mod person;
mod projects;
mod realms;
mod request;
mod roles;
mod routes;
mod services;
mod sessions;
mod settings;
mod two_factor;
mod user_list;
mod users;
mod view;

use axum::{
    Router,
    routing::{MethodRouter, get},
};
use futures_util::future::BoxFuture;
use narthex_core::{
    Result,
    need::{OfProjects, OfSystem},
};
use narthex_http::Shared;

use self::{
    input::Input,
    request::{ActionOutcome, ConsoleRequest},
    view::Screen,
};
use super::{FRONT_PAGE, form::Form, two_factor::ENROLL};

/// The two functions of a page are boxed, so that all pages share one handler for each method.
type ScreenFn = for<'a> fn(&'a ConsoleRequest) -> BoxFuture<'a, Result<Screen>>;
type ActionFn = for<'a> fn(&'a ConsoleRequest) -> BoxFuture<'a, Result<ActionOutcome>>;

macro_rules! page {
    ($screen:expr) => {
        page_to_read(|req| Box::pin($screen(req)))
    };
    ($screen:expr, $act:expr) => {
        page_with_actions(
            |req| Box::pin($screen(req)),
            |req| Box::pin($act(req, &req.posted)),
        )
    };
}

pub(super) fn routes() -> Router<Shared> {
    let pages = [
        (FRONT_PAGE, page!(front_page::screen)),
        (ENROLL, page!(two_factor::screen, two_factor::act)),
        ("/account", page!(account::screen, account::act)),
        (
            "/verify-email",
            page!(account::verification, account::verify),
        ),
        ("/console", page!(overview::screen)),
        ("/console/apps", page!(apps::list, apps::create)),
        ("/console/apps/{id}", page!(apps::screen, apps::act)),
        ("/console/audit", page!(audit::screen)),
        ("/console/audit.csv", get(audit::export)),
        (
            "/console/authorities",
            page!(enrollment::authorities, enrollment::rotate),
        ),
        ("/console/clients", page!(clients::list, clients::create)),
        (
            "/console/clients/{id}",
            page!(clients::screen, clients::act),
        ),
        (
            "/console/enrollment-tokens",
            page!(
                enrollment::list::<OfProjects>,
                enrollment::act::<OfProjects>
            ),
        ),
        ("/console/explorer", page!(explorer::screen)),
        ("/console/groups", page!(groups::list, groups::create)),
        ("/console/groups/{id}", page!(groups::screen, groups::act)),
        ("/console/invites", page!(invites::list, invites::act)),
        ("/console/permissions", page!(roles::permissions)),
        ("/console/presets", page!(roles::presets)),
        ("/console/projects", page!(projects::list, projects::create)),
        (
            "/console/projects/{id}",
            page!(projects::screen, projects::act),
        ),
        ("/console/realms", page!(realms::list, realms::create)),
        ("/console/realms/{id}", page!(realms::screen, realms::act)),
        ("/console/roles", page!(roles::list, roles::act)),
        (
            "/console/services",
            page!(services::list::<OfProjects>, services::act::<OfProjects>),
        ),
        (
            "/console/services/{id}",
            page!(services::screen::<OfProjects>, services::act::<OfProjects>),
        ),
        ("/console/sessions", page!(sessions::list, sessions::end)),
        ("/console/settings", page!(settings::screen, settings::act)),
        (
            "/console/system-enrollment-tokens",
            page!(enrollment::list::<OfSystem>, enrollment::act::<OfSystem>),
        ),
        (
            "/console/system-services",
            page!(services::list::<OfSystem>, services::act::<OfSystem>),
        ),
        (
            "/console/system-services/{id}",
            page!(services::screen::<OfSystem>, services::act::<OfSystem>),
        ),
        ("/console/users", page!(user_list::list, user_list::create)),
        ("/console/users/{id}", page!(users::screen, users::act)),
    ];
    pages
        .into_iter()
        .fold(Router::new(), |router, (path, page)| {
            router.route(path, page)
        })
}

fn page_to_read(screen: ScreenFn) -> MethodRouter<Shared> {
    get(move |req: ConsoleRequest| async move { req.show(screen(&req).await, None) })
}

fn page_with_actions(screen: ScreenFn, act: ActionFn) -> MethodRouter<Shared> {
    page_to_read(screen).post(
        move |mut req: ConsoleRequest, Form(posted): Form<Input>| async move {
            req.posted = posted;
            match act(&req).await {
                Ok(done) => req.finish(done),
                Err(error) => req.show(screen(&req).await, Some(error)),
            }
        },
    )
}
