//! An app's routes.

use narthex_client::{App, AppRoute};
use narthex_core::Result;

use super::{
    admission::Rules,
    input::Input,
    request::ConsoleRequest,
    view::{Action, Cell, Field, HasActions, Panel, Row, Tone, spaced},
};
use crate::variant_name::from_variant_name;

pub(super) async fn panel(req: &ConsoleRequest, app: &App, may_write: bool) -> Result<Panel> {
    let rows = app.routes.iter().map(|route| {
        let needs = match &route.permission {
            _ if route.public => Cell::badge(Tone::Warn, "Public"),
            Some(permission) => Cell::chips([permission]),
            None => Cell::text("The default"),
        };
        let resource = route
            .resource
            .iter()
            .map(|resource| format!("on {resource}"));
        let kinds = route
            .kinds
            .iter()
            .flatten()
            .map(|kind| format!("as a {}", kind.as_str()));
        let rules = Rules {
            allow: route.allow.clone(),
            two_factor: route.two_factor,
            networks: route.networks.clone(),
            public_from: Some(route.public_from.clone()),
        };
        let remove = Action::confirm(
            "remove-route",
            "Remove",
            format!("Remove the route {}?", route.path),
            "Its paths fall to the next route, or to the default.",
        );
        let methods = Cell::text(route.methods.as_ref().map_or("Any".to_owned(), spaced));
        Row::new([
            Cell::code(&route.path),
            methods,
            needs.detail(Some(spaced(resource.chain(kinds).chain(rules.in_words())))),
        ])
        .offer(may_write, remove.on(key_of(route)))
    });
    let fields = [
        Field::line("path", "Path")
            .required()
            .hint("Such as /admin/* or /pages/:id."),
        Field::line("methods", "Methods").hint("Such as GET POST. Any, if empty."),
        Field::checkbox("public", "Pass everyone", false),
        Field::line("permission", "Permission").hint("What it needs, in place of the default."),
        Field::line("resource", "Resource")
            .hint("What a grant on one resource is held against, such as page/:id."),
        Field::line("kinds", "Kinds of caller").hint("Such as person or service. Any, if empty."),
    ];
    let rules = Rules {
        public_from: Some(Vec::new()),
        ..Rules::default()
    };
    let fields = fields.into_iter().chain(rules.fields(req).await?);
    let empty =
        "None, so every path needs the default. A route can make a path public, or ask for more.";
    let add = Action::form(
        "add-route",
        "Add a route",
        format!("New route for {}", app.name),
        fields,
    )
    .text("Its groups, users, roles and networks narrow those of the app.")
    .submit("Add route");
    Ok(Panel::table("Routes", &["Path", "Methods", "Needs"], empty, rows).offer(may_write, add))
}

pub(super) fn read(input: &Input) -> Result<AppRoute> {
    let Rules {
        allow,
        two_factor,
        networks,
        public_from,
    } = Rules::read(input)?;
    let kinds: Vec<_> = input
        .list::<String>("kinds")?
        .iter()
        .map(|kind| from_variant_name(kind))
        .collect::<Result<_>>()?;
    Ok(AppRoute {
        path: input.parse("path")?,
        methods: Some(input.list("methods")?).filter(|methods| !methods.is_empty()),
        public: input.flag("public"),
        permission: input.optional("permission")?,
        resource: input.optional("resource")?,
        kinds: Some(kinds).filter(|kinds| !kinds.is_empty()),
        allow,
        two_factor,
        networks,
        public_from: public_from.unwrap_or_default(),
        ..AppRoute::default()
    })
}

/// No two routes of an app have the same, and it stays true when others come and go.
fn key_of(route: &AppRoute) -> String {
    format!(
        "{} {}",
        route
            .methods
            .as_ref()
            .map_or("any".to_owned(), |methods| methods.join(",")),
        route.path
    )
}
