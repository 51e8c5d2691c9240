//! Services and enrollment tokens.

use anyhow::{Result, ensure};
use serde_json::{Value, json};

use super::{
    access::{Grant, ScopeArgs, is_same},
    server::{Listing, Server, given, list_given, seconds},
};

pub(super) const COLUMNS: &[&str] = &[
    "name",
    "project",
    "status",
    "capabilities",
    "address",
    "last_seen_at",
    "id",
];

#[derive(clap::Subcommand)]
pub(crate) enum Services {
    /// List the services
    List {
        #[command(flatten)]
        tier: Tier,
        /// Only those with this status
        #[arg(long, value_parser = ["pending", "approved", "rejected"])]
        status: Option<String>,
        /// Only those of this project
        #[arg(long, value_name = "SLUG")]
        project: Option<String>,
        #[command(flatten)]
        listing: Listing,
    },
    /// Show a service
    Show(Named),
    /// Let a service have certificates
    Approve(Named),
    /// Turn away a service that is waiting
    Reject(Named),
    /// Change a service
    Update {
        #[command(flatten)]
        service: Named,
        /// What people know it as
        #[arg(long)]
        name: Option<String>,
        /// The time between its pings, such as 30s
        #[arg(long, value_name = "TIME", value_parser = seconds)]
        ping_interval: Option<u64>,
    },
    /// Give a service a role
    Grant {
        #[command(flatten)]
        service: Named,
        #[command(flatten)]
        grant: Grant,
    },
    /// Take a role from a service
    Revoke {
        #[command(flatten)]
        service: Named,
        #[command(flatten)]
        grant: Grant,
    },
    /// Remove a service, and revoke its certificates
    Remove(Named),
}

#[derive(clap::Subcommand)]
pub(crate) enum Tokens {
    /// List the enrollment tokens
    List {
        #[command(flatten)]
        tier: Tier,
        #[command(flatten)]
        listing: Listing,
    },
    /// Print a new enrollment token. Its services belong to --project, and get each --role there
    Create {
        /// What it is for
        name: String,
        #[command(flatten)]
        tier: Tier,
        /// A role that its services get. It may be repeated
        #[arg(long)]
        role: Vec<String>,
        #[command(flatten)]
        place: ScopeArgs,
        /// A capability that its services may ask for. It may be repeated [default: any]
        #[arg(long, value_name = "NAME")]
        capability: Vec<String>,
        /// How many services it may approve [default: any number]
        #[arg(long, value_name = "N")]
        max_uses: Option<u32>,
        /// How long it lasts [default: until it is revoked]
        #[arg(long, value_name = "TIME", value_parser = seconds)]
        expires_in: Option<u64>,
    },
    /// Revoke an enrollment token, by its name or id. The services that it approved stay
    Revoke {
        token: String,
        #[command(flatten)]
        tier: Tier,
    },
}

#[derive(clap::Args)]
pub(crate) struct Tier {
    /// The system's, which belong to no project
    #[arg(long)]
    system: bool,
}

#[derive(clap::Args)]
pub(crate) struct Named {
    /// Its name or id
    service: String,
    #[command(flatten)]
    tier: Tier,
}

impl Tier {
    fn services(&self) -> &'static str {
        if self.system {
            "system-services"
        } else {
            "services"
        }
    }

    fn tokens(&self) -> &'static str {
        if self.system {
            "system-enrollment-tokens"
        } else {
            "enrollment-tokens"
        }
    }
}

impl Named {
    /// The two segments of its path.
    async fn find(&self, server: &Server) -> Result<(&'static str, String)> {
        let list = self.tier.services();
        Ok(match self.service.parse::<narthex_client::ServiceId>() {
            Ok(id) => (list, id.to_string()),
            Err(_) => (
                list,
                server
                    .named(server.get(&[list]), "name", &self.service)
                    .await?,
            ),
        })
    }

    async fn decide(&self, server: &Server, decision: &str) -> Result<()> {
        let (list, id) = self.find(server).await?;
        server.show(server.post(&[list, &id, decision])).await
    }

    async fn regrant(
        &self,
        server: &Server,
        change: impl FnOnce(&mut Vec<Value>) -> Result<()>,
    ) -> Result<()> {
        let (list, id) = self.find(server).await?;
        let service: Value = server.get(&[list, &id]).json().await?;
        let held = service["grants"].as_array().into_iter().flatten();
        let mut grants = held
            .map(|grant| json!({ "role": grant["role"], "scope": grant["scope"] }))
            .collect();
        change(&mut grants)?;
        server
            .show(
                server
                    .patch(&[list, &id])
                    .body(&json!({ "grants": grants })),
            )
            .await
    }
}

impl Services {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List {
                tier,
                status,
                project,
                listing,
            } => {
                server
                    .list(
                        server
                            .get(&[tier.services()])
                            .query(&[("status", status), ("project", project)]),
                        listing,
                        COLUMNS,
                    )
                    .await
            }
            Self::Show(service) => {
                let (list, id) = service.find(server).await?;
                server.show(server.get(&[list, &id])).await
            }
            Self::Approve(service) => service.decide(server, "approve").await,
            Self::Reject(service) => service.decide(server, "reject").await,
            Self::Update {
                service,
                name,
                ping_interval,
            } => {
                let (list, id) = service.find(server).await?;
                server
                    .show(server.patch(&[list, &id]).body(&given(
                        json!({ "name": name, "ping_interval": ping_interval }),
                    )))
                    .await
            }
            Self::Grant { service, grant } => {
                service
                    .regrant(server, |grants| grant.wire().map(|new| grants.push(new)))
                    .await
            }
            Self::Revoke { service, grant } => {
                let take = |grants: &mut Vec<Value>| {
                    let old = grant.wire()?;
                    ensure!(
                        grants.extract_if(.., |held| is_same(held, &old)).count() > 0,
                        "the service has no such grant"
                    );
                    Ok(())
                };
                service.regrant(server, take).await
            }
            Self::Remove(service) => {
                let (list, id) = service.find(server).await?;
                server
                    .destroy(
                        server.delete(&[list, &id]),
                        &format!("Remove the service {}?", service.service),
                    )
                    .await
            }
        }
    }
}

impl Tokens {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List { tier, listing } => {
                server
                    .list(
                        server.get(&[tier.tokens()]),
                        listing,
                        &[
                            "name",
                            "project",
                            "grants",
                            "uses",
                            "max_uses",
                            "expires_at",
                            "id",
                        ],
                    )
                    .await
            }
            Self::Create {
                name,
                tier,
                role,
                mut place,
                capability,
                max_uses,
                expires_in,
            } => {
                let project = (!tier.system).then(|| {
                    place
                        .project
                        .get_or_insert_with(|| "default".to_owned())
                        .clone()
                });
                let new = given(json!({
                    "name": name, "project": project, "grants": place.grants(&role)?,
                    "allowed_capabilities": list_given(capability), "max_uses": max_uses, "expires_in": expires_in,
                }));
                server
                    .reveal(server.post(&[tier.tokens()]).body(&new), "secret")
                    .await
            }
            Self::Revoke { token, tier } => {
                let id = server
                    .named(server.get(&[tier.tokens()]), "name", &token)
                    .await?;
                server
                    .destroy(
                        server.delete(&[tier.tokens(), &id]),
                        &format!("Revoke the token {token}?"),
                    )
                    .await
            }
        }
    }
}
