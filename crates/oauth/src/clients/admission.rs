//! Who may sign in to which client, as lists: for admins, for the front page and for the no-escalation rule.

use std::sync::Arc;

use arc_swap::ArcSwap;
use futures_util::future::BoxFuture;
use narthex_client::{AdmittedUser, AppLink, ClientId, ClientSource, GrantType, Page, PageQuery};
use narthex_identity::{
    Permit,
    actor::Principal,
    admission::{Admission, Candidates},
    apps::is_web_url,
    need::{ClientsRead, Global, SignedIn, UsersRead},
};
use narthex_store::{
    Result,
    changes::{Entity, Replica},
    db::Conn,
    query,
};
use url::Url;

use super::{ClientRow, manage, redirect};
use crate::Clients;

/// The rules of each client that has some. One that has left the config counts, since it may return.
#[derive(Default)]
pub(crate) struct Admissions(pub(crate) ArcSwap<Vec<(ClientId, Admission)>>);

impl Replica for Admissions {
    fn refresh<'a>(
        &'a self,
        conn: &'a mut Conn,
        changed: &'a [Entity],
    ) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move {
            if changed.iter().any(Entity::concerns_clients) {
                let rows: Vec<ClientRow> =
                    query!("SELECT * FROM clients WHERE admission IS NOT NULL")
                        .all(conn)
                        .await?;
                self.0.store(Arc::new(
                    rows.into_iter()
                        .map(|it| (it.public_id, it.admission))
                        .collect(),
                ));
            }
            Ok(())
        })
    }
}

impl Clients<'_> {
    /// Lists the users who may sign in to a client.
    pub async fn list_admitted(
        self,
        permit: &Permit<Global<ClientsRead>>,
        id: &ClientId,
        page: &PageQuery,
    ) -> Result<Page<AdmittedUser>> {
        let users = self
            .identity
            .permit::<Global<UsersRead>>(permit.caller.clone(), ())
            .await?;
        let client = manage::get(&mut self.store().db.read(), id).await?;
        let required = client.requirement.as_ref();
        let through = |user: &Principal, entry: Option<String>| {
            self.ensure_holds_required(&client, user).ok()?;
            entry.or(Some(
                required.map_or("having an account".to_owned(), |it| {
                    format!("the permission {it}")
                }),
            ))
        };
        let candidates = required.map_or(Candidates::Everyone, Candidates::WithPermission);
        self.identity
            .list_admitted(&users, client.rules(), candidates, &through, page)
            .await
    }

    /// The clients that an admin made and the caller may sign in to, if need be after a second factor.
    pub async fn links_for(self, permit: &Permit<SignedIn>) -> Result<Vec<AppLink>> {
        let (actor, address) = (permit.actor(), permit.caller.sender.client_address());
        let select = query!(
            "SELECT * FROM clients WHERE source IN ($1, $2) AND withdrawn = 0",
            ClientSource::Api,
            ClientSource::Config,
        );
        let clients: Vec<ClientRow> = select.all(&mut self.store().db.read()).await?;
        let is_admitted = |client: &&ClientRow| {
            actor.user_id().is_ok()
                && client.may_use(GrantType::AuthorizationCode)
                && client.rules().check_address(address).is_ok()
                && client.rules().check_allow(actor.subject()).is_ok()
                && self
                    .ensure_holds_required(client, &actor.auth.principal)
                    .is_ok()
        };
        Ok(clients
            .iter()
            .filter(is_admitted)
            .filter_map(ClientRow::link)
            .collect())
    }

    /// The names in any client's `allow` that match nothing, each with the client's id.
    pub async fn warnings(self) -> Result<Vec<String>> {
        let select = query!("SELECT * FROM clients WHERE admission IS NOT NULL AND withdrawn = 0");
        let mut all = Vec::new();
        for client in select.all::<ClientRow>(&mut self.store().db.read()).await? {
            let warnings = self
                .identity
                .unmatched_names(client.rules())
                .await?
                .into_iter();
            all.extend(
                warnings.map(|warning| format!("the client {}: {warning}", client.public_id)),
            );
        }
        Ok(all)
    }
}

impl ClientRow {
    /// A program on the person's own machine has no address to open, unless an admin has given it a title.
    fn link(&self) -> Option<AppLink> {
        let is_native =
            |uri: &str| self.is_public() && self.title.is_none() && redirect::is_loopback(uri);
        let callback = self
            .redirect_uris
            .iter()
            .find(|uri| is_web_url(uri) && !is_native(uri));
        let origin = || Some(Url::parse(callback?).ok()?.origin().ascii_serialization() + "/");
        Some(AppLink {
            title: self.rules().title.to_owned(),
            url: self.url.clone().or_else(origin)?,
            icon: self.icon.clone(),
        })
    }
}
