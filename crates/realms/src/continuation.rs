//! The secrets that carry an upstream's verdict to a later request, once. They are stored only
//! after an upstream has vouched, so strangers cannot grow them.

use std::time::Duration;

use narthex_client::Secret;
use narthex_store::{
    Error, Result, Tx,
    db::query,
    secrets::{Digest, SecretKind},
};
use serde::{Serialize, de::DeserializeOwned};

/// Keeps `value` for whoever shows the secret.
pub(super) async fn put(
    tx: &mut Tx,
    kind: SecretKind,
    value: &impl Serialize,
    lifetime: Duration,
) -> Result<Secret> {
    let secret = kind.generate(&tx.platform);
    let insert = query!(
        "INSERT INTO handovers (secret_hash, value, expires_at) VALUES ($1, $2, $3)",
        Digest::of(secret.expose()),
        serde_json::to_string(value).map_err(Error::internal)?,
        tx.now + lifetime,
    );
    insert.execute(tx).await.map(|_| secret)
}

/// Takes the value out, if the secret is live.
pub(super) async fn take<T: DeserializeOwned>(
    tx: &mut Tx,
    kind: SecretKind,
    secret: &Secret,
) -> Result<Option<T>> {
    let delete = query!(
        "DELETE FROM handovers WHERE secret_hash = $1 AND expires_at > $2 RETURNING value",
        kind.digest(secret.expose()),
        tx.now,
    );
    let json = delete.column::<String>(tx).await?.pop();
    let value = json.map(|json| serde_json::from_str(&json)).transpose();
    value.map_err(Error::internal)
}
