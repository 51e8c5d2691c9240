//! What is typed at the terminal, and what may be shown on it.

use std::{
    fmt::Write as _,
    io::{IsTerminal, Read, stdin},
};

use anyhow::{Result, bail, ensure};
use narthex_client::Secret;
use narthex_core::decode_text;

/// Asks for a secret without showing it, or reads it from standard input if that is no terminal.
pub(crate) fn read_secret(name: &str) -> Result<Secret> {
    if stdin().is_terminal() {
        return Ok(rpassword::prompt_password(format!("{name}: "))?.into());
    }
    let mut bytes = Vec::new();
    stdin().take(64 * 1024).read_to_end(&mut bytes)?;
    let text = decode_text("standard input", &bytes)?;
    match text.trim_matches('\n') {
        secret if secret.contains('\n') => bail!(
            "standard input: expected one {}, on one line",
            name.to_lowercase()
        ),
        secret => Ok(secret.into()),
    }
}

/// Asks a person before something that cannot be undone. A script is not asked.
pub(crate) fn confirm(question: &str) -> Result<()> {
    if stdin().is_terminal() {
        eprint!("{} [y/N] ", plain(question));
        let mut answer = String::new();
        stdin().read_line(&mut answer)?;
        ensure!(
            matches!(answer.trim(), "y" | "Y" | "yes"),
            "nothing was changed"
        );
    }
    Ok(())
}

/// `text` on one line, with whatever could steer a terminal spelt out as JSON would.
pub(crate) fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
            let _ = write!(plain, "\\u{:04x}", u32::from(c));
        } else {
            plain.push(c);
        }
    }
    plain
}

/// The same for text that has lines and tabs of its own.
pub(crate) fn plain_lines(text: &str) -> String {
    let line = |line: &str| line.split('\t').map(plain).collect::<Vec<_>>().join("\t");
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}
