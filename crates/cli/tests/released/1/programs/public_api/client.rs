//! `narthex-client`: its values, its calls and its agent.

use std::{sync::Arc, time::Duration};

use narthex_client::{
    agent::{Agent, AgentError, Event},
    api::{Api, Call, Error},
    *,
};
use narthex_policy::Scope;

use crate::Result;

/// Gives the token of a user who may read the wiki.
pub async fn run(url: &str, token: &str) -> Result<Secret> {
    values()?;
    let api = Api::new(url, None)?.bearer(token.into());
    assert_eq!(api.url(), url);
    let reader = users(&api).await?;
    apps(&api).await?;
    services(&api).await?;
    device(&api).await?;
    lists(&api).await?;
    Ok(reader)
}

fn values() -> Result {
    let start: Timestamp = "2030-01-31T12:00:00Z".parse()?;
    let minute = Lifetime::try_from(60)?;
    assert_eq!(
        (start + Duration::from(minute)).since(start).as_secs(),
        u64::from(minute.seconds())
    );
    assert_eq!(
        Timestamp::from_seconds(start.seconds()),
        Timestamp::from_millis(start.millis())
    );
    assert!(start - Duration::from_secs(1) < start);
    let _: (Timestamp, Duration) = (SystemClock.now(), SystemClock.elapsed());

    assert_eq!(" Zoë ".parse::<Name>()?.as_str(), "Zoë");
    assert_eq!("ADA".parse::<Username>()?.folded(), "ada");
    assert_eq!(
        "Ada@Example.com".parse::<Email>()?.folded(),
        "ada@example.com"
    );
    assert_eq!(Secret::from("key".to_owned()).expose(), "key");
    assert_eq!(RealmId::default().as_str(), RealmId::LOCAL);
    assert!(!ClientId::CLI.parse::<ClientId>()?.is_url());
    assert_eq!(
        Capability::SYSTEM_SERVICE.parse::<Capability>()?.as_str(),
        "system_service"
    );
    let _: (&str, &[&str], usize, usize) = (
        Capability::CA_MANAGEMENT,
        Capability::FOR_SECRETS,
        MAX_ITEMS,
        MAX_MESSAGE_BYTES,
    );
    let _: OneOrMore<Name> = OneOrMore(vec!["staff".parse()?]);

    assert_eq!(CallerKind::from(UserKind::Service).as_str(), "service");
    assert!(
        GrantType::ALL
            .iter()
            .any(|grant| grant.as_str() == "refresh_token")
    );
    assert!(RealmKind::Ldap.takes_password());
    assert_eq!(
        Problem::new(Code::NotFound, "gone").status,
        Code::NotFound.status()
    );
    assert_eq!(
        OAuthProblem::new(OAuthCode::SlowDown, "wait").error_description,
        "wait"
    );
    assert!(AppVerdict::new(true, "why", Some(Profile::default())).allowed);
    assert_eq!(AppRequest::new("GET", "/").path, "/");

    let csr_pem = String::new();
    let _ = [
        FromService::RequestCertificate {
            csr_pem: csr_pem.clone(),
        },
        FromService::RenewCertificate { csr_pem },
        FromService::RequestCaRotation,
        FromService::Enroll(serde_json::from_str(r#"{"hostname": "a"}"#)?),
    ];
    assert_eq!(
        serde_json::to_string(&FromService::Ping)?,
        r#"{"type":"ping"}"#
    );
    match serde_json::from_str(r#"{"type": "pong"}"#)? {
        ToService::Pong => Ok(()),
        ToService::Enrolled {
            service_id,
            enrollment_secret: _,
            status: _,
            ..
        }
        | ToService::Approved { service_id, .. }
        | ToService::Rejected { service_id, .. }
        | ToService::ServiceSettings {
            service_id,
            name: _,
            ping_interval: _,
            ca_bundle_pem: _,
            ..
        } => Err(service_id.to_string().into()),
        ToService::Certificate {
            cert_pem: text,
            not_after: _,
            ca_bundle_pem: _,
            ..
        }
        | ToService::CaBundleUpdated {
            ca_bundle_pem: text,
            ..
        }
        | ToService::Error {
            code: _,
            message: text,
            ..
        } => Err(text.into()),
        ToService::ServiceCredentials { credentials, .. } => Err(format!("{credentials:?}").into()),
        _ => Err("another message".into()),
    }
}

async fn users(api: &Api) -> Result<Secret> {
    let role = NewRole::new("reader".parse()?, vec!["wiki:read".parse()?]);
    let role: Role = api.post(&["roles"]).body(&role).json().await?;
    let mut new = NewUser::new("backup".parse()?);
    new.kind = UserKind::Service;
    new.grants.push(NewGrant::new(role.name, Scope::Global));
    let user: User = api.post(&["users"]).body(&new).json().await?;
    let id = user.id.to_string();
    assert_eq!(id.parse::<UserId>()?, user.id);

    let mut patch = UserPatch::default();
    patch.given_name = Some(Some("Nightly".parse()?));
    patch.grants = Some(
        user.grants
            .into_iter()
            .map(|it| NewGrant::new(it.role, it.scope))
            .collect(),
    );
    let user: User = api.patch(&["users", &id]).body(&patch).json().await?;
    assert_eq!(
        (user.kind, &user.grants[0].scope),
        (UserKind::Service, &Scope::Global)
    );

    let group: Group = api
        .post(&["groups"])
        .body(&NewGroup::new("night".parse()?))
        .json()
        .await?;
    let join: Call = api.post(&["groups", &group.id.to_string(), "members", &id]);
    join.json::<()>().await?;
    api.post(&["projects"])
        .body(&NewProject::new("atlas".parse()?))
        .json::<Project>()
        .await?;
    let keys = NewKeys::new(vec![NewKey::new("main".parse()?, "reader".parse()?)]);
    let keys: Keys = api
        .put(&["projects", "atlas", "keys"])
        .body(&keys)
        .json()
        .await?;
    let login = KeyLogin::new("atlas".parse()?, keys.keys[0].key.clone().unwrap());
    let tokens: Tokens = api.post(&["sessions"]).body(&login).json().await?;
    let revoked: Revoked = api
        .post(&["sessions", "revoke"])
        .body(&Revocation::new(vec![tokens.access_token]))
        .json()
        .await?;
    assert_eq!(revoked.revoked, 1);

    let mut check = Check::new("wiki:read".parse()?);
    check.subject = Some("backup".parse()?);
    let verdicts: Verdicts = api
        .post(&["check", "batch"])
        .body(&CheckBatch::new(vec![check]))
        .json()
        .await?;
    assert!(verdicts.results[0].allowed);

    let roster: Roster = api.get(&["export"]).json().await?;
    let mut dry = ImportQuery::default();
    dry.dry_run = true;
    let imported: Imported = api
        .post(&["import"])
        .query(&dry)
        .body(&roster)
        .json()
        .await?;
    assert_eq!(imported.users.unchanged, roster.users.len());

    match api.delete(&["roles", "admin"]).send().await {
        Err(Error::Refused(problem)) => assert_eq!(problem.code, Code::ReadOnly),
        Err(Error::OAuth(problem)) => return Err(problem.error_description.into()),
        Err(Error::Transport(error)) => return Err(error.into()),
        Err(Error::Unusable(why)) => return Err(why.into()),
        _ => return Err("a built-in role was deleted".into()),
    }
    let token = NewApiToken::new("test".parse()?, "wiki:read".parse()?);
    let issued: IssuedApiToken = api
        .post(&["users", &id, "tokens"])
        .body(&token)
        .json()
        .await?;
    Ok(issued.secret)
}

async fn apps(api: &Api) -> Result {
    let mut route = AppRoute::default();
    route.path = "/hooks/*".to_owned();
    route.kinds = Some(vec![CallerKind::Service]);
    let mut settings = AppSettings::default();
    (settings.name, settings.url) = (Some("blog".to_owned()), Some("http://blog.test".to_owned()));
    settings.routes = Some(vec![route]);
    let app: App = api.post(&["apps"]).body(&settings).json().await?;
    let mut change = AppSettings::default();
    change.routes = Some(app.routes);
    let app: App = api.patch(&["apps", "blog"]).body(&change).json().await?;
    assert_eq!(
        (app.kind, &app.routes[0].kinds),
        (AppKind::Web, &Some(vec![CallerKind::Service]))
    );
    let snippet: Snippet = api
        .get(&["apps", "blog", "snippets", "caddy"])
        .json()
        .await?;
    assert!(!snippet.files.is_empty());

    let mut settings = ClientSettings::default();
    settings.client_id = Some("robot".parse()?);
    settings.grant_types = Some(vec![GrantType::ClientCredentials]);
    settings.id_token_algorithm = Some(Algorithm::ES256);
    let issued: IssuedClient = api.post(&["clients"]).body(&settings).json().await?;
    assert!(issued.client.source == ClientSource::Api && issued.secret.is_some());

    let mut settings = RealmSettings::default();
    (settings.id, settings.kind) = (Some("corp".parse()?), Some(RealmKind::Ldap));
    settings.server = Some("ldaps://127.0.0.1:1".to_owned());
    settings.user_search_base = Some("dc=test".to_owned());
    let realm: Realm = api.post(&["realms"]).body(&settings).json().await?;
    api.put(&["realms", "corp"])
        .body(&realm.settings)
        .json::<Realm>()
        .await?;
    Ok(())
}

async fn services(api: &Api) -> Result {
    let token = NewEnrollmentToken::new("hosts".parse()?);
    let issued: IssuedEnrollmentToken =
        api.post(&["enrollment-tokens"]).body(&token).json().await?;
    let agent = Agent::new(api.url(), "agent")
        .token(issued.secret)
        .name("web-1".parse()?);
    let agent = agent
        .capability("metrics".parse()?)
        .clock(Arc::new(SystemClock))
        .once();
    let mut certified = None;
    let outcome: std::result::Result<(), AgentError> = agent
        .run(async |event| match event {
            Event::Certified {
                service_id,
                not_after,
                ..
            } => certified = Some((service_id, not_after)),
            Event::Waiting(id) | Event::Connected(id) => eprintln!("{id}"),
            Event::Credentials(secrets) => eprintln!("{secrets:?}"),
            Event::Interrupted(why) => eprintln!("{why}"),
            _ => {}
        })
        .await;
    outcome?;
    let _ = Agent::new(api.url(), "unused").server_ca("");

    let mut query = ServiceQuery::default();
    query.status = Some(ServiceStatus::Approved);
    let services: Vec<Service> = api.get(&["services"]).query(&query).items().await?;
    assert_eq!(
        certified,
        services[0]
            .certified_until
            .map(|until| (services[0].id, until))
    );
    Ok(())
}

async fn device(api: &Api) -> Result {
    let mut begun: DeviceAuthorization = api.begin_sign_in(None).await?;
    let answer = DeviceAnswer::new(begun.user_code.as_str().into(), true);
    api.post(&["auth", "device"]).body(&answer).send().await?;
    begun.interval = 0;
    let tokens: OAuthTokens = api.finish_sign_in(&begun).await?;
    let device = api.clone().bearer(tokens.access_token.clone());
    let me: Whoami = device.get(&["auth", "whoami"]).json().await?;
    assert_eq!(
        (me.kind, me.auth_method),
        (CallerKind::Person, AuthMethod::ApiToken)
    );
    Ok(api.sign_out(&tokens.access_token).await?)
}

async fn lists(api: &Api) -> Result {
    let page: Page<User> = api.get(&["users"]).first(1).await?;
    assert!(page.items.len() == 1 && page.next.is_some());
    let entries: Vec<AuditEntry> = api
        .get(&["audit"])
        .query(&AuditQuery::default())
        .items()
        .await?;
    assert!(
        entries
            .iter()
            .any(|entry| entry.outcome == Outcome::Success)
    );
    assert!(!api.get(&["sessions"]).items::<Session>().await?.is_empty());
    assert!(
        !api.get(&["permissions"])
            .items::<KnownPermission>()
            .await?
            .is_empty()
    );
    assert!(!api.get(&["pki"]).items::<Authority>().await?.is_empty());
    let realms: Page<RealmChoice> = api.get(&["auth", "realms"]).json().await?;
    assert_eq!(realms.items[0].kind, RealmKind::Local);
    let settings: Settings = api.get(&["settings"]).json().await?;
    assert_eq!(settings.registration_mode, RegistrationMode::Closed);
    Ok(())
}
