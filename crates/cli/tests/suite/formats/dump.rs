//! A database as SQL, with all that it takes to prove that its rows still work.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use narthex_client::{Clock, SystemClock, Timestamp};
use serde::{Deserialize, Serialize};

use super::{
    edge_cases::EdgeCases,
    short_lived::ShortLived,
    withdrawn::{REALM, Withdrawn},
};
use crate::harness::*;

/// The public URL that [`HOME`] sets.
pub(super) const PUBLIC_URL: &str = "http://localhost:7420";

/// What follows [`HOME`].
const CONFIG: &str = "
apps.docs.url = 'http://docs.test'
extension.batch = ['wiki:read']

[apps.wiki]
url = 'http://wiki.test'
";

/// Its key and its secrets were made for it, and guard nothing else.
#[derive(Serialize, Deserialize)]
pub(crate) struct Dump {
    #[serde(skip)]
    sql: String,
    now: Timestamp,
    master_key: String,
    #[serde(rename = "belongings")]
    sample_data: SampleData,
    /// The first dumps of format 1 have none of these three.
    config: Option<String>,
    edge_cases: Option<EdgeCases>,
    short_lived: Option<ShortLived>,
    /// From format 2 on.
    withdrawn: Option<Withdrawn>,
}

pub(crate) fn kind_of(db: &Database) -> &'static str {
    db.url.as_ref().map_or("sqlite", |_| "postgres")
}

fn file(folder: &Path, db: &Database, extension: &str) -> PathBuf {
    folder.join(kind_of(db)).with_extension(extension)
}

impl Dump {
    /// Has `binary` fill `db`, and write its `export` to a file. It runs on the real clock.
    pub(crate) async fn make(binary: &Path, db: &Database, export: Option<&Path>) -> Self {
        let (mail, config) = (MailServer::start().await, format!("{HOME}\n{CONFIG}"));
        let file = db.folder.path().join("narthex.toml");
        let with_mail = format!("{config}\n{}", mail.config());
        fs::write(&file, format!("{with_mail}\n{REALM}")).unwrap();
        let server = Process::spawn(db.command_of(binary, "serve"), free_port()).await;
        let root = server.set_up().await;

        let withdrawn = Some(Withdrawn::make(&root, db).await);
        fs::write(&file, with_mail).unwrap();
        server.reload().await;

        let mut sample_data = SampleData::make_at(&server, &SystemClock, &root).await;
        let edge_cases = Some(EdgeCases::make(&server, &root).await);
        let short_lived = Some(ShortLived::make(&server, &root, &mail).await);
        use_clients_of_format_2(&server, &root).await;
        let now = SystemClock.now();
        sample_data.note_users(&root).await;
        if let Some(file) = export {
            output_of(
                run_by(binary, &Cli::of(&root).command("export"))
                    .current_dir("/")
                    .arg(file),
            );
        }
        drop(server);
        fs::write(file, &config).unwrap();
        Self {
            sql: statements_of(db),
            now,
            master_key: fs::read_to_string(db.data_dir().join("master.key")).unwrap(),
            sample_data,
            config: Some(config),
            edge_cases,
            short_lived,
            withdrawn,
        }
    }

    pub(crate) fn write(&self, folder: &Path, db: &Database) {
        fs::create_dir_all(folder).unwrap();
        fs::write(file(folder, db, "sql"), &self.sql).unwrap();
        fs::write(file(folder, db, "json"), format!("{:#}\n", json!(self))).unwrap();
    }

    /// The one in `folder` that is for this kind of database.
    pub(crate) fn read(folder: &Path, db: &Database) -> Self {
        let read = |extension| {
            let file = file(folder, db, extension);
            fs::read_to_string(&file).unwrap_or_else(|error| panic!("{file:?}: {error}"))
        };
        Self {
            sql: read("sql"),
            ..serde_json::from_str(&read("json")).unwrap()
        }
    }

