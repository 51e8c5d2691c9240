//! Caddy, Traefik and Envoy among other handlers, stripped prefixes and access rules of their own.

use super::*;

const IMPORT: &str = "import narthex localhost:8080";
const APP: &str = "reverse_proxy 127.0.0.1:8081";

fn caddy(site: &str) -> Recipe {
    Recipe::current(Proxy::Caddy).site(site)
}

/// Traefik's recipe, with a router for `/tv` that outranks all others and has this middleware last.
fn traefik(middleware: &str) -> Recipe {
    let router = "routers:
    tv:
      rule: Host(`localhost`) && PathPrefix(`/tv`)
      priority: 1000
      middlewares: [app-host, narthex, own]
      service: app";
    Recipe::current(Proxy::Traefik)
        .edit(
            "\n  middlewares:",
            &format!("\n  middlewares:\n    own: {middleware}"),
        )
        .edit("routers:", router)
}

/// Envoy's recipe, with this route ahead of the app's.
fn envoy(route: &str) -> Recipe {
    let own = "- match: { prefix: / }";
    Recipe::current(Proxy::Envoy).edit(own, &format!("- {route}\n{:24}{own}", ""))
}

for_each! {
    {
        caddy_site: caddy(&format!("{IMPORT}\nhandle_path /tv/* {{\n{APP}\n}}\n{APP}")),
        caddy_each_handle: caddy(&format!(
            "handle_path /tv/* {{\n{IMPORT}\n{APP}\n}}\nhandle {{\n{IMPORT}\n{APP}\n}}"
        )),
        caddy_each_route: caddy(&format!(
            "handle_path /tv/* {{\nroute {{\n{IMPORT}\n{APP}\n}}\n}}\nroute {{\n{IMPORT}\n{APP}\n}}"
        )),
        caddy_uri: caddy(&format!("uri strip_prefix /tv\n{IMPORT}\n{APP}")),
        caddy_rewrite: caddy(&format!("rewrite * /x\n{IMPORT}\n{APP}")),
        traefik_router: traefik("{ stripPrefix: { prefixes: [/tv] } }"),
        envoy_route: envoy("{ match: { prefix: /tv/ }, route: { cluster: app, prefix_rewrite: / } }")
    }
    async fn a_request_is_judged_by_the_url_that_the_client_asked_for(recipe: Recipe) {
        let site = Site::start(recipe).await;
        let ada = site.reader().await;
        ada.fetch("/x").await.ok();
        ada.fetch("/tv/x").await.is(403);
        site.stranger().fetch("/tv/public/x").await.is(401);

        let admin = site.admin().header("cookie", "a=1; narthex_session=2");
        let seen = admin.fetch("/tv/x").await.ok();
        assert_eq!([&seen["uri"], &seen["remote-user"], &seen["cookie"]], ["/x", "root", "a=1"]);
        assert_eq!(seen.get("authorization"), None);
        site.signs_in_at("/tv/x?a=%26&b={env.HOME}").await;
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn every_handler_of_a_caddy_site_is_guarded() {
    let recipe = Recipe::current(Proxy::Caddy).edit(
        "bind 127.0.0.1",
        &format!(
            "bind 127.0.0.1
             @php path_regexp php$
             handle @php {{\n{APP}\n}}
             handle /x/* {{\n{APP}\n}}
             route /y/* {{\n{APP}\n}}
             respond /z Secret
             handle /files/* {{\nfile_server\n}}"
        ),
    );
    let site = Site::start(recipe.file("files/a", "The plans")).await;
    for path in ["/a.php", "/x/a", "/y/a", "/z", "/files/a"] {
        site.stranger().fetch(path).await.is(401);
        site.admin().fetch(path).await.is(200);
    }
    let disguised = site
        .stranger()
        .fetch("/.well-known/oauth-protected-resource/a.php");
    disguised.await.is(404);
}

for_each! {
    {
        caddy_matcher: caddy(&format!(
            "{IMPORT}\n@outside {{\npath /tv/*\nnot remote_ip 10.0.0.0/8\n}}\nrespond @outside 403\n{APP}"
        )),
        traefik_allow_list: traefik("{ ipAllowList: { sourceRange: [10.0.0.0/8] } }"),
        envoy_response: envoy("{ match: { prefix: /tv/ }, direct_response: { status: 403 } }")
    }
    async fn the_proxys_own_refusal_holds_for_someone_whom_narthex_passes(recipe: Recipe) {
        let site = Site::start(recipe).await;
        site.admin().fetch("/x").await.ok();
        site.admin().fetch("/tv/x").await.is(403);
    }
}

#[tokio::test]
async fn a_sign_in_step_that_the_gate_is_asked_about_is_never_a_yes() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    for (method, path, status) in [
        (
            "GET",
            "/public/.narthex/start?return_to=http://wiki.test/",
            303,
        ),
        ("GET", "/.narthex/start", 400),
        ("GET", "/.narthex/callback?code=x", 403),
        ("POST", "/.narthex/start", 404),
        ("GET", "/api/v1/users/.narthex/start", 400),
    ] {
        let asking = root.forwarding(method, &format!("http://wiki.test{path}"));
        asking.fetch("/gate/redirect").await.is(status);
        assert!(matches!(asking.fetch("/gate").await.status, 401 | 403));
    }
}
