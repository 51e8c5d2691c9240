//! A client's request to sign a person out (OpenID Connect RP-Initiated Logout 1.0).

use narthex_client::SessionId;
use narthex_store::{Error, Result};

use crate::{OAuth, Parameters, clients::redirect, parameters::with_query};

/// What a request to sign out comes to.
#[derive(Debug)]
#[non_exhaustive]
pub struct Logout {
    /// The browser's session that the client has proved it was signed in by. Any other ends only
    /// if the person says so, since a link alone must sign nobody out.
    pub verified: Option<SessionId>,
    /// Where to send the browser afterwards.
    pub then: Option<String>,
}

impl OAuth<'_> {
    /// Checks a request to sign out. It ends nothing.
    pub async fn read_logout(self, parameters: &Parameters<'_>) -> Result<Logout> {
        let hint = match self.read_hint(parameters).await {
            // Nothing in such a request is believed, and it leads nowhere (section 4). The person may
            // still want to sign out, and is asked.
            Err(refusal) if refusal.code().status() < 500 => {
                tracing::info!("a request to sign out is not believed: {refusal}");
                return Ok(Logout {
                    verified: None,
                    then: None,
                });
            }
            hint => hint?,
        };
        let named = parameters.get("client_id")?.map(str::parse).transpose()?;
        if let (Some(hint), Some(named)) = (&hint, &named)
            && hint.aud != *named
        {
            return Err(Error::invalid("the `id_token_hint` is another client's"));
        }
        let client = match named.as_ref().or(hint.as_ref().map(|hint| &hint.aud)) {
            Some(id) => self.clients().find(id).await?,
            None => None,
        };
        // Anyone can register a client and get a hint for it, so such a one leads nowhere.
        let then = match (
            parameters.get("post_logout_redirect_uri")?,
            client.filter(|client| client.is_vetted()),
        ) {
            (Some(uri), Some(client))
                if redirect::is_among(uri, &client.post_logout_redirect_uris) =>
            {
                Some(with_query(uri, &[("state", parameters.get("state")?)]))
            }
            (Some(_), Some(_)) => {
                return Err(Error::invalid(
                    "the `post_logout_redirect_uri` is not one of this client's",
                ));
            }
            _ => None,
        };
        Ok(Logout {
            verified: hint.and_then(|hint| hint.sid),
            then,
        })
    }
}
