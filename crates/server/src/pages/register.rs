//! The pages that a link leads to: setup, registration and recovery. Each ends in a sign-in.

use askama::Template;
use narthex_client::{RealmChoice, RealmKind, Registration, Secret};
use narthex_core::{Error, Result};
use serde::Deserialize;

use super::{
    form::OpenForm,
    purpose::SignInPurpose,
    render::{Layout, PageResult, go_to, render},
    request::PageRequest,
    sign_in::sign_in_as,
};

#[derive(Template)]
#[template(path = "register.html")]
struct RegisterPage<'a> {
    layout: &'a Layout,
    setup: bool,
    entered: &'a RegisterForm,
    takes_password: bool,
    /// The realms that the first user may come from.
    realms: Vec<RealmChoice>,
    purpose: SignInPurpose,
}

#[derive(Template)]
#[template(path = "recover.html")]
struct RecoverPage<'a> {
    layout: &'a Layout,
    token: &'a str,
    username: &'a str,
}

/// What the link gave and what was typed. It is shown again, but for the password.
#[derive(Deserialize)]
pub(super) struct RegisterForm {
    token: Option<Secret>,
    #[serde(default)]
    username: String,
    #[serde(default)]
    email: String,
    password: Option<Secret>,
    return_to: Option<String>,
}

impl RegisterForm {
    fn token(&self) -> Secret {
        self.token.clone().unwrap_or_else(|| "".into())
    }

    fn password(&self) -> Secret {
        self.password.clone().unwrap_or_else(|| "".into())
    }

    fn purpose(&self) -> SignInPurpose {
        self.return_to
            .clone()
            .map(SignInPurpose::returning_to)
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

pub(super) async fn show_setup(req: PageRequest) -> PageResult {
    let entered: RegisterForm = req.query()?;
    if entered.token.is_none() || !req.narthex.sign_up().needs_setup().await? {
        return Ok(go_to(req.config(), "/sign-in"));
    }
    form(&req, true, &entered, None).await
}

pub(super) async fn setup(
    req: PageRequest,
    OpenForm(entered): OpenForm<RegisterForm>,
) -> PageResult {
    submit(&req, true, &entered).await
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    let entered: RegisterForm = req.query()?;
    req.narthex
        .sign_up()
        .ensure_is_offered(entered.token.is_some())
        .await?;
    form(&req, false, &entered, None).await
}

pub(super) async fn register(
    req: PageRequest,
    OpenForm(entered): OpenForm<RegisterForm>,
) -> PageResult {
    submit(&req, false, &entered).await
}

pub(super) async fn show_recovery(req: PageRequest) -> PageResult {
    recovery_form(&req, &req.query::<RegisterForm>()?.token(), None).await
}

pub(super) async fn recover(
    req: PageRequest,
    OpenForm(entered): OpenForm<RegisterForm>,
) -> PageResult {
    let (token, password) = (entered.token(), entered.password());
    match req
        .narthex
        .passwords()
        .recover(&req.sender, &token, &password)
        .await
    {
        Ok(user) => sign_in_as(&req, &SignInPurpose::default(), &user, password).await,
        Err(error) => recovery_form(&req, &token, Some(error)).await,
    }
}

async fn submit(req: &PageRequest, setup: bool, entered: &RegisterForm) -> PageResult {
    let register = async {
        req.narthex
            .sign_up()
            .register(&req.sender, entered.registration()?)
            .await
    };
    match register.await {
        Ok(user) => {
            let own = entered.return_to.as_ref().map(|_| entered.purpose());
            let purpose = own.unwrap_or_else(|| SignInPurpose::remembered(req));
            sign_in_as(req, &purpose, &user, entered.password()).await
        }
        Err(error) => form(req, setup, entered, Some(error)).await,
    }
}

async fn form(
    req: &PageRequest,
    setup: bool,
    entered: &RegisterForm,
    error: Option<Error>,
) -> PageResult {
    let mut realms = req.narthex.realms().choices().await?.items;
    let takes_password = realms.iter().any(|realm| realm.kind == RealmKind::Local);
    realms.retain(|realm| setup && realm.kind != RealmKind::Local);
    let purpose = SignInPurpose {
        setup: entered.token.clone(),
        ..entered.purpose()
    };
    req.open_form(error, |layout| {
        render(
            layout,
            &RegisterPage {
                layout,
                setup,
                entered,
                takes_password,
                realms,
                purpose,
            },
        )
    })
}

async fn recovery_form(req: &PageRequest, token: &Secret, error: Option<Error>) -> PageResult {
    let user = req.narthex.passwords().user_to_recover(token).await?;
    let (token, username) = (token.expose(), user.username.as_str());
    req.open_form(error, |layout| {
        render(
            layout,
            &RecoverPage {
                layout,
                token,
                username,
            },
        )
    })
}
