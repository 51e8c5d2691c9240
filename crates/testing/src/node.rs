//! A Narthex with no server around it, and a clock that the test moves.

use std::{ops::Deref, sync::Arc, time::Duration};

use narthex_client::Timestamp;
use narthex_core::{Clock, Config, Narthex, Platform, Sources, StartError, SystemEntropy};
use tokio::task::JoinHandle;

use crate::{Caller, Person, caller::Running, shared::*};

/// How a node is to be started.
#[derive(Clone)]
pub struct Setup {
    pub db: Database,
    config: String,
    env: Vec<(String, String)>,
    clock: Arc<TestClock>,
    running: Running,
}

/// A running node. As a [`Caller`] it has no credential.
pub struct Node {
    anonymous: Caller,
    pub setup: Setup,
    pub narthex: Arc<Narthex>,
    pub setup_link: Option<String>,
    background: JoinHandle<()>,
}

impl Setup {
    pub fn new(db: Database) -> Self {
        Self {
            db,
            config: with_usual_apps(""),
            env: Vec::new(),
            clock: TestClock::new(),
            running: Running::default(),
        }
    }

    /// Has this TOML, and the usual apps if it declares none.
    pub fn config(mut self, toml: &str) -> Self {
        self.config = with_usual_apps(toml);
        self
    }

    pub fn env(mut self, name: &str, value: &str) -> Self {
        self.env.push((name.to_owned(), value.to_owned()));
        self
    }

    /// Has the usual OAuth clients, after this TOML.
    pub fn with_clients(self, toml: &str) -> Self {
        (self.env("SECRET", SECRET)).config(&format!("{toml}\n{CLIENTS}"))
    }

    /// Has this file beside its config.
    pub fn file(self, name: &str, text: &str) -> Self {
        std::fs::write(self.db.folder.path().join(name), text).unwrap();
        self
    }

    /// Another node of the same deployment.
    pub fn peer(&self) -> Self {
        Self {
            running: Running::default(),
            ..self.clone()
        }
    }

    pub async fn try_start(self) -> Result<Node, StartError> {
        let platform = Platform::new(self.clock.clone(), Arc::new(SystemEntropy));
        let narthex = Arc::new(Narthex::open(self.load()?, platform).await?);
        let setup_link = narthex.start().await?;
        let running = Arc::clone(&narthex);
        *self.running.lock().unwrap() = Arc::downgrade(&narthex);
        Ok(Node {
            anonymous: Caller::of(&self.running),
            setup: self,
            narthex,
            setup_link: setup_link.map(|link| link.expose().to_owned()),
            background: tokio::spawn(async move { running.run().await }),
        })
    }

    /// Starts it as it is, which for a new database is without a user.
    pub async fn start_bare(self) -> Node {
        self.try_start().await.unwrap()
    }

    /// Starts it, and makes the admin `root`.
    pub async fn start(self) -> (Node, Person) {
        let node = self.start_bare().await;
        let root =
            json!({ "username": "root", "password": PASSWORD, "invite": node.setup_token() });
        node.register(root).await.ok();
        let root = node.sign_in("root").await;
        (node, root)
    }

    fn load(&self) -> Result<Config, StartError> {
        let file = self.db.folder.path().join("narthex.toml");
        std::fs::write(&file, &self.config).unwrap();
        let mut sources = Sources::default();
        sources.config = Some(file);
        sources.data_dir = Some(self.db.data_dir());
        sources.database_url = self.db.url.clone();
        sources.env.extend(self.env.clone());
        Config::load(&sources)
    }
}

impl Node {
    /// A node with the usual apps, and its admin.
    pub async fn start(db: Database) -> (Self, Person) {
        Setup::new(db).start().await
    }

    pub fn db(&self) -> &Database {
        &self.setup.db
    }

    pub fn setup_token(&self) -> String {
        let link = self.setup_link.as_ref().expect("a setup link");
        link.split_once("?token=").unwrap().1.to_owned()
    }

    pub fn now(&self) -> Timestamp {
        self.setup.clock.now()
    }

    /// Moves the time of day.
    pub fn advance(&self, by: Duration) {
        self.setup.clock.advance(by);
    }

    /// Reloads it, with its setup as `change` leaves it.
    pub async fn reload(&self, change: impl FnOnce(Setup) -> Setup) -> Result<(), StartError> {
        self.narthex
            .reload(change(self.setup.clone()).load()?)
            .await
    }

    pub async fn stop(self) -> Setup {
        self.background.abort();
        let _aborted = self.background.await;
        self.narthex.close().await.unwrap();
        self.setup
    }
}

impl Deref for Node {
    type Target = Caller;

    fn deref(&self) -> &Caller {
        &self.anonymous
    }
}
