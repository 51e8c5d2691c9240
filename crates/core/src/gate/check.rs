//! The questions that an app asks about its own callers, in place of a proxy or beside one.

use std::{net::IpAddr, sync::Arc};

use narthex_client::{AppCheck, AppRequest, AppVerdict, Check, Code, Secret};
use narthex_guard::internal::Question;

use super::{App, Party, Shown};
use crate::{Caller, Error, Narthex, Result, Sender};

/// Who is calling an app, or why the app takes none of their credentials.
#[derive(Debug)]
pub struct AppCaller {
    app: Arc<App>,
    party: Result<Party>,
    address: IpAddr,
}

impl Narthex {
    /// The app with this name.
    pub fn app(&self, name: &str) -> Option<Arc<App>> {
        self.apps.load().named(name).cloned()
    }

    /// Verifies whatever credential `app` would take at the gate.
    pub async fn caller_at(&self, app: &Arc<App>, shown: &Shown<'_>) -> AppCaller {
        AppCaller {
            app: Arc::clone(app),
            party: self.identify(app, shown, &mut false).await,
            address: shown.address,
        }
    }

    /// Answers an app's question about its caller. A yes spends a one-time token.
    ///
    /// Only the gate's question can be asked about a stranger, so a stranger is refused before it
    /// learns what is wrong with any other.
    pub async fn check_at_app(
        &self,
        caller: AppCaller,
        check: Result<AppCheck>,
    ) -> Result<AppVerdict> {
        if let Ok(check) = &check
            && let Ok(Question::Gate(request)) = Question::of(check)
        {
            return self
                .check_as_gate(caller, request, check.nonce.as_ref())
                .await;
        }
        let (app, address) = (&caller.app, caller.address);
        let party = match caller.party {
            Ok(party) => Some(party),
            Err(error) if error.code().status() < 500 && self.passes_everyone(app).await? => None,
            Err(error) => return Err(error),
        };
        let (party, check) = (party.as_ref(), check?);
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
            return self.check_other_at_app(app, party, address, check).await;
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
            Question::Gate(_) => return Err(Error::internal("the gate's question came too far")),
        };
        if check.request.is_some() {
            verdict.not_applied = app.rules_beyond_file().map(str::to_owned);
        }
        if !verdict.allowed && self.passes_everyone(app).await? {
            verdict = AppVerdict::new(true, open, None);
            named &= party.reaches(app, "POST");
        }
        if verdict.allowed {
            self.spend_if_one_time(party, address, check.nonce.as_ref())
                .await?;
        }
        verdict.caller = named.then(|| party.profile(app));
        Ok(verdict)
    }

    /// A caller who has no good credential and needs one is refused, as at the gate. Any other no is a
    /// verdict.
    async fn check_as_gate(
        &self,
        AppCaller {
            app,
            party,
            address,
        }: AppCaller,
        request: &AppRequest,
        nonce: Option<&Secret>,
    ) -> Result<AppVerdict> {
        let method = request.method.to_ascii_uppercase();
        let path = request.path.split('?').next().unwrap_or_default();
        let scheme = if app.url.is_secure() { "https" } else { "http" };
        let passed = async {
            let asked = self.locate(scheme, app.url.authority(), path)?;
            if asked.app.name != app.name {
                let detail = format!("this path belongs to another app than {}", app.name);
                return Err(Error::new(Code::Forbidden, detail));
            }
            self.pass(&asked, &method, party, address, nonce).await
        };
        match passed.await {
            Ok(party) => {
                let caller = party.map(|party| party.profile(&app));
                Ok(AppVerdict::new(true, "the gate passes it", caller))
            }
            Err(refusal) if refusal.code().status() == 403 => {
                let mut verdict = AppVerdict::new(false, &refusal, None);
                verdict.missing_scope = refusal.missing_scope().cloned();
                Ok(verdict)
            }
            Err(error) => Err(error),
        }
    }

    /// Asking about someone else is a use of Narthex's API, and takes what that takes.
    async fn check_other_at_app(
        &self,
        app: &App,
        party: Option<&Party>,
        address: IpAddr,
        check: AppCheck,
    ) -> Result<AppVerdict> {
        let (Some(party @ Party::Own(actor)), Some(permission)) = (party, check.permission) else {
            let detail = "`subject` takes one of Narthex's own credentials";
            return Err(Error::new(Code::Forbidden, detail));
        };
        let caller = Caller::new(actor.clone(), Sender::new(address, None));
        let check = Check {
            permission,
            project: Some(app.project.clone()),
            resource: check.resource,
            tags: check.tags,
            metadata: check.metadata,
            subject: check.subject,
        };
        let verdict = self.check(&self.permit(caller, ()).await?, check).await?;
        let caller = Some(party.profile(app));
        Ok(AppVerdict::new(verdict.allowed, verdict.reason, caller))
    }
}
