//! The rules of a permissions file: what each role may do to paths, RPC methods and topics.

mod coverage;
mod path_rule;

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
    fmt,
    str::FromStr,
};

pub use self::path_rule::Right;
use self::path_rule::{PathRule, Reach};
use crate::{Access, Invalid, TokenScope, TokenScopes};

/// Each role's rules. A caller may do what any of its roles may.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PermissionsFile(HashMap<String, RoleRules>);

/// One role's rules.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RoleRules {
    /// Whether it may list the RPC methods.
    pub discover: bool,
    /// The RPC methods that it may call.
    pub invoke: Vec<NamePattern>,
    /// The topics that it may subscribe to.
    pub subscribe: Vec<NamePattern>,
    /// The topics that it may publish on.
    pub publish: Vec<NamePattern>,
    /// The best first.
    paths: Vec<PathRule>,
}

/// The ids that a caller owns, by a key such as `provider_ids`.
pub type Owned = HashMap<String, HashSet<String>>;

/// A caller, as a permissions file sees it.
#[derive(Debug, Clone, Copy)]
pub struct Holder<'a> {
    roles: &'a [&'a str],
    owned: Option<&'a Owned>,
    /// Its token's scopes, and the app that they are held against.
    scopes: Option<(&'a TokenScopes, &'a str)>,
}

/// What a permissions file is asked.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Ask<'a> {
    /// A request: its method in upper case, and one reading's segments.
    Request(&'a str, &'a [Cow<'a, str>]),
    /// Listing the RPC methods.
    RpcDiscover,
    /// Calling this RPC method.
    RpcInvoke(&'a str),
    /// Subscribing to this topic.
    Subscribe(&'a str),
    /// Publishing on this topic.
    Publish(&'a str),
}

/// A permissions file's answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub enum Ruling<'a> {
    /// This role allows it.
    Allowed(&'a str),
    /// This role allows it, because the caller owns the resource.
    Owned(&'a str),
    /// No role has a pattern for the path.
    Unmatched,
    /// No role allows it.
    NoRole,
    /// A role would, if the caller owned the resource.
    NotOwned,
    /// A role does, but the token has no scope with this access to the app.
    OutsideScopes(Access),
}

impl PermissionsFile {
    /// Sets a role's rules.
    pub fn insert(&mut self, role: String, rules: RoleRules) {
        self.0.insert(role, rules);
    }

    /// The roles that it names, in no order.
    pub fn roles(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// Decides what `holder` asks.
    pub fn decide<'a>(&self, holder: &Holder<'a>, ask: &Ask<'_>) -> Ruling<'a> {
        let ruling = self.decide_by(holder, ask, false);
        // A backend that ignores letter case may serve what a better pattern is for.
        let ruling = match (ruling, ask) {
            (_, Ask::Request(..)) if ruling.is_allowed() => self.decide_by(holder, ask, true),
            _ => ruling,
        };
        if ruling.is_allowed() && !holder.reaches(ask) {
            return Ruling::OutsideScopes(ask.access());
        }
        ruling
    }

    fn decide_by<'a>(&self, holder: &Holder<'a>, ask: &Ask<'_>, any_case: bool) -> Ruling<'a> {
        let mut refusal = match ask {
            Ask::Request(..) => Ruling::Unmatched,
            _ => Ruling::NoRole,
        };
        for &role in holder.roles {
            let Some(rules) = self.0.get(role) else {
                continue;
            };
            let named = |patterns: &[NamePattern], name| patterns.iter().any(|p| p.matches(name));
            let allowed = match *ask {
                Ask::RpcDiscover => rules.discover,
                Ask::RpcInvoke(method) => named(&rules.invoke, method),
                Ask::Subscribe(topic) => named(&rules.subscribe, topic),
                Ask::Publish(topic) => named(&rules.publish, topic),
                Ask::Request(method, segments) => {
                    let mut paths = rules.paths.iter();
                    let best = paths.find(|rule| rule.matches(segments, any_case));
                    match best.map(|rule| (rule, rule.reach(method))) {
                        Some((_, Some(Reach::Any))) => return Ruling::Allowed(role),
                        Some((rule, Some(Reach::Own))) => {
                            if holder.owned.is_some_and(|ids| rule.is_owned(segments, ids)) {
                                return Ruling::Owned(role);
                            }
                            refusal = Ruling::NotOwned;
                        }
                        Some(_) if refusal == Ruling::Unmatched => refusal = Ruling::NoRole,
                        _ => {}
                    }
                    false
                }
            };
            if allowed {
                return Ruling::Allowed(role);
            }
        }
        refusal
    }
}

impl RoleRules {
    /// Adds a path pattern with its rights. A pattern that starts with `prefix`, the app's own
    /// path, is taken without it.
    pub fn add_path(
        &mut self,
        pattern: &str,
        rights: Vec<Right>,
        prefix: &[String],
    ) -> Result<(), Invalid> {
        let rule = PathRule::new(pattern, rights, prefix)?;
        if self.paths.iter().any(|other| other.text == rule.text) {
            return Err(Invalid::new(
                "path pattern",
                pattern,
                "the role has it already",
            ));
        }
        self.paths.push(rule);
        self.paths
            .sort_by(|a, b| (b.score(), &b.text).cmp(&(a.score(), &a.text)));
        Ok(())
    }
}

impl<'a> Holder<'a> {
    /// A caller with these roles, who owns nothing and whose token is not narrowed.
    pub fn new(roles: &'a [&'a str]) -> Self {
        Self {
            roles,
            owned: None,
            scopes: None,
        }
    }

    /// Whether its token's scopes reach the app for this.
    pub fn reaches(&self, ask: &Ask<'_>) -> bool {
        self.has_access(ask.access())
    }

    fn has_access(&self, access: Access) -> bool {
        self.scopes
            .is_none_or(|(scopes, app)| scopes.cover(app, access, &[]))
    }

    /// The scope that would give its token this access to the app.
    pub fn scope_with(&self, access: Access) -> Option<TokenScope> {
        format!("{}:{access}", self.scopes?.1).parse().ok()
    }

    /// Gives what it owns.
    #[must_use]
    pub fn owning(self, owned: &'a Owned) -> Self {
        Self {
            owned: Some(owned),
            ..self
        }
    }

    /// Gives its token's scopes. Reading then takes `<app>:read`, and the rest `<app>:write`.
    #[must_use]
    pub fn within(self, scopes: &'a TokenScopes, app: &'a str) -> Self {
        Self {
            scopes: Some((scopes, app)),
            ..self
        }
    }
}

impl Ask<'_> {
    fn access(&self) -> Access {
        match self {
            Self::Request("GET" | "HEAD", _) | Self::RpcDiscover | Self::Subscribe(_) => {
                Access::Read
            }
            _ => Access::Write,
        }
    }
}

impl fmt::Display for Ask<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Request(method, segments) => write!(f, "{method} /{}", segments.join("/")),
            Self::RpcDiscover => f.write_str("listing the RPC methods"),
            Self::RpcInvoke(method) => write!(f, "calling {method}"),
            Self::Subscribe(topic) => write!(f, "subscribing to {topic}"),
            Self::Publish(topic) => write!(f, "publishing on {topic}"),
        }
    }
}

impl Ruling<'_> {
    /// Whether the answer is yes.
    pub fn is_allowed(&self) -> bool {
        matches!(self, Self::Allowed(_) | Self::Owned(_))
    }

    /// Why, in a sentence.
    pub fn reason(&self, ask: &Ask<'_>) -> String {
        match self {
            Self::Allowed(role) | Self::Owned(role) => format!("role {role} allows {ask}"),
            Self::Unmatched | Self::NoRole => format!("no role of the caller's allows {ask}"),
            Self::NotOwned => format!("{ask} is allowed only on what the caller owns"),
            Self::OutsideScopes(access) => {
                format!("{ask} takes a token with {access} access to this app")
            }
        }
    }
}

