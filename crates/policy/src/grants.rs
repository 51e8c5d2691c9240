//! One actor's grants, compiled for look-up.

use std::{
    collections::{BTreeMap, HashMap},
    hash::BuildHasher,
    ops::Range,
    sync::Arc,
};

use hashbrown::{DefaultHashBuilder, HashTable};

use crate::{Access, Pattern, RoleName, Scope, Slug, Target};

/// A named set of patterns.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Role {
    name: RoleName,
    patterns: Vec<Pattern>,
    /// Of this role alone, which is what most scopes have.
    index: Index,
}

/// Sorted patterns, each with the place of a grant that has it among those at one scope.
type Index = Arc<[(Pattern, usize)]>;

impl Role {
    /// A role with these patterns.
    pub fn new(name: RoleName, patterns: Vec<Pattern>) -> Self {
        Self {
            name,
            index: index([&patterns[..]]),
            patterns,
        }
    }

    /// Its name.
    pub fn name(&self) -> &RoleName {
        &self.name
    }

    /// Its patterns.
    pub fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }
}

/// A role that an actor holds somewhere.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Grant {
    /// Names the grant in reasons.
    pub id: Box<str>,
    /// What it allows.
    pub role: Arc<Role>,
    /// Where it holds.
    pub scope: Scope,
    /// The group that it comes through, if it is not the actor's own.
    pub group: Option<Arc<str>>,
}

impl Grant {
    /// A grant of the actor's own.
    pub fn new(id: impl Into<Box<str>>, role: Arc<Role>, scope: Scope) -> Self {
        Self {
            id: id.into(),
            role,
            scope,
            group: None,
        }
    }

    /// The same grant, held through a group.
    #[must_use]
    pub fn through(self, group: Option<Arc<str>>) -> Self {
        Self { group, ..self }
    }
}

/// Everything that one actor holds.
///
/// A look-up hashes its way to the scopes that the target lies in and searches each one's sorted
/// patterns. So it costs the same for any number of scopes, and the logarithm of the number of
/// patterns at one.
#[derive(Debug, Default)]
pub struct Grants {
    all: Box<[Grant]>,
    global: Holding,
    /// The others. Their keys are in `all`, so that a look-up touches little memory.
    scoped: HashTable<Holding>,
    hasher: DefaultHashBuilder,
}

/// The grants at one scope: a run of `Grants::all`, and the patterns of its roles.
#[derive(Debug, Default)]
struct Holding {
    run: Range<usize>,
    /// Scopes with the same roles share this.
    patterns: Index,
}

/// A scope within a project.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key<'a> {
    Project(&'a str),
    Tag(&'a str, &'a str),
    Resource(&'a str, &'a str),
}

impl<'a> Key<'a> {
    fn of(scope: &'a Scope) -> Option<Self> {
        match scope {
            Scope::Global | Scope::Unknown => None,
            Scope::Project(project) => Some(Self::Project(project.as_str())),
            Scope::Tag(project, tag) => Some(Self::Tag(project.as_str(), tag.as_str())),
            Scope::Resource(project, name) => Some(Self::Resource(project.as_str(), name.as_str())),
        }
    }
}

impl Grants {
    /// Compiles grants. Of those with the same role and scope one is kept: the actor's own, if
    /// there is one. Roles with the same name must be the same.
    pub fn compile(mut all: Vec<Grant>) -> Self {
        fn order(grant: &Grant) -> (&Scope, &RoleName, &Option<Arc<str>>) {
            (&grant.scope, grant.role.name(), &grant.group)
        }
        all.sort_by(|a, b| order(a).cmp(&order(b)));
        all.dedup_by(|a, b| a.scope == b.scope && a.role.name() == b.role.name());

        let (mut compiled, mut merged, mut start) = (Self::default(), HashMap::new(), 0);
        for run in all.chunk_by(|a, b| a.scope == b.scope) {
            let patterns = match run {
                [only] => &only.role.index,
                _ => {
                    let roles: Vec<_> = run.iter().map(|grant| grant.role.name()).collect();
                    merged
                        .entry(roles)
                        .or_insert_with(|| index(run.iter().map(|grant| grant.role.patterns())))
                }
            };
            let holding = Holding {
                run: start..start + run.len(),
                patterns: Arc::clone(patterns),
            };
            start += run.len();
            if run[0].scope == Scope::Global {
                compiled.global = holding;
            } else {
                let hash = |holding: &Holding| {
                    compiled
                        .hasher
                        .hash_one(Key::of(&all[holding.run.start].scope))
                };
                compiled.scoped.insert_unique(hash(&holding), holding, hash);
            }
        }
        Self {
            all: all.into(),
            ..compiled
        }
    }

    /// Each grant, ordered by scope and then by role.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Grant> {
        self.all.iter()
    }

    /// The grants that hold everywhere.
    pub fn global(&self) -> &[Grant] {
        self.run(&self.global)
    }

    /// The roles granted globally or on the whole of `project`, each once.
    pub fn roles_in(&self, project: &Slug) -> impl Iterator<Item = &RoleName> {
        let global = self.global();
        let local = self
            .at(Key::Project(project.as_str()))
            .map_or(&[][..], |held| self.run(held));
        let is_new = |grant: &&Grant| {
            let found = global.binary_search_by_key(&grant.role.name(), |g| g.role.name());
            found.is_err()
        };
        let grants = global.iter().chain(local.iter().filter(is_new));
        grants.map(|grant| grant.role.name())
    }

    /// A grant that covers all of `wanted` at `target`, with the pattern that does.
    pub(crate) fn find(
        &self,
        wanted: &Pattern,
        access: Access,
        target: &Target<'_>,
    ) -> Option<(&Grant, &Pattern)> {
        let search = |holding| self.search(holding, wanted, access);
        search(&self.global).or_else(|| {
            let (project, search) = (target.project?.as_str(), |key| search(self.at(key)?));
            let mut tags = target.tags.iter();
            search(Key::Project(project))
                .or_else(|| search(Key::Resource(project, target.resource?)))
                .or_else(|| tags.find_map(|tag| search(Key::Tag(project, tag.as_str()))))
        })
    }

    fn at(&self, key: Key<'_>) -> Option<&Holding> {
        if self.scoped.is_empty() {
            return None;
        }
        self.scoped
            .find(self.hasher.hash_one(Some(key)), |holding| {
                Key::of(&self.all[holding.run.start].scope) == Some(key)
            })
    }

    fn search<'a>(
        &'a self,
        holding: &'a Holding,
        wanted: &Pattern,
        access: Access,
    ) -> Option<(&'a Grant, &'a Pattern)> {
        let patterns = &*holding.patterns;
        if patterns.is_empty() {
            return None;
        }
        wanted.covered_by(access).find_map(|parts| {
            let found = patterns.binary_search_by_key(&parts, |(pattern, _)| pattern.parts());
            let (pattern, place) = &patterns[found.ok()?];
            Some((&self.all[holding.run.start + place], pattern))
        })
    }

    fn run(&self, holding: &Holding) -> &[Grant] {
        &self.all[holding.run.clone()]
    }
}

fn index<'a>(roles: impl IntoIterator<Item = &'a [Pattern]>) -> Index {
    let mut sorted = BTreeMap::new();
    for (place, patterns) in roles.into_iter().enumerate() {
        for pattern in patterns {
            sorted
                .entry(pattern.parts())
                .or_insert_with(|| (pattern.clone(), place));
        }
    }
    sorted.into_values().collect()
}
