//! OAuth clients: where they come from, and what each may ask for.

mod admission;
mod assertion;
mod authenticate;
mod declared;
mod document;
mod manage;
mod options;
mod outbound;
mod presets;
mod public_address;
pub(crate) mod redirect;
mod registration;
mod row;
mod settings;

use std::{ops::Deref, sync::Arc};

pub(crate) use admission::Admissions;
pub(crate) use assertion::{ALGORITHMS, PublishedKeys};
pub use authenticate::ClientRequest;
use futures_util::future::BoxFuture;
use narthex_client::{ClientId, ClientSource, ClientUuid, Code, GrantType, OAuthCode};
use narthex_identity::{
    actor::{Principal, PrincipalId},
    admission::{PermissionQuestion, Subject},
    apps::App,
    tokens::scope::{OAuthScope, OFFLINE, invalid_scope},
};
use narthex_policy::{Permission, Slug, Target, TokenScopes};
use narthex_store::{
    Error, Result,
    changes::{Cached, Stamp, Weigh},
};
pub(crate) use outbound::Outbound;
pub use row::ClientRow;

use crate::{Clients, Parameters};

/// A client, with all that it holds.
#[derive(Clone)]
pub(crate) struct Client {
    pub(super) principal: Arc<Cached<Principal>>,
    row: Arc<ClientRow>,
    /// Of both, for what is cached on their word.
    pub(super) stamp: Stamp,
}

impl Deref for Client {
    type Target = ClientRow;

    fn deref(&self) -> &ClientRow {
        &self.row
    }
}

impl Weigh for Client {
    fn bytes(&self) -> usize {
        let uris: usize = self.redirect_uris.iter().map(String::len).sum();
        self.principal.bytes() + size_of::<ClientRow>() + uris + self.options.bytes()
    }
}

impl Client {
    pub(super) fn ensure_may_use(&self, grant: GrantType) -> Result<()> {
        if self.may_use(grant) {
            return Ok(());
        }
        Err(Error::oauth(
            OAuthCode::UnauthorizedClient,
            format!("{grant} is not among this client's `grant_types`"),
        ))
    }

    /// The first of `wanted` that its `scopes` do not cover.
    pub(super) fn first_beyond(&self, wanted: &OAuthScope) -> Option<String> {
        self.ceiling.as_ref()?.first_beyond(wanted)
    }

    pub(super) fn may_have_own(&self, scope: &OAuthScope) -> bool {
        self.may_use(GrantType::ClientCredentials) && self.first_beyond(scope).is_none()
    }

    /// The scope that it is to get from a person.
    pub(super) fn scope_of_user(
        &self,
        parameters: &Parameters<'_>,
        app: Option<&App>,
    ) -> Result<OAuthScope> {
        let usual = self
            .ceiling
            .as_ref()
            .map(OAuthScope::without_all)
            .filter(|scope| !scope.is_empty());
        let usual = usual.unwrap_or_else(|| {
            app.map_or_else(OAuthScope::openid, |app| app.scopes.clone().into())
        });
        let mut scope = parameters
            .get("scope")?
            .map_or(Ok(usual), OAuthScope::requested)?;
        if scope.has_all() {
            return Err(invalid_scope(
                "a user's token never has the scope `all`; name the paths",
            ));
        }
        // Many clients ask for it as a matter of course, and do without.
        if !self.may_use(GrantType::RefreshToken)
            || self.ceiling.as_ref().is_some_and(|most| !most.has(OFFLINE))
        {
            scope = scope.without(OFFLINE);
        }
        self.within_ceiling(scope)
    }

    /// The scope of a token that speaks of no person's identity.
    pub(super) fn token_scope(
        &self,
        parameters: &Parameters<'_>,
        app: Option<&App>,
    ) -> Result<OAuthScope> {
        let tokens = match (parameters.get("scope")?, &self.ceiling) {
            (Some(asked), _) => OAuthScope::requested(asked)?.tokens,
            (None, Some(most)) => most.tokens.clone(),
            (None, None) => app.map_or_else(TokenScopes::default, |app| app.scopes.clone()),
        };
        self.within_ceiling(tokens.into())
    }

