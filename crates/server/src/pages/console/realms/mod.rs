//! Realms.

mod form;

use narthex_client::{Realm, RealmId, RealmKind};
use narthex_core::{
    Result,
    need::{AccessEscalate, Global, RealmsWrite},
};

use super::{
    desk::{Desk, Done, Said, below},
    input::Input,
    view::{Action, Cell, Fact, Offers, Panel, Row, Screen, Tone},
};
use crate::words::word;

const LIST: &str = "/console/realms";

const KINDS: [(RealmKind, &str); 3] = [
    (RealmKind::Ldap, "LDAP"),
    (RealmKind::Oidc, "OpenID Connect"),
    (RealmKind::Saml, "SAML"),
];

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .realms()
        .list(&desk.permit().await?, &desk.page())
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
        screen.offer(may_write(desk), add.on(word(kind)).submit("Create realm"))
    });
    Ok(screen.with(Panel::paged(
        "",
        &["Realm", "Protocol", "Address"],
        empty,
        page,
        row,
    )))
}

pub(super) async fn create(desk: &Desk, input: &Input) -> Result<Done> {
    let new = form::read(desk.query.word("on")?.unwrap_or(RealmKind::Local), input)?;
    let realm = desk
        .narthex()
        .realms()
        .create(&desk.permit().await?, new)
        .await?;
    Ok(Done::At(below(LIST, realm.id), Said::Created))
}

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let realm = desk
        .narthex()
        .realms()
        .get(&desk.permit().await?, &desk.id()?)
        .await?;
    let (id, kind, may_write) = (
        &realm.id,
        kind_of(&realm),
        may_write(desk) && !realm.read_only,
    );
    let metadata = format!(
        "{}/api/v1/auth/realms/{id}/metadata",
        desk.narthex().config().public_url()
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
            desk.may::<Global<RealmsWrite>>(),
            Action::at_once("test", "Test the connection"),
        )
        .offer(may_write, delete)
        .with(for_provider)
        .with(Panel::facts("Settings", form::facts(kind, &realm.settings)).offer(may_write, edit)))
}

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let (narthex, permit, id): (_, _, RealmId) = (desk.narthex(), desk.permit().await?, desk.id()?);
    match desk.action() {
        "edit" => {
            let kind = kind_of(&narthex.realms().get(&desk.permit().await?, &id).await?);
            narthex
                .realms()
                .replace(&permit, &id, form::read(kind, input)?)
                .await
                .map(|_| Done::Here(Said::Saved))
        }
        "test" => {
            let test = narthex.realms().test(&permit, &id).await?;
            let (tone, verdict) = if test.ok {
                (Tone::Good, "It works")
            } else {
                (Tone::Bad, "It failed")
            };
            Ok(Done::Showing(screen(desk).await?.notice(
                true,
                tone,
                format!("{verdict}: {}", test.detail),
            )))
        }
        "delete" => narthex
            .realms()
            .delete(&permit, &id)
            .await
            .map(|()| Done::At(LIST.to_owned(), Said::Removed)),
        _ => desk.unknown_action(),
    }
}

fn may_write(desk: &Desk) -> bool {
    desk.may::<Global<RealmsWrite>>() && desk.may::<Global<AccessEscalate>>()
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
