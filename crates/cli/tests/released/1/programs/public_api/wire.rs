//! Each field, variant and constructor of the API's types, with its type and its traits.

use std::{collections::BTreeMap, fmt::Debug};

use narthex_client::*;
use narthex_policy::{
    Access, Label, Pattern, Permission, RoleName, Scope, Slug, TokenScope, TokenScopes,
};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;

fn wire<T: Debug + Clone + Serialize + DeserializeOwned + Send + Sync + 'static>() {}

fn word<T: Copy + Eq>() {}

fn default<T: Default>() {}

fn of_known_permission(it: KnownPermission) {
    wire::<KnownPermission>();
    let _: String = it.name;
    let _: String = it.description;
    let _: Access = it.access;
}

fn of_role(it: Role) {
    wire::<Role>();
    let _: RoleName = it.name;
    let _: Vec<Pattern> = it.permissions;
    let _: bool = it.built_in;
    let _: bool = it.read_only;
}

fn of_new_role(it: NewRole) {
    wire::<NewRole>();
    let _: RoleName = it.name;
    let _: Vec<Pattern> = it.permissions;
    let _: fn(RoleName, Vec<Pattern>) -> NewRole = NewRole::new;
}

fn of_role_patch(it: RolePatch) {
    wire::<RolePatch>();
    let _: Vec<Pattern> = it.permissions;
    let _: fn(Vec<Pattern>) -> RolePatch = RolePatch::new;
}

fn of_preset(it: Preset) {
    wire::<Preset>();
    let _: String = it.name;
    let _: Vec<RoleName> = it.roles;
}

fn of_apply_preset(it: ApplyPreset) {
    wire::<ApplyPreset>();
    let _: Name = it.preset;
    let _: fn(Name) -> ApplyPreset = ApplyPreset::new;
}

fn of_grant(it: Grant) {
    wire::<Grant>();
    let _: GrantId = it.id;
    let _: RoleName = it.role;
    let _: Scope = it.scope;
    let _: Option<String> = it.group;
    let _: Option<RealmId> = it.realm;
}

fn of_new_grant(it: NewGrant) {
    wire::<NewGrant>();
    let _: RoleName = it.role;
    let _: Scope = it.scope;
    let _: fn(RoleName, Scope) -> NewGrant = NewGrant::new;
}

fn of_check(it: Check) {
    wire::<Check>();
    let _: Permission = it.permission;
    let _: Option<Slug> = it.project;
    let _: Option<Label> = it.resource;
    let _: Vec<Label> = it.tags;
    let _: BTreeMap<String, String> = it.metadata;
    let _: Option<Name> = it.subject;
    let _: fn(Permission) -> Check = Check::new;
}

fn of_verdict(it: Verdict) {
    wire::<Verdict>();
    let _: bool = it.allowed;
    let _: String = it.reason;
}

fn of_check_batch(it: CheckBatch) {
    wire::<CheckBatch>();
    let _: Vec<Check> = it.checks;
    let _: fn(Vec<Check>) -> CheckBatch = CheckBatch::new;
}

fn of_verdicts(it: Verdicts) {
    wire::<Verdicts>();
    let _: Vec<Verdict> = it.results;
}

fn of_app_check(it: AppCheck) {
    wire::<AppCheck>();
    default::<AppCheck>();
    let _: Option<Permission> = it.permission;
    let _: Option<Slug> = it.project;
    let _: Option<Label> = it.resource;
    let _: Vec<Label> = it.tags;
    let _: BTreeMap<String, String> = it.metadata;
    let _: Option<Name> = it.subject;
    let _: Option<AppRequest> = it.request;
    let _: bool = it.rpc_discover;
    let _: Option<String> = it.rpc_invoke;
    let _: Option<String> = it.subscribe;
    let _: Option<String> = it.publish;
    let _: Option<Secret> = it.nonce;
}

fn of_app_request(it: AppRequest) {
    wire::<AppRequest>();
    let _: String = it.method;
    let _: String = it.path;
}

fn of_app_verdict(it: AppVerdict) {
    wire::<AppVerdict>();
    let _: bool = it.allowed;
    let _: String = it.reason;
    let _: Option<Profile> = it.caller;
    let _: Option<TokenScope> = it.missing_scope;
}

fn of_profile(it: Profile) {
    wire::<Profile>();
    default::<Profile>();
    let _: String = it.user;
    let _: String = it.id;
    let _: CallerKind = it.kind;
    let _: Option<String> = it.email;
    let _: Option<String> = it.name;
    let _: Vec<String> = it.groups;
    let _: Vec<String> = it.roles;
    let _: Option<Timestamp> = it.expires_at;
}

fn of_app_kind(it: AppKind) {
    wire::<AppKind>();
    default::<AppKind>();
    word::<AppKind>();
    let _ = [AppKind::Web, AppKind::Mcp];
}

fn of_app(it: App) {
    wire::<App>();
    let _: String = it.name;
    let _: String = it.url;
    let _: AppKind = it.kind;
    let _: Slug = it.project;
    let _: bool = it.allow_raw_keys;
    let _: TokenScopes = it.scopes;
    let _: Permission = it.read_permission;
    let _: Permission = it.write_permission;
    let _: Vec<AppRoute> = it.routes;
    let _: bool = it.has_permissions_file;
    let _: bool = it.has_trust;
    let _: bool = it.read_only;
}

