//! From a posted response to its one assertion, signed by the identity provider.

use bergshamra_dsig::{DsigContext, VerifyResult, verify::verify_all_document};
use bergshamra_keys::{Key, KeysManager};
use uppsala::Document;

use super::{
    assertion::{self, Expected, Statement},
    decrypt::Encrypted,
    own_key::OwnKey,
    precheck,
    xml::{self, ASSERTION, DSIG, Element, PROTOCOL},
};

const MAX_BYTES: usize = 256 * 1024;
const SUCCESS: &str = "urn:oasis:names:tc:SAML:2.0:status:Success";
const UNSIGNED: &str = "neither it nor its assertion is signed";

pub(super) fn verify(
    encoded: &str,
    keys: &[Key],
    own_key: &OwnKey,
    expected: &Expected<'_>,
) -> Result<Statement, String> {
    let bytes = xml::decode_base64(encoded).filter(|bytes| bytes.len() <= MAX_BYTES);
    let text = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
    let text = text.ok_or("it is not base64 of at most 256 KiB of UTF-8")?;
    let document = xml::parse(&text)?;
    let response = Element::root(&document)?;
    check_envelope(response, expected)?;

    let carried = only(response, &["Assertion", "EncryptedAssertion"])?;
    let is_plain = carried.name() == "Assertion";
    let covering = if is_plain {
        &[response, carried][..]
    } else {
        &[response]
    };
    let signed = is_signed(&document, covering, keys)?;
    if is_plain {
        return if signed {
            assertion::check(carried, expected)
        } else {
            Err(UNSIGNED.to_owned())
        };
    }

    let encrypted = Encrypted::read(carried)?;
    // One answer for whatever fails before a signature holds. Otherwise the answers to altered
    // CBC ciphertexts would give the plaintext away.
    let opaque = |why: String| {
        tracing::warn!("an encrypted SAML assertion was refused: {why:?}");
        "its assertion cannot be decrypted and verified".to_owned()
    };
    let plain = encrypted.decrypt(&own_key.for_decrypting);
    let plain = plain.map_err(|error| opaque(error.to_string()))?;
    let document = xml::parse(&plain).map_err(opaque)?;
    let assertion = decrypted_assertion(&document, signed, keys).map_err(opaque)?;
    assertion::check(assertion, expected)
}

/// What the response itself says need not be signed, so it can refuse and never admit.
fn check_envelope(response: Element<'_>, expected: &Expected<'_>) -> Result<(), String> {
    if !response.is(PROTOCOL, "Response") {
        return Err("it is no SAML 2.0 Response".to_owned());
    }
    let status = response
        .one(PROTOCOL, "Status")?
        .one(PROTOCOL, "StatusCode")?;
    if status.attribute("Value") != Some(SUCCESS) {
        let finest = status
            .descendants()
            .last()
            .unwrap_or(status)
            .attribute("Value");
        let word = finest.and_then(|code| code.rsplit(':').next());
        let word = word.filter(|word| word.bytes().all(|b| b.is_ascii_alphabetic()));
        return Err(format!(
            "the identity provider answered {:.40}",
            word.unwrap_or("no")
        ));
    }
    let differs = |name, wanted: &str| {
        response
            .attribute(name)
            .is_some_and(|given| given != wanted)
    };
    let issuer = response.optional(ASSERTION, "Issuer")?;
    if issuer.is_some_and(|issuer| issuer.text() != expected.issuer) {
        Err("it has another issuer".to_owned())
    } else if differs("Destination", &expected.recipient) {
        Err("it has another destination".to_owned())
    } else if differs("InResponseTo", &expected.request_id) {
        Err("it answers another request".to_owned())
    } else {
        Ok(())
    }
}

/// The one element in all of `root` that has one of these names. It must be a child.
fn only<'a>(root: Element<'a>, names: &[&str]) -> Result<Element<'a>, String> {
    let found: Vec<_> = root
        .descendants()
        .filter(|it| names.contains(&it.name()))
        .collect();
    match found[..] {
        [one]
            if one.namespace() == ASSERTION && one.parent().is_some_and(|it| it.id == root.id) =>
        {
            Ok(one)
        }
        _ => Err("it must have exactly one assertion, in its proper place".to_owned()),
    }
}

/// Whether any of `covering` is signed. Each signature in the document must be theirs, and hold.
fn is_signed(
    document: &Document<'_>,
    covering: &[Element<'_>],
    keys: &[Key],
) -> Result<bool, String> {
    let mut signed = Vec::new();
    for &element in covering {
        if let Some(signature) = element.optional(DSIG, "Signature")? {
            precheck::signature(signature, element)?;
            signed.push((signature.id, Some(element.id)));
        }
    }
    if document.get_elements_by_tag_name("Signature").len() != signed.len() {
        return Err("it has a signature in another place".to_owned());
    }
    if signed.is_empty() {
        return Ok(false);
    }
    let mut trusted = KeysManager::new();
    trusted.add_keys(keys.iter().cloned());
    let results = verify_all_document(&DsigContext::new(trusted), document).unwrap_or_default();
    let holds = |result: &VerifyResult| match result {
        VerifyResult::Valid {
            signature_node,
            references,
            ..
        } => {
            matches!(&references[..], [one] if signed.contains(&(*signature_node, one.resolved_node)))
        }
        VerifyResult::Invalid { reason } => {
            tracing::debug!("a SAML signature does not hold: {reason:?}");
            false
        }
    };
    if results.len() == signed.len() && results.iter().all(holds) {
        return Ok(true);
    }
    Err("it was altered, or no key in the identity provider's metadata signed it".to_owned())
}

/// A signature on the response was over the ciphertext, and so vouches for the plaintext too.
fn decrypted_assertion<'a>(
    document: &'a Document<'a>,
    response_was_signed: bool,
    keys: &[Key],
) -> Result<Element<'a>, String> {
    let assertion = only(Element::root(document)?, &["Assertion"])?;
    if is_signed(document, &[assertion], keys)? || response_was_signed {
        return Ok(assertion);
    }
    Err(UNSIGNED.to_owned())
}
