//! The authorization endpoint (OAuth 2.1, section 4.1; OpenID Connect Core 1.0, section 3.1.2).

use narthex_client::{Code, OAuthCode, OAuthProblem};
use narthex_identity::{Actor, Caller, Permit, Sender, access::need::OwnAccount, tokens::Audience};
use narthex_store::{
    Error, Result,
    audit::{Event, Refused},
    db::Lock,
};

use crate::{
    ConsentRequest, OAuth, Parameters,
    authorization_request::Request,
    clients::{Client, redirect},
    consent::ProposedConsent,
    grants::authorization_code::{self, NewCode},
    id_token::IdTokenHint,
    parameters::with_query,
};

const ACTION: &str = "oauth.authorize";

/// Marks a request with a hint that has been to the sign-in page, so that it does not go there again.
const ASKED: &str = "narthex_asked";
/// It is sent back, so it is bounded.
const MAX_STATE_BYTES: usize = 2048;

/// What a browser at the authorization endpoint is to do next.
#[derive(Debug)]
pub enum Authorization {
    /// Go back to the client.
    Return(ClientResponse),
    /// Show the error, and link to the URL. Anyone can register a client, so to go there unasked
    /// would make Narthex an open redirector (RFC 9700, section 4.11.2).
    Stop {
        /// What is wrong with the request.
        error: Error,
        /// What would tell the client so.
        url: String,
        /// Where that leads.
        host: String,
    },
    /// Sign in, whether or not there is a session, and come back.
    SignIn {
        /// The query to come back with.
        resume: String,
        /// Whether a provider, too, must ask for credentials again.
        again: bool,
        /// The username that the client expects.
        login_hint: Option<String>,
    },
    /// Show a second factor, or enroll one, and come back with the same query.
    SecondFactor,
    /// Tell the person why they are not admitted. Sent straight back, they would see only the client's own error,
    /// and could not switch to another account.
    Refuse {
        /// Why, with its reference.
        error: Error,
        /// What would tell the client so.
        url: String,
        /// What people know the client as.
        title: String,
    },
    /// Ask the person, and come back with the answer.
    Ask(ConsentRequest),
}

/// The answer to a client, which the browser carries.
#[derive(Debug)]
pub struct ClientResponse {
    pub redirect_uri: String,
    pub fields: Vec<(&'static str, String)>,
    /// Whether it goes as a form (OAuth 2.0 Form Post Response Mode).
    pub is_form: bool,
}

impl ClientResponse {
    /// With the fields in its query.
    pub fn url(&self) -> String {
        let pairs = Vec::from_iter(
            self.fields
                .iter()
                .map(|(name, value)| (*name, Some(value.as_str()))),
        );
        with_query(&self.redirect_uri, &pairs)
    }
}

/// A client, and a redirect URI that is its own.
struct ClientRedirect<'a> {
    client: Client,
    redirect_uri: String,
    state: Option<&'a str>,
    is_form: bool,
}