/// An RPC method or a topic: its name, `prefix*`, or `*`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NamePattern(String);

impl NamePattern {
    fn matches(&self, name: &str) -> bool {
        let prefix = self.0.strip_suffix('*');
        prefix.map_or(self.0 == name, |prefix| name.starts_with(prefix))
    }
}

impl FromStr for NamePattern {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let name = text.trim();
        let stem = name.strip_suffix('*').unwrap_or(name);
        let is_regex = stem.contains(['|', '^', '\\', '[']) || stem.contains(".+");
        if name.is_empty() || stem.contains('*') || is_regex {
            return Err(Invalid::new(
                "name",
                text,
                "expected a name, `prefix*` or `*`",
            ));
        }
        Ok(Self(name.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::{path_rule::owned_key, *};
    use crate::readings;

    /// A file in which each role has these `pattern RIGHT…` lines.
    pub(super) fn file(roles: &[(&str, &[&str])]) -> Result<PermissionsFile, Invalid> {
        let mut file = PermissionsFile::default();
        for (role, lines) in roles {
            let mut rules = RoleRules::default();
            for line in *lines {
                let mut words = line.split(' ');
                let pattern = words.next().unwrap();
                rules.add_path(
                    pattern,
                    words.map(str::parse).collect::<Result<_, _>>()?,
                    &[],
                )?;
            }
            file.insert((*role).to_owned(), rules);
        }
        Ok(file)
    }

    fn rule<'a>(
        file: &PermissionsFile,
        holder: &Holder<'a>,
        method: &str,
        path: &str,
    ) -> Ruling<'a> {
        file.decide(
            holder,
            &Ask::Request(method, readings(path).unwrap()[0].segments()),
        )
    }

