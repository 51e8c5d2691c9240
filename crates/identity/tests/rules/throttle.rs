//! Guessing is slowed down.

use narthex_testing::*;

/// Well-formed and unknown, so that a guess costs no hash.
async fn dead_token(root: &Person) -> String {
    let made = root.create_token("me", json!({ "name": "x" })).await.ok();
    root.revoke_token("me", &made["token"]["id"]).await.ok();
    made["secret"].text()
}

async fn fail(client: &Caller, username: &str, guess: &str, times: usize) {
    for _ in 0..times {
        client
            .login(username, guess)
            .await
            .refused(Code::InvalidCredentials);
    }
}

#[apply(on_both_databases)]
async fn only_failures_within_five_minutes_count(db: Database) {
    let (node, _) = Node::start(db).await;
    fail(&node, "root", "a guess", 4).await;
    let outcomes = race((0..8).map(|_| node.login("root", PASSWORD))).await;
    assert_eq!(count(&outcomes, 200), 8);
    node.advance(5 * MINUTE);
    fail(&node, "root", "a guess", 4).await;
    node.login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn a_lock_leaves_other_addresses_and_other_accounts_alone(db: Database) {
    let (node, root) = Node::start(db).await;
    root.add_person("ada", &[]).await;
    fail(&node.from("192.0.2.1"), "root", "a guess", 5).await;
    node.from("192.0.2.1")
        .login("root", PASSWORD)
        .await
        .fails_with(429);
    node.from("192.0.2.2").login("root", PASSWORD).await.ok();
    node.from("192.0.2.1").login("ada", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn an_unknown_account_locks_like_any_other(db: Database) {
    let (node, _) = Node::start(db).await;
    fail(&node, "nobody", "a guess", 5).await;
    node.login("nobody", "a guess").await.fails_with(429);
}

#[apply(on_both_databases)]
async fn parallel_guesses_on_two_nodes_get_five_verdicts(db: Database) {
    let (node, _) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let guesses = (0..24).map(|i| [&node, &peer][i % 2].login("root", &format!("guess {i}")));
    let outcomes = race(guesses).await;
    assert_eq!((count(&outcomes, 401), count(&outcomes, 429)), (5, 19));
}

#[apply(on_both_databases)]
async fn a_lock_survives_a_restart(db: Database) {
    let (node, _) = Node::start(db).await;
    fail(&node, "root", "a guess", 5).await;
    let node = node.stop().await.start_bare().await;
    node.login("root", PASSWORD).await.fails_with(429);
}

#[apply(on_both_databases)]
async fn an_accounts_cap_spares_the_addresses_that_it_has_signed_in_from(db: Database) {
    let (node, root) = Node::start(db).await;
    node.from("198.51.100.1").login("root", PASSWORD).await.ok();
    let guess = dead_token(&root).await;
    for i in 0..50 {
        fail(&node.from(&format!("192.0.2.{i}")), "root", &guess, 1).await;
    }
    node.from("203.0.113.1")
        .login("root", PASSWORD)
        .await
        .fails_with(429);
    node.from("198.51.100.1").login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn an_address_is_capped_across_accounts_and_across_its_ipv6_network(db: Database) {
    let (node, root) = Node::start(db).await;
    let guess = dead_token(&root).await;
    for i in 0..100 {
        fail(
            &node.from(&format!("2001:db8::{i}")),
            &format!("user{i}"),
            &guess,
            1,
        )
        .await;
    }
    node.from("2001:db8::ffff")
        .login("root", PASSWORD)
        .await
        .fails_with(429);
    node.from("2001:db8:0:1::1")
        .login("root", PASSWORD)
        .await
        .ok();
}

#[apply(on_both_databases)]
async fn wrong_current_passwords_count(db: Database) {
    let (node, root) = Node::start(db).await;
    let change = json!({ "current_password": "a guess", "new_password": "a new long phrase" });
    for _ in 0..5 {
        root.change_password(change.clone()).await.fails_with(403);
    }
    root.change_password(change).await.fails_with(429);
    node.login("root", PASSWORD).await.fails_with(429);
}

#[tokio::test]
async fn probing_for_names_by_registering_is_capped_and_locks_nobody_out_of_signing_in() {
    let (node, _) = Setup::new(Database::sqlite())
        .config("registration.mode = 'open'")
        .start()
        .await;
    let probe = || node.register(json!({ "username": "root", "password": PASSWORD }));
    let mut outcomes = vec![probe().await];
    for _ in 0..4 {
        outcomes.extend(race((0..25).map(|_| probe())).await);
    }
    assert_eq!((count(&outcomes, 409), count(&outcomes, 429)), (100, 1));
    node.login("root", PASSWORD).await.ok();
}
