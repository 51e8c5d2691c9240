//! Roles, grants and checks.

use anyhow::{Context, Result, ensure};
use narthex_policy::Scope;
use serde_json::{Value, json};

use super::{
    output,
    server::{Listing, Server, given},
};

#[derive(clap::Subcommand)]
pub(crate) enum Roles {
    /// List the roles
    List(Listing),
    /// Show a role
    Show { role: String },
    /// Make a role
    Create {
        role: String,
        /// Its patterns, such as wiki:read or 'wiki:*'
        permissions: Vec<String>,
    },
    /// Replace a role's permissions, for all who hold it
    Update {
        role: String,
        #[arg(required = true)]
        permissions: Vec<String>,
    },
    /// Delete a role, with each grant and project key that gives it
    Delete { role: String },
    /// List the presets
    Presets(Listing),
    /// List the permissions that the server knows by name
    Permissions(Listing),
}

/// Where a grant holds: everywhere, unless one of these is given.
#[derive(clap::Args)]
pub(crate) struct ScopeArgs {
    /// In this project; with --tag or --resource, the project of that
    #[arg(long, value_name = "SLUG")]
    pub(super) project: Option<String>,
    /// On whatever carries this tag
    #[arg(long, conflicts_with = "resource")]
    tag: Option<String>,
    /// On this one resource
    #[arg(long, value_name = "NAME")]
    resource: Option<String>,
}

#[derive(clap::Args)]
#[group(skip)]
pub(crate) struct Grant {
    role: String,
    #[command(flatten)]
    place: ScopeArgs,
}

#[derive(clap::Args)]
pub(crate) struct Check {
    /// A permission, or the URL of a page behind the gate
    permission: String,
    /// With a URL: the request's method [default: GET]
    #[arg(long)]
    method: Option<String>,
    /// With a URL: the address that the request comes from
    #[arg(long, value_name = "IP")]
    address: Option<String>,
    /// Ask about this user [default: you]
    #[arg(long)]
    user: Option<String>,
    /// The project [default: default]
    #[arg(long, value_name = "SLUG")]
    project: Option<String>,
    /// The resource that it is about
    #[arg(long, value_name = "NAME")]
    resource: Option<String>,
    /// A tag that the resource carries. It may be repeated
    #[arg(long)]
    tag: Vec<String>,
}

impl Roles {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        match self {
            Self::List(listing) => {
                server
                    .list(
                        server.get(&["roles"]),
                        listing,
                        &["name", "permissions", "read_only"],
                    )
                    .await
            }
            Self::Show { role } => server.show(server.get(&["roles", &role])).await,
            Self::Create { role, permissions } => {
                server
                    .show(
                        server
                            .post(&["roles"])
                            .body(&json!({ "name": role, "permissions": permissions })),
                    )
                    .await
            }
            Self::Update { role, permissions } => {
                server
                    .show(
                        server
                            .patch(&["roles", &role])
                            .body(&json!({ "permissions": permissions })),
                    )
                    .await
            }
            Self::Delete { role } => {
                server
                    .destroy(
                        server.delete(&["roles", &role]),
                        &format!("Delete the role {role}?"),
                    )
                    .await
            }
            Self::Presets(listing) => {
                server
                    .list(server.get(&["access-presets"]), listing, &["name", "roles"])
                    .await
            }
            Self::Permissions(listing) => {
                server
                    .list(
                        server.get(&["permissions"]),
                        listing,
                        &["name", "access", "description"],
                    )
                    .await
            }
        }
    }
}

impl ScopeArgs {
    /// A grant of each of `roles`, here.
    pub(super) fn grants(&self, roles: &[String]) -> Result<Vec<Value>> {
        let project = self.project.as_deref().map(str::parse).transpose()?;
        let scope = match (&self.tag, &self.resource, project) {
            (Some(tag), _, project) => Scope::new("tag", Some(tag), project)?,
            (_, Some(resource), project) => Scope::new("resource", Some(resource), project)?,
            (.., project) => project.map_or(Scope::Global, Scope::Project),
        };
        Ok(roles
            .iter()
            .map(|role| json!({ "role": role, "scope": scope }))
            .collect())
    }
}

impl Grant {
    pub(super) fn wire(&self) -> Result<Value> {
        Ok(self
            .place
            .grants(std::slice::from_ref(&self.role))?
            .remove(0))
    }

    /// `holders` is `users` or `groups`.
    pub(super) async fn give(&self, server: &Server, holders: &str, id: &str) -> Result<()> {
        server
            .show(server.post(&[holders, id, "grants"]).body(&self.wire()?))
            .await
    }

    pub(super) async fn take(&self, server: &Server, holders: &str, id: &str) -> Result<()> {
        let wanted = self.wire()?;
        // A project's admin can list that project's grants, and cannot read their holders.
        let held: Vec<Value> = match &self.place.project {
            Some(project) => server.get(&["projects", project, "grants"]).items().await?,
            None => serde_json::from_value(
                server.get(&[holders, id]).json::<Value>().await?["grants"].take(),
            )?,
        };
        let is_theirs = |grant: &Value| {
            self.place.project.is_none() || grant["user_id"] == id || grant["group_id"] == id
        };
        let grant = held
            .iter()
            .find(|grant| is_theirs(grant) && is_same(grant, &wanted));
        let grant =
            grant.with_context(|| format!("there is no grant of {}", output::text(&wanted)))?;
        server
            .apply(
                server.delete(&[holders, id, "grants", &output::text(&grant["id"])]),
                "Revoked.",
            )
            .await
    }
}

impl Check {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let call = if self.permission.contains("://") {
            ensure!(
                self.project.is_none() && self.resource.is_none() && self.tag.is_empty(),
                "--project, --resource and --tag go with a permission"
            );
            let subject = self.user.as_deref().unwrap_or("me");
            let check = json!({ "url": self.permission, "subject": subject, "method": self.method, "address": self.address });
            server.post(&["check", "url"]).body(&given(check))
        } else {
            ensure!(
                self.method.is_none() && self.address.is_none(),
                "--method and --address go with a URL"
            );
            let check = json!({
                "permission": self.permission, "subject": self.user, "project": self.project,
                "resource": self.resource, "tags": self.tag,
            });
            server.post(&["check"]).body(&given(check))
        };
        let verdict: Value = call.json().await?;
        server.print(&verdict, |verdict| {
            format!(
                "{}: {}",
                output::text(&verdict["allowed"]),
                output::text(&verdict["reason"])
            )
        })?;
        ensure!(verdict["allowed"] == true, "it is not allowed");
        Ok(())
    }
}

pub(super) fn is_same(a: &Value, b: &Value) -> bool {
    // A later server may say more of a scope.
    let fields = ["/role", "/scope/kind", "/scope/value", "/scope/project"];
    fields.iter().all(|at| a.pointer(at) == b.pointer(at))
}
