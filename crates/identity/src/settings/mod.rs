//! The settings that admins can change, where the config has not fixed them.

mod live;

use std::time::Duration;

pub(crate) use live::LiveSettings;
use narthex_client::{Code, RegistrationMode, SessionLimits, Settings, SettingsPatch};
use narthex_policy::Scope;
use narthex_store::{
    Error, Result, Tx,
    changes::Entity,
    db::{Conn, facts::Fact, query},
    paging::check_length,
};
use serde::de::DeserializeOwned;
use serde_json::json;

use crate::{
    Permit,
    access::need::{Global, SettingsRead, SettingsWrite},
    areas::RuntimeSettings,
};

/// These are of `/settings`, as JSON.
const REGISTRATION_MODE: Fact = Fact("registration_mode");

const CERTIFICATE_TTL: Fact = Fact("certificate_ttl");

const TWO_FACTOR: Fact = Fact("two_factor");
const SESSIONS: Fact = Fact("sessions");
const DEFAULT_CERTIFICATE_TTL: u64 = 7 * 24 * 60 * 60;

impl RuntimeSettings<'_> {
    /// The settings that are in force.
    pub async fn get(self, _: &Permit<Global<SettingsRead>>) -> Result<Settings> {
        self.with_warnings(&mut self.store().db.read()).await
    }

    /// The names in the settings that match nothing.
    pub async fn warnings(self) -> Result<Vec<String>> {
        Ok(self
            .with_warnings(&mut self.store().db.read())
            .await?
            .warnings)
    }

    /// Who may register once there is a first user.
    pub async fn registration_mode(self) -> Result<RegistrationMode> {
        Ok(self
            .in_force(&mut self.store().db.read())
            .await?
            .registration_mode)
    }

    /// Changes the settings that are given.
    pub async fn update(
        self,
        permit: &Permit<Global<SettingsWrite>>,
        patch: SettingsPatch,
    ) -> Result<Settings> {
        let detail = serde_json::to_string(&patch).map_err(Error::internal)?;
        patch.sessions.iter().try_for_each(check_session_limits)?;
        check_length(
            "two_factor.groups",
            patch.two_factor.as_ref().map_or(&[][..], |it| &it.groups),
        )?;
        let changed = self.identity.change(
            permit.caller.event("settings.update").detail(detail),
            async |tx| {
                let before = self.in_force(tx).await?;
                let given = names([
                    patch.registration_mode.is_some(),
                    patch.default_roles.is_some(),
                    patch.certificate_ttl.is_some(),
                    patch.two_factor.is_some(),
                    patch.sessions.is_some(),
                ]);
                if let Some(fixed) = given.iter().find(|name| before.read_only.contains(name)) {
                    return Err(Error::new(
                        Code::ReadOnly,
                        format!("the config has fixed `{fixed}`; change it there"),
                    ));
                }
                let opens = patch
                    .registration_mode
                    .is_some_and(|mode| mode != RegistrationMode::Closed);
                let roles = patch
                    .default_roles
                    .as_ref()
                    .or(opens.then_some(&before.default_roles));
                check_length("default_roles", roles.map_or(&[][..], Vec::as_slice))?;
                for role in roles.into_iter().flatten() {
                    self.identity
                        .grantor(permit.actor())
                        .may_give(tx, role, &Scope::Global)
                        .await?;
                }
                store(tx, &patch).await?;
                self.with_warnings(tx).await
            },
        );
        let changed = changed.await?;
        self.store().catch_up().await.map(|()| changed)
    }

    async fn with_warnings(self, conn: &mut Conn) -> Result<Settings> {
        let mut settings = self.in_force(conn).await?;
        let groups = &settings.two_factor.groups;
        settings.warnings = self
            .identity
            .unmatched_two_factor_groups(conn, groups)
            .await?;
        Ok(settings)
    }

    pub async fn in_force(self, conn: &mut Conn) -> Result<Settings> {
        let config = self.config();
        let (mode, roles, ttl) = (
            config.registration,
            &config.access.default_roles,
            config.certificate_ttl,
        );
        Ok(Settings {
            registration_mode: match mode {
                Some(fixed) => fixed,
                None => stored(conn, REGISTRATION_MODE).await?.unwrap_or_default(),
            },
            default_roles: match roles {
                Some(fixed) => fixed.clone(),
                None => {
                    query!(
                        "SELECT role FROM default_roles JOIN roles ON name = role
                         WHERE withdrawn_permissions IS NULL ORDER BY role"
                    )
                    .column(conn)
                    .await?
                }
            },
            certificate_ttl: match ttl.as_ref().map(Duration::as_secs) {
                Some(fixed) => fixed,
                None => stored(conn, CERTIFICATE_TTL)
                    .await?
                    .unwrap_or(DEFAULT_CERTIFICATE_TTL),
            },
            read_only: names([
                mode.is_some(),
                roles.is_some(),
                ttl.is_some(),
                config.two_factor.is_some(),
                config.sessions.is_some(),
            ]),
            two_factor: match config.two_factor.clone() {
                Some(fixed) => fixed,
                None => stored(conn, TWO_FACTOR).await?.unwrap_or_default(),
            },
            sessions: match config.sessions.clone() {
                Some(fixed) => fixed,
                None => stored(conn, SESSIONS).await?.unwrap_or_default(),
            },
            warnings: Vec::new(),
        })
    }
}

