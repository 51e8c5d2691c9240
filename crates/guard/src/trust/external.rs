//! A caller whom another issuer vouches for, as its token's claims describe it.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use narthex_client::{CallerKind, Profile, Timestamp};
use narthex_policy::{
    Authority, Catalogue, Grant, Grants, Holder, Owned, Pattern, Role, Scope, TokenScopes,
};
use serde_json::{Map, Value};

use super::TrustSettings;
use crate::Refusal;

/// OpenID Connect Core 1.0, section 2.
const MAX_SUBJECT_BYTES: usize = 255;

pub(super) type Claims = Map<String, Value>;

/// The holder of another issuer's JWT.
#[derive(Debug)]
pub struct External {
    /// What an app is told of it.
    pub profile: Profile,
    roles: Vec<String>,
    owned: Owned,
    grants: Grants,
    /// The limits on its token.
    pub scopes: TokenScopes,
    /// Whether its token's `amr` has `mfa` (RFC 8176).
    pub two_factor: bool,
}

impl External {
    /// What it holds: its `permissions` claim, and those of its roles that are known by name.
    pub fn authority<'a>(&'a self, catalogue: &'a Catalogue) -> Authority<'a> {
        Authority::new(&self.grants, &self.scopes, catalogue)
    }

    /// Whether its token names this role.
    pub fn has_role(&self, name: &str) -> bool {
        self.roles.iter().any(|role| role == name)
    }

    /// Runs `decide` on it as the permissions file of `app` sees it.
    pub fn as_holder<T>(&self, app: &str, decide: impl FnOnce(&Holder<'_>) -> T) -> T {
        let roles: Vec<_> = self.roles.iter().map(String::as_str).collect();
        decide(
            &Holder::new(&roles)
                .owning(&self.owned)
                .within(&self.scopes, app),
        )
    }

    pub(super) fn new(
        claims: &Claims,
        expires_at: Timestamp,
        settings: &TrustSettings,
        known_roles: &HashMap<String, Arc<Role>>,
    ) -> Result<Self, Refusal> {
        let text = |name| claims.get(name).and_then(Value::as_str);
        // A token that a client got for itself may name only the client.
        let subject = text("sub").or(text("client_id"));
        let subject = subject.filter(|subject| (1..=MAX_SUBJECT_BYTES).contains(&subject.len()));
        let subject = subject.ok_or_else(|| Refusal::unauthenticated("it has no usable `sub`"))?;
        let (roles, scopes) = (
            words(find_claim(claims, &settings.roles_claim)),
            scopes(claims)?,
        );
        let verified = claims
            .get("email_verified")
            .is_some_and(|v| v == true || v == "true");
        let names: Vec<_> = ["given_name", "family_name"]
            .into_iter()
            .filter_map(text)
            .collect();

        let mut profile = Profile::default();
        profile.user = format!("external:{subject}");
        // Never the bare subject, which its issuer could make look like a user's id.
        profile.id.clone_from(&profile.user);
        profile.kind = CallerKind::External;
        profile.email = text("email").filter(|_| verified).map(str::to_owned);
        profile.name = text("name")
            .map(str::to_owned)
            .or((!names.is_empty()).then(|| names.join(" ")));
        profile.expires_at = Some(expires_at);
        if !scopes.is_narrowed() {
            profile.roles.clone_from(&roles);
        }

        let claimed = words(claims.get("permissions"));
        let claimed: Vec<Pattern> = claimed
            .iter()
            .filter_map(|text| text.parse().ok())
            .collect();
        let claimed = Arc::new(Role::new("permissions.claim".parse()?, claimed));
        let held = roles
            .iter()
            .filter_map(|name| known_roles.get(name).cloned());
        let grants = held
            .chain([claimed])
            .map(|role| Grant::new("in the token", role, Scope::Global));
        Ok(Self {
            profile,
            grants: Grants::compile(grants.collect()),
            owned: owned(find_claim(claims, &settings.owned_resources_claim)),
            roles,
            scopes,
            two_factor: words(claims.get("amr"))
                .iter()
                .any(|method| method == "mfa"),
        })
    }
}

/// A claim by its exact name, which may hold dots, or else by a dotted path.
pub fn find_claim<'a>(claims: &'a Claims, name: &str) -> Option<&'a Value> {
    claims.get(name).or_else(|| {
        let mut keys = name.split('.');
        let first = claims.get(keys.next()?)?;
        keys.try_fold(first, |value, key| value.get(key))
    })
}

/// A list of strings, or one string with spaces between them.
fn words(claim: Option<&Value>) -> Vec<String> {
    match claim {
        Some(Value::String(text)) => text.split_whitespace().map(str::to_owned).collect(),
        Some(Value::Array(items)) => items
            .iter()
            .filter_map(Value::as_str)
            .map(str::to_owned)
            .collect(),
        _ => Vec::new(),
    }
}

fn owned(claim: Option<&Value>) -> Owned {
    let id = |value: &Value| match value {
        Value::String(id) => Some(id.clone()),
        Value::Number(id) => Some(id.to_string()),
        _ => None,
    };
    let ids = |value: &Value| -> HashSet<String> {
        let items = value
            .as_array()
            .map_or(std::slice::from_ref(value), Vec::as_slice);
        items.iter().filter_map(id).collect()
    };
    let kinds = claim.and_then(Value::as_object).into_iter().flatten();
    kinds
        .map(|(key, value)| (key.clone(), ids(value)))
        .collect()
}

/// The scopes of a token that a Narthex issued, which narrow it wherever it goes. Another issuer's
/// `scope` means something else.
fn scopes(claims: &Claims) -> Result<TokenScopes, Refusal> {
    let by_narthex = ["sid", "auth_method", "realm"]
        .iter()
        .all(|name| claims.contains_key(*name));
    let Some(scope) = claims
        .get("scope")
        .and_then(Value::as_str)
        .filter(|_| by_narthex)
    else {
        return Ok(TokenScopes::default());
    };
    // The others, such as `openid`, are about identity and reach no permission.
    let scopes: Vec<_> = scope.split(' ').filter(|word| word.contains(':')).collect();
    if scopes.is_empty() {
        return Ok(TokenScopes::none());
    }
    scopes.join(" ").parse().map_err(Refusal::unauthenticated)
}

pub(super) fn is_id_token_of_a_narthex(claims: &Claims) -> bool {
    let is_logout_token = claims.contains_key("events");
    is_logout_token
        || (claims.contains_key("realm")
            && claims.get("token_use").is_some_and(|usage| usage == "id"))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_roles_claim_is_found_by_its_exact_name_and_else_by_its_path() {
        let claims = json!({
            "groups": "a  b",
            "https://example.com/roles": ["c", 7],
            "realm_access": { "roles": ["d"] },
            "x.y": ["exact"],
            "x": { "y": ["path"] },
        });
        let roles = |name| words(find_claim(claims.as_object().unwrap(), name)).join(",");
        let names = [
            "groups",
            "https://example.com/roles",
            "realm_access.roles",
            "x.y",
            "x",
            "none",
        ];
        assert_eq!(names.map(roles), ["a,b", "c", "d", "exact", "", ""]);
    }
}
