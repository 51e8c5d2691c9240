//! The parts' operations, with JSON for their arguments and results. Each has the name that the API gives it.

use narthex_client::{AuditQuery, PageQuery, Secret};
use narthex_core::Result;
use serde::Serialize;

use crate::{Caller, Outcome, Pending, input, shared::*};

/// Each line is a method of [`Caller`]: its arguments, the one that the permit is for, and the operation, which
/// is given that permit first. The argument `"me"` is the caller's own id.
macro_rules! with_permit {
    ($(
        $name:ident($($argument:ident $(: $type:ty)?),*) $(on $target:ident)?
            => $part:ident().$operation:ident($($passed:expr),*) $(.$await:ident)?;
    )*) => {
        impl Caller {$(
            pub fn $name(&self, $($argument: impl Serialize),*) -> Pending {
                $(let $argument = json!($argument);)*
                let caller = self.clone();
                Outcome::of(async move {
                    $(let $argument $(: $type)? = input(caller.resolve_me($argument).await?);)*
                    let permit = caller.permit(target!($($target)?)).await?;
                    caller.narthex().$part().$operation(&permit, $($passed),*) $(.$await)?
                })
            }
        )*}
    };
}

macro_rules! target {
    () => {
        ()
    };
    ($target:ident) => {
        $target
    };
}

with_permit! {
    whoami() => checks().whoami();
    check(check) => checks().check(check).await;
    check_batch(batch) => checks().check_batch(batch).await;
    list_permissions() => checks().list_permissions(&PageQuery::default());

    list_users() => users().list(Default::default()).await;
    find_users(filter) => users().list(filter).await;
    create_user(new) => users().create(new).await;
    get_user(id) on id => users().get().await;
    update_user(id, patch) on id => users().update(patch).await;
    delete_user(id) => users().delete(id).await;
    change_password(change) => passwords().change(change).await;
    list_invites() => invites().list(&PageQuery::default()).await;
    create_invite(new) => invites().create(new).await;
    delete_invite(id) => invites().delete(id).await;

    logout() => sessions().logout().await;
    list_sessions() => sessions().list_own(&PageQuery::default()).await;
    list_sessions_in(project) on project => sessions().list(&PageQuery::default()).await;
    end_session(id) => sessions().end(id).await;
    end_own_sessions() => sessions().end_own().await;
    end_sessions_of(user) on user => sessions().end_all().await;
    revoke_sessions(tokens) => sessions().revoke(tokens).await;
    list_tokens(user) on user => api_tokens().list(&PageQuery::default()).await;
    create_token(user, new) on user => api_tokens().create(new).await;
    revoke_token(user, id) on user => api_tokens().revoke(id).await;
    create_one_time_token(new) => derived_tokens().create_one_time(new).await;
    claim_one_time_token(claim) => derived_tokens().claim_one_time(claim).await;
    extend(request) => derived_tokens().extend(request).await;
    rotate_signing_key() => signing_keys().rotate().await;

    list_roles() => roles().list(&PageQuery::default()).await;
    get_role(name) => roles().get(&name).await;
    create_role(new) => roles().create(new).await;
    update_role(name, patch) => roles().update(&name, patch).await;
    delete_role(name) => roles().delete(&name).await;
    list_presets() => grants().list_presets(&PageQuery::default());
    apply_preset(user, preset) => grants().apply_preset(user, preset).await;
    grant_to_user(user, grant) => grants().grant_to_user(user, grant).await;
    revoke_from_user(user, id) => grants().revoke_from_user(user, id).await;
    grant_to_group(group, grant) => grants().grant_to_group(group, grant).await;
    revoke_from_group(group, id) => grants().revoke_from_group(group, id).await;
    list_groups() => groups().list(&PageQuery::default()).await;
    get_group(id) => groups().get(id).await;
    create_group(new) => groups().create(new).await;
    update_group(id, patch) => groups().update(id, patch).await;
    delete_group(id) => groups().delete(id).await;
    list_members(group) => groups().list_members(group, &PageQuery::default()).await;
    add_member(group, user) => groups().add_member(group, user).await;
    remove_member(group, user) => groups().remove_member(group, user).await;

    list_projects() => projects().list(&PageQuery::default()).await;
    get_project(slug) on slug => projects().get().await;
    create_project(new) => projects().create(new).await;
    update_project(slug, patch) on slug => projects().update(patch).await;
    delete_project(slug) on slug => projects().delete().await;
    list_project_grants(slug) on slug => grants().list_in_project(&PageQuery::default()).await;
    list_keys(slug) on slug => project_keys().list().await;
    replace_keys(slug, keys) on slug => project_keys().replace(keys).await;
    get_settings() => settings().get().await;
    update_settings(patch) => settings().update(patch).await;

    create_app(new) => apps().create(new).await;
    get_app(name: String) => apps().get(&name).await;
    list_app_users(name: String) => gate().list_admitted(&name, &PageQuery::default()).await;
    check_url(check) => gate().check_url(check).await;
    list_app_links() => gate().links_for().await;
    update_app(name: String, patch) => apps().update(&name, patch).await;
    delete_app(name: String) => apps().delete(&name).await;
    get_client(id) => clients().get(&id).await;
    list_client_users(id) => clients().list_admitted(&id, &PageQuery::default()).await;
    list_client_links() => clients().links_for().await;
    create_client(new) => clients().create(new).await;
    update_client(id, patch) => clients().update(&id, patch).await;
    rotate_client_secret(id) => clients().rotate_secret(&id).await;
    delete_client(id) => clients().delete(&id).await;
    create_realm(new) => realms().create(new).await;
    replace_realm(id, new) => realms().replace(&id, new).await;
    export() => importer().export().await;
}

impl Caller {
    pub fn list_audit(&self, filter: Value) -> Pending {
        let (caller, filter): (_, AuditQuery) = (self.clone(), input(filter));
        Outcome::of(async move {
            let permit = caller.permit(filter.project.clone()).await?;
            caller.narthex().audit().list(&permit, filter).await
        })
    }

    pub fn register(&self, request: Value) -> Pending {
        let (narthex, sender) = (self.narthex(), self.sender());
        Outcome::of(async move { narthex.sign_up().register(&sender, input(request)).await })
    }

    pub fn login(&self, username: &str, password: &str) -> Pending {
        self.login_by(json!({ "username": username, "password": password }))
    }

    pub fn login_by(&self, login: Value) -> Pending {
        let (narthex, sender) = (self.narthex(), self.sender());
        Outcome::of(async move {
            Ok(narthex
                .sign_in()
                .login(&sender, &input(login))
                .await?
                .tokens)
        })
    }

    pub fn key_login(&self, login: Value) -> Pending {
        let (narthex, sender) = (self.narthex(), self.sender());
        Outcome::of(async move { narthex.project_keys().login(&sender, &input(login)).await })
    }

    pub fn refresh(&self, tokens: &Value) -> Pending {
        let (narthex, sender) = (self.narthex(), self.sender());
        let token = Secret::from(tokens["refresh_token"].text());
        Outcome::of(async move { Ok(narthex.sessions().refresh(&sender, &token).await?.tokens) })
    }

    async fn resolve_me(&self, argument: Value) -> Result<Value> {
        if argument != "me" {
            return Ok(argument);
        }
        let permit = self.permit::<narthex_core::need::SignedIn>(()).await?;
        Ok(json!(permit.actor().user_id()?))
    }
}
