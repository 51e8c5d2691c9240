//! The agent: as a command, and as a library on the tests' clock.

use std::{
    fs,
    os::unix::fs::PermissionsExt,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use narthex_client::agent::{Agent, AgentError, Event};
use tokio::{sync::mpsc, task::JoinHandle};

use super::*;

struct Site {
    node: Node,
    root: Person,
    token: Value,
}

/// An agent in this process, and what it has told.
struct Running {
    task: JoinHandle<Result<(), AgentError>>,
    events: mpsc::UnboundedReceiver<Event>,
}

impl Site {
    /// A node with TLS. Beside it, the file `token` has an enrollment token with these settings.
    async fn start(db: Database, token: Value) -> Self {
        let (node, root) = Setup::new(db).with_tls().start().await;
        let token = root.enrollment_token(TOKENS, token).await;
        fs::write(
            node.db().folder.path().join("token"),
            format!("{}\r\n", token.text()),
        )
        .unwrap();
        Self { node, root, token }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.node.db().folder.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path("machine").join(name)).unwrap()
    }

    fn command(&self, args: &str) -> Command {
        narthex(
            &self.path(""),
            &format!(
                "agent --server {} --dir machine --ca-file cert.pem {args}",
                self.node.url
            ),
        )
    }

    fn run(&self) -> Running {
        let agent =
            Agent::new(&self.node.url, self.path("machine")).token(self.token.text().into());
        let agent = agent
            .server_ca(fs::read_to_string(self.path("cert.pem")).unwrap())
            .clock(self.node.setup.clock.clone());
        let (tell, events) = mpsc::unbounded_channel();
        Running {
            task: tokio::spawn(agent.run(async move |event| tell.send(event).unwrap())),
            events,
        }
    }

    /// The id of the service whose certificate the agent holds, which must be good.
    async fn service(&self) -> String {
        let caller = self
            .node
            .with_identity(&(self.read("cert.pem") + &self.read("key.pem")));
        caller.get("/auth/whoami").await.ok()["id"].text()
    }
}

impl Running {
    async fn until_connected(&mut self) {
        let connected = async {
            while !matches!(
                self.events.recv().await.expect("a running agent"),
                Event::Connected(_)
            ) {}
        };
        tokio::time::timeout(MINUTE, connected).await.unwrap();
    }
}

/// What a command that must fail has printed.
fn failure_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    String::from_utf8(output.stderr).unwrap()
}

