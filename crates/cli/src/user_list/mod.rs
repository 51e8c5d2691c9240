//! Reads a list of users as spreadsheets and other systems save one.
//!
//! It settles what is a matter of the file: its encoding, its separator, which column is which. Whether
//! a name or a hash is valid is the server's to say.

mod columns;
mod encoding;
mod json;
mod sheet;
#[cfg(test)]
mod tests;

use anyhow::{Result, ensure};
use base64::prelude::*;
use indicatif::{ProgressBar, ProgressFinish, ProgressIterator};
use narthex_client::{BadRow, RosterUser, UserKind};

use self::columns::Column;

#[derive(Default)]
pub(crate) struct UserList {
    pub(crate) users: Vec<RosterUser>,
    pub(crate) bad_rows: Vec<BadRow>,
    /// What was assumed, or left out.
    pub(crate) notices: Vec<String>,
}

/// One user's cells that are not empty. A cell that is a JSON list has an entry for each item.
struct Record {
    line: u64,
    cells: Vec<(Column, String)>,
}

pub(crate) fn read(bytes: &[u8], encoding: Option<&str>) -> Result<UserList> {
    let mut list = UserList::default();
    let text = encoding::decode(bytes, encoding, &mut list.notices)?;
    let records = match json::is_json(&text) {
        true => json::records(&text, &mut list)?,
        false => sheet::records(&text, &mut list)?,
    };
    ensure!(records.len() + list.bad_rows.len() > 0, "it has no users");
    let is_hex = |column| {
        records
            .iter()
            .filter_map(|record| record.text(column))
            .all(|text| hex::decode(text).is_ok())
    };
    let in_hex = [is_hex(Column::Pbkdf2Salt), is_hex(Column::Pbkdf2Hash)];
    for record in records
        .iter()
        .progress_with(ProgressBar::new(records.len() as u64).with_finish(ProgressFinish::AndClear))
    {
        match record.user(in_hex) {
            Ok(user) => list.users.push(user),
            Err(detail) => list.refuse(record.line, detail),
        }
    }
    Ok(list)
}

impl UserList {
    fn refuse(&mut self, line: u64, detail: String) {
        self.bad_rows.push(BadRow {
            place: format!("line {line}"),
            detail,
        });
    }

    fn leave_out(&mut self, columns: impl IntoIterator<Item = impl AsRef<str>>) {
        let names: Vec<_> = columns
            .into_iter()
            .map(|name| format!("`{}`", name.as_ref()))
            .collect();
        if !names.is_empty() {
            self.notices.push(format!(
                "These columns are not imported: {}",
                names.join(", ")
            ));
        }
    }
}

impl Record {
    fn user(&self, in_hex: [bool; 2]) -> Result<RosterUser, String> {
        let text = |column| self.text(column).map(str::to_owned);
        let kind = match self.text(Column::Kind).map(str::to_lowercase).as_deref() {
            None => None,
            Some("person") => Some(UserKind::Person),
            Some("service") => Some(UserKind::Service),
            Some("provider") => Some(UserKind::Provider),
            Some(other) => {
                return Err(format!(
                    "kind: expected person, service or provider, and not `{other}`"
                ));
            }
        };
        let active = [
            self.flag(Column::Active)?,
            self.flag(Column::Disabled)?.map(|disabled| !disabled),
        ];
        Ok(RosterUser {
            line: Some(self.line),
            username: text(Column::Username).unwrap_or_default(),
            email: text(Column::Email),
            email_verified: self.flag(Column::EmailVerified)?,
            given_name: text(Column::GivenName),
            family_name: text(Column::FamilyName),
            org_id: text(Column::OrgId),
            kind,
            active: active.into_iter().flatten().min(),
            terms_accepted: self.flag(Column::TermsAccepted)?,
            password_hash: self.password_hash(in_hex)?.map(Into::into),
            groups: self.all(Column::Groups).map(str::to_owned).collect(),
            roles: self
                .all(Column::Roles)
                .flat_map(str::split_whitespace)
                .map(str::to_owned)
                .collect(),
            ..RosterUser::default()
        })
    }

    fn all(&self, wanted: Column) -> impl Iterator<Item = &str> {
        self.cells
            .iter()
            .filter(move |(column, _)| *column == wanted)
            .map(|(_, text)| text.as_str())
    }

    fn text(&self, column: Column) -> Option<&str> {
        self.all(column).next()
    }

    fn flag(&self, column: Column) -> Result<Option<bool>, String> {
        let read = |text: &str| match text.to_lowercase().as_str() {
            "true" | "t" | "yes" | "y" | "1" => Ok(true),
            "false" | "f" | "no" | "n" | "0" => Ok(false),
            _ => Err(format!(
                "{}: expected true or false, and not `{text}`",
                column.name()
            )),
        };
        self.text(column).map(read).transpose()
    }

    /// The three PBKDF2 columns become the PHC string that says the same. No message quotes a hash.
    fn password_hash(
        &self,
        [salt_in_hex, hash_in_hex]: [bool; 2],
    ) -> Result<Option<String>, String> {
        let bytes = |column: Column, text: &str, in_hex| {
            let standard = text
                .trim_end_matches('=')
                .replace('-', "+")
                .replace('_', "/");
            let bytes = if in_hex {
                hex::decode(text).ok()
            } else {
                BASE64_STANDARD_NO_PAD.decode(standard).ok()
            };
            let bytes = bytes.ok_or_else(|| {
                format!(
                    "{}: expected base64, or hex in the whole column",
                    column.name()
                )
            });
            bytes.map(|bytes| BASE64_STANDARD_NO_PAD.encode(bytes))
        };
        match [
            Column::PasswordHash,
            Column::Pbkdf2Salt,
            Column::Pbkdf2Hash,
            Column::Pbkdf2Iterations,
        ]
        .map(|column| self.text(column))
        {
            [hash, None, None, _] => Ok(hash.map(str::to_owned)),
            [None, Some(salt), Some(hash), Some(count)] => {
                let iterations = whole_number(count).ok_or_else(|| {
                    format!("pbkdf2_iterations: expected a whole number, and not `{count}`")
                })?;
                let (salt, hash) = (
                    bytes(Column::Pbkdf2Salt, salt, salt_in_hex)?,
                    bytes(Column::Pbkdf2Hash, hash, hash_in_hex)?,
                );
                Ok(Some(format!("$pbkdf2-sha512$i={iterations}${salt}${hash}")))
            }
            _ => Err(
                "give password_hash, or else all of pbkdf2_salt, pbkdf2_hash and pbkdf2_iterations"
                    .to_owned(),
            ),
        }
    }
}

/// A spreadsheet may have grouped its thousands, or given it `.0`.
fn whole_number(text: &str) -> Option<u32> {
    let text = [".0", ".00", ",0", ",00"]
        .iter()
        .find_map(|zeros| text.strip_suffix(zeros))
        .unwrap_or(text);
    let mut groups = text.split(|c: char| c.is_whitespace() || ",.'’".contains(c));
    let first = groups.next()?.to_owned();
    groups
        .try_fold(first, |digits, group| {
            (group.len() == 3).then(|| digits + group)
        })?
        .parse()
        .ok()
}
