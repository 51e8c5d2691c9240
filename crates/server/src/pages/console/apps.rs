//! The apps behind the gate.

use std::collections::BTreeSet;

use narthex_client::{App, AppKind, AppSettings, Proxy, RouteKey};
use narthex_core::{
    Result,
    need::{Global, UsersRead},
};

use super::{
    admission::{self, Rules},
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    routes,
    view::{Action, Body, Cell, Fact, Field, HasActions, Panel, Row, Screen, Tone, lines, spaced},
};
use crate::snippets;

const LIST: &str = "/console/apps";

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .apps()
        .list(&req.permit().await?, &req.page())
        .await?;
    let row = |app: &App| {
        let name =
            Cell::link(&app.name, below(LIST, &app.name)).detail(match app.warnings.is_empty() {
                true => app.read_only.then_some("in the config file"),
                false => Some("Warning: a setting matches nothing"),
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
        Field::line("url", "URL")
            .required()
            .hint("Where people reach it, such as https://wiki.example.com. A host may start with *. for any one label."),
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
            Cell::link(
                &app.url,
                Some(format!("{}/", app.url)).filter(|url| !url.contains('*')),
            ),
        )),
        (!app.aliases.is_empty()).then(|| Fact::new("Also at", Cell::chips(&app.aliases))),
        app.title
            .as_ref()
            .map(|title| Fact::new("Title", Cell::text(title))),
        (!app.calls.is_empty())
            .then(|| Fact::new("A sign-in also covers", Cell::chips(&app.calls))),
        app.basic_challenge
            .then(|| Fact::new("Asks programs by", Cell::text("HTTP Basic"))),
        app.token_header
            .then(|| Fact::new("Also takes", Cell::text("A token as X-Narthex-Token"))),
        app.cors_preflight
            .then(|| Fact::new("Also passes", Cell::text("CORS preflights"))),
        Some(Fact::new("Project", Cell::text(&app.project))),
        Some(Fact::new("Without a route", default)),
        Some(Fact::new("OAuth scopes", Cell::chips(app.scopes.iter()))),
        app.allow_raw_keys
            .then(|| Fact::new("Also takes", Cell::text("A project key as the bearer"))),
        app.has_trust
            .then(|| Fact::new("Also takes", Cell::text("Another issuer's tokens"))),
    ];
    let rules = Rules {
        allow: app.allow.clone(),
        two_factor: app.two_factor,
        networks: app.networks.clone(),
        public_from: Some(app.public_from.clone()),
    };
    let otherwise = match app.has_permissions_file {
        true => "Whoever has a role of its permissions file".to_owned(),
        false => format!("Whoever holds {}", app.read_permission),
    };
    let mut admitted = None;
    if req.may::<Global<UsersRead>>() {
        let page = req
            .narthex()
            .gate()
            .list_admitted(&req.permit().await?, name, &req.page())
            .await?;
        admitted = Some(admission::admitted(req, page));
    }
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
        .with(
            rules
                .panel(&otherwise)
                .offer(may_write, rules.edit(req, name, &otherwise).await?),
        )
        .with(admitted)
        .with(Panel::facts("Settings", facts).offer(
            may_write,
            Action::form("edit", "Edit", format!("Edit {name}"), fields(&app)),
        ))
        .with(routes::panel(req, &app, may_write).await?)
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
                title: Some(input.optional("title")?),
                icon: Some(input.optional("icon")?),
                aliases: Some(input.list("aliases")?),
                calls: Some(input.list("calls")?),
                basic_challenge: Some(input.flag("basic_challenge")),
                token_header: Some(input.flag("token_header")),
                cors_preflight: Some(input.flag("cors_preflight")),
                ..AppSettings::default()
            };
            narthex.apps().update(&permit, &name, patch).await?
        }
        "admission" => {
            let Rules {
                allow,
                two_factor,
                networks,
                public_from,
            } = Rules::read(input)?;
            let patch = AppSettings {
                allow: Some(allow),
                two_factor: Some(two_factor),
                networks: Some(networks),
                public_from,
                ..AppSettings::default()
            };
            narthex.apps().update(&permit, &name, patch).await?
        }
        "add-route" => {
            narthex
                .apps()
                .add_route(&permit, &name, routes::read(input)?)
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
        .await
}

fn fields(app: &App) -> Vec<Field> {
    let others = [
        Field::lines("aliases", "Other URLs")
            .value(Some(lines(&app.aliases)))
            .hint("One a line. Each needs its place in the proxy too."),
        Field::line("calls", "Apps that its pages fetch from")
            .value(Some(spaced(&app.calls)))
            .hint("A sign-in to this app then covers those too."),
        Field::line("project", "Project")
            .required()
            .value(Some(&app.project)),
        Field::line("scopes", "OAuth scopes")
            .required()
            .value(Some(&app.scopes))
            .hint("What a client gets for it unless it asks for something else."),
        Field::checkbox(
            "basic_challenge",
            "Ask programs for a password by HTTP Basic",
            app.basic_challenge,
        )
        .hint("For git, CalDAV and WebDAV clients. The password is an API token."),
        Field::checkbox(
            "token_header",
            "Take a token as X-Narthex-Token",
            app.token_header,
        )
        .hint("For an app that uses Authorization itself. It needs the current proxy snippet."),
        Field::checkbox("cors_preflight", "Pass CORS preflights", app.cors_preflight)
            .hint("For an app that the pages of another host fetch from."),
        Field::checkbox(
            "allow_raw_keys",
            "Take a project key as the bearer",
            app.allow_raw_keys,
        ),
    ];
    let appearance = admission::appearance_fields(app.title.as_ref(), app.icon.as_ref());
    appearance.into_iter().chain(others).collect()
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
