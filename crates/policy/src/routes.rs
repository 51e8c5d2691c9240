//! An app's route rules: which permission a request needs.

use std::{borrow::Cow, fmt, str::FromStr};

use hashbrown::HashMap;
use percent_encoding::percent_decode_str;
use serde_with::DeserializeFromStr;
use smol_str::SmolStr;

use crate::{Invalid, Permission, permission::is_word};

/// The paths that a route is for, such as `/pages/:id` or `/public/*`.
#[derive(Debug, Clone, PartialEq, Eq, DeserializeFromStr)]
pub struct PathPattern(Vec<Segment>);

#[derive(Debug, Clone, PartialEq, Eq)]
enum Segment {
    Literal(String),
    Parameter(String),
    Rest,
}

impl PathPattern {
    /// The pattern without `prefix`, if it starts with those literal segments.
    #[must_use]
    pub fn below(mut self, prefix: &[String]) -> Self {
        let literals = prefix.iter().cloned().map(Segment::Literal);
        if self.0.starts_with(&literals.collect::<Vec<_>>()) {
            self.0.drain(..prefix.len());
        }
        self
    }

    /// Parses text such as `page/:id`, in which `:name` stands for one of this path's parameters.
    pub fn template(&self, text: &str) -> Result<Template, Invalid> {
        let piece = |piece: &str| {
            let Some(name) = piece.strip_prefix(':') else {
                return Ok(Piece::Text(piece.to_owned()));
            };
            let parameter = Segment::Parameter(name.to_owned());
            let place = self.0.iter().position(|segment| *segment == parameter);
            let why = format_args!("the path `{self}` has no parameter `:{name}`");
            let place = place.ok_or_else(|| Invalid::new("template", text, why))?;
            Ok(Piece::Segment(place))
        };
        let pieces = text.split('/').map(piece);
        pieces.collect::<Result<_, _>>().map(Template)
    }
}

impl FromStr for PathPattern {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let invalid = |why| Err(Invalid::new("route path", text, why));
        let Some(path) = text.strip_prefix('/') else {
            return invalid("it must start with `/`");
        };
        let mut segments = Vec::new();
        for segment in path.split_terminator('/') {
            let segment = match segment.strip_prefix(':') {
                _ if segments.last() == Some(&Segment::Rest) => {
                    return invalid("`*` must come last");
                }
                Some(name) if is_word(name) => Segment::Parameter(name.to_owned()),
                Some(_) => return invalid("a parameter is `:` and a name"),
                None if segment == "*" => Segment::Rest,
                None if matches!(segment, "" | "." | "..") => {
                    return invalid("it has an empty or a dot segment");
                }
                None if segment.contains(['*', '?', '#', '{']) => {
                    return invalid("a segment is plain text, `:name` or a final `*`");
                }
                None => Segment::Literal(percent_decode_str(segment).decode_utf8_lossy().into()),
            };
            if matches!(segment, Segment::Parameter(_)) && segments.contains(&segment) {
                return invalid("two parameters have the same name");
            }
            segments.push(segment);
        }
        Ok(Self(segments))
    }
}

impl fmt::Display for PathPattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("/");
        }
        self.0.iter().try_for_each(|segment| match segment {
            Segment::Literal(text) => write!(f, "/{text}"),
            Segment::Parameter(name) => write!(f, "/:{name}"),
            Segment::Rest => f.write_str("/*"),
        })
    }
}

/// Text that is filled in from a route's parameters.
#[derive(Debug, Clone)]
pub struct Template(Vec<Piece>);

#[derive(Debug, Clone)]
enum Piece {
    Text(String),
    Segment(usize),
}

impl Template {
    /// The text for a path that the template's route matched.
    pub fn fill(&self, segments: &[Cow<'_, str>]) -> String {
        let pieces = self.0.iter().map(|piece| match piece {
            Piece::Text(text) => text.as_str(),
            Piece::Segment(place) => segments.get(*place).map_or("", |segment| segment),
        });
        pieces.collect::<Vec<_>>().join("/")
    }
}

/// What a request that is not public must show.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Demand {
    /// The permission that the caller needs.
    pub permission: Option<Permission>,
    /// The resource that it is needed on.
    pub resource: Option<Template>,
    /// The pairs that a token scope's metadata is held against.
    pub metadata: Vec<(String, Template)>,
    /// The kinds of caller that may pass. Empty: any.
    pub kinds: Vec<String>,
}

