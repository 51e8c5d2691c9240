//! The pages that a link leads to: setup, registration and recovery. Each ends in a sign-in.

use askama::Template;
use narthex_client::{RealmChoice, RealmKind, Registration, Secret};
use narthex_core::{Error, Result};
use serde::Deserialize;

use super::{
    form::OpenForm,
    purpose::Purpose,
    render::{Frame, Page, go_to, render},
    sign_in::sign_in_as,
    visit::Visit,
};

#[derive(Template)]
#[template(path = "register.html")]
struct RegisterPage<'a> {
    frame: &'a Frame,
    setup: bool,
    entered: &'a Entered,
    takes_password: bool,
    /// The realms that the first user may come from.
    realms: Vec<RealmChoice>,
    purpose: Purpose,
}

#[derive(Template)]
#[template(path = "recover.html")]
struct RecoverPage<'a> {
    frame: &'a Frame,
    token: &'a str,
    username: &'a str,
}

/// What the link gave and what was typed. It is shown again, but for the password.
#[derive(Deserialize)]
pub(super) struct Entered {
    token: Option<Secret>,
    #[serde(default)]
    username: String,
    #[serde(default)]
    email: String,
    password: Option<Secret>,
    return_to: Option<String>,
}

impl Entered {
    fn token(&self) -> Secret {
        self.token.clone().unwrap_or_else(|| "".into())
    }

    fn password(&self) -> Secret {
        self.password.clone().unwrap_or_else(|| "".into())
    }

    fn purpose(&self) -> Purpose {
        self.return_to
            .clone()
            .map(Purpose::returning_to)
            .unwrap_or_default()
    }

    fn registration(&self) -> Result<Registration> {
        let email = Some(self.email.trim()).filter(|email| !email.is_empty());
        Ok(Registration {
            username: self.username.parse()?,
            password: self.password(),
            email: email.map(str::parse).transpose()?,
            invite: self
                .token
                .clone()
                .filter(|token| !token.expose().is_empty()),
        })
    }
}

pub(super) async fn show_setup(visit: Visit) -> Page {
    let entered: Entered = visit.query()?;
    if entered.token.is_none() || !visit.narthex.sign_up().needs_setup().await? {
        return Ok(go_to(visit.config(), "/sign-in"));
    }
    form(&visit, true, &entered, None).await
}

pub(super) async fn setup(visit: Visit, OpenForm(entered): OpenForm<Entered>) -> Page {
    submit(&visit, true, &entered).await
}

pub(super) async fn show(visit: Visit) -> Page {
    let entered: Entered = visit.query()?;
    visit
        .narthex
        .sign_up()
        .ensure_is_offered(entered.token.is_some())
        .await?;
    form(&visit, false, &entered, None).await
}

pub(super) async fn register(visit: Visit, OpenForm(entered): OpenForm<Entered>) -> Page {
    submit(&visit, false, &entered).await
}

pub(super) async fn show_recovery(visit: Visit) -> Page {
    recovery_form(&visit, &visit.query::<Entered>()?.token(), None).await
}

pub(super) async fn recover(visit: Visit, OpenForm(entered): OpenForm<Entered>) -> Page {
    let (token, password) = (entered.token(), entered.password());
    match visit
        .narthex
        .passwords()
        .recover(&visit.sender, &token, &password)
        .await
    {
        Ok(user) => sign_in_as(&visit, &Purpose::default(), &user, password).await,
        Err(error) => recovery_form(&visit, &token, Some(error)).await,
    }
}

async fn submit(visit: &Visit, setup: bool, entered: &Entered) -> Page {
    let register = async {
        visit
            .narthex
            .sign_up()
            .register(&visit.sender, entered.registration()?)
            .await
    };
    match register.await {
        Ok(user) => sign_in_as(visit, &entered.purpose(), &user, entered.password()).await,
        Err(error) => form(visit, setup, entered, Some(error)).await,
    }
}

async fn form(visit: &Visit, setup: bool, entered: &Entered, error: Option<Error>) -> Page {
    let mut realms = visit.narthex.realms().choices().await?.items;
    let takes_password = realms.iter().any(|realm| realm.kind == RealmKind::Local);
    realms.retain(|realm| setup && realm.kind != RealmKind::Local);
    let purpose = Purpose {
        setup: entered.token.clone(),
        ..entered.purpose()
    };
    visit.open_form(error, |frame| {
        render(
            frame,
            &RegisterPage {
                frame,
                setup,
                entered,
                takes_password,
                realms,
                purpose,
            },
        )
    })
}

async fn recovery_form(visit: &Visit, token: &Secret, error: Option<Error>) -> Page {
    let user = visit.narthex.passwords().user_to_recover(token).await?;
    let (token, username) = (token.expose(), user.username.as_str());
    visit.open_form(error, |frame| {
        render(
            frame,
            &RecoverPage {
                frame,
                token,
                username,
            },
        )
    })
}
