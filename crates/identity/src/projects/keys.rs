//! A project's keys.

use std::sync::Arc;

use narthex_client::{Key, KeyId, Keys, Name, NewKey, NewKeys, Secret, Timestamp};
use narthex_policy::{Grant, Pattern, Role, RoleName, Scope, Slug};
use narthex_store::{
    Error, Platform, Result, Tx,
    db::{Conn, params, query, variant_name},
    secrets::{Argon2Hash, Digest, Memory, SecretKind},
};
use serde::{Deserialize, Serialize};

use crate::{
    Permit,
    access::{
        need::{InProject, ProjectsRead, ProjectsWrite},
        roles,
    },
    areas::ProjectKeys,
    users::password::MAX_BYTES,
};

/// A sign-in without a label may have to hash once for each.
const MAX_KEYS: usize = 32;
/// Anyone can have all of them tried, so together they may cost this many hashes of our own.
const MAX_COST: u32 = 64;
const MIN_CHARS: usize = 16;
const HINT_BYTES: usize = 4;

/// Stands for the project of the admin key and the static keys. No slug can be spelt so.
pub(super) const SYSTEM: &str = "_system";

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum KeyKind {
    Project,
    Admin,
    Static,
}

params! { Text(KeyKind) = |word| variant_name(word); }

/// A key, without its hash. No key is ever changed: it is replaced by one with a new id.
#[derive(Debug, Deserialize)]
pub(crate) struct KeyRow {
    pub(crate) id: KeyId,
    pub(crate) project: Option<Slug>,
    pub(crate) label: Name,
    role: Option<RoleName>,
    created_at: Timestamp,
}

impl KeyRow {
    pub(crate) fn caller_name(&self) -> String {
        format!("key:{}/{}", self.project_name(), self.label)
    }

    pub(super) fn project_name(&self) -> &str {
        self.project.as_ref().map_or(SYSTEM, Slug::as_str)
    }

    fn into_wire(self) -> Option<Key> {
        Some(Key {
            id: self.id,
            label: self.label,
            role: self.role?,
            key: None,
            created_at: self.created_at,
        })
    }
}

/// A new random key. It carries a hint of its label, so that signing in with it costs one hash.
pub fn generate_key(label: &Name, platform: &Platform) -> Secret {
    SecretKind::Key.encode(&[&hint(label)[..], &platform.random::<32>()].concat())
}

/// The Argon2id hash of a project key or an admin key, as a PHC string.
pub fn hash_key(key: &Secret, platform: &Platform) -> Result<String> {
    check_key_length(key).map_err(Error::invalid)?;
    Argon2Hash::compute(key, platform, &mut Memory::default()).map(|hash| hash.to_string())
}

/// Whether `key` was generated for `label`.
pub(super) fn hints_at(key: &Secret, label: &Name) -> bool {
    let payload = SecretKind::Key.decode(key.expose());
    payload.is_some_and(|payload| payload.starts_with(&hint(label)))
}

fn hint(label: &Name) -> [u8; HINT_BYTES] {
    let digest = Digest::of(label.folded());
    std::array::from_fn(|i| digest.as_bytes()[i])
}

pub(super) fn check_key_length(key: &Secret) -> Result<(), String> {
    let key = key.expose();
    if key.chars().count() < MIN_CHARS || key.len() > MAX_BYTES {
        return Err(format!(
            "a key has {MIN_CHARS} characters or more, and {MAX_BYTES} bytes at most"
        ));
    }
    Ok(())
}