fn of_app_route(it: AppRoute) {
    wire::<AppRoute>();
    default::<AppRoute>();
    let _: String = it.path;
    let _: Option<Vec<String>> = it.methods;
    let _: bool = it.public;
    let _: Option<Permission> = it.permission;
    let _: Option<String> = it.resource;
    let _: Option<Vec<CallerKind>> = it.kinds;
    let _: BTreeMap<String, String> = it.metadata;
}

fn of_route_key(it: RouteKey) {
    wire::<RouteKey>();
    default::<RouteKey>();
    let _: String = it.path;
    let _: Option<String> = it.methods;
}

fn of_app_settings(it: AppSettings) {
    wire::<AppSettings>();
    default::<AppSettings>();
    let _: Option<String> = it.name;
    let _: Option<String> = it.url;
    let _: Option<AppKind> = it.kind;
    let _: Option<Slug> = it.project;
    let _: Option<bool> = it.allow_raw_keys;
    let _: Option<TokenScopes> = it.scopes;
    let _: Option<Vec<AppRoute>> = it.routes;
}

fn of_proxy(it: Proxy) {
    wire::<Proxy>();
    word::<Proxy>();
    let _ = [Proxy::Nginx, Proxy::Caddy, Proxy::Traefik, Proxy::Envoy];
}

fn of_snippet(it: Snippet) {
    wire::<Snippet>();
    let _: Vec<SnippetFile> = it.files;
}

fn of_snippet_file(it: SnippetFile) {
    wire::<SnippetFile>();
    let _: String = it.name;
    let _: String = it.text;
}

fn of_audit_entry(it: AuditEntry) {
    wire::<AuditEntry>();
    let _: AuditId = it.id;
    let _: Timestamp = it.time;
    let _: Option<Slug> = it.project;
    let _: Option<String> = it.actor;
    let _: Option<CallerId> = it.actor_id;
    let _: Option<String> = it.key_label;
    let _: Option<SessionId> = it.session_id;
    let _: Vec<String> = it.acting;
    let _: Option<String> = it.address;
    let _: String = it.action;
    let _: Option<String> = it.target;
    let _: Outcome = it.outcome;
    let _: Option<String> = it.detail;
}

fn of_outcome(it: Outcome) {
    wire::<Outcome>();
    word::<Outcome>();
    let _ = [Outcome::Success, Outcome::Failure, Outcome::Denied];
}

fn of_audit_query(it: AuditQuery) {
    wire::<AuditQuery>();
    default::<AuditQuery>();
    let _: Option<Slug> = it.project;
    let _: Option<Name> = it.actor;
    let _: Option<Name> = it.target;
    let _: Option<Name> = it.action;
    let _: Option<Outcome> = it.outcome;
    let _: Option<Timestamp> = it.since;
    let _: Option<Timestamp> = it.until;
    let _: Option<usize> = it.limit;
    let _: Option<String> = it.after;
}

fn of_sign_ins(it: SignIns) {
    wire::<SignIns>();
    let _: Vec<DayOfSignIns> = it.days;
}

fn of_day_of_sign_ins(it: DayOfSignIns) {
    wire::<DayOfSignIns>();
    let _: Timestamp = it.start;
    let _: u64 = it.successes;
    let _: u64 = it.failures;
}

fn of_registration(it: Registration) {
    wire::<Registration>();
    let _: Username = it.username;
    let _: Secret = it.password;
    let _: Option<Email> = it.email;
    let _: Option<Secret> = it.invite;
    let _: fn(Username, Secret) -> Registration = Registration::new;
}

fn of_new_invite(it: NewInvite) {
    wire::<NewInvite>();
    default::<NewInvite>();
    let _: Option<Lifetime> = it.expires_in;
    let _: Vec<NewGrant> = it.grants;
}

fn of_invite(it: Invite) {
    wire::<Invite>();
    let _: InviteId = it.id;
    let _: Vec<Grant> = it.grants;
    let _: Timestamp = it.created_at;
    let _: Timestamp = it.expires_at;
}

fn of_issued_invite(it: IssuedInvite) {
    wire::<IssuedInvite>();
    let _: Invite = it.invite;
    let _: Secret = it.secret;
    let _: Secret = it.url;
}

fn of_login(it: Login) {
    wire::<Login>();
    default::<Login>();
    let _: Option<Name> = it.username;
    let _: Option<Secret> = it.password;
    let _: Option<Secret> = it.id_token;
    let _: Option<Secret> = it.totp;
    let _: Option<PasskeyProof> = it.passkey;
    let _: Option<RealmId> = it.realm;
    let _: Mode = it.mode;
}

fn of_mode(it: Mode) {
    wire::<Mode>();
    default::<Mode>();
    word::<Mode>();
    let _ = [Mode::Jwt, Mode::Cookie, Mode::Opaque];
}

fn of_tokens(it: Tokens) {
    wire::<Tokens>();
    let _: Secret = it.access_token;
    let _: String = it.token_type;
    let _: u64 = it.expires_in;
    let _: Option<Secret> = it.refresh_token;
    let _: Option<Secret> = it.csrf_token;
    let _: SessionId = it.session_id;
}

