//! "Who may open this", which an app, a route and a client have in common.

use narthex_client::{AdmittedUser, Allow, Name, Network, Page, PageQuery};
use narthex_core::{
    Result,
    need::{Global, GroupsRead},
};

use super::{
    grants,
    input::Input,
    request::ConsoleRequest,
    users,
    view::{Action, Cell, Fact, Field, Panel, Row, Tone, lines},
};

/// With more groups than this, their names are typed and not ticked.
const MAX_BOXES: usize = 30;

#[derive(Default)]
pub(super) struct Rules {
    pub(super) allow: Option<Allow>,
    pub(super) two_factor: bool,
    pub(super) networks: Option<Vec<Network>>,
    /// None for a client, which has no such rule.
    pub(super) public_from: Option<Vec<Network>>,
}

impl Rules {
    pub(super) fn read(input: &Input) -> Result<Self> {
        let allow = Allow {
            groups: input.lines("groups")?,
            users: input.lines("users")?,
            roles: input.list("allowed_roles")?,
            ..Allow::default()
        };
        let names_someone = !entries(&allow).is_empty();
        Ok(Self {
            allow: names_someone.then_some(allow),
            two_factor: input.flag("two_factor"),
            networks: Some(input.list("networks")?).filter(|networks| !networks.is_empty()),
            public_from: Some(input.list("public_from")?),
        })
    }

    /// `otherwise` says who is let in if there is no `allow`.
    pub(super) fn panel(&self, otherwise: &str) -> Panel {
        let who = self
            .allow
            .as_ref()
            .map_or(Cell::text(otherwise), |allow| Cell::chips(entries(allow)));
        let factors = match self.two_factor {
            true => Cell::badge(Tone::Good, "Required"),
            false => Cell::text("Not required here"),
        };
        let public_from = self
            .public_from
            .as_ref()
            .filter(|networks| !networks.is_empty());
        let facts = [
            Some(Fact::new("Who", who)),
            Some(Fact::new("Two factors", factors)),
            Some(Fact::new(
                "From",
                self.networks
                    .as_ref()
                    .map_or(Cell::text("Any address"), Cell::chips),
            )),
            public_from.map(|networks| Fact::new("Without signing in", Cell::chips(networks))),
        ];
        Panel::facts("Who may open this", facts)
    }

    pub(super) async fn edit(
        &self,
        req: &ConsoleRequest,
        title: &str,
        otherwise: &str,
    ) -> Result<Action> {
        let text = format!(
            "Whoever matches one group, user or role gets in, and nobody else, not even an admin. With none of them: {otherwise}."
        );
        Ok(Action::form(
            "admission",
            "Change",
            format!("Who may open {title}"),
            self.fields(req).await?,
        )
        .text(text))
    }

    pub(super) async fn fields(&self, req: &ConsoleRequest) -> Result<Vec<Field>> {
        let allow = self.allow.clone().unwrap_or_default();
        let public_from = self.public_from.as_ref().map(|networks| {
            Field::lines("public_from", "Without signing in from")
                .value(Some(lines(networks)))
                .hint("Anyone at these addresses passes, with no account.")
        });
        let fields = [
            groups_field(req, "Groups", &allow.groups).await?,
            Field::lines("users", "Users")
                .value(Some(lines(&allow.users)))
                .hint("One username a line."),
            grants::roles_field(req, "allowed_roles", "Roles", &allow.roles).await?,
            Field::checkbox(
                "two_factor",
                "Require two-factor authentication",
                self.two_factor,
            )
            .hint("Someone who has no second factor is led to set one up."),
            Field::lines("networks", "Only from these networks")
                .value(self.networks.as_ref().map(lines))
                .hint("Addresses or CIDR blocks, such as 192.0.2.0/24. Any, if empty."),
        ];
        Ok(fields.into_iter().chain(public_from).collect())
    }

    /// For a row of a table.
    pub(super) fn in_words(&self) -> Vec<String> {
        let listed = |networks: &[Network]| lines(networks).replace('\n', ", ");
        let public_from = self
            .public_from
            .as_deref()
            .filter(|networks| !networks.is_empty());
        let parts = [
            self.allow
                .as_ref()
                .map(|allow| format!("for {}", entries(allow).join(", "))),
            self.two_factor.then(|| "with two factors".to_owned()),
            self.networks
                .as_deref()
                .map(|networks| format!("from {}", listed(networks))),
            public_from.map(|networks| format!("public from {}", listed(networks))),
        ];
        parts.into_iter().flatten().collect()
    }
}

/// Each of `chosen` is offered too, so that saving the form does not drop a name that matches nothing.
pub(super) async fn groups_field(
    req: &ConsoleRequest,
    label: &str,
    chosen: &[Name],
) -> Result<Field> {
    let typed = Field::lines("groups", label)
        .value(Some(lines(chosen)))
        .hint("One name a line.");
    if !req.may::<Global<GroupsRead>>() {
        return Ok(typed);
    }
    let first = PageQuery {
        limit: Some(MAX_BOXES),
        ..PageQuery::default()
    };
    let page = req
        .narthex()
        .groups()
        .list(&req.permit().await?, &first)
        .await?;
    if page.next.is_some() || page.items.is_empty() {
        return Ok(typed);
    }
    let others = page.items.iter().map(|group| &group.name);
    let others = others.filter(|name| chosen.iter().all(|it| it.folded() != name.folded()));
    let options = chosen.iter().chain(others).map(|name| (name, name));
    Ok(Field::boxes("groups", label, options).value(Some(lines(chosen))))
}

pub(super) fn admitted(req: &ConsoleRequest, page: Page<AdmittedUser>) -> Panel {
    let row = |user: &AdmittedUser| {
        let name = Cell::link(&user.username, users::page_of(req, user.id));
        let name = name.detail(
            user.must_enroll
                .then_some("has yet to set up a second factor"),
        );
        Row::new([name, Cell::text(&user.through)])
    };
    Panel::paged(
        "Who can today",
        &["User", "Admitted by"],
        "Nobody.",
        page,
        row,
    )
}

/// How the front page shows an app or a client.
pub(super) fn appearance_fields(title: Option<&Name>, icon: Option<&String>) -> [Field; 2] {
    [
        Field::line("title", "Title")
            .value(title)
            .hint("What the front page calls it."),
        Field::line("icon", "Icon")
            .value(icon)
            .hint("The URL of a picture, or an emoji."),
    ]
}

fn entries(allow: &Allow) -> Vec<String> {
    let groups = allow.groups.iter().map(|name| format!("group {name}"));
    let users = allow.users.iter().map(|name| format!("user {name}"));
    let roles = allow.roles.iter().map(|name| format!("role {name}"));
    groups.chain(users).chain(roles).collect()
}
