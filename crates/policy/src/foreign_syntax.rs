//! Patterns in other products' syntax. Here they would be plain text, and match nothing.

use crate::Invalid;

/// What is plainly a piece of another product's pattern in `path`, if anything is.
///
/// What real paths hold stays plain text, such as `/$metadata`, `/Products(1)`, `/~ada` and `/c++`.
#[doc(hidden)]
pub fn foreign_syntax(path: &str) -> Option<&'static str> {
    let has = |pieces: &[&str]| pieces.iter().any(|piece| path.contains(piece));
    let has_segment = |is_it: fn(&str) -> bool| path.split('/').any(is_it);
    if has(&["|"]) || has_segment(|it| it.starts_with('(') && it.ends_with(')')) {
        Some("a group or alternatives, as in a regular expression")
    } else if has(&["^", "\\", ".+", ".*", "(?", ")+", "]+"]) || path.ends_with('$') {
        Some("a regular expression")
    } else if has(&["[", "]", "<", ">", "{", "}"]) {
        Some("a placeholder or a character class in brackets")
    } else if has_segment(|it| it == "...") {
        Some("`...` as a wildcard")
    } else if has_segment(|it| it.trim() != it || it.ends_with(',')) {
        Some("a list of paths, or a stray space")
    } else {
        None
    }
}

/// Refuses a path pattern that has any, and says what to write. `kind` names the pattern.
#[doc(hidden)]
pub fn ensure_own_syntax(kind: &str, pattern: &str) -> Result<(), Invalid> {
    let Some(found) = foreign_syntax(pattern) else {
        return Ok(());
    };
    let why = format_args!(
        "it has {found}, and would match only that very text; write one rule for each path, with \
         `:name` for any one segment and `*` for the rest, and percent-encode a character that is \
         meant as it stands"
    );
    Err(Invalid::new(kind, pattern, why))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn other_products_patterns_are_found() {
        for path in [
            "/(admin|settings)/*",
            "/admin|/settings",
            "/(admin)/*",
            "/users/[0-9]+/edit",
            "/users/[id]",
            "/users/<int:id>",
            r"/users/\d+",
            "/admin/.+",
            "/admin$",
            "/^admin",
            "/admin/...",
            "/admin, /settings",
            "/admin,/settings",
            "/admin ",
        ] {
            assert!(foreign_syntax(path).is_some(), "{path}");
        }
    }

    #[test]
    fn what_real_paths_hold_is_plain_text() {
        for path in [
            "/$metadata",
            "/odata/Products(1)/$value",
            "/wiki/Rust_(language)",
            "/~ada/*",
            "/c++/:page",
            "/.well-known/*",
            "/a,b/My Files",
            "/%5Bid%5D",
        ] {
            assert_eq!(foreign_syntax(path), None, "{path}");
        }
    }
}
