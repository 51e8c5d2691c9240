//! A SAML identity provider, which is SimpleSAMLphp, and `xmlsec1` to sign what tests have altered.

use std::{
    fs,
    process::{Child, Command, Stdio},
};

use base64::{Engine, prelude::BASE64_STANDARD};
use tempfile::TempDir;

use super::{
    Api, FakeBrowser, PASSWORD, Reply, Value, await_port, free_port, json, openssl, output_of,
};

const SAML_CALLBACK: &str = "/api/v1/auth/realms/uni/callback";

/// Dropping it takes it down. Its metadata has the certificates `idp` and `next`, and not `rogue`.
pub(crate) struct Idp {
    child: Child,
    folder: TempDir,
    pub(crate) api: Api,
}

/// A response on its way to Narthex.
#[derive(Clone)]
pub(crate) struct SamlAnswer {
    pub(crate) xml: String,
    pub(crate) state: String,
}

impl Idp {
    pub(crate) async fn start() -> Self {
        let (folder, port) = (TempDir::new().unwrap(), free_port());
        for name in ["idp", "next", "rogue"] {
            let new = "req -x509 -newkey rsa:2048 -nodes";
            openssl(
                folder.path(),
                &format!("{new} -subj /CN={name} -keyout {name}.key -out {name}.pem"),
            );
        }
        let mut php = Command::new("php");
        php.args(["-d", "opcache.enable=0", "-S", &format!("127.0.0.1:{port}")]);
        php.args(["-t", "/usr/share/simplesamlphp/www"])
            .env("SIMPLESAMLPHP_CONFIG_DIR", folder.path());
        let child = php
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .expect("php; see scripts/test");
        let idp = Self {
            child,
            folder,
            api: Api::new(&format!("http://127.0.0.1:{port}")),
        };

        let here = idp.folder.path();
        let config = json!({
            "baseurlpath": format!("{}/", idp.api.url), "secretsalt": "salt", "timezone": "UTC",
            "certdir": here, "metadatadir": here, "tempdir": here, "loggingdir": here,
            "logging.handler": "file", "session.phpsession.savepath": here,
            "session.cookie.secure": false, "admin.checkforupdates": false,
            "enable.saml20-idp": true, "module.enable": { "exampleauth": true },
        });
        idp.write("config", "config", &config);
        let hosted = json!({
            "host": "__DEFAULT__", "auth": "people", "privatekey": "idp.key", "certificate": "idp.pem",
            "new_privatekey": "next.key", "new_certificate": "next.pem",
        });
        idp.write(
            "saml20-idp-hosted",
            "metadata",
            &json!({ "urn:test:idp": hosted }),
        );
        idp.set_groups(&["staff"]);
        await_port(port).await;
        idp
    }

    /// Sets the groups of its one person, `ada`.
    pub(crate) fn set_groups(&self, groups: &[&str]) {
        let ada = json!({
            "uid": ["ada"], "eduPersonTargetedID": ["targeted-ada"], "gn": ["Ada"], "sn": ["Lovelace"],
            "mail": ["ada@uni.example"], "schacHomeOrganization": ["uni.example"], "isMemberOf": groups,
        });
        let people = json!({ "0": "exampleauth:UserPass", format!("ada:{PASSWORD}"): ada });
        self.write("authsources", "config", &json!({ "people": people }));
    }

    pub(crate) fn metadata_url(&self) -> String {
        format!("{}/saml2/idp/metadata.php", self.api.url)
    }

    /// The realm `uni`, with `rest` for its further keys.
    pub(crate) fn realm(&self, rest: &str) -> String {
        let url = self.metadata_url();
        format!(
            "[realms.uni]\nkind = 'saml'\ndisplay_name = 'University'\nidp_metadata_url = '{url}'\n{rest}\n"
        )
    }

    /// Has SimpleSAMLphp's own parser read Narthex's metadata, and adds `options` to what it found.
    /// By that metadata, it takes only requests that are signed.
    pub(crate) async fn register(&self, narthex: &Api, options: Value) {
        const READ: &str = "<?php
            $xml = file_get_contents(__DIR__ . '/sp.xml');
            $found = SimpleSAML\\Metadata\\SAMLParser::parseString($xml)->getMetadata20SP();
            require __DIR__ . '/sp-options.php';
            $metadata[$found['entityid']] = $options + $found;";
        let metadata = narthex.get("/auth/realms/uni/metadata").await;
        metadata.ok();
        fs::write(self.folder.path().join("sp.xml"), metadata.text).unwrap();
        fs::write(self.folder.path().join("saml20-sp-remote.php"), READ).unwrap();
        self.write("sp-options", "options", &options);
    }

