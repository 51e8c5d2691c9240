//! The audit log, and the overview.

use std::io::{IsTerminal, Write, stdout};

use anyhow::Result;
use narthex_client::{Clock, SystemClock, Timestamp, api::Error};
use serde_json::{Value, json};

use super::{
    output,
    server::{Listing, Server},
    services,
};
use crate::terminal::plain_lines;

#[derive(clap::Args)]
pub(crate) struct Filters {
    /// This project's log [default: the system's, which has every entry]
    #[arg(long, value_name = "SLUG")]
    project: Option<String>,
    /// Only what this actor did, by name or id
    #[arg(long)]
    actor: Option<String>,
    /// Only what was done to this target: a username, or such as group:ID
    #[arg(long)]
    target: Option<String>,
    /// Only this action, such as auth.login
    #[arg(long)]
    action: Option<String>,
    /// Only the refusal that someone was shown this reference for
    #[arg(long)]
    reference: Option<String>,
    /// Only what ended so
    #[arg(long, value_parser = ["success", "failure", "denied"])]
    outcome: Option<String>,
    /// From this time on: RFC 3339, a date in UTC, or how long ago, such as 2h
    #[arg(long, value_name = "TIME", value_parser = time)]
    since: Option<Timestamp>,
    /// Up to this time
    #[arg(long, value_name = "TIME", value_parser = time)]
    until: Option<Timestamp>,
    /// The most entries to show
    #[arg(long, value_name = "N", default_value_t = 100)]
    limit: usize,
    /// Print all that the filters pick, as CSV
    #[arg(long, conflicts_with_all = ["limit", "json"])]
    csv: bool,
}

#[derive(clap::Args)]
pub(crate) struct Overview {
    /// Of this project alone
    #[arg(long, value_name = "SLUG")]
    project: Option<String>,
}

impl Filters {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let call = server.get(if self.csv {
            &["audit", "export"]
        } else {
            &["audit"]
        });
        let call = call.query(&[
            ("project", self.project),
            ("actor", self.actor),
            ("target", self.target),
            ("action", self.action),
            ("reference", self.reference),
            ("outcome", self.outcome),
        ]);
        let call = call.query(&[("since", self.since), ("until", self.until)]);
        if !self.csv {
            let columns = [
                "time", "actor", "address", "action", "outcome", "target", "detail",
            ];
            return server
                .list(
                    call,
                    Listing {
                        search: None,
                        limit: Some(self.limit),
                    },
                    &columns,
                )
                .await;
        }
        let mut reply = call.send().await?;
        if stdout().is_terminal() {
            return output::print(&plain_lines(&reply.text().await?.replace("\r\n", "\n")));
        }
        while let Some(chunk) = reply.chunk().await? {
            stdout().write_all(&chunk)?;
        }
        Ok(())
    }
}

impl Overview {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let project = [("project", &self.project)];
        let sign_ins: Value = server
            .get(&["audit", "sign-ins"])
            .query(&project)
            .json()
            .await?;
        let mut waiting = Vec::new();
        for list in ["services", "system-services"] {
            match server
                .get(&[list])
                .query(&project)
                .query(&[("status", "pending")])
                .items::<Value>()
                .await
            {
                Err(Error::Refused(problem)) if problem.status == 403 => {}
                pending => waiting.extend(pending?),
            }
        }
        server.print(
            &json!({ "sign_ins": sign_ins["days"], "waiting": waiting }),
            |overview| {
                let services = match waiting.is_empty() {
                    true => "No service waits for approval.".to_owned(),
                    false => format!(
                        "Waiting for approval:\n{}",
                        output::table(&overview["waiting"], services::COLUMNS)
                    ),
                };
                format!(
                    "{}\n\n{services}",
                    output::table(&overview["sign_ins"], &["start", "successes", "failures"])
                )
            },
        )
    }
}

fn time(text: &str) -> Result<Timestamp, &'static str> {
    let ago = humantime::parse_duration(text)
        .ok()
        .map(|span| SystemClock.now() - span);
    let time = ago
        .or(text.parse().ok())
        .or(format!("{text}T00:00:00Z").parse().ok());
    time.ok_or("expected a time such as 2030-01-31T12:00:00Z, 2030-01-31 or 2h")
}