    fn within_ceiling(&self, scope: OAuthScope) -> Result<OAuthScope> {
        match self.first_beyond(&scope) {
            Some(beyond) => Err(invalid_scope(format!(
                "{beyond} is not among this client's `scopes`"
            ))),
            None if scope.is_empty() => Err(invalid_scope(
                "none of these scopes can be given by this grant",
            )),
            None => Ok(scope),
        }
    }
}

impl Clients<'_> {
    /// Refuses a user who lacks the client's `require`.
    pub(crate) fn ensure_holds_required(self, client: &ClientRow, user: &Principal) -> Result<()> {
        let Some(required) = &client.requirement else {
            return Ok(());
        };
        if self.holds(user, required) {
            return Ok(());
        }
        Err(Error::new(
            Code::Forbidden,
            format!("signing in to {} takes {required}", client.public_id),
        ))
    }

    /// Whether a user has a permission in the default project.
    pub(crate) fn holds(self, user: &Principal, permission: &Permission) -> bool {
        let (config, project) = (self.identity.config(), Slug::default());
        let app = self.identity.apps.owning(permission, &project);
        let asked = PermissionQuestion {
            app: app.as_deref(),
            permission,
            target: &Target::project(&project),
        };
        let (subject, authority) = (Subject::in_general(user), config.whole_authority(user));
        self.identity
            .answer(asked, subject, authority, None)
            .verdict
            .allowed
    }

    /// The client that calls itself `id`, if it is stored and may be used.
    pub(super) async fn find(self, id: &ClientId) -> Result<Option<Client>> {
        self.store().ensure_current()?;
        let client = match self.state.by_public_id.get(id) {
            Some(known) => Some(known.value.clone()),
            None => self.load(id).await?,
        };
        Ok(client.filter(|client| self.is_live(client)))
    }

    /// The client that a token or a session names.
    pub(crate) fn live<'a>(self, id: ClientUuid) -> BoxFuture<'a, Result<Client>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let known = self.by_uuid(id).await?.map(|it| it.value.clone());
            let client = known.filter(|client| self.is_live(client));
            client.ok_or_else(|| Error::unauthenticated("the token's client is gone"))
        })
    }

    fn load<'a>(self, id: &'a ClientId) -> BoxFuture<'a, Result<Option<Client>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let Some(row) = ClientRow::named(&mut self.store().db.read(), id).await? else {
                return Ok(None);
            };
            let Some(known) = self.by_uuid(row.id).await? else {
                return Ok(None);
            };
            let (value, stamp) = (known.value.clone(), known.stamp.clone());
            self.state
                .by_public_id
                .insert(id.clone(), Cached { value, stamp });
            Ok(Some(known.value.clone()))
        })
    }

    async fn by_uuid(self, id: ClientUuid) -> Result<Option<Arc<Cached<Client>>>> {
        if let Some(known) = self.state.by_uuid.get(&id) {
            return Ok(Some(known));
        }
        let stamp = self
            .store()
            .versions
            .stamp(self.store().versions.now(), [id.into()]);
        let row = ClientRow::find(&mut self.store().db.read(), id).await?;
        let principal = self.identity.principal(PrincipalId::Client(id)).await?;
        Ok(row.zip(principal).map(|(row, principal)| {
            let (stamp, row) = (stamp.and(&principal.stamp), Arc::new(row));
            let value = Client {
                principal,
                row,
                stamp: stamp.clone(),
            };
            self.state.by_uuid.insert(id, Cached { value, stamp })
        }))
    }

    /// Switching off a way for unknown clients also stops those that came by it.
    fn is_live(self, client: &ClientRow) -> bool {
        let offered = match client.source {
            ClientSource::Registration => self.config().dynamic_registration,
            ClientSource::Document => self.config().metadata_documents,
            _ => true,
        };
        offered
            && client
                .expires_at
                .is_none_or(|end| end > self.store().platform.now())
    }
}

pub(crate) fn invalid_client(detail: impl ToString) -> Error {
    Error::oauth(OAuthCode::InvalidClient, detail)
}
