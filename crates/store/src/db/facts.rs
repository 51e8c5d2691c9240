//! Single values about the deployment as a whole.

use super::{Conn, query};
use crate::Result;

/// The name of one value. The module that owns the value declares it.
#[derive(Clone, Copy)]
pub struct Fact(pub &'static str);

/// Tells this deployment from any other, in each copy and backup of its data.
pub(crate) const DEPLOYMENT_ID: Fact = Fact("deployment_id");
/// Sealed, so that it opens only with the master key that the database was made with.
pub(crate) const MASTER_KEY_PROOF: Fact = Fact("master_key_proof");

impl Fact {
    pub async fn get(self, conn: &mut Conn) -> Result<Option<String>> {
        let values = query!("SELECT value FROM facts WHERE name = $1", self.0);
        Ok(values.column(conn).await?.pop())
    }

    pub async fn set(self, conn: &mut Conn, value: &str) -> Result<()> {
        query!(
            "INSERT INTO facts (name, value) VALUES ($1, $2)
             ON CONFLICT (name) DO UPDATE SET value = $2",
            self.0,
            value,
        )
        .execute(conn)
        .await
        .map(drop)
    }

    pub async fn clear(self, conn: &mut Conn) -> Result<()> {
        let delete = query!("DELETE FROM facts WHERE name = $1", self.0);
        delete.execute(conn).await.map(drop)
    }
}
