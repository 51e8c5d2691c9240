//! The questions that an app asks about its own callers, in place of a proxy or beside one.

use std::sync::Arc;

use narthex_client::{AppCheck, AppRequest, AppVerdict, Check, Code, Secret};
use narthex_guard::internal::{Question, Wanted};
use narthex_identity::{
    Caller, Sender,
    admission::{PermissionQuestion, UsedFor},
    apps::{App, RequestHost, Site},
};
use narthex_store::{Error, Result};

use crate::{Credentials, Gate, RefusedRequest, caller::GateCaller};

/// Who is calling an app, or why the app takes none of their credentials.
#[derive(Debug)]
pub struct AppCaller {
    site: Arc<Site>,
    caller: Result<GateCaller>,
    sender: Sender,
    has_token: bool,
}

impl Gate<'_> {
    /// Verifies whatever credential `site` would take at the gate.
    pub async fn caller_at(self, site: &Arc<Site>, credentials: &Credentials<'_>) -> AppCaller {
        AppCaller {
            site: Arc::clone(site),
            caller: self.identify(site, credentials, &mut false).await,
            sender: credentials.sender.clone(),
            has_token: credentials.has_token(),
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
        let (app, sender) = (&caller.site.app, &caller.sender);
        let caller = match caller.caller {
            Ok(caller) => Some(caller),
            Err(error)
                if error.code().status() < 500
                    && !app.admission.limits_callers()
                    && self.passes_everyone(app).await? =>
            {
                None
            }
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
            return self.check_other_at_app(app, caller, sender, check).await;
        }
        if let Err(refusal) = self.check_admission(app, caller, sender) {
            return Ok(no_for(&refusal));
        }
        let open = "the app passes everyone";
        let Some(caller) = caller else {
            return Ok(AppVerdict::new(true, open, None));
        };
        let (mut verdict, mut named) = match question {
            Question::Permission(wanted) => (self.check_permission(app, caller, &wanted), true),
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
            self.spend_if_one_time(caller, sender.address, check.nonce.as_ref())
                .await?;
        }
        verdict.caller = named.then(|| caller.profile(app));
        Ok(verdict)
    }

    /// What the app itself asks holds for each of its questions. What its routes ask is for the gate's alone.
    fn check_admission(
        self,
        app: &App,
        caller: Option<&GateCaller>,
        sender: &Sender,
    ) -> Result<()> {
        let Some(caller) = caller else {
            return app.rules(None).check_address(sender.client_address());
        };
        app.check_caller(caller.subject(), Some(sender))?;
        let two_factor = app.admission.two_factor;
        self.identity
            .check_factors(caller.subject(), UsedFor::App { two_factor })
    }

    fn check_permission(self, app: &App, caller: &GateCaller, wanted: &Wanted<'_>) -> AppVerdict {
        let (config, target) = (self.identity.config(), &wanted.target(&app.project));
        let asked = PermissionQuestion {
            app: Some(app),
            permission: wanted.permission,
            target,
        };
        let answer = self
            .identity
            .answer(asked, caller.subject(), caller.authority(&config), None);
        let mut verdict = AppVerdict::new(answer.verdict.allowed, answer.verdict.reason, None);
        verdict.missing_scope = answer.missing_scope;
        verdict
    }

    /// A caller who has no good credential and needs one is refused, as at the gate. Any other no is a
    /// verdict.
    async fn check_as_gate(
        self,
        AppCaller {
            site,
            caller,
            sender,
            has_token,
        }: AppCaller,
        request: &AppRequest,
        nonce: Option<&Secret>,
    ) -> Result<AppVerdict> {
        let (app, method) = (&site.app, &request.method.to_ascii_uppercase());
        let path = request.path.split('?').next().unwrap_or_default();
        let passed = async {
            let gate_request = self.locate(RequestHost::of(&site.url), path)?;
            if gate_request.app().name != app.name {
                let detail = format!("this path belongs to another app than {}", app.name);
                return Err(Error::new(Code::Forbidden, detail).into());
            }
            self.decide_for(&gate_request, method, caller, &sender, nonce)
                .await
        };
        let refusal = match passed.await {
            Ok(caller) => {
                return Ok(AppVerdict::new(
                    true,
                    "the gate passes it",
                    caller.map(|it| it.profile(app)),
                ));
            }
            Err(refusal) => refusal,
        };
        let status = refusal.error.code().status();
        if status == 403 || (status == 401 && has_token) {
            let (app, host, sender) = (Some(&**app), site.url.authority(), &sender);
            self.audit_refusal(
                &refusal,
                RefusedRequest {
                    app,
                    method,
                    host,
                    path,
                    sender,
                },
            );
        }
        match status {
            403 => Ok(no_for(&refusal.error)),
            _ => Err(refusal.error),
        }
    }

    /// Asking about someone else is a use of Narthex's API, and takes what that takes.
    async fn check_other_at_app(
        self,
        app: &App,
        caller: Option<&GateCaller>,
        sender: &Sender,
        check: AppCheck,
    ) -> Result<AppVerdict> {
        let (Some(caller @ GateCaller::Own(actor)), Some(permission)) = (caller, check.permission)
        else {
            let detail = "`subject` takes one of Narthex's own credentials";
            return Err(Error::new(Code::Forbidden, detail));
        };
        let profile = caller.profile(app);
        let caller = Caller::new(actor.clone(), sender.clone());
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

fn no_for(refusal: &Error) -> AppVerdict {
    let mut verdict = AppVerdict::new(false, refusal, None);
    verdict.missing_scope = refusal.missing_scope().cloned();
    verdict.two_factor_required = refusal.code() == Code::TwoFactorRequired;
    verdict
}
