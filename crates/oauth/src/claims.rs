//! What a client is told of a person: the claims that its scopes release, and those of its own `claims`.

use std::collections::BTreeMap;

use narthex_client::{ClaimCase, ClaimSource, ClientClaim};
use narthex_identity::{
    actor::{Principal, Reader},
    config::AccessConfig,
    tokens::scope::OAuthScope,
};
use narthex_policy::Slug;
use serde_json::{Map, Value, json};

use crate::{ClientRow, OAuth};

/// The standard claims about a person, each with the scope that releases it.
pub(crate) const STANDARD: [(&str, &str); 7] = [
    ("preferred_username", "profile"),
    ("name", "profile"),
    ("given_name", "profile"),
    ("family_name", "profile"),
    ("email", "email"),
    ("email_verified", "email"),
    ("groups", "groups"),
];

/// Those that the protocols give a meaning to, and the address by which apps tell accounts apart.
const RESERVED: &str = "iss sub aud exp nbf iat jti auth_time nonce acr amr azp sid at_hash c_hash s_hash cnf act \
    may_act events scope client_id active token_type token_use realm email email_verified _claim_names _claim_sources";
/// A cookie may have to hold the ID token.
const MAX_BYTES: usize = 8 * 1024;

pub(crate) fn check(
    claims: &BTreeMap<String, ClientClaim>,
    access: &AccessConfig,
) -> Result<(), String> {
    if json!(claims).to_string().len() > MAX_BYTES {
        return Err("claims: expected 8 KiB at most".to_owned());
    }
    for (name, claim) in claims {
        check_one(name, claim, access)
            .map_err(|why| format!("claims.{}: {why}", name.escape_debug()))?;
    }
    Ok(())
}

fn check_one(name: &str, claim: &ClientClaim, access: &AccessConfig) -> Result<(), String> {
    let cases = claim.when.iter().flatten();
    for permission in cases.clone().filter_map(|case| case.permission.as_ref()) {
        access
            .catalogue
            .check_permission(permission)
            .map_err(|why| why.to_string())?;
    }
    let ways = [
        claim.from.is_some(),
        claim.value.is_some(),
        claim.when.is_some(),
    ];
    let problem = if name.is_empty() || name.contains(char::is_control) {
        "expected a name"
    } else if RESERVED.split_whitespace().any(|reserved| reserved == name) {
        "this name is the protocol's own; choose another"
    } else if ways.iter().filter(|it| **it).count() != 1 {
        "expected just one of `from`, `value` and `when`"
    } else if claim.when.is_none() && (claim.default.is_some() || claim.all.is_some()) {
        "`default` and `all` go with `when`"
    } else if cases
        .into_iter()
        .any(|case| case.group.is_some() == case.permission.is_some())
    {
        "expected a `group` or a `permission` in each of `when`"
    } else {
        return Ok(());
    };
    Err(problem.to_owned())
}

impl OAuth<'_> {
    /// It is what userinfo answers, and ID tokens and introspection have the same.
    pub(crate) fn claims_about(
        self,
        user: &Principal,
        client: &ClientRow,
        scope: &OAuthScope,
    ) -> Map<String, Value> {
        let unverified_email = client.unverified_email;
        let known = user.disclose_to(Reader::Client {
            scope,
            unverified_email,
        });
        let (profile, (email, email_verified)) = (known.profile(), known.email().unzip());
        let standard = [
            ("sub", json!(user.names.id())),
            ("preferred_username", json!(known.username())),
            ("name", json!(known.full_name())),
            ("given_name", json!(profile.map(|it| &it.given_name))),
            ("family_name", json!(profile.map(|it| &it.family_name))),
            ("email", json!(email)),
            ("email_verified", json!(email_verified)),
            ("groups", json!(known.groups())),
        ];
        let own = client
            .options
            .claims
            .iter()
            .map(|(name, claim)| (name.as_str(), self.value_of(claim, user, client)));
        let mut claims: Map<_, _> = standard
            .into_iter()
            .chain(own)
            .map(|(name, value)| (name.to_owned(), value))
            .collect();
        claims.retain(|_, value| !value.is_null());
        claims
    }

    /// Null leaves the claim out.
    fn value_of(self, claim: &ClientClaim, user: &Principal, client: &ClientRow) -> Value {
        if let Some(source) = claim.from {
            return standard_value(source, user, client);
        }
        let is_met = |case: &&ClaimCase| {
            case.group
                .as_ref()
                .is_some_and(|group| user.is_in(&group.folded()))
                || case
                    .permission
                    .as_ref()
                    .is_some_and(|it| self.clients().holds(user, it))
        };
        let mut values: Vec<_> = claim
            .when
            .iter()
            .flatten()
            .filter(is_met)
            .map(|case| &case.value)
            .collect();
        if values.is_empty() {
            values.extend(claim.value.iter().chain(&claim.default));
        }
        match claim.all {
            Some(true) => json!(values),
            _ => json!(values.first()),
        }
    }
}

/// An admin has chosen to tell the client this, so it takes no scope.
fn standard_value(source: ClaimSource, user: &Principal, client: &ClientRow) -> Value {
    let scope = &OAuthScope::everything_named();
    let known = user.disclose_to(Reader::Client {
        scope,
        unverified_email: client.unverified_email,
    });
    match source {
        ClaimSource::Id => json!(user.names.id()),
        ClaimSource::Username => json!(known.username()),
        ClaimSource::Name => json!(known.full_name()),
        ClaimSource::GivenName => json!(known.profile().map(|it| &it.given_name)),
        ClaimSource::FamilyName => json!(known.profile().map(|it| &it.family_name)),
        ClaimSource::OrgId => json!(known.profile().map(|it| &it.org_id)),
        ClaimSource::Email => json!(known.email().map(|(address, _)| address)),
        ClaimSource::Groups => json!(known.groups()),
        ClaimSource::Roles => json!(std::collections::BTreeSet::from_iter(
            user.grants.roles_in(&Slug::default()).map(|it| it.as_str())
        )),
        ClaimSource::Unknown => Value::Null,
    }
}
