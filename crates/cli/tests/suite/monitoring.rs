//! Metrics, the log, and `narthex doctor`.

use std::fs;

use crate::harness::*;

async fn serve_with(db: &Database, config: &str) -> Process {
    fs::write(db.folder.path().join("narthex.toml"), config).unwrap();
    Process::serve(db).await
}

#[tokio::test(flavor = "multi_thread")]
async fn metrics_take_their_permission_or_their_own_listener_which_serves_nothing_else() {
    let (db, port) = (Database::sqlite(), free_port());
    let server = serve_with(
        &db,
        &format!("metrics.listen = '127.0.0.1:{port}'\napps.wiki.url = 'http://wiki.test'"),
    )
    .await;
    let root = server.set_up().await;
    for caller in [&*root, &*root, &*server] {
        caller.wiki("GET", "/").await;
    }

    server.fetch("/metrics").await.is(401);
    root.create("ada", &[global("viewer")])
        .await
        .fetch("/metrics")
        .await
        .is(403);
    let (scraper, own) = (
        root.create_with("prometheus", &["narthex.metrics:read"])
            .await,
        Api::new(&format!("http://127.0.0.1:{port}")),
    );
    for page in [scraper.fetch("/metrics").await, own.fetch("/metrics").await] {
        for line in [
            "narthex_requests_total{area=\"gate\",outcome=\"ok\"} 2\n",
            "narthex_requests_total{area=\"gate\",outcome=\"unauthenticated\"} 1\n",
            "narthex_request_duration_seconds_count{area=\"gate\"} 3\n",
            "narthex_ready 1\n",
        ] {
            page.says(200, line);
        }
    }
    root.at(&own.url)
        .gate("GET", "http://wiki.test/")
        .await
        .is(404);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_failures_line_in_the_json_log_has_the_id_that_its_reply_has() {
    let db = Database::sqlite();
    let mut serve = db.command("serve");
    serve.env("NARTHEX_LOG_FORMAT", "json");
    let server = Process::spawn(serve, free_port()).await;
    db.break_tables(&["users"]).await;
    for (given, kept) in [("from-the-proxy", true), ("not \"plain\"", false)] {
        let reply = server
            .header("x-request-id", given)
            .login("root", PASSWORD)
            .await;
        let id = reply.header("x-request-id");
        assert_eq!(id == given, kept);
        let lines: Vec<Value> = server
            .log()
            .lines()
            .filter_map(|line| serde_json::from_str(line).ok())
            .collect();
        let line = lines.iter().find(|line| line["span"]["id"] == id).unwrap();
        assert!(
            line["level"] == "ERROR" && line["message"].text().contains("users"),
            "{line}"
        );
    }
}

#[apply(on_both_databases)]
async fn the_doctor_passes_a_sound_deployment_and_names_each_thing_that_is_wrong(db: Database) {
    let directory = Directory::start().await;
    fs::write(db.folder.path().join("narthex.toml"), directory.realm("")).unwrap();
    let command = |args: &str| {
        let mut command = db.command(args);
        command.env("BIND_PASSWORD", BIND_PASSWORD);
        command
    };
    let server = Process::spawn(command("serve"), free_port()).await;
    server.set_up().await;
    let doctor = |url: &str| command(&format!("doctor --public-url {url}"));
    let failed = |url: &str| {
        let output = doctor(url).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        let report = String::from_utf8(output.stdout).unwrap();
        report
            .lines()
            .filter_map(|line| {
                Some(
                    line.strip_prefix("FAIL")?
                        .split_whitespace()
                        .next()?
                        .to_owned(),
                )
            })
            .collect::<Vec<_>>()
    };
    assert_eq!(
        output_of(&mut doctor(&server.url))
            .lines()
            .filter(|line| line.starts_with("ok"))
            .count(),
        5
    );

    let stranger = Setup::new(Database::sqlite()).start_bare().await;
    assert_eq!(failed(&stranger.url), ["public"]);
    drop(directory);
    db.execute("UPDATE audit SET time = time + 3600000").await;
    assert_eq!(failed(&server.url), ["clock", "realm"]);
    fs::write(db.data_dir().join("master.key"), "0".repeat(64)).unwrap();
    assert_eq!(failed(&server.url), ["database"]);
}
