//! Services, the tokens that they enroll with, and the authority that certifies them.

use std::{fmt, str::FromStr};

use macro_rules_attribute::apply;
use narthex_policy::{Invalid, Slug};
use serde_with::{DeserializeFromStr, SerializeDisplay};
use utoipa::ToSchema;

use crate::{
    AuthorityId, EnrollmentTokenId, Grant, Lifetime, Name, NewGrant, Secret, ServiceId, Timestamp,
};

/// Something that a service says it is for. Narthex gives a meaning to its constants alone.
#[derive(
    Debug,
    Clone,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    SerializeDisplay,
    DeserializeFromStr,
    ToSchema,
)]
#[schema(value_type = String)]
pub struct Capability(Box<str>);

impl Capability {
    /// Makes a system service, which belongs to no project.
    pub const SYSTEM_SERVICE: &str = "system_service";
    /// Lets a system service rotate the certificate authority.
    pub const CA_MANAGEMENT: &str = "ca_management";
    /// Each gets a system service the secret that the config names for it.
    pub const FOR_SECRETS: &[&str] = &["database_access", "nats_access", "master_key_access"];

    /// Its name.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether only a system service may have it.
    #[doc(hidden)]
    pub fn needs_system_service(&self) -> bool {
        self.as_str() == Self::CA_MANAGEMENT || Self::FOR_SECRETS.contains(&self.as_str())
    }
}

impl FromStr for Capability {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let plain = |b: u8| b.is_ascii_lowercase() || b.is_ascii_digit() || b"-_.".contains(&b);
        if (1..=64).contains(&text.len()) && text.bytes().all(plain) {
            return Ok(Self(text.into()));
        }
        Err(Invalid::new(
            "capability",
            text,
            "expected up to 64 of `a` to `z`, digits, `-`, `_` and `.`",
        ))
    }
}

impl fmt::Display for Capability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// Whether a service has been let in.
#[apply(word)]
pub enum ServiceStatus {
    /// It waits for an admin.
    Pending,
    /// It may have certificates.
    Approved,
    /// An admin said no.
    Rejected,
}

/// A machine that has enrolled.
#[apply(reply)]
pub struct Service {
    /// Its id, which is the subject of its certificates.
    pub id: ServiceId,
    /// Its project. A system service has none.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// The host name that it gave.
    pub hostname: Name,
    /// What people know it as.
    pub name: Name,
    /// What it enrolled for.
    pub capabilities: Vec<Capability>,
    /// Whether it has been let in.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub status: ServiceStatus,
    /// The seconds between its pings.
    pub ping_interval: u32,
    /// What it holds.
    #[serde(default)]
    pub grants: Vec<Grant>,
    /// The address that it enrolled from.
    pub address: String,
    /// When it enrolled.
    pub created_at: Timestamp,
    /// When it last showed a certificate, to about a minute.
    pub last_seen_at: Option<Timestamp>,
    /// When its latest certificate ends.
    pub certified_until: Option<Timestamp>,
}

/// Which services to list.
#[apply(query)]
pub struct ServiceQuery {
    /// Those of this project.
    #[param(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// Those with this status.
    #[param(inline)]
    pub status: Option<ServiceStatus>,
    /// Those whose name or host name holds this text, in any letter case.
    pub q: Option<String>,
    /// The most items to return: 100 unless given, and at most 1,000.
    pub limit: Option<usize>,
    /// The `next` of the page before.
    pub after: Option<String>,
}

/// Changes to a service. A field that is left out stays.
#[apply(settings)]
pub struct ServicePatch {
    /// What people know it as.
    #[serde(alias = "friendly_name")]
    pub name: Option<Name>,
    /// The seconds between its pings, from 5 to 3,600.
    pub ping_interval: Option<u32>,
    /// Replaces all of its grants.
    pub grants: Option<Vec<NewGrant>>,
}

/// What approves a service as it enrolls, without its secret.
#[apply(reply)]
pub struct EnrollmentToken {
    /// Its id.
    pub id: EnrollmentTokenId,
    /// What it is for.
    pub name: Name,
    /// The project of its services. One for system services has none.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// The capabilities that its services may ask for. Null is any of their tier.
    pub allowed_capabilities: Option<Vec<Capability>>,
    /// Whether those may be the ones that give secrets or `ca_management`. It takes a maker with
    /// `narthex.access:escalate`.
    pub allows_guarded: bool,
    /// What each of its services gets.
    #[serde(default)]
    pub grants: Vec<Grant>,
    /// How many services it has approved.
    pub uses: u32,
    /// How many it may approve.
    pub max_uses: Option<u32>,
    /// When it was made.
    pub created_at: Timestamp,
    /// When it ends.
    pub expires_at: Option<Timestamp>,
    /// The name of who made it, unless they are deleted, deactivated or unknown.
    #[serde(default)]
    pub maker: Option<String>,
    /// Why it does not work, if its maker could not make it now; or that it names no maker.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// An enrollment token to make.
#[apply(request)]
pub struct NewEnrollmentToken {
    /// What it is for.
    pub name: Name,
    /// The project of its services: `default` unless given. One for system services takes none.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// The capabilities that its services may ask for: any of their tier unless given.
    pub allowed_capabilities: Option<Vec<Capability>>,
    /// What each of its services gets.
    #[serde(default)]
    pub grants: Vec<NewGrant>,
    /// How many services it may approve: any number unless given.
    pub max_uses: Option<u32>,
    /// How long it lasts: until it is revoked, unless given.
    pub expires_in: Option<Lifetime>,
}

constructor! {
    NewEnrollmentToken(name: Name;
        project, allowed_capabilities, grants, max_uses, expires_in)
}

/// A new enrollment token and its secret, which is shown this once.
#[apply(reply)]
pub struct IssuedEnrollmentToken {
    /// The token.
    pub token: EnrollmentToken,
    /// What a service enrolls with.
    pub secret: Secret,
}

/// A certificate authority that is trusted.
#[apply(reply)]
pub struct Authority {
    /// Its id.
    pub id: AuthorityId,
    /// Whether it is the one that issues.
    pub current: bool,
    /// Its certificate.
    pub cert_pem: String,
    /// When it was made.
    pub created_at: Timestamp,
    /// When it stops being trusted.
    pub expires_at: Timestamp,
}
