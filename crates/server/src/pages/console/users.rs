//! Users.

use narthex_client::{ApplyPreset, NewUser, User, UserId, UserKind, UserPatch};
use narthex_core::{Result, need::*};

use super::{
    super::render::with_query,
    desk::{Desk, Done, Said, below},
    grants,
    input::Input,
    issued, person,
    view::{Action, Cell, Control, Fact, Field, Offers, Panel, Row, Screen, Tone, spaced},
};
use crate::words::word;

const LIST: &str = "/console/users";

/// A user's page, if the caller can open it.
pub(super) fn page_of(desk: &Desk, user: impl ToString) -> Option<String> {
    desk.may::<Global<UsersRead>>().then(|| below(LIST, user))
}

pub(super) async fn list(desk: &Desk) -> Result<Screen> {
    let page = desk
        .narthex()
        .users()
        .list(&desk.permit().await?, &desk.page())
        .await?;
    let row = |user: &User| {
        let state = match user.kind {
            _ if !user.active => Cell::badge(Tone::Bad, "Deactivated"),
            UserKind::Person if user.mfa_enrolled => Cell::badge(Tone::Good, "Second factor"),
            UserKind::Person => Cell::text("Active"),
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
        .chain(grants::fields(desk, false).await?);
    let may_write = desk.may::<Global<UsersWrite>>();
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
        .with(Panel::paged(
            "",
            &["User", "Email", "Grants", "State"],
            "There is no user yet. Make one, or run narthex users import.",
            page,
            row,
        )))
}

pub(super) async fn create(desk: &Desk, input: &Input) -> Result<Done> {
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
    let user = desk
        .narthex()
        .users()
        .create(&desk.permit().await?, new)
        .await?;
    Ok(Done::At(below(LIST, user.id), Said::Created))
}

pub(super) async fn screen(desk: &Desk) -> Result<Screen> {
    let user = desk
        .narthex()
        .users()
        .get(&desk.permit_on(desk.id()?).await?)
        .await?;
    let (id, name, may_write) = (user.id, &user.username, desk.may::<Global<UsersWrite>>());
    let deactivate = Action::confirm(
        "deactivate",
        "Deactivate",
        format!("Deactivate {name}?"),
        "Their sessions end, and their API tokens stop until they are activated again.",
    );
    let permit = desk.permit_on(id).await?;
    let issued = desk
        .narthex()
        .users()
        .list_issued(&permit, &desk.whole())
        .await?
        .items;
    let delete = Action::confirm(
        "delete",
        "Delete",
        format!("Delete {name}?"),
        issued::before_deleting(&issued),
    );
    let about = |page, field| with_query(page, &[(field, Some(name.as_str()))]);
    let passkeys = Some(person::passkeys(desk, id).await?).filter(|panel| !panel.is_empty());
    Ok(
        Screen::new(name, person::full_name(&user).unwrap_or_default())
            .badge(!user.active, Tone::Bad, "Deactivated")
            .offer(
                desk.may::<Somewhere<AccessRead>>(),
                Action::link("Check access", about("/console/explorer", "user")),
            )
            .offer(
                desk.may::<Global<SessionsRead>>(),
                Action::link("Sessions", about("/console/sessions", "q")),
            )
            .offer(
                desk.may::<Global<AuditRead>>(),
                Action::link("Activity", about("/console/audit", "actor")),
            )
            .offer(may_write && user.active, deactivate)
            .offer(
                may_write && !user.active,
                Action::at_once("activate", "Activate"),
            )
            .offer(may_write, delete)
            .with(
                profile(desk, &user)
                    .offer(
                        desk.may::<Global<AuditRead>>(),
                        Action::link("History", about("/console/audit", "target")),
                    )
                    .offer(may_write, edit(&user)),
            )
            .with(access(desk, &user).await?)
            .with(groups(desk, &user).await?)
            .with((user.kind == UserKind::Person).then(|| sign_in(desk, &user)))
            .with(passkeys)
            .with(person::identities(desk, id).await?)
            .with(person::tokens(desk, id).await?)
            .with(person::consents(desk, id).await?)
            .with(issued::panel(desk, &issued)),
    )
}

pub(super) async fn act(desk: &Desk, input: &Input) -> Result<Done> {
    let (narthex, id): (_, UserId) = (desk.narthex(), desk.id()?);
    let update = async |patch| {
        narthex
            .users()
            .update(&desk.permit_on(id).await?, patch)
            .await
            .map(drop)
    };
    match desk.action() {
        "edit" => {
            let (profile, old) = (
                person::read_profile(input)?,
                narthex.users().get(&desk.permit_on(id).await?).await?,
            );
            // Sending an address vouches for it, and one that was left alone may be a mere claim.
            let email = profile.email.clone().filter(|email| *email != old.email);
            update(UserPatch {
                username: Some(input.parse("username")?),
                org_id: Some(input.optional("org_id")?),
                email,
                ..profile
            })
            .await?
        }
        "verify-email" => {
            update(UserPatch {
                email: Some(Some(desk.target()?)),
                ..UserPatch::default()
            })
            .await?
        }
        action @ ("activate" | "deactivate") => {
            update(UserPatch {
                active: Some(action == "activate"),
                ..UserPatch::default()
            })
            .await?
        }
        "password" => {
            update(UserPatch {
                password: Some(input.required_secret("password")),
                ..UserPatch::default()
            })
            .await?
        }
        "grant" => drop(
            narthex
                .grants()
                .grant_to_user(&desk.permit().await?, id, grants::read(input)?)
                .await?,
        ),
        "revoke" => {
            narthex
                .grants()
                .revoke_from_user(&desk.permit().await?, id, desk.target()?)
                .await?
        }
        "preset" => drop(
            narthex
                .grants()
                .apply_preset(
                    &desk.permit().await?,
                    id,
                    ApplyPreset {
                        preset: input.parse("preset")?,
                    },
                )
                .await?,
        ),
        "join" => {
            let group = narthex
                .users()
                .group_named(&desk.permit().await?, &input.parse("group")?)
                .await?;
            narthex
                .groups()
                .add_member(&desk.permit().await?, group, id)
                .await?;
        }
        "leave" => {
            narthex
                .groups()
                .remove_member(&desk.permit().await?, desk.target()?, id)
                .await?
        }
        "reset-link" => {
            let link = narthex
                .passwords()
                .make_reset_link(&desk.permit().await?, id)
                .await?;
            let lead = "Pass it on by a way that you trust. It works once, within a day.";
            return Ok(Done::Showing(Screen::revealing(
                "The reset link",
                lead,
                [("Reset link", &link.url)],
            )));
        }
        "delete" => {
            narthex.users().delete(&desk.permit().await?, id).await?;
            return Ok(Done::At(LIST.to_owned(), Said::Removed));
        }
        _ => return person::act(desk, input, id).await,
    }
    Ok(Done::Here(Said::Saved))
}

fn profile(desk: &Desk, user: &User) -> Panel {
    let claimed = user
        .email
        .as_ref()
        .filter(|_| !user.email_verified && !desk.is(user.id));
    let verify = |email| {
        Action::confirm(
            "verify-email",
            "Mark verified",
            format!("Is {email} really theirs?"),
            "Apps will be told it, and reset links sent to it.",
        )
        .on(email)
    };
    let email = claimed
        .into_iter()
        .fold(Fact::new("Email", person::email(user)), |fact, email| {
            fact.offer(desk.may::<Global<UsersWrite>>(), verify(email))
        });
    Panel::facts(
        "Profile",
        [
            email,
            Fact::new("Kind", Cell::text(word(user.kind))),
            Fact::new("Organisation", Cell::maybe(user.org_id.as_ref())),
            Fact::new("Created", desk.time(user.created_at)),
            Fact::new("Id", Cell::code(user.id)),
        ],
    )
}

fn edit(user: &User) -> Action {
    let username = Field::line("username", "Username")
        .required()
        .value(Some(&user.username))
        .hint("Apps that go by the name will see a new user.");
    let fields = [username]
        .into_iter()
        .chain(person::profile_fields(Some(user)))
        .chain([Field::line("org_id", "Organisation").value(user.org_id.as_ref())]);
    Action::form("edit", "Edit", format!("Edit {}", user.username), fields)
        .text("Giving another person a new address counts as verifying it.")
}

async fn access(desk: &Desk, user: &User) -> Result<Panel> {
    let panel = grants::panel(desk, &user.username, &user.grants, true).await?;
    if !desk.may::<Global<AccessGrant>>() || !desk.may::<Global<RolesRead>>() {
        return Ok(panel);
    }
    let presets = desk
        .narthex()
        .grants()
        .list_presets(&desk.permit().await?, &desk.whole())?
        .items;
    let options = presets.iter().map(|preset| {
        (
            &preset.name,
            format!("{}: {}", preset.name, spaced(&preset.roles)),
        )
    });
    let apply = Action::form(
        "preset",
        "Apply a preset",
        format!("Apply a preset to {}", user.username),
        [Field::choice("preset", "Preset", options)],
    );
    Ok(panel.offer(
        true,
        apply
            .text("Its roles replace the user's own global grants.")
            .submit("Apply"),
    ))
}

async fn groups(desk: &Desk, user: &User) -> Result<Panel> {
    let (narthex, name) = (desk.narthex(), &user.username);
    let (may_read, may_write) = (
        desk.may::<Global<GroupsRead>>(),
        desk.may::<Global<GroupsWrite>>(),
    );
    let memberships = narthex
        .groups()
        .list_memberships(&desk.permit_on(user.id).await?, &desk.whole())
        .await?
        .items;
    let rows = memberships.iter().map(|group| {
        let leave = Action::confirm(
            "leave",
            "Remove",
            format!("Take {name} out of {}?", group.name),
            "They lose what they hold through it.",
        );
        let source = group
            .realm
            .as_ref()
            .map_or("an admin".to_owned(), |realm| format!("the realm {realm}"));
        Row::new([
            Cell::link(
                &group.name,
                may_read.then(|| below("/console/groups", group.id)),
            ),
            Cell::text(source),
        ])
        .offer(may_write, leave.on(group.id))
    });
    let mut known = Vec::new();
    if may_read && desk.action() == "join" {
        known = narthex
            .groups()
            .list(&desk.permit().await?, &desk.whole())
            .await?
            .items;
    }
    let field = Field::new(
        "group",
        "Group",
        Control::Suggesting(known.iter().map(|group| group.name.to_string()).collect()),
    );
    let join = Action::form(
        "join",
        "Add to a group",
        format!("Put {name} in a group"),
        [field.required()],
    )
    .submit("Add");
    Ok(Panel::table("Groups", &["Group", "Added by"], "In no group.", rows).offer(may_write, join))
}

fn sign_in(desk: &Desk, user: &User) -> Panel {
    let may_set = desk.may::<Global<UsersWrite>>() && !desk.is(user.id);
    let set = Action::form(
        "password",
        "Set a password",
        format!("Set the password of {}", user.username),
        [Field::new_password("password", "New password").required()],
    );
    let password = Fact::new(
        "Password",
        Cell::text(if user.has_password { "Set" } else { "None" }),
    )
    .offer(
        may_set && user.active,
        Action::at_once("reset-link", "Make a reset link"),
    )
    .offer(may_set, set.text("Their sessions will end."));
    Panel::facts("Signing in", [password, person::totp(desk, user)])
}
