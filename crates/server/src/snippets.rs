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
struct Placement<'a> {
    name: &'a str,
    url: BaseUrl,
    aliases: Vec<BaseUrl>,
    narthex: SocketAddr,
}

pub(crate) fn of(config: &Config, app: &App, proxy: Proxy) -> Result<Snippet> {
    let mut narthex = config.listen();
    if narthex.ip().is_unspecified() {
        narthex.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    let site = Placement {
        name: app.name.as_ref(),
        url: app.url.parse()?,
        aliases: app
            .aliases
            .iter()
            .map(|url| url.parse())
            .collect::<Result<_, _>>()?,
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

impl Placement<'_> {
    fn nginx(&self) -> String {
        let servers: Vec<_> = self.urls().map(|url| self.nginx_server(url)).collect();
        let (narthex, servers) = (self.narthex, servers.join("\n"));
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

{YOUR_APP}{servers}"
        )
    }

    fn nginx_server(&self, url: &BaseUrl) -> String {
        let (host, port) = (url.host(), url.port());
        // The gate refuses a host that the wildcard does not stand for, so the app can be told the client's.
        let authority = if url.is_wildcard() {
            url.authority().replace(host, "$host")
        } else {
            url.authority().to_owned()
        };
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
server {{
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
        let shared = self.fill(
            between(recipe, "# Import this", "http://localhost"),
            &self.url,
        );
        let upstream = match (self.path(), self.name) {
            (Some(path), name) => format!("@{name} path {path} {path}/*\n\treverse_proxy @{name}"),
            (None, _) => "reverse_proxy".to_owned(),
        };
        let site = |url: &BaseUrl| {
            let (origin, host) = (url.origin(), url.authority());
            format!("{origin} {{\n\timport narthex {host}\n\t{upstream} 127.0.0.1:8081\n}}\n")
        };
        [
            shared,
            YOUR_APP.to_owned(),
            self.urls().map(site).collect::<Vec<_>>().join("\n"),
        ]
        .concat()
    }

    /// Each URL has two routers and a middleware of its own.
    fn traefik(&self) -> String {
        let recipe = include_str!("../recipes/traefik/routes.yaml");
        let routers = between(recipe, "    app:\n      rule", "  middlewares:\n");
        let middleware = between(
            recipe,
            "    # The host picks",
            "    narthex:\n      forwardAuth",
        );
        let for_each_url = |part: &str| {
            let numbered = self.urls().enumerate();
            numbered
                .map(|(number, url)| self.traefik_part(part, number, url))
                .collect::<String>()
        };
        let routes = recipe
            .replace(routers, &for_each_url(routers))
            .replace(middleware, &for_each_url(middleware));
        let routes = routes.replace(
            "    app:\n      loadBalancer",
            &format!("    {}-app:\n      loadBalancer", self.name),
        );
        [
            YOUR_APP,
            &routes.replace(NARTHEX, &self.narthex.to_string()),
        ]
        .concat()
    }

    fn traefik_part(&self, part: &str, number: usize, url: &BaseUrl) -> String {
        // Traefik's names are global, so each app has its own.
        let own = format!("{}-app", self.name);
        let numbered = if number == 0 {
            own.clone()
        } else {
            format!("{own}{number}")
        };
        let mut part = part.replace("service: app", &format!("service: {own}"));
        for place in ["    app:", "    app-", "[app-"] {
            part = part.replace(place, &place.replace("app", &numbered));
        }
        if url.is_secure() {
            part = part.replace("      rule:", "      tls: {}\n      rule:");
        }
        if let Some(path) = self.path() {
            part = part.replace(
                "`localhost`)\n",
                &format!("`localhost`) && (Path(`{path}`) || PathPrefix(`{path}/`))\n"),
            );
        }
        let Some(domain) = url.host().strip_prefix("*.") else {
            return self.fill(
                &part.replace("`localhost`", &format!("`{}`", url.host())),
                url,
            );
        };
        // The client's own host must reach the gate, so the app is pinned in its place. Exact hosts go first.
        let fixed = format!("Host: {APP_HOST}\n          X-Forwarded-Host: {APP_HOST}");
        let rule = format!(
            "HostRegexp(`^[a-z0-9_-]+[.]{}$`)",
            domain.replace('.', "[.]")
        );
        part.replace(&fixed, &format!("X-Narthex-App: \"{}\"", self.name))
            .replace("Host(`localhost`)", &rule)
            .replace(
                "      service: narthex",
                "      priority: 2\n      service: narthex",
            )
            .replace(
                &format!("      service: {own}"),
                &format!("      priority: 1\n      service: {own}"),
            )
    }

    fn envoy(&self) -> String {
        let recipe = include_str!("../recipes/envoy/envoy.yaml");
        let (ip, port) = (self.narthex.ip(), self.narthex.port());
        let domains: Vec<_> = self.urls().map(BaseUrl::authority).collect();
        let whole =
            between(recipe, "static_resources", "\0").replace(APP_HOST, &domains.join("\", \""));
        let mut whole = whole
            .replace(NARTHEX, &self.narthex.to_string())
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
        if self.urls().any(BaseUrl::is_wildcard) {
            let (place, indent) = ("path_prefix: /gate/envoy\n", " ".repeat(24));
            let pin = format!(
                "authorization_request: {{ headers_to_add: [{{ key: x-narthex-app, value: \"{}\" }}] }}",
                self.name
            );
            whole = whole.replace(place, &format!("{place}{indent}{pin}\n"));
        }
        [YOUR_APP, ENVOY_LISTENER, &whole].concat()
    }

    fn urls(&self) -> impl Iterator<Item = &BaseUrl> {
        std::iter::once(&self.url).chain(&self.aliases)
    }

    fn path(&self) -> Option<&str> {
        Some(self.url.path()).filter(|path| !path.is_empty())
    }

    fn fill(&self, recipe: &str, url: &BaseUrl) -> String {
        recipe
            .replace(APP_HOST, url.authority())
            .replace(NARTHEX, &self.narthex.to_string())
    }
}

/// From `start`, up to the last `end` if there is one.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    &text[text.find(start).unwrap_or(0)..text.rfind(end).unwrap_or(text.len())]
}
