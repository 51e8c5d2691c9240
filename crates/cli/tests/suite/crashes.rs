//! `kill -9` under writes, and a full disk.

use std::{
    fs,
    io::Write,
    process::Command,
    sync::{Arc, Mutex},
};

use tokio::task::JoinSet;

use crate::harness::*;

/// What the server has acknowledged.
#[derive(Default)]
struct Ledger {
    live: Vec<Value>,
    revoked: Vec<Value>,
    refresh_tokens: Vec<Value>,
}

/// The body of a success, or nothing if the server is gone. A failure such as a locked database fails the test.
async fn acknowledged(caller: &Api, method: &str, path: &str, body: Value) -> Option<Value> {
    let request = caller.request(method, &format!("/api/v1{path}"));
    let reply = if body.is_null() {
        request
    } else {
        request.json(&body)
    }
    .send()
    .await
    .ok()?;
    let (status, text) = (reply.status(), reply.text().await.ok()?);
    assert!(status.is_success(), "{method} {path}: {text}");
    Some(serde_json::from_str(&text).unwrap_or_default())
}

/// Makes, refreshes and revokes credentials for as long as the server lives.
async fn write(admin: Api, name: String, ledger: Arc<Mutex<Ledger>>) -> Option<()> {
    let user = acknowledged(&admin, "POST", "/users", json!({ "username": name })).await?;
    let tokens = format!("/users/{}/tokens", user["id"].text());
    loop {
        let kept = acknowledged(&admin, "POST", &tokens, json!({ "name": "kept" })).await?;
        ledger.lock().unwrap().live.push(kept["secret"].clone());

        let login = json!({ "username": name, "password": kept["secret"] });
        let session = acknowledged(&admin, "POST", "/auth/login", login.clone()).await?;
        let session = acknowledged(
            &admin,
            "POST",
            "/auth/refresh",
            json!({ "refresh_token": session["refresh_token"] }),
        )
        .await?;
        ledger.lock().unwrap().refresh_tokens.push(session);

        let ended = acknowledged(&admin, "POST", "/auth/login", login).await?;
        acknowledged(
            &admin.with(&ended["access_token"]),
            "POST",
            "/auth/logout",
            Value::Null,
        )
        .await?;
        ledger
            .lock()
            .unwrap()
            .revoked
            .push(ended["access_token"].clone());

        let doomed = acknowledged(&admin, "POST", &tokens, json!({ "name": "doomed" })).await?;
        acknowledged(
            &admin,
            "DELETE",
            &format!("{tokens}/{}", doomed["token"]["id"].text()),
            Value::Null,
        )
        .await?;
        ledger
            .lock()
            .unwrap()
            .revoked
            .push(doomed["secret"].clone());
    }
}

#[apply(on_both_databases)]
async fn kill_9_loses_nothing_acknowledged_and_brings_nothing_revoked_back(db: Database) {
    let mut server = Process::serve(&db).await;
    let (port, admin) = (
        server.port,
        server.set_up().await.api_token(&["all:write"]).await,
    );
    let mut kept = 0;
    for round in 0..soaking(4, 200) {
        let ledger = Arc::new(Mutex::new(Ledger::default()));
        let writers: JoinSet<_> = (0..6)
            .map(|i| {
                write(
                    admin.clone(),
                    format!("user{round}-{i}"),
                    Arc::clone(&ledger),
                )
            })
            .collect();
        eventually("writes are under way", async || {
            ledger.lock().unwrap().revoked.len() > round % 9
        })
        .await;
        drop(server);
        writers.join_all().await;

        server = Process::spawn(db.command("serve"), port).await;
        let ledger = std::mem::take(&mut *ledger.lock().unwrap());
        for (secrets, works) in [(&ledger.live, true), (&ledger.revoked, false)] {
            for secret in secrets {
                assert_eq!(
                    server.with(secret).is_signed_in().await,
                    works,
                    "round {round}"
                );
            }
        }
        for tokens in &ledger.refresh_tokens {
            server.refresh(tokens).await.ok();
        }
        kept += ledger.live.len() as i64;
    }
    assert!(db.count("api_tokens WHERE name = 'kept'").await >= kept);
    assert_eq!(
        db.count("audit WHERE action = 'user.create'").await + 1,
        db.count("users").await
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_full_disk_fails_writes_and_corrupts_nothing() {
    // A small file system, which the server alone has mounted.
    let db = Database::sqlite();
    let script = "mkdir data && mount -t tmpfs -o size=8m,mode=700 tmpfs data && exec \"$@\"";
    let mut serve = Command::new("unshare");
    serve.current_dir(db.folder.path()).args([
        "--map-root-user",
        "--mount",
        "sh",
        "-c",
        script,
        "sh",
    ]);
    serve.args([env!("CARGO_BIN_EXE_narthex"), "serve", "--data-dir", "data"]);
    let server = Process::spawn(serve, free_port()).await;
    let (root, disk) = (
        server.set_up().await,
        format!("/proc/{}/cwd/data", server.child.id()),
    );

    let mut filler = fs::File::create(format!("{disk}/filler")).unwrap();
    assert!(filler.write_all(&vec![1; 8 << 20]).is_err());
    let create = |name: String| root.post("/users", json!({ "username": name }));
    let replies = race((0..20).map(|i| create(format!("user{i}")))).await;
    assert!(
        count(&replies, 503) > 0 && count(&replies, 503) + count(&replies, 201) == 20,
        "{replies:?}"
    );
    server
        .login("root", PASSWORD)
        .await
        .refused(503, "storage_unavailable");
    server
        .login("root", "a guess")
        .await
        .refused(503, "storage_unavailable");
    assert!(root.is_signed_in().await);

    filler.set_len(0).unwrap();
    create("later".to_owned()).await.is(201);
    server.signal("STOP");
    for name in ["narthex.db", "narthex.db-wal"] {
        fs::copy(format!("{disk}/{name}"), db.data_dir().join(name)).unwrap();
    }
    assert_eq!(
        db.count("pragma_integrity_check WHERE integrity_check <> 'ok'")
            .await,
        0
    );
    assert_eq!(db.count("users").await, 2 + count(&replies, 201) as i64);
}