fn of_refresh(it: Refresh) {
    wire::<Refresh>();
    default::<Refresh>();
    let _: Option<Secret> = it.refresh_token;
}

fn of_password_change(it: PasswordChange) {
    wire::<PasswordChange>();
    let _: Secret = it.current_password;
    let _: Secret = it.new_password;
    let _: fn(Secret, Secret) -> PasswordChange = PasswordChange::new;
}

fn of_reset_request(it: ResetRequest) {
    wire::<ResetRequest>();
    let _: Name = it.username;
    let _: fn(Name) -> ResetRequest = ResetRequest::new;
}

fn of_reset_link(it: ResetLink) {
    wire::<ResetLink>();
    let _: Secret = it.url;
    let _: Secret = it.token;
    let _: Timestamp = it.expires_at;
}

fn of_reset(it: Reset) {
    wire::<Reset>();
    let _: Secret = it.token;
    let _: Secret = it.password;
    let _: fn(Secret, Secret) -> Reset = Reset::new;
}

fn of_email_proof(it: EmailProof) {
    wire::<EmailProof>();
    let _: Secret = it.token;
    let _: fn(Secret) -> EmailProof = EmailProof::new;
}

fn of_auth_method(it: AuthMethod) {
    wire::<AuthMethod>();
    word::<AuthMethod>();
    let _ = [
        AuthMethod::Password,
        AuthMethod::Passkey,
        AuthMethod::ApiToken,
        AuthMethod::Key,
        AuthMethod::Ldap,
        AuthMethod::Oidc,
        AuthMethod::Saml,
        AuthMethod::ClientSecret,
        AuthMethod::Certificate,
    ];
}

fn of_whoami(it: Whoami) {
    wire::<Whoami>();
    let _: CallerId = it.id;
    let _: String = it.username;
    let _: CallerKind = it.kind;
    let _: AuthMethod = it.auth_method;
    let _: Option<SessionId> = it.session_id;
    let _: Vec<Grant> = it.grants;
    let _: Vec<Pattern> = it.permissions;
}

fn of_totp_enrollment(it: TotpEnrollment) {
    wire::<TotpEnrollment>();
    let _: Secret = it.provisioning_url;
    let _: Secret = it.enrollment_secret;
}

fn of_totp_verification(it: TotpVerification) {
    wire::<TotpVerification>();
    let _: Secret = it.enrollment_secret;
    let _: Secret = it.code;
    let _: Option<Secret> = it.current_code;
    let _: fn(Secret, Secret) -> TotpVerification = TotpVerification::new;
}

fn of_totp_removal(it: TotpRemoval) {
    wire::<TotpRemoval>();
    default::<TotpRemoval>();
    let _: Option<Secret> = it.code;
}

fn of_recovery_codes(it: RecoveryCodes) {
    wire::<RecoveryCodes>();
    let _: Vec<Secret> = it.codes;
}

fn of_grant_type(it: GrantType) {
    wire::<GrantType>();
    word::<GrantType>();
    let _ = [
        GrantType::AuthorizationCode,
        GrantType::RefreshToken,
        GrantType::ClientCredentials,
        GrantType::DeviceCode,
        GrantType::TokenExchange,
    ];
}

fn of_client_source(it: ClientSource) {
    wire::<ClientSource>();
    word::<ClientSource>();
    let _ = [
        ClientSource::BuiltIn,
        ClientSource::Config,
        ClientSource::Api,
        ClientSource::Registration,
        ClientSource::Document,
    ];
}

fn of_client(it: Client) {
    wire::<Client>();
    let _: ClientUuid = it.id;
    let _: ClientId = it.client_id;
    let _: String = it.name;
    let _: ClientSource = it.source;
    let _: bool = it.public;
    let _: Vec<String> = it.redirect_uris;
    let _: Vec<String> = it.post_logout_redirect_uris;
    let _: Vec<GrantType> = it.grant_types;
    let _: Vec<String> = it.scopes;
    let _: Option<Permission> = it.require;
    let _: Vec<RoleName> = it.roles;
    let _: bool = it.pkce;
    let _: Algorithm = it.id_token_algorithm;
    let _: bool = it.asks_consent;
    let _: Timestamp = it.created_at;
    let _: Option<Timestamp> = it.expires_at;
}

fn of_client_settings(it: ClientSettings) {
    wire::<ClientSettings>();
    default::<ClientSettings>();
    let _: Option<ClientId> = it.client_id;
    let _: Option<Name> = it.name;
    let _: Option<bool> = it.public;
    let _: Option<Secret> = it.secret;
    let _: Option<String> = it.secret_env;
    let _: Option<String> = it.secret_file;
    let _: Option<Vec<String>> = it.redirect_uris;
    let _: Option<Vec<String>> = it.post_logout_redirect_uris;
    let _: Option<Vec<GrantType>> = it.grant_types;
    let _: Option<Vec<String>> = it.scopes;
    let _: Option<Option<Permission>> = it.require;
    let _: Option<Vec<RoleName>> = it.roles;
    let _: Option<bool> = it.pkce;
    let _: Option<bool> = it.asks_consent;
    let _: Option<Algorithm> = it.id_token_algorithm;
}

fn of_issued_client(it: IssuedClient) {
    wire::<IssuedClient>();
    let _: Client = it.client;
    let _: Option<Secret> = it.secret;
}

