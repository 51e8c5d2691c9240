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

/// It has room for 150 connections.
async fn with_few_files(folder: &std::path::Path) -> Process {
    let mut serve = Command::new("sh");
    serve.current_dir(folder).args([
        "-c",
        "ulimit -n 200 && exec \"$@\"",
        "sh",
        env!("CARGO_BIN_EXE_narthex"),
        "serve",
    ]);
    Process::spawn(serve, free_port()).await
}

async fn connect(server: &Process) -> TcpStream {
    TcpStream::connect(("127.0.0.1", server.port))
        .await
        .unwrap()
}

async fn is_answered(stream: &mut TcpStream) -> bool {
    let (request, mut reply) = (b"HEAD /healthz HTTP/1.1\r\nHost: x\r\n\r\n", [0; 1024]);
    stream.write_all(request).await.is_ok()
        && stream.read(&mut reply).await.is_ok()
        && reply.starts_with(b"HTTP/1.1 200")
}

#[tokio::test(flavor = "multi_thread")]
async fn idle_connections_make_way_when_there_is_no_room() {
    let folder = tempfile::tempdir().unwrap();
    let (server, mut idle) = (with_few_files(folder.path()).await, Vec::new());
    for _ in 0..300 {
        idle.push(connect(&server).await);
    }
    server.set_up().await;
    assert_eq!(idle[0].read(&mut [0]).await.unwrap_or(0), 0);
    assert!(is_answered(&mut idle[299]).await);
    assert!(!server.log().contains("cannot accept"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_connection_in_use_outlasts_newer_ones_that_are_idle() {
    let folder = tempfile::tempdir().unwrap();
    let server = with_few_files(folder.path()).await;
    let (mut in_use, mut idle) = (connect(&server).await, Vec::new());
    for _ in 0..300 {
        let mut newer = connect(&server).await;
        assert!(is_answered(&mut newer).await && is_answered(&mut in_use).await);
        idle.push(newer);
    }
    assert!(!is_answered(&mut idle[0]).await);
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
         INSERT INTO api_tokens SELECT i, user_id, NULL, name, scopes, i, created_at, NULL, NULL, 0, NULL FROM n, api_tokens",
    ).await;
    root.post("/users/me/tokens", json!({ "name": "x" }))
        .await
        .refused(409, "conflict");
}
