//! Clients that no admin made: what they may say of themselves (RFC 7591), and how many are kept.

use std::time::Duration;

use futures_util::future::BoxFuture;
use narthex_client::{Algorithm, ClientId, ClientSource, GrantType, Name, OAuthCode};
use narthex_identity::Sender;
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    db::{Lock, query},
    secrets::SecretKind,
};
use serde::Deserialize;
use serde_json::{Value, json};
use url::Url;
use uuid::Uuid;

use super::{Client, options::Options, redirect, row::ClientRow};
use crate::Clients;

const PRIVATE_KEY_JWT: &str = "private_key_jwt";

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
const UNUSED_LIFETIME: Duration = DAY;
const IDLE_LIFETIME: Duration = DAY.saturating_mul(90);
/// Past this many that never got a token, the oldest makes room.
const MAX_UNUSED: i64 = 10_000;
/// From one address in five minutes.
const RATE_LIMIT: i64 = 30;
/// Those in which a person has the say.
const GRANT_TYPES: [GrantType; 3] = [
    GrantType::AuthorizationCode,
    GrantType::RefreshToken,
    GrantType::DeviceCode,
];

/// What a client says of itself. Anything else is passed over.
#[derive(Deserialize)]
pub(super) struct Metadata {
    pub(super) client_id: Option<String>,
    pub(super) client_name: Option<String>,
    pub(super) token_endpoint_auth_method: Option<String>,
    pub(super) token_endpoint_auth_methods_supported: Option<Vec<String>>,
    redirect_uris: Option<Vec<String>>,
    grant_types: Option<Vec<String>>,
    id_token_signed_response_alg: Option<Algorithm>,
    backchannel_logout_uri: Option<String>,
    jwks: Option<Value>,
    jwks_uri: Option<String>,
}

impl Metadata {
    pub(super) fn parse(json: &[u8]) -> Result<Self> {
        // By way of a map, since serde would also read a struct from a list.
        let object = serde_json::from_slice(json)
            .map(Value::Object)
            .map_err(invalid_metadata)?;
        serde_path_to_error::deserialize(object).map_err(invalid_metadata)
    }

    pub(super) fn into_client(self, id: ClientId, source: ClientSource) -> Result<ClientRow> {
        let mut client = ClientRow::new(id, source);
        let name = self
            .client_name
            .filter(|name| !name.trim().is_empty())
            .map(|name| name.parse::<Name>());
        let name = name
            .transpose()
            .map_err(|why| invalid_metadata(format!("client_name: {why}")))?;
        client.name = name.map_or_else(
            || "An unnamed program".to_owned(),
            |name| shown_name(name.as_str()),
        );
        let wanted = self
            .grant_types
            .unwrap_or_else(|| vec![GrantType::AuthorizationCode.to_string()]);
        client.grant_types = GRANT_TYPES
            .into_iter()
            .filter(|grant| wanted.iter().any(|w| w == grant.as_str()))
            .collect();
        client.redirect_uris = redirect_uris(self.redirect_uris)?;
        client.id_token_algorithm = self
            .id_token_signed_response_alg
            .unwrap_or(client.id_token_algorithm);
        client.asks_consent = true;
        match (
            client.may_use(GrantType::AuthorizationCode),
            client.may_use(GrantType::DeviceCode),
        ) {
            (false, false) => Err(invalid_metadata(
                "grant_types: expected `authorization_code` or the device grant",
            )),
            (true, _) if client.redirect_uris.is_empty() => Err(invalid_redirect(
                "expected one that is https, or on loopback",
            )),
            _ => Ok(client),
        }
    }
}

