//! The keys that sign in without a user.

use narthex_testing::*;

const KEY: &str = "sixteen chars ok";

async fn start(db: Database, keys: Value) -> (Node, Person) {
    let (node, root) = Node::start(db).await;
    root.create_project(json!({ "slug": "lab" })).await.ok();
    root.replace_keys("lab", json!({ "keys": keys })).await.ok();
    (node, root)
}

fn login(api: &Caller, key: &str) -> Pending {
    api.key_login(json!({ "project": "lab", "key": key }))
}

#[apply(on_both_databases)]
async fn a_label_says_which_key_to_try(db: Database) {
    let keys =
        json!([{ "label": "a", "role": "viewer", "key": KEY }, { "label": "b", "role": "viewer" }]);
    let (node, _) = start(db, keys).await;
    for (label, status) in [("a", 200), ("b", 401), ("c", 401)] {
        let login = json!({ "project": "lab", "key": KEY, "label": label });
        assert_eq!(node.key_login(login).await.status(), status);
    }
}

#[apply(on_both_databases)]
async fn rotating_keys_ends_that_projects_key_sessions_and_no_others(db: Database) {
    let (node, root) = Node::start(db).await;
    let (lab, other) = (
        root.add_project("lab", "admin").await,
        root.add_project("other", "admin").await,
    );
    let member = root
        .add_person("ada", &[on("viewer", "project", "lab")])
        .await;
    assert!(lab.is_signed_in().await);
    let keys = json!({ "keys": [{ "label": "main", "role": "admin", "key": KEY }] });
    lab.replace_keys("lab", keys).await.ok();
    assert!(!lab.is_signed_in().await);
    assert!(other.is_signed_in().await && member.is_signed_in().await);
    login(&node, KEY).await.ok();
}

#[apply(on_both_databases)]
async fn no_sign_in_that_races_a_rotation_survives_it(db: Database) {
    let (node, root) = start(db, json!([{ "label": "ci", "role": "viewer", "key": KEY }])).await;
    let logins = tokio::spawn(race(
        (0..8)
            .map(|i| login(&node.from(&format!("192.0.2.{i}")), KEY))
            .collect::<Vec<_>>(),
    ));
    login(&node, KEY).await.ok();
    root.replace_keys("lab", json!({ "keys": [] })).await.ok();
    let outcomes = logins.await.unwrap();
    assert_eq!(count(&outcomes, 200) + count(&outcomes, 401), 8);
    assert_eq!(
        node.db().count("sessions WHERE key_id IS NOT NULL").await,
        0
    );
}
