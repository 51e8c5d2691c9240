//! Lists, searches and exports do little work, and cannot hold up the gate.

use std::fs;

use narthex_client::Timestamp;

use crate::harness::*;

const ENTRIES: i64 = 40_000;
/// The time of the entry before the first. Each ten that follow share a millisecond.
const START: i64 = 1_700_000_000_000;

/// Fills the log with sign-ins. A few other entries lie at its start, where a scan finds them last.
async fn seed(db: &Database, root: &Person) {
    db.execute(&format!(
        "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {ENTRIES})
         INSERT INTO audit (id, time, project_id, actor, actor_id, acting, action, target, outcome)
         SELECT '00000000-0000-7000-8000-1000000' || (n + 10000), {START} + n / 10,
                (SELECT id FROM projects WHERE slug = CASE WHEN n <= 30 THEN 'lab' ELSE 'default' END),
                CASE WHEN n <= 30 THEN 'rare' ELSE 'busy' END,
                CASE WHEN n <= 30 THEN '{NOBODY}' ELSE '{}' END,
                '',
                CASE WHEN n <= 20 OR n BETWEEN 41 AND 60 THEN 'user.delete' ELSE 'auth.login' END,
                CASE WHEN n <= 30 THEN 'app:rare' ELSE 'app:busy' END,
                CASE WHEN n <= 12 THEN 'denied' WHEN n % 3 = 0 THEN 'failure' ELSE 'success' END
         FROM numbers",
        root.id
    ))
    .await;
}

/// A server whose reading is counted, with a long audit log.
struct Metered {
    db: Database,
    server: Process,
    root: Person,
    _postgres: Option<Cluster>,
}

macro_rules! on_each_metered_database {
    ($($test:tt)*) => {
        for_each! {
            { sqlite: Metered::start(None).await, postgres: Metered::start(Some(Cluster::start())).await }
            $($test)*
        }
    };
}

impl Metered {
    async fn start(mut postgres: Option<Cluster>) -> Self {
        let mut db = Database::sqlite();
        if let Some(postgres) = &mut postgres {
            db = postgres.database().await;
            db.execute("ALTER SYSTEM SET shared_preload_libraries = pg_stat_statements")
                .await;
            postgres.control("stop");
            postgres.control("start");
            db.execute("CREATE EXTENSION pg_stat_statements").await;
        }
        let config = db.folder.path().join("narthex.toml");
        fs::write(config, "audit.retention = '3650d'").unwrap();
        let server = Process::serve(&db).await;
        let root = server.set_up().await;
        root.post("/projects", json!({ "slug": "lab" })).await.ok();
        seed(&db, &root).await;
        if postgres.is_some() {
            db.execute("VACUUM ANALYZE audit").await;
        }
        Self {
            db,
            server,
            root,
            _postgres: postgres,
        }
    }

    /// The reply, and the pages of the database that were read for it.
    async fn get(&self, path: &str) -> (Reply, i64) {
        let before = self.pages_read().await;
        let reply = self.root.get(path).await;
        reply.ok();
        (reply, self.pages_read().await - before)
    }

    /// For SQLite these are the pages that it did not have in its cache, which any one index overflows.
    async fn pages_read(&self) -> i64 {
        if self.db.url.is_some() {
            let sum = "SELECT CAST(COALESCE(SUM(shared_blks_hit + shared_blks_read), 0) AS BIGINT)
                       FROM pg_stat_statements WHERE query LIKE 'SELECT%FROM audit%'";
            return self.db.number(sum).await;
        }
        let io = fs::read_to_string(format!("/proc/{}/io", self.server.child.id())).unwrap();
        between(&io, "rchar: ", "\n").parse::<i64>().unwrap() / 4096
    }
}

fn time_of(entry: i64) -> Timestamp {
    Timestamp::from_millis(START + entry / 10)
}

