//! The same rules from the command line.

use super::BOOKS;
use crate::harness::*;

#[tokio::test(flavor = "multi_thread")]
async fn the_command_line_sets_lists_and_explains_admission() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let (ada, cli) = (root.create("ada", &[]).await, Cli::of(&root));
    root.create_client("pay", json!({})).await;
    cli.ok("groups create Finance");
    cli.ok("groups add Finance ada");
    let rules = "--allow-group Finance --two-factor --network 192.0.2.0/24";
    let made = [
        cli.json(&format!("apps create books {BOOKS} {rules}")),
        cli.json(&format!("clients update pay {rules}")),
    ];
    for made in made {
        let expected = json!({ "allow": { "groups": ["Finance"] }, "two_factor": true, "networks": ["192.0.2.0/24"] });
        assert_eq!(merged(made.clone(), expected), merged(made, json!({})));
    }
    for list in [
        "apps users books",
        "clients users pay",
        "users list --second-factor false",
    ] {
        assert!(cli.ok(list).contains("ada"), "{list}");
    }
    let why = cli
        .command(&format!("check {BOOKS} --user ada --address 203.0.113.1"))
        .output()
        .unwrap();
    assert!(
        !why.status.success() && format!("{why:?}").contains("192.0.2.0/24"),
        "{why:?}"
    );
    assert!(
        cli.fails("apps update books --network office")
            .contains("expected an IP address")
    );

    cli.ok("settings set --idle-timeout 30m --two-factor-group Finance");
    let settings = root.get("/settings").await.ok();
    assert_eq!(
        [
            &settings["sessions"]["idle_timeout"],
            &settings["two_factor"]["groups"]
        ],
        [&json!(1800), &json!(["Finance"])]
    );
    cli.ok("sessions end-all ada --yes");
    assert!(!ada.is_signed_in().await && node.sign_in("root").await.is_signed_in().await);
}
