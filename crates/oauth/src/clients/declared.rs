//! The built-in client and those of the config. They are copied into the database, so that sessions
//! can end with them.
//!
//! One that leaves the config is withdrawn: nothing finds it, and it keeps all that it had until it returns.

use narthex_client::{ClientId, ClientSource, ClientUuid, GrantType};
use narthex_identity::{
    Actor,
    access::grants::{self, Grantee},
    sessions,
    tokens::KeyPurpose,
};
use narthex_policy::{RoleName, Scope};
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    db::{Conn, query},
};

use super::row::ClientRow;
use crate::{Clients, OAuthConfig};

impl Clients<'_> {
    /// Stores the clients that `config` declares, and withdraws those that have left it.
    pub async fn declare(self, tx: &mut Tx, config: &OAuthConfig) -> Result<()> {
        let declared = &config.clients;
        let stored = query!(
            "SELECT * FROM clients WHERE source = $1 AND withdrawn = 0",
            ClientSource::Config
        );
        let mut any_left_or_returned = false;
        for old in stored.all::<ClientRow>(tx).await? {
            if declared
                .iter()
                .all(|(client, _)| client.public_id != old.public_id)
            {
                tracing::warn!(
                    "the client {} has left the config, and is withdrawn until it returns",
                    old.public_id
                );
                set_withdrawn(tx, &old, true).await?;
                any_left_or_returned = true;
            }
        }
        for (client, roles) in declared {
            if let Some(old) = withdrawn(tx, &client.public_id).await? {
                set_withdrawn(tx, &old, false).await?;
                any_left_or_returned = true;
            }
            declare(tx, client.clone(), roles).await?;
        }
        if any_left_or_returned {
            sessions::update_suspensions(tx).await?;
        }
        Ok(())
    }

    /// Deletes a withdrawn client with all that it had, so that none of it passes to another of its id.
    /// Says whether there was one.
    pub(super) async fn forget_withdrawn(
        self,
        tx: &mut Tx,
        by: &Actor,
        id: &ClientId,
    ) -> Result<bool> {
        let Some(client) = withdrawn(tx, id).await? else {
            return Ok(false);
        };
        tx.amend(|event| event.on(client.id));
        let grantor = self.identity.grantor(by);
        grantor.may_change_client(id)?;
        grantor
            .may_act_on(tx, Grantee::Client(client.id), &Scope::Global)
            .await?;
        client.delete(tx).await.map(|()| true)
    }

    /// Makes the keys that the declared clients' ID tokens need.
    pub async fn ensure_declared_keys(self, config: &OAuthConfig) -> Result<()> {
        for (client, _) in &config.clients {
            self.ensure_key_for(client).await?;
        }
        Ok(())
    }

    /// Publishes the keys of a client's tokens before the client first looks for them.
    pub(super) async fn ensure_key_for(self, client: &ClientRow) -> Result<()> {
        let signs_in =
            client.may_use(GrantType::AuthorizationCode) || client.may_use(GrantType::DeviceCode);
        let keys = self.identity.signing_keys();
        if signs_in && !client.is_cli() {
            keys.ring_with(KeyPurpose::IdToken, client.id_token_algorithm)
                .await?;
        }
        if let Some(algorithm) = client.options.access_token_algorithm {
            keys.ring_with(KeyPurpose::ClientAccess, algorithm).await?;
        }
        Ok(())
    }
}

async fn withdrawn(conn: &mut Conn, id: &ClientId) -> Result<Option<ClientRow>> {
    let select = query!(
        "SELECT * FROM clients WHERE public_id = $1 AND withdrawn = 1",
        id
    );
    select.optional(conn).await
}

async fn set_withdrawn(tx: &mut Tx, client: &ClientRow, withdrawn: bool) -> Result<()> {
    tx.touch(client.id);
    let update = query!(
        "UPDATE clients SET withdrawn = $2 WHERE id = $1",
        client.id,
        withdrawn
    );
    update.execute(tx).await?;
    let event = Event::system(match withdrawn {
        true => "client.withdraw",
        false => "client.declare",
    });
    event
        .on(client.id)
        .detail(&client.public_id)
        .write(tx)
        .await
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
    grants::delete_all(tx, Grantee::Client(client)).await?;
    for grant in grants::globally(roles) {
        grants::insert(tx, Grantee::Client(client), &grant).await?;
    }
    Ok(true)
}