fn of_consent(it: Consent) {
    wire::<Consent>();
    let _: ConsentId = it.id;
    let _: ClientId = it.client_id;
    let _: String = it.client_name;
    let _: Option<String> = it.host;
    let _: Option<String> = it.app;
    let _: Vec<String> = it.scopes;
    let _: Timestamp = it.created_at;
}

fn of_device_answer(it: DeviceAnswer) {
    wire::<DeviceAnswer>();
    let _: Secret = it.user_code;
    let _: bool = it.approve;
    let _: fn(Secret, bool) -> DeviceAnswer = DeviceAnswer::new;
}

fn of_group(it: Group) {
    wire::<Group>();
    let _: GroupId = it.id;
    let _: Name = it.name;
    let _: Option<Name> = it.description;
    let _: Vec<Grant> = it.grants;
    let _: Timestamp = it.created_at;
}

fn of_new_group(it: NewGroup) {
    wire::<NewGroup>();
    let _: Name = it.name;
    let _: Option<Name> = it.description;
    let _: fn(Name) -> NewGroup = NewGroup::new;
}

fn of_group_patch(it: GroupPatch) {
    wire::<GroupPatch>();
    default::<GroupPatch>();
    let _: Option<Name> = it.name;
    let _: Option<Option<Name>> = it.description;
}

fn of_member(it: Member) {
    wire::<Member>();
    let _: UserId = it.id;
    let _: Username = it.username;
}

fn of_page_query(it: PageQuery) {
    wire::<PageQuery>();
    default::<PageQuery>();
    let _: Option<usize> = it.limit;
    let _: Option<String> = it.after;
    let _: Option<String> = it.q;
}

fn of_o_auth_tokens(it: OAuthTokens) {
    wire::<OAuthTokens>();
    let _: Secret = it.access_token;
    let _: String = it.token_type;
    let _: u64 = it.expires_in;
    let _: String = it.scope;
    let _: Option<Secret> = it.refresh_token;
    let _: Option<Secret> = it.id_token;
    let _: Option<String> = it.issued_token_type;
}

fn of_device_authorization(it: DeviceAuthorization) {
    wire::<DeviceAuthorization>();
    let _: Secret = it.device_code;
    let _: String = it.user_code;
    let _: String = it.verification_uri;
    let _: String = it.verification_uri_complete;
    let _: u64 = it.expires_in;
    let _: u64 = it.interval;
}

fn of_o_auth_problem(it: OAuthProblem) {
    wire::<OAuthProblem>();
    let _: OAuthCode = it.error;
    let _: String = it.error_description;
}

fn of_o_auth_code(it: OAuthCode) {
    wire::<OAuthCode>();
    word::<OAuthCode>();
    let _ = [
        OAuthCode::InvalidRequest,
        OAuthCode::InvalidClient,
        OAuthCode::InvalidGrant,
        OAuthCode::UnauthorizedClient,
        OAuthCode::UnsupportedGrantType,
        OAuthCode::UnsupportedResponseType,
        OAuthCode::InvalidScope,
        OAuthCode::InvalidTarget,
        OAuthCode::AccessDenied,
        OAuthCode::LoginRequired,
        OAuthCode::ConsentRequired,
        OAuthCode::RequestNotSupported,
        OAuthCode::RequestUriNotSupported,
        OAuthCode::AuthorizationPending,
        OAuthCode::SlowDown,
        OAuthCode::ExpiredToken,
        OAuthCode::InvalidRedirectUri,
        OAuthCode::InvalidClientMetadata,
        OAuthCode::InvalidToken,
        OAuthCode::InsufficientScope,
        OAuthCode::ServerError,
        OAuthCode::TemporarilyUnavailable,
    ];
}

fn of_passkey(it: Passkey) {
    wire::<Passkey>();
    let _: PasskeyId = it.id;
    let _: Name = it.name;
    let _: bool = it.second_factor;
    let _: bool = it.synced;
    let _: Timestamp = it.created_at;
    let _: Option<Timestamp> = it.last_used_at;
}

fn of_passkey_challenge(it: PasskeyChallenge) {
    wire::<PasskeyChallenge>();
    let _: Secret = it.ticket;
    let _: Value = it.options;
}

fn of_passkey_proof(it: PasskeyProof) {
    wire::<PasskeyProof>();
    let _: Secret = it.ticket;
    let _: Value = it.credential;
    let _: fn(Secret, Value) -> PasskeyProof = PasskeyProof::new;
}

fn of_new_passkey(it: NewPasskey) {
    wire::<NewPasskey>();
    let _: Name = it.name;
    let _: bool = it.second_factor;
    let _: Secret = it.ticket;
    let _: Value = it.credential;
    let _: fn(Name, Secret, Value) -> NewPasskey = NewPasskey::new;
}

fn of_passkey_patch(it: PasskeyPatch) {
    wire::<PasskeyPatch>();
    default::<PasskeyPatch>();
    let _: Option<Name> = it.name;
    let _: Option<bool> = it.second_factor;
}

fn of_problem(it: Problem) {
    wire::<Problem>();
    let _: String = it.title;
    let _: u16 = it.status;
    let _: Code = it.code;
    let _: String = it.detail;
    let _: Vec<BadRow> = it.rows;
}

