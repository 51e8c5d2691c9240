//! The apps behind the gate.

use std::collections::BTreeSet;

use narthex_client::{App, AppKind, AppRoute, AppSettings, Proxy, RouteKey};
use narthex_core::Result;

use super::{
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    view::{Action, Body, Cell, Fact, Field, HasActions, Panel, Row, Screen, Tone, spaced},
};
use crate::{snippets, variant_name::from_variant_name};

const LIST: &str = "/console/apps";

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .apps()
        .list(&req.permit().await?, &req.page())?;
    let row = |app: &App| {
        let name =
            Cell::link(&app.name, below(LIST, &app.name)).detail(match app.warnings.is_empty() {
                true => app.read_only.then_some("in the config file"),
                false => Some("Warning: a route guards nothing"),
            });
        Row::new([
            name,
            Cell::text(&app.url).detail((app.kind == AppKind::Mcp).then_some("MCP server")),
            Cell::text(&app.project),
        ])
    };
    let fields = [
        Field::line("name", "Name")
            .required()
            .hint("An app named wiki needs wiki:read to read, and wiki:write for the rest."),
        Field::typed("url", "URL", "url")
            .required()
            .hint("Where people reach it, such as https://wiki.example.com."),
        Field::choice(
            "kind",
            "Kind",
            [("web", "A web app or an API"), ("mcp", "An MCP server")],
        ),
        Field::line("project", "Project")
            .required()
            .value(Some("default")),
    ];
    let empty = "There is no app yet. Add one by its URL, and you get the snippet for your proxy.";
    Ok(
        Screen::new("Apps", "Whatever your proxy asks the gate about.")
            .offer(
                req.narthex().apps().may_define(req.caller.actor()),
                Action::form("create", "New app", "New app", fields)
                    .submit("Create app")
                    .main(),
            )
            .with(Panel::paged(
                "",
                &["App", "URL", "Project"],
                empty,
                page,
                row,
            )),
    )
}

pub(super) async fn create(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let new = AppSettings {
        name: input.optional("name")?,
        url: input.optional("url")?,
        kind: input.word("kind")?,
        project: input.optional("project")?,
        ..AppSettings::default()
    };
    let app = req
        .narthex()
        .apps()
        .create(&req.permit().await?, new)
        .await?;
    Ok(ActionOutcome::At(below(LIST, app.name), Notice::Created))
}

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let app = get(req).await?;
    let (name, may_write) = (
        &app.name,
        !app.read_only && req.narthex().apps().may_define(req.caller.actor()),
    );
    let fields = [
        Field::line("project", "Project")
            .required()
            .value(Some(&app.project)),
        Field::line("scopes", "OAuth scopes")
            .required()
            .value(Some(&app.scopes))
            .hint("What a client gets for it unless it asks for something else."),
        Field::checkbox(
            "allow_raw_keys",
            "Take a project key as the bearer",
            app.allow_raw_keys,
        ),
    ];
    let default = if app.has_permissions_file {
        Cell::text("Its permissions file decides")
    } else {
        Cell::chips(BTreeSet::from([
            &app.read_permission,
            &app.write_permission,
        ]))
    };
    let facts = [
        Some(Fact::new(
            "URL",
            Cell::link(&app.url, format!("{}/", app.url)),
        )),
        Some(Fact::new("Project", Cell::text(&app.project))),
        Some(Fact::new("Without a route", default)),
        Some(Fact::new("OAuth scopes", Cell::chips(app.scopes.iter()))),
        app.allow_raw_keys
            .then(|| Fact::new("Also takes", Cell::text("A project key as the bearer"))),
        app.has_trust
            .then(|| Fact::new("Also takes", Cell::text("Another issuer's tokens"))),
    ];
    let delete = Action::confirm(
        "delete",
        "Delete",
        format!("Delete {name}?"),
        "The gate refuses every request for it from then on.",
    );
    Ok(Screen::new(name, "")
        .badge(app.kind == AppKind::Mcp, Tone::Plain, "MCP server")
        .declared(app.read_only)
        .warnings(&app.warnings)
        .offer(may_write, delete)
        .with(Panel::facts("Settings", facts).offer(
            may_write,
            Action::form("edit", "Edit", format!("Edit {name}"), fields),
        ))
        .with(routes(&app, may_write))
        .with(snippet(req, &app)?))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, permit, name) = (req.narthex(), req.permit().await?, req.id::<String>()?);
    match req.action() {
        "edit" => {
            let patch = AppSettings {
                project: input.optional("project")?,
                scopes: input.optional("scopes")?,
                allow_raw_keys: Some(input.flag("allow_raw_keys")),
                ..AppSettings::default()
            };
            narthex.apps().update(&permit, &name, patch).await?
        }
        "add-route" => {
            narthex
                .apps()
                .add_route(&permit, &name, read_route(input)?)
                .await?
        }
        "remove-route" => {
            let (methods, path) = req.query.text("on").split_once(' ').unwrap_or_default();
            narthex
                .apps()
                .remove_route(
                    &permit,
                    &name,
                    &RouteKey {
                        path: path.to_owned(),
                        methods: (methods != "any").then(|| methods.to_owned()),
                    },
                )
                .await?
        }
        "delete" => {
            narthex.apps().delete(&permit, &name).await?;
            return Ok(ActionOutcome::At(LIST.to_owned(), Notice::Removed));
        }
        _ => return req.unknown_action(),
    };
    Ok(ActionOutcome::Here(Notice::Saved))
}

async fn get(req: &ConsoleRequest) -> Result<App> {
    req.narthex()
        .apps()
        .get(&req.permit().await?, &req.id::<String>()?)
}

fn routes(app: &App, may_write: bool) -> Panel {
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
            needs.detail(Some(spaced(resource.chain(kinds)))),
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
    let empty =
        "None, so every path needs the default. A route can make a path public, or ask for more.";
    let add = Action::form(
        "add-route",
        "Add a route",
        format!("New route for {}", app.name),
        fields,
    )
    .submit("Add route");
    Panel::table("Routes", &["Path", "Methods", "Needs"], empty, rows).offer(may_write, add)
}

fn read_route(input: &Input) -> Result<AppRoute> {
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

fn snippet(req: &ConsoleRequest, app: &App) -> Result<Panel> {
    let proxy = req.query.word("proxy")?.unwrap_or(Proxy::Nginx);
    let files = snippets::of(&req.narthex().config(), app, proxy)?
        .files
        .into_iter()
        .map(|file| (file.name, file.text));
    let proxies = [
        ("nginx", "nginx"),
        ("caddy", "Caddy"),
        ("traefik", "Traefik"),
        ("envoy", "Envoy"),
    ];
    Ok(Panel::new("Proxy snippet", Body::Texts(files.collect()))
        .filtered("Show", [Field::choice("proxy", "Proxy", proxies)]))
}
