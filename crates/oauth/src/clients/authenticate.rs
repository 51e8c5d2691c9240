//! How a client proves who it is (RFC 6749, section 2.3).

use base64::{Engine, prelude::BASE64_STANDARD};
use narthex_client::ClientId;
use narthex_identity::Sender;
use narthex_store::{Error, Result, secrets::Digest};

use super::{Client, invalid_client};
use crate::{Clients, Parameters, parameters::form_decode};

/// A client's own request to one of the endpoints.
pub struct ClientRequest<'a> {
    pub(crate) sender: Sender,
    pub(crate) authorization: Option<&'a str>,
    pub(crate) parameters: Parameters<'a>,
}

impl<'a> ClientRequest<'a> {
    /// A request with this `Authorization` header and this form.
    pub fn new(sender: Sender, authorization: Option<&'a str>, parameters: Parameters<'a>) -> Self {
        Self {
            sender,
            authorization,
            parameters,
        }
    }

    /// The id that it gives, and each reading of its secret.
    fn credentials(&self) -> Result<(ClientId, Vec<Digest>)> {
        let (named, posted) = (
            self.parameters.get("client_id")?,
            self.parameters.get("client_secret")?,
        );
        let parse = |id: &str| id.parse().map_err(|_| unknown());
        let Some(basic) = self.basic()? else {
            let id =
                named.ok_or_else(|| invalid_client("send `client_id`, or Basic authentication"))?;
            return Ok((parse(id)?, posted.map(Digest::of).into_iter().collect()));
        };
        let (id, secret) = basic.split_once(':').ok_or_else(malformed)?;
        let id = form_decode(id).ok_or_else(malformed)?;
        if posted.is_some() || named.is_some_and(|named| named != id) {
            return Err(Error::invalid("the client is authenticated in two ways"));
        }
        // The standard has it form-encoded, and many clients send it as it is.
        let readings = [
            Some(secret.into()),
            form_decode(secret).filter(|decoded| decoded != secret),
        ];
        let readings = readings
            .into_iter()
            .flatten()
            .filter(|secret| !secret.is_empty());
        Ok((
            parse(&id)?,
            readings.map(|secret| Digest::of(&*secret)).collect(),
        ))
    }

    fn basic(&self) -> Result<Option<String>> {
        let header = self.authorization.and_then(|header| header.split_once(' '));
        let Some((_, encoded)) = header.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("basic"))
        else {
            return Ok(None);
        };
        let bytes = BASE64_STANDARD
            .decode(encoded.trim())
            .map_err(|_| malformed())?;
        String::from_utf8(bytes).map(Some).map_err(|_| malformed())
    }
}

impl Clients<'_> {
    /// The client that made `request`. A public one only says who it is.
    pub(crate) async fn authenticate(self, request: &ClientRequest<'_>) -> Result<Client> {
        let (id, secrets) = request.credentials()?;
        let client = self.find(&id).await?.ok_or_else(unknown)?;
        if client
            .secret_hash
            .map_or(secrets.is_empty(), |hash| secrets.contains(&hash))
        {
            return Ok(client);
        }
        let event = request.sender.event("oauth.authenticate").on(client.id);
        Err(self.store().refuse(event, unknown()).await)
    }

    /// The same for a request that starts a flow, by which a client may first become known.
    pub(crate) async fn discover_and_authenticate(
        self,
        request: &ClientRequest<'_>,
    ) -> Result<Client> {
        self.discover(&request.sender, &request.credentials()?.0)
            .await?;
        self.authenticate(request).await
    }
}

fn malformed() -> Error {
    invalid_client("the Basic credentials are malformed")
}

fn unknown() -> Error {
    invalid_client("the client is unknown, or its secret is wrong")
}
