//! The list of users, and making one.

use narthex_client::{NewUser, PageQuery, User, UserKind, UserQuery};
use narthex_core::{Result, need::*};

use super::{
    grants,
    input::Input,
    person,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    users::LIST,
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen, Tone},
};

pub(super) async fn list(req: &ConsoleRequest) -> Result<Screen> {
    let PageQuery { limit, after, q } = req.page();
    let filter = UserQuery {
        second_factor: req.query.optional("second_factor")?,
        q,
        limit,
        after,
    };
    let page = req
        .narthex()
        .users()
        .list(&req.permit().await?, filter)
        .await?;
    let factors = [("", "Any"), ("false", "None yet"), ("true", "Enrolled")];
    let filters = [
        Field::search(),
        Field::choice("second_factor", "Second factor", factors),
    ];
    let row = |user: &User| {
        let state = match user.kind {
            _ if !user.active => Cell::badge(Tone::Bad, "Deactivated"),
            UserKind::Person if user.has_second_factor() => {
                Cell::badge(Tone::Good, "Second factor")
            }
            UserKind::Person => Cell::text("Active").detail(Some("no second factor")),
            _ => Cell::badge(Tone::Plain, "Service account"),
        };
        Row::new([
            Cell::link(&user.username, below(LIST, user.id)).detail(person::full_name(user)),
            person::email(user),
            grants::chips(&user.grants),
            state,
        ])
    };
    let kinds = [
        ("person", "A person"),
        ("service", "One of our programs"),
        ("provider", "Another organisation's program"),
    ];
    let password = Field::new_password("password", "Password")
        .hint("Leave it empty, and give a person a reset link to choose their own.");
    let first = [
        Field::line("username", "Username").required(),
        Field::choice("kind", "Kind", kinds),
    ];
    let fields = first
        .into_iter()
        .chain(person::profile_fields(None))
        .chain([password])
        .chain(grants::fields(req, false).await?);
    let may_write = req.may::<Global<UsersWrite>>();
    Ok(Screen::new("Users", "People and service accounts.")
        .offer(
            may_write,
            Action::link("Invite someone", "/console/invites?do=create"),
        )
        .offer(
            may_write,
            Action::form("create", "New user", "New user", fields)
                .submit("Create user")
                .main(),
        )
        .with(
            Panel::paged(
                "",
                &["User", "Email", "Grants", "State"],
                "There is no user yet. Make one, or run narthex users import.",
                page,
                row,
            )
            .filtered("Search", filters),
        ))
}

pub(super) async fn create(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let new = NewUser {
        username: input.parse("username")?,
        password: input.secret("password"),
        email: input.optional("email")?,
        given_name: input.optional("given_name")?,
        family_name: input.optional("family_name")?,
        org_id: None,
        kind: input.word("kind")?.unwrap_or_default(),
        active: None,
        terms_accepted: false,
        grants: grants::read_if_given(input)?,
    };
    let user = req
        .narthex()
        .users()
        .create(&req.permit().await?, new)
        .await?;
    Ok(ActionOutcome::At(below(LIST, user.id), Notice::Created))
}
