//! Where settings come from, and what is said of bad ones.

use std::{fs, path::Path};

use narthex_core::{Config, Sources};
use narthex_testing::*;
use tempfile::TempDir;

fn sources(folder: &Path, toml: impl AsRef<[u8]>, env: &[(&str, &str)]) -> Sources {
    let mut sources = Sources::default();
    sources.config = Some(folder.join("narthex.toml"));
    fs::write(folder.join("narthex.toml"), toml).unwrap();
    sources
        .env
        .extend(env.iter().map(|(k, v)| ((*k).to_owned(), (*v).to_owned())));
    sources
}

fn error_of(toml: &str, env: &[(&str, &str)]) -> String {
    let folder = TempDir::new().unwrap();
    let error = Config::load(&sources(folder.path(), toml, env)).err();
    let error = error
        .unwrap_or_else(|| panic!("{toml} {env:?} was accepted"))
        .to_string();
    error.replace(&format!("{}/", folder.path().display()), "")
}

#[test]
fn nothing_needs_to_be_set() {
    let config = Config::load(&Sources::default()).unwrap();
    assert_eq!(config.listen().to_string(), "127.0.0.1:7420");
    assert_eq!(config.public_url().as_str(), "http://localhost:7420");
    assert_eq!(
        config.database().to_string(),
        "SQLite at narthex-data/narthex.db"
    );
}

#[test]
fn a_flag_beats_a_variable_which_beats_the_file() {
    let folder = TempDir::new().unwrap();
    let toml =
        "listen = '127.0.0.1:1'\npublic_url = 'http://file'\ndatabase_url = 'postgres://file/db'";
    let settings = |sources: &Sources| {
        let config = Config::load(sources).unwrap();
        format!(
            "{} {} {}",
            config.listen().port(),
            config.public_url(),
            config.database()
        )
    };
    assert_eq!(
        settings(&sources(folder.path(), toml, &[])),
        "1 http://file PostgreSQL at file:5432/db"
    );
    let env = [
        ("NARTHEX_LISTEN", "[::]:2"),
        ("NARTHEX_PUBLIC_URL", "http://env/"),
        ("NARTHEX_DATABASE_URL", "sqlite:env"),
    ];
    let mut sources = sources(folder.path(), toml, &env);
    assert_eq!(settings(&sources), "2 http://env SQLite at env");
    sources.listen = Some("localhost:3".into());
    sources.public_url = Some("https://flag".into());
    sources.database_url = Some("sqlite:///flag".into());
    assert_eq!(settings(&sources), "3 https://flag SQLite at /flag");
}

#[test]
fn paths_are_relative_to_the_file_and_secrets_are_named() {
    let folder = TempDir::new().unwrap();
    let database = |toml, env: &[_]| {
        Config::load(&sources(folder.path(), toml, env))
            .unwrap()
            .database()
            .to_string()
    };
    let expected = format!("SQLite at {}/state/narthex.db", folder.path().display());
    assert_eq!(database("data_dir = 'state'", &[]), expected);
    fs::write(
        folder.path().join("url"),
        "\u{FEFF}postgres://u:secret@a/db\r\n",
    )
    .unwrap();
    assert_eq!(
        database("database_url_file = 'url'", &[]),
        "PostgreSQL at a:5432/db"
    );
    assert_eq!(
        database(
            "database_url_env = 'URL'",
            &[("URL", "postgres://u:secret@b/db")]
        ),
        "PostgreSQL at b:5432/db"
    );
}

#[test]
fn a_file_reads_alike_however_it_was_saved() {
    let folder = TempDir::new().unwrap();
    let text = "\u{FEFF}# café\r\npublic_url = 'https://auth.test'\r\n\r\n";
    let utf16 = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes().to_vec(), utf16] {
        let config = Config::load(&sources(folder.path(), bytes, &[])).unwrap();
        assert_eq!(config.public_url().as_str(), "https://auth.test");
    }
}

