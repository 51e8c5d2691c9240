//! Narthex's own permissions, as types.

use std::sync::LazyLock;

use narthex_policy::Permission;

use super::sealed::Sealed;

/// One of Narthex's own permissions, as a type.
pub trait Right: Sealed + Send + Sync + 'static {
    /// The permission.
    fn permission() -> &'static Permission;
}

macro_rules! rights {
    ($($name:ident = $area:literal $verb:literal,)*) => {$(
        #[doc = concat!("`narthex.", $area, ":", $verb, "`")]
        #[derive(Debug)]
        pub enum $name {}

        impl Sealed for $name {}

        impl Right for $name {
            fn permission() -> &'static Permission {
                static PERMISSION: LazyLock<Permission> =
                    LazyLock::new(|| Permission::reserved($area, $verb));
                &PERMISSION
            }
        }
    )*};
}

rights! {
    AccessEscalate = "access" "escalate",
    AccessGrant = "access" "grant",
    AccessRead = "access" "read",
    AppsRead = "apps" "read",
    AppsWrite = "apps" "write",
    AuditRead = "audit" "read",
    ClientsRead = "clients" "read",
    ClientsWrite = "clients" "write",
    EnrollmentRead = "enrollment" "read",
    EnrollmentWrite = "enrollment" "write",
    GroupsRead = "groups" "read",
    GroupsWrite = "groups" "write",
    MetricsRead = "metrics" "read",
    PkiRead = "pki" "read",
    PkiWrite = "pki" "write",
    ProjectsRead = "projects" "read",
    ProjectsWrite = "projects" "write",
    RealmsRead = "realms" "read",
    RealmsWrite = "realms" "write",
    RolesRead = "roles" "read",
    RolesWrite = "roles" "write",
    ServicesApprove = "services" "approve",
    ServicesRead = "services" "read",
    ServicesReject = "services" "reject",
    ServicesRemove = "services" "remove",
    ServicesUpdate = "services" "update",
    SessionsRead = "sessions" "read",
    SessionsWrite = "sessions" "write",
    SettingsRead = "settings" "read",
    SettingsWrite = "settings" "write",
    SystemServicesApprove = "system_services" "approve",
    SystemServicesRead = "system_services" "read",
    SystemServicesReject = "system_services" "reject",
    SystemServicesRemove = "system_services" "remove",
    SystemServicesUpdate = "system_services" "update",
    TokensClaim = "tokens" "claim",
    TokensIntrospect = "tokens" "introspect",
    UsersRead = "users" "read",
    UsersWrite = "users" "write",
}
