//! The console, page by page. `browser.rs` does its errands in a real browser.

use std::collections::{BTreeMap, BTreeSet};

use crate::harness::*;

const MARKUP: &str = "\"><b>x</b>";

/// One of everything, each named with markup.
async fn furnished(db: Database) -> (Node, Person) {
    let (node, root) = Setup::new(db)
        .config("registration.mode = 'invite'")
        .start()
        .await;
    let user = root.create(MARKUP, &[on("viewer", "tag", MARKUP)]).await;
    user.patch(
        "/users/me",
        json!({ "given_name": MARKUP, "family_name": "=1+1" }),
    )
    .await
    .ok();
    user.post("/users/me/tokens", json!({ "name": MARKUP }))
        .await
        .ok();
    node.header("user-agent", MARKUP)
        .login(MARKUP, PASSWORD)
        .await
        .ok();
    user.post(
        "/auth/passkeys",
        merged(
            Authenticator::new(&node.url).creation(&user, false).await,
            json!({ "name": MARKUP }),
        ),
    )
    .await
    .ok();
    let group = root.create_group(MARKUP, &[global("viewer")]).await;
    root.post(&format!("{group}/members/{}", user.id), Value::Null)
        .await
        .ok();
    root.create_project("lab", "viewer").await;
    root.post(
        "/projects/lab/keys",
        json!({ "label": MARKUP, "role": "viewer" }),
    )
    .await
    .ok();
    root.create_role("editor", &["wiki:*"]).await;
    root.post("/invites", json!({})).await.ok();
    root.create_client("grafana", json!({ "name": MARKUP }))
        .await;
    let routes = json!([{ "path": "/a", "resource": "MARKUP" }]);
    let blog = json!({ "name": "blog", "url": "https://blog.test", "routes": routes });
    root.post("/apps", blog).await.ok();
    // The first release took it, and today's would not.
    let stored = "UPDATE apps SET settings = REPLACE(settings, 'MARKUP', '<b>')";
    node.db().execute(stored).await;
    let node = node.stop().await.start_bare().await;
    let realm = json!({ "id": "sso", "kind": "oidc", "issuer_url": "http://127.0.0.1:1", "client_id": MARKUP, "display_name": MARKUP });
    root.post("/realms", realm).await.ok();
    for (route, capabilities) in [
        ("/enrollment-tokens", json!([])),
        ("/system-enrollment-tokens", json!(["system_service"])),
    ] {
        root.enrollment_token(route, json!({ "name": MARKUP }))
            .await;
        node.enroll(json!({ "hostname": MARKUP, "capabilities": capabilities }))
            .await;
    }
    (node, root)
}

/// The values of this attribute that are paths of the console or the account page.
fn targets(page: &Reply, attribute: &str) -> Vec<String> {
    let values = page
        .text
        .split(attribute)
        .skip(1)
        .filter_map(|rest| rest.strip_prefix("=\"")?.split('"').next());
    values
        .filter(|url| url.starts_with("/console") || url.starts_with("/account"))
        .map(|url| url.replace("&#38;", "&"))
        .collect()
}

/// Every page and form that links lead to. Each must open.
async fn crawl(browser: &mut FakeBrowser) -> BTreeMap<String, Reply> {
    let (mut pages, mut queue) = (BTreeMap::new(), vec!["/account".to_owned()]);
    while let Some(url) = queue.pop() {
        if !pages.contains_key(&url) && !url.contains(".csv") {
            let page = browser.open(&url).await;
            assert_eq!(page.status, 200, "{url}: {}", page.text);
            queue.extend(targets(&page, "href"));
            pages.insert(url, page);
        }
    }
    pages
}

#[apply(on_both_databases)]
async fn every_page_opens_and_markup_in_a_name_stays_text_on_each(db: Database) {
    let (node, _) = furnished(db).await;
    let pages = crawl(&mut FakeBrowser::signed_in(&node, "root").await).await;
    assert!(
        pages
            .values()
            .filter(|page| page.text.contains("&#60;b&#62;x"))
            .count()
            > 30
    );
    for (url, page) in &pages {
        assert!(!page.text.contains("<b>"), "{url}");
    }
}

#[tokio::test]
async fn every_form_refuses_a_cross_site_post_and_a_caller_who_lacks_the_right() {
    let (node, root) = furnished(Database::sqlite()).await;
    root.create("eve", &[]).await;
    let mut admin = FakeBrowser::signed_in(&node, "root").await;
    let forms: BTreeSet<_> = crawl(&mut admin)
        .await
        .values()
        .flat_map(|page| targets(page, "method=\"post\" action"))
        .collect();
    assert!(forms.len() > 60, "{forms:?}");
    // Made after the forms were, so that none is about her own things.
    node.sign_in("root").await.create("newcomer", &[]).await;
    let mut eve = FakeBrowser::signed_in(&node, "newcomer").await;
    let changes = async || node.db().count("audit WHERE outcome = 'success'").await;
    let (before, mut elsewhere) = (changes().await, admin.clone());
    elsewhere.api = elsewhere.api.header("sec-fetch-site", "cross-site");
    for form in forms {
        admin
            .post(&form, &[("name", "x")])
            .await
            .says(403, "out of date");
        elsewhere.act(&form, &[]).await.says(403, "another site");
        if form.starts_with("/console") {
            assert!(
                matches!(eve.act(&form, &[]).await.status, 400 | 403 | 404),
                "{form}"
            );
        }
    }
    assert_eq!(changes().await, before);
}

