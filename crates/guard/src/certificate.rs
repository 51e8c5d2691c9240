//! A client certificate on its way to the Narthex that can judge it.

use std::sync::Arc;

/// A certificate that came with a request. Nothing of it has been checked, but that its holder has its key.
#[derive(Debug, Clone)]
pub enum ShownCertificate {
    /// In the TLS handshake, as DER.
    Direct(Arc<[u8]>),
    /// The value of a trusted proxy's header.
    Forwarded(Arc<str>),
}
