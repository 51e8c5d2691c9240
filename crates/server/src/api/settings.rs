//! The settings that admins can change.

use narthex_client::{Settings, SettingsPatch};
use narthex_core::need::{Global, SettingsRead, SettingsWrite};
use narthex_http::problem::ApiResult;

use super::{Operations, caller::Allowed, input::Json};

pub(super) fn operations() -> Operations {
    operations!(get_settings, change_settings)
}

/// Gets the settings that are in force.
#[utoipa::path(get, path = "/settings", responses((status = 200, body = Settings)))]
async fn get_settings(
    Allowed(narthex, permit): Allowed<Global<SettingsRead>>,
) -> ApiResult<Json<Settings>> {
    Ok(Json(narthex.settings().get(&permit).await?))
}

/// Changes settings that the config has not fixed.
#[utoipa::path(
    patch, path = "/settings", request_body = SettingsPatch,
    responses((status = 200, body = Settings)),
)]
async fn change_settings(
    Allowed(narthex, permit): Allowed<Global<SettingsWrite>>,
    Json(body): Json<SettingsPatch>,
) -> ApiResult<Json<Settings>> {
    Ok(Json(narthex.settings().update(&permit, body).await?))
}
