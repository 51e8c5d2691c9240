//! Adding, changing, trying and removing realms.

use std::sync::Arc;

use narthex_client::{
    self as wire, Code, Page, PageQuery, RealmId, RealmKind, RealmSettings, RealmTest,
};
use narthex_identity::{
    Permit,
    access::{
        need::{AccessEscalate, Global, RealmsRead, RealmsWrite, Right},
        roles,
    },
};
use narthex_policy::Scope;
use narthex_store::{Error, Result, Tx, db::query, paging::Paging};

use crate::{Realm, Realms, connector::Context, registry, settings, withdrawn};

type MayRead = Permit<Global<RealmsRead>>;
type MayWrite = Permit<Global<RealmsWrite>>;

impl Realms<'_> {
    /// Lists the realms, by id.
    pub async fn list(self, _: &MayRead, page: &PageQuery) -> Result<Page<wire::Realm>> {
        let (paging, realms) = (Paging::by::<RealmId>(page)?, self.all().await?);
        let realms = realms.iter().map(|realm| self.show(realm)).collect();
        Ok(paging.page_of_all(realms, |realm| realm.id.to_string()))
    }

    /// Gets one realm.
    pub async fn get(self, _: &MayRead, id: &RealmId) -> Result<wire::Realm> {
        Ok(self.show(&*self.realm(id).await?))
    }

    /// Adds a realm.
    pub async fn create(self, permit: &MayWrite, new: RealmSettings) -> Result<wire::Realm> {
        let realm = Realm::new(new).map_err(Error::invalid)?;
        let event = permit.caller.event("realm.create").on(&realm.id);
        self.identity
            .change(event, async |tx| {
                self.ensure_may_vouch(permit)?;
                let ids: Vec<RealmId> = query!("SELECT id FROM realms").column(tx).await?;
                if ids.contains(&realm.id) {
                    return Err(Error::conflict(format!("the realm `{}` exists", realm.id)));
                }
                if ids.len() >= registry::MAX_STORED {
                    return Err(Error::conflict(format!(
                        "there are {} realms already",
                        ids.len()
                    )));
                }
                self.save(tx, &realm).await
            })
            .await
    }

    /// Replaces a realm's settings. Its secret stays unless one is given, or its address changes.
    pub async fn replace(
        self,
        permit: &MayWrite,
        id: &RealmId,
        mut new: RealmSettings,
    ) -> Result<wire::Realm> {
        let event = permit.caller.event("realm.update").on(id);
        self.identity
            .change(event, async |tx| {
                let old = self.to_change(tx, permit, id).await?;
                if new.id.get_or_insert_with(|| id.clone()) != id || new.kind != Some(old.kind) {
                    return Err(Error::invalid(
                        "a realm's `id` and `kind` must stay as they are",
                    ));
                }
                if settings::same_address(&old.settings, &new) {
                    let kept = old.settings.clone();
                    let password = kept.bind_password.filter(|_| new.bind_dn.is_some());
                    new.bind_password = new.bind_password.or(password);
                    new.client_secret = new.client_secret.or(kept.client_secret);
                }
                self.save(tx, &Realm::new(new).map_err(Error::invalid)?)
                    .await
            })
            .await
    }

    /// Removes a realm. Its sessions end, and what it mapped is taken away. Its users stay.
    pub async fn delete(self, permit: &MayWrite, id: &RealmId) -> Result<()> {
        let event = permit.caller.event("realm.delete").on(id);
        self.identity
            .change(event, async |tx| {
                if withdrawn::exists(tx, id).await? {
                    self.ensure_may_vouch(permit)?;
                    return withdrawn::forget(tx, id).await;
                }
                self.to_change(tx, permit, id).await?;
                if permit.actor().auth.terms.realm == id.as_str() {
                    let detail =
                        "you signed in through this realm; sign in another way to remove it";
                    return Err(Error::conflict(detail));
                }
                registry::remove(tx, id).await
            })
            .await
    }

    /// Reaches a realm as a sign-in would.
    pub async fn test(self, _: &MayWrite, id: &RealmId) -> Result<RealmTest> {
        self.probe(&*self.realm(id).await?).await
    }

    /// Reaches each realm as a sign-in would. It takes no permit: it is for the doctor.
    pub async fn test_all(self) -> Result<Vec<(RealmId, RealmTest)>> {
        let mut tests = Vec::new();
        for realm in self.all().await? {
            tests.push((realm.id.clone(), self.probe(&realm).await?));
        }
        Ok(tests)
    }

    async fn probe(self, realm: &Realm) -> Result<RealmTest> {
        let (ok, detail) = match realm
            .ask(realm.connector.probe(Context {
                identity: self.identity,
                realm,
            }))
            .await
        {
            Ok(found) => (true, found),
            Err(error) if error.code() == Code::UpstreamUnavailable => {
                let cause = std::error::Error::source(&error).map(ToString::to_string);
                (false, cause.unwrap_or_default())
            }
            Err(error) => return Err(error),
        };
        Ok(RealmTest { ok, detail })
    }

    /// A realm can vouch for anyone, and map them to anything.
    fn ensure_may_vouch(self, permit: &MayWrite) -> Result<()> {
        let escalate = AccessEscalate::permission();
        self.identity
            .require(permit.actor(), escalate, &Scope::Global)
    }

    async fn to_change(self, tx: &mut Tx, by: &MayWrite, id: &RealmId) -> Result<Arc<Realm>> {
        let realm = self.find(tx, id).await?;
        let realm = realm.ok_or_else(|| Error::not_found("realm"))?;
        self.ensure_may_vouch(by)?;
        if self.config().realms.contains_key(id) {
            let detail = format!("the realm `{id}` is declared in the config; change it there");
            return Err(Error::new(Code::ReadOnly, detail));
        }
        Ok(realm)
    }

    async fn save(self, tx: &mut Tx, realm: &Realm) -> Result<wire::Realm> {
        for role in realm.roles().collect::<Vec<_>>() {
            roles::grantable(tx, role).await?;
        }
        self.store_realm(tx, realm).await?;
        let shown = self.show(realm);
        tx.describe(serde_json::to_string(&shown.settings).map_err(Error::internal)?);
        Ok(shown)
    }

    fn show(self, realm: &Realm) -> wire::Realm {
        let mut settings = realm.settings.clone();
        let redirects = realm.kind != RealmKind::Ldap;
        wire::Realm {
            id: realm.id.clone(),
            read_only: self.config().realms.contains_key(&realm.id),
            has_secret: settings::take_secret(&mut settings).is_some(),
            callback_url: redirects.then(|| realm.callback_url(&self.identity.config().public_url)),
            settings,
        }
    }
}