    pub(crate) fn empty_tables(&self) -> Vec<&str> {
        let tables = |start: &'static str| {
            let statements = self.sql.lines().flat_map(move |it| it.strip_prefix(start));
            statements.map(|rest| rest.split(' ').next().unwrap().trim_matches('"'))
        };
        assert!(tables("CREATE TABLE ").count() > 30);
        let is_empty = |table: &&str| tables("INSERT INTO ").all(|filled| filled != *table);
        tables("CREATE TABLE ").filter(is_empty).collect()
    }

    pub(crate) fn write_master_key(&self, db: &Database) {
        fs::create_dir(db.data_dir()).unwrap();
        fs::write(db.data_dir().join("master.key"), &self.master_key).unwrap();
    }

    pub(crate) async fn load(&self, db: &Database) {
        self.write_master_key(db);
        if db.url.is_none() {
            fs::write(db.data_dir().join("narthex.db"), "").unwrap();
        }
        db.execute(&self.sql).await;
    }

    /// A node with its config, whose clock stands at the time that it was made.
    pub(crate) fn setup(&self, db: &Database) -> Setup {
        let setup = Setup::new(db.clone()).config(self.config.as_deref().unwrap_or(HOME));
        setup.clock.set(self.now);
        setup
    }

    /// Uses all that is in it, which spends some.
    pub(crate) async fn prove(&self, node: &Node) {
        self.sample_data.prove(node).await;
        let root = node.sign_in("root").await;
        if let Some(edge_cases) = &self.edge_cases {
            edge_cases.prove(node, &root).await;
        }
        if let Some(short_lived) = &self.short_lived {
            short_lived.prove(node).await;
        }
        if let (Some(withdrawn), Some(config)) = (&self.withdrawn, &self.config) {
            withdrawn.prove(node, &root, config).await;
        }
    }
}

fn statements_of(db: &Database) -> String {
    let python = "import sqlite3; print('PRAGMA foreign_keys = OFF;', *sqlite3.connect('narthex.db').iterdump(), sep='\\n')";
    let dump = match &db.url {
        Some(url) => output_of(Command::new("pg_dump").args(["--inserts", "--no-owner", url])),
        None => output_of(
            Command::new("python3")
                .current_dir(db.data_dir())
                .args(["-c", python]),
        ),
    };
    let statements = dump.lines().filter(|line| {
        !line.is_empty() && !line.starts_with('\\') && !line.starts_with("-- ") && *line != "--"
    });
    statements.flat_map(|line| [line, "\n"]).collect()
}

/// The `Cookie` header that `browser` sends to `url`.
pub(super) fn cookies_of(browser: &FakeBrowser, url: &str) -> String {
    let request = browser.with_cookies_of(url).request("GET", "/").build();
    request.unwrap().headers()["cookie"]
        .to_str()
        .unwrap()
        .to_owned()
}

/// Leaves a spent JWT of one client's, and a sign-in at another that wants to hear of its end.
async fn use_clients_of_format_2(server: &Api, root: &Person) {
    let discovery = server.fetch("/.well-known/openid-configuration").await.ok();
    if discovery.get("backchannel_logout_supported").is_none() {
        return;
    }
    let key = ClientKey::new(1);
    let bot =
        json!({ "client_id": "bot", "grant_types": ["client_credentials"], "jwks": key.set() });
    root.post("/clients", bot).await.ok();
    key.ask_at(
        server,
        json!({ "aud": discovery["issuer"], "exp": SystemClock.now().seconds() + 600 }),
    )
    .await
    .ok();

    root.create("cal", &[]).await;
    let chat = root
        .create_client(
            "chat",
            json!({ "backchannel_logout_uri": "http://127.0.0.1:1/" }),
        )
        .await;
    chat.sign_in(&mut FakeBrowser::signed_in(server, "cal").await, json!({}))
        .await;
}
