//! What a signature may hold, and which algorithms are taken.
//!
//! XML security lets a document name files, URLs, stylesheets and weak algorithms, and the library
//! follows references before it looks at a signature. So it sees only what has passed these lists.

use super::xml::{DSIG, Element, XENC, XENC11};

const MORE: &str = "http://www.w3.org/2001/04/xmldsig-more#";
const EXC_C14N: &str = "http://www.w3.org/2001/10/xml-exc-c14n#";

/// Names, by the namespace that they are in or that they follow.
type List = &'static [(&'static str, &'static str)];

const KEY_INFO: &str = "KeyInfo KeyName KeyValue RSAKeyValue Modulus Exponent X509Data X509Certificate \
                        X509SubjectName X509IssuerSerial X509IssuerName X509SerialNumber X509SKI";
const IN_SIGNATURE: List = &[
    (
        DSIG,
        "SignedInfo CanonicalizationMethod SignatureMethod SignatureValue",
    ),
    (
        DSIG,
        "Reference Transforms Transform DigestMethod DigestValue",
    ),
    (DSIG, KEY_INFO),
    (EXC_C14N, "InclusiveNamespaces"),
];
const SIGNATURE_ALGORITHMS: List = &[
    (
        MORE,
        "rsa-sha256 rsa-sha384 rsa-sha512 ecdsa-sha256 ecdsa-sha384 ecdsa-sha512 sha384",
    ),
    (XENC, "sha256 sha512"),
    (DSIG, "enveloped-signature"),
    (EXC_C14N, ""),
];
/// SHA-1 serves here only within OAEP, where collisions do not matter.
const ENCRYPTION_ALGORITHMS: List = &[
    (XENC, "rsa-oaep-mgf1p aes128-cbc aes256-cbc sha256"),
    (XENC11, "rsa-oaep aes128-gcm aes256-gcm mgf1sha1 mgf1sha256"),
    (DSIG, "sha1"),
];

/// Lets through only a signature over the whole of `signed`, its own parent (SAML 2.0 Core, 5.4).
pub(super) fn signature(signature: Element<'_>, signed: Element<'_>) -> Result<(), String> {
    for element in signature.descendants() {
        let (namespace, name) = (element.namespace(), element.name());
        let is_listed = IN_SIGNATURE
            .iter()
            .any(|(ns, names)| *ns == namespace && has(names, name));
        if !is_listed || !element.is_plain() {
            return Err(format!(
                "its signature holds a {name:.40} that is not allowed"
            ));
        }
        if let Some(uri) = element.attribute("Algorithm") {
            allowed(uri, SIGNATURE_ALGORITHMS)?;
        }
    }
    let reference = signature.one(DSIG, "SignedInfo")?.one(DSIG, "Reference")?;
    let is_name = |id: &&str| id.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c));
    let id = signed
        .attribute("ID")
        .filter(|id| !id.is_empty())
        .filter(is_name);
    let target = reference
        .attribute("URI")
        .and_then(|uri| uri.strip_prefix('#'));
    if id.is_none() || target != id {
        return Err("its signature refers to something other than what it is in".to_owned());
    }
    if reference.one(DSIG, "Transforms")?.children().count() > 2 {
        return Err("its signature has more than two transforms".to_owned());
    }
    Ok(())
}

pub(super) fn encryption_algorithm(method: Element<'_>) -> Result<&str, String> {
    allowed(
        method.attribute("Algorithm").unwrap_or_default(),
        ENCRYPTION_ALGORITHMS,
    )
}

fn allowed(uri: &str, algorithms: List) -> Result<&str, String> {
    let mut groups = algorithms.iter();
    if groups.any(|(start, names)| uri.strip_prefix(start).is_some_and(|name| has(names, name))) {
        return Ok(uri);
    }
    Err(format!("the algorithm {uri:.100} is not allowed"))
}

fn has(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}
