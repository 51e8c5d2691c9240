//! OAuth clients.

use narthex_client::{Client, ClientId, ClientSettings, ClientSource, GrantType, IssuedClient};
use narthex_core::{
    Result,
    need::{ClientsWrite, Global, UsersRead},
};

use super::{
    admission::{self, Rules},
    client_connection, grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    view::{Action, Cell, Fact, Field, HasActions, Panel, Row, Screen, Tone, lines, spaced},
};
use crate::variant_name::{from_variant_name, variant_name};

const LIST: &str = "/console/clients";

const SUGGEST_PKCE: &str = "This client has been seen to use PKCE. Require it in the settings, so that no request can leave it out.";

const GRANT_TYPES: [(GrantType, &str); 5] = [
    (GrantType::AuthorizationCode, "Signs people in"),
    (GrantType::RefreshToken, "Keeps them signed in"),
    (GrantType::ClientCredentials, "Acts for itself"),
    (GrantType::DeviceCode, "Device flow"),
    (GrantType::TokenExchange, "Token exchange"),
];

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .clients()
        .list(&req.permit().await?, &req.page())
        .await?;
    let row = |client: &Client| {
        let id = Some(&client.client_id).filter(|id| id.as_str() != client.name);
        let warning = (!client.warnings.is_empty()).then_some("Warning: a setting matches nothing");
        Row::new([
            Cell::link(&client.name, below(LIST, &client.client_id)).detail(id),
            uses(client),
            Cell::text(source(client)).detail(warning),
        ])
    };
    let first = [
        Field::line("client_id", "Client id")
            .required()
            .hint("Such as grafana. It cannot be changed."),
        Field::checkbox("public", "It cannot keep a secret", false)
            .hint("As with a program in a browser or on a phone."),
    ];
    let create = Action::form(
        "create",
        "New client",
        "New client",
        first.into_iter().chain(fields(req, None).await?),
    );
    Ok(Screen::new(
        "Clients",
        "Programs that get tokens by OAuth or OpenID Connect.",
    )
    .offer(
        req.may::<Global<ClientsWrite>>(),
        create.submit("Create client"),
    )
    .offer(
        req.may::<Global<ClientsWrite>>(),
        client_connection::connect(req).main(),
    )
    .with(Panel::paged(
        "",
        &["Client", "Uses", "Source"],
        "",
        page,
        row,
    )))
}

