//! The settings that admins can change, where the config has not fixed them.

use macro_rules_attribute::apply;
use narthex_policy::RoleName;

use crate::{Lifetime, Name};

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

/// Of whom two factors are demanded, beside what an app, a route or a client demands.
#[apply(request_and_reply)]
#[derive(Default)]
pub struct TwoFactorSettings {
    /// Of every person, everywhere.
    #[serde(default)]
    pub everyone: bool,
    /// Of the members of these groups, everywhere.
    #[serde(default)]
    pub groups: Vec<Name>,
    /// For the console, and for each use of Narthex's own permissions.
    #[serde(default)]
    pub console: bool,
}

/// The limits on people's sign-ins. Null is no limit.
#[apply(request_and_reply)]
#[derive(Default)]
pub struct SessionLimits {
    /// The seconds after which one that is not used ends.
    pub idle_timeout: Option<Lifetime>,
    /// The seconds after which one ends, used or not.
    pub max_lifetime: Option<Lifetime>,
    /// How many one person may have. A further one ends the one that was used longest ago.
    pub max_per_user: Option<u32>,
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
    /// Of whom two factors are demanded.
    #[serde(default, deserialize_with = "crate::unknown::in_reply")]
    pub two_factor: TwoFactorSettings,
    /// The limits on people's sign-ins.
    #[serde(default, deserialize_with = "crate::unknown::in_reply")]
    pub sessions: SessionLimits,
    /// The names in them that match nothing.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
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
    /// Of whom two factors are demanded. It is replaced as a whole.
    pub two_factor: Option<TwoFactorSettings>,
    /// The limits on people's sign-ins. They are replaced as a whole.
    pub sessions: Option<SessionLimits>,
}
