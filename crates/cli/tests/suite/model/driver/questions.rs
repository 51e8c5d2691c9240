//! How each question is put to the server.

use reqwest::RequestBuilder;

use super::*;
use crate::model::questions::*;

impl Driver {
    pub(in crate::model) async fn ask(
        &self,
        name: Name,
        questions: Vec<Question>,
    ) -> Vec<(Question, Answer)> {
        let (mut answers, mut checks) = (Vec::new(), Vec::new());
        let caller = self.caller(name);
        for question in questions {
            let answer = match question {
                Question::Gate(request) => self.ask_gate(name, request).await,
                Question::Guard(Request {
                    app, method, path, ..
                }) => {
                    let service = caller.at(&self.deployment.guards[&app]);
                    answer(
                        &self.send(service.request(method, path)).await,
                        &json!(true),
                    )
                }
                Question::AppCheck(Request {
                    app, method, path, ..
                }) => {
                    self.ask_app(
                        &caller,
                        app,
                        json!({ "gate": { "method": method, "path": path } }),
                    )
                    .await
                }
                Question::Subscribe => {
                    self.ask_app(&caller, App::Vault, json!({ "subscribe": "changes" }))
                        .await
                }
                Question::Introspect => {
                    let request = self.admin().request("POST", "/oauth/introspect");
                    let reply = self
                        .send(request.form(&json!({ "token": caller.token() })))
                        .await;
                    answer(&reply, &reply.ok()["active"])
                }
                Question::Check(permission, scope) => {
                    checks.push((question, check_json(permission, scope)));
                    continue;
                }
            };
            answers.push((question, answer));
        }
        if !checks.is_empty() {
            let (questions, checks): (Vec<_>, Vec<_>) = checks.into_iter().unzip();
            let request = caller.request("POST", "/api/v1/check/batch");
            let reply = self.send(request.json(&json!({ "checks": checks }))).await;
            let results = &reply.json()["results"];
            for (index, question) in questions.into_iter().enumerate() {
                answers.push((question, answer(&reply, &results[index]["allowed"])));
            }
        }
        answers
    }

    async fn ask_gate(&self, name: Name, request: Request) -> Answer {
        let url = url_of(request.app) + request.path;
        let caller = match &self.credentials[name].browser {
            Some(browser) => {
                let mut browser = browser.clone();
                browser.api = self.anonymous();
                browser.with_cookies_of(&url)
            }
            None => self.in_one_of_its_ways(name, request.app),
        };
        // A cookie is for one host, and any other credential for each.
        let has_alias = request.app == App::Wiki && self.credentials[name].browser.is_none();
        let url = match has_alias && self.steps.is_multiple_of(2) {
            true => format!("http://step{}.wiki.test{}", self.steps, request.path),
            false => url,
        };
        let reply = self
            .send(
                caller
                    .forwarding(request.method, &url)
                    .request("GET", "/gate"),
            )
            .await;
        if reply.status != 200 {
            return answer(&reply, &json!(false));
        }
        let roles = reply.header("remote-roles").split_terminator(',');
        Answer::Yes(roles.map(String::from).collect())
    }

    /// An API token takes turns as a bearer, as the password of Basic, and in the header that the wiki takes.
    fn in_one_of_its_ways(&self, name: Name, app: App) -> Api {
        let (caller, stranger) = (self.caller(name), self.anonymous());
        match (self.credentials[name].kind, self.steps % 3, app) {
            (Kind::ApiToken, 1, _) => stranger.basic("any", &caller.token().text()),
            (Kind::ApiToken, 2, App::Wiki) => {
                stranger.header("x-narthex-token", &caller.token().text())
            }
            _ => caller,
        }
    }

    async fn ask_app(&self, caller: &Api, app: App, check: Value) -> Answer {
        let request = caller.request("POST", &format!("/api/v1/apps/{}/check", app.name()));
        let reply = self.send(request.json(&check)).await;
        answer(&reply, &reply.json()["allowed"])
    }

    async fn send(&self, request: RequestBuilder) -> Reply {
        let pool = self.deployment.pool.clone();
        Reply::to(RequestBuilder::from_parts(pool, request.build().unwrap())).await
    }
}

#[track_caller]
fn answer(reply: &Reply, allowed: &Value) -> Answer {
    match (reply.status, allowed.as_bool()) {
        (200, Some(true)) => YES,
        (200, Some(false)) | (403, _) => Answer::No,
        (401, _) => Answer::Unauthenticated,
        _ => panic!("{reply:?}"),
    }
}

fn check_json(permission: &str, scope: Scope) -> Value {
    match scope {
        Scope::Global => json!({ "permission": permission }),
        Scope::Project(project) => json!({ "permission": permission, "project": project }),
        Scope::Tag(tag) => json!({ "permission": permission, "tags": [tag] }),
        Scope::Resource(resource) => json!({ "permission": permission, "resource": resource }),
    }
}