pub(super) async fn create(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let new = match input.given("preset") {
        Some(_) => client_connection::read_preset(input)?,
        None => ClientSettings {
            client_id: Some(input.parse("client_id")?),
            public: Some(input.flag("public")),
            ..read(input, input.flag("public"))?
        },
    };
    Ok(reveal(
        req.narthex()
            .clients()
            .create(&req.permit().await?, new)
            .await?,
    ))
}

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let client = req
        .narthex()
        .clients()
        .get(&req.permit().await?, &req.id()?)
        .await?;
    let (name, declared) = (
        &client.name,
        matches!(client.source, ClientSource::BuiltIn | ClientSource::Config),
    );
    let may_delete = !declared && req.may::<Global<ClientsWrite>>();
    let may_edit = may_delete && client.source == ClientSource::Api;
    let rotate = Action::confirm(
        "secret",
        "Replace",
        format!("Give {name} a new secret?"),
        "The old one stops at once, with the tokens that the client got for itself or by exchange.",
    );
    let connection = [
        Fact::new("Client id", Cell::code(&client.client_id)),
        Fact::new(
            "Secret",
            Cell::text(
                match (
                    client.public,
                    client.jwks.is_some() || client.jwks_uri.is_some(),
                ) {
                    (true, _) => "None; it is public",
                    (_, true) => "It signs a JWT with its own key",
                    _ => "Set",
                },
            ),
        )
        .offer(may_edit && !client.public, rotate),
    ];
    let settings = [
        Fact::new("Uses", uses(&client)),
        Fact::new("Redirect URIs", Cell::chips(&client.redirect_uris)),
        Fact::new(
            "After sign-out",
            Cell::chips(&client.post_logout_redirect_uris),
        ),
        Fact::new(
            "Back-channel logout",
            Cell::chips(&client.backchannel_logout_uri),
        ),
        Fact::new(
            "PKCE",
            Cell::text(if client.pkce { "Required" } else { "Optional" }),
        ),
        Fact::new("Further claims", Cell::chips(client.claims.keys())),
        Fact::new("People need", Cell::chips(&client.require)),
        Fact::new("Scopes", Cell::chips(&client.scopes)),
        Fact::new(
            "Email addresses",
            Cell::text(if client.unverified_email {
                "Verified or not"
            } else {
                "Only verified ones"
            }),
        ),
        Fact::new("Its own roles", Cell::chips(&client.roles)),
        Fact::new(
            "Asks for consent",
            Cell::yes_or_no(client.asks_consent || !declared && client.source != ClientSource::Api),
        ),
    ];
    let edit = Action::form(
        "edit",
        "Edit",
        format!("Edit {name}"),
        fields(req, Some(&client)).await?,
    );
    let rules = Rules {
        allow: client.allow.clone(),
        two_factor: client.two_factor,
        networks: client.networks.clone(),
        public_from: None,
    };
    let otherwise = client
        .require
        .as_ref()
        .map_or("Every user".to_owned(), |it| format!("Whoever holds {it}"));
    let who = rules
        .panel(&otherwise)
        .offer(may_edit, rules.edit(req, name, &otherwise).await?);
    let signs_people_in = [
        GrantType::AuthorizationCode,
        GrantType::DeviceCode,
        GrantType::TokenExchange,
    ]
    .iter()
    .any(|grant| client.grant_types.contains(grant));
    let mut admitted = None;
    if signs_people_in && req.may::<Global<UsersRead>>() {
        let page = req
            .narthex()
            .clients()
            .list_admitted(&req.permit().await?, &client.client_id, &req.page())
            .await?;
        admitted = Some(admission::admitted(req, page));
    }
    Ok(Screen::new(name, source(&client))
        .declared(declared)
        .warnings(&client.warnings)
        .notice(client.sends_pkce && !client.pkce, Tone::Plain, SUGGEST_PKCE)
        .offer(
            may_delete,
            Action::confirm(
                "delete",
                "Delete",
                format!("Delete {name}?"),
                "Its tokens stop at once.",
            ),
        )
        .with(signs_people_in.then_some(who))
        .with(client_connection::refusals(req, &client).await?)
        .with(Panel::facts("What to give the program", connection))
        .with(
            client
                .setup
                .as_ref()
                .map(|it| client_connection::setup(it, None)),
        )
        .with(client_connection::endpoints(req))
        .with(Panel::facts("Settings", settings).offer(may_edit, edit))
        .with(
            client_connection::preview(req, &client)
                .await?
                .filter(|_| signs_people_in),
        )
        .with(admitted))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, permit, id): (_, _, ClientId) = (req.narthex(), req.permit().await?, req.id()?);
    match req.action() {
        "edit" => {
            let public = narthex
                .clients()
                .get(&req.permit().await?, &id)
                .await?
                .public;
            narthex
                .clients()
                .update(&permit, &id, read(input, public)?)
                .await?;
            Ok(ActionOutcome::Here(Notice::Saved))
        }
        "admission" => {
            let Rules {
                allow,
                two_factor,
                networks,
                ..
            } = Rules::read(input)?;
            let patch = ClientSettings {
                allow: Some(allow),
                two_factor: Some(two_factor),
                networks: Some(networks),
                ..ClientSettings::default()
            };
            narthex.clients().update(&permit, &id, patch).await?;
            Ok(ActionOutcome::Here(Notice::Saved))
        }
        "secret" => narthex
            .clients()
            .rotate_secret(&permit, &id)
            .await
            .map(reveal),
        "delete" => narthex
            .clients()
            .delete(&permit, &id)
            .await
            .map(|()| ActionOutcome::At(LIST.to_owned(), Notice::Removed)),
        _ => req.unknown_action(),
    }
}

