//! The apps, clients and secrets that most tests use.

/// Everyone's.
pub const PASSWORD: &str = "four unrelated words here";

/// Each confidential client's. It reads differently when it is form-decoded.
pub const SECRET: &str = "a secret+with:signs%41 and 32 characters";

pub const CALLBACK: &str = "https://client.test/callback";

const APPS: &str = r#"
[apps.wiki]
url = "http://wiki.test"
routes = [
  { path = "/public/*", public = true },
  { path = "/admin/*", permission = "wiki:admin" },
  { path = "/pages/:id", methods = ["DELETE"], permission = "pages:delete", resource = "page/:id" },
  { path = "/files/:name", permission = "files:read", metadata = { name = ":name" } },
  { path = "/hooks/*", kinds = ["service"] },
]

[apps.docs]
url = "http://wiki.test/docs"
routes = [{ path = "/open", public = true }, { path = "/docs/edit/*", permission = "docs:edit" }]

[apps.lab]
url = "http://lab.test:8000"
project = "lab"
allow_raw_keys = true

[apps.tools]
kind = "mcp"
url = "http://tools.test/mcp"
routes = [{ path = "/admin", permission = "ops:restart" }]
"#;

/// Their ID tokens are ES256, since an RSA key takes longer to make than a test takes to run.
pub const CLIENTS: &str = r#"
    [clients.web]
    secret_env = "SECRET"
    redirect_uris = ["https://client.test/callback"]
    post_logout_redirect_uris = ["https://client.test/bye"]
    id_token_algorithm = "ES256"

    [clients.native]
    redirect_uris = ["https://client.test/callback", "http://127.0.0.1/callback"]
    grant_types = ["authorization_code", "refresh_token", "device_code"]
    id_token_algorithm = "ES256"

    [clients.backup]
    secret_env = "SECRET"
    grant_types = ["client_credentials"]
    roles = ["admin"]
"#;

/// `toml`, and the usual apps if it declares none.
pub fn with_usual_apps(toml: &str) -> String {
    let apps = if toml.contains("[apps.") { "" } else { APPS };
    format!("{toml}\n{apps}")
}