#[tokio::test]
async fn people_are_shown_only_what_they_may_use() {
    let (node, root) = furnished(Database::sqlite()).await;
    root.create("ada", &[global("operator")]).await;
    let auditor = root.create_with("auditor", &["narthex:read"]).await;
    root.create("lead", &[on("admin", "project", "lab")]).await;
    let seen = async |name| {
        crawl(&mut FakeBrowser::signed_in(&node, name).await)
            .await
            .into_iter()
            .filter(|(url, _)| url.starts_with("/console"))
    };

    assert_eq!(seen("ada").await.count(), 0);
    let read: Vec<_> = seen("auditor").await.map(|(url, _)| url).collect();
    assert!(
        read.len() > 25
            && !read
                .iter()
                .any(|url| url.contains("do=") && !url.contains(&auditor.id)),
        "{read:?}"
    );
    for (url, page) in seen("lead").await {
        assert!(
            !page.text.contains("/console/users") && !page.text.contains("/projects/default"),
            "{url}"
        );
    }
    assert_eq!(node.db().count("audit WHERE outcome = 'denied'").await, 0);
    FakeBrowser::signed_in(&node, "ada")
        .await
        .open("/console/users")
        .await
        .says(403, "narthex.users:read");
}

#[tokio::test]
async fn a_list_searches_and_pages_and_says_how_to_begin() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser
        .open("/console/groups")
        .await
        .says(200, "There is no group yet. Make one");
    let users: Value = (0..120)
        .map(|i| json!({ "username": format!("{}-{i}", ["odd", "even"][(i + 1) % 2]) }))
        .collect();
    root.post("/import", json!({ "users": users })).await.ok();

    let first = browser.open("/console/users?q=EVEN").await;
    let second = browser.open(&targets(&first, "rel=\"next\" href")[0]).await;
    assert_eq!(
        [&first, &second].map(|page| (
            page.text.matches(">even-").count(),
            page.text.contains(">odd-")
        )),
        [(50, false), (10, false)]
    );
    browser
        .open("/console/users?q=%25")
        .await
        .says(200, "Nothing matches");
}

#[tokio::test]
async fn a_refused_form_comes_back_with_the_cause_and_what_was_typed_but_no_password() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let fields = [
        ("username", "root"),
        ("given_name", "Typed"),
        ("password", PASSWORD),
        ("kind", "person"),
    ];
    let page = FakeBrowser::signed_in(&node, "root")
        .await
        .act("/console/users?do=create", &fields)
        .await;
    page.says(409, "is taken");
    assert!(page.text.contains("value=\"Typed\"") && !page.text.contains(PASSWORD));
}

#[tokio::test]
async fn signing_in_returns_to_the_page_and_a_new_way_to_sign_in_asks_for_it_again() {
    let (node, _) = Node::start(Database::sqlite()).await;
    let mut browser = FakeBrowser::new(&node);
    for page in ["/console/audit?actor=root", "/account?do=add-passkey"] {
        let sign_in = browser.open(page).await;
        let form = browser.open(sign_in.header("location")).await;
        let back = browser
            .submit(
                &form,
                "/sign-in",
                &[("username", "root"), ("password", PASSWORD)],
            )
            .await;
        assert_eq!(back.header("location"), page);
        browser.open(page).await.is(200);
        node.advance(16 * MINUTE);
    }
    browser
        .open("/sign-in?return_to=/console/../elsewhere")
        .await
        .is(400);
}

