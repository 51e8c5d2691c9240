//! Fuzzes the parser that `PARSER` names. Without that, it lays out each one's first corpus in `CORPUS`.

#![no_main]

use std::{env, fs, path::Path, process, sync::OnceLock};

use narthex_core::parsers::Parser;

#[path = "../../crates/cli/src/user_list/mod.rs"]
mod user_list;

const USER_LISTS: &[Parser] = narthex_core::parsers! {
    "user-list-csv": user_list, "Title\nusername;E-Mail;groups;active\nzoë;z@example.com;\"a,b\";yes\n";
    "user-list-json": user_list, r#"{"users": [{"username": "a", "roles": ["b"], "active": true}]}"#;
};

static CHOSEN: OnceLock<&Parser> = OnceLock::new();

libfuzzer_sys::fuzz_target!(init: choose(), |input: &[u8]| {
    CHOSEN.get().map(|parser| (parser.check)(input));
});

fn parsers() -> impl Iterator<Item = &'static Parser> {
    narthex_server::parsers::all().chain(USER_LISTS)
}

fn choose() {
    let wanted = env::var("PARSER").unwrap_or_default();
    if let Some(parser) = parsers().find(|parser| parser.name == wanted) {
        CHOSEN.get_or_init(|| parser);
        return;
    }
    let written = env::var("CORPUS").is_ok_and(|corpus| lay_out(Path::new(&corpus)).is_ok());
    process::exit(i32::from(!written));
}

fn lay_out(corpus: &Path) -> std::io::Result<()> {
    parsers().try_for_each(|parser| {
        fs::create_dir_all(corpus.join(parser.name))?;
        fs::write(corpus.join(parser.name).join("sample"), parser.sample)
    })
}

/// Each row is told by a line that the file has.
fn user_list(input: &[u8]) -> bool {
    let Ok(list) = user_list::read(input, None) else {
        return false;
    };
    assert!(
        list.users
            .iter()
            .all(|user| user.line <= Some(input.len() as u64 + 1))
    );
    true
}