impl OAuth<'_> {
    /// Takes a request one step further. `answer` is the person's, to [`Authorization::Ask`].
    ///
    /// An error is one that must not be sent to the client: its redirect URI is not known to be its own.
    pub async fn authorize(
        self,
        sender: &Sender,
        parameters: &Parameters<'_>,
        person: Option<&Permit<OwnAccount>>,
        answer: Option<bool>,
    ) -> Result<Authorization> {
        let route = self.client_redirect(sender, parameters).await?;
        let error = match self.proceed(&route, parameters, person, answer).await {
            Err(error) if error.code().status() < 500 => error,
            outcome => return outcome,
        };
        self.clients()
            .note_refusal(ACTION, &route.client, sender, &error);
        let problem = OAuthProblem::new(error.oauth_code(), &error);
        let word = serde_json::to_value(problem.error).map_err(Error::internal)?;
        let response = self.response(
            &route,
            [
                ("error", word.as_str()),
                ("error_description", Some(&problem.error_description)),
            ],
        );
        let url = response.url();
        if error.reference().is_some() && parameters.get("prompt")? != Some("none") {
            let title = route.client.rules().title.to_owned();
            return Ok(Authorization::Refuse { error, url, title });
        }
        let host = redirect::host(&route.redirect_uri);
        let known = route.client.is_vetted()
            || redirect::is_loopback(&route.redirect_uri)
            || answer.is_some();
        if known
            || self
                .has_consented_before(person, &route.client, &host)
                .await?
        {
            return Ok(Authorization::Return(response));
        }
        Ok(Authorization::Stop { error, url, host })
    }

    /// What to call the client of an authorization request, if an admin stands behind its name.
    pub async fn name_of_client(self, parameters: &Parameters<'_>) -> Result<Option<String>> {
        let Some(id) = parameters.get("client_id")?.and_then(|id| id.parse().ok()) else {
            return Ok(None);
        };
        Ok(self
            .clients()
            .find(&id)
            .await?
            .filter(|client| client.is_vetted())
            .map(|client| client.name.clone()))
    }

    async fn client_redirect<'a>(
        self,
        sender: &Sender,
        parameters: &'a Parameters<'_>,
    ) -> Result<ClientRedirect<'a>> {
        let client = match self
            .clients()
            .discover(sender, &parameters.require("client_id")?.parse()?)
            .await
        {
            Err(error) if error.code().status() == 401 => {
                return Err(Error::invalid(error.to_string()));
            }
            client => client?.ok_or_else(|| {
                Error::invalid("the program that sent you here is no client of this Narthex")
            })?,
        };
        let redirect_uri = match (
            parameters.get("redirect_uri")?,
            client.redirect_uris.as_slice(),
        ) {
            (Some(asked), registered) if redirect::is_among(asked, registered) => asked.to_owned(),
            (None, [only]) if client.is_vetted() => only.clone(),
            (asked, _) => {
                let asked = asked.unwrap_or("missing").escape_debug().to_string();
                let told = format!(
                    "the `redirect_uri` is {asked:.200}, which is not one of this client's"
                );
                let registered = client.redirect_uris.join(" or ");
                let refusal = Error::invalid(told).because(format_args!(
                    "the callback URL was {asked:.200}, and {registered:.600} is registered"
                ));
                self.clients()
                    .note_refusal(ACTION, &client, sender, &refusal);
                return Err(refusal);
            }
        };
        let state = parameters.get("state")?;
        if state.is_some_and(|state| state.len() > MAX_STATE_BYTES) {
            return Err(Error::invalid(format!(
                "`state` is longer than {MAX_STATE_BYTES} bytes"
            )));
        }
        Ok(ClientRedirect {
            is_form: matches!(parameters.get("response_mode"), Ok(Some("form_post"))),
            client,
            redirect_uri,
            state,
        })
    }

    async fn proceed(
        self,
        route: &ClientRedirect<'_>,
        parameters: &Parameters<'_>,
        person: Option<&Permit<OwnAccount>>,
        answer: Option<bool>,
    ) -> Result<Authorization> {
        let (client, request) = (&route.client, self.read_request(&route.client, parameters)?);
        let prompts = |word| request.prompt.contains(&word);
        let hint = self.read_hint(parameters).await?;
        let again = prompts("login")
            || prompts("select_account")
            || self.is_outdated(&request, hint, parameters, person.map(Permit::actor))?;
        let Some(person) = person.filter(|_| !again) else {
            if prompts("none") {
                return Err(Error::oauth(
                    OAuthCode::LoginRequired,
                    "the person would have to sign in",
                ));
            }
            return sign_in(parameters, &request, again);
        };
        let event = person.caller.event(ACTION).on(client.id);
        let admitted = match answer {
            Some(false) => Err(Error::new(Code::Forbidden, "the person did not consent")),
            _ => self.ensure_may_sign_in(client, &person.caller, &request.audience, &request.scope),
        };
        let acr = match (
            admitted,
            request.acr_for(person.actor().has_second_factor()),
        ) {
            (Ok(()), Some(acr)) => acr,
            (Err(refusal), _) if refusal.code() != Code::TwoFactorRequired => {
                return Err(self
                    .refuse(client, &request.audience, &person.caller, event, refusal)
                    .await);
            }
            _ if prompts("none") => {
                return Err(Error::oauth(
                    OAuthCode::LoginRequired,
                    "the person would have to show a second factor",
                ));
            }
            _ => return Ok(Authorization::SecondFactor),
        };

        let host = redirect::host(&route.redirect_uri);
        let consent = ProposedConsent {
            user: person.actor().user_id()?,
            client,
            audience: &request.audience,
            host: &host,
            scope: &request.scope,
        };
        let unasked = answer.is_none();
        // A document's id is public, so any program on the person's machine could pass for it (RFC 8252, section 8.6).
        let is_local = redirect::is_loopback(&route.redirect_uri);
        let anyones = is_local && client.public_id.is_url();
        if unasked
            && (prompts("consent")
                || anyones
                || consent.is_lacking(&mut self.store().db.read()).await?)
        {
            if prompts("none") {
                return Err(Error::oauth(
                    OAuthCode::ConsentRequired,
                    "the person would have to consent",
                ));
            }
            let requested = consent.requested();
            return Ok(Authorization::Ask(ConsentRequest {
                requested,
                host,
                is_local,
            }));
        }
        let session = person
            .actor()
            .session_id()
            .ok_or_else(|| Error::unauthenticated("sign in first"))?;
        let locks = Lock::Only(vec![session.to_string(), consent.user.to_string()]);
        let mut tx = self
            .store()
            .begin(locks, Some(event.detail(consent.audit_detail())))
            .await?;
        if !unasked {
            consent.record(&mut tx).await?;
        } else if consent.is_lacking(&mut tx).await? {
            return Err(Error::oauth(
                OAuthCode::ConsentRequired,
                "the consent was just withdrawn",
            ));
        }
        let new = NewCode {
            session,
            consent: &consent,
            redirect_uri: &route.redirect_uri,
            challenge: request.challenge,
            nonce: request.nonce,
            acr,
        };
        let code = authorization_code::store(&mut tx, &new).await?;
        self.identity.commit(tx).await?;
        Ok(Authorization::Return(
            self.response(route, [("code", Some(code.expose()))]),
        ))
    }

    /// Audits a refusal. One by `allow` or `networks` gets a reference, and is for the person to see.
    async fn refuse(
        self,
        client: &Client,
        audience: &Audience,
        person: &Caller,
        event: Event,
        refusal: Error,
    ) -> Error {
        let (rules, actor) = (client.rules(), &person.actor);
        let admitted = rules
            .check_address(person.sender.client_address())
            .and(rules.check_allow(actor.subject()))
            .and(self.ensure_admitted_at(audience, actor.subject()));
        let Some(refusal) = admitted.err().filter(|it| it.code() == Code::Forbidden) else {
            return self.store().refuse(event, refusal).await;
        };
        let (who, cause) = (
            Refused::Caller(actor.auth.principal.id()),
            (client.id, refusal.causes()),
        );
        let event = || {
            event.detail(format!(
                "{}; signing in to {}",
                refusal.true_cause(),
                client.public_id
            ))
        };
        let reference = self.store().note_refusal(who, cause, event);
        refusal.known_as(reference)
    }

    /// Whether the request wants a later sign-in than the browser's, or someone else's.
    fn is_outdated(
        self,
        request: &Request<'_>,
        hint: Option<IdTokenHint>,
        parameters: &Parameters<'_>,
        person: Option<&Actor>,
    ) -> Result<bool> {
        let auth_time = person.and_then(|person| person.auth.terms.auth_time);
        let too_old =
            |most| auth_time.is_none_or(|time| self.store().platform.now().since(time) >= most);
        let mut named = hint
            .map(|hint| hint.sub.to_string())
            .into_iter()
            .chain(request.sub.clone());
        let is_another =
            person.is_some_and(|person| named.any(|sub| sub != person.auth.principal.names.id()));
        if is_another && parameters.get(ASKED)?.is_some() {
            return Err(Error::oauth(
                OAuthCode::LoginRequired,
                "someone other than the hint names has signed in",
            ));
        }
        Ok(is_another || request.max_age.is_some_and(too_old))
    }

    fn response<const N: usize>(
        self,
        route: &ClientRedirect<'_>,
        outcome: [(&'static str, Option<&str>); N],
    ) -> ClientResponse {
        let issuer = &self.identity.config().public_url;
        let fields = outcome
            .into_iter()
            .chain([("state", route.state), ("iss", Some(issuer.as_str()))]);
        ClientResponse {
            redirect_uri: route.redirect_uri.clone(),
            fields: fields
                .filter_map(|(name, value)| Some((name, value?.to_owned())))
                .collect(),
            is_form: route.is_form,
        }
    }
}

/// The request comes back without what asked for the sign-in, or it would ask again. A person could
/// strip that themselves, so the client's proof is the ID token's `auth_time`.
fn sign_in(
    parameters: &Parameters<'_>,
    request: &Request<'_>,
    again: bool,
) -> Result<Authorization> {
    let mut resume = parameters.encode_without(&["prompt", "max_age", "login_hint", ASKED]);
    if parameters.get("id_token_hint")?.is_some() || request.sub.is_some() {
        resume.push_str(&format!("&{ASKED}=true"));
    }
    if request.prompt.contains(&"consent") {
        resume.push_str("&prompt=consent");
    }
    let login_hint = parameters
        .get("login_hint")?
        .map(|hint| hint.chars().take(256).collect());
    Ok(Authorization::SignIn {
        resume,
        again,
        login_hint,
    })
}
