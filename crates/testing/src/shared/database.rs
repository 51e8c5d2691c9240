//! A new, empty database for each test, and a way into it from the side.

use std::{
    io::{BufRead, BufReader, Write},
    process::{Child, Command, Stdio},
    sync::{
        Arc, LazyLock,
        atomic::{AtomicU32, Ordering},
    },
};

use sqlx::{AssertSqlSafe, Connection, PgConnection, SqliteConnection};
use tempfile::TempDir;

use super::{free_port, in_repository};

/// A database and the data folder that goes with it.
#[derive(Clone)]
pub struct Database {
    pub folder: Arc<TempDir>,
    /// PostgreSQL's. Without one, it is SQLite in the data folder.
    pub url: Option<String>,
}

/// A PostgreSQL server. It stops when this is dropped, or when the tests exit.
pub struct Cluster {
    script: Child,
    pub port: u16,
}

impl Database {
    pub fn sqlite() -> Self {
        let folder = Arc::new(TempDir::new().unwrap());
        Self { folder, url: None }
    }

    pub async fn postgres() -> Self {
        static SHARED: LazyLock<Cluster> = LazyLock::new(Cluster::start);
        SHARED.database().await
    }

    pub fn data_dir(&self) -> std::path::PathBuf {
        self.folder.path().join("data")
    }

    /// The same folder, with a change to PostgreSQL's URL.
    pub fn with_url(&self, change: impl FnOnce(&mut url::Url)) -> Self {
        let mut url = self.url.as_ref().unwrap().parse().unwrap();
        change(&mut url);
        Self {
            url: Some(url.into()),
            ..self.clone()
        }
    }

    /// PostgreSQL's name for it.
    pub fn name(&self) -> &str {
        self.url.as_ref().unwrap().rsplit('/').next().unwrap()
    }

    pub async fn try_execute(&self, sql: &str) -> sqlx::Result<()> {
        let sql = sqlx::raw_sql(AssertSqlSafe(sql));
        match &self.url {
            Some(url) => sql
                .execute(&mut PgConnection::connect(url).await?)
                .await
                .map(drop),
            None => sql
                .execute(&mut self.connect_sqlite().await)
                .await
                .map(drop),
        }
    }

    pub async fn execute(&self, sql: &str) {
        self.try_execute(sql).await.unwrap();
    }

    /// The number of rows of `FROM what`.
    pub async fn count(&self, what: &str) -> i64 {
        self.number(&format!("SELECT COUNT(*) FROM {what}")).await
    }

    /// The one number that a query gives.
    pub async fn number(&self, sql: &str) -> i64 {
        let sql = AssertSqlSafe(sql);
        let count = match &self.url {
            Some(url) => {
                let mut conn = PgConnection::connect(url).await.unwrap();
                sqlx::query_scalar(sql).fetch_one(&mut conn).await
            }
            None => {
                sqlx::query_scalar(sql)
                    .fetch_one(&mut self.connect_sqlite().await)
                    .await
            }
        };
        count.unwrap()
    }

    /// Makes each query of these tables fail, until [`Database::mend`].
    pub async fn break_tables(&self, tables: &[&str]) {
        for table in tables {
            self.execute(&format!("ALTER TABLE {table} RENAME TO broken_{table}"))
                .await;
        }
    }

    pub async fn mend(&self, tables: &[&str]) {
        for table in tables {
            self.execute(&format!("ALTER TABLE broken_{table} RENAME TO {table}"))
                .await;
        }
    }

    /// All that is stored, as someone who stole it would read it.
    pub async fn contents(&self) -> String {
        let Some(url) = &self.url else {
            let files = ["narthex.db", "narthex.db-wal"].map(|name| self.data_dir().join(name));
            let bytes = files.map(|file| std::fs::read(file).unwrap_or_default());
            return String::from_utf8_lossy(&bytes.concat()).into_owned();
        };
        let dump = sqlx::query_scalar("SELECT database_to_xml(true, false, '')::text");
        dump.fetch_one(&mut PgConnection::connect(url).await.unwrap())
            .await
            .unwrap()
    }

    async fn connect_sqlite(&self) -> SqliteConnection {
        let url = format!("sqlite:{}", self.data_dir().join("narthex.db").display());
        SqliteConnection::connect(&url).await.unwrap()
    }
}

impl Cluster {
    pub fn start() -> Self {
        Self::spawn(None)
    }

    /// A standby that has all of this server's data, and gets none of its later changes.
    pub fn standby(&self) -> Self {
        Self::spawn(Some(self.port))
    }

    /// Its copy of a database.
    pub fn copy_of(&self, db: &Database) -> Database {
        db.with_url(|url| url.set_port(Some(self.port)).unwrap())
    }

    fn spawn(primary: Option<u16>) -> Self {
        let port = free_port();
        let mut script = Command::new(in_repository("scripts/postgres"));
        let script = script
            .arg(port.to_string())
            .args(primary.map(|port| port.to_string()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut cluster = Self {
            script: script.spawn().unwrap(),
            port,
        };
        cluster.wait();
        cluster
    }

    pub async fn database(&self) -> Database {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        let name = format!("test_{}", NEXT.fetch_add(1, Ordering::Relaxed));
        let named = |name: &str| Database {
            url: Some(format!("postgres://narthex@127.0.0.1:{}/{name}", self.port)),
            ..Database::sqlite()
        };
        named("postgres")
            .execute(&format!("CREATE DATABASE {name}"))
            .await;
        named(&name)
    }

    /// `stop`, which is abrupt, `start`, `freeze`, `thaw` or `promote`.
    pub fn control(&mut self, command: &str) {
        writeln!(self.script.stdin.as_ref().unwrap(), "{command}").unwrap();
        self.wait();
    }

    fn wait(&mut self) {
        let mut lines = BufReader::new(self.script.stdout.as_mut().unwrap()).lines();
        assert!(
            lines.next().is_some(),
            "PostgreSQL failed; scripts/test installs it"
        );
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        // Waiting closes the script's standard input, which is its cue.
        self.script.wait().unwrap();
    }
}