#[tokio::test]
async fn each_form_does_what_the_api_would() {
    let (node, root) = furnished(Database::sqlite()).await;
    let (ada, mut browser) = (
        root.create("ada", &[]).await,
        FakeBrowser::signed_in(&node, "root").await,
    );
    let service = root.get("/services").await.ok().each("id")[0].text();
    let group = root.create_group("staff", &[]).await;
    // The page and its action, what is typed, and where the API then shows what.
    let errands = [
        (
            "USER?do=edit",
            "username=ada2&org_id=Acme",
            "USER#/org_id",
            json!("Acme"),
        ),
        (
            "USER?do=preset",
            "preset=read_only",
            "USER#/grants/0/role",
            json!("viewer"),
        ),
        (
            "USER?do=grant",
            "role=editor&scope=resource&scope_project=lab&scope_value=r1",
            "USER#/grants/1/scope/value",
            json!("r1"),
        ),
        (
            "USER?do=join",
            "group=STAFF",
            "USER/groups#/items/0/name",
            json!("staff"),
        ),
        ("USER?do=deactivate", "", "USER#/active", json!(false)),
        (
            "GROUP?do=edit",
            "name=crew&description=All",
            "GROUP#/name",
            json!("crew"),
        ),
        (
            "/roles?do=edit&on=editor",
            "permissions=a:b, c:d",
            "/roles/editor#/permissions",
            json!(["a:b", "c:d"]),
        ),
        (
            "/projects?do=create",
            "slug=new",
            "/projects/new#/open",
            json!(false),
        ),
        (
            "/projects/new?do=edit",
            "open=on",
            "/projects/new#/open",
            json!(true),
        ),
        (
            "/projects/new?do=grant",
            "holder=group&name=crew&role=viewer&scope=project&scope_project=new",
            "/projects/new/grants#/items/0/holder",
            json!("crew"),
        ),
        (
            "/projects/default?do=add-key",
            "label=ci&role=viewer",
            "/projects/default/keys#/keys/0/label",
            json!("ci"),
        ),
        (
            "/apps/blog?do=add-route",
            "path=/feed&methods=get&public=on",
            "/apps/blog#/routes/1/public",
            json!(true),
        ),
        (
            "/apps/blog?do=remove-route&on=any+/a",
            "",
            "/apps/blog#/routes/0/path",
            json!("/feed"),
        ),
        (
            "/clients?do=create",
            "client_id=job&grant_types=client_credentials&roles=viewer&id_token_algorithm=ES256",
            "/clients/job#/roles",
            json!(["viewer"]),
        ),
        (
            "/clients/job?do=edit",
            "grant_types=client_credentials&scopes=a:read b:read",
            "/clients/job#/scopes",
            json!(["a:read", "b:read"]),
        ),
        (
            "/realms?do=create&on=ldap",
            "id=corp&server=ldap.test&user_search_base=dc=x&bind_dn=cn=a&bind_password=p&port=1636&role_map=cn=a,dc=x => viewer",
            "/realms/corp#/settings/role_map/cn=a,dc=x",
            json!(["viewer"]),
        ),
        (
            "/realms/corp?do=edit",
            "id=corp&server=ldap.test&user_search_base=dc=y&bind_dn=cn=a&port=1636&auto_create=false",
            "/realms/corp#/has_secret",
            json!(true),
        ),
        (
            "SERVICE?do=grant",
            "role=viewer&scope=project&scope_project=default",
            "SERVICE#/grants/0/role",
            json!("viewer"),
        ),
        (
            "SERVICE?do=edit",
            "name=worker&ping_interval=9",
            "SERVICE#/ping_interval",
            json!(9),
        ),
        (
            "/enrollment-tokens?do=create",
            "name=t&project=lab&max_uses=2&expires_in=",
            "/enrollment-tokens#/items/1/max_uses",
            json!(2),
        ),
        (
            "/settings?do=default_roles",
            "default_roles=viewer&default_roles=editor",
            "/settings#/default_roles",
            json!(["editor", "viewer"]),
        ),
        (
            "/clients/job?do=delete",
            "",
            "/clients/job#/status",
            json!(404),
        ),
        (
            "/realms/corp?do=delete",
            "",
            "/realms/corp#/status",
            json!(404),
        ),
        (
            "/projects/new?do=delete",
            "",
            "/projects/new#/status",
            json!(404),
        ),
        ("/apps/blog?do=delete", "", "/apps/blog#/status", json!(404)),
        ("SERVICE?do=remove", "", "SERVICE#/status", json!(404)),
        ("GROUP?do=delete", "", "GROUP#/status", json!(404)),
        ("USER?do=delete", "", "USER#/status", json!(404)),
    ];
    let fill = |path: &str| {
        path.replace("USER", &ada.path(""))
            .replace("GROUP", &group)
            .replace("SERVICE", &format!("/services/{service}"))
    };
    for (page, typed, shown_at, expected) in errands {
        let fields: Vec<_> = typed
            .split('&')
            .filter_map(|pair| pair.split_once('='))
            .collect();
        let reply = browser
            .act(&format!("/console{}", fill(page)), &fields)
            .await;
        assert!(
            matches!(reply.status, 200 | 303),
            "{page}: {}",
            between(&reply.text, "role=\"alert\">", "<")
        );
        let (path, pointer) = shown_at.split_once('#').unwrap();
        assert_eq!(
            root.get(&fill(path)).await.json().pointer(pointer),
            Some(&expected),
            "{page}"
        );
    }
    browser
        .act("/console/realms/sso?do=test", &[])
        .await
        .says(200, "It failed");
}

#[tokio::test]
async fn an_address_that_a_user_claims_is_verified_on_purpose_and_not_by_another_edit() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let eve = root.create("eve", &[]).await;
    eve.patch("/users/me", json!({ "email": "ceo@example.com" }))
        .await
        .ok();
    let (mut browser, page) = (
        FakeBrowser::signed_in(&node, "root").await,
        format!("/console/users/{}", eve.id),
    );
    let fields = [
        ("username", "eve"),
        ("email", "ceo@example.com"),
        ("family_name", "Smith"),
    ];
    for (action, verified) in [("edit", false), ("verify-email&on=ceo@example.com", true)] {
        browser
            .act(&format!("{page}?do={action}"), &fields)
            .await
            .is(303);
        assert_eq!(eve.get("/users/me").await.ok()["email_verified"], verified);
    }
}
