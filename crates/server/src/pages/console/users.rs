//! Users.

use narthex_client::{ApplyPreset, User, UserId, UserKind, UserPatch};
use narthex_core::{
    Result,
    need::{SessionsWrite, *},
};

use super::{
    super::render::with_query,
    grants,
    input::Input,
    issued, person,
    request::{ActionOutcome, ConsoleRequest, Notice, below},
    sessions,
    view::{Action, Cell, Control, Fact, Field, HasActions, Panel, Row, Screen, Tone, spaced},
};
use crate::variant_name::variant_name;

pub(super) const LIST: &str = "/console/users";

/// A user's page, if the caller can open it.
pub(super) fn page_of(req: &ConsoleRequest, user: impl ToString) -> Option<String> {
    req.may::<Global<UsersRead>>().then(|| below(LIST, user))
}

pub(super) async fn screen(req: &ConsoleRequest) -> Result<Screen> {
    let user = req
        .narthex()
        .users()
        .get(&req.permit_on(req.id()?).await?)
        .await?;
    let (id, name, may_write) = (user.id, &user.username, req.may::<Global<UsersWrite>>());
    let deactivate = Action::confirm(
        "deactivate",
        "Deactivate",
        format!("Deactivate {name}?"),
        "Their sessions end, and their API tokens stop until they are activated again.",
    );
    let permit = req.permit_on(id).await?;
    let issued = req
        .narthex()
        .users()
        .list_issued(&permit, &req.whole())
        .await?
        .items;
    let delete = Action::confirm(
        "delete",
        "Delete",
        format!("Delete {name}?"),
        issued::before_deleting(&issued),
    );
    let about = |page, field| with_query(page, &[(field, Some(name.as_str()))]);
    let passkeys = Some(person::passkeys(req, id).await?).filter(|panel| !panel.is_empty());
    Ok(
        Screen::new(name, person::full_name(&user).unwrap_or_default())
            .badge(!user.active, Tone::Bad, "Deactivated")
            .offer(
                req.may::<Somewhere<AccessRead>>(),
                Action::link("Check access", about("/console/explorer", "user")),
            )
            .offer(
                req.may::<Global<SessionsRead>>(),
                Action::link("Sessions", about("/console/sessions", "q")),
            )
            .offer(
                req.may::<Global<AuditRead>>(),
                Action::link("Activity", about("/console/audit", "actor")),
            )
            .offer(
                req.may::<Global<SessionsWrite>>(),
                sessions::end_all(format!("Sign {name} out everywhere?")),
            )
            .offer(may_write && user.active, deactivate)
            .offer(
                may_write && !user.active,
                Action::at_once("activate", "Activate"),
            )
            .offer(may_write, delete)
            .with(
                profile(req, &user)
                    .offer(
                        req.may::<Global<AuditRead>>(),
                        Action::link("History", about("/console/audit", "target")),
                    )
                    .offer(may_write, edit(&user)),
            )
            .with(access(req, &user).await?)
            .with(groups(req, &user).await?)
            .with((user.kind == UserKind::Person).then(|| sign_in(req, &user)))
            .with(passkeys)
            .with(person::identities(req, id).await?)
            .with(person::tokens(req, id).await?)
            .with(person::consents(req, id).await?)
            .with(issued::panel(req, &issued)),
    )
}

pub(super) async fn act(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, id): (_, UserId) = (req.narthex(), req.id()?);
    let update = async |patch| {
        narthex
            .users()
            .update(&req.permit_on(id).await?, patch)
            .await
            .map(drop)
    };
    match req.action() {
        "edit" => {
            let (profile, old) = (
                person::read_profile(input)?,
                narthex.users().get(&req.permit_on(id).await?).await?,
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
                email: Some(Some(req.target()?)),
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
                .grant_to_user(&req.permit().await?, id, grants::read(input)?)
                .await?,
        ),
        "revoke" => {
            narthex
                .grants()
                .revoke_from_user(&req.permit().await?, id, req.target()?)
                .await?
        }
        "preset" => drop(
            narthex
                .grants()
                .apply_preset(
                    &req.permit().await?,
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
                .group_named(&req.permit().await?, &input.parse("group")?)
                .await?;
            narthex
                .groups()
                .add_member(&req.permit().await?, group, id)
                .await?;
        }
        "leave" => {
            narthex
                .groups()
                .remove_member(&req.permit().await?, req.target()?, id)
                .await?
        }
        "end-all" => {
            narthex
                .sessions()
                .end_all(&req.permit_on(id).await?)
                .await?;
            return Ok(if req.is(id) {
                ActionOutcome::SignedOut
            } else {
                ActionOutcome::Here(Notice::AllEnded)
            });
        }
        "reset-link" => {
            let link = narthex
                .passwords()
                .make_reset_link(&req.permit().await?, id)
                .await?;
            let lead = "Pass it on by a way that you trust. It works once, within a day.";
            return Ok(ActionOutcome::Showing(Screen::revealing(
                "The reset link",
                lead,
                [("Reset link", &link.url)],
            )));
        }
        "delete" => {
            narthex.users().delete(&req.permit().await?, id).await?;
            return Ok(ActionOutcome::At(LIST.to_owned(), Notice::Removed));
        }
        _ => return person::act(req, input, id).await,
    }
    Ok(ActionOutcome::Here(Notice::Saved))
}

fn profile(req: &ConsoleRequest, user: &User) -> Panel {
    let claimed = user
        .email
        .as_ref()
        .filter(|_| !user.email_verified && !req.is(user.id));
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
            fact.offer(req.may::<Global<UsersWrite>>(), verify(email))
        });
    Panel::facts(
        "Profile",
        [
            email,
            Fact::new("Kind", Cell::text(variant_name(user.kind))),
            Fact::new("Organisation", Cell::maybe(user.org_id.as_ref())),
            Fact::new("Created", req.time(user.created_at)),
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

async fn access(req: &ConsoleRequest, user: &User) -> Result<Panel> {
    let panel = grants::panel(req, &user.username, &user.grants, true).await?;
    if !req.may::<Global<AccessGrant>>() || !req.may::<Global<RolesRead>>() {
        return Ok(panel);
    }
    let presets = req
        .narthex()
        .grants()
        .list_presets(&req.permit().await?, &req.whole())?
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

async fn groups(req: &ConsoleRequest, user: &User) -> Result<Panel> {
    let (narthex, name) = (req.narthex(), &user.username);
    let (may_read, may_write) = (
        req.may::<Global<GroupsRead>>(),
        req.may::<Global<GroupsWrite>>(),
    );
    let memberships = narthex
        .groups()
        .list_memberships(&req.permit_on(user.id).await?, &req.whole())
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
    if may_read && req.action() == "join" {
        known = narthex
            .groups()
            .list(&req.permit().await?, &req.whole())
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

fn sign_in(req: &ConsoleRequest, user: &User) -> Panel {
    let may_set = req.may::<Global<UsersWrite>>() && !req.is(user.id);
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
    Panel::facts("Signing in", [password, person::totp(req, user)])
}