fn of_code(it: Code) {
    wire::<Code>();
    word::<Code>();
    let _ = [
        Code::InvalidInput,
        Code::WeakPassword,
        Code::Unauthenticated,
        Code::InvalidCredentials,
        Code::InvalidRefreshToken,
        Code::Forbidden,
        Code::InsufficientScope,
        Code::CredentialNotAllowed,
        Code::Escalation,
        Code::Csrf,
        Code::TotpRequired,
        Code::WrongProof,
        Code::SignInAgain,
        Code::RegistrationClosed,
        Code::InvalidInvite,
        Code::EmailNotVerified,
        Code::LinkRequired,
        Code::EnrollmentFailed,
        Code::NotFound,
        Code::MethodNotAllowed,
        Code::RequestTimeout,
        Code::Conflict,
        Code::ReadOnly,
        Code::LastAdmin,
        Code::AlreadyClaimed,
        Code::TooLarge,
        Code::UnsupportedMediaType,
        Code::Throttled,
        Code::Internal,
        Code::StorageUnavailable,
        Code::UpstreamUnavailable,
        Code::Overloaded,
    ];
}

fn of_project(it: Project) {
    wire::<Project>();
    let _: ProjectId = it.id;
    let _: Slug = it.slug;
    let _: Option<Name> = it.description;
    let _: bool = it.open;
    let _: Timestamp = it.created_at;
}

fn of_new_project(it: NewProject) {
    wire::<NewProject>();
    let _: Slug = it.slug;
    let _: Option<Name> = it.description;
    let _: bool = it.open;
    let _: fn(Slug) -> NewProject = NewProject::new;
}

fn of_project_patch(it: ProjectPatch) {
    wire::<ProjectPatch>();
    default::<ProjectPatch>();
    let _: Option<Option<Name>> = it.description;
    let _: Option<bool> = it.open;
}

fn of_project_grant(it: ProjectGrant) {
    wire::<ProjectGrant>();
    let _: Grant = it.grant;
    let _: String = it.holder;
    let _: Option<UserId> = it.user_id;
    let _: Option<GroupId> = it.group_id;
    let _: Option<ServiceId> = it.service_id;
}

fn of_key(it: Key) {
    wire::<Key>();
    let _: KeyId = it.id;
    let _: Name = it.label;
    let _: RoleName = it.role;
    let _: Option<Secret> = it.key;
    let _: Timestamp = it.created_at;
}

fn of_new_key(it: NewKey) {
    wire::<NewKey>();
    let _: Name = it.label;
    let _: RoleName = it.role;
    let _: Option<Secret> = it.key;
    let _: Option<Secret> = it.hash;
    let _: fn(Name, RoleName) -> NewKey = NewKey::new;
}

fn of_new_keys(it: NewKeys) {
    wire::<NewKeys>();
    let _: Vec<NewKey> = it.keys;
    let _: fn(Vec<NewKey>) -> NewKeys = NewKeys::new;
}

fn of_keys(it: Keys) {
    wire::<Keys>();
    let _: Vec<Key> = it.keys;
}

fn of_key_login(it: KeyLogin) {
    wire::<KeyLogin>();
    let _: Name = it.project;
    let _: Secret = it.key;
    let _: Option<Name> = it.label;
    let _: fn(Name, Secret) -> KeyLogin = KeyLogin::new;
}

fn of_realm_kind(it: RealmKind) {
    wire::<RealmKind>();
    word::<RealmKind>();
    let _ = [
        RealmKind::Local,
        RealmKind::Ldap,
        RealmKind::Oidc,
        RealmKind::Saml,
    ];
}

fn of_realm_choice(it: RealmChoice) {
    wire::<RealmChoice>();
    let _: RealmId = it.id;
    let _: RealmKind = it.kind;
    let _: String = it.display_name;
    let _: Option<Name> = it.login_hint;
    let _: Option<String> = it.logo_url;
}

fn of_realm(it: Realm) {
    wire::<Realm>();
    let _: RealmId = it.id;
    let _: bool = it.read_only;
    let _: bool = it.has_secret;
    let _: Option<String> = it.callback_url;
    let _: RealmSettings = it.settings;
}

fn of_realm_test(it: RealmTest) {
    wire::<RealmTest>();
    let _: bool = it.ok;
    let _: String = it.detail;
}

