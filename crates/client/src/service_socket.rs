//! The messages on `/api/v1/ws/service`. Each is a JSON object with a `type`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Capability, Code, Name, Secret, ServiceId, ServiceStatus, Timestamp};

/// The most bytes in a message.
pub const MAX_MESSAGE_BYTES: usize = 1 << 20;

/// A machine's request to become a service.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub struct Enroll {
    /// Its host name.
    pub hostname: Name,
    /// What people are to know it as: its host name unless given.
    pub friendly_name: Option<Name>,
    /// What it is for.
    #[serde(default)]
    pub capabilities: Vec<Capability>,
    /// Approves it at once.
    pub enrollment_token: Option<Secret>,
    /// A random secret of 32 characters or more. Sent again, it gets the same service and spends
    /// no token, so that a lost reply strands nobody.
    pub idempotency_key: Option<Secret>,
}

/// What a service sends.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum FromService {
    /// By an anonymous caller. The reply is [`ToService::Enrolled`].
    Enroll(Enroll),
    /// With the enrollment secret, once approved. The reply is [`ToService::Certificate`].
    RequestCertificate {
        /// Only its public key is taken.
        csr_pem: String,
    },
    /// With a certificate. The reply is [`ToService::Certificate`].
    RenewCertificate {
        /// Only its public key is taken.
        csr_pem: String,
    },
    /// With a certificate. The reply is [`ToService::Pong`].
    Ping,
    /// With a certificate and `ca_management`. Every service then hears [`ToService::CaBundleUpdated`].
    RequestCaRotation,
}

/// What a service hears.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum ToService {
    /// It is a service now.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    Enrolled {
        /// Its id.
        service_id: ServiceId,
        /// Its bearer, until it first uses a certificate.
        enrollment_secret: Secret,
        /// Whether a token approved it.
        #[serde(deserialize_with = "crate::unknown::in_reply")]
        status: ServiceStatus,
    },
    /// It may ask for a certificate.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    Approved {
        /// Its id.
        service_id: ServiceId,
    },
    /// An admin said no.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    Rejected {
        /// Its id.
        service_id: ServiceId,
    },
    /// Its new certificate.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    Certificate {
        /// The certificate.
        cert_pem: String,
        /// When it ends.
        not_after: Timestamp,
        /// Every authority that is trusted.
        ca_bundle_pem: String,
    },
    /// The greeting of a service that showed a certificate. It comes again with each change.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    ServiceSettings {
        /// Its id.
        service_id: ServiceId,
        /// What people know it as.
        name: Name,
        /// The seconds between its pings.
        ping_interval: u32,
        /// Every authority that is trusted.
        ca_bundle_pem: String,
    },
    /// The secrets that a system service's capabilities give it.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    ServiceCredentials {
        /// Each by its capability.
        credentials: BTreeMap<Capability, Secret>,
    },
    /// The authorities have changed.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    CaBundleUpdated {
        /// Every authority that is trusted.
        ca_bundle_pem: String,
    },
    /// The reply to a ping.
    Pong,
    /// A message was refused, or the socket is about to close.
    #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
    Error {
        /// What went wrong, for programs.
        #[serde(deserialize_with = "crate::unknown::in_reply")]
        code: Code,
        /// What went wrong, for people.
        message: String,
    },
    /// A later server's message, which this version does not know.
    #[serde(other)]
    Unknown,
}