fn names_in(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[apply(on_both_databases)]
async fn one_command_ends_with_a_certificate_and_a_second_run_changes_nothing(db: Database) {
    let site = Site::start(db, json!({})).await;
    let run = || {
        output_of(
            site.command("--token-file token --once --on-renew")
                .arg("echo ran >>../hook"),
        )
    };
    run();
    let (id, certificate) = (site.service().await, site.read("cert.pem"));
    assert_eq!(
        names_in(&site.path("machine")),
        ["ca.pem", "cert.pem", "key.pem"]
    );
    assert_eq!(
        fs::metadata(site.path("machine/key.pem"))
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o600
    );
    assert_eq!(
        openssl(&site.path("machine"), "verify -CAfile ca.pem cert.pem"),
        ACCEPTED
    );

    fs::remove_file(site.path("token")).unwrap();
    run();
    assert_eq!(
        (site.read("cert.pem"), site.read("../hook")),
        (certificate, "ran\n".to_owned())
    );
    site.root.delete(&format!("/services/{id}")).await.ok();
    assert!(failure_of(&mut site.command("--once")).contains("has been revoked"));
    site.node.advance(8 * DAY);
    site.run()
        .task
        .await
        .unwrap()
        .expect_err("it came back once its certificate had ended");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_hook_that_failed_is_run_again() {
    let site = Site::start(Database::sqlite(), json!({})).await;
    assert!(
        failure_of(&mut site.command("--token-file token --once --on-renew false"))
            .contains("--on-renew")
    );
    output_of(site.command("--once --on-renew").arg("echo >../hook"));
    assert!(site.path("hook").exists());
}

#[tokio::test(flavor = "multi_thread")]
async fn without_a_token_it_waits_for_the_admins_verdict() {
    for (verdict, succeeds) in [("approve", true), ("reject", false)] {
        let site = Site::start(Database::sqlite(), json!({})).await;
        let mut agent = site
            .command("--once --name Builder")
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let waiting = async || {
            site.root
                .get("/services?status=pending&q=builder")
                .await
                .ok()
                .each("id")
        };
        eventually("the service waits", async || !waiting().await.is_empty()).await;
        assert!(agent.try_wait().unwrap().is_none() && !site.path("machine/cert.pem").exists());
        assert!(failure_of(&mut site.command("--once")).contains("another agent"));

        site.root
            .post(
                &format!("/services/{}/{verdict}", waiting().await[0].text()),
                Value::Null,
            )
            .await
            .ok();
        let output = agent.wait_with_output().unwrap();
        assert_eq!(
            (
                output.status.success(),
                site.path("machine/cert.pem").exists()
            ),
            (succeeds, succeeds)
        );
        assert_eq!(
            String::from_utf8(output.stderr)
                .unwrap()
                .contains("rejected"),
            !succeeds
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn what_cannot_work_ends_at_once_with_the_reason() {
    let site = Site::start(Database::sqlite(), json!({})).await;
    fs::write(site.path("wrong"), "nxe_wrong").unwrap();
    let elsewhere = |server: &str| {
        narthex(
            &site.path(""),
            &format!("agent --dir machine --server {server}"),
        )
    };
    for (mut command, cause) in [
        (site.command("--token-file wrong"), "token is wrong"),
        (site.command("--token-file missing"), "missing"),
        (
            site.command("--token-file token --capability nats_access"),
            "requires `system_service`",
        ),
        (elsewhere(&site.node.url), "name the CA"),
        (elsewhere("http://narthex.invalid"), "use https"),
    ] {
        let said = failure_of(&mut command);
        assert!(said.contains(cause), "{said}");
    }
    assert_eq!(site.node.db().count("services").await, 0);
}

#[apply(on_both_databases)]
async fn it_renews_in_time_through_a_rotation_and_a_restart_and_stops_when_removed(db: Database) {
    let mut site = Site::start(db, json!({})).await;
    let mut agent = site.run();
    agent.until_connected().await;
    let (id, first) = (site.service().await, site.read("cert.pem"));
    site.root.post("/pki/rotate", Value::Null).await.ok();
    eventually("it has both authorities", async || {
        site.read("ca.pem").matches("BEGIN").count() == 2
    })
    .await;
    site.node = site.node.stop().await.start_bare().await;
    agent.until_connected().await;
    assert_eq!(site.read("cert.pem"), first);

    for _ in 0..2 {
        site.node.advance(5 * DAY);
        agent.until_connected().await;
    }
    assert_eq!(
        (
            site.service().await,
            site.read("ca.pem").matches("BEGIN").count()
        ),
        (id.clone(), 1)
    );
    site.node
        .sign_in("root")
        .await
        .delete(&format!("/services/{id}"))
        .await
        .ok();
    assert!(
        agent
            .task
            .await
            .unwrap()
            .unwrap_err()
            .to_string()
            .contains("has been revoked")
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn a_machine_that_was_off_for_longer_than_its_certificate_enrolls_anew() {
    let site = Site::start(Database::sqlite(), json!({})).await;
    output_of(&mut site.command("--token-file token --once"));
    let first = site.service().await;
    site.node.advance(8 * DAY);
    site.run().until_connected().await;
    assert_ne!(site.service().await, first);
}

/// `strace` kills it as it begins its first `fsync`, then its second, and so on: before and after
/// each file is put in place, and so between any two steps with the server.
#[tokio::test(flavor = "multi_thread")]
async fn killed_at_any_step_it_goes_on_as_the_same_service_with_a_token_that_works_once() {
    let site = Site::start(Database::sqlite(), json!({})).await;
    let agent = || {
        let mut agent = site.command("--token-file token --once --on-renew");
        agent.arg("echo >../hook");
        agent
    };
    let mut steps = 0;
    loop {
        steps += 1;
        fs::write(
            site.path("token"),
            site.root
                .enrollment_token(TOKENS, json!({ "max_uses": 1 }))
                .await
                .text(),
        )
        .unwrap();
        let (doomed, mut strace) = (agent(), Command::new("strace"));
        strace.args([
            "-qq",
            "-o/dev/null",
            "-etrace=fsync",
            &format!("-einject=fsync:signal=KILL:when={steps}"),
        ]);
        let first = strace
            .arg(doomed.get_program())
            .args(doomed.get_args())
            .current_dir(site.path(""))
            .output()
            .unwrap();
        output_of(&mut agent());
        site.service().await;
        assert_eq!(
            names_in(&site.path("machine")),
            ["ca.pem", "cert.pem", "key.pem"]
        );
        assert_eq!(site.node.db().count("services").await, steps);
        fs::remove_file(site.path("hook")).unwrap();
        fs::remove_dir_all(site.path("machine")).unwrap();
        if first.status.success() {
            break;
        }
    }
    assert!(steps > 10, "it was killed only {steps} times");
}
