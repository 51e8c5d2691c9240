//! The requests that sign in, and that make one credential from another.

use std::process::Command;

use narthex_core::Clock;

use super::*;
use crate::{
    harness::{PASSWORD, jwt_part, merged, output_of, query_of},
    model::questions::Request,
};

impl Driver {
    pub(super) async fn issue(&mut self, world: &World, step: Step) -> Outcome {
        let (caller, new) = (self.caller(step.by), step.makes);
        let owner = world.credentials[step.by].owner;
        match step.action {
            Action::SignIn(kind) => self.sign_in(world, owner, kind, new).await?,
            Action::SignInWithToken => {
                let user = self.admin().get(&self.paths[owner]).await.ok();
                let login = self
                    .anonymous()
                    .login(&user["username"].text(), &caller.token().text());
                self.keep_session(new, Kind::TokenSession, done(login.await)?);
            }
            Action::SignInWithCookie => {
                let caller = caller.header("origin", &caller.url);
                let tokens =
                    with_refresh_cookie(caller.post("/auth/login/browser", Value::Null).await)?;
                self.keep_session(new, Kind::CookieSession, tokens);
            }
            Action::SignOut => drop(done(caller.post("/auth/logout", Value::Null).await)?),
            Action::Refresh => self.refresh(step.by).await?,
            Action::AddSecondFactor => self.add_second_factor(world, owner, &caller).await?,
            Action::AddApiToken {
                user,
                scopes,
                hours,
            } => {
                let token = json!({ "name": new, "scopes": scopes, "expires_in": hours.map(|it| it * HOUR) });
                let token = self
                    .create(step, &format!("{}/tokens", self.paths[user]), token)
                    .await?;
                self.keep_bearer(new, Kind::ApiToken, &token["secret"]);
            }
            Action::AddOneTimeToken(scopes) => {
                let token = done(
                    caller
                        .post("/auth/one-time", json!({ "scope": scopes.join(" ") }))
                        .await,
                )?;
                self.keep_bearer(new, Kind::OneTime, &token["access_token"]);
            }
            Action::Spend(app) => {
                done(
                    caller
                        .gate("GET", &(url_of(app) + Request::to_read(app).path))
                        .await,
                )?;
            }
            Action::Extend { token, scopes } => {
                let extension = json!({
                    "token": self.caller(token).token(), "scopes": scopes,
                    "expires_in": EXTENSION_TTL, "allow_refresh": true,
                });
                let tokens = done(caller.post("/auth/extend", extension).await)?;
                self.keep_session(new, Kind::Extension, tokens);
            }
            Action::Exchange(app, scopes) => {
                let form = json!({
                    "grant_type": "urn:ietf:params:oauth:grant-type:token-exchange",
                    "subject_token_type": "urn:ietf:params:oauth:token-type:access_token",
                    "subject_token": caller.token(), "expires_in": EXTENSION_TTL,
                    "scope": scopes.join(" "), "resource": app.map(url_of),
                });
                let tokens = done(self.anonymous().oauth("relay").post("token", form).await)?;
                self.keep_session(new, Kind::Extension, tokens).client = Some("relay");
            }
            Action::Authorize(flow, app, scopes) => {
                let tokens = self.authorize(step.by, flow, app, scopes).await?;
                self.keep_session(new, Kind::OAuthToken, tokens).client = Some("web");
            }
            Action::Take(kind) => {
                let field = if kind == Kind::IdToken {
                    "id_token"
                } else {
                    "refresh_token"
                };
                self.keep_bearer(new, kind, &self.credentials[step.by].tokens[field].clone());
            }
            Action::Provision => {
                let mut browser = self.browser();
                self.visit_provider(&mut browser, new).await.is(303);
                let user = browser.with_cookies_of("/").get("/users/me").await.ok();
                self.keep_user(new, &user).await;
            }
            Action::IssueExternalJwt(role) => {
                let jwt = self.sign(json!({ "aud": "vault", "sub": new, "groups": [role] }));
                self.keep_bearer(new, Kind::ExternalJwt, &json!(jwt));
            }
            other => panic!("the driver does not know {other:?}"),
        }
        Ok(())
    }

    fn keep_session(&mut self, name: Name, kind: Kind, tokens: Value) -> &mut Secret {
        let id = match tokens["session_id"].as_str() {
            Some(id) => id.to_owned(),
            None => jwt_part(&tokens["access_token"].text(), 1)["sid"].text(),
        };
        self.paths.insert(name, format!("/sessions/{id}"));
        let secret = self.keep_bearer(name, kind, &tokens["access_token"]);
        secret.tokens = tokens;
        secret
    }

    pub(super) async fn sign_in(
        &mut self,
        world: &World,
        user: Name,
        kind: Kind,
        new: Name,
    ) -> Outcome {
        let mut code = Value::Null;
        if world.principals[user].has_totp {
            // A TOTP code works once, and the clock is the history's to move.
            let path = format!("{}/recovery-codes", self.paths[user]);
            code = self.admin().post(&path, Value::Null).await.ok()["codes"][0].take();
        }
        if kind == Kind::Cookie {
            return self.sign_in_browser(world, user, code, new).await;
        }
        let mode = if kind == Kind::Opaque {
            "opaque"
        } else {
            "jwt"
        };
        let login = json!({ "username": user, "password": PASSWORD, "totp": code, "mode": mode });
        let tokens = done(self.anonymous().post("/auth/login", login).await)?;
        self.keep_session(new, kind, tokens);
        Ok(())
    }

