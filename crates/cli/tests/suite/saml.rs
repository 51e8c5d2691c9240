//! Signing in through SimpleSAMLphp.

use crate::{harness::*, oidc::RESUME};

pub(crate) struct Scene {
    pub(crate) idp: Idp,
    pub(crate) node: Node,
    visitor: FakeBrowser,
}

impl Scene {
    /// Unless `options` say otherwise, the assertion alone is signed.
    pub(crate) async fn start(db: Database, keys: &str, mut options: Value) -> Self {
        let idp = Idp::start().await;
        let (node, _) = Setup::new(db).config(&idp.realm(keys)).start().await;
        options
            .as_object_mut()
            .unwrap()
            .entry("saml20.sign.response")
            .or_insert(json!(false));
        idp.register(&node, options).await;
        let visitor = FakeBrowser::new(&node);
        Self { idp, node, visitor }
    }

    pub(crate) async fn usual() -> (Self, SamlAnswer) {
        let mut scene = Self::start(Database::sqlite(), "", json!({})).await;
        let answer = scene.answer().await;
        (scene, answer)
    }

    pub(crate) async fn answer(&mut self) -> SamlAnswer {
        self.node.catch_up_with_real_time();
        self.idp.answer(&mut self.visitor).await
    }

    /// The user whom `answer` signs in.
    pub(crate) async fn user(&mut self, answer: &SamlAnswer) -> Value {
        assert_eq!(
            answer.deliver(&mut self.visitor).await.header("location"),
            "/apps"
        );
        self.visitor
            .with_cookies_of("/")
            .get("/users/me")
            .await
            .ok()
    }

    pub(crate) async fn refuses(&self, answer: &SamlAnswer, xml: String, cause: &str) {
        assert_ne!(xml, answer.xml, "{cause}");
        answer.with(xml).post(&self.node).await.says(401, cause);
        assert_eq!(self.node.db().count("users").await, 1);
    }
}

/// Sets, or with `None` removes, an attribute of the first such element.
pub(crate) fn set(xml: &str, element: &str, attribute: &str, value: Option<&str>) -> String {
    let tag = format!("<{element}{}", between(xml, &format!("<{element}"), ">"));
    let old = format!(
        " {attribute}=\"{}\"",
        between(&tag, &format!(" {attribute}=\""), "\"")
    );
    let new = value.map(|value| format!(" {attribute}=\"{value}\""));
    xml.replacen(&tag, &tag.replace(&old, &new.unwrap_or_default()), 1)
}

#[apply(on_both_databases)]
async fn a_response_makes_one_user_from_the_usual_attributes_and_follows_its_groups(db: Database) {
    let mut scene = Scene::start(db, "role_map.staff = 'operator'", json!({})).await;
    let answer = scene.answer().await;
    let user = scene.user(&answer).await;
    let fields =
        ["username", "given_name", "family_name", "email", "org_id"].map(|field| &user[field]);
    assert_eq!(
        fields,
        [
            "ada@uni",
            "Ada",
            "Lovelace",
            "ada@uni.example",
            "uni.example"
        ]
    );
    assert_eq!(
        (&user["email_verified"], &user["grants"][0]["role"]),
        (&json!(false), &json!("operator"))
    );

    scene.idp.set_groups(&["alumni"]);
    let answer = scene.answer().await;
    let again = scene.user(&answer).await;
    assert_eq!((&again["id"], &again["grants"]), (&user["id"], &json!([])));
    scene.node.advance(9 * HOUR);
    assert!(!scene.visitor.with_cookies_of("/").is_signed_in().await);
}

