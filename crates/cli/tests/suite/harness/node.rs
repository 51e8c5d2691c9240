//! A Narthex inside the test's process, on a real port, with a clock that the test moves.

use std::{ops::Deref, sync::Arc, time::Duration};

use narthex_client::Timestamp;
use narthex_core::{
    Clock, Config, Narthex, Platform, Sources, StartError, SystemClock, SystemEntropy,
};
use narthex_server::Server;
use tokio::{sync::oneshot, task::JoinHandle};

use super::{
    Api, CLIENTS, Database, PASSWORD, SECRET, TestClock, Text, Value, free_port, json,
    with_usual_apps,
};

/// How a node is to be started.
#[derive(Clone)]
pub(crate) struct Setup {
    pub(crate) db: Database,
    config: String,
    env: Vec<(String, String)>,
    pub(crate) port: u16,
    pub(crate) clock: Arc<TestClock>,
}

/// A running node. As an [`Api`] it is a caller with no credential.
pub(crate) struct Node {
    api: Api,
    pub(crate) setup: Setup,
    pub(crate) narthex: Arc<Narthex>,
    pub(crate) setup_link: Option<String>,
    stop: oneshot::Sender<()>,
    task: JoinHandle<()>,
}

/// A user who has signed in. As an [`Api`] it has its access token.
pub(crate) struct Person {
    api: Api,
    pub(crate) id: String,
    pub(crate) tokens: Value,
}

impl Setup {
    pub(crate) fn new(db: Database) -> Self {
        Self {
            db,
            config: with_usual_apps(""),
            env: Vec::new(),
            port: free_port(),
            clock: TestClock::new(),
        }
    }

    /// Has this TOML, and the usual apps if it declares none.
    pub(crate) fn config(mut self, toml: &str) -> Self {
        self.config = with_usual_apps(toml);
        self
    }

    pub(crate) fn env(mut self, name: &str, value: &str) -> Self {
        self.env.push((name.to_owned(), value.to_owned()));
        self
    }

    /// Serves TLS, with the `cert.pem` beside its config.
    pub(crate) fn with_tls(mut self) -> Self {
        super::certify_localhost(self.db.folder.path());
        self.config
            .insert_str(0, "tls.cert_file = 'cert.pem'\ntls.key_file = 'key.pem'\n");
        self
    }

    /// Has the usual OAuth clients, after this TOML.
    pub(crate) fn with_clients(self, toml: &str) -> Self {
        let config = format!("{toml}\n{CLIENTS}");
        self.env("SECRET", SECRET).config(&config)
    }

    /// Has this file beside its config.
    pub(crate) fn file(self, name: &str, text: &str) -> Self {
        std::fs::write(self.db.folder.path().join(name), text).unwrap();
        self
    }

    pub(crate) fn url(&self) -> String {
        let scheme = if self.config.contains("tls.cert_file") {
            "https"
        } else {
            "http"
        };
        format!("{scheme}://localhost:{}", self.port)
    }

    /// Another node of the same deployment.
    pub(crate) fn peer(&self) -> Self {
        let peer = Self {
            port: free_port(),
            ..self.clone()
        };
        peer.env("NARTHEX_PUBLIC_URL", &self.url())
    }

    pub(crate) async fn try_start(self) -> Result<Node, StartError> {
        let file = self.db.folder.path().join(format!("{}.toml", self.port));
        std::fs::write(&file, &self.config).unwrap();
        let mut sources = Sources::default();
        sources.config = Some(file);
        sources.data_dir = Some(self.db.data_dir());
        sources.listen = Some(format!("127.0.0.1:{}", self.port));
        sources.database_url = self.db.url.clone();
        sources.env.extend(self.env.clone());
        let platform = Platform::new(self.clock.clone(), Arc::new(SystemEntropy));
        let server = Server::bind(Config::load(&sources)?, platform).await?;
        let (stop, stopped) = oneshot::channel();
        Ok(Node {
            api: Api::new(&self.url()),
            setup: self,
            narthex: server.narthex(),
            setup_link: server.setup_link().map(|link| link.expose().to_owned()),
            stop,
            task: tokio::spawn(server.run(async { stopped.await.unwrap_or_default() })),
        })
    }

    /// Starts it as it is, which for a new database is without a user.
    pub(crate) async fn start_bare(self) -> Node {
        self.try_start().await.unwrap()
    }

    /// Starts it, and makes the admin `root`.
    pub(crate) async fn start(self) -> (Node, Person) {
        let node = self.start_bare().await;
        let root =
            json!({ "username": "root", "password": PASSWORD, "invite": node.setup_token() });
        node.post("/auth/register", root).await.ok();
        let root = node.sign_in("root").await;
        (node, root)
    }
}

impl Node {
    /// A node with the usual apps, and its admin.
    pub(crate) async fn start(db: Database) -> (Self, Person) {
        Setup::new(db).start().await
    }

    pub(crate) fn db(&self) -> &Database {
        &self.setup.db
    }

    pub(crate) fn setup_token(&self) -> String {
        let link = self.setup_link.as_ref().expect("a setup link");
        link.split_once("?token=").unwrap().1.to_owned()
    }

    pub(crate) fn now(&self) -> Timestamp {
        self.setup.clock.now()
    }

    /// Moves the time of day.
    pub(crate) fn advance(&self, by: Duration) {
        self.setup.clock.advance(by);
    }

    /// For a peer that has a clock of its own.
    pub(crate) fn catch_up_with_real_time(&self) {
        self.advance(SystemClock.now().since(self.now()));
    }

    /// Moves the clock that caches age by.
    pub(crate) fn elapse(&self, by: Duration) {
        self.setup.clock.elapse(by);
    }

    pub(crate) async fn stop(self) -> Setup {
        self.stop.send(()).unwrap();
        self.task.await.unwrap();
        self.setup
    }

    pub(crate) async fn sign_in(&self, username: &str) -> Person {
        Person::sign_in(self, username).await
    }
}

impl Person {
    pub(crate) async fn sign_in(api: &Api, username: &str) -> Self {
        Self::with_tokens(api, api.login(username, PASSWORD).await.ok())
    }

    pub(crate) fn with_tokens(api: &Api, tokens: Value) -> Self {
        let id = super::jwt_part(&tokens["access_token"].text(), 1)["sub"].text();
        let api = api.with(&tokens["access_token"]);
        Self { api, id, tokens }
    }

    /// Makes a person with these grants, and signs it in.
    pub(crate) async fn create(&self, username: &str, grants: &[Value]) -> Self {
        let new = json!({ "username": username, "password": PASSWORD, "grants": grants });
        self.post("/users", new).await.is(201);
        Self::sign_in(self, username).await
    }

    /// Makes a person who holds these permissions globally, by a role of the same name.
    pub(crate) async fn create_with(&self, username: &str, permissions: &[&str]) -> Self {
        self.create_role(username, permissions).await;
        self.create(username, &[super::global(username)]).await
    }

    /// `/users/{id}` and what follows.
    pub(crate) fn path(&self, rest: &str) -> String {
        format!("/users/{}{rest}", self.id)
    }

    /// The path of its first grant.
    pub(crate) async fn first_grant(&self) -> String {
        let user = self.get("/users/me").await.ok();
        self.path(&format!("/grants/{}", user["grants"][0]["id"].text()))
    }
}

impl Deref for Node {
    type Target = Api;

    fn deref(&self) -> &Api {
        &self.api
    }
}

impl Deref for Person {
    type Target = Api;

    fn deref(&self) -> &Api {
        &self.api
    }
}
