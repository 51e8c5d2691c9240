//! Moving users, groups, roles and grants in and out.

use std::{
    fs,
    io::{self, Read},
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressFinish};
use narthex_client::{BadRow, ImportQuery, Imported, Roster, api::Error, read_reply};
use narthex_core::decode_text;
use serde::{Deserialize, Serialize, de::IgnoredAny};
use serde_json::{json, value::RawValue};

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
        let options = ImportQuery {
            dry_run: self.dry_run,
            update: true,
        };
        match serde_json::from_str::<Roster>(&text) {
            Ok(roster) => send(server, &roster, roster.users.len(), options, Vec::new()).await,
            // A word or a field that is unknown here may be a later server's, so the server judges.
            Err(error) => {
                let roster = read_reply::<Roster>(text.as_bytes()).map_err(|_| error);
                let users = roster.with_context(|| name.clone())?.users.len();
                let document = RawValue::from_string(text.to_string())?;
                let sent = send(server, &document, users, options, Vec::new()).await;
                sent.context(name)
            }
        }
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
            roster.users.len(),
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
    #[derive(Deserialize)]
    struct Counted {
        users: Vec<IgnoredAny>,
    }

    // It is laid out and not interpreted, so that nothing of a later server's is lost.
    let document: Box<RawValue> = server.get(&["export"]).json().await?;
    let roster: Counted = serde_json::from_str(document.get())?;
    let mut json = Vec::new();
    serde_transcode::transcode(
        &mut serde_json::Deserializer::from_str(document.get()),
        &mut serde_json::Serializer::pretty(&mut json),
    )?;
    let json = plain_lines(str::from_utf8(&json)?);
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
    roster: &impl Serialize,
    users: usize,
    mut options: ImportQuery,
    mut bad_rows: Vec<BadRow>,
) -> Result<()> {
    options.dry_run |= !bad_rows.is_empty();
    let doing = format!(
        "{} {users} users",
        if options.dry_run {
            "Checking"
        } else {
            "Importing"
        }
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