impl ProjectKeys<'_> {
    /// Lists a project's keys.
    pub async fn list(self, permit: &Permit<InProject<ProjectsRead>>) -> Result<Keys> {
        let mut conn = self.store().db.read();
        super::get(&mut conn, permit.target()).await?;
        let keys = of_project(&mut conn, permit.target()).await?;
        Ok(Keys { keys })
    }

    /// Replaces a project's keys, and ends every session that was made with the old ones.
    pub async fn replace(
        self,
        permit: &Permit<InProject<ProjectsWrite>>,
        NewKeys { keys }: NewKeys,
    ) -> Result<Keys> {
        let slug = permit.target();
        let prepared = self.prepare_keys(&keys).await?;
        let (grantor, scope) = (
            self.identity.grantor(permit.actor()),
            Scope::Project(slug.clone()),
        );
        let event = permit.caller.event("project.replace_keys").on(slug);
        let words: Vec<_> = keys
            .iter()
            .map(|k| format!("{} as {}", k.label, k.role))
            .collect();
        self.identity
            .change(
                event.in_project(Some(slug)).detail(words.join(", ")),
                async |tx| {
                    super::get(tx, slug).await?;
                    for old in of_project(tx, slug).await? {
                        grantor.may_take(tx, &old.role, &scope).await?;
                        delete(tx, old.id).await?;
                    }
                    let mut stored = Vec::new();
                    for (new, prepared) in keys.into_iter().zip(prepared) {
                        stored.push(self.store_key(tx, permit, new, prepared).await?);
                    }
                    Ok(Keys { keys: stored })
                },
            )
            .await
    }

    /// Adds one key to a project. The others stay, with their sessions.
    pub async fn add(self, permit: &Permit<InProject<ProjectsWrite>>, new: NewKey) -> Result<Key> {
        let prepared = self.prepare_keys(std::slice::from_ref(&new)).await?.pop();
        let (slug, prepared) = (
            permit.target(),
            prepared.ok_or_else(|| Error::internal("no key"))?,
        );
        let event = permit
            .caller
            .event("project.add_key")
            .on(slug)
            .in_project(Some(slug));
        self.identity
            .change(
                event.detail(format!("{} as {}", new.label, new.role)),
                async |tx| {
                    let others = of_project(tx, slug).await?;
                    if others
                        .iter()
                        .any(|other| other.label.folded() == new.label.folded())
                    {
                        return Err(Error::conflict(format!(
                            "the project has a key with the label `{}`",
                            new.label
                        )));
                    }
                    let hashes: Vec<Argon2Hash> =
                        query!("SELECT hash FROM access_keys WHERE project = $1", slug)
                            .column(tx)
                            .await?;
                    ensure_affordable(hashes.iter().chain([&prepared.0]))?;
                    ensure_few(others.len() + 1)?;
                    self.store_key(tx, permit, new, prepared).await
                },
            )
            .await
    }

    /// Removes one of a project's keys, and ends every session that was made with it.
    pub async fn remove(self, permit: &Permit<InProject<ProjectsWrite>>, id: KeyId) -> Result<()> {
        let slug = permit.target();
        self.identity
            .change(
                permit
                    .caller
                    .event("project.remove_key")
                    .on(slug)
                    .in_project(Some(slug)),
                async |tx| {
                    let key = of_project(tx, slug)
                        .await?
                        .into_iter()
                        .find(|key| key.id == id);
                    let key = key.ok_or_else(|| Error::not_found("key"))?;
                    self.identity
                        .grantor(permit.actor())
                        .may_take(tx, &key.role, &Scope::Project(slug.clone()))
                        .await?;
                    tx.describe(key.label);
                    delete(tx, id).await
                },
            )
            .await
    }

    async fn store_key(
        self,
        tx: &mut Tx,
        permit: &Permit<InProject<ProjectsWrite>>,
        NewKey { label, role, .. }: NewKey,
        (hash, key): (Argon2Hash, Option<Secret>),
    ) -> Result<Key> {
        let slug = permit.target();
        if super::get(tx, slug).await?.open {
            return Err(Error::conflict(
                "an open project has no keys; close it first",
            ));
        }
        self.identity
            .grantor(permit.actor())
            .may_give(tx, &role, &Scope::Project(slug.clone()))
            .await?;
        let id = insert(
            tx,
            KeyKind::Project,
            Some((slug, &role)),
            label.as_str(),
            &hash.to_string(),
        )
        .await?;
        Ok(Key {
            id,
            label,
            role,
            key,
            created_at: tx.now,
        })
    }

    /// Each key's hash, and the key itself where Narthex generated it.
    async fn prepare_keys(self, keys: &[NewKey]) -> Result<Vec<(Argon2Hash, Option<Secret>)>> {
        ensure_few(keys.len())?;
        let mut prepared = Vec::new();
        for (i, new) in keys.iter().enumerate() {
            let invalid = |why: &str| Error::invalid(format!("keys[{i}] (`{}`): {why}", new.label));
            if keys[..i]
                .iter()
                .any(|k| k.label.folded() == new.label.folded())
            {
                return Err(invalid("an earlier key has the same label"));
            }
            prepared.push(match (&new.key, &new.hash) {
                (Some(_), Some(_)) => return Err(invalid("give `key` or `hash`, not both")),
                (None, Some(hash)) => (hash.expose().trim().parse().map_err(invalid)?, None),
                (Some(key), None) => {
                    check_key_length(key).map_err(|why| invalid(&why))?;
                    (
                        self.store()
                            .hasher
                            .hash(key, &self.store().platform)
                            .await?,
                        None,
                    )
                }
                (None, None) => {
                    let key = generate_key(&new.label, &self.store().platform);
                    (
                        self.store()
                            .hasher
                            .hash(&key, &self.store().platform)
                            .await?,
                        Some(key),
                    )
                }
            });
        }
        ensure_affordable(prepared.iter().map(|(hash, _)| hash))?;
        Ok(prepared)
    }
}

