//! Encrypted assertions (XML Encryption 1.1), in the one shape that SAML uses.
//!
//! The few values are read here and only ciphers are the library's. Its own way is to splice the
//! plaintext into the document's text and tidy that, after which the text can parse as something
//! other than what was signed.

use bergshamra_crypto::{
    cipher,
    keytransport::{self, OaepParams},
};
use bergshamra_keys::Key;

use super::{
    precheck,
    xml::{self, DSIG, Element, XENC, XENC11},
};

pub(super) struct Encrypted<'a> {
    cipher: &'a str,
    ciphertext: Vec<u8>,
    transport: &'a str,
    oaep: OaepParams,
    wrapped_key: Vec<u8>,
    /// The prefixes that are declared around it, which the plaintext may use.
    namespaces: String,
}

impl<'a> Encrypted<'a> {
    pub(super) fn read(container: Element<'a>) -> Result<Self, String> {
        let data = container.one(XENC, "EncryptedData")?;
        // Some put the key inside the data, and some beside it.
        let keys = container
            .descendants()
            .filter(|it| it.is(XENC, "EncryptedKey"));
        let [key] = keys.collect::<Vec<_>>()[..] else {
            return Err("its EncryptedAssertion must have one EncryptedKey".to_owned());
        };
        let method = key.one(XENC, "EncryptionMethod")?;
        let parameter = |namespace, name| {
            let algorithm = method
                .optional(namespace, name)?
                .map(precheck::encryption_algorithm);
            Ok::<_, String>(algorithm.transpose()?.map(str::to_owned))
        };
        Ok(Self {
            cipher: precheck::encryption_algorithm(data.one(XENC, "EncryptionMethod")?)?,
            ciphertext: cipher_value(data)?,
            transport: precheck::encryption_algorithm(method)?,
            oaep: OaepParams {
                digest_uri: parameter(DSIG, "DigestMethod")?,
                mgf_uri: parameter(XENC11, "MGF")?,
                oaep_params: method
                    .optional(XENC, "OAEPparams")?
                    .and_then(|it| xml::decode_base64(&it.text())),
            },
            wrapped_key: cipher_value(key)?,
            namespaces: container.namespaces_in_scope(),
        })
    }

    /// A document whose root holds the plaintext.
    pub(super) fn decrypt(self, own_key: &Key) -> Result<String, Box<dyn std::error::Error>> {
        let own_key = own_key.software_key()?.ok_or("the key is not at hand")?;
        let transport = keytransport::from_uri_with_params(self.transport, self.oaep)?;
        let key = transport.decrypt(&own_key, &self.wrapped_key)?;
        let plain =
            String::from_utf8(cipher::from_uri(self.cipher)?.decrypt(&key, &self.ciphertext)?)?;
        let declared = plain
            .strip_prefix("<?xml")
            .and_then(|rest| rest.split_once("?>"));
        let plain = declared.map_or(plain.as_str(), |(_, rest)| rest);
        Ok(format!("<plaintext{}>{plain}</plaintext>", self.namespaces))
    }
}

fn cipher_value(holder: Element<'_>) -> Result<Vec<u8>, String> {
    let value = holder.one(XENC, "CipherData")?.one(XENC, "CipherValue")?;
    xml::decode_base64(&value.text()).ok_or_else(|| "its CipherValue is not base64".to_owned())
}
