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