fn ensure_few(keys: usize) -> Result<()> {
    if keys > MAX_KEYS {
        return Err(Error::invalid(format!(
            "keys: a project has {MAX_KEYS} at most"
        )));
    }
    Ok(())
}

fn ensure_affordable<'a>(hashes: impl Iterator<Item = &'a Argon2Hash>) -> Result<()> {
    if hashes.map(Argon2Hash::cost).sum::<u32>() > MAX_COST {
        let detail = format!("keys: together the hashes may cost {MAX_COST} of `narthex hash`'s");
        return Err(Error::invalid(detail));
    }
    Ok(())
}

pub(super) async fn of_project(conn: &mut Conn, slug: &Slug) -> Result<Vec<Key>> {
    let select = query!(
        "SELECT * FROM access_keys WHERE project = $1 ORDER BY id",
        slug
    );
    let rows: Vec<KeyRow> = select.all(conn).await?;
    Ok(rows.into_iter().filter_map(KeyRow::into_wire).collect())
}

/// A key and the one grant that it stands for, unless that role has left the config.
pub(crate) async fn key_with_grant(
    conn: &mut Conn,
    id: KeyId,
) -> Result<Option<(KeyRow, Option<Grant>)>> {
    let select = query!(
        "SELECT * FROM access_keys WHERE id = $1 AND withdrawn = 0",
        id
    );
    let Some(key) = select.optional::<KeyRow>(conn).await? else {
        return Ok(None);
    };
    let role = match &key.role {
        Some(name) => match roles::find(conn, name).await? {
            Some(role) if role.withdrawn => return Ok(Some((key, None))),
            Some(role) => Role::new(role.name, role.permissions),
            None => return Ok(None),
        },
        // The admin key runs Narthex, and has no permission of any app's.
        None => Role::new(SYSTEM.parse()?, vec!["narthex:*".parse::<Pattern>()?]),
    };
    let scope = key.project.clone().map_or(Scope::Global, Scope::Project);
    Ok(Some((
        key,
        Some(Grant::new(id.to_string(), Arc::new(role), scope)),
    )))
}

/// `place` is a project key's project and role.
pub(super) async fn insert(
    tx: &mut Tx,
    kind: KeyKind,
    place: Option<(&Slug, &RoleName)>,
    label: &str,
    hash: &str,
) -> Result<KeyId> {
    let (id, (project, role)) = (tx.new_id(), place.unzip());
    let role = role
        .cloned()
        .or((kind == KeyKind::Static).then(RoleName::admin));
    query!(
        "INSERT INTO access_keys (id, kind, project, label, role, hash, created_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7)",
        id,
        kind,
        project,
        label,
        role,
        hash,
        tx.now,
    )
    .execute(tx)
    .await?;
    Ok(id)
}

/// Deletes a key, and with it its sessions.
pub(super) async fn delete(tx: &mut Tx, id: KeyId) -> Result<()> {
    tx.touch(id);
    let delete = query!("DELETE FROM access_keys WHERE id = $1", id);
    delete.execute(tx).await.map(drop)
}
