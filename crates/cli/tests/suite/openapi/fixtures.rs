//! What each operation needs and no generator can make up: things that exist, and credentials.
//!
//! They are made anew for each operation, and none of them is the admin, so no request can take
//! away what another needs.

use std::fs;

use super::Operation;
use crate::harness::*;

pub(super) const CONFIG: &str = "
registration.mode = 'invite'
presets.reader.roles = ['viewer']
extension.batch = ['files:write']
";

/// Each part is an object of fields that replace a request's own. A null one is left out.
#[derive(Default)]
pub(super) struct Fixture {
    pub(super) headers: Value,
    pub(super) path: Value,
    pub(super) query: Value,
    pub(super) body: Value,
}

pub(super) struct Fixtures {
    node: Node,
    root: Person,
    mail: MailServer,
    /// Where the test itself listens.
    pub(super) own_port: u16,
    count: u16,
    batch: Option<Api>,
}

impl Fixtures {
    pub(super) fn new(node: Node, root: Person, mail: MailServer, own_port: u16) -> Self {
        Self {
            node,
            root,
            mail,
            own_port,
            count: 0,
            batch: None,
        }
    }

    pub(super) async fn make(&mut self, operation: &Operation) -> Fixture {
        self.count += 1;
        let Operation { id, path, .. } = operation;
        // The admin stands in where an operation would do nothing to its caller.
        let is_personal = path.starts_with("/auth/")
            || (path.starts_with("/sessions") && operation.method != "GET")
            || ["/totp", "/recovery-codes", "passkey_id", "consent_id"]
                .iter()
                .any(|it| path.contains(it));
        let person = match is_personal {
            true => Some(self.root.create(&self.name(), &[global("admin")]).await),
            false => None,
        };
        let mut fixture = Fixture::default();
        let mut bearer = person.as_ref().unwrap_or(&self.root).token();
        fixture.path = self.path(operation, person.as_ref()).await;
        if let Some(person) = &person {
            fixture.body = self.secrets(id, person).await;
        }
        // Each has its own address, so that one's wrong guesses throttle no other.
        fixture.headers = json!({ "x-forwarded-for": self.address() });
        match id.as_str() {
            "extend" => bearer = self.batch().await.token(),
            "login_from_page" => {
                let browser = FakeBrowser::signed_in(&self.node, &self.name()).await;
                let cookie = format!("narthex_session={}", browser.cookie("narthex_session"));
                fixture.headers["cookie"] = json!(cookie);
                fixture.headers["origin"] = json!(self.node.url);
            }
            "check_url" => fixture.body = json!({ "url": "http://wiki.test/", "subject": "root" }),
            "apply_preset" => fixture.body = json!({ "preset": "reader" }),
            "replace_realm" => fixture.body = json!({ "id": fixture.path["realm"] }),
            // What cannot be changed.
            "update_app" => fixture.body = json!({ "name": null, "url": null, "kind": null }),
            "update_client" => fixture.body = json!({ "client_id": null, "public": null }),
            "create_system_enrollment_token" => fixture.body = json!({ "project": null }),
            "look_up" => fixture.query = json!({ "user": "root", "group": null }),
            "remove_route" => fixture.query = json!({ "path": "/feed", "methods": null }),
            _ => {}
        }
        if operation.permission != "public" {
            fixture.headers["authorization"] = json!(format!("Bearer {}", bearer.text()));
        }
        fixture
    }

    /// A name that no earlier fixture has.
    fn name(&self) -> String {
        format!("made-{}", self.count)
    }

    fn address(&self) -> String {
        let [high, low] = self.count.to_be_bytes();
        format!("10.0.{high}.{low}")
    }

    async fn batch(&mut self) -> &Api {
        if self.batch.is_none() {
            self.batch = Some(self.root.create_service("batch", &[]).await);
        }
        self.batch.as_ref().unwrap()
    }

    async fn post(&self, path: &str, body: Value) -> Value {
        self.root.post(path, body).await.ok()
    }

    /// The parameters of an operation's path. Each is made below those before it.
    async fn path(&self, operation: &Operation, person: Option<&Person>) -> Value {
        let (mut parameters, mut list) = (json!({}), String::new());
        for segment in operation.path.split('/').skip(1) {
            let Some(name) = segment.strip_prefix('{') else {
                list += &format!("/{segment}");
                continue;
            };
            let name = name.trim_end_matches('}');
            if name != "proxy" {
                let value = self.item_of(&list, &operation.method, person).await;
                list += &format!("/{}", value.text());
                parameters[name] = value;
            }
        }
        parameters
    }