    fn allows(lines: &[&str], method: &str, path: &str) -> bool {
        rule(
            &file(&[("r", lines)]).unwrap(),
            &Holder::new(&["r"]),
            method,
            path,
        )
        .is_allowed()
    }

    #[test]
    fn each_method_takes_its_right_and_others_are_refused() {
        let all = ["/a create_any Read_Any UPDATE_ANY DELETE_ANY"];
        for (method, right) in [
            ("POST", "CREATE"),
            ("GET", "READ"),
            ("HEAD", "READ"),
            ("PUT", "UPDATE"),
            ("PATCH", "UPDATE"),
            ("DELETE", "DELETE"),
        ] {
            assert!(allows(&all, method, "/a"));
            for other in ["CREATE", "READ", "UPDATE", "DELETE"] {
                assert_eq!(
                    allows(&[&format!("/a {other}_ANY")], method, "/a"),
                    other == right
                );
            }
        }
        assert!(!allows(&all, "OPTIONS", "/a"));
    }

    #[test]
    fn a_star_is_one_segment_or_more_and_outer_slashes_do_not_count() {
        assert!(allows(&["a/*/ READ_ANY"], "GET", "/a/b/c/"));
        assert!(!allows(&["/a/* READ_ANY"], "GET", "/a/"));
        assert!(allows(&["/a/*/z READ_ANY"], "GET", "/a/b/c/z"));
        assert!(!allows(&["/a/*/z READ_ANY"], "GET", "/a/z"));
        assert!(allows(&["/ READ_ANY"], "GET", "/"));
    }

    #[test]
    fn within_a_role_only_the_best_pattern_counts() {
        let lines = ["/a/* READ_ANY DELETE_ANY", "/a/:id READ_ANY", "/a/secret"];
        assert!(allows(&lines, "DELETE", "/a/b/c") && !allows(&lines, "DELETE", "/a/b"));
        assert!(!allows(&lines, "GET", "/a/secret") && !allows(&lines, "GET", "/a/SECRET"));
        // A tie goes to `a/:y`, which sorts after `:x/b`.
        assert!(allows(&["/a/:y READ_ANY", "/:x/b"], "GET", "/a/b"));
        assert!(!allows(&["/a/:y", "/:x/b READ_ANY"], "GET", "/a/b"));
    }

    #[test]
    fn across_roles_any_yes_wins() {
        let file = file(&[("no", &["/a/b"]), ("yes", &["/* READ_ANY"])]).unwrap();
        let ruling = rule(
            &file,
            &Holder::new(&["unknown", "no", "yes"]),
            "GET",
            "/a/b",
        );
        assert_eq!(ruling, Ruling::Allowed("yes"));
    }

    #[test]
    fn own_takes_every_parameter() {
        let file = file(&[("r", &["/p/:providerId/z/:zoneID READ_OWN"])]).unwrap();
        let ids = |key: &str, id: &str| (key.to_owned(), HashSet::from([id.to_owned()]));
        let owned = Owned::from([ids("provider_ids", "A b"), ids("zone_ids", "1")]);
        let holder = Holder::new(&["r"]).owning(&owned);
        assert!(rule(&file, &holder, "GET", "/p/A%20b/z/1").is_allowed());
        for path in ["/p/a%20b/z/1", "/p/A%20b/z/2", "/p/1/z/1"] {
            assert_eq!(rule(&file, &holder, "GET", path), Ruling::NotOwned);
        }
        assert_eq!(
            rule(&file, &Holder::new(&["r"]), "GET", "/p/A%20b/z/1"),
            Ruling::NotOwned
        );
    }

    #[test]
    fn a_parameters_key_is_its_name_in_snake_case() {
        let keys = ["id", "provider-id", "HTTPServerId", "zone_Id"].map(owned_key);
        assert_eq!(keys, ["ids", "provider_ids", "http_server_ids", "zone_ids"]);
    }

    #[test]
    fn a_narrowed_token_needs_the_apps_scope() {
        let file = file(&[("r", &["/* READ_ANY CREATE_ANY"])]).unwrap();
        let scopes = "hub:read other:write".parse().unwrap();
        let holder = Holder::new(&["r"]).within(&scopes, "hub");
        assert!(rule(&file, &holder, "GET", "/a").is_allowed());
        assert_eq!(
            rule(&file, &holder, "POST", "/a"),
            Ruling::OutsideScopes(Access::Write)
        );
    }

    #[test]
    fn malformed_rules_are_refused() {
        let bad: [&[&str]; 7] = [
            &["/a READ"],
            &["/a/* READ_OWN"],
            &["/*/*"],
            &["/a*"],
            &["/a//b"],
            &["/{id}"],
            &["/a", "a/"],
        ];
        for lines in bad {
            assert!(file(&[("r", lines)]).is_err(), "{lines:?}");
        }
        assert!("a*b".parse::<NamePattern>().is_err());
    }
}
