//! The audit log.

use macro_rules_attribute::apply;
use narthex_policy::Slug;

use crate::{AuditId, CallerId, Name, SessionId, Timestamp};

/// One thing that happened.
#[apply(reply)]
pub struct AuditEntry {
    /// Its id.
    pub id: AuditId,
    /// When.
    pub time: Timestamp,
    /// The project that it concerns.
    #[schema(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// Who did it, by name. Null for a stranger, and for Narthex itself.
    pub actor: Option<String>,
    /// Who did it, by id.
    pub actor_id: Option<CallerId>,
    /// The label of the key that the actor used.
    pub key_label: Option<String>,
    /// The actor's session.
    pub session_id: Option<SessionId>,
    /// The services that acted for the actor, the latest first.
    pub acting: Vec<String>,
    /// The client's address.
    pub address: Option<String>,
    /// What was done, such as `user.create`; or the permission that a refused call lacked.
    pub action: String,
    /// What it was done to, such as `user:<id>`.
    pub target: Option<String>,
    /// How it ended.
    #[serde(deserialize_with = "crate::unknown::in_reply")]
    pub outcome: Outcome,
    /// More about it, for people.
    pub detail: Option<String>,
    /// For a refusal: the reference that the caller was shown.
    pub reference: Option<String>,
}

/// How an audited action ended.
#[apply(word)]
pub enum Outcome {
    /// It was done.
    Success,
    /// A password, key, code or token was wrong.
    Failure,
    /// The caller is known, and was not allowed.
    Denied,
}

/// Which audit entries to list. They come newest first.
#[apply(query)]
pub struct AuditQuery {
    /// Those of this project. Without it, the system log, which holds every entry.
    #[param(value_type = Option<String>)]
    pub project: Option<Slug>,
    /// Those of this actor, by name or id.
    #[param(value_type = Option<String>)]
    pub actor: Option<Name>,
    /// Those about this target: a username, or as entries spell it, such as `group:<id>`.
    #[param(value_type = Option<String>)]
    pub target: Option<Name>,
    /// Those with this action.
    #[param(value_type = Option<String>)]
    pub action: Option<Name>,
    /// Those with this reference, which a refused caller was shown.
    #[param(value_type = Option<String>)]
    pub reference: Option<Name>,
    /// Those that ended so.
    #[param(inline)]
    pub outcome: Option<Outcome>,
    /// Those at or after this time.
    #[param(value_type = Option<String>, format = DateTime)]
    pub since: Option<Timestamp>,
    /// Those before this time.
    #[param(value_type = Option<String>, format = DateTime)]
    pub until: Option<Timestamp>,
    /// The most items to return: 100 unless given, and at most 1,000.
    pub limit: Option<usize>,
    /// The `next` of the page before.
    pub after: Option<String>,
}

/// Sign-ins on each of the last 14 days, the earliest first.
#[apply(reply)]
pub struct SignIns {
    /// The days, in UTC. The last is today.
    pub days: Vec<DayOfSignIns>,
}

/// The sign-ins of one day, by people and with keys.
#[apply(reply)]
pub struct DayOfSignIns {
    /// When the day began.
    pub start: Timestamp,
    /// How many got in.
    pub successes: u64,
    /// How many were wrong or refused.
    pub failures: u64,
}
