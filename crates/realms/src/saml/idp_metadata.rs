//! What an identity provider says of itself (SAML 2.0 Metadata, section 2.4.3).

use bergshamra_keys::{Key, loader::load_x509_cert_der};
use narthex_client::Timestamp;
use url::Url;

use super::xml::{self, DSIG, Element, METADATA};
use crate::settings::secure_url;

const REDIRECT: &str = "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect";

pub struct Metadata {
    pub(crate) entity_id: String,
    pub(crate) sign_in_url: Url,
    /// The only keys that are trusted. Their certificates' dates and issuers do not matter.
    pub keys: Vec<Key>,
    pub(crate) valid_until: Option<Timestamp>,
}

impl Metadata {
    pub fn parse(text: &str) -> Result<Self, String> {
        let document = xml::parse(text.trim_start())?;
        let all = Element::root(&document)?.descendants();
        let found: Vec<_> = all
            .filter(|it| it.is(METADATA, "IDPSSODescriptor"))
            .collect();
        let [idp] = found[..] else {
            return Err(format!(
                "it describes {} identity providers, and not one",
                found.len()
            ));
        };
        let entity_id = idp.parent().and_then(|entity| entity.attribute("entityID"));
        let mut services = idp.all(METADATA, "SingleSignOnService");
        let service = services.find(|service| service.attribute("Binding") == Some(REDIRECT));
        let location = service.and_then(|service| service.attribute("Location"));
        let location =
            location.ok_or("it has no SingleSignOnService with the HTTP-Redirect binding")?;
        let ends =
            std::iter::successors(Some(idp), |it| it.parent()).map(|it| it.time("validUntil"));
        Ok(Self {
            entity_id: entity_id.ok_or("it has no entityID")?.to_owned(),
            sign_in_url: secure_url("its SingleSignOnService", location)?,
            keys: signing_keys(idp)?,
            valid_until: ends
                .collect::<Result<Vec<_>, _>>()?
                .into_iter()
                .flatten()
                .min(),
        })
    }
}

fn signing_keys(idp: Element<'_>) -> Result<Vec<Key>, String> {
    let descriptors = idp.all(METADATA, "KeyDescriptor");
    let keys: Vec<_> = descriptors
        .filter(|descriptor| descriptor.attribute("use").is_none_or(|it| it == "signing"))
        // Any further certificate in one descriptor is an issuer's, whose key signs no assertions.
        .filter_map(|descriptor| {
            descriptor
                .descendants()
                .find(|it| it.is(DSIG, "X509Certificate"))
        })
        .filter_map(|certificate| {
            load_x509_cert_der(&xml::decode_base64(&certificate.text())?).ok()
        })
        .collect();
    if keys.is_empty() {
        return Err("it has no signing certificate that can be read".to_owned());
    }
    Ok(keys)
}