impl Clients<'_> {
    /// Registers a client, and replies as RFC 7591 says.
    pub fn register<'a>(self, sender: &'a Sender, json: &'a [u8]) -> BoxFuture<'a, Result<Value>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            if !self.config().dynamic_registration {
                return Err(Error::not_found(
                    "route, since `oauth.dynamic_registration` is off",
                ));
            }
            let mut metadata = Metadata::parse(json)?;
            let method = metadata
                .token_endpoint_auth_method
                .clone()
                .unwrap_or_else(|| "client_secret_basic".to_owned());
            let secret = match method.as_str() {
                "none" | PRIVATE_KEY_JWT => None,
                "client_secret_basic" | "client_secret_post" => {
                    Some(SecretKind::ClientSecret.generate(&self.store().platform))
                }
                _ => {
                    return Err(invalid_metadata(
                        "token_endpoint_auth_method: expected none, a client secret or private_key_jwt",
                    ));
                }
            };
            let id = self.store().platform.new_id::<Uuid>().to_string().parse()?;
            let options = self
                .options_of(&mut metadata, method == PRIVATE_KEY_JWT)
                .map_err(invalid_metadata)?;
            let mut client = ClientRow {
                options,
                ..metadata.into_client(id, ClientSource::Registration)?
            };
            secret
                .iter()
                .try_for_each(|secret| client.set_secret(secret))
                .map_err(Error::internal)?;
            let mut tx = self
                .identity
                .throttle()
                .begin_rate_limited("registration", RATE_LIMIT, sender.address)
                .await?;
            self.store_self_registered(&mut tx, &mut client).await?;
            tx.commit().await?;
            self.ensure_key_for(&client).await?;

            let mut reply = json!({
                "client_id": client.public_id,
                "client_id_issued_at": client.created_at.seconds(),
                "client_name": client.name,
                "redirect_uris": client.redirect_uris,
                "grant_types": client.grant_types,
                "response_types": ["code"],
                "token_endpoint_auth_method": method,
                "id_token_signed_response_alg": client.id_token_algorithm,
            });
            if let Some(uri) = &client.options.backchannel_logout_uri {
                reply["backchannel_logout_uri"] = json!(uri);
            }
            if let Some(secret) = secret {
                (reply["client_secret"], reply["client_secret_expires_at"]) =
                    (json!(secret), json!(0));
            }
            Ok(reply)
        })
    }

    /// Narthex will call these URLs, so a stranger's must be public.
    fn options_of(self, metadata: &mut Metadata, uses_keys: bool) -> Result<Options, String> {
        let options = Options {
            backchannel_logout_uri: metadata.backchannel_logout_uri.take(),
            jwks: metadata.jwks.take().filter(|_| uses_keys),
            jwks_uri: metadata.jwks_uri.take().filter(|_| uses_keys),
            ..Options::default()
        };
        options.check()?;
        if uses_keys && !options.has_keys() {
            return Err("private_key_jwt takes `jwks` or `jwks_uri`".to_owned());
        }
        for uri in options
            .backchannel_logout_uri
            .iter()
            .chain(&options.jwks_uri)
        {
            let url = Url::parse(uri).ok().filter(|url| url.scheme() == "https");
            self.check_address_in(&url.ok_or_else(|| format!("`{uri}` is not https"))?)?;
        }
        Ok(options)
    }

    /// Stores a new client that no admin made.
    pub(super) async fn store_self_registered(
        self,
        tx: &mut Tx,
        client: &mut ClientRow,
    ) -> Result<()> {
        let surplus = query!(
            "SELECT * FROM clients WHERE used = 0 AND expires_at IS NOT NULL
             ORDER BY expires_at DESC LIMIT 10 OFFSET $1",
            MAX_UNUSED - 1,
        );
        for oldest in surplus.all::<ClientRow>(tx).await? {
            oldest.delete(tx).await?;
        }
        client.expires_at = Some(tx.now + UNUSED_LIFETIME);
        client.save(tx, None).await.map(drop)
    }

    /// Keeps a client that no admin made for longer than the session that it is being given.
    pub(crate) async fn keep(self, client: &Client) -> Result<()> {
        let (now, tokens) = (self.store().platform.now(), &self.identity.config().tokens);
        let needed = now + IDLE_LIFETIME.max(tokens.refresh_ttl).max(tokens.access_ttl);
        if client.expires_at.is_none_or(|end| end >= needed) {
            return Ok(());
        }
        // Only now, so that strangers cannot grow the audit log.
        let first = Event::system("client.register")
            .on(client.id)
            .detail(format!("{} as {}", client.name, client.public_id));
        let mut tx = self
            .store()
            .begin(Lock::on(client.id), (!client.used).then_some(first))
            .await?;
        // A day more than is needed, so that this is written once a day at most.
        let keep = query!(
            "UPDATE clients SET used = 1, expires_at = $2 WHERE id = $1",
            client.id,
            needed + DAY
        );
        keep.execute(&mut tx).await?;
        tx.touch(client.id);
        tx.commit().await
    }
}

/// MCP allows https and loopback alone. Desktop programs list a scheme of their own beside those,
/// which is dropped.
fn redirect_uris(uris: Option<Vec<String>>) -> Result<Vec<String>> {
    let mut uris = uris.unwrap_or_default();
    redirect::check_all(&uris, &[]).map_err(invalid_redirect)?;
    uris.retain(|uri| redirect::is_web(uri));
    match uris
        .iter()
        .find(|uri| !uri.starts_with("https:") && !redirect::is_loopback(uri))
    {
        Some(plain) => Err(invalid_redirect(format!(
            "`{plain}` is neither https nor on loopback"
        ))),
        None => Ok(uris),
    }
}

/// Short, and without the marks that would reorder the text around it.
fn shown_name(name: &str) -> String {
    let reorders = |c: &char| matches!(c, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    name.chars().filter(|c| !reorders(c)).take(80).collect()
}

pub(super) fn invalid_metadata(detail: impl ToString) -> Error {
    Error::oauth(OAuthCode::InvalidClientMetadata, detail)
}

fn invalid_redirect(why: impl ToString) -> Error {
    Error::oauth(
        OAuthCode::InvalidRedirectUri,
        format!("redirect_uris: {}", why.to_string()),
    )
}
