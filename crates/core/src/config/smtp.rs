//! The mail server.

use std::{
    net::IpAddr,
    path::{Path, PathBuf},
};

use lettre::transport::smtp::{authentication::Credentials, client::Certificate};
use narthex_client::Secret;
use narthex_guard::internal::read_text;
use narthex_identity::mail::{Security, Smtp};
use rustls_pki_types::{CertificateDer, pem::PemObject};
use serde::Deserialize;

use super::{Sources, secret::named_secret};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SmtpTable {
    host: String,
    port: Option<u16>,
    security: Option<Security>,
    from: String,
    username: Option<String>,
    password: Option<Secret>,
    password_env: Option<String>,
    password_file: Option<String>,
    ca_file: Option<PathBuf>,
}

impl SmtpTable {
    pub(super) fn checked(&self, sources: &Sources, folder: &Path) -> Result<Smtp, String> {
        let is_local = self.host == "localhost"
            || self
                .host
                .parse()
                .is_ok_and(|address: IpAddr| address.is_loopback());
        let security = self.security.unwrap_or(match self.port {
            _ if is_local => Security::None,
            Some(465) => Security::Tls,
            _ => Security::Starttls,
        });
        let (variable, path) = (self.password_env.clone(), self.password_file.clone());
        let password = named_secret(sources, folder, "password", &self.password, variable, path)?;
        let login = match (&self.username, password) {
            (None, None) => None,
            (Some(_), Some(_)) if security == Security::None && !is_local => {
                return Err(
                    "security: a password is not sent to another host in the clear".to_owned(),
                );
            }
            (Some(username), Some(password)) => Some(Credentials::new(
                username.clone(),
                password.expose().to_owned(),
            )),
            _ => {
                return Err(
                    "give `username` together with `password_env` or `password_file`".to_owned(),
                );
            }
        };
        let usual_port = match security {
            Security::Starttls => 587,
            Security::Tls => 465,
            Security::None => 25,
        };
        Ok(Smtp {
            host: self.host.clone(),
            port: self.port.unwrap_or(usual_port),
            security,
            from: self
                .from
                .parse()
                .map_err(|_| "from: expected `name@host` or `Name <name@host>`")?,
            login,
            roots: self
                .ca_file
                .as_ref()
                .map_or(Ok(Vec::new()), |path| roots(&folder.join(path)))?,
        })
    }
}

fn roots(path: &Path) -> Result<Vec<Certificate>, String> {
    let pem = read_text(path).map_err(|why| format!("ca_file: {why}"))?;
    let roots = CertificateDer::pem_slice_iter(pem.as_bytes())
        .map(|der| Certificate::from_der(der.ok()?.to_vec()).ok());
    let roots = roots
        .collect::<Option<Vec<_>>>()
        .filter(|roots| !roots.is_empty());
    roots.ok_or_else(|| "ca_file: expected certificates in PEM".to_owned())
}