fn of_realm_settings(it: RealmSettings) {
    wire::<RealmSettings>();
    default::<RealmSettings>();
    let _: Option<RealmId> = it.id;
    let _: Option<RealmKind> = it.kind;
    let _: Option<Name> = it.display_name;
    let _: Option<Name> = it.login_hint;
    let _: Option<String> = it.logo_url;
    let _: Option<bool> = it.auto_create;
    let _: Option<Vec<RoleName>> = it.default_roles;
    let _: Option<BTreeMap<String, OneOrMore<Name>>> = it.group_map;
    let _: Option<BTreeMap<String, OneOrMore<RoleName>>> = it.role_map;
    let _: Option<AttributeNames> = it.attributes;
    let _: Option<String> = it.timeout;
    let _: Option<bool> = it.trust_email;
    let _: Option<String> = it.server;
    let _: Option<u16> = it.port;
    let _: Option<bool> = it.use_tls;
    let _: Option<bool> = it.start_tls;
    let _: Option<String> = it.ca;
    let _: Option<String> = it.ca_file;
    let _: Option<String> = it.bind_dn;
    let _: Option<Secret> = it.bind_password;
    let _: Option<String> = it.bind_password_env;
    let _: Option<String> = it.bind_password_file;
    let _: Option<String> = it.user_search_base;
    let _: Option<String> = it.user_filter;
    let _: Option<String> = it.group_search_base;
    let _: Option<String> = it.group_filter;
    let _: Option<String> = it.issuer_url;
    let _: Option<String> = it.client_id;
    let _: Option<Secret> = it.client_secret;
    let _: Option<String> = it.client_secret_env;
    let _: Option<String> = it.client_secret_file;
    let _: Option<String> = it.redirect_uri;
    let _: Option<Vec<String>> = it.scopes;
    let _: Option<bool> = it.require_verified_email;
    let _: Option<BTreeMap<String, OneOrMore<Name>>> = it.required_claims;
    let _: Option<String> = it.idp_metadata_url;
    let _: Option<String> = it.idp_metadata;
    let _: Option<String> = it.idp_metadata_file;
    let _: Option<String> = it.entity_id;
}

fn of_attribute_names(it: AttributeNames) {
    wire::<AttributeNames>();
    default::<AttributeNames>();
    let _: Option<Name> = it.subject;
    let _: Option<Name> = it.username;
    let _: Option<Name> = it.email;
    let _: Option<Name> = it.given_name;
    let _: Option<Name> = it.family_name;
    let _: Option<Name> = it.org_id;
    let _: Option<Name> = it.groups;
}

fn of_roster(it: Roster) {
    wire::<Roster>();
    default::<Roster>();
    let _: Vec<RosterUser> = it.users;
    let _: Vec<RosterGroup> = it.groups;
    let _: Vec<RosterRole> = it.roles;
    let _: Vec<RosterProject> = it.projects;
    let _: Vec<RosterGrant> = it.grants;
}

fn of_roster_user(it: RosterUser) {
    wire::<RosterUser>();
    default::<RosterUser>();
    let _: Option<u64> = it.line;
    let _: Option<UserId> = it.id;
    let _: String = it.username;
    let _: Option<String> = it.email;
    let _: Option<bool> = it.email_verified;
    let _: Option<String> = it.given_name;
    let _: Option<String> = it.family_name;
    let _: Option<String> = it.org_id;
    let _: Option<UserKind> = it.kind;
    let _: Option<bool> = it.active;
    let _: Option<bool> = it.terms_accepted;
    let _: Option<Secret> = it.password_hash;
    let _: Vec<String> = it.groups;
    let _: Vec<String> = it.roles;
    let _: Vec<RosterIdentity> = it.identities;
}

fn of_roster_identity(it: RosterIdentity) {
    wire::<RosterIdentity>();
    let _: RealmId = it.realm;
    let _: String = it.subject;
    let _: bool = it.provisioned;
    let _: bool = it.gone;
    let _: fn(RealmId, String) -> RosterIdentity = RosterIdentity::new;
}

fn of_roster_group(it: RosterGroup) {
    wire::<RosterGroup>();
    let _: Name = it.name;
    let _: Option<Name> = it.description;
    let _: fn(Name) -> RosterGroup = RosterGroup::new;
}

fn of_roster_role(it: RosterRole) {
    wire::<RosterRole>();
    let _: RoleName = it.name;
    let _: Vec<Pattern> = it.permissions;
    let _: fn(RoleName, Vec<Pattern>) -> RosterRole = RosterRole::new;
}

fn of_roster_project(it: RosterProject) {
    wire::<RosterProject>();
    let _: Slug = it.slug;
    let _: Option<Name> = it.description;
    let _: fn(Slug) -> RosterProject = RosterProject::new;
}

fn of_roster_grant(it: RosterGrant) {
    wire::<RosterGrant>();
    let _: Option<Name> = it.user;
    let _: Option<Name> = it.group;
    let _: RoleName = it.role;
    let _: Scope = it.scope;
    let _: fn(RoleName, Scope) -> RosterGrant = RosterGrant::new;
}

fn of_import_query(it: ImportQuery) {
    wire::<ImportQuery>();
    default::<ImportQuery>();
    let _: bool = it.dry_run;
    let _: bool = it.update;
}

fn of_imported(it: Imported) {
    wire::<Imported>();
    default::<Imported>();
    let _: Tally = it.users;
    let _: Tally = it.groups;
    let _: Tally = it.roles;
    let _: Tally = it.projects;
    let _: Tally = it.grants;
}

fn of_tally(it: Tally) {
    wire::<Tally>();
    default::<Tally>();
    let _: usize = it.created;
    let _: usize = it.updated;
    let _: usize = it.unchanged;
}

fn of_bad_row(it: BadRow) {
    wire::<BadRow>();
    let _: String = it.place;
    let _: String = it.detail;
}

fn of_enroll(it: Enroll) {
    wire::<Enroll>();
    let _: Name = it.hostname;
    let _: Option<Name> = it.friendly_name;
    let _: Vec<Capability> = it.capabilities;
    let _: Option<Secret> = it.enrollment_token;
    let _: Option<Secret> = it.idempotency_key;
}

