//! Has a realm judge evidence, under the throttle.

use narthex_client::{Code, Login, RealmId};
use narthex_identity::{
    Sender,
    sessions::{FirstFactorOutcome, PageContext},
    throttle::Attempt,
};
use narthex_store::{Error, Result};
use unicode_normalization::UnicodeNormalization;

use crate::{
    Realm, Realms,
    connector::{Context, Evidence, UpstreamSignIn},
    provision::ResolvedUser,
};

impl Realms<'_> {
    /// The first factor of a sign-in that names a realm: a directory's password, or an ID token.
    pub(crate) async fn first_factor(
        self,
        sender: &Sender,
        id: &RealmId,
        login: &Login,
        page: Option<&PageContext>,
    ) -> Result<FirstFactorOutcome> {
        let realm = self.find(&mut self.store().db.read(), id).await?;
        let realm = realm.ok_or_else(|| Error::invalid(format!("there is no realm `{id}`")))?;
        let evidence = match (&login.id_token, &login.username, &login.password) {
            (Some(token), None, None) => Evidence::IdToken(token),
            (None, Some(username), Some(password)) => Evidence::Password { username, password },
            _ => {
                return Err(Error::invalid(
                    "send `username` and `password`, or `id_token`",
                ));
            }
        };
        let verified = self.prove(sender, &realm, evidence).await?;
        let setup_token = page.and_then(|page| page.setup_token.as_ref());
        let resolved = self
            .resolve_user(sender, &realm, verified, setup_token)
            .await?;
        self.next_step(resolved, page).await
    }

    /// A person who must first agree to a link can do that only on a page.
    pub(crate) async fn next_step(
        self,
        resolved: ResolvedUser,
        page: Option<&PageContext>,
    ) -> Result<FirstFactorOutcome> {
        match (resolved, page) {
            (ResolvedUser::User(proof), _) => Ok(FirstFactorOutcome::Verified(proof.into())),
            (ResolvedUser::Unlinked(unlinked), Some(page)) => self
                .offer_link(*unlinked, page)
                .await
                .map(FirstFactorOutcome::NeedsLink),
            (ResolvedUser::Unlinked(unlinked), None) => Err(unlinked.refusal()),
        }
    }

    pub(super) async fn prove(
        self,
        sender: &Sender,
        realm: &Realm,
        evidence: Evidence<'_>,
    ) -> Result<UpstreamSignIn> {
        let attempt = match evidence {
            Evidence::Password { username, .. } => {
                // A directory takes these spellings for one name (RFC 4518), so they share a counter.
                let name: String = username.as_str().nfkc().collect::<String>().to_lowercase();
                let name = name.replace(|c: char| !c.is_alphanumeric(), "");
                Attempt::at(&format!("{}:{name}", realm.id), sender.address)
            }
            _ => Attempt::at_unguessable(sender.address),
        };
        let _slot = self.identity.throttle().reserve(&attempt).await?;
        let cx = Context {
            identity: self.identity,
            realm,
        };
        let verdict = realm.ask(realm.connector.verify(cx, evidence)).await;
        if verdict
            .as_ref()
            .is_err_and(|error| error.code().status() >= 500 || error.code() == Code::InvalidInput)
        {
            return verdict;
        }
        self.identity
            .throttle()
            .guess(&attempt, sender.event("auth.login"), async |tx| {
                let verified = verdict?;
                // The entry for a success is written with the session.
                tx.event = None;
                if matches!(evidence, Evidence::Password { .. }) {
                    attempt.remember_address(tx).await?;
                }
                Ok(verified)
            })
            .await
    }
}
