//! LDAP directories (RFC 4511). A service account searches, and a bind proves the password.

mod connection;
pub mod dn;
pub mod filter;
mod groups;

use narthex_client::{Name, RealmSettings, Secret};
use narthex_identity::{sessions::wrong_password, users::password::MAX_BYTES};

use self::{
    connection::{Connection, Entry, Server},
    filter::Template,
};
use crate::{
    connector::{
        Attributes, Connector, ConnectorError, ConnectorFuture, Context, Evidence, UpstreamProfile,
        UpstreamSignIn,
    },
    settings::required,
};

const USER_FILTER: &str = "(uid={username})";
const GROUP_FILTER: &str = "(|(member={user_dn})(uniqueMember={user_dn}))";

pub(super) struct Directory {
    server: Server,
    user_base: String,
    user_filter: Template,
    group_search: Option<(String, Template)>,
}

impl Directory {
    pub(super) fn new(settings: &RealmSettings) -> Result<Self, String> {
        let user_filter = settings.user_filter.as_deref().unwrap_or(USER_FILTER);
        let group_filter = settings.group_filter.as_deref().unwrap_or(GROUP_FILTER);
        let group_filter =
            Template::new("group_filter", group_filter, &["{user_dn}", "{username}"])?;
        if settings.group_filter.is_some() {
            required("group_search_base", &settings.group_search_base)?;
        }
        Ok(Self {
            server: Server::new(settings)?,
            user_base: required("user_search_base", &settings.user_search_base)?.to_owned(),
            user_filter: Template::new("user_filter", user_filter, &["{username}"])?,
            group_search: settings
                .group_search_base
                .clone()
                .map(|base| (base, group_filter)),
        })
    }

    async fn sign_in(
        &self,
        cx: Context<'_>,
        username: &Name,
        password: &Secret,
    ) -> Result<UpstreamProfile, ConnectorError> {
        // With no password a bind is anonymous, and succeeds (RFC 4513, section 5.1.2).
        if !(1..=MAX_BYTES).contains(&password.expose().len()) || password.expose().contains('\0') {
            return Err(wrong_password().into());
        }
        let mut connection = self.server.connect().await?;
        let filter = self.user_filter.fill(username.as_str(), "");
        let entry = self.one_entry(cx, &mut connection, &filter).await?;
        let entry = entry.ok_or_else(wrong_password)?;
        if !connection.accepts(&entry.dn, password).await? {
            return Err(wrong_password().into());
        }
        self.server.bind_for_searching(&mut connection).await?;
        // As a recheck will, so that a filter that would fail there fails now, and aloud.
        let subject = attributes(cx)
            .read(false, |name| entry.values(name))?
            .subject;
        let found = self.by_subject(cx, &mut connection, &subject).await?;
        let why = "an entry is not found again by its subject; \
                   `user_filter` must also match with `*` for `{username}`";
        Ok(found.ok_or_else(|| why.to_owned())?)
    }

    async fn by_subject(
        &self,
        cx: Context<'_>,
        connection: &mut Connection,
        subject: &str,
    ) -> Result<Option<UpstreamProfile>, ConnectorError> {
        let same = filter::any_of(&attributes(cx).subject, subject);
        let filter = format!("(&{same}{})", self.user_filter.any_username());
        match self.one_entry(cx, connection, &filter).await? {
            Some(entry) => self.read(cx, connection, &entry).await.map(Some),
            None => Ok(None),
        }
    }

    async fn one_entry(
        &self,
        cx: Context<'_>,
        connection: &mut Connection,
        filter: &str,
    ) -> Result<Option<Entry>, ConnectorError> {
        let wanted = attributes(cx).all(true);
        let mut found = connection
            .search(&self.user_base, filter, &wanted, 2)
            .await?;
        if found.len() > 1 {
            tracing::warn!(
                "realm {}: `user_filter` finds more than one entry",
                cx.realm.id
            );
            return Ok(None);
        }
        Ok(found.pop())
    }

    async fn read(
        &self,
        cx: Context<'_>,
        connection: &mut Connection,
        entry: &Entry,
    ) -> Result<UpstreamProfile, ConnectorError> {
        let (names, verified) = (attributes(cx), cx.realm.settings.trust_email == Some(true));
        let mut profile = names.read(verified, |name| entry.values(name))?;
        if cx.realm.maps_groups() {
            let search = self.group_search.as_ref();
            profile.groups =
                groups::of(connection, &entry.dn, &profile, search, &names.groups).await?;
        }
        Ok(profile)
    }
}

impl Connector for Directory {
    fn probe<'a>(&'a self, _: Context<'a>) -> ConnectorFuture<'a, String> {
        Box::pin(async {
            let mut connection = self.server.connect().await?;
            let anyone = self.user_filter.any_username();
            if connection
                .search(&self.user_base, &anyone, &["1.1"], 1)
                .await?
                .is_empty()
            {
                return Err(format!("{anyone} finds nobody below {}", self.user_base).into());
            }
            for (base, _) in self.group_search.iter() {
                let found = connection.read(base, &["1.1"]).await?;
                found.ok_or_else(|| format!("there is no entry {base}"))?;
            }
            Ok(format!("bound to {}, and found people", self.server.url))
        })
    }

    fn verify<'a>(
        &'a self,
        cx: Context<'a>,
        evidence: Evidence<'a>,
    ) -> ConnectorFuture<'a, UpstreamSignIn> {
        Box::pin(async move {
            let Evidence::Password { username, password } = evidence else {
                return Err(ConnectorError::unsupported());
            };
            let profile = self.sign_in(cx, username, password).await?;
            Ok(UpstreamSignIn {
                two_factor: false,
                profile,
                once: None,
                until: None,
                auth_time: Some(cx.identity.store.platform.now()),
            })
        })
    }

    /// An entry that `user_filter` no longer lets in, such as a disabled one, is gone too.
    fn look_up<'a>(
        &'a self,
        cx: Context<'a>,
        subject: &'a str,
    ) -> ConnectorFuture<'a, Option<UpstreamProfile>> {
        Box::pin(async move {
            let mut connection = self.server.connect().await?;
            self.by_subject(cx, &mut connection, subject).await
        })
    }

    fn normalise_group(&self, written: &str) -> String {
        dn::normalise(written)
    }
}

fn attributes(cx: Context<'_>) -> Attributes<'_> {
    let usual = Attributes {
        subject: vec!["entryUUID", connection::OBJECT_GUID],
        username: vec!["uid", "sAMAccountName"],
        email: vec!["mail"],
        given_name: vec!["givenName"],
        family_name: vec!["sn"],
        org_id: Vec::new(),
        groups: vec!["memberOf"],
    };
    usual.or_chosen(cx.realm.settings.attributes.as_ref())
}
