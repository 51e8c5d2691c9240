//! Signing in through OpenLDAP.

use crate::harness::*;

const MAPS: &str = "default_roles = ['viewer']
    role_map = { staff = 'operator' }
    group_map = { 'CN=Staff, ou=groups, dc=corp' = ['wiki', 'mail'] }";

pub(crate) fn login(api: &Api, username: &str, password: &str) -> Pending {
    api.post(
        "/auth/login",
        json!({ "realm": "corp", "username": username, "password": password }),
    )
}

pub(crate) async fn sign_in(api: &Api, username: &str) -> Person {
    Person::with_tokens(api, login(api, username, PASSWORD).await.ok())
}

#[apply(on_both_databases)]
async fn racing_first_sign_ins_make_one_user_with_its_profile_and_access(db: Database) {
    let directory = Directory::start().await;
    let (node, root) = directory.setup(db, MAPS).start().await;
    let replies = race((0..6).map(|_| login(&node, "ADA", PASSWORD))).await;
    assert_eq!(count(&replies, 200), 6, "{replies:?}");
    assert_eq!(root.usernames().await, ["root", "ada@corp"]);

    let ada = sign_in(&node, "ada").await;
    let user = ada.get("/users/me").await.ok();
    assert_eq!(
        [&user["given_name"], &user["email"]],
        ["Ada", "ada@corp.example"]
    );
    assert_eq!(user["email_verified"], false);
    assert_eq!(ada.roles().await, ["operator", "viewer"]);
    assert_eq!(
        ada.gate("GET", "http://wiki.test/")
            .await
            .header("remote-user"),
        "ada@corp"
    );
    assert_eq!(node.db().count("members").await, 2);
    let claims = jwt_part(&ada.token().text(), 1);
    assert_eq!([&claims["auth_method"], &claims["realm"]], ["ldap", "corp"]);
    assert_eq!(
        node.db()
            .count("audit WHERE action = 'user.provision'")
            .await,
        1
    );
}

#[apply(on_both_databases)]
async fn mapped_access_goes_with_the_upstream_group_and_hand_made_access_stays(db: Database) {
    let directory = Directory::start().await;
    let (node, root) = directory.setup(db, MAPS).start().await;
    let wiki = root.create_group("Wiki", &[]).await;
    let ada = sign_in(&node, "ada").await;
    assert_eq!(ada.wiki("POST", "/").await, 200);
    directory.membership("delete", "staff", ADA_DN);
    sign_in(&node, "ada").await;
    assert_eq!(ada.wiki("POST", "/").await, 403);
    assert_eq!(node.db().count("members").await, 0);

    directory.membership("add", "staff", ADA_DN);
    node.refresh(&ada.tokens).await.ok();
    root.post(&ada.path("/grants"), global("operator"))
        .await
        .ok();
    root.post(&format!("{wiki}/members/{}", ada.id), Value::Null)
        .await
        .ok();
    assert_eq!(node.db().count("members").await, 2);
    directory.membership("delete", "staff", ADA_DN);
    assert_eq!(
        sign_in(&node, "ada").await.roles().await,
        ["operator", "viewer"]
    );
    assert_eq!(
        root.get(&format!("{wiki}/members"))
            .await
            .ok()
            .each("username"),
        ["ada@corp"]
    );
    assert_eq!(node.db().count("members").await, 1);
}