    /// Makes something in the list at this path, and gives what names it there.
    async fn item_of(&self, list: &str, method: &str, person: Option<&Person>) -> Value {
        let name = self.name();
        let (new, pointer) = match (list.rsplit('/').next().unwrap(), person) {
            ("users", Some(person)) => return json!(person.id),
            ("sessions", Some(person)) => return person.tokens["session_id"].clone(),
            ("passkeys", Some(person)) => {
                Authenticator::of(person, false).await;
                return person.get(list).await.ok().each("id").remove(0);
            }
            ("consents", Some(person)) => {
                let client = self
                    .root
                    .create_client(&name, json!({ "asks_consent": true }))
                    .await;
                let mut browser = FakeBrowser::signed_in(&self.node, &name).await;
                client
                    .sign_in(&mut browser, json!({ "resource": "http://wiki.test" }))
                    .await;
                return person.get(list).await.ok().each("id").remove(0);
            }
            ("claims", _) => return json!("root"),
            ("members", _) => {
                let id = self.post("/users", json!({ "username": name })).await["id"].take();
                if method == "DELETE" {
                    self.post(&format!("{list}/{}", id.text()), Value::Null)
                        .await;
                }
                return id;
            }
            ("identities", _) => {
                let identities = [json!({ "realm": "elsewhere", "subject": name })];
                let user = json!({ "username": name, "identities": identities });
                self.post("/import?update=true", json!({ "users": [user] }))
                    .await;
                let owner = list.trim_end_matches("/identities");
                self.root
                    .patch(owner, json!({ "password": PASSWORD }))
                    .await
                    .ok();
                return json!("elsewhere");
            }
            (tier @ ("services" | "system-services"), _) => {
                let capabilities = Vec::from_iter((tier != "services").then_some("system_service"));
                let machine = self.node.from(&self.address());
                let (_, mut enrolled) = machine
                    .enroll(json!({ "capabilities": capabilities }))
                    .await;
                return enrolled["service_id"].take();
            }
            ("apps", _) => {
                let (url, routes) = (format!("http://{name}.test"), [json!({ "path": "/feed" })]);
                (
                    json!({ "name": name, "url": url, "routes": routes }),
                    "/name",
                )
            }
            ("clients", _) => {
                self.root.create_client(&name, json!({})).await;
                return json!(name);
            }
            ("realms", _) => {
                let issuer_url = format!("http://127.0.0.1:{}", self.own_port);
                let realm = json!({ "id": name, "kind": "oidc", "issuer_url": issuer_url, "client_id": name });
                (realm, "/id")
            }
            ("users", _) => (json!({ "username": name }), "/id"),
            ("groups", _) => (json!({ "name": name }), "/id"),
            ("grants", _) => (global("viewer"), "/id"),
            ("invites", _) => (json!({}), "/invite/id"),
            ("keys", _) => (json!({ "label": name, "role": "viewer" }), "/id"),
            ("projects", _) => (json!({ "slug": name }), "/slug"),
            ("roles", _) => (json!({ "name": name, "permissions": [] }), "/name"),
            (tokens, _) if tokens.ends_with("tokens") => (json!({ "name": name }), "/token/id"),
            // The operation is then named among those that gave no 2xx.
            _ => return json!(NOBODY),
        };
        self.post(list, new).await.pointer(pointer).unwrap().clone()
    }

    /// The fields of an operation's body that only the server, or `person`, could know.
    async fn secrets(&self, operation: &str, person: &Person) -> Value {
        let (node, name) = (&self.node, self.name());
        match operation {
            "login" => json!({
                "username": name, "password": PASSWORD,
                "realm": null, "id_token": null, "passkey": null, "totp": null,
            }),
            "refresh" | "logout" => json!({ "refresh_token": person.tokens["refresh_token"] }),
            "change_password" => json!({ "current_password": PASSWORD }),
            "register" => json!({ "invite": self.post("/invites", json!({})).await["secret"] }),
            "reset_password" => {
                json!({ "token": self.post(&person.path("/reset-link"), Value::Null).await["token"] })
            }
            "send_verification" | "verify_email" => {
                let email = format!("{name}@example.com");
                person
                    .patch("/users/me", json!({ "email": email }))
                    .await
                    .ok();
                for mail in fs::read_dir(self.mail.inbox()).unwrap() {
                    fs::remove_file(mail.unwrap().path()).unwrap();
                }
                person.post("/auth/email/verify", Value::Null).await.ok();
                json!({ "token": self.mail.token_for(&email).await })
            }
            "answer_device" => {
                let device = node.from(&self.address()).oauth("narthex-cli");
                let codes = device.post("device_authorization", json!({})).await.ok();
                json!({ "user_code": codes["user_code"] })
            }
            "extend" => json!({ "token": person.token() }),
            "claim_one_time_token" => {
                let made = person
                    .post("/auth/one-time", json!({ "scope": "wiki:read" }))
                    .await;
                json!({ "jti": made.ok()["jti"] })
            }
            "add_passkey" => {
                let made = Authenticator::new(&node.url).creation(person, false).await;
                json!({ "ticket": made["ticket"], "credential": made["credential"] })
            }
            "key_login" => {
                self.post("/projects", json!({ "slug": name })).await;
                let new = json!({ "label": "main", "role": "viewer" });
                let key = self.post(&format!("/projects/{name}/keys"), new).await;
                json!({ "project": name, "key": key["key"], "label": null })
            }
            "verify_totp" => node.totp_enrollment(person).await,
            "remove_totp" | "make_recovery_codes" => {
                let (proof, secret) = node.begin_enrollment(person).await;
                person.post("/users/me/totp/verify", proof).await.ok();
                json!({ "code": node.totp(&secret, 1) })
            }
            _ => Value::Null,
        }
    }
}
