//! The settings that admins can change.

use narthex_client::{RegistrationMode, SettingsPatch};
use narthex_core::{
    Result,
    need::{Global, SettingsWrite},
};

use super::{
    grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice},
    view::{Action, Cell, Fact, Field, HasActions, Panel, Screen},
};
use crate::variant_name::variant_name;

const MODES: [(RegistrationMode, &str); 3] = [
    (RegistrationMode::Closed, "Nobody; admins make the accounts"),
    (RegistrationMode::Invite, "Whoever has an invite"),
    (RegistrationMode::Open, "Anyone"),
];
const HOUR: u64 = 60 * 60;

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let (settings, may_write) = (
        req.narthex().settings().get(&req.permit().await?).await?,
        req.may::<Global<SettingsWrite>>(),
    );
    let setting = |label, value: Cell, field: Field| {
        let fixed = settings.read_only.iter().any(|name| name == field.name);
        Fact::new(
            label,
            value.detail(fixed.then_some("fixed by the config file")),
        )
        .offer(
            may_write && !fixed,
            Action::form(field.name, "Change", label, [field]),
        )
    };
    let mode = MODES
        .iter()
        .find(|(mode, _)| *mode == settings.registration_mode)
        .map(|(_, label)| label);
    let modes = Field::choice(
        "registration_mode",
        "Who may register",
        MODES.map(|(mode, label)| (variant_name(mode), label)),
    );
    let roles = grants::roles_field(
        req,
        "default_roles",
        "What they get, globally",
        &settings.default_roles,
    )
    .await?;
    let registration = [
        setting(
            "Who may register",
            Cell::maybe(mode),
            modes.value(Some(variant_name(settings.registration_mode))),
        ),
        setting("Default roles", Cell::chips(&settings.default_roles), roles),
    ];
    let seconds = Field::typed("certificate_ttl", "Seconds", "number")
        .required()
        .value(Some(settings.certificate_ttl));
    let lifetime = match settings.certificate_ttl {
        ttl if ttl % HOUR == 0 => format!("{} hours", ttl / HOUR),
        ttl => format!("{ttl} seconds"),
    };
    let rotate = Action::confirm(
        "rotate",
        "Rotate",
        "Rotate the signing keys?",
        "New keys sign from now on. The old ones stay published until their tokens expire.",
    );
    let keys = [
        setting("Certificate lifetime", Cell::text(lifetime), seconds),
        Fact::new(
            "Signing keys",
            Cell::link("jwks.json", "/.well-known/jwks.json".to_owned()),
        )
        .offer(may_write, rotate),
    ];
    Ok(Screen::new("Settings", "The rest is in the config file.")
        .with(Panel::facts("Registration", registration))
        .with(Panel::facts("Keys", keys)))
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, permit, mut patch) =
        (req.narthex(), req.permit().await?, SettingsPatch::default());
    match req.action() {
        name @ "registration_mode" => patch.registration_mode = input.word(name)?,
        name @ "default_roles" => patch.default_roles = Some(input.list(name)?),
        name @ "certificate_ttl" => patch.certificate_ttl = input.lifetime(name)?,
        "rotate" => {
            return narthex
                .signing_keys()
                .rotate(&permit)
                .await
                .map(|_| ActionOutcome::Here(Notice::Rotated));
        }
        _ => return req.unknown_action(),
    }
    narthex
        .settings()
        .update(&permit, patch)
        .await
        .map(|_| ActionOutcome::Here(Notice::Saved))
}
