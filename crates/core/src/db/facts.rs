//! Single values about the deployment as a whole.

use super::{Conn, query};
use crate::Result;

/// The name of one value.
#[derive(Clone, Copy)]
pub(crate) struct Fact(pub(crate) &'static str);

/// Tells this deployment from any other, in each copy and backup of its data.
pub(crate) const DEPLOYMENT_ID: Fact = Fact("deployment_id");
/// How long audit entries are kept, as JSON.
pub(crate) const AUDIT_RETENTION: Fact = Fact("audit_retention");
/// Sealed, so that it opens only with the master key that the database was made with.
pub(crate) const MASTER_KEY_PROOF: Fact = Fact("master_key_proof");
/// Sealed. It is there for as long as there has been no user.
pub(crate) const SETUP_TOKEN: Fact = Fact("setup_token");
/// Sealed. The key and certificate that SAML identity providers know Narthex by.
#[cfg(feature = "saml")]
pub(crate) const SAML_KEY: Fact = Fact("saml_key");
/// When an admin user first showed a credential.
pub(crate) const ADMIN_SEEN: Fact = Fact("admin_seen");

/// These two are of `/settings`, as JSON.
pub(crate) const REGISTRATION_MODE: Fact = Fact("registration_mode");
pub(crate) const CERTIFICATE_TTL: Fact = Fact("certificate_ttl");

impl Fact {
    pub(crate) async fn get(self, conn: &mut Conn) -> Result<Option<String>> {
        let values = query!("SELECT value FROM facts WHERE name = $1", self.0);
        Ok(values.column(conn).await?.pop())
    }

    pub(crate) async fn set(self, conn: &mut Conn, value: &str) -> Result<()> {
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

    pub(crate) async fn clear(self, conn: &mut Conn) -> Result<()> {
        let delete = query!("DELETE FROM facts WHERE name = $1", self.0);
        delete.execute(conn).await.map(drop)
    }
}
