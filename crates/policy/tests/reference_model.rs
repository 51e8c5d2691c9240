//! Holds the compiled decision against a model that is too simple to be wrong.
#![expect(clippy::unwrap_used, reason = "a failed set-up fails the test")]

use std::sync::Arc;

use narthex_policy::{
    Access, Authority, Catalogue, Grant, Grants, Label, PathPattern, Pattern, Permission, Role,
    Scope, Slug, Target, TokenScope, TokenScopes, readings,
};
use proptest::{
    collection::vec,
    option,
    prelude::*,
    sample::{select, subsequence},
    test_runner::RngSeed,
};

const PATHS: &[&str] = &[
    "files",
    "files.list",
    "filesystem",
    "narthex",
    "narthex.users",
    "narthex.access",
];
const VERBS: &[&str] = &["read", "write", "grant"];
const FLAT_NAMES: &[&str] = &["view_hosts", "drop_hosts"];
const PROJECTS: &[&str] = &["default", "lab"];
const LABELS: &[&str] = &["a", "b"];
/// A pair, and how a scope spells it.
const PAIRS: &[Pair] = &[("k", "1", "aw==!MQ=="), ("p", "2", "cA==!Mg==")];

type Pair = (&'static str, &'static str, &'static str);

#[derive(Debug, Clone)]
struct ModelScope {
    path: &'static str,
    write: bool,
    pairs: Vec<Pair>,
}

#[derive(Debug, Clone)]
struct Model {
    roles: Vec<Vec<String>>,
    grants: Vec<(usize, Scope)>,
    scopes: Vec<ModelScope>,
}

#[derive(Debug, Clone, Default)]
struct Place {
    project: Option<Slug>,
    resource: Option<&'static str>,
    tags: Vec<Label>,
    pairs: Vec<Pair>,
}

fn below(outer: &str, inner: &str) -> bool {
    format!("{inner}.").starts_with(&format!("{outer}."))
}

fn reads(permission: &str) -> bool {
    permission.ends_with(":read") || permission == "view_hosts"
}

fn pattern_covers(pattern: &str, permission: &str) -> bool {
    let ours = permission.starts_with("narthex");
    match (pattern.split_once(':'), permission.split_once(':')) {
        (None, _) => pattern == permission || (pattern == "*" && !ours),
        (Some(_), None) => pattern == "*:read" && reads(permission),
        (Some((p, v)), Some((path, verb))) => {
            (below(p, path) || (p == "*" && !ours)) && (v == "*" || v == verb)
        }
    }
}

fn scope_covers(scope: &Scope, place: &Place) -> bool {
    let here = scope.project() == place.project.as_ref();
    match scope {
        Scope::Global => true,
        Scope::Tag(_, tag) => here && place.tags.contains(tag),
        Scope::Resource(_, name) => here && place.resource == Some(name.as_str()),
        _ => here,
    }
}

impl Model {
    fn allows(&self, permission: &str, place: &Place) -> bool {
        let granted = self.grants.iter().any(|(role, scope)| {
            let mut patterns = self.roles[*role].iter();
            scope_covers(scope, place) && patterns.any(|p| pattern_covers(p, permission))
        });
        let in_scope = self.scopes.iter().any(|scope| {
            (scope.path == "all" || below(scope.path, permission.split(':').next().unwrap()))
                && (scope.write || reads(permission))
                && scope.pairs.iter().all(|pair| place.pairs.contains(pair))
        });
        let included = permission == "narthex.access:grant"
            && self.allows("narthex.users:write", &Place::default());
        (granted && in_scope) || included
    }

    fn compile(&self) -> (Grants, TokenScopes, Catalogue) {
        let grants = self.grants.iter().map(|(role, scope)| {
            let patterns = self.roles[*role].iter().map(|p| p.parse().unwrap());
            let role = Role::new(format!("r{role}").parse().unwrap(), patterns.collect());
            Grant::new("id", Arc::new(role), scope.clone())
        });
        let mut catalogue = Catalogue::default();
        for (name, access) in [("view_hosts", Access::Read), ("drop_hosts", Access::Write)] {
            let (name, description) = (name.parse().unwrap(), String::new());
            catalogue.declare(&name, description, Some(access)).unwrap();
        }
        let grants = Grants::compile(grants.collect());
        (grants, token_scopes(&self.scopes), catalogue)
    }
}

fn token_scopes(scopes: &[ModelScope]) -> TokenScopes {
    let parse = |scope: &ModelScope| {
        let access = if scope.write { "write" } else { "read" };
        let pairs: Vec<_> = scope.pairs.iter().map(|pair| pair.2).collect();
        let text = format!("{}:{access}:{}", scope.path, pairs.join(","));
        text.trim_end_matches(':').parse::<TokenScope>().unwrap()
    };
    let scopes: Vec<_> = scopes.iter().map(parse).collect();
    scopes.try_into().unwrap()
}

fn decide(authority: &Authority<'_>, permission: &str, place: &Place) -> bool {
    let pairs = place.pairs.iter().map(|p| (p.0.into(), p.1.into()));
    let pairs: Vec<_> = pairs.collect();
    let target = place.project.as_ref().map(Target::project);
    let target = target.unwrap_or_default().resource(place.resource);
    let target = target.tags(&place.tags).metadata(&pairs);
    let decision = authority.decide(&permission.parse().unwrap(), &target);
    decision.is_allowed()
}

fn permissions() -> Vec<String> {
    let with_verbs = |path| VERBS.iter().map(move |verb| format!("{path}:{verb}"));
    let flat = FLAT_NAMES.iter().map(|name| (*name).to_owned());
    PATHS.iter().flat_map(with_verbs).chain(flat).collect()
}

fn pattern() -> impl Strategy<Value = String> {
    prop_oneof![
        1 => Just("*".to_owned()),
        2 => select(PATHS).prop_map(|path| format!("{path}:*")),
        2 => select(VERBS).prop_map(|verb| format!("*:{verb}")),
        5 => select(permissions()),
    ]
}

fn scope() -> impl Strategy<Value = Scope> {
    let parts = (0..4, select(PROJECTS), select(LABELS));
    parts.prop_map(|(kind, project, label)| match kind {
        0 => Scope::Global,
        1 => Scope::Project(project.parse().unwrap()),
        2 => Scope::Tag(project.parse().unwrap(), label.parse().unwrap()),
        _ => Scope::Resource(project.parse().unwrap(), label.parse().unwrap()),
    })
}

fn model_scopes() -> impl Strategy<Value = Vec<ModelScope>> {
    let path = prop_oneof![Just("all"), select(PATHS), select(FLAT_NAMES)];
    let pairs = prop_oneof![2 => Just(vec![]), 1 => subsequence(PAIRS, 1..=2)];
    let scope = (path, any::<bool>(), pairs);
    let scope = scope.prop_map(|(path, write, pairs)| ModelScope { path, write, pairs });
    vec(scope, 1..4)
}

fn model() -> impl Strategy<Value = Model> {
    let roles = vec(vec(pattern(), 0..4), 4);
    let grants = vec((0..4usize, scope()), 0..8);
    (roles, grants, model_scopes()).prop_map(|(roles, grants, scopes)| Model {
        roles,
        grants,
        scopes,
    })
}

fn place() -> impl Strategy<Value = Place> {
    let project = option::weighted(0.8, select(PROJECTS));
    let (resource, tags) = (option::of(select(LABELS)), subsequence(LABELS, 0..=2));
    let parts = (project, resource, tags, subsequence(PAIRS, 0..=2));
    parts.prop_map(|(project, resource, tags, pairs)| Place {
        project: project.map(|project| project.parse().unwrap()),
        resource,
        tags: tags.iter().map(|tag| tag.parse().unwrap()).collect(),
        pairs,
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(7420),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn decide_agrees_with_the_model(model in model(), place in place()) {
        let (grants, scopes, catalogue) = model.compile();
        let authority = Authority::new(&grants, &scopes, &catalogue);
        for permission in permissions() {
            let expected = model.allows(&permission, &place);
            prop_assert_eq!(decide(&authority, &permission, &place), expected, "{}", permission);
        }
    }

    #[test]
    fn a_derived_token_is_never_wider(model in model(), scopes in model_scopes(), at in place()) {
        let derivable = |scope: &ModelScope| {
            let wanted = token_scopes(std::slice::from_ref(scope));
            token_scopes(&model.scopes).first_beyond(&wanted).is_none()
        };
        let scopes = scopes.into_iter().filter(derivable).collect();
        let derived = Model { scopes, ..model.clone() };
        for permission in permissions() {
            prop_assert!(!derived.allows(&permission, &at) || model.allows(&permission, &at));
        }
    }

    #[test]
    fn what_may_be_handed_out_is_already_held(
        model in model(),
        wanted in pattern(),
        scope in scope(),
        place in place(),
    ) {
        let (grants, scopes, catalogue) = model.compile();
        let authority = Authority::new(&grants, &scopes, &catalogue);
        let may = authority.first_beyond(&[wanted.parse().unwrap()], &scope).is_none();
        if may && scope_covers(&scope, &place) && !model.allows("narthex.access:escalate", &place) {
            for permission in permissions().iter().filter(|p| pattern_covers(&wanted, p)) {
                prop_assert!(model.allows(permission, &place), "{}", permission);
            }
        }
    }

    #[test]
    fn the_permissions_claim_says_what_decide_says_globally(model in model()) {
        let (grants, scopes, catalogue) = model.compile();
        let claim = Authority::new(&grants, &scopes, &catalogue).global_patterns();
        for permission in permissions().iter().filter(|p| *p != "narthex.access:grant") {
            let claimed = claim.iter().any(|p| pattern_covers(p.as_str(), permission));
            let allowed = model.allows(permission, &Place::default());
            prop_assert_eq!(claimed, allowed, "{}", permission);
        }
    }

    #[test]
    fn what_parses_prints_back_to_itself(text in "(all|a|read|write|YQ|[.:*!,=/é ]){0,7}") {
        if let Ok(pattern) = text.parse::<Pattern>() {
            prop_assert_eq!(pattern.as_str(), &text);
        }
        if let Ok(permission) = text.parse::<Permission>() {
            prop_assert_eq!(permission.as_str(), &text);
        }
        if let Ok(scopes) = text.parse::<TokenScopes>() {
            prop_assert_eq!(scopes.to_string().parse(), Ok(scopes));
        }
        if let Ok(path) = text.parse::<PathPattern>() {
            prop_assert_eq!(path.to_string().parse(), Ok(path));
        }
    }

    #[test]
    fn some_reading_of_each_path_is_fully_resolved(
        path in r"/(a|é|\.\.|[./\\;%]|%2e|%2F|%5c|%25){0,8}",
    ) {
        let resolved = |s: &str| !matches!(s, "" | "." | "..") && !s.contains(['/', '\\', ';']);
        if let Ok(found) = readings(&path) {
            prop_assert!(found.iter().any(|r| r.segments().iter().all(|s| resolved(s))));
        }
    }
}

#[test]
fn a_decision_allocates_nothing() {
    let (project, tags) = (Slug::default(), ["gpu".parse().unwrap()]);
    let role = Role::new("editor".parse().unwrap(), vec!["files:*".parse().unwrap()]);
    let grants = Grants::compile(vec![Grant::new(
        "g",
        role.into(),
        Scope::new("tag", Some("gpu"), None).unwrap(),
    )]);
    let (scopes, catalogue) = ("files:read".parse().unwrap(), Catalogue::default());
    let target = Target::project(&project).resource(Some("box")).tags(&tags);
    for (permission, allowed) in [
        ("files.list:read", true),
        ("files:write", false),
        ("view_hosts", false),
    ] {
        let (permission, authority) = (
            permission.parse().unwrap(),
            Authority::new(&grants, &scopes, &catalogue),
        );
        let used = allocation_counter::measure(|| {
            assert_eq!(authority.decide(&permission, &target).is_allowed(), allowed)
        });
        assert_eq!(used.count_total, 0);
    }
}
