//! Carries a browser's session from Narthex's host to an app's.
//!
//! Narthex's own cookie never leaves its host. Instead the browser takes a one-time code to the
//! app's host and trades it there for a cookie that is good at that app and host alone. The code is bound to
//! a mark that the app's host has set in that browser, so a code that leaks is useless, and nobody
//! can plant their own session in another's browser.

use std::{cmp::Reverse, sync::Arc, time::Duration};

use futures_util::future::BoxFuture;
use narthex_client::{Code, Secret, SessionId, Timestamp};
use narthex_identity::{
    Actor, BaseUrl, Permit,
    access::need::SignedIn,
    actor::{Authentication, Channel},
    apps::{App, RequestHost, Site},
    sessions,
};
use narthex_store::{
    Error, Result,
    changes::{Cached, Epoch},
    db::{Lock, query},
    if_authentic,
    secrets::{Digest, SecretKind},
};
use serde::Deserialize;
use url::Url;
use uuid::Uuid;

use crate::Gate;

const CODE_LIFETIME: Duration = Duration::from_secs(60);
/// Each tab that signs in gets its own code and cookie. A session keeps this many for each app.
const MAX_TABS: i64 = 64;
const MAX_URL_BYTES: usize = 8192;
const MAX_MARK_BYTES: usize = 64;
/// No browser has this mark, so a code that is bound to it gives no cookie.
const NO_MARK: &str = "";

/// These two delete all but a session's newest rows for an app.
const DELETE_OLD_CODES: &str = "
    DELETE FROM app_codes WHERE session_id = $1 AND app = $2 AND id <= (
        SELECT id FROM app_codes WHERE session_id = $1 AND app = $2 ORDER BY id DESC LIMIT 1 OFFSET $3)";
const DELETE_OLD_COOKIES: &str = "
    DELETE FROM app_cookies WHERE session_id = $1 AND app = $2 AND id <= (
        SELECT id FROM app_cookies WHERE session_id = $1 AND app = $2 ORDER BY id DESC LIMIT 1 OFFSET $3)";

/// A browser's cookie for one app.
#[derive(Debug)]
#[non_exhaustive]
pub struct AppCookie {
    /// Its value.
    pub cookie: Secret,
    /// When its session ends.
    pub expires_at: Timestamp,
    /// The URL that the browser first asked for.
    pub return_to: String,
}

#[derive(Deserialize)]
struct CodeRow {
    session_id: SessionId,
    app: String,
    host: Option<String>,
    browser: String,
    return_to: String,
    expires_at: Timestamp,
}

