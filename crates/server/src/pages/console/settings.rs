//! The settings that admins can change.

use narthex_client::{Lifetime, RegistrationMode, SessionLimits, SettingsPatch, TwoFactorSettings};
use narthex_core::{
    Error, Result,
    need::{Global, SettingsWrite, UsersRead},
};
use narthex_guard::internal::Period;

use super::{
    admission, grants,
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
    let may_change =
        |name: &str| may_write && !settings.read_only.iter().any(|fixed| fixed == name);
    Ok(Screen::new("Settings", "The rest is in the config file.")
        .warnings(&settings.warnings)
        .with(two_factor(req, &settings.two_factor, may_change("two_factor")).await?)
        .with(sessions(&settings.sessions, may_change("sessions")))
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
        "two_factor" => {
            patch.two_factor = Some(TwoFactorSettings {
                everyone: input.flag("everyone"),
                groups: input.lines("groups")?,
                console: input.flag("console"),
                ..TwoFactorSettings::default()
            });
        }
        "sessions" => {
            let time = |name| {
                Ok::<_, Error>(
                    input
                        .optional::<Period>(name)?
                        .map(|it| Lifetime::try_from(it.0.as_secs() as i64))
                        .transpose()?,
                )
            };
            patch.sessions = Some(SessionLimits {
                idle_timeout: time("idle_timeout")?,
                max_lifetime: time("max_lifetime")?,
                max_per_user: input.optional("max_per_user")?,
                ..SessionLimits::default()
            });
        }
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

async fn two_factor(
    req: &ConsoleRequest,
    demand: &TwoFactorSettings,
    may_change: bool,
) -> Result<Panel> {
    let fields = [
        Field::checkbox("everyone", "Of everyone", demand.everyone),
        admission::groups_field(req, "Of these groups", &demand.groups).await?,
        Field::checkbox("console", "For the console", demand.console)
            .hint("And for administration by the API and the command line."),
    ];
    let change = Action::form("two_factor", "Change", "Require two-factor authentication", fields)
        .text("People who have no second factor are led to set one up. API tokens that were made with one factor stop working there.");
    let without = Action::link(
        "Who has no factor yet",
        "/console/users?second_factor=false",
    );
    let facts = [
        Fact::new("Of everyone", Cell::yes_or_no(demand.everyone)),
        Fact::new("Of these groups", Cell::chips(&demand.groups)),
        Fact::new("For the console", Cell::yes_or_no(demand.console)),
    ];
    let panel = Panel::facts("Two-factor authentication", facts)
        .note("An app, a route or a client can also require it by itself.");
    Ok(panel
        .offer(req.may::<Global<UsersRead>>(), without)
        .offer(may_change, change))
}

fn sessions(limits: &SessionLimits, may_change: bool) -> Panel {
    let values = [
        limits.idle_timeout.map(in_words),
        limits.max_lifetime.map(in_words),
        limits.max_per_user.map(|most| most.to_string()),
    ];
    let labels = [
        (
            "idle_timeout",
            "Idle timeout",
            "Such as 30m. A sign-in that is not used for this long ends.",
        ),
        (
            "max_lifetime",
            "Longest lifetime",
            "Such as 12h. A sign-in ends then, used or not.",
        ),
        (
            "max_per_user",
            "Sessions for each user",
            "A further sign-in ends the one that was used longest ago.",
        ),
    ];
    let each = || labels.iter().zip(&values);
    let facts = each().map(|((_, label, _), value)| {
        Fact::new(label, Cell::text(value.as_deref().unwrap_or("No limit")))
    });
    let fields = each().map(|((name, label, hint), value)| {
        Field::line(name, label).value(value.as_ref()).hint(hint)
    });
    Panel::facts("Sessions", facts).offer(
        may_change,
        Action::form("sessions", "Change", "Limits on sessions", fields),
    )
}

/// In the largest unit that gives a whole number, as it is typed.
fn in_words(time: Lifetime) -> String {
    let (seconds, units) = (
        time.seconds(),
        [(24 * 60 * 60, 'd'), (60 * 60, 'h'), (60, 'm')],
    );
    let (size, unit) = units
        .into_iter()
        .find(|(size, _)| seconds % size == 0)
        .unwrap_or((1, 's'));
    format!("{}{unit}", seconds / size)
}
