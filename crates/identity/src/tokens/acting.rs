//! A session in which services act for a user lasts only while each of them may still do so.

use narthex_client::{Code, UserKind};
use narthex_policy::TokenScopes;
use narthex_store::{Error, Result, changes::Entity};

use crate::{
    actor::{Principal, PrincipalId, unknown},
    areas::DerivedTokens,
    sessions::{self, Session},
};

impl DerivedTokens<'_> {
    /// Refuses a service that the config does not let extend a token to `scopes`.
    pub(super) fn ensure_listed(self, service: &Principal, scopes: &TokenScopes) -> Result<()> {
        // Never a person, since people can choose their own names when they register.
        let account = service.user().filter(|user| user.kind != UserKind::Person);
        let extension = &self.config().access.extension;
        let listed = account.and_then(|account| extension.get(&account.username.folded()));
        let listed = listed.ok_or_else(not_listed)?;
        if let Some(beyond) = listed.first_beyond(scopes) {
            let detail = format!("{beyond} goes beyond this service's list, {listed}");
            return Err(Error::new(Code::InsufficientScope, detail));
        }
        Ok(())
    }

    /// Refuses a session that a service could no longer make, or whose source one could not. It gives
    /// what the answer rests on, beside the session's own user.
    pub(crate) async fn ensure_may_still_act(self, session: &Session) -> Result<Vec<Entity>> {
        let mut entities = Vec::new();
        if session.terms.acting.is_empty() {
            return Ok(entities);
        }
        entities.extend(self.ensure_may_still_extend(session).await?);
        let mut next = session.parent;
        while let Some(id) = next {
            let source = sessions::by_id(&mut self.store().db.read(), id).await?;
            let source = source.ok_or_else(unknown)?;
            entities.extend(self.ensure_may_still_extend(&source).await?);
            if let Some(given) = &source.terms.delegation {
                let user = self
                    .identity
                    .principal(source.who)
                    .await?
                    .ok_or_else(unknown)?;
                let clients = &self.identity.protocols.clients;
                clients
                    .ensure_delegation_holds(self.identity, given, &source.terms, &user)
                    .await?;
                entities.push(given.client.into());
            }
            next = source.parent;
        }
        Ok(entities)
    }

    async fn ensure_may_still_extend(self, session: &Session) -> Result<Option<Entity>> {
        let Some(id) = session.extender else {
            return Ok(None);
        };
        let service = self.identity.principal(PrincipalId::User(id)).await?;
        let service = service.filter(|it| it.is_active()).ok_or_else(unknown)?;
        match self.ensure_listed(&service, &session.terms.scopes) {
            Ok(()) => Ok(Some(id.into())),
            Err(why) => Err(Error::unauthenticated(format!(
                "{} may no longer act in this session: {why}",
                service.names.name()
            ))),
        }
    }
}

pub(super) fn not_listed() -> Error {
    let detail = "only a service account that the config lists under [extension] may extend";
    Error::new(Code::Forbidden, detail)
}