fn of_service_status(it: ServiceStatus) {
    wire::<ServiceStatus>();
    word::<ServiceStatus>();
    let _ = [
        ServiceStatus::Pending,
        ServiceStatus::Approved,
        ServiceStatus::Rejected,
    ];
}

fn of_service(it: Service) {
    wire::<Service>();
    let _: ServiceId = it.id;
    let _: Option<Slug> = it.project;
    let _: Name = it.hostname;
    let _: Name = it.name;
    let _: Vec<Capability> = it.capabilities;
    let _: ServiceStatus = it.status;
    let _: u32 = it.ping_interval;
    let _: Vec<Grant> = it.grants;
    let _: String = it.address;
    let _: Timestamp = it.created_at;
    let _: Option<Timestamp> = it.last_seen_at;
    let _: Option<Timestamp> = it.certified_until;
}

fn of_service_query(it: ServiceQuery) {
    wire::<ServiceQuery>();
    default::<ServiceQuery>();
    let _: Option<Slug> = it.project;
    let _: Option<ServiceStatus> = it.status;
    let _: Option<String> = it.q;
    let _: Option<usize> = it.limit;
    let _: Option<String> = it.after;
}

fn of_service_patch(it: ServicePatch) {
    wire::<ServicePatch>();
    default::<ServicePatch>();
    let _: Option<Name> = it.name;
    let _: Option<u32> = it.ping_interval;
    let _: Option<Vec<NewGrant>> = it.grants;
}

fn of_enrollment_token(it: EnrollmentToken) {
    wire::<EnrollmentToken>();
    let _: EnrollmentTokenId = it.id;
    let _: Name = it.name;
    let _: Option<Slug> = it.project;
    let _: Option<Vec<Capability>> = it.allowed_capabilities;
    let _: bool = it.allows_guarded;
    let _: Vec<Grant> = it.grants;
    let _: u32 = it.uses;
    let _: Option<u32> = it.max_uses;
    let _: Timestamp = it.created_at;
    let _: Option<Timestamp> = it.expires_at;
}

fn of_new_enrollment_token(it: NewEnrollmentToken) {
    wire::<NewEnrollmentToken>();
    let _: Name = it.name;
    let _: Option<Slug> = it.project;
    let _: Option<Vec<Capability>> = it.allowed_capabilities;
    let _: Vec<NewGrant> = it.grants;
    let _: Option<u32> = it.max_uses;
    let _: Option<Lifetime> = it.expires_in;
    let _: fn(Name) -> NewEnrollmentToken = NewEnrollmentToken::new;
}

fn of_issued_enrollment_token(it: IssuedEnrollmentToken) {
    wire::<IssuedEnrollmentToken>();
    let _: EnrollmentToken = it.token;
    let _: Secret = it.secret;
}

fn of_authority(it: Authority) {
    wire::<Authority>();
    let _: AuthorityId = it.id;
    let _: bool = it.current;
    let _: String = it.cert_pem;
    let _: Timestamp = it.created_at;
    let _: Timestamp = it.expires_at;
}

fn of_session(it: Session) {
    wire::<Session>();
    let _: SessionId = it.id;
    let _: Option<UserId> = it.user_id;
    let _: Option<String> = it.username;
    let _: Option<Slug> = it.project;
    let _: Option<String> = it.key_label;
    let _: Option<ClientId> = it.client_id;
    let _: Option<String> = it.client_name;
    let _: AuthMethod = it.auth_method;
    let _: Vec<TokenScope> = it.scopes;
    let _: Vec<String> = it.acting;
    let _: String = it.address;
    let _: Option<String> = it.user_agent;
    let _: bool = it.current;
    let _: Timestamp = it.created_at;
    let _: Timestamp = it.last_used_at;
    let _: Timestamp = it.expires_at;
}

fn of_session_query(it: SessionQuery) {
    wire::<SessionQuery>();
    default::<SessionQuery>();
    let _: Option<Slug> = it.project;
    let _: Option<bool> = it.all;
    let _: Option<String> = it.q;
    let _: Option<usize> = it.limit;
    let _: Option<String> = it.after;
}

fn of_revocation(it: Revocation) {
    wire::<Revocation>();
    let _: Vec<Secret> = it.tokens;
    let _: fn(Vec<Secret>) -> Revocation = Revocation::new;
}

fn of_revoked(it: Revoked) {
    wire::<Revoked>();
    let _: usize = it.revoked;
}

fn of_registration_mode(it: RegistrationMode) {
    wire::<RegistrationMode>();
    default::<RegistrationMode>();
    word::<RegistrationMode>();
    let _ = [
        RegistrationMode::Closed,
        RegistrationMode::Invite,
        RegistrationMode::Open,
    ];
}

fn of_settings(it: Settings) {
    wire::<Settings>();
    let _: RegistrationMode = it.registration_mode;
    let _: Vec<RoleName> = it.default_roles;
    let _: u64 = it.certificate_ttl;
    let _: Vec<String> = it.read_only;
}

fn of_settings_patch(it: SettingsPatch) {
    wire::<SettingsPatch>();
    default::<SettingsPatch>();
    let _: Option<RegistrationMode> = it.registration_mode;
    let _: Option<Vec<RoleName>> = it.default_roles;
    let _: Option<Lifetime> = it.certificate_ttl;
}

