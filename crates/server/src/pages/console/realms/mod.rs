//! Realms.

mod form;

use narthex_client::{Realm, RealmId, RealmKind};
use narthex_core::{
    Result,
    need::{AccessEscalate, Global, RealmsWrite},
};

use super::{
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    view::{Action, Cell, Fact, HasActions, Panel, Row, Screen, Tone},
};
use crate::variant_name::variant_name;

const LIST: &str = "/console/realms";

const KINDS: [(RealmKind, &str); 3] = [
    (RealmKind::Ldap, "LDAP"),
    (RealmKind::Oidc, "OpenID Connect"),
    (RealmKind::Saml, "SAML"),
];

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .realms()
        .list(&req.permit().await?, &req.page())
        .await?;
    let row = |realm: &Realm| {
        let settings = &realm.settings;
        let address = settings
            .server
            .as_ref()
            .or(settings.issuer_url.as_ref())
            .or(settings.idp_metadata_url.as_ref());
        Row::new([
            Cell::link(&realm.id, below(LIST, &realm.id)).detail(settings.display_name.as_ref()),
            Cell::text(protocol(realm)),
            Cell::maybe(address),
        ])
    };
    let empty = "There is no realm, so people sign in with Narthex's own passwords. Add your directory or identity provider.";
    let screen = Screen::new(
        "Realms",
        "The directories and identity providers that people sign in through.",
    );
    let screen = KINDS.into_iter().fold(screen, |screen, (kind, name)| {
        let add = Action::form(
            "create",
            &format!("Add {name}"),
            format!("New {name} realm"),
            form::fields(kind, None),
        );
        screen.offer(
            may_write(req),
            add.on(variant_name(kind)).submit("Create realm"),
        )
    });
    Ok(screen.with(Panel::paged(
        "",
        &["Realm", "Protocol", "Address"],
        empty,
        page,
        row,
    )))
}

pub(super) async fn create(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let new = form::read(req.query.word("on")?.unwrap_or(RealmKind::Local), input)?;
    let realm = req
        .narthex()
        .realms()
        .create(&req.permit().await?, new)
        .await?;
    Ok(ActionOutcome::At(below(LIST, realm.id), Notice::Created))
}

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let realm = req
        .narthex()
        .realms()
        .get(&req.permit().await?, &req.id()?)
        .await?;
    let (id, kind, may_write) = (
        &realm.id,
        kind_of(&realm),
        may_write(req) && !realm.read_only,
    );
    let metadata = format!(
        "{}/api/v1/auth/realms/{id}/metadata",
        req.narthex().config().public_url()
    );
    let for_provider = realm.callback_url.as_ref().map(|url| {
        let facts = [
            Some(Fact::new("Callback URL", Cell::code(url))),
            (kind == RealmKind::Saml).then(|| Fact::new("Metadata", Cell::code(metadata))),
        ];
        Panel::facts("What to give the provider", facts)
    });
    let edit = Action::form(
        "edit",
        "Edit",
        format!("Edit {id}"),
        form::fields(kind, Some(&realm.settings)),
    );
    let delete = Action::confirm(
        "delete",
        "Delete",
        format!("Delete {id}?"),
        "Its sessions end, and what it mapped is taken away. Its users stay.",
    );
    Ok(Screen::new(id, protocol(&realm))
        .declared(realm.read_only)
        .offer(
            req.may::<Global<RealmsWrite>>(),
            Action::at_once("test", "Test the connection"),
        )
        .offer(may_write, delete)
        .with(for_provider)
        .with(Panel::facts("Settings", form::facts(kind, &realm.settings)).offer(may_write, edit)))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, permit, id): (_, _, RealmId) = (req.narthex(), req.permit().await?, req.id()?);
    match req.action() {
        "edit" => {
            let kind = kind_of(&narthex.realms().get(&req.permit().await?, &id).await?);
            narthex
                .realms()
                .replace(&permit, &id, form::read(kind, input)?)
                .await
                .map(|_| ActionOutcome::Here(Notice::Saved))
        }
        "test" => {
            let test = narthex.realms().test(&permit, &id).await?;
            let (tone, verdict) = if test.ok {
                (Tone::Good, "It works")
            } else {
                (Tone::Bad, "It failed")
            };
            Ok(ActionOutcome::Showing(screen(req).await?.notice(
                true,
                tone,
                format!("{verdict}: {}", test.detail),
            )))
        }
        "delete" => narthex
            .realms()
            .delete(&permit, &id)
            .await
            .map(|()| ActionOutcome::At(LIST.to_owned(), Notice::Removed)),
        _ => req.unknown_action(),
    }
}

fn may_write(req: &ConsoleRequest) -> bool {
    req.may::<Global<RealmsWrite>>() && req.may::<Global<AccessEscalate>>()
}

fn kind_of(realm: &Realm) -> RealmKind {
    realm.settings.kind.unwrap_or(RealmKind::Local)
}

fn protocol(realm: &Realm) -> &'static str {
    KINDS
        .iter()
        .find(|(kind, _)| *kind == kind_of(realm))
        .map_or("", |(_, name)| name)
}
