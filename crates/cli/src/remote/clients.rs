//! OAuth clients.

use anyhow::Result;
use serde_json::{Value, json};

use super::{
    admission::{self, Admission, Appearance},
    server::{Listing, Server, given, list_given},
};

const GRANT_TYPES: [&str; 5] = [
    "authorization_code",
    "refresh_token",
    "client_credentials",
    "device_code",
    "token_exchange",
];

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// List the clients
    List(Listing),
    /// Show a client
    Show { client_id: String },
    /// Make a client, and print its secret
    Create {
        client_id: String,
        /// It cannot keep a secret, as a program in a browser cannot
        #[arg(long)]
        public: bool,
        #[command(flatten)]
        settings: Box<Settings>,
    },
    /// Change a client. A list that is given replaces the old one, and an empty value clears
    Update {
        client_id: String,
        #[command(flatten)]
        settings: Box<Settings>,
    },
    /// List the users who can sign in to a client today
    Users {
        client_id: String,
        #[command(flatten)]
        listing: Listing,
    },
    /// Show what a client would be told of a user
    Claims { client_id: String, user: String },
    /// Print a new secret. The old one stops at once
    RotateSecret { client_id: String },
    /// Delete a client. Its tokens stop at once
    Delete { client_id: String },
}

#[derive(clap::Args)]
pub(crate) struct Settings {
    /// What people know it as
    #[arg(long)]
    name: Option<String>,
    /// Where people are sent back to. It may be repeated, as may the other lists
    #[arg(long, value_name = "URI")]
    redirect_uri: Vec<String>,
    /// Where they may be sent after signing out
    #[arg(long, value_name = "URI")]
    post_logout_redirect_uri: Vec<String>,
    /// How it may get tokens [default: authorization_code and refresh_token]
    #[arg(long, value_name = "TYPE", value_parser = GRANT_TYPES)]
    grant_type: Vec<String>,
    /// The most that it may ask for
    #[arg(long)]
    scope: Vec<String>,
    /// What it holds itself, globally
    #[arg(long)]
    role: Vec<String>,
    /// The permission that people need to sign in to it
    #[arg(long, value_name = "PERMISSION")]
    require: Option<String>,
    /// What its ID tokens are signed with [default: RS256]
    #[arg(long, value_name = "ALG", value_parser = ["RS256", "ES256", "EdDSA"])]
    id_token_algorithm: Option<String>,
    /// Whether people are asked before it gets a token for an app
    #[arg(long, value_name = "BOOL")]
    asks_consent: Option<bool>,
    /// Whether it is also told email addresses that are not verified
    #[arg(long, value_name = "BOOL")]
    unverified_email: Option<bool>,
    /// Whether it must use PKCE [default: only if it is public]
    #[arg(long, value_name = "BOOL")]
    pkce: Option<bool>,
    /// A known app, such as grafana. With --url, it gives the callback URLs and the claims
    #[arg(long)]
    preset: Option<String>,
    /// With --preset: the group whose members are the app's admins
    #[arg(long, value_name = "GROUP")]
    admin_group: Option<String>,
    /// Further claims, by name
    #[arg(long, value_name = "JSON", value_parser = json)]
    claims: Option<Value>,
    /// Where it is told that a sign-in has ended
    #[arg(long, value_name = "URI")]
    backchannel_logout_uri: Option<String>,
    /// Where it publishes the keys by which it authenticates, in the place of a secret
    #[arg(long, value_name = "URI")]
    jwks_uri: Option<String>,
    /// The app that its tokens are also for, if a request names none
    #[arg(long, value_name = "APP")]
    audience: Option<String>,
    /// How long its access tokens and ID tokens last [default: tokens.access_ttl]
    #[arg(long, value_name = "DURATION")]
    access_ttl: Option<String>,
    /// How long its refresh tokens last unused [default: tokens.refresh_ttl]
    #[arg(long, value_name = "DURATION")]
    refresh_ttl: Option<String>,
    /// What its access tokens are signed with [default: tokens.algorithm]
    #[arg(long, value_name = "ALG", value_parser = ["RS256", "ES256", "EdDSA", ""])]
    access_token_algorithm: Option<String>,
    #[command(flatten)]
    admission: Admission,
    #[command(flatten)]
    appearance: Appearance,
    /// Where the front page leads [default: the origin of its first redirect URI]
    #[arg(long)]
    url: Option<String>,
}

impl Settings {
    fn wire(self) -> Value {
        self.admission.add_to(given(json!({
            "name": self.name,
            "redirect_uris": list_given(self.redirect_uri),
            "post_logout_redirect_uris": list_given(self.post_logout_redirect_uri),
            "grant_types": list_given(self.grant_type),
            "scopes": list_given(self.scope),
            "roles": list_given(self.role),
            "require": self.require,
            "id_token_algorithm": self.id_token_algorithm,
            "asks_consent": self.asks_consent,
            "unverified_email": self.unverified_email,
            "pkce": self.pkce, "preset": self.preset, "admin_group": self.admin_group, "claims": self.claims,
            "backchannel_logout_uri": self.backchannel_logout_uri, "jwks_uri": self.jwks_uri,
            "audience": self.audience, "access_ttl": self.access_ttl, "refresh_ttl": self.refresh_ttl,
            "access_token_algorithm": self.access_token_algorithm,
            "title": self.appearance.title,
            "icon": self.appearance.icon,
            "url": self.url,
        })))
    }
}

/// An empty value is an empty object.
fn json(text: &str) -> serde_json::Result<Value> {
    if text.is_empty() {
        Ok(json!({}))
    } else {
        text.parse()
    }
}

impl Command {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["clients"]),
                        listing,
                        &["client_id", "name", "source", "public", "redirect_uris"],
                    )
                    .await
            }
            Self::Show { client_id } => server.show(server.get(&["clients", &client_id])).await,
            Self::Create {
                client_id,
                public,
                settings,
            } => {
                let mut new = settings.wire();
                (new["client_id"], new["public"]) = (json!(client_id), json!(public));
                server
                    .reveal(server.post(&["clients"]).body(&new), "secret")
                    .await
            }
            Self::Update {
                client_id,
                settings,
            } => {
                server
                    .show(
                        server
                            .patch(&["clients", &client_id])
                            .body(&settings.wire()),
                    )
                    .await
            }
            Self::Users { client_id, listing } => {
                admission::list_users(server, "clients", &client_id, listing).await
            }
            Self::Claims { client_id, user } => {
                server
                    .show(server.get(&["clients", &client_id, "claims", &user]))
                    .await
            }
            Self::RotateSecret { client_id } => {
                server.confirm(&format!("Replace the secret of {client_id}?"))?;
                server
                    .reveal(server.post(&["clients", &client_id, "secret"]), "secret")
                    .await
            }
            Self::Delete { client_id } => {
                server
                    .destroy(
                        server.delete(&["clients", &client_id]),
                        &format!("Delete the client {client_id}?"),
                    )
                    .await
            }
        }
    }
}
