//! Brings the schema up to date. Migrations only go forward.

use narthex_guard::StartError;

use super::{Conn, Db, catalog, query::run_script};
use crate::{Result, db::query};

/// A format's version is the number of these that have run. A released one never changes.
pub(crate) const MIGRATIONS: Migrations = Migrations(&[
    include_str!("migrations/0001_first.sql"),
    concat!(
        include_str!("migrations/0002/admission.sql"),
        include_str!("migrations/0002/audit.sql"),
        include_str!("migrations/0002/history.sql"),
        include_str!("migrations/0002/oauth.sql"),
        include_str!("migrations/0002/sso.sql"),
        include_str!("migrations/0002/roles.sql"),
        include_str!("migrations/0002/sources.sql"),
        include_str!("migrations/0002/withdrawn.sql"),
    ),
]);

pub(crate) struct Migrations(&'static [&'static str]);

impl Migrations {
    pub(crate) fn latest(&self) -> usize {
        self.0.len()
    }

    /// The stored format's version: 0 for an empty database. It writes nothing.
    pub(crate) async fn version(&self, conn: &mut Conn) -> Result<usize, StartError> {
        if !catalog::tables(conn)
            .await?
            .iter()
            .any(|table| table == "migrations")
        {
            return Ok(0);
        }
        let version = query!("SELECT COALESCE(MAX(version), 0) FROM migrations")
            .scalar(conn)
            .await?;
        self.ensure_known("the database", version).map(|()| version)
    }

    /// Refuses a format from the future.
    pub(crate) fn ensure_known(&self, place: &str, version: usize) -> Result<(), StartError> {
        let known = self.latest();
        if version > known {
            let problem = format!(
                "its format is version {version}, and this Narthex reads up to {known}; run a newer Narthex"
            );
            return Err(StartError::at(place, problem));
        }
        Ok(())
    }

    /// Runs each migration after `version`, in the caller's transaction. A SQLite file is copied aside
    /// first, for going back to the older Narthex.
    pub(crate) async fn upgrade(
        &self,
        db: &Db,
        transaction: &mut Conn,
        version: usize,
    ) -> Result<(), StartError> {
        if (1..self.latest()).contains(&version) {
            tracing::info!(
                "upgrading the database from format {version} to {}",
                self.latest()
            );
            if let Some(copy) = db.location.copy_aside(&format!("format-{version}")).await? {
                tracing::info!("it was first copied to {}", copy.display());
            }
        }
        Ok(self.run(transaction, version..self.latest()).await?)
    }

    /// Where the first `version` migrations make a table of this name, if they do.
    pub(super) fn place_of(&self, table: &str, version: usize) -> Option<usize> {
        self.0
            .get(..version)?
            .concat()
            .find(&format!("CREATE TABLE {table} ("))
    }

    pub(super) async fn run(
        &self,
        transaction: &mut Conn,
        versions: std::ops::Range<usize>,
    ) -> Result<()> {
        for version in versions {
            if version == 0 {
                run_script(
                    transaction,
                    "CREATE TABLE migrations (version BIGINT PRIMARY KEY)",
                )
                .await?;
            }
            run_script(transaction, self.0[version]).await?;
            query!(
                "INSERT INTO migrations (version) VALUES ($1)",
                version as i64 + 1
            )
            .execute(transaction)
            .await?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::db::{Location, Lock};

    const STEPS: &[&str] = &[
        "CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('kept')",
        "ALTER TABLE notes ADD COLUMN second BIGINT",
        "ALTER TABLE notes ADD COLUMN third BIGINT",
        "UPDATE notes SET text = 'lost'; this is no SQL",
    ];

    /// Opens the file as a Narthex would that has this many migrations. Gives the version that it found.
    async fn open(path: &std::path::Path, known: usize) -> Result<usize, StartError> {
        let (db, migrations) = (
            Location::Sqlite(path.to_owned()).connect().await?,
            Migrations(&STEPS[..known]),
        );
        let mut transaction = db.begin(Lock::Everything).await?;
        let version = migrations.version(&mut transaction).await?;
        migrations.upgrade(&db, &mut transaction, version).await?;
        assert_eq!(
            query!("SELECT text FROM notes")
                .scalar::<String>(&mut transaction)
                .await?,
            "kept"
        );
        transaction.commit().await?;
        Ok(version)
    }

    #[tokio::test]
    async fn an_upgrade_skips_versions_keeps_a_copy_and_is_whole_or_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("test.db");
        assert_eq!(open(&path, 1).await.unwrap(), 0);
        assert!(open(&path, 4).await.is_err());
        assert_eq!(open(&path, 3).await.unwrap(), 1);
        assert_eq!(open(&path, 3).await.unwrap(), 3);
        assert!(
            open(&path, 2)
                .await
                .unwrap_err()
                .to_string()
                .contains("run a newer Narthex")
        );
        assert_eq!(
            open(&folder.path().join("test.db.format-1"), 1)
                .await
                .unwrap(),
            1
        );
    }
}
