//! Someone who calls a node's operations.

use std::{
    net::{IpAddr, Ipv4Addr},
    ops::Deref,
    sync::{Arc, Mutex, Weak},
};

use narthex_client::Code;
use narthex_core::{Credentials, Error, Narthex, Permit, RequestHost, Result, Sender, need::Need};

use crate::{Node, Outcome, Pending, input, shared::*};

/// Whichever Narthex a setup has started last, so that its callers outlast a restart.
pub(crate) type Running = Arc<Mutex<Weak<Narthex>>>;

/// An address, and perhaps a bearer.
#[derive(Clone)]
pub struct Caller {
    running: Running,
    address: IpAddr,
    bearer: Option<String>,
}

/// A user who has signed in. As a [`Caller`] it has its access token.
pub struct Person {
    caller: Caller,
    pub id: String,
    pub tokens: Value,
}

impl Caller {
    pub(crate) fn of(running: &Running) -> Self {
        Self {
            running: Arc::clone(running),
            address: Ipv4Addr::LOCALHOST.into(),
            bearer: None,
        }
    }

    /// The same caller, with this bearer.
    pub fn with(&self, bearer: &Value) -> Self {
        Self {
            bearer: Some(bearer.text()),
            ..self.clone()
        }
    }

    /// The same caller, at this address.
    pub fn from(&self, address: &str) -> Self {
        Self {
            address: address.parse().unwrap(),
            ..self.clone()
        }
    }

    /// The same caller, at another node.
    pub fn at(&self, node: &Node) -> Self {
        Self {
            running: Arc::clone(&node.running),
            ..self.clone()
        }
    }

    pub fn token(&self) -> Value {
        json!(self.bearer)
    }

    pub fn narthex(&self) -> Arc<Narthex> {
        let running = self.running.lock().unwrap().upgrade();
        running.expect("a running node")
    }

    pub fn sender(&self) -> Sender {
        Sender::new(self.address, None)
    }

    /// Authenticates it, and asks for a permit, as a front end would.
    pub async fn permit<N: Need>(&self, target: N::Target) -> Result<Permit<N>> {
        let (narthex, missing) = (
            self.narthex(),
            Error::new(Code::Unauthenticated, "no bearer"),
        );
        let bearer = self.bearer.as_ref().ok_or(missing)?;
        let actor = narthex.authenticator().bearer(self.address, bearer).await?;
        let caller = narthex_core::Caller::new(actor, self.sender());
        narthex.permit(caller, target).await
    }

    pub async fn sign_in(&self, username: &str) -> Person {
        let tokens = self.login(username, PASSWORD).await.ok();
        Person {
            caller: self.with(&tokens["access_token"]),
            id: jwt_part(&tokens["access_token"].text(), 1)["sub"].text(),
            tokens,
        }
    }

    /// The gate's decision on a request for `url`, with what the app is told of the caller.
    pub fn gate(&self, method: &str, url: &str) -> Pending {
        let (caller, method, url) = (self.clone(), method.to_uppercase(), url.to_owned());
        Outcome::of(async move {
            let (scheme, rest) = url.split_once("://").unwrap();
            let (host, uri) = rest.split_at(rest.find('/').unwrap());
            let (narthex, path) = (caller.narthex(), uri.split('?').next().unwrap());
            let request = narthex
                .gate()
                .locate(RequestHost::new(scheme, host), path)?;
            let mut credentials = Credentials::new(caller.sender());
            credentials.bearer = caller.bearer.as_deref();
            let answer = narthex
                .gate()
                .decide(&request, &method, &credentials)
                .await
                .map_err(|refusal| refusal.error)?;
            Ok(answer.caller_info(request.app()).map(|it| {
                json!({ "user": it.user, "email": it.email, "name": it.name, "groups": it.groups, "roles": it.roles })
            }))
        })
    }

    /// The status of the gate's decision on a request to the wiki.
    pub async fn wiki(&self, method: &str, path: &str) -> u16 {
        let url = format!("http://wiki.test{path}");
        self.gate(method, &url).await.status()
    }

    /// Whether its credential works. Any other error fails the test.
    pub async fn is_signed_in(&self) -> bool {
        let outcome = self.whoami().await;
        assert!(matches!(outcome.status(), 200 | 401), "{outcome:?}");
        outcome.status() == 200
    }

    /// The names of the roles that it holds.
    pub async fn roles(&self) -> Vec<Value> {
        json!({ "items": self.whoami().await.ok()["grants"] }).each("role")
    }

    /// The verdict on a permission, or on a whole check.
    pub async fn may(&self, check: Value) -> bool {
        let check = match check {
            Value::String(permission) => json!({ "permission": permission }),
            check => check,
        };
        input(self.check(check).await.ok()["allowed"].take())
    }

    /// The caller with a new API token of its own.
    pub async fn api_token(&self, scopes: &[&str]) -> Self {
        let new = json!({ "name": "test", "scopes": scopes });
        self.with(&self.create_token("me", new).await.ok()["secret"])
    }

    /// Makes a person with these grants, and signs it in.
    pub async fn add_person(&self, username: &str, grants: &[Value]) -> Person {
        let new = json!({ "username": username, "password": PASSWORD, "grants": grants });
        self.create_user(new).await.ok();
        self.sign_in(username).await
    }

    /// Makes a person who holds these permissions globally, by a role of the same name.
    pub async fn add_person_with(&self, username: &str, permissions: &[&str]) -> Person {
        self.add_role(username, permissions).await;
        self.add_person(username, &[global(username)]).await
    }

    /// Makes a service account with these grants, and gives it with an API token.
    pub async fn add_service_account(&self, name: &str, grants: &[Value]) -> Self {
        let new = json!({ "username": name, "kind": "service", "grants": grants });
        let user = self.create_user(new).await.ok();
        let token = self.create_token(&user["id"], json!({ "name": "test" }));
        self.with(&token.await.ok()["secret"])
    }

    pub async fn add_role(&self, name: &str, permissions: &[&str]) {
        let role = json!({ "name": name, "permissions": permissions });
        self.create_role(role).await.ok();
    }

    /// Makes a group with these grants, and gives its id.
    pub async fn add_group(&self, name: &str, grants: &[Value]) -> String {
        let group = self.create_group(json!({ "name": name })).await.ok()["id"].text();
        for grant in grants {
            self.grant_to_group(&group, grant).await.ok();
        }
        group
    }

    /// Makes a project with one key of `role`, and gives a caller who has signed in with that.
    pub async fn add_project(&self, slug: &str, role: &str) -> Self {
        self.create_project(json!({ "slug": slug })).await.ok();
        let keys = json!({ "keys": [{ "label": "main", "role": role }] });
        let keys = self.replace_keys(slug, keys).await.ok();
        let login = json!({ "project": slug, "key": keys["keys"][0]["key"] });
        self.with(&self.key_login(login).await.ok()["access_token"])
    }
}

impl Person {
    /// The id of its first grant.
    pub async fn first_grant(&self) -> String {
        self.get_user("me").await.ok()["grants"][0]["id"].text()
    }
}

impl Deref for Person {
    type Target = Caller;

    fn deref(&self) -> &Caller {
        &self.caller
    }
}