#[tokio::test(flavor = "multi_thread")]
async fn either_signature_will_do_whether_or_not_the_assertion_is_encrypted() {
    let mut scene = Scene::start(Database::sqlite(), "trust_email = true", json!({})).await;
    for (response, assertion) in [(true, true), (true, false), (false, true), (false, false)] {
        for encrypted in [false, true] {
            let options = json!({
                "saml20.sign.response": response, "saml20.sign.assertion": assertion,
                "assertion.encryption": encrypted,
            });
            scene.idp.register(&scene.node, options).await;
            let answer = scene.answer().await;
            assert_eq!(answer.xml.contains("EncryptedAssertion"), encrypted);
            if response || assertion {
                assert_eq!(scene.user(&answer).await["email_verified"], true);
            } else {
                answer.post(&scene.node).await.is(401);
            }
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn both_certificates_of_a_metadata_file_are_trusted_and_no_other() {
    let idp = Idp::start().await;
    let metadata = idp.api.fetch("/saml2/idp/metadata.php").await.text;
    let setup = Setup::new(Database::sqlite()).file("idp.xml", &metadata);
    let (node, _) = setup
        .config("[realms.uni]\nkind = 'saml'\nidp_metadata_file = 'idp.xml'")
        .start()
        .await;
    idp.register(&node, json!({ "saml20.sign.response": false }))
        .await;
    for (key, status) in [("rogue", 401), ("idp", 303), ("next", 303)] {
        let answer = idp.answer(&mut FakeBrowser::new(&node)).await;
        answer
            .with(idp.sign(&answer.xml, key))
            .post(&node)
            .await
            .is(status);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_identity_provider_checks_the_signature_of_our_request() {
    let (mut scene, _) = Scene::usual().await;
    let away = scene.visitor.open("/api/v1/auth/realms/uni/start").await;
    let altered = away
        .header("location")
        .replace("RelayState=", "RelayState=x");
    let reply = FakeBrowser::new(&scene.idp.api).open(&altered).await;
    assert!(reply.text.contains("validate signature"), "{reply:?}");
}

#[tokio::test(flavor = "multi_thread")]
async fn without_a_targeted_id_only_a_persistent_name_id_is_a_subject() {
    let (mut scene, answer) = Scene::usual().await;
    let xml = answer.xml.replace("eduPersonTargetedID", "other");
    let format = |word: &str| {
        let format = format!("urn:oasis:names:tc:SAML:2.0:nameid-format:{word}");
        answer.with(
            scene
                .idp
                .sign(&set(&xml, "saml:NameID", "Format", Some(&format)), "idp"),
        )
    };
    let (transient, persistent) = (format("transient"), format("persistent"));
    transient.post(&scene.node).await.says(403, "no lasting id");
    assert_eq!(scene.user(&persistent).await["username"], "ada@uni");
}

#[apply(on_both_databases)]
async fn a_response_counts_once_and_only_in_the_browser_that_asked(db: Database) {
    let mut scene = Scene::start(db, "", json!({})).await;
    let (first, second) = (scene.answer().await, scene.answer().await);
    second
        .with(first.xml.clone())
        .post(&scene.node)
        .await
        .says(401, "another request");
    let unasked = SamlAnswer {
        state: String::new(),
        ..first.clone()
    };
    unasked
        .post(&scene.node)
        .await
        .says(400, "must begin at Narthex");
    let elsewhere = first.deliver(&mut FakeBrowser::new(&scene.node)).await;
    assert_eq!(elsewhere.header("location"), RESUME);
    let by_back_button = first.post(&scene.node).await;
    by_back_button.says(401, "used before");
    assert_eq!(
        by_back_button.header("refresh"),
        format!("0; url={}{RESUME}", scene.node.url)
    );

    let onward = second.post(&scene.node).await;
    let swapped = onward
        .header("location")
        .replace(&second.state, &first.state);
    scene.visitor.open(&swapped).await.says(403, "start again");
    assert_eq!(scene.node.db().count("users").await, 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_entity_id_and_the_attribute_names_are_the_realms_to_choose() {
    let keys = "entity_id = 'urn:test:sp'\nattributes = { subject = 'mail', username = 'sn' }";
    let mut scene = Scene::start(Database::sqlite(), keys, json!({})).await;
    let answer = scene.answer().await;
    assert_eq!(between(&answer.xml, "<saml:Audience>", "<"), "urn:test:sp");
    assert_eq!(scene.user(&answer).await["username"], "Lovelace@uni");
    assert_eq!(
        scene
            .node
            .db()
            .count("identities WHERE subject = 'ada@uni.example'")
            .await,
        1
    );
}
