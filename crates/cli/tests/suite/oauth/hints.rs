//! An `id_token_hint` counts only if it is an ID token that Narthex signed.

use base64::{Engine, prelude::BASE64_URL_SAFE_NO_PAD};

use super::{
    identity::{BYE, logout_url},
    *,
};

/// What is like `tokens`' ID token, and is none.
fn forgeries(tokens: &Value) -> [Value; 4] {
    let token = tokens["id_token"].text();
    let [header, claims, signature] = token.split('.').collect::<Vec<_>>()[..] else {
        panic!("{token} is no JWT");
    };
    let encode = |json: Value| BASE64_URL_SAFE_NO_PAD.encode(json.to_string());
    let altered = encode(merged(jwt_part(&token, 1), json!({ "nonce": "x" })));
    [
        json!(format!("{}.{claims}.", encode(json!({ "alg": "none" })))),
        json!(format!("{header}.{altered}.{signature}")),
        json!("junk"),
        tokens["access_token"].clone(),
    ]
}

#[tokio::test]
async fn a_forged_hint_is_an_error_at_authorize() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    let web = node.oauth("web");
    for hint in forgeries(&web.sign_in(&mut browser, json!({})).await) {
        for prompt in [Value::Null, json!("none"), json!("login")] {
            let request = json!({ "id_token_hint": hint, "prompt": prompt });
            let back = web.authorize(&mut browser, request).await;
            assert_eq!(
                [&back["error"], &back["code"]],
                [&json!("invalid_request"), &Value::Null]
            );
        }
    }
}

#[tokio::test]
async fn a_forged_hint_signs_nobody_out_and_leads_nowhere() {
    let (node, _, mut browser) = start(Database::sqlite(), "").await;
    for hint in forgeries(&node.oauth("web").sign_in(&mut browser, json!({})).await) {
        let request = json!({ "id_token_hint": hint, "post_logout_redirect_uri": BYE });
        for request in [
            merged(request.clone(), json!({ "client_id": "web" })),
            request,
        ] {
            let url = logout_url(&request);
            FakeBrowser::new(&node)
                .open(&url)
                .await
                .says(200, "You are signed out");
            let mut browser = FakeBrowser::signed_in(&node, "root").await;
            let question = browser.open(&url).await;
            question.says(200, "Sign out?");
            let done = browser
                .submit(&question, "/oauth/logout/confirm", &[])
                .await;
            done.says(200, "You are signed out");
        }
    }
}

#[apply(on_both_databases)]
async fn a_hint_counts_after_it_has_expired_and_its_key_is_no_longer_published(db: Database) {
    let (node, root, mut browser) = start(db, "").await;
    let hint = node.oauth("web").sign_in(&mut browser, json!({})).await["id_token"].clone();
    root.post("/signing-keys/rotate", Value::Null).await.ok();
    node.advance(DAY);
    node.narthex.sweep().await.unwrap();
    let node = node.stop().await.start_bare().await;
    let key = jwt_part(&hint.text(), 0)["kid"].text();
    assert!(
        !node
            .fetch("/.well-known/jwks.json")
            .await
            .text
            .contains(&key)
    );

    node.oauth("web")
        .sign_in(&mut browser, json!({ "id_token_hint": hint }))
        .await;
    let url = logout_url(&json!({ "id_token_hint": hint, "post_logout_redirect_uri": BYE }));
    assert_eq!(browser.open(&url).await.header("location"), BYE);
}
