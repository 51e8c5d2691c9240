//! The apps behind the gate.

use anyhow::Result;
use narthex_client::{RouteKey, Snippet};
use serde_json::{Value, json};

use super::{
    admission::{self, Admission, Appearance},
    output,
    server::{Listing, Server, given, list_given},
};
use crate::terminal::plain_lines;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the apps
    List(Listing),
    /// Show an app
    Show { app: String },
    /// Put an app behind the gate
    Create {
        app: String,
        /// Where people reach it
        url: String,
        /// It is an MCP server
        #[arg(long)]
        mcp: bool,
        #[command(flatten)]
        settings: Settings,
    },
    /// Change an app
    Update {
        app: String,
        #[command(flatten)]
        settings: Settings,
    },
    /// Delete an app. The gate refuses its URL from then on
    Delete { app: String },
    /// List the users who can open an app today
    Users {
        app: String,
        #[command(flatten)]
        listing: Listing,
    },
    /// List the apps and clients that you may open
    Mine,
    /// List an app's routes
    Routes { app: String },
    /// Add a rule for some of an app's paths
    AddRoute {
        app: String,
        #[command(flatten)]
        route: Route,
        /// Pass everyone
        #[arg(long)]
        public: bool,
        /// What it needs, in place of the app's default permission
        #[arg(long)]
        permission: Option<String>,
        /// The resource that it is about, such as page/:id
        #[arg(long, value_name = "NAME")]
        resource: Option<String>,
        /// A kind of caller that it is for. It may be repeated [default: any]
        #[arg(long)]
        kind: Vec<String>,
        #[command(flatten)]
        admission: Admission,
        /// An address or CIDR block that need not sign in. It may be repeated
        #[arg(long, value_name = "CIDR")]
        public_from: Vec<String>,
    },
    /// Remove the rule that has this path and these methods
    RemoveRoute {
        app: String,
        #[command(flatten)]
        route: Route,
    },
    /// Print what puts an app behind a proxy
    Snippet {
        app: String,
        #[arg(value_parser = ["nginx", "caddy", "traefik", "envoy"])]
        proxy: String,
    },
}

#[derive(clap::Args)]
pub(crate) struct Settings {
    /// The project in which its callers need their grants
    #[arg(long, value_name = "SLUG")]
    project: Option<String>,
    /// What an OAuth client gets for it unless it asks for something else. It may be repeated
    #[arg(long)]
    scope: Vec<String>,
    /// Whether it takes a project key as the bearer
    #[arg(long, value_name = "BOOL")]
    allow_raw_keys: Option<bool>,
    #[command(flatten)]
    admission: Admission,
    /// An address or CIDR block that need not sign in. It may be repeated, and an empty value is none
    #[arg(long, value_name = "CIDR")]
    public_from: Vec<String>,
    /// Another URL of the app. It may be repeated, and an empty value is none
    #[arg(long, value_name = "URL")]
    alias: Vec<String>,
    /// An app that its pages fetch from, and that a sign-in also covers. It may be repeated
    #[arg(long, value_name = "APP")]
    calls: Vec<String>,
    /// Whether a program without a credential is asked for one by HTTP Basic
    #[arg(long, value_name = "BOOL")]
    basic_challenge: Option<bool>,
    /// Whether it takes a token as X-Narthex-Token. That needs the current proxy recipes
    #[arg(long, value_name = "BOOL")]
    token_header: Option<bool>,
    /// Whether CORS preflights pass without a credential
    #[arg(long, value_name = "BOOL")]
    cors_preflight: Option<bool>,
    #[command(flatten)]
    appearance: Appearance,
}

#[derive(clap::Args)]
pub(crate) struct Route {
    /// Such as '/admin/*' or /pages/:id
    path: String,
    /// A method that it is for. It may be repeated [default: any]
    #[arg(long)]
    method: Vec<String>,
}

impl Settings {
    fn wire(self) -> Value {
        self.admission.add_to(given(json!({
            "project": self.project,
            "scopes": list_given(self.scope),
            "allow_raw_keys": self.allow_raw_keys,
            "public_from": list_given(self.public_from),
            "aliases": list_given(self.alias),
            "calls": list_given(self.calls),
            "basic_challenge": self.basic_challenge,
            "token_header": self.token_header,
            "cors_preflight": self.cors_preflight,
            "title": self.appearance.title,
            "icon": self.appearance.icon,
        })))
    }
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let show = |routes: &Value| {
            server.print(routes, |routes| {
                output::table(
                    routes,
                    &[
                        "path",
                        "methods",
                        "public",
                        "permission",
                        "resource",
                        "kinds",
                        "allow",
                        "two_factor",
                        "networks",
                        "public_from",
                    ],
                )
            })
        };
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["apps"]),
                        listing,
                        &["name", "url", "kind", "project", "read_only"],
                    )
                    .await
            }
            Self::Show { app } => server.show(server.get(&["apps", &app])).await,
            Self::Create {
                app,
                url,
                mcp,
                settings,
            } => {
                let mut new = settings.wire();
                (new["name"], new["url"], new["kind"]) = (
                    json!(app),
                    json!(url),
                    json!(if mcp { "mcp" } else { "web" }),
                );
                server.show(server.post(&["apps"]).body(&new)).await
            }
            Self::Update { app, settings } => {
                server
                    .show(server.patch(&["apps", &app]).body(&settings.wire()))
                    .await
            }
            Self::Delete { app } => {
                server
                    .destroy(
                        server.delete(&["apps", &app]),
                        &format!("Delete the app {app}?"),
                    )
                    .await
            }
            Self::Users { app, listing } => {
                admission::list_users(server, "apps", &app, listing).await
            }
            Self::Mine => {
                let page: Value = server.get(&["auth", "apps"]).json().await?;
                server.print(&page["items"], |links| {
                    output::table(links, &["title", "url"])
                })
            }
            Self::Routes { app } => {
                show(&server.get(&["apps", &app]).json::<Value>().await?["routes"])
            }
            Self::AddRoute {
                app,
                route,
                public,
                permission,
                resource,
                kind,
                admission,
                public_from,
            } => {
                let new = admission.add_to(given(json!({
                    "path": route.path, "methods": list_given(route.method), "public": public,
                    "permission": permission, "resource": resource, "kinds": list_given(kind),
                    "public_from": list_given(public_from),
                })));
                show(
                    &server
                        .post(&["apps", &app, "routes"])
                        .body(&new)
                        .json::<Value>()
                        .await?["routes"],
                )
            }
            Self::RemoveRoute {
                app,
                route: Route { path, method },
            } => {
                let key = RouteKey {
                    path,
                    methods: Some(method.join(",")),
                };
                show(
                    &server
                        .delete(&["apps", &app, "routes"])
                        .query(&key)
                        .json::<Value>()
                        .await?["routes"],
                )
            }
            Self::Snippet { app, proxy } => {
                let snippet: Snippet = server
                    .get(&["apps", &app, "snippets", &proxy])
                    .json()
                    .await?;
                let files = snippet
                    .files
                    .iter()
                    .map(|file| format!("# --- {} ---\n{}\n", file.name, file.text));
                server.print(&json!(snippet), |_| plain_lines(&files.collect::<String>()))
            }
        }
    }
}
