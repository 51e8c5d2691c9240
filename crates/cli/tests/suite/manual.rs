//! The manual's references name all that the code has.

use std::fs;

use crate::harness::*;

fn page(name: &str) -> String {
    fs::read_to_string(in_repository("docs").join(name)).unwrap()
}

/// What a text has between backticks.
fn quoted(text: &str) -> Vec<&str> {
    text.split('`').skip(1).step_by(2).collect()
}

/// The row of a table whose first cell quotes `name`.
fn row<'a>(page: &'a str, name: &str) -> &'a str {
    let is_it = |line: &&str| {
        line.split('|')
            .nth(1)
            .is_some_and(|cell| quoted(cell).contains(&name))
    };
    page.lines().find(is_it).unwrap_or_default()
}

#[test]
fn each_command() {
    let (page, cli) = (page("command-line.md"), Cli::signed_out());
    let commands = |of: &str| {
        let help = cli.ok(format!("{of} --help").trim());
        let lines = help
            .lines()
            .skip_while(|line| *line != "Commands:")
            .skip(1)
            .take_while(|line| !line.is_empty());
        lines
            .filter_map(|line| line.split_whitespace().next().map(str::to_owned))
            .filter(|name| name != "help")
            .collect::<Vec<_>>()
    };
    assert!(commands("users").len() > 10);
    for command in commands("") {
        assert!(page.contains(&format!("`{command}`")), "{command}");
        for own in commands(&command) {
            assert!(
                quoted(row(&page, &command)).contains(&own.as_str()),
                "{command} {own}"
            );
        }
    }
}

#[tokio::test]
async fn each_permission_and_each_error() {
    let (node, root) = Node::start(Database::sqlite()).await;
    let (access, api) = (page("access.md"), page("api.md"));
    let permissions = root.get("/permissions?q=narthex.").await.ok().each("name");
    let codes =
        node.get("/openapi.json").await.ok()["components"]["schemas"]["Code"]["enum"].take();
    assert!(permissions.len() > 30);
    for name in permissions.iter().map(Text::text) {
        let (area, verb) = name
            .strip_prefix("narthex.")
            .unwrap()
            .split_once(':')
            .unwrap();
        assert!(quoted(row(&access, area)).contains(&verb), "{name}");
    }
    for code in codes.as_array().unwrap() {
        assert!(api.contains(&format!("`{}`", code.text())), "{code}");
    }
}

/// A table's keys are those that the error for an unknown one lists.
#[test]
fn each_config_key() {
    let tables = [
        ("", "configuration.md"),
        ("[tokens]", "configuration.md"),
        ("[tls]", "configuration.md"),
        ("[registration]", "configuration.md"),
        ("[audit]", "configuration.md"),
        ("[metrics]", "operations.md"),
        ("[pages]", "console.md"),
        ("[smtp]", "accounts.md"),
        ("[services]", "services.md"),
        ("[oauth]", "mcp.md"),
        ("[clients.a]", "oauth.md"),
        ("[apps.a]", "gate.md"),
        ("[[apps.a.routes]]", "gate.md"),
        ("[apps.a.trust]", "trust.md"),
        ("[realms.a]", "realms.md ldap.md oidc.md saml.md"),
    ];
    let cli = Cli::signed_out();
    for (table, pages) in tables {
        cli.write("narthex.toml", format!("{table}\nnonesuch = 1"));
        let (said, text) = (
            cli.fails("check-config"),
            pages.split(' ').map(page).collect::<String>(),
        );
        let words: Vec<_> = quoted(&text)
            .into_iter()
            .flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_'))
            .collect();
        let keys = quoted(said.split_once("expected").unwrap().1);
        let missing: Vec<_> = keys.iter().filter(|key| !words.contains(key)).collect();
        assert!(
            !keys.is_empty() && missing.is_empty(),
            "{table}: {missing:?}"
        );
    }
}

#[test]
fn each_link_leads_somewhere() {
    let pages = fs::read_dir(in_repository("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    for path in pages
        .filter(|path| path.is_file())
        .chain([in_repository("README.md")])
    {
        let text = fs::read_to_string(&path).unwrap();
        let links = text
            .split("](")
            .skip(1)
            .map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                path.clone()
            } else {
                path.with_file_name(file)
            };
            let spell = |heading: &str| {
                heading
                    .trim_start_matches(['#', ' '])
                    .to_lowercase()
                    .replace(' ', "-")
                    .replace(['\'', '`', ','], "")
            };
            let has_anchor = || {
                fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .any(|line| line.starts_with('#') && spell(line) == anchor)
            };
            assert!(
                target.exists() && (anchor.is_empty() || has_anchor()),
                "{path:?}: {link}"
            );
        }
    }
}
