//! A guard that decides by itself, from a JWT's claims.

use std::sync::Arc;

use narthex_client::{AppCheck, AppVerdict, Code};
use narthex_policy::{Catalogue, PermissionsFile, Slug};

use super::decider::{Decider, Deciding, Presented};
use crate::{Clock, Refusal, question::Question, trust::Trust};

pub(super) const NO_ROUTES: &str = "only a guard that is online or embedded knows the app's routes; by itself it has a permissions file";

pub(super) struct Offline {
    pub(super) trust: Trust,
    pub(super) file: Option<PermissionsFile>,
    pub(super) app: String,
    pub(super) clock: Arc<dyn Clock>,
}

impl Decider for Offline {
    fn knows_routes(&self) -> bool {
        false
    }

    fn warning(&self) -> Option<String> {
        let text = "there is no permissions file, so no rule is applied, and every caller with a good \
                    token passes the layer";
        self.file.is_none().then(|| text.to_owned())
    }

    fn decide<'a>(
        &'a self,
        by: &'a Presented,
        check: AppCheck,
        catalogue: &'a Catalogue,
    ) -> Deciding<'a> {
        Box::pin(async move {
            if self.trust.checks_nothing() {
                return Ok(AppVerdict::new(true, "nothing is checked", None));
            }
            let missing = || {
                Refusal::new(
                    Code::Unauthenticated,
                    "send a token as `Authorization: Bearer`",
                )
            };
            let bearer = by.bearer.as_ref().ok_or_else(missing)?;
            let caller = self.trust.verify(bearer.expose(), &self.clock).await?;
            let (mut verdict, named) = match Question::of(&check)? {
                Question::Permission(wanted) => (
                    wanted.answer(caller.authority(catalogue), &Slug::default()),
                    true,
                ),
                Question::File(question) => caller.as_holder(&self.app, |holder| {
                    (
                        question.answer(self.file.as_ref(), &[], holder),
                        question.may_name(holder),
                    )
                }),
                Question::Gate(_) => return Err(Refusal::new(Code::Internal, NO_ROUTES)),
            };
            if let Some(permission) = check.permission.as_ref().filter(|_| !verdict.allowed) {
                // The token's `permissions` are cut by its scopes, so a wider one may well have this.
                verdict.missing_scope = verdict
                    .missing_scope
                    .or_else(|| caller.authority(catalogue).missing_scope(permission));
            }
            verdict.caller = named.then(|| caller.profile.clone());
            Ok(verdict)
        })
    }
}
