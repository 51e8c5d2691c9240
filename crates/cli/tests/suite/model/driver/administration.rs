//! The requests that change users, groups, roles and projects, and that make and redeem links.

use super::*;
use crate::harness::{Machine, PASSWORD, SECRET, global, on};

impl Driver {
    pub(super) async fn administer(&mut self, world: &World, step: Step) -> Outcome {
        let (caller, new) = (self.caller(step.by), step.makes);
        let request = match step.action {
            Action::AddUser(kind, grant) => {
                let mut user = json!({ "username": new, "grants": grants_json(grant) });
                match kind {
                    PrincipalKind::Person => user["password"] = json!(PASSWORD),
                    _ => user["kind"] = json!("service"),
                }
                let user = done(caller.post("/users", user).await)?;
                self.keep_user(new, &user).await;
                return Ok(());
            }
            Action::AddGroup => {
                return self
                    .create(step, "/groups", json!({ "name": new }))
                    .await
                    .map(drop);
            }
            Action::AddKey(role, project) => return self.add_key(step, role, project).await,
            Action::AddClient(role, app, scopes) => {
                return self.add_client(step, role, app, scopes).await;
            }
            Action::AddLink(offer) => return self.add_link(step, offer).await,
            Action::Redeem(link) => return self.redeem(world, link, new).await,
            Action::SetPassword(user) => {
                done(
                    caller
                        .patch(&self.paths[user], json!({ "password": PASSWORD }))
                        .await,
                )?;
                self.sign_in(world, user, Kind::Jwt, new).await.unwrap();
                return Ok(());
            }
            Action::Delete(name) => caller.delete(&self.paths[name]),
            Action::RenameGroup(group, to) => {
                caller.patch(&self.paths[group], json!({ "name": to }))
            }
            Action::Deactivate(user) => caller.patch(&self.paths[user], json!({ "active": false })),
            Action::Activate(user) => caller.patch(&self.paths[user], json!({ "active": true })),
            Action::Grant(holder, grant) => {
                caller.post(&format!("{}/grants", self.paths[holder]), grant_json(grant))
            }
            Action::Ungrant(holder, grant) => caller.delete(&self.grant_path(holder, grant).await),
            Action::AddMember { group, user } => {
                caller.post(&self.member_path(group, user), Value::Null)
            }
            Action::RemoveMember { group, user } => caller.delete(&self.member_path(group, user)),
            Action::AddRole(role, patterns) => {
                caller.post("/roles", json!({ "name": role, "permissions": patterns }))
            }
            Action::EditRole(role, patterns) => caller.patch(
                &format!("/roles/{role}"),
                json!({ "permissions": patterns }),
            ),
            Action::DeleteRole(role) => caller.delete(&format!("/roles/{role}")),
            Action::OpenLab => caller.patch("/projects/lab", json!({ "open": true })),
            Action::CloseLab => caller.patch("/projects/lab", json!({ "open": false })),
            _ => return self.issue(world, step).await,
        };
        done(request.await).map(drop)
    }

    /// Posts to a collection, and keeps the path of what that makes.
    pub(super) async fn create(
        &mut self,
        step: Step,
        collection: &str,
        body: Value,
    ) -> Outcome<Value> {
        let reply = done(self.caller(step.by).post(collection, body).await)?;
        let ids = [&reply["id"], &reply["token"]["id"], &reply["invite"]["id"]];
        let id = ids
            .into_iter()
            .find_map(Value::as_str)
            .unwrap_or(step.makes);
        self.paths.insert(step.makes, format!("{collection}/{id}"));
        Ok(reply)
    }

    async fn add_key(&mut self, step: Step, role: Name, project: Name) -> Outcome {
        let key = json!({ "label": step.makes, "role": role });
        let key = self
            .create(step, &format!("/projects/{project}/keys"), key)
            .await?;
        let session = json!({ "project": project, "key": key["key"] });
        let session = self.anonymous().post("/sessions", session).await.ok();
        self.keep_bearer(step.makes, Kind::KeySession, &session["access_token"]);
        Ok(())
    }

