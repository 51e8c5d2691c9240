//! The parts of the console, and who sees each.

use narthex_core::need::*;

use super::request::ConsoleRequest;
use crate::pages::FRONT_PAGE;

/// A page, with whether the caller can open it.
type Tab = (&'static str, &'static str, fn(&ConsoleRequest) -> bool);

/// An entry of the menu, whose pages are its tabs.
type Section = (&'static str, &'static [Tab]);

/// Each group's entries.
const PARTS: &[(&str, &[Section])] = &[
    (
        "People",
        &[
            (
                "Users",
                &[
                    (
                        "Users",
                        "/console/users",
                        ConsoleRequest::may::<Global<UsersRead>>,
                    ),
                    (
                        "Invites",
                        "/console/invites",
                        ConsoleRequest::may::<Global<UsersRead>>,
                    ),
                ],
            ),
            (
                "Groups",
                &[(
                    "Groups",
                    "/console/groups",
                    ConsoleRequest::may::<Global<GroupsRead>>,
                )],
            ),
            (
                "Sessions",
                &[(
                    "Sessions",
                    "/console/sessions",
                    ConsoleRequest::may::<Somewhere<SessionsRead>>,
                )],
            ),
            (
                "Realms",
                &[(
                    "Realms",
                    "/console/realms",
                    ConsoleRequest::may::<Global<RealmsRead>>,
                )],
            ),
        ],
    ),
    (
        "Access",
        &[
            (
                "Roles",
                &[
                    (
                        "Roles",
                        "/console/roles",
                        ConsoleRequest::may::<Global<RolesRead>>,
                    ),
                    (
                        "Presets",
                        "/console/presets",
                        ConsoleRequest::may::<Global<RolesRead>>,
                    ),
                    (
                        "Permissions",
                        "/console/permissions",
                        ConsoleRequest::may::<Global<RolesRead>>,
                    ),
                ],
            ),
            (
                "Projects",
                &[(
                    "Projects",
                    "/console/projects",
                    ConsoleRequest::may::<Somewhere<ProjectsRead>>,
                )],
            ),
            (
                "Explorer",
                &[(
                    "Explorer",
                    "/console/explorer",
                    ConsoleRequest::may::<Somewhere<AccessRead>>,
                )],
            ),
        ],
    ),
    (
        "Programs",
        &[
            (
                "Apps",
                &[(
                    "Apps",
                    "/console/apps",
                    ConsoleRequest::may::<Global<AppsRead>>,
                )],
            ),
            (
                "Clients",
                &[(
                    "Clients",
                    "/console/clients",
                    ConsoleRequest::may::<Global<ClientsRead>>,
                )],
            ),
            (
                "Services",
                &[
                    (
                        "Services",
                        "/console/services",
                        ConsoleRequest::may::<Somewhere<ServicesRead>>,
                    ),
                    (
                        "Enrollment tokens",
                        "/console/enrollment-tokens",
                        ConsoleRequest::may::<Somewhere<EnrollmentRead>>,
                    ),
                    (
                        "System services",
                        "/console/system-services",
                        ConsoleRequest::may::<Global<SystemServicesRead>>,
                    ),
                    (
                        "System tokens",
                        "/console/system-enrollment-tokens",
                        ConsoleRequest::may::<Global<EnrollmentRead>>,
                    ),
                    (
                        "Authorities",
                        "/console/authorities",
                        ConsoleRequest::may::<Global<PkiRead>>,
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
                    ConsoleRequest::may::<Somewhere<AuditRead>>,
                )],
            ),
            (
                "Settings",
                &[(
                    "Settings",
                    "/console/settings",
                    ConsoleRequest::may::<Global<SettingsRead>>,
                )],
            ),
        ],
    ),
];

#[derive(Default)]
pub(super) struct Menu {
    pub(super) groups: Vec<(&'static str, Vec<MenuItem>)>,
    /// The pages beside this one.
    pub(super) tabs: Vec<MenuItem>,
    /// The list that this page is an item of.
    pub(super) parent: Option<MenuItem>,
}

pub(super) struct MenuItem {
    pub(super) label: &'static str,
    pub(super) path: &'static str,
    pub(super) current: bool,
}

impl Menu {
    /// With no groups, the caller has only the front page and an account page.
    pub(super) fn of(req: &ConsoleRequest) -> Self {
        let link = |label, path: &'static str| MenuItem {
            label,
            path,
            current: req.path == path,
        };
        let is_below = |path| {
            req.path
                .strip_prefix(path)
                .is_some_and(|rest| rest.starts_with('/'))
        };
        let mut menu = Self::default();
        for (group, entries) in PARTS {
            let mut links = Vec::new();
            for (label, tabs) in *entries {
                let tabs: Vec<_> = tabs
                    .iter()
                    .filter(|(.., may)| may(req))
                    .map(|(label, path, _)| link(label, path))
                    .collect();
                let (parent, is_here) = (
                    tabs.iter().find(|tab| is_below(tab.path)),
                    tabs.iter().any(|tab| tab.current),
                );
                links.extend(tabs.first().map(|first| MenuItem {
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
                        link("Your apps", FRONT_PAGE),
                        link("Your account", "/account"),
                    ],
                ),
            );
        }
        menu
    }
}
