//! OAuth clients.

use narthex_client::{Client, ClientId, ClientSettings, ClientSource, GrantType, IssuedClient};
use narthex_core::{
    Result,
    need::{ClientsWrite, Global},
};

use super::{
    desk::{Desk, Done, Said, below},
    grants,
    input::Input,
    view::{Action, Cell, Fact, Field, Offers, Panel, Row, Screen, lines, spaced},
};
use crate::words::{from_word, word};

const LIST: &str = "/console/clients";

const GRANT_TYPES: [(GrantType, &str); 5] = [
    (GrantType::AuthorizationCode, "Signs people in"),
    (GrantType::RefreshToken, "Keeps them signed in"),
    (GrantType::ClientCredentials, "Acts for itself"),
    (GrantType::DeviceCode, "Device flow"),
    (GrantType::TokenExchange, "Token exchange"),
];

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .clients()
        .list(&desk.permit().await?, &desk.page())
        .await?;
    let row = |client: &Client| {
        let id = Some(&client.client_id).filter(|id| id.as_str() != client.name);
        let warning = (!client.warnings.is_empty()).then_some("Warning: a URI matches nothing");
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
        Field::tick("public", "It cannot keep a secret", false)
            .hint("As with a program in a browser or on a phone."),
    ];
    let create = Action::form(
        "create",
        "New client",
        "New client",
        first.into_iter().chain(fields(desk, None).await?),
    );
    Ok(Screen::new(
        "Clients",
        "Programs that get tokens by OAuth or OpenID Connect.",
    )
    .offer(
        desk.may::<Global<ClientsWrite>>(),
        create.submit("Create client").main(),
    )
    .with(Panel::paged(
        "",
        &["Client", "Uses", "Source"],
        "",
        page,
        row,
    )))
}

pub(super) async fn create(desk: &Desk, input: &Input) -> Result<Done> {
    let new = ClientSettings {
        client_id: Some(input.parse("client_id")?),
        public: Some(input.flag("public")),
        ..read(input)?
    };
    Ok(reveal(
        desk.narthex()
            .clients()
            .create(&desk.permit().await?, new)
            .await?,
    ))
}

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let client = desk
        .narthex()
        .clients()
        .get(&desk.permit().await?, &desk.id()?)
        .await?;
    let (name, declared) = (
        &client.name,
        matches!(client.source, ClientSource::BuiltIn | ClientSource::Config),
    );
    let may_delete = !declared && desk.may::<Global<ClientsWrite>>();
    let may_edit = may_delete && client.source == ClientSource::Api;
    let rotate = Action::confirm(
        "secret",
        "Replace",
        format!("Give {name} a new secret?"),
        "The old one stops at once, with the tokens that the client got for itself or by exchange.",
    );
    let connection = [
        Fact::new("Issuer", Cell::code(desk.narthex().config().public_url())),
        Fact::new("Client id", Cell::code(&client.client_id)),
        Fact::new(
            "Secret",
            Cell::text(if client.public {
                "None; it is public"
            } else {
                "Set"
            }),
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
        fields(desk, Some(&client)).await?,
    );
    Ok(Screen::new(name, source(&client))
        .declared(declared)
        .warnings(&client.warnings)
        .offer(
            may_delete,
            Action::confirm(
                "delete",
                "Delete",
                format!("Delete {name}?"),
                "Its tokens stop at once.",
            ),
        )
        .with(Panel::facts("What to give the program", connection))
        .with(Panel::facts("Settings", settings).offer(may_edit, edit)))
}

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let (narthex, permit, id): (_, _, ClientId) =
        (desk.narthex(), desk.permit().await?, desk.id()?);
    match desk.action() {
        "edit" => narthex
            .clients()
            .update(&permit, &id, read(input)?)
            .await
            .map(|_| Done::Here(Said::Saved)),
        "secret" => narthex
            .clients()
            .rotate_secret(&permit, &id)
            .await
            .map(reveal),
        "delete" => narthex
            .clients()
            .delete(&permit, &id)
            .await
            .map(|()| Done::At(LIST.to_owned(), Said::Removed)),
        _ => desk.unknown_action(),
    }
}

async fn fields(desk: &Desk, client: Option<&Client>) -> Result<Vec<Field>> {
    let grant_types = client.map_or(
        &[GrantType::AuthorizationCode, GrantType::RefreshToken][..],
        |client| &client.grant_types,
    );
    let algorithms = ["RS256", "ES256", "EdDSA"].map(|name| (name, name));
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
        Field::line("require", "Permission that people need")
            .value(client.and_then(|client| client.require.as_ref()))
            .hint("Without one, every user can sign in to it."),
        Field::line("scopes", "Scopes")
            .value(client.map(|client| spaced(&client.scopes)))
            .hint("The most that it may ask for."),
        grants::roles_field(
            desk,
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
        .value(client.map(|client| word(client.id_token_algorithm))),
        Field::tick(
            "asks_consent",
            "Ask people before it gets a token for an app",
            client.is_some_and(|client| client.asks_consent),
        ),
        Field::tick(
            "unverified_email",
            "Also tell it email addresses that are not verified",
            client.is_some_and(|client| client.unverified_email),
        )
        .hint(
            "Only for an app that checks email_verified. In others, a user could pose as anyone.",
        ),
    ])
}

fn read(input: &Input) -> Result<ClientSettings> {
    Ok(ClientSettings {
        name: input.optional("name")?,
        grant_types: Some(
            input
                .all("grant_types")
                .map(from_word)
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

fn reveal(IssuedClient { client, secret }: IssuedClient) -> Done {
    let page = below(LIST, &client.client_id);
    let Some(secret) = secret else {
        return Done::At(page, Said::Created);
    };
    let screen = Screen::revealing(
        "The client's secret",
        &format!("It goes with the client id {}.", client.client_id),
        [("Client secret", &secret)],
    );
    Done::Showing(Screen {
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
