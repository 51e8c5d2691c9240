//! Whether a caller can itself do all that a permissions file gives some role.

use super::{
    Holder, NamePattern, PermissionsFile, RoleRules,
    path_rule::{PathRule, Reach},
};
use crate::Access;

/// One method for each right.
const METHODS: [(&str, Access); 4] = [
    ("GET", Access::Read),
    ("POST", Access::Write),
    ("PUT", Access::Write),
    ("DELETE", Access::Write),
];

impl PermissionsFile {
    /// Whether `holder`, with its token, may do all that `role` gives someone who owns nothing.
    ///
    /// A yes is certain. The answer can be no where it takes several of the holder's patterns
    /// together to cover one of the role's.
    pub fn covers(&self, holder: &Holder<'_>, role: &str) -> bool {
        let Some(wanted) = self.0.get(role) else {
            return true;
        };
        let by_some_role = |access, gives: &dyn Fn(&RoleRules) -> bool| {
            let mut held = holder.roles.iter().filter_map(|role| self.0.get(*role));
            holder.has_access(access) && held.any(gives)
        };
        let names = |access, of: fn(&RoleRules) -> &Vec<NamePattern>| {
            of(wanted).iter().all(|name| {
                by_some_role(access, &|held| {
                    of(held).iter().any(|own| own.contains(name))
                })
            })
        };
        let paths = wanted.paths.iter().enumerate().all(|(rank, rule)| {
            let mut given = METHODS.iter().filter(|(method, _)| rule.allows(method));
            given.all(|&(method, access)| {
                by_some_role(access, &|held| {
                    held.allows_all_of(method, rule, &wanted.paths[..rank])
                })
            })
        });
        paths
            && (!wanted.discover || by_some_role(Access::Read, &|held| held.discover))
            && names(Access::Write, |rules| &rules.invoke)
            && names(Access::Read, |rules| &rules.subscribe)
            && names(Access::Write, |rules| &rules.publish)
    }
}

impl RoleRules {
    /// Whether these rules allow `method` on each path that `rule` matches and none of `better` does.
    fn allows_all_of(&self, method: &str, rule: &PathRule, better: &[PathRule]) -> bool {
        for own in &self.paths {
            if own.allows(method) {
                if own.contains(rule) {
                    return true;
                }
            } else if own.may_overlap(rule) && !better.iter().any(|other| other.contains(own)) {
                return false;
            }
        }
        false
    }
}

impl PathRule {
    fn allows(&self, method: &str) -> bool {
        self.reach(method) == Some(Reach::Any)
    }
}

impl NamePattern {
    fn contains(&self, other: &Self) -> bool {
        self == other || (self.0.ends_with('*') && self.matches(other.0.trim_end_matches('*')))
    }
}

#[cfg(test)]
mod tests {
    use std::borrow::Cow;

    use proptest::{
        prelude::*,
        test_runner::{Config, RngSeed},
    };

    use super::{super::tests::file, *};
    use crate::Ask;

    fn covers(held: &[&str], wanted: &[&str]) -> bool {
        let file = file(&[("held", held), ("wanted", wanted)]).unwrap();
        file.covers(&Holder::new(&["held"]), "wanted")
    }

    #[test]
    fn a_wider_pattern_covers_a_narrower_one() {
        assert!(covers(
            &["/* READ_ANY"],
            &["/a/:id READ_ANY", "/b/* READ_ANY"]
        ));
        assert!(!covers(&["/a/* READ_ANY"], &["/* READ_ANY"]));
        assert!(!covers(&["/* READ_ANY"], &["/a DELETE_ANY"]));
        assert!(covers(&[], &["/a/:id READ_OWN"]));
    }

    #[test]
    fn a_path_that_is_carved_out_is_not_held_unless_both_lack_it() {
        let held = ["/* READ_ANY UPDATE_ANY", "/secret/*"];
        assert!(!covers(&held, &["/* READ_ANY"]));
        assert!(covers(&held, &["/* READ_ANY", "/secret/*"]));
        assert!(covers(&held, &["/open/* READ_ANY"]));
    }

    #[test]
    fn a_narrowed_token_covers_only_what_it_reaches() {
        let file = file(&[("reads", &["/a READ_ANY"]), ("adds", &["/a CREATE_ANY"])]).unwrap();
        let scopes = "hub:read".parse().unwrap();
        let holder = Holder::new(&["reads", "adds"]).within(&scopes, "hub");
        assert!(file.covers(&holder, "reads") && !file.covers(&holder, "adds"));
    }

    #[test]
    fn methods_and_topics_are_covered_by_name_or_by_prefix() {
        let covers = |held: &str, wanted: &str| {
            let mut file = PermissionsFile::default();
            for (role, name) in [("held", held), ("wanted", wanted)] {
                let mut rules = RoleRules::default();
                rules.invoke.push(name.parse().unwrap());
                file.insert(role.to_owned(), rules);
            }
            file.covers(&Holder::new(&["held"]), "wanted")
        };
        assert!(covers("zones.*", "zones.add") && covers("*", "zones.*") && covers("a", "a"));
        assert!(!covers("zones.", "zones.*") && !covers("zones.*", "*"));
    }

    fn rules() -> impl Strategy<Value = Vec<String>> {
        let segments = prop::collection::vec(prop::sample::select(&["a", "A", "b", ":p"]), 0..3);
        let rule = (segments, prop::option::of(0..3_usize), any::<bool>());
        let line = rule.prop_map(|(mut segments, star, reads)| {
            if let Some(place) = star {
                segments.insert(place.min(segments.len()), "*");
            }
            let right = if reads { " READ_ANY" } else { "" };
            format!("/{}{right}", segments.join("/"))
        });
        prop::collection::vec(line, 0..4)
    }

    /// Each path of up to four segments that the patterns can tell from another.
    fn paths() -> impl Iterator<Item = Vec<Cow<'static, str>>> {
        (0..=4).flat_map(|length| {
            (0..4_usize.pow(length)).map(move |number| {
                let segment = |place| ["a", "A", "b", "c"][number / 4_usize.pow(place) % 4].into();
                (0..length).map(segment).collect()
            })
        })
    }

    proptest! {
        #![proptest_config(Config {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..Config::default()
        })]

        #[test]
        fn a_role_covers_itself_and_a_yes_is_never_wrong(held in rules(), wanted in rules()) {
            let [held, wanted] = [&held, &wanted].map(|lines| {
                lines.iter().map(String::as_str).collect::<Vec<_>>()
            });
            let Ok(file) = file(&[("held", &held), ("wanted", &wanted)]) else {
                return Ok(());
            };
            prop_assert!(file.covers(&Holder::new(&["wanted"]), "wanted"));
            if file.covers(&Holder::new(&["held"]), "wanted") {
                for path in paths() {
                    let ask = Ask::Request("GET", &path);
                    let allows = |role| file.decide(&Holder::new(&[role]), &ask).is_allowed();
                    prop_assert!(!allows("wanted") || allows("held"), "{path:?}");
                }
            }
        }
    }
}
