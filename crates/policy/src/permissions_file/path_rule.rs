//! One path pattern of a permissions file, with its rights.

use std::{borrow::Cow, str::FromStr};

use percent_encoding::percent_decode_str;

use super::Owned;
use crate::{Invalid, ensure_own_syntax, permission::is_word, same_but_for_case};

/// `CREATE`, `READ`, `UPDATE` or `DELETE`, and then `_ANY` or `_OWN`, in any letter case.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Right {
    methods: &'static [&'static str],
    reach: Reach,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    Own,
    Any,
}

impl FromStr for Right {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let why = "expected CREATE, READ, UPDATE or DELETE, and then _ANY or _OWN";
        let invalid = || Invalid::new("right", text, why);
        let upper = text.trim().to_ascii_uppercase();
        let (action, reach) = upper.split_once('_').ok_or_else(invalid)?;
        let methods: &[_] = match action {
            "CREATE" => &["POST"],
            "READ" => &["GET", "HEAD"],
            "UPDATE" => &["PUT", "PATCH"],
            "DELETE" => &["DELETE"],
            _ => return Err(invalid()),
        };
        match reach {
            "ANY" => Ok(Self {
                methods,
                reach: Reach::Any,
            }),
            "OWN" => Ok(Self {
                methods,
                reach: Reach::Own,
            }),
            _ => Err(invalid()),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct PathRule {
    /// Without its outer slashes.
    pub(super) text: String,
    head: Vec<Piece>,
    /// What follows `*`, if there is one.
    tail: Option<Vec<Piece>>,
    rights: Vec<Right>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum Piece {
    Literal(String),
    /// With the key that its owners' claims list it under.
    Parameter(String),
}

impl PathRule {
    pub(super) fn new(
        pattern: &str,
        rights: Vec<Right>,
        prefix: &[String],
    ) -> Result<Self, Invalid> {
        let invalid = |why| Err(Invalid::new("path pattern", pattern, why));
        ensure_own_syntax("path pattern", pattern.trim())?;
        let mut segments: Vec<_> = pattern
            .trim()
            .trim_matches('/')
            .split_terminator('/')
            .collect();
        if segments
            .get(..prefix.len())
            .is_some_and(|start| start == prefix)
        {
            segments.drain(..prefix.len());
        }
        let mut rule = Self {
            text: segments.join("/"),
            head: Vec::new(),
            tail: None,
            rights,
        };
        for segment in segments {
            let piece = match segment.strip_prefix(':') {
                Some(name) if is_word(name) => Piece::Parameter(owned_key(name)),
                None if segment == "*" && rule.tail.replace(Vec::new()).is_none() => continue,
                None if !segment.is_empty() && !segment.contains(['*', '{', '?']) => {
                    Piece::Literal(percent_decode_str(segment).decode_utf8_lossy().into())
                }
                _ => return invalid("each segment is plain text, `:name`, or the one `*`"),
            };
            rule.tail.as_mut().unwrap_or(&mut rule.head).push(piece);
        }
        let has_parameter = rule
            .pieces()
            .any(|piece| matches!(piece, Piece::Parameter(_)));
        if !has_parameter && rule.rights.iter().any(|right| right.reach == Reach::Own) {
            return invalid("`_OWN` needs a `:parameter` to own; for a collection, use `_ANY`");
        }
        Ok(rule)
    }

    fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.head.iter().chain(self.tail.iter().flatten())
    }

    pub(super) fn score(&self) -> usize {
        let points = self.pieces().map(|piece| match piece {
            Piece::Literal(_) => 100,
            Piece::Parameter(_) => 10,
        });
        points.sum::<usize>() + usize::from(self.tail.is_some())
    }

    /// Each piece with the segment that it stands over. The path must be long enough.
    fn pairs<'a>(&self, segments: &'a [Cow<'_, str>]) -> impl Iterator<Item = (&Piece, &'a str)> {
        let tail = self.tail.iter().flatten().rev().zip(segments.iter().rev());
        let pairs = self.head.iter().zip(segments).chain(tail);
        pairs.map(|(piece, segment)| (piece, &**segment))
    }

    pub(super) fn matches(&self, segments: &[Cow<'_, str>], any_case: bool) -> bool {
        let fits = match &self.tail {
            None => segments.len() == self.head.len(),
            Some(tail) => segments.len() > self.head.len() + tail.len(),
        };
        fits && self.pairs(segments).all(|(piece, segment)| match piece {
            Piece::Parameter(_) => !segment.is_empty(),
            Piece::Literal(text) => {
                text == segment || (any_case && same_but_for_case(text, segment))
            }
        })
    }

    /// Whether it is certain to match each path that `other` does.
    pub(super) fn contains(&self, other: &Self) -> bool {
        let fits = match &self.tail {
            None => other.tail.is_none() && self.head.len() == other.head.len(),
            Some(tail) => {
                self.shortest() <= other.shortest()
                    && self.head.len() <= other.head.len()
                    && tail.len() <= other.end().len()
            }
        };
        fits && self
            .aligned(other)
            .all(|(own, theirs)| matches!(own, Piece::Parameter(_)) || own == theirs)
    }

    /// Whether some path may match both, in any letter case.
    pub(super) fn may_overlap(&self, other: &Self) -> bool {
        let reaches = |a: &Self, b: &Self| a.tail.is_some() || a.shortest() >= b.shortest();
        reaches(self, other)
            && reaches(other, self)
            && self.aligned(other).all(|pair| match pair {
                (Piece::Literal(a), Piece::Literal(b)) => same_but_for_case(a, b),
                _ => true,
            })
    }

    /// The fewest segments that it matches.
    fn shortest(&self) -> usize {
        self.head.len() + self.tail.as_ref().map_or(0, |tail| tail.len() + 1)
    }

    /// The pieces that stand over a path's last segments.
    fn end(&self) -> &[Piece] {
        self.tail.as_ref().unwrap_or(&self.head)
    }

    /// The pieces of both that stand over the same segment, from either end of a path.
    fn aligned<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (&'a Piece, &'a Piece)> {
        let ends = self.end().iter().rev().zip(other.end().iter().rev());
        self.head.iter().zip(&other.head).chain(ends)
    }

    pub(super) fn reach(&self, method: &str) -> Option<Reach> {
        let rights = self
            .rights
            .iter()
            .filter(|right| right.methods.contains(&method));
        rights.map(|right| right.reach).max()
    }

    pub(super) fn is_owned(&self, segments: &[Cow<'_, str>], owned: &Owned) -> bool {
        self.pairs(segments).all(|(piece, segment)| match piece {
            Piece::Literal(_) => true,
            Piece::Parameter(key) => owned.get(key).is_some_and(|ids| ids.contains(segment)),
        })
    }
}

/// `providerId`, `providerID` and `provider-id` all become `provider_ids`.
pub(super) fn owned_key(parameter: &str) -> String {
    let chars: Vec<_> = parameter.replace('-', "_").chars().collect();
    let mut key = String::new();
    for (i, c) in chars.iter().enumerate() {
        let before = chars[..i].last().filter(|before| **before != '_');
        let next_is_lower = chars.get(i + 1).is_some_and(char::is_ascii_lowercase);
        if c.is_ascii_uppercase()
            && before.is_some_and(|b| !b.is_ascii_uppercase() || next_is_lower)
        {
            key.push('_');
        }
        key.push(c.to_ascii_lowercase());
    }
    key + "s"
}
