//! Where a person lets a device in.

use askama::Template;
use narthex_client::{DeviceAnswer, Secret};
use narthex_core::{DeviceRequest, Error, if_authentic};
use serde::Deserialize;

use super::{
    form::Form,
    purpose::Purpose,
    render::{Frame, Page, render, with_query},
    visit::Visit,
};

pub(super) const DEVICE: &str = "/device";

#[derive(Template)]
#[template(path = "device.html")]
struct DevicePage<'a> {
    frame: &'a Frame,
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
struct Typed {
    user_code: Option<Secret>,
}

#[derive(Deserialize)]
pub(super) struct Answer {
    user_code: Secret,
    allow: bool,
}

pub(super) async fn show(visit: Visit) -> Page {
    let Typed { user_code } = visit.query()?;
    let Some(permit) = if_authentic(visit.permit().await)? else {
        let here = with_query(
            DEVICE,
            &[("user_code", user_code.as_ref().map(Secret::expose))],
        );
        return Ok(Purpose::returning_to(here).ask(&visit, None));
    };
    let Some(typed) = user_code else {
        return page(&visit, Step::Code(""), None);
    };
    match visit.narthex.oauth().find_device(&permit, &typed).await {
        Ok(request) => page(
            &visit,
            Step::Ask(request, permit.caller().actor().name()),
            None,
        ),
        Err(error) => page(&visit, Step::Code(typed.expose()), Some(error)),
    }
}

pub(super) async fn answer(visit: Visit, Form(Answer { user_code, allow }): Form<Answer>) -> Page {
    let answer = DeviceAnswer {
        user_code,
        approve: allow,
    };
    match visit
        .narthex
        .oauth()
        .answer_device(&visit.permit().await?, &answer)
        .await
    {
        Ok(()) => page(&visit, Step::Answered { approved: allow }, None),
        Err(error) => page(&visit, Step::Code(""), Some(error)),
    }
}

fn page(visit: &Visit, step: Step<'_>, error: Option<Error>) -> Page {
    let frame = &visit.frame(error);
    render(frame, &DevicePage { frame, step })
}
