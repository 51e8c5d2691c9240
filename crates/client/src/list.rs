//! Lists, a page at a time.

use macro_rules_attribute::apply;

/// The most items in a page, and in any list that a request carries.
pub const MAX_ITEMS: usize = 1000;

/// One page of a list.
#[derive(Debug, Clone, serde::Serialize, serde::Deserialize, utoipa::ToSchema)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub struct Page<T> {
    /// The page's items.
    pub items: Vec<T>,
    /// What to send as `after` for the next page, or null on the last.
    pub next: Option<String>,
}

/// Which page of a list to get.
#[apply(query)]
pub struct PageQuery {
    /// The most items to return: 100 unless given, and at most 1,000.
    pub limit: Option<usize>,
    /// The `next` of the page before.
    pub after: Option<String>,
    /// Only the items whose name holds this text, in any letter case.
    pub q: Option<String>,
}
