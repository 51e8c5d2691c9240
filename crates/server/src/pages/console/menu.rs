//! The parts of the console, and who sees each.

use narthex_core::need::*;

use super::desk::Desk;

/// A page, with whether the caller can open it.
type Tab = (&'static str, &'static str, fn(&Desk) -> bool);

/// An entry of the menu, whose pages are its tabs.
type Part = (&'static str, &'static [Tab]);

/// Each group's entries.
const PARTS: &[(&str, &[Part])] = &[
    (
        "People",
        &[
            (
                "Users",
                &[
                    ("Users", "/console/users", Desk::may::<Global<UsersRead>>),
                    (
                        "Invites",
                        "/console/invites",
                        Desk::may::<Global<UsersRead>>,
                    ),
                ],
            ),
            (
                "Groups",
                &[("Groups", "/console/groups", Desk::may::<Global<GroupsRead>>)],
            ),
            (
                "Sessions",
                &[(
                    "Sessions",
                    "/console/sessions",
                    Desk::may::<Somewhere<SessionsRead>>,
                )],
            ),
            (
                "Realms",
                &[("Realms", "/console/realms", Desk::may::<Global<RealmsRead>>)],
            ),
        ],
    ),
    (
        "Access",
        &[
            (
                "Roles",
                &[
                    ("Roles", "/console/roles", Desk::may::<Global<RolesRead>>),
                    (
                        "Presets",
                        "/console/presets",
                        Desk::may::<Global<RolesRead>>,
                    ),
                    (
                        "Permissions",
                        "/console/permissions",
                        Desk::may::<Global<RolesRead>>,
                    ),
                ],
            ),
            (
                "Projects",
                &[(
                    "Projects",
                    "/console/projects",
                    Desk::may::<Somewhere<ProjectsRead>>,
                )],
            ),
            (
                "Explorer",
                &[(
                    "Explorer",
                    "/console/explorer",
                    Desk::may::<Somewhere<AccessRead>>,
                )],
            ),
        ],
    ),
    (
        "Programs",
        &[
            (
                "Apps",
                &[("Apps", "/console/apps", Desk::may::<Global<AppsRead>>)],
            ),
            (
                "Clients",
                &[(
                    "Clients",
                    "/console/clients",
                    Desk::may::<Global<ClientsRead>>,
                )],
            ),
            (
                "Services",
                &[
                    (
                        "Services",
                        "/console/services",
                        Desk::may::<Somewhere<ServicesRead>>,
                    ),
                    (
                        "Enrollment tokens",
                        "/console/enrollment-tokens",
                        Desk::may::<Somewhere<EnrollmentRead>>,
                    ),
                    (
                        "System services",
                        "/console/system-services",
                        Desk::may::<Global<SystemServicesRead>>,
                    ),
                    (
                        "System tokens",
                        "/console/system-enrollment-tokens",
                        Desk::may::<Global<EnrollmentRead>>,
                    ),
                    (
                        "Authorities",
                        "/console/authorities",
                        Desk::may::<Global<PkiRead>>,
                    ),
                ],
            ),
        ],
    ),
    (
        "System",
        &[
            (
                "Audit log",
                &[(
                    "Audit log",
                    "/console/audit",
                    Desk::may::<Somewhere<AuditRead>>,
                )],
            ),
            (
                "Settings",
                &[(
                    "Settings",
                    "/console/settings",
                    Desk::may::<Global<SettingsRead>>,
                )],
            ),
        ],
    ),
];

#[derive(Default)]
pub(super) struct Menu {
    pub(super) groups: Vec<(&'static str, Vec<Link>)>,
    /// The pages beside this one.
    pub(super) tabs: Vec<Link>,
    /// The list that this page is an item of.
    pub(super) parent: Option<Link>,
}

pub(super) struct Link {
    pub(super) label: &'static str,
    pub(super) path: &'static str,
    pub(super) current: bool,
}

impl Menu {
    /// With no groups, the caller has only an account page.
    pub(super) fn of(desk: &Desk) -> Self {
        let link = |label, path: &'static str| Link {
            label,
            path,
            current: desk.path == path,
        };
        let is_below = |path| {
            desk.path
                .strip_prefix(path)
                .is_some_and(|rest| rest.starts_with('/'))
        };
        let mut menu = Self::default();
        for (group, entries) in PARTS {
            let mut links = Vec::new();
            for (label, tabs) in *entries {
                let tabs: Vec<_> = tabs
                    .iter()
                    .filter(|(.., may)| may(desk))
                    .map(|(label, path, _)| link(label, path))
                    .collect();
                let (parent, is_here) = (
                    tabs.iter().find(|tab| is_below(tab.path)),
                    tabs.iter().any(|tab| tab.current),
                );
                links.extend(tabs.first().map(|first| Link {
                    label,
                    path: first.path,
                    current: is_here || parent.is_some(),
                }));
                menu.parent = parent.map(|tab| link(tab.label, tab.path)).or(menu.parent);
                if is_here && tabs.len() > 1 {
                    menu.tabs = tabs;
                }
            }
            menu.groups
                .extend((!links.is_empty()).then_some((*group, links)));
        }
        if !menu.groups.is_empty() {
            menu.groups.insert(
                0,
                (
                    "",
                    vec![
                        link("Overview", "/console"),
                        link("Your account", "/account"),
                    ],
                ),
            );
        }
        menu
    }
}
