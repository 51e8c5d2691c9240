//! What a refused person is shown, and what the admin finds.

use super::{BOOKS, start, visit};
use crate::harness::*;

const FINANCE: &str = "title = 'Books <b>'\nallow.groups = ['Finance']";

fn reference_in(page: &Reply) -> &str {
    between(&page.text, "class=\"reference\">", "<")
}

/// The entries that a query finds, once there are this many.
async fn logged(root: &Api, query: &str, entries: usize) -> Value {
    let find = async || {
        root.get(&format!("/audit?action=gate.refuse&limit=200&{query}"))
            .await
            .ok()
    };
    eventually("the refusal is in the log", async || {
        find().await.each("id").len() >= entries
    })
    .await;
    find().await
}

#[apply(on_both_databases)]
async fn the_page_has_a_reference_by_which_the_admin_finds_the_cause(db: Database) {
    let (node, root) = start(db, FINANCE).await;
    let ada = root.create("ada", &[]).await;
    let mut browser = FakeBrowser::signed_in(&node, "ada").await;
    let (_, page) = visit(&mut browser, &format!("{BOOKS}ledger?key=secret")).await;
    for part in [
        "<bdi>ada</bdi>",
        "Only members of Finance may open Books &#60;b&#62;",
        "Switch account",
    ] {
        page.says(403, part);
    }

    let by_reference = logged(
        &root,
        &format!("reference={}", reference_in(&page).to_lowercase()),
        1,
    )
    .await;
    let detail = by_reference["items"][0]["detail"].text();
    assert!(
        detail.contains("matches no entry of `allow`") && detail.contains("GET books.test/ledger"),
        "{detail}"
    );
    assert!(!detail.contains("secret"), "{detail}");
    assert_eq!(
        logged(&root, &format!("actor={}", ada.id), 1).await,
        by_reference
    );
}

#[apply(on_both_databases)]
async fn repeats_are_counted_and_one_caller_cannot_fill_the_log(db: Database) {
    let routes: String = (0..40)
        .map(|i| format!("{{ path = '/{i}', permission = 'books:area{i}' }},"))
        .collect();
    let (node, root) = start(db, &format!("routes = [{routes}]")).await;
    let ada = root.create("ada", &[]).await;
    let first = ada.gate("GET", BOOKS).await.is(403)["reference"].text();
    for number in 0..50 {
        assert_eq!(
            ada.gate("GET", &format!("{BOOKS}page/{number}"))
                .await
                .is(403)["reference"],
            first
        );
    }
    for number in 0..40 {
        ada.gate("GET", &format!("{BOOKS}{number}")).await.is(403);
    }
    assert_eq!(logged(&root, "", 21).await.each("id").len(), 21);

    node.elapse(MINUTE);
    eventually("the node is current", async || {
        ada.gate("GET", BOOKS).await.status == 403
    })
    .await;
    let entries = logged(&root, &format!("reference={first}"), 2).await;
    assert!(
        entries["items"][0]["detail"]
            .text()
            .contains("50 more within a minute"),
        "{entries}"
    );
}

#[tokio::test]
async fn the_log_says_whose_a_dead_token_was_and_the_caller_is_not_told() {
    let (_node, root) = start(Database::sqlite(), "").await;
    let ada = root.create("ada", &[global("viewer")]).await;
    let token = ada.api_token(&["all:read"]).await;
    root.patch(&ada.path(""), json!({ "active": false }))
        .await
        .ok();
    token.gate("GET", BOOKS).await.is(401);
    let entries = logged(&root, &format!("actor={}", ada.id), 1).await;
    assert!(
        entries["items"][0]["detail"].text().contains("deactivated"),
        "{entries}"
    );
}

#[tokio::test]
async fn a_failure_of_storage_is_a_page_too_and_stays_a_failure() {
    let (node, _) = start(Database::sqlite(), "").await;
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    browser.enter(BOOKS).await;
    node.db()
        .execute("ALTER TABLE app_cookies RENAME TO gone")
        .await;
    browser
        .open(BOOKS)
        .await
        .says(503, "Something is wrong on our side");
}
