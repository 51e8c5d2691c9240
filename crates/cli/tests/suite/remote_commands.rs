//! The commands that call a server.

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    os::unix::fs::PermissionsExt,
    process::{Child, Command, Stdio},
};

use crate::harness::*;

/// Runs a command at a terminal of its own, whose keyboard and screen are the child's two pipes.
fn at_a_terminal(cli: &Cli, args: &str) -> Child {
    let plain = cli.command(args);
    let mut python = Command::new("python3");
    python.args([
        "-c",
        "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))",
    ]);
    python.arg(plain.get_program()).args(plain.get_args()).envs(
        plain
            .get_envs()
            .filter_map(|(name, value)| Some((name, value?))),
    );
    python
        .env_remove("XDG_CONFIG_HOME")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap()
}

#[tokio::test(flavor = "multi_thread")]
async fn login_stores_a_private_token_that_goes_to_its_own_server_alone_until_logout() {
    let ((node, root), (other, others_root), cli) = (
        Node::start(Database::sqlite()).await,
        Node::start(Database::sqlite()).await,
        Cli::signed_out(),
    );
    assert!(cli.fails("whoami").contains("run `narthex login"));
    let mut login = at_a_terminal(&cli, &format!("login {}/", node.url));
    let mut screen = BufReader::new(login.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let page = screen.find(|line| line.contains("user_code=")).unwrap();
    let mut browser = FakeBrowser::signed_in(&node, "root").await;
    let asked = browser.open(page.trim()).await;
    browser
        .submit(&asked, "/device", &[("allow", "true")])
        .await
        .says(200, "connected");
    assert!(screen.any(|line| line.contains("as root")) && login.wait().unwrap().success());

    let file = cli.home.path().join(".config/narthex/login.json");
    assert_eq!(
        fs::metadata(&file).unwrap().permissions().mode() & 0o777,
        0o600
    );
    assert_eq!(cli.json("whoami")["id"], root.id);
    let elsewhere = cli
        .command("whoami")
        .env("NARTHEX_URL", &other.url)
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&elsewhere.stderr).contains("not signed in to"));
    let overridden = output_of(
        cli.command("whoami")
            .env("NARTHEX_URL", &other.url)
            .env("NARTHEX_TOKEN", others_root.token().text()),
    );
    assert!(overridden.contains(&others_root.id));

    cli.ok("logout");
    assert!(
        !file.exists()
            && root
                .get("/users/me/tokens")
                .await
                .ok()
                .each("id")
                .is_empty()
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn at_a_terminal_it_asks_before_it_deletes() {
    let (_node, root) = Node::start(Database::sqlite()).await;
    root.create("ada", &[]).await;
    for (answer, left) in [("n\n", 2), ("y\n", 1)] {
        let mut delete = at_a_terminal(&Cli::of(&root), "users delete ada");
        delete
            .stdin
            .as_ref()
            .unwrap()
            .write_all(answer.as_bytes())
            .unwrap();
        let _keyboard = delete.stdin.take();
        assert!(
            String::from_utf8_lossy(&delete.wait_with_output().unwrap().stdout)
                .contains("Delete the user ada? [y/N]")
        );
        assert_eq!(root.usernames().await.len(), left);
    }
}

/// Runs each line's command, whose output must hold what follows ` => `.
fn run(cli: &Cli, script: &str) {
    for line in script
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
    {
        let (args, expected) = line.split_once(" => ").unwrap_or((line, ""));
        let output = match args.strip_prefix("! ") {
            Some(args) => cli.fails(args),
            None => cli.ok(args),
        };
        let output = output.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(output.contains(expected), "{line}\n{output}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn people_and_their_access_are_managed_by_name() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let cli = Cli::of(&root.api_token(&["all:write"]).await);
    cli.given(
        PASSWORD,
        "users create ada --email ada@example.com --password --role viewer",
    );
    let ada = node.sign_in("ada").await;
    Authenticator::of(&ada, false).await;
    node.enroll_totp(&ada).await;
    run(&cli, &format!("
        users list ad => ada ada@example.com person yes yes viewer globally
        users update ADA --given-name Ada --email '' => email - email_verified no
        users show {id} => given_name Ada
        users passkeys ada => Laptop
        users remove-passkey ada laptop
        users remove-totp ada
        users show ada => mfa_enrolled no
        users identities ada => REALM SUBJECT
        ! users unlink ada corp => no such identity
        users consents ada => CLIENT_ID
        ! users withdraw-consent ada web => nothing has the client_id
        users reset-link ada => /reset?token=nxl_
        roles create editor wiki:* => permissions wiki:*
        roles update editor wiki:write
        roles show editor => wiki:write
        roles list edit => editor wiki:write no
        roles presets => read_only viewer
        roles permissions wiki => wiki:read read
        groups create R+D --description Research
        groups update r+d --name Lab => name Lab
        groups add lab ada
        groups members lab => ada
        users groups ada => Lab
        groups grant lab editor --tag gpu => on tag gpu in project default
        groups list => Lab Research editor on tag gpu
        check wiki:write --user ada --tag gpu => yes:
        ! check wiki:write --user ada => not allowed
        groups revoke lab editor --tag gpu
        ! groups revoke lab editor --tag gpu => there is no grant
        groups show lab => grants -
        groups remove lab ada
        groups delete lab
        users grant ada editor --project default
        users revoke ada editor --project default
        users revoke ada viewer
        users apply-preset ada operator => operator globally
        tokens create ci --user ada --scope wiki:read --no-expiry => nxt_
        tokens list --user ada => ci wiki:read no - -
        tokens revoke ci --user ada
        sessions list --all ada => {session}
        sessions end {session}
        users deactivate ada => active no
        users activate ada => active yes
        roles delete editor
        users delete ada
        ! users show ada => there is no user `ada`
        ! users delete root => cannot change its own account
        settings set --registration-mode invite --default-role viewer --certificate-ttl 2h => certificate_ttl 7200
        settings show => registration_mode invite
        invites create --role operator --expires-in 1h => /register?token=nxi_
        audit --action user.delete --since 1h => root 127.0.0.1 user.delete success
        audit --outcome denied --csv => \"denied\"
        overview => No service waits
        whoami => username root
    ", id = ada.id, session = ada.tokens["session_id"].text()));
    assert!(!ada.is_signed_in().await);
    cli.ok(&format!(
        "invites delete {}",
        cli.json("invites list")[0]["id"].text()
    ));
    assert_eq!(cli.json("invites list"), json!([]));
}

#[tokio::test(flavor = "multi_thread")]
async fn projects_apps_clients_realms_and_services_are_managed_by_name() {
    let ((node, root), directory) = (
        Node::start(Database::sqlite()).await,
        Directory::start().await,
    );
    let cli = Cli::of(&root);
    let _sockets = [
        node.enroll(json!({ "hostname": "one" })).await,
        node.enroll(json!({ "hostname": "two" })).await,
        node.enroll(json!({ "hostname": "two", "capabilities": ["system_service"] }))
            .await,
    ];
    cli.write(
        "corp.toml",
        "user_search_base = 'ou=people,dc=corp'\nrole_map.staff = 'viewer'",
    );
    let settings = format!(
        "--set server=127.0.0.1 --set port={} --set use_tls=false --set bind_dn=cn=service,dc=corp",
        directory.port
    );
    cli.given(
        BIND_PASSWORD,
        &format!("realms create corp ldap --file corp.toml {settings} --secret"),
    );
    run(&cli, "
        realms update corp --set display_name=Corp => has_secret yes
        realms test corp
        realms list => corp ldap Corp no
        ! realms update corp --set port=1 => anew for a new address
        realms update corp --set port=1 --set bind_dn=
        ! realms test corp => does not work
        realms show corp => has_secret no
        ! realms update corp --set bind_password=x => use --secret
        realms delete corp
        projects create lab --description Trials
        projects update lab --open false => description Trials
        projects list => lab no Trials
        projects show lab => slug lab
        projects add-key lab ci viewer => nxk_
        projects rotate-keys lab => ci viewer nxk_
        projects keys lab => ci viewer
        projects remove-key lab ci
        users grant me viewer --project lab --resource r1
        projects grants lab => root viewer on resource r1 in project lab
        apps create blog https://blog.test --project lab => read_permission blog:read
        apps update blog --allow-raw-keys true => allow_raw_keys yes
        apps add-route blog /feed --method get --public => /feed get yes
        apps routes blog => /feed
        ! apps remove-route blog /feed => has no route
        apps remove-route blog /feed --method GET
        apps list blog => blog https://blog.test web lab no
        apps show blog => routes -
        apps snippet blog nginx => listen 443 ssl; server_name blog.test;
        apps delete blog
        clients create job --grant-type client_credentials --role viewer --id-token-algorithm ES256 => nxx_
        clients update job --role '' --name Nightly => roles -
        clients rotate-secret job => nxx_
        clients list job => job Nightly api no
        clients show job => client_id job
        clients delete job
        overview => Waiting for approval
        services approve one => status approved
        services reject two => status rejected
        services approve two --system => project -
        services update one --name first --ping-interval 1m => ping_interval 60
        services grant first viewer --project default => viewer in project default
        services revoke first viewer --project default => grants -
        services list --status approved => first default approved
        services show first => hostname one
        services remove first
        enrollment-tokens create fleet --project lab --role viewer --max-uses 3 => nxe_
        enrollment-tokens list => fleet lab viewer in project lab 0 3
        enrollment-tokens revoke fleet
        enrollment-tokens create core --system => nxe_
        authorities rotate => yes
        authorities list => CURRENT
        keys rotate => algorithm ES256
        projects delete lab
        ! projects show lab => no such project
        ! projects show .. => slug
        completions bash => enrollment-tokens
    ");
}

#[tokio::test(flavor = "multi_thread")]
async fn what_others_chose_never_steers_the_terminal() {
    let (node, root) = Node::start(Database::sqlite()).await;
    root.create_group("a\u{202E}b", &[]).await;
    // No control character gets in through the API, so this stands for a server that has been taken over.
    node.db()
        .execute("UPDATE audit SET detail = 'x\u{1B}[2J\u{9B}1m' WHERE action = 'group.create'")
        .await;
    let cli = Cli::of(&root);
    cli.write("list.csv", "username,\u{1B}[2J\n\"a\u{1B}]0;x\u{7}\",\n");
    let outputs = [
        cli.ok("audit"),
        cli.ok("audit --json"),
        cli.ok("groups list"),
        cli.fails("users import list.csv"),
    ];
    for output in outputs {
        assert!(
            output.contains("\\u") && !output.contains(['\u{1B}', '\u{9B}', '\u{7}', '\u{202E}']),
            "{output}"
        );
    }
}
