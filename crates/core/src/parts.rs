//! The way from a [`Narthex`] to each of its parts.

use narthex_client::AppLink;
use narthex_gate::{Apps, Gate};
use narthex_identity::{
    Actor, Caller, Permit,
    access::need::{Need, Right},
    areas,
    need::SignedIn,
};
use narthex_import::Importer;
use narthex_oauth::{Clients, OAuth};
use narthex_pki::{Authorities, Services};
use narthex_policy::Slug;
use narthex_realms::Realms;
use narthex_store::Result;

use crate::Narthex;

impl Narthex {
    /// Decides whether `caller` has what `N` asks for at `target`. A refusal is audited.
    pub async fn permit<N: Need>(&self, caller: Caller, target: N::Target) -> Result<Permit<N>> {
        self.identity.permit(caller, target).await
    }

    /// Whether [`Narthex::permit`] would say yes. It is for showing people only what they may use, and so
    /// audits nothing.
    pub fn may<N: Need>(&self, actor: &Actor, target: &N::Target) -> bool {
        self.identity.may::<N>(actor, target)
    }

    /// The projects that `actor`'s grants name, and in which it has `R`.
    pub fn projects_with<R: Right>(&self, actor: &Actor) -> Vec<Slug> {
        self.identity.projects_with::<R>(actor)
    }

    /// The apps and the clients that the caller may open, by title. A client that is also behind the gate stands once.
    pub async fn app_links(&self, permit: &Permit<SignedIn>) -> Result<Vec<AppLink>> {
        let (mut links, mut clients) = (
            self.gate().links_for(permit).await?,
            self.clients().links_for(permit).await?,
        );
        clients.retain(|client| links.iter().all(|app| app.url != client.url));
        links.extend(clients);
        links.sort_by_cached_key(|link| link.title.to_lowercase());
        Ok(links)
    }

    /// From a credential to an [`Actor`].
    pub fn authenticator(&self) -> areas::Authenticator<'_> {
        self.identity.authenticator()
    }

    /// Users.
    pub fn users(&self) -> areas::Users<'_> {
        self.identity.users()
    }

    /// The first user, and people who register themselves.
    pub fn sign_up(&self) -> areas::SignUp<'_> {
        self.identity.sign_up()
    }

    /// Invites to register.
    pub fn invites(&self) -> areas::Invites<'_> {
        self.identity.invites()
    }

    /// Passwords: verifying, changing, resetting, and the recovery of an admin.
    pub fn passwords(&self) -> areas::Passwords<'_> {
        self.identity.passwords()
    }

    /// The links that act on one account, and verifying an email address by one.
    pub fn account_links(&self) -> areas::AccountLinks<'_> {
        self.identity.account_links()
    }

    /// TOTP, and recovery codes.
    pub fn totp(&self) -> areas::TotpCodes<'_> {
        self.identity.totp()
    }

    /// Passkeys (WebAuthn).
    pub fn passkeys(&self) -> areas::Passkeys<'_> {
        self.identity.passkeys()
    }

    /// Outgoing mail.
    pub fn mailer(&self) -> areas::Mailer<'_> {
        self.identity.mailer()
    }

    /// Signing a person in, by the API or on the pages.
    pub fn sign_in(&self) -> areas::SignIn<'_> {
        self.identity.sign_in()
    }

    /// Listing, refreshing and ending sessions.
    pub fn sessions(&self) -> areas::Sessions<'_> {
        self.identity.sessions()
    }

    /// API tokens.
    pub fn api_tokens(&self) -> areas::ApiTokens<'_> {
        self.identity.api_tokens()
    }

    /// One-time tokens, and the sessions in which a service acts for a user.
    pub fn derived_tokens(&self) -> areas::DerivedTokens<'_> {
        self.identity.derived_tokens()
    }

    /// The keys that sign JWTs.
    pub fn signing_keys(&self) -> areas::SigningKeys<'_> {
        self.identity.signing_keys()
    }

    /// Projects.
    pub fn projects(&self) -> areas::Projects<'_> {
        self.identity.projects()
    }

    /// The keys that sign in without a user.
    pub fn project_keys(&self) -> areas::ProjectKeys<'_> {
        self.identity.project_keys()
    }

    /// Roles.
    pub fn roles(&self) -> areas::Roles<'_> {
        self.identity.roles()
    }

    /// Groups and their members.
    pub fn groups(&self) -> areas::Groups<'_> {
        self.identity.groups()
    }

    /// Giving and taking roles.
    pub fn grants(&self) -> areas::RoleGrants<'_> {
        self.identity.grants()
    }

    /// Questions about access.
    pub fn checks(&self) -> areas::Checks<'_> {
        self.identity.checks()
    }

    /// Reading the audit log.
    pub fn audit(&self) -> areas::AuditLog<'_> {
        self.identity.audit()
    }

    /// The settings that admins can change while Narthex runs.
    pub fn settings(&self) -> areas::RuntimeSettings<'_> {
        self.identity.settings()
    }

    /// Decides on requests to apps.
    pub fn gate(&self) -> Gate<'_> {
        Gate::new(&self.identity)
    }

    /// Lists, makes and changes apps.
    pub fn apps(&self) -> Apps<'_> {
        Apps::new(&self.identity)
    }

    /// The endpoints of the OAuth and OpenID Connect provider.
    pub fn oauth(&self) -> OAuth<'_> {
        OAuth::new(&self.identity, &self.oauth)
    }

    /// OAuth clients.
    pub fn clients(&self) -> Clients<'_> {
        Clients::new(&self.identity, &self.oauth)
    }

    /// Signing in through directories and providers.
    pub fn realms(&self) -> Realms<'_> {
        Realms::new(&self.identity, &self.realms)
    }

    /// Services, their enrollment and their sockets.
    pub fn services(&self) -> Services<'_> {
        Services::new(&self.identity, &self.pki)
    }

    /// The certificate authority.
    pub fn authorities(&self) -> Authorities<'_> {
        Authorities::new(&self.identity, &self.pki)
    }

    /// Import and export.
    pub fn importer(&self) -> Importer<'_> {
        Importer::new(&self.identity, &self.import)
    }
}