async fn fields(req: &ConsoleRequest, client: Option<&Client>) -> Result<Vec<Field>> {
    let grant_types = client.map_or(
        &[GrantType::AuthorizationCode, GrantType::RefreshToken][..],
        |client| &client.grant_types,
    );
    let algorithms = ["RS256", "ES256", "EdDSA"].map(|name| (name, name));
    let [title, icon] = admission::appearance_fields(
        client.and_then(|it| it.title.as_ref()),
        client.and_then(|it| it.icon.as_ref()),
    );
    Ok(vec![
        Field::line("name", "Name")
            .value(client.map(|client| &client.name))
            .hint("What people see when they sign in to it."),
        Field::boxes("grant_types", "Uses", GRANT_TYPES).value(Some(lines(grant_types))),
        Field::lines("redirect_uris", "Redirect URIs")
            .value(client.map(|client| lines(&client.redirect_uris)))
            .hint("One a line. They must match exactly."),
        Field::lines("post_logout_redirect_uris", "URIs after sign-out")
            .value(client.map(|client| lines(&client.post_logout_redirect_uris))),
        Field::typed("backchannel_logout_uri", "Back-channel logout URI", "url")
            .value(client.and_then(|it| it.backchannel_logout_uri.as_ref()))
            .hint("Where it is told that someone has signed out, or is no longer admitted."),
        Field::checkbox("pkce", "Require PKCE", client.is_some_and(|it| it.pkce))
            .hint("A client that cannot keep a secret always has to use it."),
        client_connection::claims_field(client),
        Field::line("audience", "Default audience")
            .value(client.and_then(|it| it.audience.as_ref()))
            .hint("The app that its tokens are also for, if a request names none."),
        title,
        icon,
        Field::typed("url", "Where people open it", "url")
            .value(client.and_then(|client| client.url.as_ref()))
            .hint("For the front page. By default, the host of its first callback URL."),
        Field::line("require", "Permission that people need")
            .value(client.and_then(|client| client.require.as_ref()))
            .hint("Without one, every user can sign in to it."),
        Field::line("scopes", "Scopes")
            .value(client.map(|client| spaced(&client.scopes)))
            .hint("The most that it may ask for."),
        grants::roles_field(
            req,
            "roles",
            "Its own roles",
            client.map_or(&[], |client| &client.roles),
        )
        .await?
        .hint("For when it acts for itself."),
        Field::choice(
            "id_token_algorithm",
            "ID tokens are signed with",
            algorithms,
        )
        .value(client.map(|client| variant_name(client.id_token_algorithm))),
        Field::checkbox(
            "asks_consent",
            "Ask people before it gets a token for an app",
            client.is_some_and(|client| client.asks_consent),
        ),
        Field::checkbox(
            "unverified_email",
            "Also tell it email addresses that are not verified",
            client.is_some_and(|client| client.unverified_email),
        )
        .hint(
            "Only for an app that checks email_verified. In others, a user could pose as anyone.",
        ),
    ])
}

fn read(input: &Input, public: bool) -> Result<ClientSettings> {
    Ok(ClientSettings {
        pkce: Some(public || input.flag("pkce")),
        backchannel_logout_uri: Some(input.optional("backchannel_logout_uri")?),
        audience: Some(input.optional("audience")?),
        claims: Some(client_connection::read_claims(input)?),
        name: input.optional("name")?,
        title: Some(input.optional("title")?),
        icon: Some(input.optional("icon")?),
        url: Some(input.optional("url")?),
        grant_types: Some(
            input
                .all("grant_types")
                .map(from_variant_name)
                .collect::<Result<_>>()?,
        ),
        redirect_uris: Some(input.list("redirect_uris")?),
        post_logout_redirect_uris: Some(input.list("post_logout_redirect_uris")?),
        require: Some(input.optional("require")?),
        scopes: Some(input.list("scopes")?),
        roles: Some(input.list("roles")?),
        id_token_algorithm: input.word("id_token_algorithm")?,
        asks_consent: Some(input.flag("asks_consent")),
        unverified_email: Some(input.flag("unverified_email")),
        ..ClientSettings::default()
    })
}

fn reveal(IssuedClient { client, secret }: IssuedClient) -> ActionOutcome {
    let page = below(LIST, &client.client_id);
    let Some(secret) = secret else {
        return ActionOutcome::At(page, Notice::Created);
    };
    let screen = Screen::revealing(
        "The client's secret",
        &format!("It goes with the client id {}.", client.client_id),
        [("Client secret", &secret)],
    )
    .with(
        client
            .setup
            .as_ref()
            .map(|it| client_connection::setup(it, Some(secret.expose()))),
    );
    ActionOutcome::Showing(Screen {
        actions: vec![Action::link("Done", page).main()],
        ..screen
    })
}

fn uses(client: &Client) -> Cell {
    Cell::chips(
        GRANT_TYPES
            .iter()
            .filter(|(grant, _)| client.grant_types.contains(grant))
            .map(|(_, label)| label),
    )
}

fn source(client: &Client) -> &'static str {
    match client.source {
        ClientSource::BuiltIn => "Built in",
        ClientSource::Config => "In the config file",
        ClientSource::Api => "Made by an admin",
        ClientSource::Registration => "Registered itself",
        ClientSource::Document => "Described by its own document",
        ClientSource::Unknown => "Unknown",
    }
}
