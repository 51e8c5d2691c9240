//! Which column a heading stands for.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    Username,
    Email,
    EmailVerified,
    GivenName,
    FamilyName,
    OrgId,
    Kind,
    Active,
    Disabled,
    TermsAccepted,
    Groups,
    Roles,
    PasswordHash,
    Pbkdf2Salt,
    Pbkdf2Hash,
    Pbkdf2Iterations,
}

/// Each column's own name, and then what else it is called.
const HEADINGS: &[(Column, &[&str])] = &[
    (
        Column::Username,
        &["username", "user", "login", "login_name", "uid"],
    ),
    (Column::Email, &["email", "email_address", "mail"]),
    (Column::EmailVerified, &["email_verified"]),
    (
        Column::GivenName,
        &["given_name", "first_name", "first_names", "forename"],
    ),
    (Column::FamilyName, &["family_name", "last_name", "surname"]),
    (Column::OrgId, &["org_id", "organisation", "organization"]),
    (Column::Kind, &["kind"]),
    (Column::Active, &["active", "is_active", "enabled"]),
    (Column::Disabled, &["disabled", "inactive", "deactivated"]),
    (Column::TermsAccepted, &["terms_accepted"]),
    (Column::Groups, &["groups", "group"]),
    (Column::Roles, &["roles", "role"]),
    (
        Column::PasswordHash,
        &["password_hash", "password", "hashed_password"],
    ),
    (Column::Pbkdf2Salt, &["pbkdf2_salt"]),
    (Column::Pbkdf2Hash, &["pbkdf2_hash"]),
    (Column::Pbkdf2Iterations, &["pbkdf2_iterations"]),
];

impl Column {
    /// Letter case, spaces and punctuation do not count.
    pub(super) fn named(heading: &str) -> Option<Self> {
        let letters = |text: &str| {
            text.chars()
                .filter(|c| c.is_alphanumeric())
                .flat_map(char::to_lowercase)
                .collect::<String>()
        };
        let wanted = letters(heading);
        let is_it = |name: &&str| name.chars().filter(|c| *c != '_').eq(wanted.chars());
        HEADINGS
            .iter()
            .find(|(_, names)| names.iter().any(is_it))
            .map(|(column, _)| *column)
    }

    pub(super) fn name(self) -> &'static str {
        HEADINGS
            .iter()
            .find(|(column, _)| *column == self)
            .map_or("", |(_, names)| names[0])
    }

    pub(super) fn is_list(self) -> bool {
        matches!(self, Self::Groups | Self::Roles)
    }

    /// The values in one cell. A comma parts a list only where nothing else does, so that a group's name
    /// can hold one.
    pub(super) fn values(self, cell: &str) -> impl Iterator<Item = (Self, String)> {
        let separators: &[char] = match self.is_list() {
            true if cell.contains([';', '|', '\n']) => &[';', '|', '\n'],
            true => &[','],
            false => &[],
        };
        let values = cell
            .split(separators)
            .map(str::trim)
            .filter(|value| !value.is_empty());
        values.map(move |value| (self, value.to_owned()))
    }
}
