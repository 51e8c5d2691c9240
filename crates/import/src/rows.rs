//! What can be said of a list of users without the database.

use std::{
    collections::{BTreeSet, HashMap},
    fmt::Display,
    str::FromStr,
};

use narthex_client::{Email, Name, RosterIdentity, RosterUser, UserId, UserKind, Username};
use narthex_identity::users::store;
use narthex_policy::RoleName;
use narthex_store::secrets::PasswordHash;

use crate::Problems;

/// A [`RosterUser`] whose values are valid.
pub(crate) struct Row {
    pub(super) place: String,
    pub(super) id: Option<UserId>,
    pub(super) username: Username,
    pub(super) folded: String,
    pub(super) email: Option<Email>,
    /// Whether an earlier row of an export has another spelling of its address. Format 1 told those apart.
    pub(super) shares_address: bool,
    pub(super) email_verified: Option<bool>,
    pub(super) given_name: Option<Name>,
    pub(super) family_name: Option<Name>,
    pub(super) org_id: Option<Name>,
    pub(super) kind: Option<UserKind>,
    pub(super) active: Option<bool>,
    pub(super) terms_accepted: Option<bool>,
    pub(super) password_hash: Option<PasswordHash>,
    pub(super) groups: Vec<Name>,
    pub(super) roles: BTreeSet<RoleName>,
    pub(super) identities: Vec<RosterIdentity>,
}

/// The good rows, and all that is wrong with the others.
pub(super) fn check(written: Vec<RosterUser>) -> (Vec<Row>, Problems) {
    let (mut rows, mut problems, mut seen) = (Vec::new(), Problems::default(), HashMap::new());
    let mut exported_spellings = HashMap::new();
    for (i, user) in written.into_iter().enumerate() {
        let place = user
            .line
            .map_or_else(|| format!("users[{i}]"), |line| format!("line {line}"));
        let before = problems.count;
        let Some(mut row) = read(user, place, &mut problems) else {
            continue;
        };
        if let (Some(email), Some(_)) = (&row.email, row.id) {
            let spelling = email.as_str().to_lowercase();
            let first = exported_spellings.entry(email.folded());
            row.shares_address = *first.or_insert_with(|| spelling.clone()) != spelling;
        }
        let email = row.email.as_ref().map(|email| match row.shares_address {
            true => ("address", email.as_str().to_lowercase()),
            false => ("email address", email.folded()),
        });
        let id = row.id.map(|id| ("id", id.to_string()));
        for key in [("username", row.folded.clone())]
            .into_iter()
            .chain(email)
            .chain(id)
        {
            match seen.get(&key) {
                Some(first) => problems.add(
                    &row.place,
                    format!("the {} `{}` is at {first} too", key.0, key.1),
                ),
                None => drop(seen.insert(key, row.place.clone())),
            }
        }
        if problems.count == before {
            rows.push(row);
        }
    }
    (rows, problems)
}

fn read(user: RosterUser, place: String, problems: &mut Problems) -> Option<Row> {
    let mut cells = Cells {
        place: &place,
        problems,
    };
    let username: Option<Username> = cells.parse("username", Some(&user.username));
    let (email, org_id) = (
        cells.parse("email", user.email.as_deref()),
        cells.parse("org_id", user.org_id.as_deref()),
    );
    let given_name = cells.parse("given_name", user.given_name.as_deref());
    let family_name = cells.parse("family_name", user.family_name.as_deref());
    let password_hash = cells.parse(
        "password_hash",
        user.password_hash.as_ref().map(|hash| hash.expose().trim()),
    );
    let groups = user
        .groups
        .iter()
        .filter_map(|name| cells.parse("groups", Some(name)))
        .collect();
    let roles = user
        .roles
        .iter()
        .filter_map(|name| cells.parse("roles", Some(name)))
        .collect();
    if password_hash.is_some() && user.kind.is_some_and(|kind| kind != UserKind::Person) {
        problems.add(&place, "password_hash: only a person has one");
    }
    let username = username?;
    if let Err(why) = store::ensure_name_is_unambiguous(&username) {
        problems.add(&place, why);
    }
    Some(Row {
        place,
        id: user.id,
        folded: username.folded(),
        username,
        email,
        shares_address: false,
        email_verified: user.email_verified,
        given_name,
        family_name,
        org_id,
        kind: user.kind,
        active: user.active,
        terms_accepted: user.terms_accepted,
        password_hash,
        groups,
        roles,
        identities: user.identities,
    })
}

struct Cells<'a> {
    place: &'a str,
    problems: &'a mut Problems,
}

impl Cells<'_> {
    fn parse<T: FromStr<Err: Display>>(&mut self, field: &str, text: Option<&str>) -> Option<T> {
        text?
            .parse()
            .map_err(|why| self.problems.add(self.place, format!("{field}: {why}")))
            .ok()
    }
}
