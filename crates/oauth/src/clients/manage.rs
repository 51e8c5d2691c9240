//! Making, changing and removing clients.

use narthex_client::{
    self as wire, ClientId, ClientSettings, ClientSource, Code, GrantType, IssuedClient, Page,
    PageQuery, Secret,
};
use narthex_identity::{
    Permit,
    access::{
        grants::Grantee,
        need::{AccessEscalate, ClientsRead, ClientsWrite, Global, Right},
    },
};
use narthex_policy::{Scope, Slug};
use narthex_store::{
    Error, Result, Tx,
    db::{Conn, query},
    paging::{Paging, check_length},
    secrets::SecretKind,
};

use super::{
    declared::{roles_of, set_roles},
    row::ClientRow,
};
use crate::Clients;

type MayRead = Permit<Global<ClientsRead>>;
type MayWrite = Permit<Global<ClientsWrite>>;

impl Clients<'_> {
    /// Lists the clients, oldest first.
    pub async fn list(self, _: &MayRead, page: &PageQuery) -> Result<Page<wire::Client>> {
        let (paging, mut conn) = (
            Paging::by::<wire::ClientUuid>(page)?,
            self.store().db.read(),
        );
        let select = query!(
            "SELECT * FROM clients WHERE id > $1 AND withdrawn = 0 AND (expires_at IS NULL OR expires_at > $2)",
            paging.after,
            self.store().platform.now()
        );
        let select = paging
            .matching(select, &["public_id", "name"])
            .with("ORDER BY id LIMIT", paging.rows());
        let mut clients = Vec::new();
        for client in select.all(&mut conn).await? {
            clients.push(self.show(&mut conn, &client).await?);
        }
        Ok(paging.page(clients, |client| client.id))
    }

    /// Gets one client.
    pub async fn get(self, _: &MayRead, id: &ClientId) -> Result<wire::Client> {
        let mut conn = self.store().db.read();
        let client = get(&mut conn, id).await?;
        self.show(&mut conn, &client).await
    }

    /// Makes a client. Unless it is public or brings its own, it gets a secret.
    pub async fn create(self, permit: &MayWrite, mut new: ClientSettings) -> Result<IssuedClient> {
        let id = new
            .client_id
            .clone()
            .ok_or_else(|| Error::invalid("missing field `client_id`"))?;
        let client = ClientRow::by_admin(
            id,
            ClientSource::Api,
            &self.identity.config().tokens.audience,
        );
        let mut client = client.map_err(Error::invalid)?;
        let public = *new.public.get_or_insert(false);
        let has_keys = matches!(new.jwks, Some(Some(_))) || matches!(new.jwks_uri, Some(Some(_)));
        let secret = (!public && !has_keys && new.secret.is_none())
            .then(|| SecretKind::ClientSecret.generate(&self.store().platform));
        if let Some(secret) = new.secret.take_if(|_| !public).as_ref().or(secret.as_ref()) {
            client.set_secret(secret).map_err(Error::invalid)?;
        }
        let shown = self
            .identity
            .change(permit.caller.event("client.create"), async |tx| {
                self.forget_withdrawn(tx, permit.actor(), &client.public_id)
                    .await?;
                if ClientRow::named(tx, &client.public_id).await?.is_some() {
                    return Err(Error::conflict(format!(
                        "the client `{}` exists",
                        client.public_id
                    )));
                }
                self.define(tx, permit, &mut client, None, new).await
            });
        let shown = shown.await?;
        self.store().catch_up().await?;
        self.ensure_key_for(&client).await?;
        Ok(IssuedClient {
            client: shown,
            secret,
        })
    }

    /// Changes the settings that are given. Tokens that the client could no longer get stop.
    pub async fn update(
        self,
        permit: &MayWrite,
        id: &ClientId,
        patch: ClientSettings,
    ) -> Result<wire::Client> {
        let changed = self
            .identity
            .change(permit.caller.event("client.update"), async |tx| {
                let old = self.to_change(tx, permit, id).await?;
                if !old.is_vetted() {
                    return Err(Error::new(
                        Code::ReadOnly,
                        "this client describes itself; it can only be removed",
                    ));
                }
                let mut client = old.clone();
                let shown = self
                    .define(tx, permit, &mut client, Some(&old), patch)
                    .await?;
                Ok((client, shown))
            });
        let (client, shown) = changed.await?;
        self.store().catch_up().await?;
        self.ensure_key_for(&client).await.map(|()| shown)
    }

    /// Gives a client a new secret. The old one stops, with the tokens that the client got for itself.
    pub async fn rotate_secret(self, permit: &MayWrite, id: &ClientId) -> Result<IssuedClient> {
        let secret: Option<Secret> =
            Some(SecretKind::ClientSecret.generate(&self.store().platform));
        let patch = ClientSettings {
            secret: secret.clone(),
            ..ClientSettings::default()
        };
        Ok(IssuedClient {
            client: self.update(permit, id, patch).await?,
            secret,
        })
    }

    /// Removes a client. Its tokens stop at once.
    pub async fn delete(self, permit: &MayWrite, id: &ClientId) -> Result<()> {
        self.identity
            .change(
                permit.caller.event("client.delete").detail(id),
                async |tx| {
                    if self.forget_withdrawn(tx, permit.actor(), id).await? {
                        return Ok(());
                    }
                    self.to_change(tx, permit, id).await?.delete(tx).await
                },
            )
            .await?;
        self.store().catch_up().await
    }

    async fn show(self, conn: &mut Conn, client: &ClientRow) -> Result<wire::Client> {
        let roles = match client.is_vetted() {
            true => roles_of(conn, client.id).await?,
            false => Vec::new(),
        };
        let mut shown = client.to_wire(roles);
        shown
            .warnings
            .extend(self.identity.unmatched_names(client.rules()).await?);
        let no_app = client
            .options
            .audience
            .as_ref()
            .filter(|named| self.app_called(named).is_none());
        shown
            .warnings
            .extend(no_app.map(|named| format!("`audience` is {named}, which is no app")));
        shown.setup = self.setup_of(client);
        Ok(shown)
    }

    async fn to_change(self, tx: &mut Tx, by: &MayWrite, id: &ClientId) -> Result<ClientRow> {
        let client = get(tx, id).await?;
        tx.amend(|event| event.on(client.id));
        if matches!(client.source, ClientSource::BuiltIn | ClientSource::Config) {
            return Err(Error::new(
                Code::ReadOnly,
                format!("the client `{id}` is built in or declared in the config"),
            ));
        }
        let grantor = self.identity.grantor(by.actor());
        grantor
            .may_act_on(tx, Grantee::Client(client.id), &Scope::Global)
            .await?;
        // Whoever can change a client can let itself in there.
        grantor.may_change_client(id)?;
        if let Some(required) = &client.requirement {
            let required = std::slice::from_ref(required.as_pattern());
            grantor.may_hand_out(required, &Scope::Project(Slug::default()))?;
        }
        Ok(client)
    }

    async fn define(
        self,
        tx: &mut Tx,
        by: &MayWrite,
        client: &mut ClientRow,
        old: Option<&ClientRow>,
        mut settings: ClientSettings,
    ) -> Result<wire::Client> {
        take_credentials(client, old, &mut settings).map_err(Error::invalid)?;
        let grantor = self.identity.grantor(by.actor());
        let held = roles_of(tx, client.id).await?;
        let roles = settings.roles.take().unwrap_or_else(|| held.clone());
        check_length("roles", &roles)?;
        for role in roles.iter().filter(|role| !held.contains(role)) {
            grantor.may_give(tx, role, &Scope::Global).await?;
        }
        client
            .apply(settings, &roles, &self.identity.config().access)
            .map_err(Error::invalid)?;
        if client.may_use(GrantType::TokenExchange) {
            // It can go on acting for anyone whose token it is shown.
            self.identity
                .require(by.actor(), AccessEscalate::permission(), &Scope::Global)?;
        }
        // Or one link would hand the client's maker whatever its victim may do at an app.
        client.asks_consent |= grantor.may_open_apps(&Scope::Global).is_err();
        client.save(tx, old).await?;
        set_roles(tx, client.id, &roles).await?;
        let shown = self.show(tx, client).await?;
        let secret = if old.is_some_and(|old| old.secret_id != client.secret_id) {
            "a new secret; "
        } else {
            ""
        };
        let settings = serde_json::to_string(&wire::Client {
            setup: None,
            ..shown.clone()
        })
        .map_err(Error::internal)?;
        tx.amend(|event| event.on(client.id).detail(format!("{secret}{settings}")));
        Ok(shown)
    }
}

fn take_credentials(
    client: &mut ClientRow,
    old: Option<&ClientRow>,
    settings: &mut ClientSettings,
) -> Result<(), String> {
    if settings.secret_env.is_some() || settings.secret_file.is_some() {
        return Err("`secret_env` and `secret_file` are for the config file alone".to_owned());
    }
    let public = old.map_or(settings.public == Some(true), ClientRow::is_public);
    if settings.public.is_some_and(|wanted| wanted != public)
        || (public && settings.secret.is_some())
    {
        return Err(
            "a public client has no secret, and whether it is public cannot be changed".to_owned(),
        );
    }
    // So that neither giving it keys nor taking them away changes that.
    settings.public = Some(public);
    settings
        .secret
        .take()
        .map_or(Ok(()), |secret| client.set_secret(&secret))
}

pub(super) async fn get(conn: &mut Conn, id: &ClientId) -> Result<ClientRow> {
    ClientRow::named(conn, id)
        .await?
        .ok_or_else(|| Error::not_found("client"))
}