#[apply(on_each_metered_database)]
async fn no_filter_reads_far_and_an_export_reads_no_more_for_each_entry_as_it_grows(log: Metered) {
    let (early, middle) = (time_of(100), time_of(ENTRIES / 2));
    let mut filters = vec![
        format!("until={early}"),
        format!("since={early}&until={middle}"),
        "after=00000000-0000-7000-8000-100000010100".to_owned(),
        "outcome=denied".to_owned(),
        "outcome=success".to_owned(),
        "action=user.delete&actor=busy".to_owned(),
        "action=user.delete&target=app:busy".to_owned(),
        "action=user.delete&project=default".to_owned(),
        "actor=rare&target=app:rare&project=lab&action=user.delete".to_owned(),
    ];
    for one in [
        "action=auth.login",
        "action=user.delete",
        "actor=busy",
        "actor=rare",
        &format!("actor={NOBODY}"),
        &format!("actor={}", log.root.id),
        "target=app:busy",
        "target=app:rare",
        "project=default",
        "project=lab",
    ] {
        filters.extend(["", "&outcome=failure"].map(|more| format!("{one}{more}")));
        filters.push(format!("{one}&until={early}"));
        if !one.starts_with("action") {
            filters.push(format!("{one}&action=auth.login"));
        }
    }
    for filter in filters {
        let (page, read) = log.get(&format!("/audit?limit=5&{filter}")).await;
        assert!(!page.json().each("id").is_empty(), "{filter}");
        // The smallest index has over 300.
        assert!(read < 200, "{filter}: {read} pages");
    }
    let (_, read) = log.get("/audit/sign-ins?project=default").await;
    assert!(read < 400, "the chart: {read} pages");

    let mut cost = Vec::new();
    for entries in [ENTRIES / 8, ENTRIES / 2] {
        let until = time_of(entries);
        let path = format!("/audit/export?action=auth.login&actor=busy&until={until}");
        let (file, read) = log.get(&path).await;
        assert_eq!(file.text.lines().count() as i64, entries - 50);
        cost.push(read);
    }
    assert!(cost[1] < 8 * cost[0], "{cost:?}");
}

#[apply(on_both_databases)]
async fn pages_hold_each_entry_once_and_in_order_whichever_filters_are_combined(db: Database) {
    let (node, root) = Node::start(db).await;
    node.db()
        .execute(&format!(
            "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 300)
             INSERT INTO audit (id, time, actor, acting, action, outcome, detail)
             SELECT '00000000-0000-7000-8000-1000000' || (n * 7 % 300 + 10000), {START} + n / 10,
                    'actor' || (n % 2), '', 'action' || (n / 20 % 3),
                    CASE n % 5 WHEN 0 THEN 'denied' WHEN 1 THEN 'failure' ELSE 'success' END, '' || n
             FROM numbers"
        ))
        .await;
    let range = format!("since={}&until={}", time_of(10), time_of(290));
    type Pick = fn(&i64) -> bool;
    let picks: [(_, Pick); 4] = [
        ("", |_| true),
        ("actor=actor1", |n| n % 2 == 1),
        ("actor=actor1&action=action2", |n| {
            n % 2 == 1 && n / 20 % 3 == 2
        }),
        ("actor=actor0&action=action0&outcome=denied", |n| {
            n % 10 == 0 && n / 20 % 3 == 0
        }),
    ];
    for (filter, is_picked) in picks {
        let mut expected: Vec<i64> = (10..290).filter(is_picked).collect();
        expected.sort_by_key(|n| std::cmp::Reverse((n / 10, n * 7 % 300)));
        let (mut found, mut after) = (Vec::new(), String::new());
        loop {
            let path = format!("/audit?limit=4&{range}&{filter}{after}");
            let page = root.get(&path).await.ok();
            let details = page.each("detail");
            found.extend(details.iter().map(|n| n.text().parse::<i64>().unwrap()));
            match page["next"].as_str() {
                Some(next) => after = format!("&after={next}"),
                None => break,
            }
        }
        assert_eq!(found, expected, "{filter}");
    }
}

#[apply(on_both_databases)]
async fn reports_that_never_end_leave_room_for_callers_who_are_not_cached(db: Database) {
    let config = db.folder.path().join("narthex.toml");
    fs::write(config, "apps.wiki.url = 'http://wiki.test'").unwrap();
    let server = Process::serve(&db).await;
    let root = server.set_up().await;
    let mut cold = Vec::new();
    for _ in 0..10 {
        cold.push(root.api_token(&["all:read"]).await);
    }
    let slow = match db.url {
        Some(_) => "(SELECT COUNT(*) FROM pg_sleep(20)) > 0",
        None => {
            "(WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers)
              SELECT COUNT(*) FROM numbers) > 0"
        }
    };
    for table in ["audit", "clients"] {
        db.break_tables(&[table]).await;
        let view = format!("CREATE VIEW {table} AS SELECT * FROM broken_{table} WHERE {slow}");
        db.execute(&view).await;
    }

    let paths = ["/audit", "/audit/export", "/audit/sign-ins", "/clients?q=a"];
    let reports = race(paths.repeat(8).into_iter().map(|path| root.get(path)));
    let gate = async {
        for caller in cold {
            assert_eq!(caller.wiki("GET", "/").await, 200);
            server.fetch("/readyz").await.ok();
        }
    };
    tokio::select! {
        biased;
        replies = reports => panic!("the reports ended first: {replies:?}"),
        () = gate => {}
    }
}