fn of_api_token(it: ApiToken) {
    wire::<ApiToken>();
    let _: TokenId = it.id;
    let _: Name = it.name;
    let _: TokenScopes = it.scopes;
    let _: Option<TokenId> = it.parent_id;
    let _: Timestamp = it.created_at;
    let _: Option<Timestamp> = it.last_used_at;
    let _: Option<Timestamp> = it.expires_at;
}

fn of_new_api_token(it: NewApiToken) {
    wire::<NewApiToken>();
    let _: Name = it.name;
    let _: TokenScopes = it.scopes;
    let _: Option<Option<Lifetime>> = it.expires_in;
    let _: fn(Name, TokenScopes) -> NewApiToken = NewApiToken::new;
}

fn of_issued_api_token(it: IssuedApiToken) {
    wire::<IssuedApiToken>();
    let _: ApiToken = it.token;
    let _: Secret = it.secret;
}

fn of_new_one_time_token(it: NewOneTimeToken) {
    wire::<NewOneTimeToken>();
    let _: TokenScopes = it.scope;
    let _: fn(TokenScopes) -> NewOneTimeToken = NewOneTimeToken::new;
}

fn of_one_time_token(it: OneTimeToken) {
    wire::<OneTimeToken>();
    let _: Secret = it.access_token;
    let _: SessionId = it.jti;
}

fn of_claim(it: Claim) {
    wire::<Claim>();
    let _: SessionId = it.jti;
    let _: fn(SessionId) -> Claim = Claim::new;
}

fn of_extension(it: Extension) {
    wire::<Extension>();
    let _: Secret = it.token;
    let _: TokenScopes = it.scopes;
    let _: Lifetime = it.expires_in;
    let _: bool = it.allow_refresh;
    let _: fn(Secret, TokenScopes, Lifetime) -> Extension = Extension::new;
}

fn of_algorithm(it: Algorithm) {
    wire::<Algorithm>();
    word::<Algorithm>();
    let _ = [Algorithm::ES256, Algorithm::RS256, Algorithm::EdDSA];
}

fn of_signing_key(it: SigningKey) {
    wire::<SigningKey>();
    let _: SigningKeyId = it.id;
    let _: Algorithm = it.algorithm;
    let _: Timestamp = it.created_at;
}

fn of_user_kind(it: UserKind) {
    wire::<UserKind>();
    default::<UserKind>();
    word::<UserKind>();
    let _ = [UserKind::Person, UserKind::Service, UserKind::Provider];
}

fn of_caller_kind(it: CallerKind) {
    wire::<CallerKind>();
    default::<CallerKind>();
    word::<CallerKind>();
    let _ = [
        CallerKind::Person,
        CallerKind::Service,
        CallerKind::Provider,
        CallerKind::Key,
        CallerKind::Client,
        CallerKind::External,
    ];
}

fn of_user(it: User) {
    wire::<User>();
    let _: UserId = it.id;
    let _: Username = it.username;
    let _: Option<Email> = it.email;
    let _: bool = it.email_verified;
    let _: Option<Name> = it.given_name;
    let _: Option<Name> = it.family_name;
    let _: Option<Name> = it.org_id;
    let _: UserKind = it.kind;
    let _: bool = it.active;
    let _: bool = it.terms_accepted;
    let _: bool = it.has_password;
    let _: bool = it.mfa_enrolled;
    let _: bool = it.totp_enrolled;
    let _: Vec<Grant> = it.grants;
    let _: Timestamp = it.created_at;
}

fn of_new_user(it: NewUser) {
    wire::<NewUser>();
    let _: Username = it.username;
    let _: Option<Secret> = it.password;
    let _: Option<Email> = it.email;
    let _: Option<Name> = it.given_name;
    let _: Option<Name> = it.family_name;
    let _: Option<Name> = it.org_id;
    let _: UserKind = it.kind;
    let _: Option<bool> = it.active;
    let _: bool = it.terms_accepted;
    let _: Vec<NewGrant> = it.grants;
    let _: fn(Username) -> NewUser = NewUser::new;
}

fn of_user_patch(it: UserPatch) {
    wire::<UserPatch>();
    default::<UserPatch>();
    let _: Option<Username> = it.username;
    let _: Option<Secret> = it.password;
    let _: Option<Option<Email>> = it.email;
    let _: Option<Option<Name>> = it.given_name;
    let _: Option<Option<Name>> = it.family_name;
    let _: Option<Option<Name>> = it.org_id;
    let _: Option<UserKind> = it.kind;
    let _: Option<bool> = it.active;
    let _: Option<bool> = it.terms_accepted;
    let _: Option<Vec<NewGrant>> = it.grants;
}

fn of_identity(it: Identity) {
    wire::<Identity>();
    let _: RealmId = it.realm;
    let _: String = it.subject;
    let _: bool = it.provisioned;
    let _: Option<Timestamp> = it.gone_at;
}

fn of_membership(it: Membership) {
    wire::<Membership>();
    let _: GroupId = it.id;
    let _: Name = it.name;
    let _: Option<RealmId> = it.realm;
}

fn of_lookup_query(it: LookupQuery) {
    wire::<LookupQuery>();
    default::<LookupQuery>();
    let _: Option<Name> = it.user;
    let _: Option<Name> = it.group;
}

fn of_found(it: Found) {
    wire::<Found>();
    let _: CallerId = it.id;
}
