//! Evidence that counts once: a provider's word, or a passkey's answer. It is stored only after it
//! has been verified, so strangers cannot grow it.

use narthex_client::{Code, Timestamp};
use serde::{Deserialize, Serialize};

use crate::{
    Error, Result, Tx,
    db::{Conn, query},
    secrets::Digest,
    tables::CLOCK_MARGIN,
};

/// Names evidence, until it would be refused for its age anyway.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SingleUse {
    pub digest: Digest,
    pub expires_at: Timestamp,
}

impl SingleUse {
    pub async fn ensure_unspent(self, conn: &mut Conn) -> Result<()> {
        let spent = query!(
            "SELECT 1 FROM spent_evidence WHERE digest = $1",
            self.digest
        );
        if spent.exists(conn).await? {
            Err(replayed())
        } else {
            Ok(())
        }
    }

    /// Of two that race, one is refused.
    pub async fn spend(self, tx: &mut Tx) -> Result<()> {
        let insert = query!(
            "INSERT INTO spent_evidence (digest, expires_at) VALUES ($1, $2) ON CONFLICT DO NOTHING",
            self.digest,
            self.expires_at + CLOCK_MARGIN,
        );
        match insert.execute(tx).await? {
            0 => Err(replayed()),
            _ => Ok(()),
        }
    }
}

fn replayed() -> Error {
    Error::new(
        Code::InvalidCredentials,
        "that sign-in was used before; start again",
    )
}
