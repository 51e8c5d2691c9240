//! The questions that an app asks about its own callers, in place of a proxy or beside one.

use std::{net::IpAddr, sync::Arc};

use narthex_client::{AppCheck, AppVerdict, Check, Code};
use narthex_guard::internal::Question;

use super::{App, Party, Shown};
use crate::{Caller, Error, Narthex, Result, Sender};

/// Proof that an app takes a caller's credential, or passes everyone.
#[derive(Debug)]
pub struct Admitted {
    app: Arc<App>,
    party: Option<Party>,
    address: IpAddr,
}

impl Narthex {
    /// The app with this name.
    pub fn app(&self, name: &str) -> Option<Arc<App>> {
        self.apps.load().named(name).cloned()
    }

    /// Admits whatever credential `app` would take at the gate.
    pub async fn admit_at(&self, app: &Arc<App>, shown: &Shown<'_>) -> Result<Admitted> {
        let party = match self.identify(app, shown, &mut false).await {
            Ok(party) => Some(party),
            Err(error) if error.code().status() < 500 && self.passes_everyone(app).await? => None,
            Err(error) => return Err(error),
        };
        Ok(Admitted {
            app: Arc::clone(app),
            party,
            address: shown.address,
        })
    }

    /// Answers an app's question about its caller. A yes spends a one-time token.
    pub async fn check_at_app(&self, admitted: &Admitted, check: AppCheck) -> Result<AppVerdict> {
        let Admitted {
            app,
            party,
            address,
        } = admitted;
        let question = Question::of(&check)?;
        if let Some(permission) = &check.permission {
            self.config.access.catalogue.check_permission(permission)?;
        }
        if check
            .project
            .as_ref()
            .is_some_and(|named| *named != app.project)
        {
            let detail = format!("project: this app can ask only about {}", app.project);
            return Err(Error::invalid(detail));
        }
        if check.subject.is_some() {
            return self.check_other_at_app(admitted, check).await;
        }
        let open = "the app passes everyone";
        let Some(party) = party else {
            return Ok(AppVerdict::new(true, open, None));
        };
        let (mut verdict, mut named) = match question {
            Question::Permission(wanted) => {
                (wanted.answer(party.authority(self), &app.project), true)
            }
            Question::File(question) => party.as_holder(app, |holder| {
                let (file, prefix) = (app.permissions_file.as_ref(), app.url.segments());
                (
                    question.answer(file, prefix, holder),
                    question.may_name(holder),
                )
            }),
        };
        if !verdict.allowed && self.passes_everyone(app).await? {
            verdict = AppVerdict::new(true, open, None);
            named &= party.reaches(app, "POST");
        }
        if verdict.allowed {
            self.spend_if_one_time(party, *address, check.nonce.as_ref())
                .await?;
        }
        verdict.caller = named.then(|| party.profile(app));
        Ok(verdict)
    }

    /// Asking about someone else is a use of Narthex's API, and takes what that takes.
    async fn check_other_at_app(&self, admitted: &Admitted, check: AppCheck) -> Result<AppVerdict> {
        let (Some(party @ Party::Own(actor)), Some(permission)) =
            (&admitted.party, check.permission)
        else {
            let detail = "`subject` takes one of Narthex's own credentials";
            return Err(Error::new(Code::Forbidden, detail));
        };
        let caller = Caller::new(actor.clone(), Sender::new(admitted.address, None));
        let check = Check {
            permission,
            project: Some(admitted.app.project.clone()),
            resource: check.resource,
            tags: check.tags,
            metadata: check.metadata,
            subject: check.subject,
        };
        let verdict = self.check(&self.permit(caller, ()).await?, check).await?;
        let caller = Some(party.profile(&admitted.app));
        Ok(AppVerdict::new(verdict.allowed, verdict.reason, caller))
    }
}
