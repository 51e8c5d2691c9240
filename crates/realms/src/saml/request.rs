//! The XML that Narthex writes: its request for a sign-in, and its own metadata.

use base64::{Engine, prelude::BASE64_STANDARD};
use narthex_store::Result;
use url::{Url, form_urlencoded::Serializer};

use super::{
    entity_id,
    own_key::OwnKey,
    request_id,
    xml::{ASSERTION, DSIG, METADATA, PROTOCOL, XENC, escape},
};
use crate::connector::{Challenge, Context};

const POST: &str = "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST";
const RSA_SHA256: &str = "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256";

/// A signed request in a URL (SAML 2.0 Bindings, section 3.4.4.1).
pub(super) fn url(
    cx: Context<'_>,
    idp: &Url,
    key: &OwnKey,
    challenge: &Challenge,
) -> Result<String> {
    let Challenge { state, again, .. } = challenge;
    let (id, now) = (request_id(state), cx.identity.store.platform.now());
    let (us, callback, destination) = (escape(&entity_id(cx)), callback(cx), escape(idp.as_str()));
    let request = format!(
        r#"<AuthnRequest xmlns="{PROTOCOL}" ID="{id}" Version="2.0" IssueInstant="{now}" ForceAuthn="{again}"
             Destination="{destination}" AssertionConsumerServiceURL="{callback}" ProtocolBinding="{POST}">
           <Issuer xmlns="{ASSERTION}">{us}</Issuer>
           <NameIDPolicy AllowCreate="true"/>
         </AuthnRequest>"#
    );
    let deflated = miniz_oxide::deflate::compress_to_vec(request.as_bytes(), 6);
    let signed = Serializer::new(String::new())
        .append_pair("SAMLRequest", &BASE64_STANDARD.encode(deflated))
        .append_pair("RelayState", state)
        .append_pair("SigAlg", RSA_SHA256)
        .finish();
    let signature = key.sign(&signed)?;
    let query = Serializer::new(signed)
        .append_pair("Signature", &signature)
        .finish();
    let joint = if idp.query().is_some() { '&' } else { '?' };
    Ok(format!("{idp}{joint}{query}"))
}

pub(super) fn metadata(cx: Context<'_>, key: &OwnKey) -> String {
    let certificate = &key.certificate;
    let (us, callback) = (escape(&entity_id(cx)), callback(cx));
    let key = format!(
        r#"<KeyInfo xmlns="{DSIG}"><X509Data><X509Certificate>{certificate}</X509Certificate></X509Data></KeyInfo>"#
    );
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<EntityDescriptor xmlns="{METADATA}" entityID="{us}">
  <SPSSODescriptor protocolSupportEnumeration="{PROTOCOL}"
                   AuthnRequestsSigned="true" WantAssertionsSigned="true">
    <KeyDescriptor use="signing">{key}</KeyDescriptor>
    <KeyDescriptor use="encryption">
      {key}
      <EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
      <EncryptionMethod Algorithm="{XENC}rsa-oaep-mgf1p"/>
    </KeyDescriptor>
    <NameIDFormat>urn:oasis:names:tc:SAML:2.0:nameid-format:persistent</NameIDFormat>
    <AssertionConsumerService index="0" Binding="{POST}" Location="{callback}"/>
  </SPSSODescriptor>
</EntityDescriptor>
"#
    )
}

fn callback(cx: Context<'_>) -> String {
    escape(&cx.realm.callback_url(&cx.identity.config().public_url))
}