impl Demand {
    /// A demand for `permission`, or with `None` for the app's default permission.
    pub const fn new(permission: Option<Permission>) -> Self {
        Self {
            permission,
            resource: None,
            metadata: Vec::new(),
            kinds: Vec::new(),
        }
    }
}

/// The rule for some requests.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Route {
    /// Anyone passes.
    Public,
    /// A caller passes who meets the demand.
    Guarded(Demand),
}

/// An app's routes, as a tree of path segments.
#[derive(Debug, Clone, Default)]
pub struct RouteTable {
    exact: Node,
    /// The same routes with their literals in lower case, as a backend that ignores case has them.
    folded: Node,
    routes: Vec<Route>,
    has_upper_case: bool,
}

#[derive(Debug, Clone, Default)]
struct Node {
    literals: HashMap<SmolStr, Node>,
    parameter: Option<Box<Node>>,
    here: ByMethod,
    rest: ByMethod,
}

/// Indexes into `RouteTable::routes`, with the method that each is for, or `None` for any.
#[derive(Debug, Clone, Default)]
struct ByMethod(Vec<(Option<SmolStr>, usize)>);

impl RouteTable {
    /// Adds a route for `methods`, or for any method if there are none. A second route for the
    /// same requests is refused, also if the two differ in letter case.
    pub fn add(
        &mut self,
        path: &PathPattern,
        methods: &[String],
        route: Route,
    ) -> Result<(), Invalid> {
        let mut methods: Vec<_> = methods
            .iter()
            .map(|m| Some(m.to_uppercase().into()))
            .collect();
        if methods.is_empty() {
            methods.push(None);
        }
        let index = self.routes.len();
        let entries = || methods.iter().map(|method| (method.clone(), index));
        let folded = self.folded.leaf(path, fold_case);
        if folded.0.iter().any(|(method, _)| methods.contains(method)) {
            let why = "an earlier route is for the same requests";
            return Err(Invalid::new("route", &path.to_string(), why));
        }
        folded.0.extend(entries());
        self.exact.leaf(path, str::to_owned).0.extend(entries());
        self.routes.push(route);
        self.has_upper_case |= has_case(&path.to_string());
        Ok(())
    }

    /// The most specific route for a request, or `None`; and a second answer, if a backend that
    /// ignores letter case would take another route.
    pub fn find(
        &self,
        method: &str,
        segments: &[Cow<'_, str>],
    ) -> impl Iterator<Item = Option<&Route>> + use<'_> {
        let found = self.find_numbered(method, segments);
        found.map(|found| found.map(|(_, route)| route))
    }

    /// The same, with the number of routes that were added before each.
    #[doc(hidden)]
    pub fn find_numbered(
        &self,
        method: &str,
        segments: &[Cow<'_, str>],
    ) -> impl Iterator<Item = Option<(usize, &Route)>> + use<'_> {
        let exact = self.exact.find(method, segments);
        let mut other = None;
        if self.has_upper_case || segments.iter().any(|segment| has_case(segment)) {
            let folded: Vec<_> = segments.iter().map(|s| fold_case(s).into()).collect();
            other = Some(self.folded.find(method, &folded)).filter(|found| *found != exact);
        }
        let found = std::iter::once(exact).chain(other);
        found.map(|index| index.zip(self.routes.get(index?)))
    }
}

impl Node {
    fn leaf(&mut self, path: &PathPattern, spell: fn(&str) -> String) -> &mut ByMethod {
        let mut node = self;
        for segment in &path.0 {
            node = match segment {
                Segment::Literal(text) => node.literals.entry(spell(text).into()).or_default(),
                Segment::Parameter(_) => node.parameter.get_or_insert_default(),
                Segment::Rest => return &mut node.rest,
            };
        }
        &mut node.here
    }

