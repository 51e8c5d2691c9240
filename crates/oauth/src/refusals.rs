//! Audits the requests that a client got wrong, so that whoever connects an app can see why it fails.

use narthex_client::OAuthCode;
use narthex_identity::Sender;
use narthex_store::{Error, audit::Refused};

use crate::{ClientRow, Clients};

impl Clients<'_> {
    /// Anyone can send a request in a client's name, so repeats are folded. It does not wait.
    pub(crate) fn note_refusal(
        self,
        action: &str,
        client: &ClientRow,
        sender: &Sender,
        refusal: &Error,
    ) {
        use OAuthCode::{AuthorizationPending, ConsentRequired, LoginRequired, SlowDown};
        let is_routine = matches!(
            refusal.oauth_code(),
            AuthorizationPending | SlowDown | LoginRequired | ConsentRequired
        );
        if is_routine || refusal.code().status() >= 500 || refusal.reference().is_some() {
            return;
        }
        let who = match client.is_vetted() {
            true => Refused::Caller(uuid::Uuid::from(client.id).into()),
            false => Refused::Stranger(sender.address),
        };
        let (told, cause) = refusal.causes();
        let event = || {
            sender
                .event(action)
                .on(client.id)
                .detail(format!("{:.900}", cause.unwrap_or(told)))
        };
        self.store()
            .note_refusal(who, (action, client.id, told, cause), event);
    }
}
