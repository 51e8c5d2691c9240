//! The console and the account page.
//!
//! Each page is two functions. One describes a [`view::Screen`], with the actions that the caller may
//! take. The other does an action, by calling the operation that the API would. An action's form is the
//! same page with `?do=<action>`, so every form, confirmation and error works in one way.

mod account;
mod apps;
mod audit;
mod clients;
mod desk;
mod enrollment;
mod explorer;
mod grants;
mod groups;
mod input;
mod invites;
mod issued;
mod menu;
mod overview;
mod person;
mod projects;
mod realms;
mod roles;
mod services;
mod sessions;
mod settings;
mod users;
mod view;

use axum::{Router, routing::get};
use narthex_core::need::{OfProjects, OfSystem};

use self::{desk::Desk, input::Input};
use super::form::Form;
use crate::Shared;

macro_rules! page {
    ($screen:expr) => {
        get(async |desk: Desk| desk.show($screen(&desk).await, None))
    };
    ($screen:expr, $act:expr) => {
        page!($screen).post(async |mut desk: Desk, Form(posted): Form<Input>| {
            desk.posted = posted;
            match $act(&desk, &desk.posted).await {
                Ok(done) => desk.finish(done),
                Err(error) => desk.show($screen(&desk).await, Some(error)),
            }
        })
    };
}

pub(super) fn routes() -> Router<Shared> {
    let pages = [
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
        ("/console/users", page!(users::list, users::create)),
        ("/console/users/{id}", page!(users::screen, users::act)),
    ];
    pages
        .into_iter()
        .fold(Router::new(), |router, (path, page)| {
            router.route(path, page)
        })
}
