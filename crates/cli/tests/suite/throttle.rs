//! Guessing is slowed down.

use crate::harness::*;

/// Well-formed and unknown, so that a guess costs no hash.
async fn dead_token(root: &Person) -> String {
    let made = root
        .post("/users/me/tokens", json!({ "name": "x" }))
        .await
        .ok();
    root.delete(&format!("/users/me/tokens/{}", made["token"]["id"].text()))
        .await
        .ok();
    made["secret"].text()
}

async fn fail(client: &Api, username: &str, guess: &str, times: usize) {
    for _ in 0..times {
        client
            .login(username, guess)
            .await
            .refused(401, "invalid_credentials");
    }
}

#[apply(on_both_databases)]
async fn each_five_failures_lock_the_pair_five_times_longer(db: Database) {
    let (node, root) = Node::start(db).await;
    let guess = dead_token(&root).await;
    for seconds in [5, 25, 125, 625, 3125, 3125] {
        fail(&node, "ROOT", &guess, 5).await;
        let locked = node.login("root", PASSWORD).await;
        locked.refused(429, "throttled");
        assert_eq!(locked.header("retry-after"), seconds.to_string());
        node.advance(seconds * SECOND);
    }
    node.login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn only_failures_within_five_minutes_count(db: Database) {
    let (node, _) = Node::start(db).await;
    fail(&node, "root", "a guess", 4).await;
    let replies = race((0..8).map(|_| node.login("root", PASSWORD))).await;
    assert_eq!(count(&replies, 200), 8);
    node.advance(5 * MINUTE);
    fail(&node, "root", "a guess", 4).await;
    node.login("root", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn a_lock_leaves_other_addresses_and_other_accounts_alone(db: Database) {
    let (node, root) = Node::start(db).await;
    root.create("ada", &[]).await;
    fail(&node.from("192.0.2.1"), "root", "a guess", 5).await;
    node.from("192.0.2.1").login("root", PASSWORD).await.is(429);
    node.from("192.0.2.2").login("root", PASSWORD).await.ok();
    node.from("192.0.2.1").login("ada", PASSWORD).await.ok();
}

#[apply(on_both_databases)]
async fn an_unknown_account_locks_like_any_other(db: Database) {
    let (node, _) = Node::start(db).await;
    fail(&node, "nobody", "a guess", 5).await;
    node.login("nobody", "a guess").await.is(429);
}

#[apply(on_both_databases)]
async fn parallel_guesses_on_two_nodes_get_five_verdicts(db: Database) {
    let (node, _) = Node::start(db).await;
    let peer = node.setup.peer().start_bare().await;
    let guesses = (0..24).map(|i| [&node, &peer][i % 2].login("root", &format!("guess {i}")));
    let replies = race(guesses).await;
    assert_eq!((count(&replies, 401), count(&replies, 429)), (5, 19));
}

#[apply(on_both_databases)]
async fn a_lock_survives_a_restart(db: Database) {
    let (node, _) = Node::start(db).await;
    fail(&node, "root", "a guess", 5).await;
    let node = node.stop().await.start_bare().await;
    node.login("root", PASSWORD).await.is(429);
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
        .is(429);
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
        .is(429);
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
        root.post("/auth/password", change.clone()).await.is(403);
    }
    root.post("/auth/password", change).await.is(429);
    node.login("root", PASSWORD).await.is(429);
}

async fn recorded_address(config: &str, forwarded_for: &str) -> Value {
    let (node, root) = Setup::new(Database::sqlite()).config(config).start().await;
    node.from(forwarded_for).login("root", PASSWORD).await.ok();
    root.get("/sessions").await.ok().each("address").remove(1)
}

#[tokio::test]
async fn forwarded_addresses_are_read_from_the_right_through_trusted_proxies_only() {
    let chain = "203.0.113.9, 192.0.2.1:4711, 10.0.0.7";
    assert_eq!(recorded_address("", chain).await, "10.0.0.7");
    let two_hops = "trusted_proxies = ['127.0.0.1', '10.0.0.0/8']";
    assert_eq!(recorded_address(two_hops, chain).await, "192.0.2.1");
    assert_eq!(
        recorded_address("trusted_proxies = []", chain).await,
        "127.0.0.1"
    );
    assert_eq!(
        recorded_address("", "192.0.2.1, nonsense").await,
        "127.0.0.1"
    );
}

#[apply(on_both_databases)]
async fn a_guess_counts_even_if_the_guesser_hangs_up(db: Database) {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};

    let (node, _) = Node::start(db).await;
    let body = r#"{"username": "root", "password": "a guess"}"#;
    let mut stream =
        tokio::net::TcpStream::connect(node.url.replace("http://localhost", "127.0.0.1"))
            .await
            .unwrap();
    let head = "POST /api/v1/auth/login HTTP/1.1\r\nHost: x\r\nContent-Type: application/json";
    let request = format!(
        "{head}\r\nExpect: 100-continue\r\nContent-Length: {}\r\n\r\n",
        body.len()
    );
    stream.write_all(request.as_bytes()).await.unwrap();
    stream
        .read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()])
        .await
        .unwrap();
    stream.write_all(body.as_bytes()).await.unwrap();
    node.fetch("/healthz").await.ok();
    drop(stream);
    eventually("it is counted", async || {
        node.db().count("throttle_failures").await > 0
    })
    .await;
}

#[tokio::test]
async fn probing_for_names_by_registering_is_capped_and_locks_nobody_out_of_signing_in() {
    let (node, _) = Setup::new(Database::sqlite())
        .config("registration.mode = 'open'")
        .start()
        .await;
    let probe = || {
        node.post(
            "/auth/register",
            json!({ "username": "root", "password": PASSWORD }),
        )
    };
    let mut replies = vec![probe().await];
    for _ in 0..4 {
        replies.extend(race((0..25).map(|_| probe())).await);
    }
    assert_eq!((count(&replies, 409), count(&replies, 429)), (100, 1));
    node.login("root", PASSWORD).await.ok();
}
