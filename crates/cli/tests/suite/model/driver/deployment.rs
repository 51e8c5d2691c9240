//! A server with the model's config, and a guarded service for each of its apps.

use std::{collections::BTreeMap, fs, sync::Arc};

use axum::Router;
use narthex_core::{Sources, SystemEntropy};
use narthex_guard::Guard;
use narthex_server::{Reloader, Server};
use tokio::{
    net::TcpListener,
    sync::oneshot,
    task::{JoinHandle, JoinSet},
};

use super::provider::Provider;
use crate::{
    harness::{Api, Database, PASSWORD, SECRET, TestClock, Value, free_port, json},
    model::{steps::Edit, world::*},
};

pub(super) const STATIC_KEY: &str = "a-static-key-of-32-characters-or-more";
const SETUP_TOKEN: &str = "a-setup-token-of-32-characters-or-more";

#[derive(Clone, Copy, Debug)]
pub(in crate::model) enum Engine {
    Sqlite,
    Postgres,
}

pub(super) struct Deployment {
    pub(super) api: Api,
    pub(super) clock: Arc<TestClock>,
    pub(super) provider: Provider,
    /// The URL of each app's service.
    pub(super) guards: BTreeMap<App, String>,
    /// It keeps its connections, which the many questions need.
    pub(super) pool: reqwest::Client,
    db: Database,
    port: u16,
    config: Config,
    server: Option<Running>,
    /// Dropping them stops the provider and the guards.
    _peers: JoinSet<()>,
}

struct Running {
    reloader: Reloader,
    stop: oneshot::Sender<()>,
    task: JoinHandle<()>,
}

impl Deployment {
    /// Gives its first user too.
    pub(super) async fn start(engine: Engine) -> (Self, Value) {
        let (port, mut peers) = (free_port(), JoinSet::new());
        let api = Api::new(&format!("http://127.0.0.1:{port}"));
        let mut guards = BTreeMap::new();
        for app in App::ALL {
            let guard = Guard::online(&api.url, app.name())
                .unwrap()
                .apply_routes()
                .unwrap();
            let service = Router::new().fallback(async || ()).layer(guard);
            guards.insert(app, serve(&mut peers, |_| service).await);
        }
        let mut provider = Provider::new();
        provider.url = serve(&mut peers, |url| provider.router(url)).await;

        let mut deployment = Self {
            api,
            clock: TestClock::new(),
            provider,
            guards,
            pool: new_pool(),
            db: match engine {
                Engine::Sqlite => Database::sqlite(),
                Engine::Postgres => Database::postgres().await,
            },
            port,
            config: Config::default(),
            server: None,
            _peers: peers,
        };
        deployment.start_server().await;
        let root = json!({ "username": "root", "password": PASSWORD, "invite": SETUP_TOKEN });
        let root = deployment.api.post("/auth/register", root).await.ok();
        let admin = deployment.api.with(&json!(STATIC_KEY));
        admin.post("/projects", json!({ "slug": "lab" })).await.ok();
        (deployment, root)
    }

    pub(super) async fn reload(&mut self, edit: Edit) {
        edit.apply(&mut self.config);
        let reloader = &self.server.as_ref().unwrap().reloader;
        reloader.reload(self.write_config()).await.unwrap();
    }

    pub(super) async fn restart(&mut self, edit: Edit) {
        self.stop_server().await;
        edit.apply(&mut self.config);
        self.start_server().await;
    }

    /// A long run would fill the disk with databases.
    pub(super) async fn remove(mut self) {
        self.stop_server().await;
        if let Some((cluster, name)) = self.db.url.as_ref().and_then(|url| url.rsplit_once('/')) {
            let (url, folder) = (Some(format!("{cluster}/postgres")), self.db.folder.clone());
            Database { url, folder }
                .execute(&format!("DROP DATABASE {name} (FORCE)"))
                .await;
        }
    }

    async fn start_server(&mut self) {
        let world = narthex_core::Platform::new(self.clock.clone(), Arc::new(SystemEntropy));
        let server = Server::bind(self.write_config(), world).await.unwrap();
        let (stop, stopped) = oneshot::channel();
        self.server = Some(Running {
            reloader: server.reloader(),
            stop,
            task: tokio::spawn(server.run(async { stopped.await.unwrap_or_default() })),
        });
    }

    async fn stop_server(&mut self) {
        self.pool = new_pool();
        if let Some(Running { stop, task, .. }) = self.server.take() {
            drop(stop);
            task.await.unwrap();
        }
    }

    fn write_config(&self) -> narthex_core::Config {
        let toml = format!(
            "public_url = '{}'\n{}{}",
            self.api.url,
            self.config.toml(),
            self.provider.config()
        );
        let folder = self.db.folder.path();
        fs::write(folder.join("narthex.toml"), toml).unwrap();
        fs::write(folder.join("vault.yaml"), self.config.vault_yaml()).unwrap();

        let mut sources = Sources::default();
        sources.config = Some(folder.join("narthex.toml"));
        sources.data_dir = Some(self.db.data_dir());
        sources.listen = Some(format!("127.0.0.1:{}", self.port));
        sources.database_url = self.db.url.clone();
        let env = [
            ("SECRET", SECRET),
            ("NARTHEX_SETUP_TOKEN", SETUP_TOKEN),
            ("NARTHEX_API_KEYS", STATIC_KEY),
            ("NARTHEX_MULTI_USER", "0"),
        ];
        sources
            .env
            .extend(env.map(|(name, value)| (name.to_owned(), value.to_owned())));
        narthex_core::Config::load(&sources).unwrap()
    }
}

fn new_pool() -> reqwest::Client {
    reqwest::Client::builder()
        .tls_certs_only([])
        .no_proxy()
        .build()
        .unwrap()
}

/// Serves on loopback, and gives the URL.
async fn serve(tasks: &mut JoinSet<()>, router: impl FnOnce(&str) -> Router) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let server = axum::serve(
        listener,
        router(&url).into_make_service_with_connect_info::<std::net::SocketAddr>(),
    );
    tasks.spawn(async { server.await.unwrap() });
    url
}
