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

pub(crate) fn of(config: &Config, app: &App, proxy: Proxy) -> Result<Snippet> {
    let (url, listen): (BaseUrl, _) = (app.url.parse()?, config.listen());
    let narthex = if listen.ip().is_unspecified() {
        SocketAddr::new(Ipv4Addr::LOCALHOST.into(), listen.port())
    } else {
        listen
    };
    let fill = |recipe: &str| {
        recipe
            .replace(APP_HOST, url.authority())
            .replace(NARTHEX, &narthex.to_string())
    };
    let mut files = match proxy {
        Proxy::Nginx => vec![
            (format!("{}.conf", app.name), nginx(&url, narthex)),
            (
                "narthex-server.conf".to_owned(),
                include_str!("../recipes/nginx/narthex-server.conf").to_owned(),
            ),
            (
                "narthex-location.conf".to_owned(),
                include_str!("../recipes/nginx/narthex-location.conf").to_owned(),
            ),
        ],
        Proxy::Caddy => {
            let shared = between(
                include_str!("../recipes/caddy/Caddyfile"),
                "# Import this",
                "http://localhost",
            );
            let (origin, host) = (url.origin(), url.authority());
            let site = format!(
                "{origin} {{\n\troute {{\n\t\timport narthex {host}\n\t\treverse_proxy 127.0.0.1:8081\n\t}}\n}}\n"
            );
            vec![(
                "Caddyfile".to_owned(),
                [&fill(shared), YOUR_APP, &site].concat(),
            )]
        }
        Proxy::Traefik => {
            // Traefik's names are global, so each app has its own.
            let recipe = include_str!("../recipes/traefik/routes.yaml");
            let places = ["    app:", "    app-", "[app-", "service: app"].into_iter();
            let mut routes = fill(&places.fold(recipe.to_owned(), |text, place| {
                text.replace(place, &place.replace("app", &format!("{}-app", app.name)))
            }));
            if url.is_secure() {
                routes = routes.replace("      rule:", "      tls: {}\n      rule:");
            }
            vec![(
                "routes.yaml".to_owned(),
                [
                    YOUR_APP,
                    &routes.replace("`localhost`", &format!("`{}`", url.host())),
                ]
                .concat(),
            )]
        }
        Proxy::Envoy => {
            let whole = fill(between(
                include_str!("../recipes/envoy/envoy.yaml"),
                "static_resources",
                "\0",
            ));
            let whole = whole.replace(
                "127.0.0.1, port_value: 7420",
                &format!("\"{}\", port_value: {}", narthex.ip(), narthex.port()),
            );
            vec![(
                "envoy.yaml".to_owned(),
                [
                    YOUR_APP,
                    ENVOY_LISTENER,
                    &whole.replace("port_value: 8080", &format!("port_value: {}", url.port())),
                ]
                .concat(),
            )]
        }
    };
    if config.tls().is_some() {
        files[0].1.insert_str(0, OWN_TLS);
    }
    Ok(Snippet {
        files: files
            .into_iter()
            .map(|(name, text)| SnippetFile { name, text })
            .collect(),
    })
}

fn nginx(url: &BaseUrl, narthex: SocketAddr) -> String {
    let (host, port, path) = (url.host(), url.port(), url.path());
    let (ssl, certificate) = match url.is_secure() {
        true => (
            " ssl",
            "    # ssl_certificate and ssl_certificate_key go here.\n",
        ),
        false => ("", ""),
    };
    let path = if path.is_empty() { "/" } else { path };
    format!(
        "\
# Inside `http`. One such upstream serves all of your apps.
upstream narthex {{
    server {narthex};
    keepalive 32;
    keepalive_timeout 10s;
}}

{YOUR_APP}server {{
    listen {port}{ssl};
    server_name {host};
{certificate}    include narthex-server.conf;

    location {path} {{
        include narthex-location.conf;
        proxy_pass http://127.0.0.1:8081;
    }}
}}
"
    )
}

/// From `start`, up to the last `end` if there is one.
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    &text[text.find(start).unwrap_or(0)..text.rfind(end).unwrap_or(text.len())]
}
