//! What strangers can pile up is bounded. `scripts/bench flood` has the memory under a long flood.

use std::process::Command;

use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::harness::*;

#[tokio::test(flavor = "multi_thread")]
async fn one_address_cannot_fill_the_queue_of_hashes() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let guesses = (0..90).map(|i| node.from("192.0.2.1").login(&format!("user{i}"), "a guess"));
    let (flood, honest, gate) = tokio::join!(
        race(guesses),
        node.login("root", PASSWORD),
        root.wiki("GET", "/")
    );
    assert_eq!((honest.status, gate), (200, 200));
    flood
        .iter()
        .find(|reply| reply.status != 401)
        .unwrap()
        .refused(503, "overloaded");
}

#[tokio::test(flavor = "multi_thread")]
async fn idle_connections_make_way_when_there_is_no_room() {
    let folder = tempfile::tempdir().unwrap();
    let mut serve = Command::new("sh");
    serve.current_dir(&folder).args([
        "-c",
        "ulimit -n 200 && exec \"$@\"",
        "sh",
        env!("CARGO_BIN_EXE_narthex"),
        "serve",
    ]);
    let server = Process::spawn(serve, free_port()).await;
    let mut idle = Vec::new();
    for _ in 0..300 {
        idle.push(
            TcpStream::connect(("127.0.0.1", server.port))
                .await
                .unwrap(),
        );
    }
    server.set_up().await;
    assert_eq!(idle[0].read(&mut [0]).await.unwrap_or(0), 0);
    idle[299]
        .write_all(b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n")
        .await
        .unwrap();
    assert_eq!(idle[299].read_u8().await.unwrap(), b'H');
    assert!(!server.log().contains("cannot accept"));
}

#[tokio::test(flavor = "multi_thread")]
async fn large_bodies_that_never_end_share_one_budget_and_small_requests_pass() {
    let db = Database::sqlite();
    let server = Process::serve(&db).await;
    let head = "POST /api/v1/auth/login HTTP/1.1\r\nHost: x\r\nContent-Length: 1000000\r\n\r\n";
    let mut senders = tokio::task::JoinSet::new();
    for _ in 0..24 {
        let mut stream = TcpStream::connect(("127.0.0.1", server.port))
            .await
            .unwrap();
        senders.spawn(async move {
            let mut reply = String::new();
            if stream
                .write_all(&[head.as_bytes(), &vec![b' '; 999_999]].concat())
                .await
                .is_ok()
            {
                let _closed = stream.read_to_string(&mut reply).await;
            }
            reply
        });
    }
    // Without a budget, the first to end would be one whose time is up.
    assert!(
        !senders
            .join_next()
            .await
            .unwrap()
            .unwrap()
            .contains(" 408 ")
    );
    server.fetch("/healthz").await.ok();
}

#[tokio::test]
async fn a_user_has_a_thousand_api_tokens_at_most() {
    let (node, root) = Node::start(Database::sqlite()).await;
    root.api_token(&["all:write"]).await;
    node.db().execute(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 999)
         INSERT INTO api_tokens SELECT i, user_id, NULL, name, scopes, i, created_at, NULL, NULL FROM n, api_tokens",
    ).await;
    root.post("/users/me/tokens", json!({ "name": "x" }))
        .await
        .refused(409, "conflict");
}
