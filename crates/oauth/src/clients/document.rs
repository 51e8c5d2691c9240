//! Clients whose id is the URL of a document that describes them (OAuth Client ID Metadata Document).

use std::time::Duration;

use narthex_client::{ClientId, ClientSource};
use narthex_identity::Sender;
use narthex_store::{Result, db::Lock};
use url::Url;

use super::{
    Client, invalid_client,
    outbound::Reach,
    registration::{Metadata, invalid_metadata},
    row::ClientRow,
};
use crate::Clients;

/// From one address in five minutes.
const RATE_LIMIT: i64 = 60;
/// In seconds: the bounds on a document's `max-age`. One sign-in reads it several times.
const FRESHNESS: std::ops::RangeInclusive<u64> = 60..=24 * 60 * 60;

impl Clients<'_> {
    /// The client that calls itself `id`. If that is a URL whose document is not at hand, it is fetched.
    pub(crate) async fn discover(self, sender: &Sender, id: &ClientId) -> Result<Option<Client>> {
        let known = self.find(id).await?;
        let is_fresh = |client: &Client| {
            client
                .stale_at
                .is_none_or(|end| end > self.store().platform.now())
        };
        if !id.is_url() || !self.config().metadata_documents || known.as_ref().is_some_and(is_fresh)
        {
            return Ok(known);
        }
        let url = document_url(id)?;
        self.identity
            .throttle()
            .begin_rate_limited("documents", RATE_LIMIT, sender.address)
            .await?
            .commit()
            .await?;
        let (json, freshness) = self.fetch_document(&url).await?;
        let described = describe(id, &json).map_err(|why| {
            invalid_client(format!("the client's metadata document is refused: {why}"))
        });
        let mut client = described?;

        let mut tx = self.store().begin(Lock::on("documents"), None).await?;
        client.stale_at = Some(tx.now + freshness);
        match ClientRow::named(&mut tx, id).await? {
            Some(old) if self.is_live(&old) => drop(client.save(&mut tx, Some(&old)).await?),
            expired => {
                if let Some(expired) = expired {
                    expired.delete(&mut tx).await?;
                }
                self.store_self_registered(&mut tx, &mut client).await?;
            }
        }
        tx.commit().await?;
        self.ensure_key_for(&client).await?;
        self.find(id).await
    }

    async fn fetch_document(self, url: &Url) -> Result<(Vec<u8>, Duration)> {
        let (json, max_age) = self.download(url.as_str(), Reach::Public).await?.map_err(
            |cause| {
                // The cause would tell a stranger what is on the network.
                tracing::warn!("the client metadata document {url} cannot be fetched: {cause}");
                invalid_client(
                    "the client's metadata document cannot be fetched; Narthex's log has the cause",
                )
            },
        )?;
        Ok((
            json,
            Duration::from_secs(max_age.clamp(*FRESHNESS.start(), *FRESHNESS.end())),
        ))
    }
}

/// It must be spelt as a parser spells it, so that what is fetched is what people are shown.
fn document_url(id: &ClientId) -> Result<Url> {
    let url = Url::parse(id.as_str()).ok().filter(|url| {
        url.as_str() == id.as_str()
            && url.path() != "/"
            && url.fragment().is_none()
            && !url.authority().contains('@')
    });
    url.ok_or_else(|| {
        invalid_client("as a client's id, a URL has a path, and no user, fragment or dot segment")
    })
}

fn describe(id: &ClientId, json: &[u8]) -> Result<ClientRow> {
    let metadata = Metadata::parse(json)?;
    let mut methods = metadata
        .token_endpoint_auth_methods_supported
        .iter()
        .flatten();
    let public = metadata
        .token_endpoint_auth_method
        .as_ref()
        .is_none_or(|method| method == "none")
        || methods.any(|method| method == "none");
    if metadata.client_id.as_deref() != Some(id.as_str()) {
        Err(invalid_metadata("its `client_id` is not its own URL"))
    } else if metadata.client_name.is_none() {
        Err(invalid_metadata("it has no `client_name`"))
    } else if !public {
        Err(invalid_metadata(
            "it must offer the `token_endpoint_auth_method` none",
        ))
    } else {
        metadata.into_client(id.clone(), ClientSource::Document)
    }
}
