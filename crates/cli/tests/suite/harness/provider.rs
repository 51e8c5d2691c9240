//! An OpenID Connect provider for people, which is npm's `oidc-provider`.

use super::{
    Api, FakeBrowser, Node, Peer, Reply, Setup, Value, free_port, json, merged, node_script,
};

pub(crate) const CLIENT_SECRET: &str = "s3cret +/:%";

/// Dropping it takes it down.
pub(crate) struct Provider {
    _peer: Peer,
    api: Api,
    /// It ends in a slash.
    pub(crate) issuer: String,
}

impl Provider {
    /// For the realm `sso` of the Narthex at this URL. It knows `ada`, who is in `staff`.
    pub(crate) async fn start(narthex: &str) -> Self {
        let port = free_port();
        let url = format!("http://127.0.0.1:{port}");
        let (issuer, callback) = (
            format!("{url}/"),
            format!("{narthex}/api/v1/auth/realms/sso/callback"),
        );
        let mut node = node_script("provider.js");
        let _peer = Peer::start(node.args([&port.to_string(), &issuer, &callback]), port).await;
        let provider = Self {
            _peer,
            api: Api::new(&url),
            issuer,
        };
        provider
            .account("ada", json!({ "given_name": "Ada", "groups": ["staff"] }))
            .await;
        provider
    }

    /// The realm `sso`, with `rest` for its further keys.
    pub(crate) fn realm(&self, rest: &str) -> String {
        format!(
            "[realms.sso]\nkind = 'oidc'\ndisplay_name = 'Single sign-on'\nissuer_url = '{}'\n\
             client_id = 'narthex'\nclient_secret_env = 'CLIENT_SECRET'\n{rest}\n",
            self.issuer
        )
    }

    /// A provider, and `setup` with a realm for it.
    pub(crate) async fn with(setup: Setup, rest: &str) -> (Self, Setup) {
        let provider = Self::start(&setup.url()).await;
        let setup = setup
            .env("CLIENT_SECRET", CLIENT_SECRET)
            .config(&provider.realm(rest));
        (provider, setup)
    }

    /// Gives a person a verified address and these claims. A null one is left out.
    pub(crate) async fn account(&self, sub: &str, claims: Value) {
        self.control("account", merged(usual_claims(sub), claims))
            .await;
    }

    /// A good ID token but for `claims`, as a front end would have got it.
    pub(crate) async fn id_token(&self, node: &Node, header: Value, claims: Value) -> Value {
        let now = node.now().seconds();
        let usual = json!({ "iss": self.issuer, "aud": "narthex", "iat": now, "exp": now + 3600 });
        let claims = merged(merged(usual_claims("ada"), usual), claims);
        self.control("sign", json!({ "header": header, "claims": claims }))
            .await
    }

    /// Signs in at the provider, from the URL that Narthex gave. Returns the URL that leads back.
    pub(crate) async fn authorize(&self, url: &str, sub: &str) -> String {
        let (mut visitor, mut url) = (FakeBrowser::new(&self.api), url.to_owned());
        let mut forms = [
            vec![("prompt", "login"), ("login", sub)],
            vec![("prompt", "consent")],
        ]
        .into_iter();
        while !url.contains("/callback") {
            let reply = match url.strip_prefix("/interaction/") {
                Some(_) => visitor.post(&url, &forms.next().unwrap()).await,
                None => visitor.open(&url).await,
            };
            url = reply.header("location").to_owned();
        }
        url
    }

    /// The whole way from `/start`, in `visitor`. Returns the callback's reply.
    pub(crate) async fn sign_in(&self, visitor: &mut FakeBrowser, sub: &str) -> Reply {
        let away = visitor.open("/api/v1/auth/realms/sso/start").await;
        let back = self.authorize(away.header("location"), sub).await;
        visitor.open(&back).await
    }

    async fn control(&self, name: &str, body: Value) -> Value {
        let request = self.api.request("POST", &format!("/control/{name}"));
        Reply::to(request.json(&body)).await.ok()
    }
}

fn usual_claims(sub: &str) -> Value {
    json!({ "sub": sub, "email": format!("{sub}@sso.example"), "email_verified": true })
}
