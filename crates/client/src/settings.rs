//! The settings that admins can change, where the config has not fixed them.

use macro_rules_attribute::apply;
use narthex_policy::RoleName;

use crate::Lifetime;

/// Who may register once there is a first user.
#[apply(word)]
#[derive(Default)]
pub enum RegistrationMode {
    /// Nobody.
    #[default]
    Closed,
    /// Whoever has an invite.
    Invite,
    /// Anyone.
    Open,
}

/// The settings that are in force.
#[apply(reply)]
pub struct Settings {
    /// Who may register.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub registration_mode: RegistrationMode,
    /// What those who register get, globally.
    #[schema(value_type = Vec<String>)]
    pub default_roles: Vec<RoleName>,
    /// The seconds that a service's certificate lasts.
    pub certificate_ttl: u64,
    /// The names of those that the config has fixed.
    pub read_only: Vec<String>,
}

/// Changes to the settings. A field that is left out stays.
#[apply(settings)]
pub struct SettingsPatch {
    /// Who may register.
    pub registration_mode: Option<RegistrationMode>,
    /// What those who register get, globally.
    #[schema(value_type = Option<Vec<String>>)]
    pub default_roles: Option<Vec<RoleName>>,
    /// The seconds that a service's certificate lasts.
    pub certificate_ttl: Option<Lifetime>,
}