    /// Starts a sign-in in `visitor`, and signs `ada` in here.
    pub(crate) async fn answer(&self, visitor: &mut FakeBrowser) -> SamlAnswer {
        let away = visitor.open("/api/v1/auth/realms/uni/start").await;
        let mut here = FakeBrowser::new(&self.api);
        let form = here
            .follow_until(away.header("location"), "loginuserpass.php")
            .await;
        let page = here
            .post(&form, &[("username", "ada"), ("password", PASSWORD)])
            .await;
        let field = |name| between(&page.text, &format!("name=\"{name}\" value=\""), "\"");
        let xml = String::from_utf8(BASE64_STANDARD.decode(field("SAMLResponse")).unwrap());
        SamlAnswer {
            xml: xml.unwrap(),
            state: field("RelayState").to_owned(),
        }
    }

    /// Makes the first signature in `xml` anew, with one of its keys.
    pub(crate) fn sign(&self, xml: &str, key: &str) -> String {
        let xml = xml.replace(between(xml, "<ds:X509Data>", "</ds:X509Data>"), "");
        let assertion = "urn:oasis:names:tc:SAML:2.0:assertion:Assertion";
        self.xmlsec(
            &xml,
            &format!("--sign --privkey-pem {key}.key,{key}.pem --id-attr:ID {assertion} in.xml"),
        )
    }

    /// Encrypts the assertion in `xml` for Narthex, as anyone can.
    pub(crate) fn encrypt(&self, xml: &str, cipher: &str, transport: &str) -> String {
        let metadata = fs::read_to_string(self.folder.path().join("sp.xml")).unwrap();
        let certificate = BASE64_STANDARD.decode(between(&metadata, "<X509Certificate>", "<"));
        fs::write(self.folder.path().join("sp.der"), certificate.unwrap()).unwrap();
        let (xenc, value) = (
            "http://www.w3.org/2001/04/xmlenc#",
            "<CipherData><CipherValue/></CipherData>",
        );
        let template = format!(
            "<EncryptedData xmlns='{xenc}' Type='{xenc}Element'><EncryptionMethod Algorithm='{cipher}'/>\
             <KeyInfo xmlns='http://www.w3.org/2000/09/xmldsig#'><EncryptedKey xmlns='{xenc}'>\
             <EncryptionMethod Algorithm='{xenc}{transport}'/>{value}</EncryptedKey></KeyInfo>{value}</EncryptedData>"
        );
        fs::write(self.folder.path().join("template.xml"), template).unwrap();
        let xml = xml.replace(
            "<saml:Assertion ",
            "<saml:EncryptedAssertion><saml:Assertion ",
        );
        let xml = xml.replace(
            "</saml:Assertion>",
            "</saml:Assertion></saml:EncryptedAssertion>",
        );
        let node = "--node-name urn:oasis:names:tc:SAML:2.0:assertion:Assertion";
        let key = "--pubkey-cert-der sp.der --session-key aes-256";
        self.xmlsec(
            &xml,
            &format!("--encrypt {key} --xml-data in.xml {node} template.xml"),
        )
    }

    fn xmlsec(&self, xml: &str, args: &str) -> String {
        fs::write(self.folder.path().join("in.xml"), xml).unwrap();
        output_of(
            Command::new("xmlsec1")
                .current_dir(&self.folder)
                .args(args.split(' ')),
        )
    }

    fn write(&self, file: &str, variable: &str, value: &Value) {
        let php = format!("<?php ${variable} = json_decode('{value}', true);");
        fs::write(self.folder.path().join(format!("{file}.php")), php).unwrap();
    }
}

impl Drop for Idp {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

impl SamlAnswer {
    pub(crate) fn with(&self, xml: String) -> Self {
        Self {
            xml,
            ..self.clone()
        }
    }

    /// Posts it as another site's form does, with no cookies.
    pub(crate) async fn post(&self, narthex: &Api) -> Reply {
        let form = [
            ("SAMLResponse", &BASE64_STANDARD.encode(&self.xml)),
            ("RelayState", &self.state),
        ];
        Reply::to(narthex.request("POST", SAML_CALLBACK).form(&form)).await
    }

    /// Posts it, and follows the redirect in `visitor`.
    pub(crate) async fn deliver(&self, visitor: &mut FakeBrowser) -> Reply {
        let posted = self.post(&visitor.api).await;
        posted.is(303);
        visitor.open(posted.header("location")).await
    }
}

/// What follows the first `start` in `text`, up to the next `end`.
#[track_caller]
pub(crate) fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let found = text
        .split_once(start)
        .and_then(|(_, rest)| rest.split_once(end));
    found.unwrap_or_else(|| panic!("no {start} in {text}")).0
}
