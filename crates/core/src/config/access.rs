//! The catalogue, roles, presets and extension lists that the config declares.

use std::collections::{BTreeMap, HashMap};

use narthex_policy::{Catalogue, Invalid, Pattern, RoleName, TokenScope, TokenScopes};
use toml::Spanned;

use super::file::{File, PermissionTable, Source};
use crate::{App, StartError};

pub(crate) const BUILT_IN_ROLES: [(&str, &[&str]); 3] = [
    ("admin", &["*", "narthex:*"]),
    ("operator", &["*"]),
    ("viewer", &["*:read"]),
];

const OWNER: &str = "owner";
const BUILT_IN_PRESETS: [(&str, &[&str]); 3] = [
    ("read_only", &["viewer"]),
    ("operator", &["viewer", "operator"]),
    (OWNER, &["admin"]),
];

#[derive(Clone)]
pub(crate) struct AccessConfig {
    pub(crate) catalogue: Catalogue,
    pub(crate) roles: BTreeMap<RoleName, Vec<Pattern>>,
    pub(crate) presets: BTreeMap<String, Vec<RoleName>>,
    /// Set if the config has fixed them.
    pub(crate) default_roles: Option<Vec<RoleName>>,
    /// What each service may extend a token to, by folded username.
    pub(crate) extension: HashMap<String, TokenScopes>,
}

impl AccessConfig {
    /// `declared` has the permissions of a program that embeds Narthex.
    pub(super) fn build(
        source: &Source,
        file: &File,
        declared: Option<Catalogue>,
    ) -> Result<Self, StartError> {
        let mut config = Self::built_in().map_err(|bug| StartError::at("built in", bug))?;
        if let Some(declared) = declared {
            config.catalogue = declared;
            config.catalogue.close();
        }
        config.declare_permissions(source, file)?;

        for (name, role) in &file.roles {
            if *name == RoleName::admin() {
                return Err(source.error(role, "the role `admin` cannot be redefined"));
            }
            let patterns = &role.get_ref().permissions;
            for pattern in patterns {
                let checked = config.catalogue.check_pattern(pattern.get_ref());
                checked.map_err(|invalid| source.error(pattern, invalid))?;
            }
            let patterns = patterns.iter().map(|p| p.get_ref().clone());
            config.roles.insert(name.clone(), patterns.collect());
        }
        for (name, preset) in &file.presets {
            let mut roles = config.known_roles(source, &preset.roles)?;
            if name.as_str() == OWNER && !roles.contains(&RoleName::admin()) {
                roles.insert(0, RoleName::admin());
            }
            config.presets.insert(name.to_string(), roles);
        }
        let default_roles = file.registration.default_roles.as_ref();
        config.default_roles = default_roles
            .map(|roles| config.known_roles(source, roles))
            .transpose()?;

        for (service, scopes) in &file.extension {
            if scopes.get_ref().iter().any(TokenScope::is_all) {
                return Err(source.error(scopes, "an extension never has the scope `all`"));
            }
            config
                .extension
                .insert(service.folded(), scopes.get_ref().clone());
        }
        Ok(config)
    }

    /// The roles of the first user, and of a recovered one.
    pub(crate) fn owner_roles(&self) -> &[RoleName] {
        self.presets.get(OWNER).map_or(&[], Vec::as_slice)
    }

    fn built_in() -> Result<Self, Invalid> {
        fn parse_all<T: std::str::FromStr<Err = Invalid>>(
            texts: &[&str],
        ) -> Result<Vec<T>, Invalid> {
            texts.iter().map(|text| text.parse()).collect()
        }
        let roles =
            BUILT_IN_ROLES.map(|(name, patterns)| Ok((name.parse()?, parse_all(patterns)?)));
        let presets =
            BUILT_IN_PRESETS.map(|(name, roles)| Ok((name.to_owned(), parse_all(roles)?)));
        Ok(Self {
            catalogue: Catalogue::default(),
            roles: roles.into_iter().collect::<Result<_, Invalid>>()?,
            presets: presets.into_iter().collect::<Result<_, Invalid>>()?,
            default_roles: None,
            extension: HashMap::new(),
        })
    }

    fn declare_permissions(&mut self, source: &Source, file: &File) -> Result<(), StartError> {
        for (name, app) in &file.apps {
            let permissions = App::own_permissions(name, app.get_ref().kind);
            for (permission, description) in
                permissions.map_err(|problem| source.error(app, problem))?
            {
                let declared = self.catalogue.declare(&permission, description, None);
                declared.map_err(|invalid| source.error(app, invalid))?;
            }
        }
        for (name, table) in &file.permissions {
            let PermissionTable {
                description,
                access,
            } = table.get_ref();
            let declared = self.catalogue.declare(name, description.clone(), *access);
            declared.map_err(|invalid| source.error(table, invalid))?;
            self.catalogue.close();
        }
        Ok(())
    }

    /// The config can rely only on its own roles, since those of the API can be deleted.
    fn known_roles(
        &self,
        source: &Source,
        names: &[Spanned<RoleName>],
    ) -> Result<Vec<RoleName>, StartError> {
        let known = |name: &Spanned<RoleName>| {
            if self.roles.contains_key(name.get_ref()) {
                return Ok(name.get_ref().clone());
            }
            let all: Vec<_> = self.roles.keys().map(RoleName::as_str).collect();
            let problem = format!("unknown role `{name}`, expected one of {}", all.join(", "));
            Err(source.error(name, problem))
        };
        names.iter().map(known).collect()
    }
}
