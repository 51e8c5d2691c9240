//! Project keys and their sessions.

use std::io::Write;

use crate::harness::*;

const LAB: &str = "http://lab.test:8000/";
const KEY: &str = "sixteen chars ok";

/// What `narthex hash` prints for a key that is piped to it.
pub(crate) fn hash_of(key: &str) -> String {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    write!(file, "{key}\r\n").unwrap();
    output_of(narthex(&std::env::temp_dir(), "hash").stdin(file.reopen().unwrap()))
}

async fn start(db: Database, keys: Value) -> (Node, Person) {
    let (node, root) = Node::start(db).await;
    root.post("/projects", json!({ "slug": "lab" })).await.ok();
    root.put("/projects/lab/keys", json!({ "keys": keys }))
        .await
        .ok();
    (node, root)
}

fn login(api: &Api, key: &str) -> Pending {
    api.post("/sessions", json!({ "project": "lab", "key": key }))
}

#[apply(on_both_databases)]
async fn a_key_gives_its_role_in_its_project_for_thirty_days(db: Database) {
    let (node, _) = start(db, json!([{ "label": "ci", "role": "viewer", "key": KEY }])).await;
    let tokens = login(&node, KEY).await.is(201);
    assert_eq!(tokens["expires_in"], 30 * 86_400);
    let session = node.with(&tokens["access_token"]);
    let seen = session.gate("GET", LAB).await;
    assert_eq!(
        [seen.header("remote-user"), seen.header("remote-roles")],
        ["key:lab/ci", "viewer"]
    );
    session.gate("POST", LAB).await.is(403);
    assert_eq!(session.wiki("GET", "/").await, 403);
    node.advance(30 * DAY);
    assert!(!session.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_key_is_chosen_hashed_or_generated_and_never_listed(db: Database) {
    let generated = output_of(&mut narthex(db.folder.path(), "hash --generate offline"));
    let (offline, offline_hash) = generated.split_once('\n').unwrap();
    let (node, root) = start(db, json!([])).await;
    let keys = json!({ "keys": [
        { "label": "chosen", "role": "viewer", "key": KEY },
        { "label": "hashed", "role": "viewer", "hash": hash_of("another long enough key") },
        { "label": "offline", "role": "viewer", "hash": offline_hash },
        { "label": "online", "role": "viewer" },
    ] });
    let online = root.put("/projects/lab/keys", keys).await.ok()["keys"][3]["key"].text();
    for (key, label) in [
        (KEY, "chosen"),
        ("another long enough key", "hashed"),
        (offline, "offline"),
        (&online, "online"),
    ] {
        let session = node.with(&login(&node, key).await.ok()["access_token"]);
        assert_eq!(
            session.get("/sessions").await.ok().each("key_label"),
            [label]
        );
    }
    let listed = root.get("/projects/lab/keys").await;
    assert_eq!(listed.ok()["keys"].as_array().unwrap().len(), 4);
    assert!(!listed.text.contains("argon2") && !listed.text.contains(&online));
}

#[apply(on_both_databases)]
async fn wrong_keys_look_alike_and_count_towards_the_lock(db: Database) {
    let (node, _) = start(db, json!([{ "label": "ci", "role": "viewer", "key": KEY }])).await;
    let elsewhere = node
        .post("/sessions", json!({ "project": "nowhere", "key": KEY }))
        .await;
    elsewhere.refused(401, "invalid_credentials");
    for _ in 0..5 {
        assert_eq!(
            login(&node, "a guess that is long enough").await.text,
            elsewhere.text
        );
    }
    login(&node, KEY).await.refused(429, "throttled");
}

#[apply(on_both_databases)]
async fn a_bad_key_is_named_and_the_old_keys_stay(db: Database) {
    let (_node, root) = Node::start(db).await;
    let session = root.create_project("lab", "viewer").await;
    let hash = hash_of(KEY);
    let faults = [
        (
            json!({ "key": "too short" }),
            "keys[1] (`bad`): a key has 16 characters",
        ),
        (
            json!({ "hash": KEY }),
            "keys[1] (`bad`): expected an Argon2id hash",
        ),
        (
            json!({ "hash": hash.replace("argon2id", "argon2i") }),
            "Argon2id",
        ),
        (
            json!({ "hash": hash.replace("m=19456", "m=4000000") }),
            "costs too much",
        ),
        (json!({ "hash": hash, "key": KEY }), "not both"),
        (json!({ "role": "nonesuch" }), "no role `nonesuch`"),
        (json!({ "label": "GOOD" }), "same label"),
    ];
    for (fault, cause) in faults {
        let mut bad = json!({ "label": "bad", "role": "viewer" });
        bad.as_object_mut()
            .unwrap()
            .extend(fault.as_object().unwrap().clone());
        let keys = json!({ "keys": [{ "label": "good", "role": "viewer", "hash": hash }, bad] });
        let reply = root.put("/projects/lab/keys", keys).await;
        reply.invalid(cause);
        assert!(!reply.text.contains(KEY));
    }
    let costly = hash.replace("m=19456,t=2", "m=131072,t=10");
    let costly =
        ["a", "b"].map(|label| json!({ "label": label, "role": "viewer", "hash": costly }));
    root.put("/projects/lab/keys", json!({ "keys": costly }))
        .await
        .invalid("together");
    let many: Vec<_> = (0..33)
        .map(|i| json!({ "label": i.to_string(), "role": "viewer" }))
        .collect();
    root.put("/projects/lab/keys", json!({ "keys": many }))
        .await
        .invalid("32");
    assert!(session.is_signed_in().await);
}

#[apply(on_both_databases)]
async fn a_raw_key_passes_only_at_an_app_that_allows_it_and_is_hashed_once(db: Database) {
    let (node, root) = start(db, json!([{ "label": "ci", "role": "viewer", "key": KEY }])).await;
    root.put(
        "/projects/default/keys",
        json!({ "keys": [{ "label": "ci", "role": "viewer", "key": KEY }] }),
    )
    .await
    .ok();
    node.fetch("/readyz").await.ok();
    let raw = node.with(&json!(KEY));
    for _ in 0..3 {
        let passed = raw.gate("GET", LAB).await;
        assert_eq!(passed.header("remote-user"), "key:lab/ci");
        assert!(!passed.headers.contains_key("authorization"));
    }
    assert_eq!(
        node.db()
            .count("audit WHERE action = 'auth.key_login'")
            .await,
        1
    );
    assert_eq!(raw.wiki("GET", "/").await, 401);
    assert!(!raw.is_signed_in().await);

    root.put("/projects/lab/keys", json!({ "keys": [] }))
        .await
        .ok();
    raw.gate("GET", LAB).await.is(401);
}

#[apply(on_both_databases)]
async fn the_cache_does_not_answer_raw_guesses_from_a_locked_address(db: Database) {
    let (node, _) = start(db, json!([{ "label": "ci", "role": "viewer", "key": KEY }])).await;
    node.from("192.0.2.1")
        .with(&json!(KEY))
        .gate("GET", LAB)
        .await
        .is(200);
    let guesser = node.from("192.0.2.2");
    for i in 0..5 {
        guesser
            .with(&json!(format!("a long enough guess {i}")))
            .gate("GET", LAB)
            .await
            .is(401);
    }
    guesser.with(&json!(KEY)).gate("GET", LAB).await.is(401);
}
