//! Where a grant holds, and what a check is about.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, de};
use serde_with::{DeserializeFromStr, SerializeDisplay};
use smol_str::SmolStr;

use crate::{Invalid, Slug, reply};

/// A tag, or the name of a resource. Labels are compared exactly.
#[derive(
    Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, SerializeDisplay, DeserializeFromStr,
)]
pub struct Label(SmolStr);

impl Label {
    /// The label as text.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for Label {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        if (1..=256).contains(&text.chars().count()) && !text.contains(char::is_control) {
            return Ok(Self(text.into()));
        }
        let why = "expected 1 to 256 characters and no control character";
        Err(Invalid::new("tag or resource", text, why))
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Where a grant holds.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(into = "Fields")]
#[non_exhaustive]
pub enum Scope {
    /// Everywhere.
    #[default]
    Global,
    /// On everything in a project.
    Project(Slug),
    /// On what is, or carries, a tag in a project.
    Tag(Slug, Label),
    /// On one resource in a project.
    Resource(Slug, Label),
    /// A later server's kind of scope, which this version does not know. It holds nowhere, though
    /// it names no project, and no server takes it back.
    Unknown,
}

impl Scope {
    /// Builds a scope from its wire form. `kind` may be in any letter case.
    pub fn new(kind: &str, value: Option<&str>, project: Option<Slug>) -> Result<Self, Invalid> {
        let invalid = |why| Err(Invalid::new("scope", kind, why));
        match (kind.to_ascii_lowercase().as_str(), value, project) {
            ("global", None, None) => Ok(Self::Global),
            ("global", ..) => invalid("it takes neither `value` nor `project`"),
            ("project" | "tag" | "resource", None, _) => invalid("it needs a `value`"),
            ("project", Some(value), Some(project)) if value != project.as_str() => {
                invalid("`value` and `project` name different projects")
            }
            ("project", Some(value), _) => Ok(Self::Project(value.parse()?)),
            ("tag", Some(tag), project) => Ok(Self::Tag(project.unwrap_or_default(), tag.parse()?)),
            ("resource", Some(value), project) => {
                Ok(Self::Resource(project.unwrap_or_default(), value.parse()?))
            }
            _ => invalid("expected the kind `global`, `project`, `tag` or `resource`"),
        }
    }

    /// The `kind` of its wire form.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Global => "global",
            Self::Project(_) => "project",
            Self::Tag(..) => "tag",
            Self::Resource(..) => "resource",
            Self::Unknown => "unknown",
        }
    }

    /// The `value` of its wire form.
    pub fn value(&self) -> Option<&str> {
        match self {
            Self::Global | Self::Unknown => None,
            Self::Project(project) => Some(project.as_str()),
            Self::Tag(_, label) | Self::Resource(_, label) => Some(label.as_str()),
        }
    }

    /// The project that it lies in.
    pub fn project(&self) -> Option<&Slug> {
        match self {
            Self::Global | Self::Unknown => None,
            Self::Project(project) | Self::Tag(project, _) | Self::Resource(project, _) => {
                Some(project)
            }
        }
    }

    /// Whether `other` lies wholly within this scope.
    pub fn contains(&self, other: &Self) -> bool {
        match self {
            Self::Global => true,
            Self::Project(project) => other.project() == Some(project),
            Self::Tag(..) | Self::Resource(..) => self == other,
            Self::Unknown => false,
        }
    }

    /// The scope itself, as the subject of a check.
    pub fn as_target(&self) -> Target<'_> {
        match self {
            // Only what holds everywhere is sure to hold in an unknown place.
            Self::Global | Self::Unknown => Target::global(),
            Self::Project(project) => Target::project(project),
            Self::Tag(project, tag) => Target::project(project).tags(std::slice::from_ref(tag)),
            Self::Resource(project, name) => Target::project(project).resource(Some(name.as_str())),
        }
    }
}

impl fmt::Display for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Global => f.write_str("globally"),
            Self::Unknown => f.write_str("in a kind of scope that this version does not know"),
            Self::Project(project) => write!(f, "in project {project}"),
            Self::Tag(project, label) | Self::Resource(project, label) => {
                write!(f, "on {} {label} in project {project}", self.kind())
            }
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Fields {
    kind: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    project: Option<Slug>,
}

/// A scope in a reply. Whatever narrows a grant comes as a new kind, so a new field is passed over.
#[derive(Deserialize)]
#[serde(untagged)]
enum Received {
    Fields {
        kind: String,
        value: Option<String>,
        project: Option<Slug>,
    },
    Other(de::IgnoredAny),
}

impl<'de> Deserialize<'de> for Scope {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if !reply::is_being_read() {
            let fields = Fields::deserialize(deserializer)?;
            let scope = Self::new(&fields.kind, fields.value.as_deref(), fields.project);
            return scope.map_err(de::Error::custom);
        }
        Ok(match Received::deserialize(deserializer)? {
            Received::Fields {
                kind,
                value,
                project,
            } => Self::new(&kind, value.as_deref(), project).unwrap_or(Self::Unknown),
            Received::Other(_) => Self::Unknown,
        })
    }
}

impl From<Scope> for Fields {
    fn from(scope: Scope) -> Self {
        let within_project = matches!(scope, Scope::Tag(..) | Scope::Resource(..));
        Self {
            kind: scope.kind().to_owned(),
            value: scope.value().map(str::to_owned),
            project: scope.project().filter(|_| within_project).cloned(),
        }
    }
}

/// What a check is about.
#[derive(Debug, Clone, Copy, Default)]
pub struct Target<'a> {
    pub(crate) project: Option<&'a Slug>,
    pub(crate) resource: Option<&'a str>,
    pub(crate) tags: &'a [Label],
    pub(crate) metadata: &'a [(String, String)],
}

impl<'a> Target<'a> {
    /// The system as a whole. Only a global grant covers it.
    pub fn global() -> Self {
        Self::default()
    }

    /// A project, or something in it.
    pub fn project(project: &'a Slug) -> Self {
        let project = Some(project);
        Self {
            project,
            ..Self::default()
        }
    }

    /// Names the resource within the project.
    #[must_use]
    pub fn resource(self, resource: Option<&'a str>) -> Self {
        Self { resource, ..self }
    }

    /// Gives the tags that the target carries.
    #[must_use]
    pub fn tags(self, tags: &'a [Label]) -> Self {
        Self { tags, ..self }
    }

    /// Gives the pairs that a token scope's metadata is held against.
    #[must_use]
    pub fn metadata(self, metadata: &'a [(String, String)]) -> Self {
        Self { metadata, ..self }
    }
}

impl fmt::Display for Target<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(project) = self.project else {
            return f.write_str("globally");
        };
        if let Some(resource) = self.resource {
            write!(f, "on resource {resource} ")?;
        }
        for (i, tag) in self.tags.iter().enumerate() {
            let lead = if i == 0 { "with" } else { "or" };
            write!(f, "{lead} tag {tag} ")?;
        }
        write!(f, "in project {project}")
    }
}
