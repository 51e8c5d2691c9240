//! The proxy recipes, in the real proxies and among ordinary configuration.

macro_rules! with_each_recipe {
    ($($test:tt)*) => {
        for_each! {
            {
                nginx: Recipe::current(Proxy::Nginx),
                caddy: Recipe::current(Proxy::Caddy),
                traefik: Recipe::current(Proxy::Traefik),
                envoy: Recipe::current(Proxy::Envoy),
                released_nginx: Recipe::released(Proxy::Nginx),
                released_caddy: Recipe::released(Proxy::Caddy),
                released_traefik: Recipe::released(Proxy::Traefik),
                released_envoy: Recipe::released(Proxy::Envoy)
            }
            $($test)*
        }
    };
}

mod admission;
mod caches;
mod nginx;
mod own_host;
mod recipes;
mod routing;
mod snippets;
mod upstreams;

use reqwest::Url;
use tempfile::TempDir;
use tokio::io::{AsyncReadExt, AsyncWriteExt};

use crate::harness::*;

/// What guards an nginx location, and sends it to the app.
const GUARDED: &str = "include narthex-location.conf; proxy_pass http://127.0.0.1:8081;";

/// A proxy in front of two apps: the recipes' own at `/`, and `tv` at `/tv`.
struct Site {
    node: Node,
    root: Person,
    port: u16,
    url: String,
    _proxy: RunningProxy,
}

impl Site {
    async fn start(recipe: Recipe) -> Self {
        Self::before(echo_app().await, recipe).await
    }

    async fn before(app_port: u16, recipe: Recipe) -> Self {
        let port = free_port();
        let (node, root) = Self::narthex(port).start().await;
        Self::with(node, root, port, app_port, recipe).await
    }

    /// Beside the site's apps it has two elsewhere, which are public throughout.
    fn narthex(port: u16) -> Setup {
        let open = "routes = [{ path = '/*', public = true }]";
        Setup::new(Database::sqlite()).config(&format!(
            "apps.open = {{ url = 'http://open.test', {open} }}
             apps.sibling = {{ url = 'http://localhost:1', {open} }}
             apps.tv.url = 'http://localhost:{port}/tv'
             {}",
            Proxy::narthex_toml("localhost", port)
        ))
    }

    async fn with(node: Node, root: Person, port: u16, app_port: u16, recipe: Recipe) -> Self {
        let _proxy = run(&recipe, &node, port, app_port).await;
        Self {
            node,
            root,
            port,
            url: format!("http://localhost:{port}"),
            _proxy,
        }
    }

    fn stranger(&self) -> Api {
        self.node.at(&self.url)
    }

    fn admin(&self) -> Api {
        self.root.at(&self.url)
    }

    /// `ada`, who may read the app at `/` and no other.
    async fn reader(&self) -> Api {
        let ada = self.root.create_with("ada", &["demo:read"]).await;
        ada.at(&self.url)
    }

    async fn fetch_verbatim(&self, path: &str) -> String {
        fetch_verbatim(self.port, path).await
    }

    /// A new browser opens `path`, signs in, and must arrive there.
    async fn signs_in_at(&self, path: &str) {
        let url = format!("{}{path}", self.url);
        let (end, page) = browse(&url).await;
        page.says(200, "Hello, root.");
        assert_eq!(end, url);
    }
}

/// Starts the proxy, and waits until it has its routes.
async fn run(recipe: &Recipe, narthex: &Api, port: u16, app_port: u16) -> RunningProxy {
    let folder = TempDir::new().unwrap();
    recipe.write(
        folder.path(),
        &narthex.url,
        "localhost",
        port,
        Some(app_port),
    );
    let proxy = RunningProxy::spawn(recipe.proxy.command(), folder);
    await_port(port).await;
    // Traefik listens before it has read them.
    let has_routes = async || {
        recipe.proxy != Proxy::Traefik
            || !fetch_verbatim(port, "/.narthex/start")
                .await
                .contains("404 page not found")
    };
    eventually("the proxy has its routes", has_routes).await;
    proxy
}

/// nginx's recipe, with this in the app's `server`.
fn nginx(server: &str) -> Recipe {
    Recipe::current(Proxy::Nginx).site(server)
}

/// The reply to a request whose path no client library has tidied.
async fn fetch_verbatim(port: u16, path: &str) -> String {
    let request =
        format!("GET {path} HTTP/1.1\r\nHost: localhost:{port}\r\nConnection: close\r\n\r\n");
    let mut stream = tokio::net::TcpStream::connect(("127.0.0.1", port))
        .await
        .unwrap();
    stream.write_all(request.as_bytes()).await.unwrap();
    let mut reply = String::new();
    stream.read_to_string(&mut reply).await.unwrap();
    reply
}

/// Follows redirects through the real hosts, and signs `root` in on the way. It gives the last URL
/// and its page.
async fn browse(url: &str) -> (String, Reply) {
    let (mut browser, mut url) = (FakeBrowser::new(&Api::new(url)), Url::parse(url).unwrap());
    for _ in 0..12 {
        browser.api = Api::new(&url.origin().ascii_serialization());
        let mut reply = browser.open(url.as_str()).await;
        if url.path() == "/sign-in" && reply.status == 200 {
            let fields = [("username", "root"), ("password", PASSWORD)];
            reply = browser.submit(&reply, "/sign-in", &fields).await;
        }
        if !(300..400).contains(&reply.status) {
            return (url.into(), reply);
        }
        url = url.join(reply.header("location")).unwrap();
    }
    panic!("the redirects do not end: {url}");
}