#[test]
fn a_mistake_in_the_file_is_told_with_its_line_and_what_was_expected() {
    let route =
        |route: &str| format!("apps.a.url = 'http://a'\napps.a.routes = [{{ path = {route} }}]");
    let mistakes = [
        ("\npublic_url = ".into(), "string"),
        (
            "\npublic_uri = 'x'".into(),
            "unknown field `public_uri`, expected one of `public_url`",
        ),
        (
            "\npublic_url = 'auth.test'".into(),
            "public_url: `auth.test` is not a valid URL: expected `https://",
        ),
        ("\ntrusted_proxies = ['10.0.0.0/33']".into(), "CIDR"),
        (
            "[tokens]\naccess_ttl = 'soon'".into(),
            "tokens.access_ttl: `soon` is not a valid duration",
        ),
        ("[tokens]\naccess_ttl = '0s'".into(), "expected 1s or more"),
        ("[tokens]\nalgorithm = 'HS256'".into(), "`ES256`"),
        ("[tokens]\naudience = []".into(), "one name or more"),
        (
            "[registration]\nmode = 'ajar'".into(),
            "expected one of `closed`, `invite`, `open`",
        ),
        (
            "[registration]\ndefault_roles = ['veiwer']".into(),
            "unknown role `veiwer`, expected one of admin",
        ),
        (
            "[presets.x]\nroles = ['nonesuch']".into(),
            "unknown role `nonesuch`",
        ),
        (
            "[roles.x]\npermissions = ['a::b']".into(),
            "roles.x.permissions[0]: `a::b`",
        ),
        (
            "\n[roles.admin]\npermissions = []".into(),
            "cannot be redefined",
        ),
        (
            "permissions.view_hosts = {}\nroles.x.permissions = ['veiw_hosts']".into(),
            "catalogue",
        ),
        (
            "[extension]\nbatch = ['all:read']".into(),
            "never has the scope `all`",
        ),
        (
            "\ndatabase_url = 'postgres://u:hunter2@a/db'".into(),
            "database_url_env",
        ),
        ("\ndatabase_url_env = 'UNSET'".into(), "UNSET is not set"),
        ("\ndatabase_url = 'mysql://a/db'".into(), "postgres://"),
        ("\n[apps.narthex]\nurl = 'http://a'".into(), "an app's name"),
        (
            "apps.a.url = 'http://a/x'\napps.b.url = 'http://A/x/'".into(),
            "the app `a` has this URL too",
        ),
        (route("'x'"), "must start with `/`"),
        (route("'/x', pubilc = true"), "unknown field `pubilc`"),
        (
            route("'/x', methods = ['DELET']"),
            "`DELET` is not a valid method",
        ),
        (route("'/x', methods = []"), "cannot be empty"),
        (route("'/x', kinds = ['robot']"), "`robot`"),
        (
            route("'/x', public = true, permission = 'a:b'"),
            "a public route takes no",
        ),
        (
            route("'/:id', resource = 'page/:name'"),
            "no parameter `:name`",
        ),
    ];
    for (toml, cause) in mistakes.map(|(toml, cause): (String, _)| (toml, cause)) {
        let message = error_of(&toml, &[]);
        assert!(
            message.starts_with("narthex.toml:2: ") && message.contains(cause),
            "{message}"
        );
        assert!(!message.contains("hunter2"));
    }
}

#[test]
fn a_bad_variable_is_named_and_a_secret_is_not_quoted() {
    let mistakes = [
        ("NARTHEX_LISTEN", "7420", "127.0.0.1:7420"),
        (
            "NARTHEX_DATABASE_URL",
            "postgres://u:hunter2@a:port/db",
            "PostgreSQL URL",
        ),
        ("NARTHEX_API_KEYS", "hunter2", "32 characters"),
        ("NARTHEX_ADMIN_KEY", "hunter2", "narthex hash"),
        ("NARTHEX_MULTI_USER", "maybe", "expected 1, true"),
    ];
    for (name, value, cause) in mistakes {
        let message = error_of("", &[(name, value)]);
        assert!(
            message.starts_with(name) && message.contains(cause) && !message.contains("hunter2"),
            "{message}"
        );
    }
}

#[test]
fn each_config_in_the_manual_is_valid() {
    let folder = TempDir::new().unwrap();
    let pages = fs::read_dir(in_repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let text: String = pages
        .map(|page| fs::read_to_string(page).unwrap())
        .collect();
    let configs: Vec<_> = text
        .split("```toml\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        .collect();
    assert!(!configs.is_empty());
    let new = "req -x509 -newkey ed25519 -nodes -subj /CN=ca -keyout ca.key -out corp-ca.pem";
    openssl(folder.path(), new);
    let env = [
        ("DATABASE_URL", "postgres://a/db"),
        ("LDAP_PASSWORD", "a"),
        ("SSO_SECRET", "b"),
        ("SMTP_PASSWORD", "c"),
        ("GRAFANA_SECRET", SECRET),
        ("BACKUP_SECRET", SECRET),
    ];
    for toml in configs {
        let loaded = Config::load(&sources(folder.path(), toml, &env));
        assert!(loaded.is_ok(), "{toml}\n{}", loaded.err().unwrap());
    }
}

#[tokio::test]
async fn a_bad_client_in_the_config_stops_the_start_with_its_line() {
    for (table, cause) in [
        ("secret = 'x'", "does not belong in this file"),
        ("secret_env = 'UNSET'", "UNSET is not set"),
        ("secret_env = 'SHORT'", "32"),
        ("pkce = false", "with a secret"),
        ("roles = ['nonesuch']", "nonesuch"),
        ("grant_types = ['implicit']", "grant_types"),
        ("redirect_uri = 'x'", "unknown field"),
    ] {
        let setup = Setup::new(Database::sqlite()).env("SHORT", "short");
        let setup = setup.config(&format!(
            "\nclients.shop = {{ redirect_uris = ['{CALLBACK}'], {table} }}"
        ));
        let error = setup.try_start().await.err().unwrap().to_string();
        assert!(
            error.contains(".toml:2: clients.shop") && error.contains(cause),
            "{error}"
        );
    }
}
