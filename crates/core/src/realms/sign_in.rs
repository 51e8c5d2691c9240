//! Has a realm judge evidence, under the throttle.

use narthex_client::{Code, Login, RealmId, Secret};
use unicode_normalization::UnicodeNormalization;

use super::{
    Arrival, Realm,
    connector::{At, Evidence, Proved},
};
use crate::{Error, Narthex, Result, Sender, throttle::Attempt};

impl Narthex {
    /// The first factor of a sign-in that names a realm: a directory's password, or an ID token.
    pub(crate) async fn arrive_by_login(
        &self,
        sender: &Sender,
        id: &RealmId,
        login: &Login,
        setup_token: Option<&Secret>,
    ) -> Result<Arrival> {
        let realm = self.find_realm(&mut self.db.read(), id).await?;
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
        let proved = self.prove(sender, &realm, evidence).await?;
        self.receive(sender, &realm, proved, setup_token).await
    }

    pub(super) async fn prove(
        &self,
        sender: &Sender,
        realm: &Realm,
        evidence: Evidence<'_>,
    ) -> Result<Proved> {
        let attempt = match evidence {
            Evidence::Password { username, .. } => {
                // A directory takes these spellings for one name (RFC 4518), so they share a counter.
                let name: String = username.as_str().nfkc().collect::<String>().to_lowercase();
                let name = name.replace(|c: char| !c.is_alphanumeric(), "");
                Attempt::at(&format!("{}:{name}", realm.id), sender.address)
            }
            _ => Attempt::at_unguessable(sender.address),
        };
        let _place = self.admit_guess(&attempt).await?;
        let at = At {
            narthex: self,
            realm,
        };
        let verdict = realm.ask(realm.connector.verify(at, evidence)).await;
        if verdict
            .as_ref()
            .is_err_and(|error| error.code().status() >= 500 || error.code() == Code::InvalidInput)
        {
            return verdict;
        }
        self.judge(&attempt, sender.event("auth.login"), async |tx| {
            let proved = verdict?;
            // The entry for a success is written with the session.
            tx.event = None;
            if matches!(evidence, Evidence::Password { .. }) {
                attempt.remember_address(tx).await?;
            }
            Ok(proved)
        })
        .await
    }
}
