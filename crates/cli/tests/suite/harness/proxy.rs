//! The reverse proxies, running the recipes' own files with only the ports and the host changed.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    process::{Child, Command},
};

use axum::{Json, Router, extract::Request, response::IntoResponse};
use tempfile::TempDir;

use super::{
    Api, Value, await_port, eventually, free_port, from_pypi, in_repository, json, serve_app,
};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Proxy {
    Nginx,
    Caddy,
    Traefik,
    Envoy,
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
        axum::body::to_bytes(request.into_body(), usize::MAX)
            .await
            .unwrap();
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
        self.copy_recipe(folder.path(), narthex_url, host, port, app_port);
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
        Self::Nginx.copy_recipe(
            folder.path(),
            narthex_url,
            "localhost",
            port,
            Some(app_port),
        );
        let mut nginx = Command::new("nginx");
        nginx.args("-e stderr -p . -c mtls.conf".split(' '));
        let proxy = RunningProxy::spawn(nginx, folder);
        await_port(port).await;
        proxy
    }

    fn copy_recipe(
        self,
        folder: &Path,
        narthex_url: &str,
        host: &str,
        port: u16,
        app_port: Option<u16>,
    ) {
        let (recipe, own_app) = (
            in_repository(&format!("recipes/{self:?}").to_lowercase()),
            free_port(),
        );
        for file in fs::read_dir(recipe).unwrap().map(Result::unwrap) {
            // By way of markers, since one new port may begin like another of the old.
            let text = (fs::read_to_string(file.path()).unwrap())
                .replace("listen 127.0.0.1:8081", "listen 127.0.0.1:<own>")
                .replace("8081", "<app>")
                .replace("8080", "<port>")
                .replace("8443", "<port>")
                .replace("7420", narthex_url.rsplit(':').next().unwrap())
                .replace("<own>", &own_app.to_string())
                .replace("<app>", &app_port.unwrap_or(own_app).to_string())
                .replace("<port>", &port.to_string())
                .replace("localhost", host);
            fs::write(folder.join(file.file_name()), text).unwrap();
        }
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
