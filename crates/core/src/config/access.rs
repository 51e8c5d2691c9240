//! The catalogue, roles, presets and extension lists that the config declares.

use narthex_guard::StartError;
use narthex_identity::{
    apps::App,
    config::{AccessConfig, OWNER},
};
use narthex_policy::{Catalogue, RoleName, TokenScope};
use toml::Spanned;

use super::file::{File, PermissionTable, Source};

/// `declared` has the permissions of a program that embeds Narthex.
pub(super) fn build(
    source: &Source,
    file: &File,
    declared: Option<Catalogue>,
) -> Result<AccessConfig, StartError> {
    let mut config = AccessConfig::built_in().map_err(|bug| StartError::at("built in", bug))?;
    if let Some(declared) = declared {
        config.catalogue = declared;
        config.catalogue.close();
    }
    declare_permissions(&mut config, source, file)?;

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
        let mut roles = known_roles(&config, source, &preset.roles)?;
        if name.as_str() == OWNER && !roles.contains(&RoleName::admin()) {
            roles.insert(0, RoleName::admin());
        }
        config.presets.insert(name.to_string(), roles);
    }
    let default_roles = file.registration.default_roles.as_ref();
    config.default_roles = default_roles
        .map(|roles| known_roles(&config, source, roles))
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

fn declare_permissions(
    config: &mut AccessConfig,
    source: &Source,
    file: &File,
) -> Result<(), StartError> {
    for (name, app) in &file.apps {
        let permissions = App::own_permissions(name, app.get_ref().kind);
        for (permission, description) in
            permissions.map_err(|problem| source.error(app, problem))?
        {
            let declared = config.catalogue.declare(&permission, description, None);
            declared.map_err(|invalid| source.error(app, invalid))?;
        }
    }
    for (name, table) in &file.permissions {
        let PermissionTable {
            description,
            access,
        } = table.get_ref();
        let declared = config.catalogue.declare(name, description.clone(), *access);
        declared.map_err(|invalid| source.error(table, invalid))?;
        config.catalogue.close();
    }
    Ok(())
}

/// The config can rely only on its own roles, since those of the API can be deleted.
fn known_roles(
    config: &AccessConfig,
    source: &Source,
    names: &[Spanned<RoleName>],
) -> Result<Vec<RoleName>, StartError> {
    let known = |name: &Spanned<RoleName>| {
        if config.roles.contains_key(name.get_ref()) {
            return Ok(name.get_ref().clone());
        }
        let all: Vec<_> = config.roles.keys().map(RoleName::as_str).collect();
        let problem = format!("unknown role `{name}`, expected one of {}", all.join(", "));
        Err(source.error(name, problem))
    };
    names.iter().map(known).collect()
}
