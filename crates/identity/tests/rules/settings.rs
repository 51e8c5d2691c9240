//! The settings that admins can change.

use narthex_testing::*;

#[tokio::test]
async fn what_the_config_has_fixed_is_read_only() {
    let (_node, root) = Setup::new(Database::sqlite())
        .config("registration.mode = 'closed'")
        .start()
        .await;
    root.update_settings(json!({ "registration_mode": "open" }))
        .await
        .refused(Code::ReadOnly);
    assert_eq!(
        root.update_settings(json!({ "default_roles": [] }))
            .await
            .ok()["read_only"],
        json!(["registration_mode"])
    );
}

#[tokio::test]
async fn registration_is_no_way_to_a_role_that_the_admin_lacks() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    let keeper = root
        .add_person_with("keeper", &["narthex.settings:write"])
        .await;
    keeper
        .update_settings(json!({ "default_roles": ["admin"] }))
        .await
        .refused(Code::Escalation);
    root.update_settings(json!({ "default_roles": ["admin"] }))
        .await
        .ok();
    keeper
        .update_settings(json!({ "registration_mode": "open" }))
        .await
        .refused(Code::Escalation);
}