    /// Depth first, in order of precedence, so the first match is the most specific.
    fn find(&self, method: &str, segments: &[Cow<'_, str>]) -> Option<usize> {
        let deeper = match segments.split_first() {
            None => self.here.find(method),
            Some((first, rest)) => {
                let parameter = self.parameter.as_deref().filter(|_| !first.is_empty());
                let mut children = self.literals.get(&**first).into_iter().chain(parameter);
                children.find_map(|child| child.find(method, rest))
            }
        };
        deeper.or_else(|| self.rest.find(method))
    }
}

impl ByMethod {
    fn find(&self, method: &str) -> Option<usize> {
        let named = |name| self.0.iter().find(|(method, _)| method.as_deref() == name);
        let found = named(Some(method))
            .or_else(|| named(Some("GET")).filter(|_| method == "HEAD"))
            .or_else(|| named(None));
        found.map(|(_, index)| *index)
    }
}

/// Whether a backend that ignores letter case could take two segments for the same.
pub fn same_but_for_case(a: &str, b: &str) -> bool {
    a == b || ((has_case(a) || has_case(b)) && fold_case(a) == fold_case(b))
}

fn has_case(text: &str) -> bool {
    text.bytes()
        .any(|b| b.is_ascii_uppercase() || !b.is_ascii())
}

/// Upper case first, which also folds `ſ` into `s`, and `ı` and `İ` into `i`, as Java and .NET do.
fn fold_case(text: &str) -> String {
    text.replace('İ', "i").to_uppercase().to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::readings;

    /// A table whose routes are `[METHOD ]path`, each demanding a flat permission `r<index>`.
    fn table(routes: &[&str]) -> Result<RouteTable, Invalid> {
        let mut table = RouteTable::default();
        for (i, route) in routes.iter().enumerate() {
            let mut words: Vec<_> = route.split(' ').map(str::to_owned).collect();
            let path = words.pop().unwrap().parse()?;
            let demand = Demand::new(Some(format!("r{i}").parse()?));
            table.add(&path, &words, Route::Guarded(demand))?;
        }
        Ok(table)
    }

    fn winners(routes: &[&str], method: &str, path: &str) -> Vec<String> {
        let (table, found) = (table(routes).unwrap(), readings(path).unwrap());
        let name = |route: Option<&Route>| match route {
            Some(Route::Guarded(demand)) => demand.permission.as_ref().unwrap().to_string(),
            _ => "none".to_owned(),
        };
        table.find(method, found[0].segments()).map(name).collect()
    }

    #[test]
    fn from_the_left_a_literal_beats_a_parameter_which_beats_the_rest() {
        let routes = ["/*", "/:a/b", "/a/*", "/a/:b/c"];
        assert_eq!(winners(&routes, "GET", "/a/b"), ["r2"]);
        assert_eq!(winners(&routes, "GET", "/x/b"), ["r1"]);
        assert_eq!(winners(&routes, "GET", "/a/b/c"), ["r3"]);
        assert_eq!(winners(&routes, "GET", "/x/y"), ["r0"]);
    }

    #[test]
    fn the_rest_may_be_nothing_but_a_parameter_may_not() {
        assert_eq!(winners(&["/a/*"], "GET", "/a"), ["r0"]);
        assert_eq!(winners(&["/a/*", "/a"], "GET", "/a/"), ["r1"]);
        assert_eq!(winners(&["/a/:id"], "GET", "/a/"), ["none"]);
    }

    #[test]
    fn methods_break_ties_and_get_covers_head() {
        let routes = ["/a/:id", "get /a/:id", "DELETE /*"];
        assert_eq!(winners(&routes, "HEAD", "/a/1"), ["r1"]);
        assert_eq!(winners(&routes, "DELETE", "/a/1"), ["r0"]);
        assert_eq!(winners(&routes, "POST", "/b"), ["none"]);
    }

    #[test]
    fn a_change_of_letter_case_answers_to_both_routes() {
        assert_eq!(winners(&["/admin/*"], "GET", "/ADMIN"), ["none", "r0"]);
        assert_eq!(winners(&["/Admin/*"], "GET", "/admin"), ["none", "r0"]);
        assert_eq!(winners(&["/users"], "GET", "/u%C5%BFers"), ["none", "r0"]);
        assert_eq!(winners(&["/a/:id"], "GET", "/a/Home"), ["r0"]);
    }

    #[test]
    fn a_parameter_is_decoded_once_and_keeps_its_case() {
        let path: PathPattern = "/pages/:id".parse().unwrap();
        let found = readings("/pages/A%2Fb%2525").unwrap();
        let resource = path.template("page/:id").unwrap().fill(found[0].segments());
        assert_eq!(resource, "page/A/b%25");
        assert!(path.template("page/:name").is_err());
    }

    #[test]
    fn malformed_and_repeated_routes_are_refused() {
        for path in [
            "a", "/*/a", "/a*", "/a//b", "/../a", "/:", "/:a/:a", "/{id}",
        ] {
            assert!(table(&[path]).is_err(), "{path}");
        }
        assert!(table(&["/a/:x", "/A/:y"]).is_err());
    }
}
