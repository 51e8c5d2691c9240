//! How a client proves who it is (RFC 6749, section 2.3).

use base64::{Engine, prelude::BASE64_STANDARD};
use narthex_client::ClientId;
use narthex_identity::Sender;
use narthex_store::{Error, Result, secrets::Digest};

use super::{Client, assertion, invalid_client};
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
        if let Some(jwt) = self.assertion()? {
            let id = assertion::claimed_client(jwt)?;
            if posted.is_some()
                || self.basic()?.is_some()
                || named.is_some_and(|named| named != id.as_str())
            {
                return Err(Error::invalid("the client is authenticated in two ways"));
            }
            return Ok((id, Vec::new()));
        }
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

    fn assertion(&self) -> Result<Option<&str>> {
        let Some(jwt) = self.parameters.get("client_assertion")? else {
            return Ok(None);
        };
        match self.parameters.get("client_assertion_type")? {
            Some(assertion::TYPE) => Ok(Some(jwt)),
            _ => Err(invalid_client(format!(
                "the only `client_assertion_type` is {}",
                assertion::TYPE
            ))),
        }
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
        let cause = match (request.assertion()?, client.secret_hash) {
            (Some(jwt), _) => match Box::pin(self.spend_assertion(&client, jwt)).await? {
                Ok(()) => return Ok(client),
                Err(why) => format!("the client's JWT is refused: {why}"),
            },
            (None, Some(hash)) if secrets.contains(&hash) => return Ok(client),
            (None, _) if client.is_public() && secrets.is_empty() => return Ok(client),
            (None, _) if secrets.is_empty() => "the client sent no secret and no JWT".to_owned(),
            (None, None) => "the client sent a secret, and has none here".to_owned(),
            (None, Some(_)) => "the client's secret is wrong".to_owned(),
        };
        let refusal = unknown().because(cause);
        self.note_refusal("oauth.authenticate", &client, &request.sender, &refusal);
        Err(refusal)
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
