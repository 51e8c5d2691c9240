//! SAML 2.0 identity providers: Web Browser SSO, with requests by Redirect and responses by POST.

mod assertion;
mod decrypt;
pub mod idp_metadata;
mod own_key;
mod precheck;
mod request;
mod response;
mod xml;

use std::sync::Arc;

use narthex_client::RealmSettings;
use narthex_guard::internal::{decode_text, fetch};
use narthex_store::secrets::Digest;
use tokio::sync::OnceCell;

use self::{assertion::Expected, idp_metadata::Metadata, own_key::OwnKey};
use crate::{
    connector::{
        Challenge, Connector, ConnectorError, ConnectorFuture, Context, Evidence, UpstreamSignIn,
    },
    settings::secure_url,
    upstream::Upstream,
};

pub(super) struct Idp {
    source: Source,
    own_key: OnceCell<OwnKey>,
}

enum Source {
    Given(Arc<Metadata>),
    Published(String, Box<Upstream<Metadata>>),
}

impl Idp {
    pub(super) fn new(settings: &RealmSettings) -> Result<Self, String> {
        let source = match (&settings.idp_metadata, &settings.idp_metadata_url) {
            (Some(xml), None) => {
                let metadata = Metadata::parse(xml).map_err(|why| format!("idp_metadata: {why}"));
                Source::Given(metadata?.into())
            }
            (None, Some(url)) => Source::Published(
                secure_url("idp_metadata_url", url)?.into(),
                Upstream::new().into(),
            ),
            _ => {
                return Err(
                    "give the identity provider's metadata, by one of `idp_metadata_url`, \
                             `idp_metadata_file` and `idp_metadata`"
                        .to_owned(),
                );
            }
        };
        Ok(Self {
            source,
            own_key: OnceCell::new(),
        })
    }

    async fn metadata(&self, cx: Context<'_>, afresh: bool) -> Result<Arc<Metadata>, String> {
        let platform = &cx.identity.store.platform;
        let metadata = match &self.source {
            Source::Given(metadata) => Arc::clone(metadata),
            Source::Published(url, upstream) if afresh => download(upstream, url).await?.into(),
            Source::Published(url, upstream) => {
                upstream.document(platform, download(upstream, url)).await?
            }
        };
        match metadata.valid_until {
            Some(end) if end <= platform.now() => Err(format!("its metadata expired at {end}")),
            _ => Ok(metadata),
        }
    }

    async fn own_key(&self, cx: Context<'_>) -> narthex_store::Result<&OwnKey> {
        self.own_key
            .get_or_try_init(|| OwnKey::of(cx.identity))
            .await
    }
}

impl Connector for Idp {
    fn probe<'a>(&'a self, cx: Context<'a>) -> ConnectorFuture<'a, String> {
        Box::pin(async move {
            let Metadata {
                entity_id, keys, ..
            } = &*self.metadata(cx, true).await?;
            Ok(format!(
                "{entity_id}, with {} signing certificates",
                keys.len()
            ))
        })
    }

    fn own_metadata<'a>(&'a self, cx: Context<'a>) -> ConnectorFuture<'a, String> {
        Box::pin(async move { Ok(request::metadata(cx, self.own_key(cx).await?)) })
    }

    fn redirect<'a>(
        &'a self,
        cx: Context<'a>,
        challenge: &'a Challenge,
    ) -> ConnectorFuture<'a, Option<String>> {
        Box::pin(async move {
            let (idp, key) = (self.metadata(cx, false).await?, self.own_key(cx).await?);
            Ok(Some(request::url(cx, &idp.sign_in_url, key, challenge)?))
        })
    }

    fn verify<'a>(
        &'a self,
        cx: Context<'a>,
        evidence: Evidence<'a>,
    ) -> ConnectorFuture<'a, UpstreamSignIn> {
        Box::pin(async move {
            let Evidence::SamlResponse { response, state } = evidence else {
                return Err(ConnectorError::unsupported());
            };
            let (idp, key) = (self.metadata(cx, false).await?, self.own_key(cx).await?);
            let expected = Expected {
                issuer: &idp.entity_id,
                audience: entity_id(cx),
                recipient: cx.realm.callback_url(&cx.identity.config().public_url),
                request_id: request_id(state),
                now: cx.identity.store.platform.now(),
            };
            let refused =
                |why| ConnectorError::refused(format!("the SAML response is refused: {why}"));
            let statement =
                response::verify(response, &idp.keys, key, &expected).map_err(refused)?;
            statement.person(cx.realm)
        })
    }
}

async fn download(upstream: &Upstream<Metadata>, url: &str) -> Result<Metadata, String> {
    let bytes = fetch::get(&*upstream.client()?, url).await?;
    let xml = decode_text(url, &bytes).map_err(|why| why.to_string())?;
    Metadata::parse(&xml).map_err(|why| format!("{url}: {why}"))
}

fn entity_id(cx: Context<'_>) -> String {
    let given = cx.realm.settings.entity_id.clone();
    given.unwrap_or_else(|| cx.realm.url(&cx.identity.config().public_url, "metadata"))
}

/// It follows from the state, so that a signed `InResponseTo` ties the response to one browser.
fn request_id(state: &str) -> String {
    format!("_{}", Digest::of(state))
}
