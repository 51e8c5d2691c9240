//! The questions that an app asks about its own callers, in place of a proxy or beside one.

use std::{net::IpAddr, sync::Arc};

use narthex_client::{AppCheck, AppRequest, AppVerdict, Check, Code, Secret};
use narthex_guard::internal::Question;
use narthex_identity::{Caller, Sender, apps::App};
use narthex_store::{Error, Result};

use crate::{Credentials, Gate, caller::GateCaller};

/// Who is calling an app, or why the app takes none of their credentials.
#[derive(Debug)]
pub struct AppCaller {
    app: Arc<App>,
    caller: Result<GateCaller>,
    address: IpAddr,
}

impl Gate<'_> {
    /// Verifies whatever credential `app` would take at the gate.
    pub async fn caller_at(self, app: &Arc<App>, credentials: &Credentials<'_>) -> AppCaller {
        AppCaller {
            app: Arc::clone(app),
            caller: self.identify(app, credentials, &mut false).await,
            address: credentials.address,
        }
    }

    /// Answers an app's question about its caller. A yes spends a one-time token.
    ///
    /// Only the gate's question can be asked about a stranger, so a stranger is refused before it
    /// learns what is wrong with any other.
    pub async fn check(self, caller: AppCaller, check: Result<AppCheck>) -> Result<AppVerdict> {
        if let Ok(check) = &check
            && let Ok(Question::Gate(request)) = Question::of(check)
        {
            return self
                .check_as_gate(caller, request, check.nonce.as_ref())
                .await;
        }
        let (app, address) = (&caller.app, caller.address);
        let caller = match caller.caller {
            Ok(caller) => Some(caller),
            Err(error) if error.code().status() < 500 && self.passes_everyone(app).await? => None,
            Err(error) => return Err(error),
        };
        let (caller, check) = (caller.as_ref(), check?);
        let question = Question::of(&check)?;
        if let Some(permission) = &check.permission {
            self.identity
                .config()
                .access
                .catalogue
                .check_permission(permission)?;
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
            return self.check_other_at_app(app, caller, address, check).await;
        }
        let open = "the app passes everyone";
        let Some(caller) = caller else {
            return Ok(AppVerdict::new(true, open, None));
        };
        let (mut verdict, mut named) = match question {
            Question::Permission(wanted) => (
                wanted.answer(caller.authority(&self.identity.config()), &app.project),
                true,
            ),
            Question::File(question) => caller.as_holder(app, |holder| {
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
            named &= caller.reaches(app, "POST");
        }
        if verdict.allowed {
            self.spend_if_one_time(caller, address, check.nonce.as_ref())
                .await?;
        }
        verdict.caller = named.then(|| caller.profile(app));
        Ok(verdict)
    }

    /// A caller who has no good credential and needs one is refused, as at the gate. Any other no is a
    /// verdict.
    async fn check_as_gate(
        self,
        AppCaller {
            app,
            caller,
            address,
        }: AppCaller,
        request: &AppRequest,
        nonce: Option<&Secret>,
    ) -> Result<AppVerdict> {
        let method = request.method.to_ascii_uppercase();
        let path = request.path.split('?').next().unwrap_or_default();
        let scheme = if app.url.is_secure() { "https" } else { "http" };
        let passed = async {
            let gate_request = self.locate(scheme, app.url.authority(), path)?;
            if gate_request.app.name != app.name {
                let detail = format!("this path belongs to another app than {}", app.name);
                return Err(Error::new(Code::Forbidden, detail));
            }
            self.decide_for(&gate_request, &method, caller, address, nonce)
                .await
        };
        match passed.await {
            Ok(caller) => {
                let caller = caller.map(|caller| caller.profile(&app));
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
        self,
        app: &App,
        caller: Option<&GateCaller>,
        address: IpAddr,
        check: AppCheck,
    ) -> Result<AppVerdict> {
        let (Some(caller @ GateCaller::Own(actor)), Some(permission)) = (caller, check.permission)
        else {
            let detail = "`subject` takes one of Narthex's own credentials";
            return Err(Error::new(Code::Forbidden, detail));
        };
        let profile = caller.profile(app);
        let caller = Caller::new(actor.clone(), Sender::new(address, None));
        let check = Check {
            permission,
            project: Some(app.project.clone()),
            resource: check.resource,
            tags: check.tags,
            metadata: check.metadata,
            subject: check.subject,
        };
        let permit = self.identity.permit(caller, ()).await?;
        let verdict = self.identity.checks().check(&permit, check).await?;
        Ok(AppVerdict::new(
            verdict.allowed,
            verdict.reason,
            Some(profile),
        ))
    }
}
