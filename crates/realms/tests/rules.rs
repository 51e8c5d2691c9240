//! What holds for every kind of realm, with no upstream to ask.

use narthex_testing::*;

fn corp() -> Value {
    json!({ "id": "corp", "kind": "ldap", "server": "localhost", "user_search_base": "dc=corp" })
}

#[apply(on_both_databases)]
async fn no_local_name_ends_in_a_realms_id(db: Database) {
    let (_node, root) = Node::start(db).await;
    let early = root.add_person("ada@Corp", &[]).await;
    assert!(
        root.create_realm(corp())
            .await
            .refused(Code::Conflict)
            .contains("ada@Corp")
    );
    root.update_user(&early.id, json!({ "username": "ada@corp.example" }))
        .await
        .ok();
    root.create_realm(corp()).await.ok();
    root.create_user(json!({ "username": "bob@CORP" }))
        .await
        .invalid("realm's id");
    root.update_user(&early.id, json!({ "username": "ada@corp" }))
        .await
        .invalid("realm's id");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_bad_realm_in_the_config_stops_the_start_with_its_place_and_cause() {
    let realm =
        "\n[realms.corp]\nkind = 'ldap'\nserver = 'localhost'\nuser_search_base = 'dc=corp'";
    for (line, cause) in [
        (
            "bind_password = 'x'",
            ":2: realms.corp: bind_password: a secret does not belong",
        ),
        (
            "bind_password_env = 'UNSET'",
            "the variable UNSET is not set",
        ),
        ("role_map.staff = 'none'", "the role `none`"),
        ("use_tls = true\nstart_tls = true", "disagree"),
        ("sever = 'x'", ":6: realms.corp.sever: unknown field"),
    ] {
        let setup = Setup::new(Database::sqlite()).config(&format!("{realm}\n{line}"));
        let error = setup.try_start().await.err().unwrap().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let setup = Setup::new(Database::sqlite()).file(
        "realms.json",
        "[{\"kind\": \"oidc\",\n\"config\": {\"id\": 7}}]",
    );
    let error = setup
        .config("realms_file = 'realms.json'")
        .try_start()
        .await
        .err()
        .unwrap()
        .to_string();
    assert!(
        error.contains("realms.json: [0].config.id") && error.contains("line 2"),
        "{error}"
    );
}
