//! The built-in client and those of the config. They are copied into the database, so that sessions
//! can end with them.

use narthex_client::{ClientSource, ClientUuid, GrantType};
use narthex_policy::RoleName;

use super::ClientRow;
use crate::{
    Error, Narthex, Result,
    access::grants::{self, Grantee},
    audit::Event,
    db::{Conn, query},
    transaction::Tx,
};

impl Narthex {
    pub(crate) async fn store_declared_clients(&self, tx: &mut Tx) -> Result<()> {
        let declared = &self.config.oauth.clients;
        let stored = query!(
            "SELECT * FROM clients WHERE source = $1",
            ClientSource::Config
        );
        for old in stored.all::<ClientRow>(tx).await? {
            if declared
                .iter()
                .all(|(client, _)| client.public_id != old.public_id)
            {
                old.delete(tx).await?;
                Event::system("client.withdraw")
                    .on(old.id)
                    .detail(&old.public_id)
                    .write(tx)
                    .await?;
            }
        }
        for (client, roles) in declared {
            declare(tx, client.clone(), roles).await?;
        }
        Ok(())
    }

    pub(crate) async fn ensure_declared_clients_keys(&self) -> Result<()> {
        for (client, _) in &self.config.oauth.clients {
            self.ensure_key_for(client).await?;
        }
        Ok(())
    }

    /// Publishes the key of a client's ID tokens before the client first looks for it.
    pub(super) async fn ensure_key_for(&self, client: &ClientRow) -> Result<()> {
        let signs_in =
            client.may_use(GrantType::AuthorizationCode) || client.may_use(GrantType::DeviceCode);
        if signs_in && !client.is_cli() {
            self.ring_for_id_tokens(client.id_token_algorithm).await?;
        }
        Ok(())
    }
}

async fn declare(tx: &mut Tx, mut client: ClientRow, roles: &[RoleName]) -> Result<()> {
    let old = ClientRow::named(tx, &client.public_id).await?;
    if old.as_ref().is_some_and(|old| old.source != client.source) {
        return Err(Error::conflict(format!(
            "the client `{}` is in the config, and was also made by the API; \
             remove that one first, or use another id",
            client.public_id
        )));
    }
    let changed = client.save(tx, old.as_ref()).await? | set_roles(tx, client.id, roles).await?;
    if changed && !client.is_cli() {
        Event::system("client.declare")
            .on(client.id)
            .detail(&client.public_id)
            .write(tx)
            .await?;
    }
    Ok(())
}

pub(super) async fn roles_of(conn: &mut Conn, client: ClientUuid) -> Result<Vec<RoleName>> {
    query!(
        "SELECT role FROM grants WHERE client_id = $1 ORDER BY id",
        client
    )
    .column(conn)
    .await
}

/// Makes `roles` the client's grants, and says whether that is a change.
pub(super) async fn set_roles(tx: &mut Tx, client: ClientUuid, roles: &[RoleName]) -> Result<bool> {
    if roles_of(tx, client).await? == roles {
        return Ok(false);
    }
    tx.touch(client);
    query!("DELETE FROM grants WHERE client_id = $1", client)
        .execute(tx)
        .await?;
    for grant in grants::globally(roles) {
        grants::insert(tx, Grantee::Client(client), &grant).await?;
    }
    Ok(true)
}
