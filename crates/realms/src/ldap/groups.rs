//! A person's groups, and the groups that those are in.

use std::collections::HashSet;

use futures_util::future::try_join_all;

use super::{connection::Connection, dn, filter::Template};
use crate::connector::UpstreamProfile;

const MAX_GROUPS: u16 = 1000;
const SIDE_BY_SIDE: usize = 16;

/// Every spelling of each group. `person.groups` has those that the entry itself names.
pub(super) async fn of(
    connection: &mut Connection,
    person_dn: &str,
    person: &UpstreamProfile,
    search: Option<&(String, Template)>,
    member_of: &[&str],
) -> Result<Vec<String>, String> {
    let username = person.username.as_deref().unwrap_or(&person.subject);
    let mut pending = person.groups.clone();
    pending.extend(holding(connection, search, username, person_dn).await?);

    let search = search.filter(|(_, filter)| filter.takes_dn());
    let (mut seen, mut spellings) = (HashSet::new(), Vec::new());
    while !pending.is_empty() {
        let mut batch = pending.split_off(pending.len().saturating_sub(SIDE_BY_SIDE));
        batch.retain(|group| seen.insert(dn::normalise(group)));
        if seen.len() >= MAX_GROUPS.into() {
            return Err(format!("{person_dn} is in {MAX_GROUPS} groups or more"));
        }
        spellings.extend(batch.iter().flat_map(|group| dn::spellings(group)));
        // An attribute that the realm names may hold plain words, which are no entries.
        batch.retain(|group| group.contains('='));
        let mut steps = Vec::new();
        for group in &batch {
            steps.push(parents(
                connection.clone(),
                search,
                username,
                group,
                member_of,
            ));
        }
        pending.extend(try_join_all(steps).await?.concat());
    }
    Ok(spellings)
}

async fn parents(
    mut connection: Connection,
    search: Option<&(String, Template)>,
    username: &str,
    group: &str,
    member_of: &[&str],
) -> Result<Vec<String>, String> {
    let mut found = holding(&mut connection, search, username, group).await?;
    if let Some(entry) = connection.read(group, member_of).await? {
        found.extend(member_of.iter().flat_map(|name| entry.values(name)));
    }
    Ok(found)
}

/// The groups that the search finds `member` in.
async fn holding(
    connection: &mut Connection,
    search: Option<&(String, Template)>,
    username: &str,
    member: &str,
) -> Result<Vec<String>, String> {
    let Some((base, filter)) = search else {
        return Ok(Vec::new());
    };
    // `1.1` asks for no attributes.
    let filter = filter.fill(username, member);
    let found = connection
        .search(base, &filter, &["1.1"], MAX_GROUPS)
        .await?;
    Ok(found.into_iter().map(|entry| entry.dn).collect())
}