    async fn sign_in_browser(
        &mut self,
        world: &World,
        user: Name,
        code: Value,
        new: Name,
    ) -> Outcome {
        let mut browser = self.browser();
        let mut page = match world.principals[user].kind {
            PrincipalKind::SsoPerson => self.visit_provider(&mut browser, user).await,
            _ => browser.sign_in(user).await,
        };
        if let (200, Some(code)) = (page.status, code.as_str()) {
            page = browser
                .submit(&page, "/sign-in/code", &[("code", code)])
                .await;
        }
        done(page)?;
        for app in App::ALL {
            let url = url_of(app);
            browser
                .enter(&format!("{url}/.narthex/start?return_to={url}/"))
                .await;
        }
        let csrf = narthex_core::derive_token(browser.cookie("narthex_session"), "csrf");
        let cookies = format!("narthex_session={}", browser.cookie("narthex_session"));
        let api = self
            .deployment
            .api
            .header("cookie", &cookies)
            .header("x-csrftoken", &csrf);
        let session = api.get("/auth/whoami").await.ok()["session_id"].text();
        self.paths.insert(new, format!("/sessions/{session}"));
        self.keep(new, Kind::Cookie, api).browser = Some(browser);
        Ok(())
    }

    fn browser(&self) -> FakeBrowser {
        let mut browser = FakeBrowser::new(&self.deployment.api);
        browser.api = self.anonymous();
        browser
    }

    async fn visit_provider(&self, browser: &mut FakeBrowser, user: Name) -> Reply {
        let asked = query_of(&browser.open("/api/v1/auth/realms/sso/start").await);
        let code = self.sign(json!({
            "aud": "narthex", "sub": user, "nonce": asked["nonce"],
            "email": format!("{user}@sso.test"), "email_verified": true,
        }));
        let state = asked["state"].text();
        browser
            .open(&format!(
                "/api/v1/auth/realms/sso/callback?code={code}&state={state}"
            ))
            .await
    }

    fn sign(&self, claims: Value) -> String {
        let now = self.deployment.clock.now().seconds();
        self.deployment.provider.sign(now, claims)
    }

    async fn refresh(&mut self, name: Name) -> Outcome {
        let Secret {
            kind,
            tokens,
            client,
            ..
        } = self.credentials[name].clone();
        let anonymous = self.anonymous();
        let new = match client {
            Some(client) => done(anonymous.oauth(client).refresh(&tokens, json!({})).await)?,
            None if kind == Kind::CookieSession => {
                let page = anonymous.header("cookie", &tokens["cookie"].text());
                let page = page.header("x-csrftoken", &tokens["csrf_token"].text());
                with_refresh_cookie(page.post("/auth/refresh", json!({})).await)?
            }
            None => done(anonymous.refresh(&tokens).await)?,
        };
        self.keep_session(name, kind, merged(tokens, new)).client = client;
        Ok(())
    }

    async fn add_second_factor(&self, world: &World, user: Name, caller: &Api) -> Outcome {
        if world.principals.get(user).is_some_and(|it| it.has_totp) {
            return done(caller.post("/users/me/recovery-codes", Value::Null).await).map(drop);
        }
        let enrollment = done(caller.post("/users/me/totp/enroll", Value::Null).await)?;
        let url = reqwest::Url::parse(&enrollment["provisioning_url"].text()).unwrap();
        let (_, secret) = url.query_pairs().find(|(key, _)| key == "secret").unwrap();
        let now = format!("@{}", self.deployment.clock.now().seconds());
        let code = output_of(
            Command::new("oathtool").args(["--totp", "--base32", "--now", &now, &secret]),
        );
        let proof = json!({ "enrollment_secret": enrollment["enrollment_secret"], "code": code });
        done(caller.post("/users/me/totp/verify", proof).await).map(drop)
    }

    async fn authorize(
        &self,
        by: Name,
        flow: Flow,
        app: Option<App>,
        scopes: List,
    ) -> Outcome<Value> {
        let web = self.anonymous().oauth("web");
        let offline = if flow == Flow::Offline {
            " offline_access"
        } else {
            ""
        };
        let asked = json!({ "scope": format!("openid {}{offline}", scopes.join(" ")), "resource": app.map(url_of) });
        if flow == Flow::Device {
            let codes = web.post("device_authorization", asked).await.ok();
            let approval = json!({ "user_code": codes["user_code"], "approve": true });
            done(self.caller(by).post("/auth/device", approval).await)?;
            let grant = "urn:ietf:params:oauth:grant-type:device_code";
            return done(
                web.post(
                    "token",
                    json!({ "grant_type": grant, "device_code": codes["device_code"] }),
                )
                .await,
            );
        }
        let mut browser = self.credentials[by].browser.clone().unwrap();
        browser.api = self.anonymous();
        let reply = browser.open(&web.url(asked)).await;
        if !reply.headers.contains_key("location") || query_of(&reply)["code"].is_null() {
            return Err(format!(
                "{} {:?}",
                reply.status,
                reply.headers.get("location")
            ));
        }
        Ok(web.redeem(&query_of(&reply)["code"], json!({})).await.ok())
    }
}

/// The tokens of a reply that puts the refresh token in a cookie.
fn with_refresh_cookie(reply: Reply) -> Outcome<Value> {
    if reply.status != 200 {
        return done(reply);
    }
    let (cookie, (_, token)) = (reply.cookie(), reply.cookie().split_once('=').unwrap());
    Ok(merged(
        reply.json(),
        json!({ "cookie": cookie, "refresh_token": token }),
    ))
}
