//! Takes steps on a real server and asks it questions, over HTTP.

mod administration;
mod config;
mod deployment;
mod issuing;
mod provider;
mod questions;

use std::{collections::BTreeMap, time::Duration};

use self::deployment::Deployment;
pub(super) use self::deployment::Engine;
use super::{steps::*, world::*};
use crate::harness::{Api, FakeBrowser, Reply, Text, Value, json};

/// Whether the server did it, or else what it said.
type Outcome<T = ()> = Result<T, String>;

pub(super) struct Driver {
    deployment: Deployment,
    credentials: BTreeMap<Name, Secret>,
    /// Where the API has each principal, API token, session and link.
    paths: BTreeMap<Name, String>,
    links: BTreeMap<Name, Value>,
    steps: u16,
    at_office: bool,
}

/// What the holder of a credential has in hand.
#[derive(Clone)]
struct Secret {
    kind: Kind,
    api: Api,
    /// The reply that it came in, with its refresh token and its ID token.
    tokens: Value,
    /// The OAuth client that refreshes it.
    client: Option<Name>,
    browser: Option<FakeBrowser>,
}

impl Driver {
    pub(super) async fn start(engine: Engine) -> Self {
        let (deployment, root) = Deployment::start(engine).await;
        let mut driver = Self {
            deployment,
            credentials: BTreeMap::new(),
            paths: BTreeMap::new(),
            links: BTreeMap::new(),
            steps: 0,
            at_office: true,
        };
        driver.keep_bearer("static", Kind::StaticKey, &json!(deployment::STATIC_KEY));
        driver.keep("stranger", Kind::Nothing, driver.deployment.api.clone());
        driver.keep_user("root", &root).await;
        driver
    }

    pub(super) async fn stop(self) {
        self.deployment.remove().await;
    }

    /// Each one that the server has issued.
    pub(super) fn credentials(&self) -> Vec<(Name, Kind)> {
        let credentials = self.credentials.iter();
        credentials.map(|(name, it)| (*name, it.kind)).collect()
    }

    /// `world` is the one before the step. It says what the step's names stand for.
    pub(super) async fn perform(&mut self, world: &World, step: Step) -> Outcome {
        self.steps += 1;
        match step.action {
            Action::Reload(edit) => self.deployment.reload(edit).await,
            Action::Restart(edit) => self.deployment.restart(edit).await,
            Action::Wait { seconds } => self
                .deployment
                .clock
                .advance(Duration::from_secs(seconds.into())),
            Action::Travel => self.at_office = !self.at_office,
            _ => return self.administer(world, step).await,
        }
        Ok(())
    }

    /// Each step comes from an address of its own, so that refusals do not add up to a lock.
    fn address(&self) -> String {
        let network = if self.at_office { "2001:db8" } else { "3fff:0" };
        format!("{network}:{:x}::1", self.steps)
    }

    fn anonymous(&self) -> Api {
        self.deployment.api.from(&self.address())
    }

    fn caller(&self, name: Name) -> Api {
        self.credentials[name].api.from(&self.address())
    }

    /// For what a step needs done on the side. It is a machine, of which no second factor is asked.
    fn admin(&self) -> Api {
        self.caller("static")
    }

    fn keep(&mut self, name: Name, kind: Kind, api: Api) -> &mut Secret {
        let secret = Secret {
            kind,
            api,
            tokens: Value::Null,
            client: None,
            browser: None,
        };
        self.credentials.entry(name).insert_entry(secret).into_mut()
    }

    fn keep_bearer(&mut self, name: Name, kind: Kind, bearer: &Value) -> &mut Secret {
        self.keep(name, kind, self.deployment.api.with(bearer))
    }

    async fn keep_user(&mut self, name: Name, user: &Value) {
        let path = format!("/users/{}", user["id"].text());
        let token = json!({ "name": name, "expires_in": null });
        let token = self.admin().post(&format!("{path}/tokens"), token).await;
        self.keep_bearer(name, Kind::ApiToken, &token.ok()["secret"]);
        self.paths.insert(name, path);
    }
}

/// The body of a success, or the refusal. A failure of the server's own is neither.
#[track_caller]
fn done(reply: Reply) -> Outcome<Value> {
    match reply.status {
        200..400 => Ok(reply.json()),
        400 | 401 | 403 | 404 | 409 => Err(format!("{} {}", reply.status, reply.text)),
        _ => panic!("{reply:?}"),
    }
}

fn url_of(app: App) -> String {
    format!("http://{}.test", app.name())
}
