//! The reverse proxies, running the recipes' own files with only the ports and the host changed.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    path::{Path, PathBuf},
    process::{Child, Command},
};

use axum::{
    Json, Router,
    extract::{FromRequestParts, Request, WebSocketUpgrade},
    response::IntoResponse,
};
use tempfile::TempDir;

use super::{
    Api, Value, await_port, between, eventually, free_port, from_pypi, in_repository, json,
    serve_app,
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Proxy {
    Nginx,
    Caddy,
    Traefik,
    Envoy,
}

/// A proxy's files, by name.
pub(crate) struct Recipe {
    pub(crate) proxy: Proxy,
    pub(crate) files: BTreeMap<String, String>,
}

pub(crate) struct RunningProxy {
    child: Child,
    folder: TempDir,
}

/// Starts an app that greets a browser and tells a program what it was sent, and gives its port.
pub(crate) async fn echo_app() -> u16 {
    let echo = async |request: Request| {
        let mut seen = json!({ "uri": request.uri().to_string() });
        for name in request.headers().keys() {
            let values = request.headers().get_all(name).iter();
            let values: Vec<_> = values.map(|value| value.to_str().unwrap()).collect();
            seen[name.as_str()] = json!(values.join(" | "));
        }
        let (mut parts, body) = request.into_parts();
        if let Ok(upgrade) = WebSocketUpgrade::from_request_parts(&mut parts, &()).await {
            return upgrade.on_upgrade(async move |mut socket| {
                socket.send(seen.to_string().into()).await.unwrap();
                socket.recv().await;
            });
        }
        seen["bytes"] = json!(axum::body::to_bytes(body, usize::MAX).await.unwrap().len());
        let text = |name: &str| seen.get(name).and_then(Value::as_str).unwrap_or_default();
        if text("accept").contains("text/html") {
            let greeting = format!("Hello, {}.", text("remote-user"));
            return ([("cache-control", "no-store")], greeting).into_response();
        }
        Json(seen).into_response()
    };
    let port = free_port();
    serve_app(port, Router::new().fallback(echo)).await;
    port
}

impl Proxy {
    /// The recipes' `narthex.toml`, for an app at this host and port.
    pub(crate) fn narthex_toml(host: &str, port: u16) -> String {
        let toml = fs::read_to_string(in_repository("recipes/narthex.toml")).unwrap();
        toml.replace("localhost:8080", &format!("{host}:{port}"))
    }

    /// Serves `host:port` from the app at `app_port`. Without one, nginx's recipe has its own.
    pub(crate) async fn start(
        self,
        narthex_url: &str,
        host: &str,
        port: u16,
        app_port: Option<u16>,
    ) -> RunningProxy {
        let folder = TempDir::new().unwrap();
        Recipe::current(self).write(folder.path(), narthex_url, host, port, app_port);
        let proxy = RunningProxy::spawn(self.command(), folder);

        let probe =
            Api::new(&format!("http://127.0.0.1:{port}")).header("host", &format!("{host}:{port}"));
        let passes = async || {
            probe
                .request("GET", "/public/")
                .send()
                .await
                .is_ok_and(|r| r.status() == 200)
        };
        eventually("the proxy passes a public page", passes).await;
        proxy
    }

    /// nginx's recipe for mTLS, in a folder that has its certificates.
    pub(crate) async fn start_mtls(
        folder: TempDir,
        narthex_url: &str,
        port: u16,
        app_port: u16,
    ) -> RunningProxy {
        let recipe = Recipe::current(Self::Nginx).running("mtls.conf");
        recipe.write(
            folder.path(),
            narthex_url,
            "localhost",
            port,
            Some(app_port),
        );
        let proxy = RunningProxy::spawn(Self::Nginx.command(), folder);
        await_port(port).await;
        proxy
    }

    pub(crate) fn command(self) -> Command {
        let (program, args) = match self {
            Self::Nginx => ("nginx".into(), "-e stderr -p . -c nginx.conf"),
            Self::Caddy => ("caddy".into(), "run --config Caddyfile"),
            Self::Traefik => (from_pypi("bin/traefik"), "--configFile=traefik.yaml"),
            Self::Envoy => (
                from_pypi("envoy/_bin/envoy"),
                "-c envoy.yaml --concurrency 1 --disable-hot-restart -l warn",
            ),
        };
        let mut command = Command::new::<PathBuf>(program);
        command.args(args.split(' '));
        command
    }
}

impl Recipe {
    pub(crate) fn current(proxy: Proxy) -> Self {
        Self::read(proxy, "recipes")
    }

    /// As the first release had it.
    pub(crate) fn released(proxy: Proxy) -> Self {
        Self::read(proxy, "crates/cli/tests/released/1/recipes")
    }

    /// The files in the proxy's folder below `folder`.
    pub(crate) fn read(proxy: Proxy, folder: &str) -> Self {
        let folder = in_repository(folder).join(format!("{proxy:?}").to_lowercase());
        let files = fs::read_dir(folder).unwrap().map(|file| {
            let file = file.unwrap();
            let name = file.file_name().into_string().unwrap();
            (name, fs::read_to_string(file.path()).unwrap())
        });
        let files = files.collect();
        Self { proxy, files }
    }

    /// The file that has the proxy's routes.
    pub(crate) fn main(&self) -> &'static str {
        match self.proxy {
            Proxy::Nginx => "nginx.conf",
            Proxy::Caddy => "Caddyfile",
            Proxy::Traefik => "routes.yaml",
            Proxy::Envoy => "envoy.yaml",
        }
    }

    pub(crate) fn file(mut self, name: &str, text: &str) -> Self {
        self.files.insert(name.to_owned(), text.to_owned());
        self
    }

    /// Has another of its files in the place of the main one.
    pub(crate) fn running(self, name: &str) -> Self {
        let (main, text) = (self.main(), self.files[name].clone());
        self.file(main, &text)
    }

    /// Changes the last `old` of the main file.
    #[track_caller]
    pub(crate) fn edit(self, old: &str, new: &str) -> Self {
        let main = self.main();
        let (before, after) = self.files[main].rsplit_once(old).expect(old);
        let text = [before, new, after].concat();
        self.file(main, &text)
    }

    /// Has this in the app's `server` or site block, in the place of what the recipe has there.
    pub(crate) fn site(self, body: &str) -> Self {
        let (start, end) = match self.proxy {
            Proxy::Nginx => ("server_name localhost;", "\n    }"),
            _ => ("bind 127.0.0.1", "\n}"),
        };
        let own = between(&self.files[self.main()], start, end);
        let old = [start, own].concat();
        self.edit(&old, &format!("{start}\n{body}"))
    }

    pub(crate) fn write(
        &self,
        folder: &Path,
        narthex_url: &str,
        host: &str,
        port: u16,
        app_port: Option<u16>,
    ) {
        let own_app = free_port();
        let [own_app, app, port] =
            [own_app, app_port.unwrap_or(own_app), port].map(|p| p.to_string());
        for (name, text) in &self.files {
            let text = text
                .replace(
                    "listen 127.0.0.1:8081",
                    &format!("listen 127.0.0.1:{own_app}"),
                )
                .replace("localhost", host);
            // Whole numbers only, since one port may be a part of another.
            let runs = text
                .as_bytes()
                .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
            let runs = runs.map(|run| match str::from_utf8(run).unwrap() {
                "8080" | "8420" | "8443" => &port,
                "8081" => &app,
                "7420" => narthex_url.rsplit(':').next().unwrap(),
                other => other,
            });
            let path = folder.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, runs.collect::<String>()).unwrap();
        }
    }
}

impl RunningProxy {
    pub(crate) fn spawn(mut command: Command, folder: TempDir) -> Self {
        let log = File::create(folder.path().join("log")).unwrap();
        command.current_dir(&folder).env("HOME", folder.path());
        let child = command.stdout(log.try_clone().unwrap()).stderr(log).spawn();
        let child = child.unwrap_or_else(|error| panic!("{command:?}: {error}; see scripts/test"));
        Self { child, folder }
    }
}

impl Drop for RunningProxy {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
        // The test runner shows this only if the test failed.
        println!(
            "{}",
            fs::read_to_string(self.folder.path().join("log")).unwrap()
        );
    }
}
