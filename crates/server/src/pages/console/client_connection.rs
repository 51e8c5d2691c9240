//! The part of a client's page that is about connecting its app: what to enter there, and what went wrong.

use narthex_client::{AuditQuery, Client, ClientSettings, ClientSetup, Outcome};
use narthex_core::{
    Error, Result,
    need::{AuditRead, Global, UsersRead},
};

use super::{
    input::Input,
    request::ConsoleRequest,
    view::{Action, Body, Cell, Field, Panel, Row},
};

const ENDPOINTS: [(&str, &str); 6] = [
    ("Issuer", "issuer"),
    ("Authorization endpoint", "authorization_endpoint"),
    ("Token endpoint", "token_endpoint"),
    ("Userinfo endpoint", "userinfo_endpoint"),
    ("Keys (JWKS)", "jwks_uri"),
    ("Sign-out endpoint", "end_session_endpoint"),
];

/// Makes a client from a preset.
pub(super) fn connect(req: &ConsoleRequest) -> Action {
    let fields = [
        Field::choice("preset", "App", req.narthex().clients().presets()),
        Field::typed("url", "Its address", "url")
            .required()
            .hint("Such as https://grafana.example.com."),
        Field::line("admin_group", "Its admins")
            .hint("A group, for an app that takes roles from a claim."),
        Field::line("client_id", "Client id").hint("The app's name, if empty."),
    ];
    Action::form("create", "Connect an app", "Connect an app", fields)
        .on("preset")
        .submit("Create client")
}

pub(super) fn read_preset(input: &Input) -> Result<ClientSettings> {
    Ok(ClientSettings {
        client_id: Some(
            input
                .optional("client_id")?
                .map_or_else(|| input.parse("preset"), Ok)?,
        ),
        preset: input.optional("preset")?,
        url: Some(input.optional("url")?),
        admin_group: input.optional("admin_group")?,
        ..ClientSettings::default()
    })
}

pub(super) fn setup(setup: &ClientSetup, secret: Option<&str>) -> Panel {
    let settings = secret.map_or(setup.settings.clone(), |secret| {
        setup.settings.replace("CLIENT_SECRET", secret)
    });
    let proof = if setup.was_run {
        "have been run"
    } else {
        "have not been run"
    };
    Panel::new(
        "What to enter in the app",
        Body::Texts(vec![("Settings".to_owned(), settings)]),
    )
    .note(format!(
        "{} These settings follow {}, and {proof} with Narthex.",
        setup.instructions, setup.source
    ))
}

pub(super) fn endpoints(req: &ConsoleRequest) -> Panel {
    let (discovery, config) = (req.narthex().oauth().discovery(), req.narthex().config());
    let first = (
        "Discovery URL".to_owned(),
        format!("{}/.well-known/openid-configuration", config.public_url()),
    );
    let others = ENDPOINTS.map(|(label, key)| {
        (
            label.to_owned(),
            discovery[key].as_str().unwrap_or_default().to_owned(),
        )
    });
    Panel::new(
        "Endpoints",
        Body::Texts([first].into_iter().chain(others).collect()),
    )
    .note("Most apps need only the discovery URL or the issuer.")
}

pub(super) async fn refusals(req: &ConsoleRequest, client: &Client) -> Result<Option<Panel>> {
    if !req.may::<Global<AuditRead>>() {
        return Ok(None);
    }
    let latest = AuditQuery {
        target: Some(format!("client:{}", client.id).parse()?),
        outcome: Some(Outcome::Denied),
        limit: Some(5),
        ..AuditQuery::default()
    };
    let entries = req
        .narthex()
        .audit()
        .list(&req.permit_on(None).await?, latest)
        .await?
        .items;
    let rows = entries
        .iter()
        .map(|entry| Row::new([req.time(entry.time), Cell::maybe(entry.detail.as_ref())]));
    Ok(
        (!entries.is_empty())
            .then(|| Panel::table("Latest refusals", &["When", "Cause"], "", rows)),
    )
}

pub(super) async fn preview(req: &ConsoleRequest, client: &Client) -> Result<Option<Panel>> {
    if !req.may::<Global<UsersRead>>() {
        return Ok(None);
    }
    let (mut texts, mut note) = (
        Vec::new(),
        "See the ID token and the userinfo that it would get.".to_owned(),
    );
    if let Some(user) = req.query.optional("user")? {
        match req
            .narthex()
            .oauth()
            .preview_claims(&req.permit().await?, &client.client_id, &user)
            .await
        {
            Ok(preview) => texts.extend([
                ("ID token", preview.id_token),
                ("Userinfo", preview.userinfo),
            ]),
            Err(unknown) if unknown.code().status() < 500 => {
                note = format!("There is no user {user}.")
            }
            Err(failure) => return Err(failure),
        }
    }
    let texts = texts
        .into_iter()
        .map(|(caption, json)| (caption.to_owned(), format!("{json:#}")));
    let panel = Panel::new("What it is told", Body::Texts(texts.collect()));
    Ok(Some(
        panel
            .note(note)
            .filtered("Preview", [Field::line("user", "Of the user")]),
    ))
}

pub(super) fn claims_field(client: Option<&Client>) -> Field {
    let claims = client
        .map(|client| &client.claims)
        .filter(|claims| !claims.is_empty());
    Field::lines("claims", "Further claims")
        .value(claims.map(|claims| format!("{:#}", serde_json::json!(claims))))
        .hint(r#"JSON, such as {"role": {"when": [{"group": "Admins", "value": "admin"}], "default": "user"}}."#)
}

pub(super) fn read_claims(
    input: &Input,
) -> Result<std::collections::BTreeMap<String, narthex_client::ClientClaim>> {
    let json = input.given("claims").unwrap_or("{}");
    serde_json::from_str(json).map_err(|why| Error::invalid(format!("claims: {why}")))
}
