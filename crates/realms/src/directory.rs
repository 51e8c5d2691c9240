//! Answers what `narthex-identity` asks of realms.

use futures_util::future::BoxFuture;
use narthex_client::{Login, RealmId, UserId};
use narthex_identity::{
    Identity, Sender,
    protocols::RealmDirectory,
    sessions::{FirstFactorOutcome, PageContext},
};
use narthex_store::Result;

use crate::{Realms, RealmsState};

impl RealmDirectory for RealmsState {
    fn first_factor<'a>(
        &'a self,
        identity: &'a Identity,
        sender: &'a Sender,
        realm: &'a RealmId,
        login: &'a Login,
        page: Option<&'a PageContext>,
    ) -> BoxFuture<'a, Result<FirstFactorOutcome>> {
        Box::pin(Realms::new(identity, self).first_factor(sender, realm, login, page))
    }

    fn recheck<'a>(
        &'a self,
        identity: &'a Identity,
        realm: &'a str,
        user: UserId,
    ) -> BoxFuture<'a, Result<()>> {
        Box::pin(Realms::new(identity, self).recheck_user(realm, user))
    }
}
