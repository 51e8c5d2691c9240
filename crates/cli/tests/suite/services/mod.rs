//! Machines: enrollment, the certificate authority, and mTLS.

mod administration;
mod agent;
mod certificates;
mod enrollment;
mod mtls;
mod socket;

use crate::harness::*;

const TOKENS: &str = "/enrollment-tokens";
const SYSTEM_TOKENS: &str = "/system-enrollment-tokens";
const BY_HEADER: &str = "services.certificate_header = 'X-Client-Cert'";
const ACCEPTED: &str = "cert.pem: OK";

/// A node that takes forwarded certificates, with this further config, and its admin.
async fn start(db: Database, toml: &str) -> (Node, Person) {
    Setup::new(db)
        .config(&format!("{BY_HEADER}\n{toml}"))
        .start()
        .await
}
