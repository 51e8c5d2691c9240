//! Tries what a deployment relies on.

use std::time::Duration;

use narthex_guard::internal::fetch;
use narthex_store::Result;
use serde_json::Value;

use crate::Narthex;

const TIMEOUT: Duration = Duration::from_secs(10);
/// Nodes judge each other's tokens and codes by their own clocks.
const MAX_SKEW: Duration = Duration::from_secs(5);

/// What came of trying one thing.
#[derive(Debug)]
#[non_exhaustive]
pub struct Finding {
    /// What was tried.
    pub subject: String,
    /// What was found, or what is wrong.
    pub outcome: Result<String, String>,
}

impl Narthex {
    /// Tries the clock, the public URL, the names in admission rules, each realm and the mail server. It changes nothing.
    pub async fn examine(&self) -> Result<Vec<Finding>> {
        let finding = |subject: &str, outcome| Finding {
            subject: subject.to_owned(),
            outcome,
        };
        let public_url = tokio::time::timeout(TIMEOUT, self.reach_public_url()).await;
        let mut findings = vec![
            finding("clock", self.compare_clocks().await?),
            finding(
                "public URL",
                public_url.unwrap_or_else(|_| Err(format!("no answer within {TIMEOUT:?}"))),
            ),
        ];
        findings.extend(
            self.unmatched_names()
                .await?
                .into_iter()
                .map(|it| finding("admission", Err(it))),
        );
        for (id, test) in self.realms().test_all().await? {
            findings.push(finding(
                &format!("realm {id}"),
                if test.ok {
                    Ok(test.detail)
                } else {
                    Err(test.detail)
                },
            ));
        }
        if self.mailer().is_configured() {
            let greeted = self
                .mailer()
                .probe()
                .await
                .map(|()| "the server answers".to_owned());
            findings.push(finding(
                "mail",
                greeted.map_err(|error| error.with_cause().to_string()),
            ));
        }
        Ok(findings)
    }

    async fn compare_clocks(&self) -> Result<Result<String, String>> {
        let latest = self.audit().latest_time().await?;
        let (theirs, now) = (self.identity.store.db.clock().await?, self.platform().now());
        Ok(match (latest, theirs) {
            (_, Some(theirs)) if theirs.since(now).max(now.since(theirs)) > MAX_SKEW => {
                Err(format!(
                    "it is {now} here, and {theirs} on the database's machine; have both keep time by NTP"
                ))
            }
            (Some(latest), _) if latest.since(now) > MAX_SKEW => Err(format!(
                "it is {now} here, and the audit log has an entry of {latest}; one of the clocks is or was wrong"
            )),
            (_, Some(_)) => Ok(format!("{now}, which agrees with the database's")),
            _ => Ok(format!("{now}, which is after all that is stored")),
        })
    }

    /// What answers there must have this deployment's keys, and know itself by that URL.
    async fn reach_public_url(&self) -> Result<String, String> {
        let (url, client) = (&self.config().public_url().to_string(), fetch::client()?);
        fetch::discover::<Value>(&client, url).await?;
        let theirs = fetch::get(&client, &format!("{url}/.well-known/jwks.json")).await?;
        let ours = self
            .signing_keys()
            .jwks()
            .await
            .map_err(|error| error.to_string())?;
        match serde_json::from_slice::<Value>(&theirs).ok() == serde_json::to_value(ours).ok() {
            true => Ok(format!("{url} is this Narthex")),
            false => Err(format!(
                "{url} has other signing keys, and so is another deployment"
            )),
        }
    }
}
