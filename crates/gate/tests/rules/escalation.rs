//! Being admitted is a right, which nobody hands out who does not have it.

use narthex_testing::*;

use crate::{BOOKS, Books, books};

/// Everything but `narthex.access:escalate`.
const HELPDESK: &[&str] = &[
    "*",
    "narthex.users:*",
    "narthex.groups:*",
    "narthex.roles:*",
    "narthex.apps:*",
    "narthex.clients:*",
    "narthex.projects:*",
];

async fn all_are_refused<const N: usize>(attempts: [Pending; N]) {
    for (number, attempt) in attempts.into_iter().enumerate() {
        let outcome = attempt.await;
        assert_eq!(outcome.status(), 403, "{number}: {outcome:?}");
        assert!(
            outcome.refused(Code::Escalation).contains("admission to"),
            "{number}: {outcome:?}"
        );
    }
}

#[apply(on_both_databases)]
async fn a_helpdesk_gets_in_by_no_group_account_name_or_role(db: Database) {
    let Books {
        node: _node,
        root,
        finance,
        ada,
    } = Books::start(db, "").await;
    let helpdesk = root.add_person_with("helpdesk", HELPDESK).await;
    let own_group = helpdesk.add_group("Support", &[]).await;
    let bob = helpdesk.add_person("bob", &[]).await;
    helpdesk.add_member(&own_group, &helpdesk.id).await.ok();

    all_are_refused([
        helpdesk.add_member(&finance, &helpdesk.id),
        helpdesk.add_member(&finance, &bob.id),
        helpdesk.update_group(&finance, json!({ "name": "Old" })),
        helpdesk.delete_group(&finance),
        helpdesk.create_token(&ada.id, json!({ "name": "borrowed" })),
        helpdesk.update_user(&ada.id, json!({ "password": PASSWORD })),
        helpdesk.update_user(&ada.id, json!({ "email": "helpdesk@example.com" })),
        helpdesk.create_user(json!({ "username": "KIM", "password": PASSWORD })),
        helpdesk.update_user(&bob.id, json!({ "username": "kim" })),
        helpdesk.update_user(&helpdesk.id, json!({ "username": "kim" })),
        helpdesk.grant_to_user(&helpdesk.id, global("auditor")),
        helpdesk.grant_to_group(&own_group, on("auditor", "project", "default")),
        helpdesk.create_invite(json!({ "grants": [global("auditor")] })),
    ])
    .await;

    root.delete_group(&finance).await.ok();
    all_are_refused([
        helpdesk.create_group(json!({ "name": "finance" })),
        helpdesk.update_group(&own_group, json!({ "name": "Finance" })),
    ])
    .await;
    assert_eq!(books(&helpdesk, "GET", "/").await, 403);
}

#[apply(on_both_databases)]
async fn a_helpdesk_that_is_admitted_admits_others_but_not_with_a_narrowed_token(db: Database) {
    let Books {
        node: _node,
        root,
        finance,
        ..
    } = Books::start(db, "").await;
    let helpdesk = root.add_person_with("helpdesk", HELPDESK).await;
    root.add_member(&finance, &helpdesk.id).await.ok();
    let bob = root.add_person("bob", &[]).await;

    let narrowed = helpdesk.api_token(&["narthex:write", "books:read"]).await;
    all_are_refused([narrowed.add_member(&finance, &bob.id)]).await;
    helpdesk.add_member(&finance, &bob.id).await.ok();
    assert_eq!(books(&bob, "GET", "/").await, 200);
}

#[apply(on_both_databases)]
async fn only_someone_who_is_admitted_changes_or_shadows_an_app_or_a_client(db: Database) {
    let (_node, root) = Node::start(db).await;
    let allow = json!({ "users": ["ada"] });
    root.create_app(json!({ "name": "books", "url": BOOKS, "allow": allow }))
        .await
        .ok();
    root.create_app(json!({ "name": "labs", "url": "http://*.labs.test", "allow": allow }))
        .await
        .ok();
    let client =
        json!({ "client_id": "pay", "redirect_uris": [CALLBACK], "id_token_algorithm": "ES256" });
    root.create_client(merged(client, json!({ "allow": allow })))
        .await
        .ok();
    let helpdesk = root.add_person_with("helpdesk", HELPDESK).await;
    helpdesk
        .create_app(json!({ "name": "own", "url": "http://own.test" }))
        .await
        .ok();

    all_are_refused([
        helpdesk.update_app("books", json!({ "allow": null })),
        helpdesk.update_app("books", json!({ "public_from": ["0.0.0.0/0"] })),
        helpdesk.delete_app("books"),
        helpdesk.create_app(json!({ "name": "inner", "url": "http://books.test/payroll" })),
        helpdesk.create_app(json!({ "name": "exact", "url": "http://one.labs.test" })),
        helpdesk.update_app("own", json!({ "aliases": ["http://one.labs.test"] })),
        helpdesk.update_client("pay", json!({ "allow": null })),
        helpdesk.delete_client("pay"),
    ])
    .await;
}

#[apply(on_both_databases)]
async fn nobody_registers_under_a_name_that_is_admitted(db: Database) {
    let Books { node, root, .. } = Books::start(db, "[registration]\nmode = 'open'").await;
    let helpdesk = root.add_person_with("helpdesk", HELPDESK).await;
    let as_kim = |invite: Value| {
        node.register(merged(
            json!({ "username": "kim", "password": PASSWORD }),
            json!({ "invite": invite }),
        ))
    };

    as_kim(Value::Null).await.fails_with(409);
    as_kim(helpdesk.create_invite(json!({})).await.ok()["secret"].take())
        .await
        .fails_with(409);
    as_kim(root.create_invite(json!({})).await.ok()["secret"].take())
        .await
        .ok();
    assert_eq!(books(&*node.sign_in("kim").await, "GET", "/").await, 200);
}

#[apply(on_both_databases)]
async fn a_helpdesk_does_not_lift_the_demand_for_two_factors_from_a_group(db: Database) {
    let (_node, root) = Node::start(db).await;
    let (staff, ada) = (
        root.add_group("Staff", &[]).await,
        root.add_person("ada", &[]).await,
    );
    root.update_settings(json!({ "two_factor": { "groups": ["Staff"] } }))
        .await
        .ok();
    let helpdesk = root.add_person_with("helpdesk", HELPDESK).await;
    helpdesk.add_member(&staff, &ada.id).await.ok();
    for attempt in [
        helpdesk.remove_member(&staff, &ada.id),
        helpdesk.update_group(&staff, json!({ "name": "Other" })),
        helpdesk.delete_group(&staff),
    ] {
        assert!(
            attempt
                .await
                .refused(Code::Escalation)
                .contains("narthex.settings:write")
        );
    }
}

#[tokio::test]
async fn a_helpdesk_does_not_take_over_the_id_of_a_client_that_has_left_the_config() {
    let client = format!(
        "[clients.pay]
        redirect_uris = ['{CALLBACK}']
        id_token_algorithm = 'ES256'\nallow.users = ['ada']"
    );
    let (node, root) = Setup::new(Database::sqlite()).config(&client).start().await;
    let helpdesk = root.add_person_with("helpdesk", HELPDESK).await;
    node.reload(|setup| setup.config("")).await.unwrap();
    let same_id =
        json!({ "client_id": "pay", "redirect_uris": [CALLBACK], "id_token_algorithm": "ES256" });
    all_are_refused([helpdesk.create_client(same_id)]).await;
}
