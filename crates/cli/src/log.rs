//! The log, which goes to standard error.

use std::io::{IsTerminal, stderr};

use anyhow::{Context, Result, bail};
use tracing::Level;
use tracing_subscriber::{filter::Targets, fmt, prelude::*};

pub(crate) fn start() -> Result<()> {
    let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
    let level = variable("NARTHEX_LOG")
        .map_or(Ok(Level::INFO), |level| level.parse())
        .context("NARTHEX_LOG")?;
    let lines = fmt::layer().with_writer(stderr).with_target(false);
    let lines = match variable("NARTHEX_LOG_FORMAT").as_deref() {
        None | Some("text") => lines.with_ansi(stderr().is_terminal()).boxed(),
        Some("json") => lines
            .json()
            .flatten_event(true)
            .with_span_list(false)
            .boxed(),
        Some(other) => bail!("NARTHEX_LOG_FORMAT: expected `text` or `json`, and not `{other}`"),
    };
    // Ours alone: a library's debug output may quote what it is sent.
    tracing_subscriber::registry()
        .with(lines)
        .with(Targets::new().with_target("narthex", level))
        .init();
    Ok(())
}
