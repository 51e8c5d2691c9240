//! Where a person lets a device in.

use askama::Template;
use narthex_client::{DeviceAnswer, Secret};
use narthex_core::{DeviceRequest, Error, if_authentic};
use serde::Deserialize;

use super::{
    form::Form,
    purpose::SignInPurpose,
    render::{Layout, PageResult, render, with_query},
    request::PageRequest,
};

pub(super) const DEVICE: &str = "/device";

#[derive(Template)]
#[template(path = "device.html")]
struct DevicePage<'a> {
    layout: &'a Layout,
    step: Step<'a>,
}

enum Step<'a> {
    /// With what was typed before.
    Code(&'a str),
    /// With who would be let in as.
    Ask(DeviceRequest, &'a str),
    Answered {
        approved: bool,
    },
}

#[derive(Deserialize)]
struct DeviceQuery {
    user_code: Option<Secret>,
}

#[derive(Deserialize)]
pub(super) struct DeviceForm {
    user_code: Secret,
    allow: bool,
}

pub(super) async fn show(req: PageRequest) -> PageResult {
    let DeviceQuery { user_code } = req.query()?;
    let here = returning_with(user_code.as_ref());
    let Some(permit) = if_authentic(req.permit().await)? else {
        return Ok(here.ask(&req, None));
    };
    let Some(typed) = user_code else {
        return page(&req, Step::Code(""), None);
    };
    match req.narthex.oauth().find_device(&permit, &typed).await {
        Ok(request) if request.needs_second_factor => Ok(here.ask_for_second_factor(&req)),
        Ok(request) => page(
            &req,
            Step::Ask(request, permit.caller().actor().name()),
            None,
        ),
        Err(error) => page(&req, Step::Code(typed.expose()), Some(error)),
    }
}

pub(super) async fn answer(
    req: PageRequest,
    Form(DeviceForm { user_code, allow }): Form<DeviceForm>,
) -> PageResult {
    let Some(permit) = if_authentic(req.permit().await)? else {
        return Ok(returning_with(Some(&user_code)).ask(&req, None));
    };
    let answer = DeviceAnswer {
        user_code,
        approve: allow,
    };
    match req.narthex.oauth().answer_device(&permit, &answer).await {
        Ok(()) => page(&req, Step::Answered { approved: allow }, None),
        Err(error) => page(&req, Step::Code(""), Some(error)),
    }
}

fn returning_with(user_code: Option<&Secret>) -> SignInPurpose {
    SignInPurpose::returning_to(with_query(
        DEVICE,
        &[("user_code", user_code.map(Secret::expose))],
    ))
}

fn page(req: &PageRequest, step: Step<'_>, error: Option<Error>) -> PageResult {
    let layout = &req.layout(error);
    render(layout, &DevicePage { layout, step })
}
