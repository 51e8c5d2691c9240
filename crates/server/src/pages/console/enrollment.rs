//! Enrollment tokens, and the authority that certifies services.

use narthex_client::{Authority, EnrollmentToken, NewEnrollmentToken};
use narthex_core::{
    Result,
    need::{EnrollmentWrite, Global, InTier, PkiWrite, Tier},
};

use super::{
    grants,
    input::Input,
    request::{ActionOutcome, ConsoleRequest, Notice},
    view::{Action, Cell, Field, HasActions, Panel, Row, Screen, Tone},
};

pub(super) async fn list<T: Tier>(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .services()
        .list_enrollment_tokens::<T>(&req.permit().await?, &req.page())
        .await?;
    let may_write = req.may::<InTier<T, EnrollmentWrite>>();
    let row = |token: &EnrollmentToken| {
        let uses = token.max_uses.map_or(token.uses.to_string(), |most| {
            format!("{} of {most}", token.uses)
        });
        let revoke = Action::confirm(
            "revoke",
            "Revoke",
            format!("Revoke {}?", token.name),
            "It approves no more services. Those that it has approved stay.",
        );
        Row::new([
            Cell::strong(&token.name).detail(token.project.as_ref()),
            grants::chips(&token.grants),
            Cell::maker(token.maker.as_ref(), &token.warnings),
            Cell::text(uses),
            req.time(token.expires_at),
        ])
        .offer(may_write, revoke.on(token.id))
    };
    let fields = [
        Some(Field::line("name", "Name").required()),
        (!T::SYSTEM).then(|| {
            Field::line("project", "Project of its services")
                .required()
                .value(Some("default"))
        }),
        Some(Field::typed("max_uses", "Most uses", "number").hint("Any number, if empty.")),
        Some(Field::lifetime(7, true)),
        Some(
            Field::line("capabilities", "Allowed capabilities")
                .hint("Any, if empty. Part several with spaces."),
        ),
    ];
    let create = Action::form(
        "create",
        "New token",
        "New enrollment token",
        fields
            .into_iter()
            .flatten()
            .chain(grants::fields(req, false).await?),
    );
    let title = if T::SYSTEM {
        "System enrollment tokens"
    } else {
        "Enrollment tokens"
    };
    let empty = "There is no token. Without one, each machine waits here for approval.";
    Ok(Screen::new(
        title,
        "A machine that enrolls with one is approved at once, and gets its grants.",
    )
    .offer(may_write, create.submit("Create token").main())
    .with(Panel::paged(
        "",
        &["Token", "Grants", "Made by", "Uses", "Expires"],
        empty,
        page,
        row,
    )))
}

pub(super) async fn act<T: Tier>(req: &ConsoleRequest, input: &Input) -> Result<ActionOutcome> {
    let (narthex, permit) = (req.narthex(), req.permit().await?);
    if req.action() == "revoke" {
        return narthex
            .services()
            .revoke_enrollment_token::<T>(&permit, req.target()?)
            .await
            .map(|()| ActionOutcome::Here(Notice::Removed));
    }
    let new = NewEnrollmentToken {
        name: input.parse("name")?,
        project: input.optional("project")?,
        allowed_capabilities: Some(input.list("capabilities")?)
            .filter(|allowed| !allowed.is_empty()),
        grants: grants::read_if_given(input)?,
        max_uses: input.optional("max_uses")?,
        expires_in: input.lifetime("expires_in")?,
    };
    let issued = narthex
        .services()
        .create_enrollment_token::<T>(&permit, new)
        .await?;
    let tier = if T::SYSTEM {
        " --capability system_service"
    } else {
        ""
    };
    let command = format!(
        "narthex agent --server {} --dir certs --token-file token{tier}",
        narthex.config().public_url()
    )
    .into();
    let texts = [
        ("The file token", &issued.secret),
        ("The command", &command),
    ];
    Ok(ActionOutcome::Showing(Screen::revealing(
        "The enrollment token",
        "Save it in a file on the machine, and run the agent there.",
        texts,
    )))
}

pub(super) async fn authorities(req: &ConsoleRequest) -> Result<Screen> {
    let page = req
        .narthex()
        .authorities()
        .list(&req.permit().await?, &req.whole())
        .await?;
    let row = |authority: &Authority| {
        let state = if authority.current {
            Cell::badge(Tone::Good, "Issuing")
        } else {
            Cell::text("Still trusted")
        };
        Row::new([
            Cell::code(authority.id),
            state,
            req.time(authority.created_at),
            req.time(authority.expires_at),
        ])
    };
    let rotate = Action::confirm(
        "rotate",
        "Rotate",
        "Rotate the authority?",
        "A new one issues from now on. The old one is trusted until its certificates end.",
    );
    let empty = "There is none yet. The first is made when a service first needs it.";
    Ok(
        Screen::new("Authorities", "They sign the services' certificates.")
            .offer(true, Action::link("Download ca.crt", "/api/v1/pki/ca.crt"))
            .offer(req.may::<Global<PkiWrite>>(), rotate)
            .with(Panel::table(
                "",
                &["Authority", "State", "Created", "Ends"],
                empty,
                page.items.iter().map(row),
            )),
    )
}

pub(super) async fn rotate(req: &ConsoleRequest, _: &Input) -> Result<ActionOutcome> {
    req.narthex()
        .authorities()
        .rotate(&req.permit().await?)
        .await
        .map(|_| ActionOutcome::Here(Notice::Rotated))
}
