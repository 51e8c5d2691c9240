//! Which server is called, and as whom. Every command gets its client here.

use std::{
    env,
    fs::{self, DirBuilder},
    io::ErrorKind,
    os::unix::fs::DirBuilderExt,
    path::{self, PathBuf},
};

use anyhow::{Context, Result, bail, ensure};
use narthex_client::{Secret, Whoami, api::Api};
use narthex_core::read_text;
use serde::{Deserialize, Serialize};

use crate::{private_file, terminal::plain};

const DEFAULT_URL: &str = "http://localhost:7420";

#[derive(clap::Args)]
pub(crate) struct Login {
    /// The server's public URL [env: NARTHEX_URL] [default: the last one, or http://localhost:7420]
    url: Option<String>,
    /// Narrow the token to these scopes, such as "all:read" [default: all that you may do]
    #[arg(long)]
    scope: Option<String>,
    /// Certificates to trust for the server's, in place of the system's [env: NARTHEX_CA_FILE]
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
}

/// What `narthex login` keeps.
#[derive(Serialize, Deserialize)]
struct Stored {
    url: String,
    token: Secret,
    ca_file: Option<PathBuf>,
}

/// The server in `NARTHEX_URL` with the token in `NARTHEX_TOKEN`; and for either that is unset, the
/// stored one.
pub(super) fn api() -> Result<Api> {
    let (url, token) = (variable("NARTHEX_URL"), variable("NARTHEX_TOKEN"));
    let stored = if url.is_some() && token.is_some() {
        None
    } else {
        Stored::read()?
    };
    let api = connect(url, None, stored.as_ref())?.0;
    match (token, stored) {
        (Some(token), _) => Ok(api.bearer(token.into())),
        // A token goes to no other server than the one that gave it.
        (None, Some(stored)) if stored.url == api.url() => Ok(api.bearer(stored.token)),
        (None, _) => bail!(
            "you are not signed in to {0}; run `narthex login {0}`, or set NARTHEX_TOKEN",
            api.url()
        ),
    }
}

impl Login {
    pub(super) async fn run(self) -> Result<()> {
        let before = Stored::read().ok().flatten();
        let (api, ca_file) = connect(
            self.url.or_else(|| variable("NARTHEX_URL")),
            self.ca_file,
            before.as_ref(),
        )?;
        let begun = api.begin_sign_in(self.scope.as_deref()).await?;
        let (page, code) = (
            plain(&begun.verification_uri_complete),
            plain(&begun.user_code),
        );
        eprintln!("Open this page, and check that it shows the code {code}:\n\n  {page}\n");
        let token = api.finish_sign_in(&begun).await?.access_token;
        Stored {
            url: api.url().to_owned(),
            token: token.clone(),
            ca_file,
        }
        .write()?;
        if let Some(before) = before
            && let Err(error) = before.revoke().await
        {
            tracing::warn!(
                "the earlier token for {} is not revoked: {}",
                before.url,
                plain(&format!("{error:#}"))
            );
        }
        let me: Whoami = api
            .clone()
            .bearer(token)
            .get(&["auth", "whoami"])
            .json()
            .await?;
        eprintln!("Signed in to {} as {}.", api.url(), plain(&me.username));
        Ok(())
    }
}

pub(super) async fn logout() -> Result<()> {
    ensure!(
        variable("NARTHEX_TOKEN").is_none(),
        "NARTHEX_TOKEN is set, and would go on working; unset it, or end it by `narthex tokens revoke`"
    );
    let (stored, path) = (
        Stored::read()?.context("no token is stored")?,
        Stored::path()?,
    );
    let kept = || format!("the token is not revoked, and stays in {}", path.display());
    stored.revoke().await.with_context(kept)?;
    fs::remove_file(&path)?;
    eprintln!("Signed out of {}.", stored.url);
    Ok(())
}

/// A client with no token, and the certificates that it trusts.
fn connect(
    url: Option<String>,
    ca_file: Option<PathBuf>,
    stored: Option<&Stored>,
) -> Result<(Api, Option<PathBuf>)> {
    let url = url
        .or(stored.map(|stored| stored.url.clone()))
        .unwrap_or(DEFAULT_URL.to_owned());
    let remembered = stored
        .filter(|stored| stored.url == url.trim_end_matches('/'))
        .and_then(|stored| stored.ca_file.clone());
    let ca_file = ca_file
        .or(variable("NARTHEX_CA_FILE").map(PathBuf::from))
        .or(remembered)
        .map(path::absolute)
        .transpose()?;
    let pem = ca_file.as_deref().map(read_text).transpose()?;
    Ok((Api::new(&url, pem.as_deref())?, ca_file))
}

impl Stored {
    fn path() -> Result<PathBuf> {
        let folder = variable("XDG_CONFIG_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".config")));
        Ok(folder
            .context("there is no home folder; set XDG_CONFIG_HOME")?
            .join("narthex/login.json"))
    }

    fn read() -> Result<Option<Self>> {
        let path = Self::path()?;
        match fs::read(&path) {
            Ok(json) => serde_json::from_slice(&json)
                .with_context(|| format!("{} is damaged; run `narthex login`", path.display())),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error).with_context(|| path.display().to_string()),
        }
    }

    fn write(&self) -> Result<()> {
        let path = Self::path()?;
        let folder = path.parent().unwrap_or(&path);
        DirBuilder::new()
            .recursive(true)
            .mode(0o700)
            .create(folder)
            .with_context(|| folder.display().to_string())?;
        private_file::write(&path, &serde_json::to_vec_pretty(self)?)
    }

    async fn revoke(&self) -> Result<()> {
        Ok(connect(None, None, Some(self))?
            .0
            .sign_out(&self.token)
            .await?)
    }
}

fn variable(name: &str) -> Option<String> {
    env::var(name)
        .ok()
        .map(|value| value.trim().to_owned())
        .filter(|value| !value.is_empty())
}
