//! Moving users, groups, roles and grants in and out.

use std::{
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressFinish};
use narthex_client::{BadRow, ImportQuery, Imported, Roster, api::Error};
use narthex_core::decode_text;
use serde_json::json;

use super::{output, server::Server};
use crate::{
    private_file,
    terminal::{plain, plain_lines},
    user_list,
};

/// The server names no more.
const MOST_REPORTED: usize = 1000;

#[derive(clap::Args)]
pub(crate) struct Import {
    /// The document, or - for standard input
    file: PathBuf,
    /// Check everything, and keep nothing
    #[arg(long)]
    dry_run: bool,
}

#[derive(clap::Args)]
pub(crate) struct ImportUsers {
    /// The list, or - for standard input. Its columns are username, email, given_name, family_name,
    /// groups, roles and password_hash
    file: PathBuf,
    /// Check everything, and keep nothing
    #[arg(long)]
    dry_run: bool,
    /// Change a user who exists and differs. Without this, that is a bad row
    #[arg(long)]
    update: bool,
    /// The file's encoding, such as windows-1250 or macintosh, if it cannot be told from the file
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl Import {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let name = self.file.display().to_string();
        let text = decode_text(&name, &read(&self.file)?)?;
        if !text.trim_start().starts_with('{') {
            bail!(
                "{name}: expected the JSON object that `narthex export` writes; `narthex users import` reads a list of users"
            );
        }
        let roster = serde_json::from_str(&text).context(name)?;
        send(
            server,
            &roster,
            ImportQuery {
                dry_run: self.dry_run,
                update: true,
            },
            Vec::new(),
        )
        .await
    }
}

impl ImportUsers {
    pub(super) async fn run(self, server: &Server) -> Result<()> {
        let list = user_list::read(&read(&self.file)?, self.encoding.as_deref())
            .with_context(|| self.file.display().to_string())?;
        list.notices
            .iter()
            .for_each(|notice| eprintln!("{}", plain(notice)));
        let roster = Roster {
            users: list.users,
            ..Roster::default()
        };
        send(
            server,
            &roster,
            ImportQuery {
                dry_run: self.dry_run,
                update: self.update,
            },
            list.bad_rows,
        )
        .await
    }
}

pub(super) async fn export(server: &Server, file: Option<PathBuf>) -> Result<()> {
    let roster: Roster = server.get(&["export"]).json().await?;
    let json = plain_lines(&serde_json::to_string_pretty(&roster)?);
    match file.filter(|file| file != Path::new("-")) {
        Some(file) => private_file::write(&file, format!("{json}\n").as_bytes())?,
        None => output::print(&json)?,
    }
    eprintln!(
        "Exported {} users, with their password hashes and without their second factors.",
        roster.users.len()
    );
    Ok(())
}

/// With `bad_rows` already, the rest are only checked, so that one run names all that is wrong.
async fn send(
    server: &Server,
    roster: &Roster,
    mut options: ImportQuery,
    mut bad_rows: Vec<BadRow>,
) -> Result<()> {
    options.dry_run |= !bad_rows.is_empty();
    let doing = format!(
        "{} {} users",
        if options.dry_run {
            "Checking"
        } else {
            "Importing"
        },
        roster.users.len()
    );
    let progress = ProgressBar::new_spinner()
        .with_message(doing.clone())
        .with_finish(ProgressFinish::AndClear);
    if progress.is_hidden() {
        eprintln!("{doing}");
    }
    progress.enable_steady_tick(Duration::from_millis(100));
    let outcome = server
        .post(&["import"])
        .query(&options)
        .body(roster)
        .json::<Imported>()
        .await;
    drop(progress);
    match outcome {
        Ok(imported) if bad_rows.is_empty() => return report(server, &imported, options.dry_run),
        Ok(_) => {}
        Err(Error::Refused(problem)) if !problem.rows.is_empty() => {
            if problem.rows.len() >= MOST_REPORTED {
                eprintln!("Only the first {MOST_REPORTED} bad rows are named.");
            }
            bad_rows.extend(problem.rows);
        }
        Err(error) => return Err(error.into()),
    }
    bad_rows.sort_by_key(|row| {
        row.place
            .strip_prefix("line ")
            .and_then(|line| line.parse::<u64>().ok())
    });
    for BadRow { place, detail } in &bad_rows {
        eprintln!("{}: {}", plain(place), plain(detail));
    }
    bail!("nothing was imported; mend the above and try again")
}

fn report(server: &Server, imported: &Imported, dry_run: bool) -> Result<()> {
    let Imported {
        users,
        groups,
        roles,
        projects,
        grants,
    } = imported;
    let sections = [
        ("users", users),
        ("groups", groups),
        ("roles", roles),
        ("projects", projects),
        ("grants", grants),
    ];
    let rows = sections.map(|(section, tally)| {
        let mut row = json!(tally);
        row["section"] = json!(section);
        row
    });
    server.print(&json!(imported), |_| {
        output::table(
            &json!(rows),
            &["section", "created", "updated", "unchanged"],
        )
    })?;
    if dry_run {
        eprintln!("That was a dry run, and nothing was kept.");
    }
    Ok(())
}

fn read(file: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match file == Path::new("-") {
        true => io::stdin().read_to_end(&mut bytes).map(|_| bytes),
        false => fs::read(file),
    }
    .with_context(|| format!("cannot read {}", file.display()))
}