    async fn add_client(
        &mut self,
        step: Step,
        role: Name,
        app: Option<App>,
        scopes: List,
    ) -> Outcome {
        let client = json!({
            "client_id": step.makes, "secret": SECRET, "roles": [role],
            "grant_types": ["client_credentials"], "id_token_algorithm": "ES256",
        });
        self.create(step, "/clients", client).await?;
        let form = json!({ "scope": scopes.join(" "), "resource": app.map(url_of) });
        let tokens = self
            .anonymous()
            .oauth(step.makes)
            .for_itself(form)
            .await
            .ok();
        self.keep_bearer(step.makes, Kind::ClientToken, &tokens["access_token"]);
        Ok(())
    }

    async fn add_link(&mut self, step: Step, offer: Offer) -> Outcome {
        let (collection, body, field) = match offer {
            Offer::Invite(grant) => (
                "/invites".to_owned(),
                json!({ "grants": grants_json(grant) }),
                "secret",
            ),
            Offer::Enrollment(project, grant) => {
                let token =
                    json!({ "name": step.makes, "project": project, "grants": grants_json(grant) });
                ("/enrollment-tokens".to_owned(), token, "secret")
            }
            Offer::Reset(user) => (
                format!("{}/reset-link", self.paths[user]),
                Value::Null,
                "token",
            ),
        };
        let link = self.create(step, &collection, body).await?;
        self.links.insert(step.makes, link[field].clone());
        Ok(())
    }

    async fn redeem(&mut self, world: &World, link: Name, new: Name) -> Outcome {
        let (stranger, secret) = (self.anonymous(), &self.links[link]);
        match world.links[link].offer {
            Offer::Invite(_) => {
                let user = json!({ "username": new, "password": PASSWORD, "invite": secret });
                let user = done(stranger.post("/auth/register", user).await)?;
                self.keep_user(new, &user).await;
            }
            Offer::Enrollment(..) => {
                let (mut socket, reply) =
                    stranger.enroll(json!({ "enrollment_token": secret })).await;
                if reply["code"] == "enrollment_failed" {
                    return Err(reply.to_string());
                }
                assert_eq!(socket.next().await["type"], "approved", "{reply}");
                let machine = Machine::with_key(&reply);
                machine.certify(&mut socket, "request_certificate").await;
                self.keep(new, Kind::Certificate, machine.forwarded_to(&stranger));
                self.paths.insert(new, format!("/services/{}", machine.id));
            }
            Offer::Reset(user) => {
                let reset = json!({ "token": secret, "password": PASSWORD });
                done(stranger.post("/auth/reset/confirm", reset).await)?;
                self.sign_in(world, user, Kind::Jwt, new).await.unwrap();
            }
        }
        Ok(())
    }

    async fn grant_path(&self, holder: Name, grant: Grant) -> String {
        let (path, wanted) = (&self.paths[holder], grant_json(grant));
        let holder = self.admin().get(path).await.ok();
        let found = holder["grants"].as_array().unwrap().iter().find(|it| {
            let is_same = |part| it.pointer(part) == wanted.pointer(part);
            ["/role", "/scope/kind", "/scope/value"]
                .into_iter()
                .all(is_same)
        });
        format!("{path}/grants/{}", found.expect("the grant")["id"].text())
    }

    fn member_path(&self, group: Name, user: Name) -> String {
        self.paths[user].replace("/users", &format!("{}/members", self.paths[group]))
    }
}

fn grants_json(grant: Option<Grant>) -> Value {
    grant.into_iter().map(grant_json).collect()
}

fn grant_json((role, scope): Grant) -> Value {
    match scope {
        Scope::Global => global(role),
        Scope::Project(project) => on(role, "project", project),
        Scope::Tag(tag) => on(role, "tag", tag),
        Scope::Resource(resource) => on(role, "resource", resource),
    }
}
