//! What a person has given to an OAuth client.

use narthex_client::ClientUuid;

use super::{audience::Audience, scope::OAuthScope};

/// It is part of the terms of a session, which is listed, refreshed and ended like any other.
#[derive(Debug, Clone)]
pub struct Delegation {
    pub client: ClientUuid,
    pub audience: Audience,
    pub scope: OAuthScope,
}