#[apply(on_both_databases)]
async fn a_renamed_entry_keeps_its_user_and_a_reused_name_gets_another(db: Database) {
    let directory = Directory::start().await;
    let (node, root) = directory.setup(db, "trust_email = true").start().await;
    let ada = sign_in(&node, "ada").await;
    directory.change(&format!(
        "dn: {ADA_DN}\nchangetype: modrdn\nnewrdn: uid=countess\ndeleteoldrdn: 1\n"
    ));
    assert_eq!(sign_in(&node, "countess").await.id, ada.id);

    directory.change(&ldif_person(ADA_DN, "ada", "mail: ada@corp.example"));
    assert_ne!(sign_in(&node, "ada").await.id, ada.id);
    let names = root.usernames().await;
    assert!(
        names[1] == "ada@corp" && names[2].text().starts_with("ada-"),
        "{names:?}"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn empty_and_wrong_passwords_and_wildcard_or_ambiguous_names_make_no_user() {
    let directory = Directory::start().await;
    let filter = "user_filter = '(|(uid={username})(sn={username}))'";
    let (node, root) = directory.setup(Database::sqlite(), filter).start().await;
    let unknown = login(&node, "nobody", PASSWORD)
        .await
        .refused(401, "invalid_credentials");
    for password in ["", "wrong", "\0"] {
        assert_eq!(
            login(&node, "ada", password)
                .await
                .refused(401, "invalid_credentials"),
            unknown
        );
    }
    for name in ["ad*", "*", "zoe)(uid=*", r"\7aoe", "Lovelace"] {
        assert_eq!(
            login(&node, name, PASSWORD)
                .await
                .refused(401, "invalid_credentials"),
            unknown
        );
    }
    assert_eq!(root.usernames().await, ["root"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn guesses_at_a_directory_are_throttled_however_the_name_is_spelt() {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(Database::sqlite(), "").start().await;
    for name in ["ada", "ADA", " ada ", "ａｄａ", "Ada"] {
        login(&node, name, "wrong").await.is(401);
    }
    login(&node, "ada", PASSWORD)
        .await
        .refused(429, "throttled");
    sign_in(&node, "zoe").await;
}

#[tokio::test(flavor = "multi_thread")]
async fn odd_names_and_nested_groups_with_a_cycle_map_by_member_of_and_by_search() {
    let directory = Directory::start().await;
    let maps = r"role_map = { 'cn=r\2c d (Zürich),ou=groups,dc=corp' = 'viewer', outer = 'operator', staff = 'admin' }";
    let search_alone = "group_search_base = 'ou=groups,dc=corp'\nattributes.groups = 'seeAlso'";
    for source in ["", search_alone] {
        let (node, _) = directory
            .setup(Database::sqlite(), &format!("{maps}\n{source}"))
            .start()
            .await;
        assert_eq!(
            sign_in(&node, "zoe").await.roles().await,
            ["operator", "viewer"],
            "{source}"
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_binary_object_guid_is_the_subject_and_is_found_again_at_a_refresh() {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(Database::sqlite(), "").start().await;
    let win = sign_in(&node, "win").await;
    let guid = "2a292800-ff5c-80fe-2077-696e646f7773";
    assert_eq!(
        node.db()
            .count(&format!("identities WHERE subject = '{guid}'"))
            .await,
        1
    );
    node.refresh(&win.tokens).await.ok();
}

#[tokio::test(flavor = "multi_thread")]
async fn tls_works_both_ways_and_only_with_a_trusted_certificate_for_that_host() {
    let directory = Directory::start().await;
    let (plain, tls) = (directory.port, directory.tls_port);
    let trusting = |name| {
        format!(
            "ca_file = '{}/{name}.pem'",
            directory.folder.path().display()
        )
    };
    for way in [
        format!("port = {tls}"),
        format!("port = {plain}\nstart_tls = true"),
    ] {
        for (host, ca, status) in [
            ("localhost", trusting("ca"), 200),
            ("localhost", trusting("other"), 503),
            ("localhost", String::new(), 503),
            ("127.0.0.1", trusting("ca"), 503),
        ] {
            let keys = format!("server = '{host}'\n{way}\n{ca}");
            let (node, root) = directory.setup(Database::sqlite(), &keys).start().await;
            assert_eq!(login(&node, "ada", PASSWORD).await.status, status, "{keys}");
            let tried = root.post("/realms/corp/test", Value::Null).await.ok();
            assert_eq!(
                tried["detail"].text().contains("certificate"),
                status == 503,
                "{tried}"
            );
            assert_eq!(root.usernames().await.len(), 1 + usize::from(status == 200));
        }
    }
}

#[apply(on_both_databases)]
async fn a_refresh_ends_the_access_of_an_entry_that_the_filter_no_longer_lets_in(db: Database) {
    let directory = Directory::start().await;
    let filter = "user_filter = '(&(uid={username})(!(title=gone)))'";
    let (node, _) = directory.setup(db, filter).start().await;
    let (ada, zoe) = (sign_in(&node, "ada").await, sign_in(&node, "zoe").await);
    let token = ada.api_token(&["all:write"]).await;
    let title = |title| {
        directory.change(&format!(
            "dn: {ADA_DN}\nchangetype: modify\nreplace: title\ntitle: {title}\n"
        ))
    };
    let from_token = node.login("ada@corp", &token.token().text()).await.ok();
    title("gone");
    node.refresh(&ada.tokens)
        .await
        .refused(401, "invalid_refresh_token");
    assert!(!ada.is_signed_in().await && !token.is_signed_in().await);
    node.refresh(&from_token).await.is(401);
    node.login("ada@corp", &token.token().text()).await.is(401);
    node.refresh(&zoe.tokens).await.ok();

    title("back");
    sign_in(&node, "ada").await;
    assert!(token.is_signed_in().await && !ada.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_deleted_entry_loses_its_sessions_and_tokens_without_ever_refreshing(db: Database) {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(db, "").start().await;
    let ada = sign_in(&node, "ada").await.api_token(&["all:write"]).await;
    let zoe = sign_in(&node, "zoe").await.api_token(&["all:write"]).await;
    directory.change(&format!("dn: {ADA_DN}\nchangetype: delete\n"));
    node.advance(15 * MINUTE);
    node.narthex.realms().recheck_directories().await.unwrap();
    assert!(!ada.is_signed_in().await && zoe.is_signed_in().await);
    assert_eq!(node.db().count("sessions WHERE realm = 'corp'").await, 1);
}

#[apply(on_both_databases)]
async fn a_second_directory_that_gives_no_answer_keeps_no_deleted_entrys_tokens_alive(
    db: Database,
) {
    let (corp, lab) = (Directory::start().await, Directory::start().await);
    let both = corp.realm("") + &lab.realm("").replace("realms.corp", "realms.lab");
    let (node, root) = corp.setup(db, "").config(&both).start().await;
    let token = sign_in(&node, "ada").await.api_token(&["all:write"]).await;
    let at_lab = json!([{ "realm": "lab", "subject": "7" }]);
    let linked = json!({ "users": [{ "username": "ada@corp", "identities": at_lab }] });
    root.post("/import?update=true", linked).await.ok();

    drop(lab);
    corp.change(&format!("dn: {ADA_DN}\nchangetype: delete\n"));
    assert!(token.is_signed_in().await);
    node.advance(15 * MINUTE);
    node.narthex.realms().recheck_directories().await.unwrap();
    assert!(!token.is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_directory_that_is_down_gives_503_and_signs_nobody_out() {
    let directory = Directory::start().await;
    let (node, _) = directory.setup(Database::sqlite(), "").start().await;
    let ada = sign_in(&node, "ada").await;
    let token = ada.api_token(&["all:write"]).await;
    drop(directory);
    login(&node, "ada", PASSWORD)
        .await
        .refused(503, "upstream_unavailable");
    node.refresh(&ada.tokens)
        .await
        .refused(503, "upstream_unavailable");
    assert!(ada.is_signed_in().await);
    node.advance(15 * MINUTE);
    node.narthex.realms().recheck_directories().await.unwrap();
    assert!(token.is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_second_factor_and_a_deactivation_hold_for_a_directory_user() {
    let directory = Directory::start().await;
    let (node, root) = directory.setup(Database::sqlite(), "").start().await;
    let ada = sign_in(&node, "ada").await;
    let secret = node.enroll_totp(&ada).await;
    login(&node, "ada", PASSWORD)
        .await
        .refused(403, "totp_required");
    let body =
        |code| json!({ "realm": "corp", "username": "ada", "password": PASSWORD, "totp": code });
    node.post("/auth/login", body(node.totp(&secret, 5)))
        .await
        .is(401);
    node.post("/auth/login", body(node.totp(&secret, 0)))
        .await
        .ok();

    node.login("ada@corp", PASSWORD).await.is(401);
    root.patch(&ada.path(""), json!({ "active": false }))
        .await
        .ok();
    node.post("/auth/login", body(node.totp(&secret, 1)))
        .await
        .refused(403, "forbidden");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_filter_that_a_recheck_could_not_use_fails_at_the_first_sign_in() {
    let directory = Directory::start().await;
    let filter = "user_filter = '(entryDN=uid={username},ou=people,dc=corp)'";
    let (node, root) = directory.setup(Database::sqlite(), filter).start().await;
    login(&node, "ada", PASSWORD)
        .await
        .refused(503, "upstream_unavailable");
    assert_eq!(root.usernames().await, ["root"]);
}

#[tokio::test(flavor = "multi_thread")]
async fn an_address_that_the_directory_drops_is_no_longer_verified() {
    let directory = Directory::start().await;
    let (node, _) = directory
        .setup(Database::sqlite(), "trust_email = true")
        .start()
        .await;
    let ada = sign_in(&node, "ada").await;
    assert_eq!(ada.get("/users/me").await.ok()["email_verified"], true);
    directory.change(&format!("dn: {ADA_DN}\nchangetype: modify\ndelete: mail\n"));
    node.refresh(&ada.tokens).await.ok();
    assert_eq!(ada.get("/users/me").await.ok()["email_verified"], false);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_invite_of_someone_who_signed_out_and_left_stops_working() {
    let directory = Directory::start().await;
    let config = format!(
        "registration.mode = 'invite'\n{}",
        directory.realm("default_roles = ['admin']")
    );
    let (node, _) = directory
        .setup(Database::sqlite(), "")
        .config(&config)
        .start()
        .await;
    let ada = sign_in(&node, "ada").await;
    let invite = ada.post("/invites", json!({})).await.ok();
    ada.post("/auth/logout", Value::Null).await.ok();
    directory.change(&format!("dn: {ADA_DN}\nchangetype: delete\n"));
    node.advance(15 * MINUTE);
    node.narthex.realms().recheck_directories().await.unwrap();
    let new = json!({ "username": "eve", "password": PASSWORD, "invite": invite["secret"] });
    node.post("/auth/register", new)
        .await
        .refused(403, "invalid_invite");
}