/// Refuses limits under which nobody could sign in and undo them.
pub fn check_session_limits(limits: &SessionLimits) -> Result<()> {
    for (key, time) in [
        ("idle_timeout", limits.idle_timeout),
        ("max_lifetime", limits.max_lifetime),
    ] {
        if time.is_some_and(|time| time.seconds() < 60) {
            return Err(Error::invalid(format!(
                "sessions.{key}: expected a minute or more"
            )));
        }
    }
    match limits.max_per_user {
        Some(0) => Err(Error::invalid("sessions.max_per_user: expected 1 or more")),
        _ => Ok(()),
    }
}

fn names(picked: [bool; 5]) -> Vec<String> {
    let all = [
        "registration_mode",
        "default_roles",
        "certificate_ttl",
        "two_factor",
        "sessions",
    ];
    let picked = all.into_iter().zip(picked).filter(|(_, picked)| *picked);
    picked.map(|(name, _)| name.to_owned()).collect()
}

async fn stored<T: DeserializeOwned>(conn: &mut Conn, fact: Fact) -> Result<Option<T>> {
    fact.get(conn)
        .await?
        .map(|json| serde_json::from_str(&json))
        .transpose()
        .map_err(Error::internal)
}

async fn store(tx: &mut Tx, patch: &SettingsPatch) -> Result<()> {
    if let Some(mode) = patch.registration_mode {
        REGISTRATION_MODE
            .set(tx, &serde_json::to_string(&mode).map_err(Error::internal)?)
            .await?;
    }
    for (fact, value) in [
        (TWO_FACTOR, json!(patch.two_factor)),
        (SESSIONS, json!(patch.sessions)),
    ] {
        if !value.is_null() {
            fact.set(tx, &value.to_string()).await?;
            // Each cached credential has the limits of its session, and a client's was admitted by its factors.
            tx.touch(Entity::everything());
        }
    }
    if let Some(ttl) = patch.certificate_ttl {
        CERTIFICATE_TTL.set(tx, &ttl.seconds().to_string()).await?;
    }
    if let Some(roles) = &patch.default_roles {
        query!("DELETE FROM default_roles").execute(tx).await?;
        for role in roles {
            query!(
                "INSERT INTO default_roles (role) VALUES ($1) ON CONFLICT DO NOTHING",
                role
            )
            .execute(tx)
            .await?;
        }
    }
    Ok(())
}
