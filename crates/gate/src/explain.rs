//! Who may open what: the gate's own decision, asked about requests that nobody has made.

use std::sync::Arc;

use narthex_client::{AdmittedUser, AppLink, Code, Page, PageQuery, UrlCheck, Verdict};
use narthex_identity::{
    Actor, Permit,
    actor::Principal,
    admission::{Candidates, Subject},
    apps::{App, RequestHost},
    need::{AccessRead, AppsRead, Global, Right, SignedIn, Somewhere, UsersRead},
};
use narthex_policy::{Scope, Target};
use narthex_store::{Error, Result};
use url::Url;

use crate::{Gate, GateRequest, caller::GateCaller};

impl Gate<'_> {
    /// Says whether a user could open a URL, and why.
    pub async fn check_url(
        self,
        permit: &Permit<Somewhere<AccessRead>>,
        check: UrlCheck,
    ) -> Result<Verdict> {
        let url = Url::parse(check.url.trim()).ok().filter(Url::has_host);
        let url = url.ok_or_else(|| {
            Error::invalid("url: expected one such as https://wiki.example.com/page")
        })?;
        let request = match self.locate(RequestHost::new(url.scheme(), url.authority()), url.path())
        {
            Err(refusal) if refusal.code().status() < 500 => return Ok(verdict(false, refusal)),
            request => request?,
        };
        let project = Scope::Project(request.app().project.clone());
        self.identity
            .require(permit.actor(), AccessRead::permission(), &project)?;
        let user = match check.subject.as_str() {
            "me" => Arc::clone(&permit.actor().auth.principal),
            _ => self.identity.checks().subject(&check.subject).await?,
        };
        let method = &check
            .method
            .as_deref()
            .unwrap_or("GET")
            .to_ascii_uppercase();
        let address = check.address;
        if let Some(Err(outside)) = address.map(|_| request.check_address(method, address)) {
            return Ok(verdict(false, outside.true_cause()));
        }
        let passes = if self.is_open(&request, method, address).await? {
            "it passes everyone, without signing in".to_owned()
        } else if !user.is_active() {
            return Ok(verdict(false, "the user is deactivated"));
        } else {
            let has_factor = user.user().is_some_and(|user| user.has_second_factor());
            let actor = Actor::hypothetical(user, check.two_factor.unwrap_or(has_factor));
            match self
                .admit(&request, method, &GateCaller::Own(actor.clone()), address)
                .await
            {
                Ok(_) => why_it_passes(&request, method, &actor),
                Err(failure) if failure.code().status() >= 500 => return Err(failure),
                Err(refusal) => return Ok(verdict(false, for_admins(&refusal))),
            }
        };
        Ok(verdict(
            true,
            passes + &conditions(&request, method, &check),
        ))
    }

    /// The apps whose front page the caller may open from where it is, if need be after a second factor.
    pub async fn links_for(self, permit: &Permit<SignedIn>) -> Result<Vec<AppLink>> {
        let (actor, address) = (permit.actor(), permit.caller.sender.client_address());
        let caller = GateCaller::Own(actor.clone());
        let (apps, mut links) = (self.identity.apps.load().clone(), Vec::new());
        for app in apps.iter().filter(|app| !app.is_mcp) {
            let Some(url) = app.urls().find(|url| !url.is_wildcard()) else {
                continue;
            };
            let path = format!("{}/", url.path());
            let request = self.locate(RequestHost::of(url), &path)?;
            let may_open = match self.admit(&request, "GET", &caller, address).await {
                Err(failure) if failure.code().status() >= 500 => return Err(failure),
                Err(refusal) if refusal.code() != Code::TwoFactorRequired => {
                    // A permissions file seldom speaks of the front page.
                    app.permissions_file.is_some()
                        && app.rules(None).check_allow(actor.subject()).is_ok()
                        && self.role_at(app, &actor.auth.principal).is_some()
                }
                _ => true,
            };
            if may_open && request.check_address("GET", address).is_ok() {
                let (title, icon) = (app.title().to_owned(), app.appearance.icon.clone());
                links.push(AppLink {
                    title,
                    url: format!("{url}/"),
                    icon,
                });
            }
        }
        Ok(links)
    }

    /// Lists the users whom an app's `allow` admits; or if it has none, those who hold its default read permission
    /// or a role of its permissions file.
    pub async fn list_admitted(
        self,
        permit: &Permit<Global<AppsRead>>,
        name: &str,
        page: &PageQuery,
    ) -> Result<Page<AdmittedUser>> {
        let users = self
            .identity
            .permit::<Global<UsersRead>>(permit.caller.clone(), ())
            .await?;
        let app = self
            .identity
            .apps
            .named(name)
            .ok_or_else(|| Error::not_found("app"))?;
        let is_open = self.passes_everyone(&app).await?;
        let candidates = match &app.permissions_file {
            _ if is_open => Candidates::Everyone,
            Some(file) => Candidates::WithRole(file.roles().flat_map(str::parse).collect()),
            None => Candidates::WithPermission(&app.read),
        };
        let through = |user: &Principal, entry: Option<String>| {
            let role = self
                .role_at(&app, user)
                .or_else(|| is_open.then(|| "the app's being open".to_owned()));
            match app.permissions_file {
                // Being admitted gives nothing that the file decides on.
                Some(_) => role.map(|role| entry.unwrap_or(role)),
                None => entry.or(role),
            }
        };
        self.identity
            .list_admitted(&users, app.rules(None), candidates, &through, page)
            .await
    }

    /// The role by which `user` gets into `app`.
    fn role_at(self, app: &App, user: &Principal) -> Option<String> {
        if let Some(file) = &app.permissions_file {
            let mut roles = user.grants.roles_in(&app.project);
            let role = roles.find(|role| file.roles().any(|named| named == role.as_str()))?;
            return Some(format!("the role {role}"));
        }
        let (config, target) = (self.identity.config(), Target::project(&app.project));
        let grant = narthex_identity::access::permit::require(
            config.whole_authority(user),
            &app.read,
            &target,
        )
        .ok()?;
        let group = grant
            .group
            .as_ref()
            .map_or(String::new(), |group| format!(" of the group {group}"));
        Some(format!("the role {}{group}", grant.role.name()))
    }
}

fn verdict(allowed: bool, reason: impl ToString) -> Verdict {
    Verdict {
        allowed,
        reason: reason.to_string(),
    }
}

fn for_admins(refusal: &Error) -> String {
    match refusal.causes() {
        (_, Some(cause)) if refusal.code() == Code::TwoFactorRequired => {
            format!("it takes two factors: {cause}")
        }
        (told, _) => told.to_owned(),
    }
}

fn why_it_passes(request: &GateRequest<'_>, method: &str, actor: &Actor) -> String {
    let subject = Subject::in_general(&actor.auth.principal);
    match request
        .matches(method)
        .find_map(|it| it.rules.check_allow(subject).ok()?)
    {
        Some(entry) => format!("`allow` admits {entry}"),
        None => "the user holds all that it takes".to_owned(),
    }
}

/// What the answer took for granted, since the question left it open.
fn conditions(request: &GateRequest<'_>, method: &str, check: &UrlCheck) -> String {
    let mut text = String::new();
    if check.address.is_none() && request.check_address(method, None).is_err() {
        text.push_str(", but only from the `networks`; give an address to have those applied");
    }
    let demands_two = request
        .matches(method)
        .any(|it| it.demand(check.address).is_some() && it.rules.demand_two_factors());
    if check.two_factor.is_none() && demands_two {
        text.push_str("; a person must sign in with two factors");
    }
    text
}
