//! The areas of [`Identity`]. Each is a handle that holds nothing, and has its operations in its own module.

use std::sync::Arc;

use arc_swap::Guard;
use narthex_store::Store;

use crate::{Identity, config::IdentityConfig};

macro_rules! areas {
    ($($(#[$doc:meta])* $accessor:ident: $area:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $area<'a> {
            pub(crate) identity: &'a Identity,
        }

        impl Identity {
            $(#[$doc])*
            pub fn $accessor(&self) -> $area<'_> {
                $area { identity: self }
            }
        }

        #[allow(dead_code, clippy::allow_attributes, reason = "not each area needs both")]
        impl<'a> $area<'a> {
            pub(crate) fn store(self) -> &'a Store {
                &self.identity.store
            }

            pub(crate) fn config(self) -> Guard<Arc<IdentityConfig>> {
                self.identity.config()
            }
        }
    )*};
}

areas! {
    /// From a credential to an [`Actor`](crate::Actor).
    authenticator: Authenticator,
    /// Rate limits on guesses, and on what strangers may do.
    throttle: Throttle,
    /// Users.
    users: Users,
    /// The first user, and people who register themselves.
    sign_up: SignUp,
    /// Invites to register.
    invites: Invites,
    /// Passwords: verifying, changing, resetting, and the recovery of an admin.
    passwords: Passwords,
    /// The links that act on one account, and verifying an email address by one.
    account_links: AccountLinks,
    /// TOTP, and recovery codes.
    totp: TotpCodes,
    /// Passkeys (WebAuthn).
    passkeys: Passkeys,
    /// Outgoing mail.
    mailer: Mailer,
    /// Signing a person in, by the API or on the pages.
    sign_in: SignIn,
    /// Listing, refreshing and ending sessions.
    sessions: Sessions,
    /// API tokens.
    api_tokens: ApiTokens,
    /// One-time tokens, and the sessions in which a service acts for a user.
    derived_tokens: DerivedTokens,
    /// Signing and verifying JWTs.
    jwts: Jwts,
    /// The keys that sign JWTs.
    signing_keys: SigningKeys,
    /// Projects.
    projects: Projects,
    /// The keys that sign in without a user.
    project_keys: ProjectKeys,
    /// Roles.
    roles: Roles,
    /// Groups and their members.
    groups: Groups,
    /// Giving and taking roles.
    grants: RoleGrants,
    /// Questions about access.
    checks: Checks,
    /// Reading the audit log.
    audit: AuditLog,
    /// The settings that admins can change while Narthex runs.
    settings: RuntimeSettings,
}
