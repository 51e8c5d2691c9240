//! The proxy recipes, filled in for one app. `recipes` is a link to the folder that the tests run.

use std::net::{Ipv4Addr, SocketAddr};

use narthex_client::{App, Proxy, Snippet, SnippetFile};
use narthex_core::{BaseUrl, Config, Result};

/// What the recipes have in the places that are filled in.
const APP_HOST: &str = "localhost:8080";
const NARTHEX: &str = "127.0.0.1:7420";

const YOUR_APP: &str =
    "# Replace 127.0.0.1:8081 with where the app listens, and let only the proxy reach that.\n";
const ENVOY_LISTENER: &str = "# Give the listener your public address, and for https a `transport_socket` with your certificate.\n";
const OWN_TLS: &str = "# This Narthex serves TLS itself, so have the proxy reach it by https wherever this says http.\n";

/// Where an app and Narthex are. A snippet routes only the app's own path to it, since the rest of
/// the host is judged by other apps' rules.
struct Site<'a> {
    name: &'a str,
    url: BaseUrl,
    narthex: SocketAddr,
}

pub(crate) fn of(config: &Config, app: &App, proxy: Proxy) -> Result<Snippet> {
    let mut narthex = config.listen();
    if narthex.ip().is_unspecified() {
        narthex.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    let site = Site {
        name: app.name.as_ref(),
        url: app.url.parse()?,
        narthex,
    };
    let file = |name: &str, text: &str| SnippetFile {
        name: name.to_owned(),
        text: text.to_owned(),
    };
    let mut files = match proxy {
        Proxy::Nginx => vec![
            file(&format!("{}.conf", app.name), &site.nginx()),
            file(
                "narthex-server.conf",
                include_str!("../recipes/nginx/narthex-server.conf"),
            ),
            file(
                "narthex-location.conf",
                include_str!("../recipes/nginx/narthex-location.conf"),
            ),
        ],
        Proxy::Caddy => vec![file("Caddyfile", &site.caddy())],
        Proxy::Traefik => vec![file("routes.yaml", &site.traefik())],
        Proxy::Envoy => vec![file("envoy.yaml", &site.envoy())],
    };
    if config.tls().is_some() {
        files[0].text.insert_str(0, OWN_TLS);
    }
    Ok(Snippet { files })
}

impl Site<'_> {
    fn nginx(&self) -> String {
        let Self { url, narthex, .. } = self;
        let (host, port, authority) = (url.host(), url.port(), url.authority());
        let (ssl, certificate) = match url.is_secure() {
            true => (
                " ssl",
                "    # ssl_certificate and ssl_certificate_key go here.\n",
            ),
            false => ("", ""),
        };
        let path = self.path().unwrap_or("/");
        format!(
            "\
# Inside `http`. One such upstream, and one pair of maps, serve all of your apps.
upstream narthex {{
    server {narthex};
    keepalive 32;
    keepalive_timeout 10s;
}}

# Only WebSockets: after an upgrade to HTTP/2, further requests would pass unseen.
map $http_upgrade $narthex_upgrade {{
    websocket websocket;
}}
map $http_upgrade $narthex_connection {{
    websocket upgrade;
    default close;
}}

{YOUR_APP}server {{
    listen {port}{ssl};
    server_name {host};
{certificate}    include narthex-server.conf;

    location {path} {{
        proxy_http_version 1.1;
        proxy_set_header Host {authority};
        proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
        proxy_set_header X-Forwarded-Host {authority};
        proxy_set_header X-Forwarded-Proto $scheme;
        proxy_set_header Upgrade $narthex_upgrade;
        proxy_set_header Connection $narthex_connection;
        include narthex-location.conf;
        proxy_pass http://127.0.0.1:8081;
    }}
}}
"
        )
    }

    fn caddy(&self) -> String {
        let recipe = include_str!("../recipes/caddy/Caddyfile");
        let shared = self.fill(between(recipe, "# Import this", "http://localhost"));
        let (origin, host) = (self.url.origin(), self.url.authority());
        let upstream = match self.path() {
            Some(path) => {
                let name = self.name;
                format!("@{name} path {path} {path}/*\n\treverse_proxy @{name}")
            }
            None => "reverse_proxy".to_owned(),
        };
        format!(
            "{shared}{YOUR_APP}{origin} {{\n\timport narthex {host}\n\t{upstream} 127.0.0.1:8081\n}}\n"
        )
    }

    fn traefik(&self) -> String {
        let mut routes = self.fill(include_str!("../recipes/traefik/routes.yaml"));
        // Traefik's names are global, so each app has its own.
        for place in ["    app:", "    app-", "[app-", "service: app"] {
            routes = routes.replace(place, &place.replace("app", &format!("{}-app", self.name)));
        }
        if self.url.is_secure() {
            routes = routes.replace("      rule:", "      tls: {}\n      rule:");
        }
        if let Some(path) = self.path() {
            let rule = format!("`localhost`) && (Path(`{path}`) || PathPrefix(`{path}/`))\n");
            routes = routes.replace("`localhost`)\n", &rule);
        }
        let host = format!("`{}`", self.url.host());
        [YOUR_APP, &routes.replace("`localhost`", &host)].concat()
    }

    fn envoy(&self) -> String {
        let recipe = include_str!("../recipes/envoy/envoy.yaml");
        let (ip, port) = (self.narthex.ip(), self.narthex.port());
        let mut whole = self
            .fill(between(recipe, "static_resources", "\0"))
            .replace(
                "127.0.0.1, port_value: 7420",
                &format!("\"{ip}\", port_value: {port}"),
            )
            .replacen(
                "port_value: 8080",
                &format!("port_value: {}", self.url.port()),
                1,
            );
        if let Some(path) = self.path() {
            whole = whole.replace(
                "{ prefix: / }",
                &format!("{{ path_separated_prefix: \"{path}\" }}"),
            );
        }
        [YOUR_APP, ENVOY_LISTENER, &whole].concat()
    }

    fn path(&self) -> Option<&str> {
        Some(self.url.path()).filter(|path| !path.is_empty())
    }

    fn fill(&self, recipe: &str) -> String {
        recipe
            .replace(APP_HOST, self.url.authority())
            .replace(NARTHEX, &self.narthex.to_string())
    }
}

/// From `start`, up to the last `end` if there is one.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    &text[text.find(start).unwrap_or(0)..text.rfind(end).unwrap_or(text.len())]
}