impl Gate<'_> {
    /// The app that `url` belongs to, and the URL as a browser will read it. Any other is refused,
    /// so that signing in never ends in a redirect to a stranger.
    pub fn return_target(self, url: &str) -> Result<(Arc<Site>, String)> {
        let parsed = Url::parse(url)
            .ok()
            .filter(|url| url.as_str().len() <= MAX_URL_BYTES);
        let target = parsed.and_then(|url| {
            let readings = narthex_policy::readings(url.path()).ok()?;
            let host = RequestHost::new(url.scheme(), url.authority());
            let site = self.identity.apps.load().find(host, &readings).ok()?;
            let same_origin = url.origin().ascii_serialization() == site.url.origin();
            (same_origin && !site.url.is_wildcard()).then(|| (site, url.to_string()))
        });
        let detail = "the address to return to does not belong to any configured app";
        target.ok_or_else(|| Error::invalid(detail))
    }

    /// The sites that a sign-in to `site` also covers. Of an app's hosts it is the one most like that of `site`,
    /// since a browser sends cookies only with fetches that stay on one site.
    pub fn called_by(self, site: &Site) -> Vec<Arc<Site>> {
        let apps = self.identity.apps.load();
        let likeness = |url: &&BaseUrl| {
            let pairs = url.host().rsplit('.').zip(site.url.host().rsplit('.'));
            Reverse(pairs.take_while(|(theirs, ours)| theirs == ours).count())
        };
        let nearest = |name: &String| {
            let app = apps.named(name).filter(|app| !app.is_mcp)?;
            let url = app
                .urls()
                .filter(|url| !url.is_wildcard())
                .min_by_key(likeness)?;
            apps.site_of(app, RequestHost::of(url))
        };
        site.app.calls.iter().filter_map(nearest).collect()
    }

    /// Whether this is a good cookie of `site`'s.
    pub async fn is_signed_in_at(self, site: &Site, cookie: &str) -> Result<bool> {
        Ok(if_authentic(self.authenticate_app_cookie(site, cookie).await)?.is_some())
    }

    /// Makes a code that carries the caller's session to `site`, in the browser that has the mark `browser`
    /// there. That browser then goes on to `return_to`, which must be an app's.
    pub async fn issue_app_code(
        self,
        permit: &Permit<SignedIn>,
        site: &Site,
        return_to: &str,
        browser: &str,
    ) -> Result<Secret> {
        let (app, (_, return_to)) = (&site.app, self.return_target(return_to)?);
        if browser.len() > MAX_MARK_BYTES || !browser.bytes().all(|b| b.is_ascii_graphic()) {
            return Err(Error::invalid("the link is damaged; open the app again"));
        }
        let session = permit.actor().session_id();
        let session = session.ok_or_else(|| Error::unauthenticated("this takes a session"))?;
        let code = SecretKind::AppCode.generate(&self.store().platform);
        let mut tx = self.store().begin(Lock::on(session), None).await?;
        query!(
            "INSERT INTO app_codes (id, session_id, app, secret_hash, browser, return_to, expires_at, host)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
            tx.new_id::<Uuid>(),
            session,
            app.name,
            Digest::of(code.expose()),
            browser,
            return_to,
            tx.now + CODE_LIFETIME, site.url.authority(),
        )
        .execute(&mut tx)
        .await?;
        query!(DELETE_OLD_CODES, session, app.name, MAX_TABS)
            .execute(&mut tx)
            .await?;
        tx.commit().await.map(|()| code)
    }

    /// Keeps an app's URL with the caller's session for a minute, and gives what stands for it.
    pub async fn park_return_url(self, permit: &Permit<SignedIn>, url: &str) -> Result<Secret> {
        let (site, _) = self.return_target(url)?;
        self.issue_app_code(permit, &site, url, NO_MARK).await
    }

    /// The URL at `app` that the caller's session has parked, if it is still there.
    pub async fn parked_return_url(
        self,
        permit: &Permit<SignedIn>,
        app: &App,
        parked: &Secret,
    ) -> Result<Option<String>> {
        let select = query!(
            "SELECT return_to FROM app_codes
             WHERE secret_hash = $1 AND session_id = $2 AND app = $3 AND browser = $4",
            Digest::of(parked.expose()),
            permit.actor().session_id(),
            app.name,
            NO_MARK,
        );
        Ok(select.column(&mut self.store().db.read()).await?.pop())
    }

    /// Trades a code for `site`'s cookie, in a browser that has one of these marks. Whoever shows
    /// a code spends it, so one that went astray is dead.
    pub async fn redeem_app_code(
        self,
        site: &Site,
        code: &str,
        marks: &[String],
    ) -> Result<AppCookie> {
        let app = &site.app;
        let refused = || {
            let detail = "this sign-in link is used up, has expired, or was made for another \
                          browser; check that cookies are allowed, and open the app again";
            Error::new(Code::Forbidden, detail)
        };
        let digest = SecretKind::AppCode.digest(code).ok_or_else(refused)?;
        let known = query!(
            "SELECT session_id FROM app_codes WHERE secret_hash = $1",
            digest
        );
        let known = known
            .column::<SessionId>(&mut self.store().db.read())
            .await?
            .pop();
        let mut tx = self
            .store()
            .begin(Lock::on(known.ok_or_else(refused)?), None)
            .await?;
        let spend = query!(
            "DELETE FROM app_codes WHERE secret_hash = $1 RETURNING *",
            digest
        );
        let code: CodeRow = spend.optional(&mut tx).await?.ok_or_else(refused)?;
        let good = code.app == app.name
            && is_host_of(site, code.host.as_deref())
            && code.expires_at > tx.now
            && marks.contains(&code.browser);
        let session = sessions::by_id(&mut tx, code.session_id).await?;
        let Some(session) = session.filter(|_| good) else {
            return tx.commit().await.and(Err(refused()));
        };

        let cookie = SecretKind::AppCookie.generate(&self.store().platform);
        query!(
            "INSERT INTO app_cookies (id, session_id, app, secret_hash, host) VALUES ($1, $2, $3, $4, $5)",
            tx.new_id::<Uuid>(),
            session.id,
            app.name,
            Digest::of(cookie.expose()), site.url.authority(),
        )
        .execute(&mut tx)
        .await?;
        let surplus = query!(DELETE_OLD_COOKIES, session.id, app.name, MAX_TABS);
        if surplus.execute(&mut tx).await? > 0 {
            tx.touch(session.id);
        }
        tx.commit().await?;
        Ok(AppCookie {
            cookie,
            expires_at: session.expires_at,
            return_to: code.return_to,
        })
    }

    pub(super) async fn authenticate_app_cookie(self, site: &Site, cookie: &str) -> Result<Actor> {
        let load = |digest, epoch| self.load_app_cookie(site, cookie, digest, epoch);
        let authenticator = self.identity.authenticator();
        authenticator
            .cached(Channel::AppCookie(site.digest), cookie, load)
            .await
    }

    fn load_app_cookie<'a>(
        self,
        site: &'a Site,
        cookie: &'a str,
        digest: Digest,
        epoch: Epoch,
    ) -> BoxFuture<'a, Result<Cached<Authentication>>>
    where
        Self: 'a,
    {
        Box::pin(async move {
            let (mut conn, mut session) = (self.store().db.read(), None);
            let select = query!(
                "SELECT session_id FROM app_cookies WHERE secret_hash = $1 AND app = $2 AND COALESCE(host, $3) = $4",
                digest,
                site.app.name,
                site.app.url.authority(),
                site.url.authority(),
            );
            if SecretKind::AppCookie.decode(cookie).is_some()
                && let Some(id) = select.column(&mut conn).await?.pop()
            {
                session = sessions::by_id(&mut conn, id).await?;
            }
            self.identity
                .authenticator()
                .of_session(session, epoch)
                .await
        })
    }
}

/// A row of the first release names no host.
fn is_host_of(site: &Site, host: Option<&str>) -> bool {
    host.unwrap_or(site.app.url.authority()) == site.url.authority()
}
