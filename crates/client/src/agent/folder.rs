//! What an agent keeps. Each file is written whole or not at all, and in an order that leaves the
//! folder usable whenever the agent dies.
//!
//! The key stays the same for the service's life, so `key.pem` and `cert.pem` match at every instant.

use std::{
    fmt::Display,
    fs::{self, DirBuilder, File, OpenOptions},
    io::{self, Write},
    os::unix::fs::{DirBuilderExt, OpenOptionsExt},
    path::{Path, PathBuf},
};

use rcgen::{CertificateParams, KeyPair, PKCS_ECDSA_P256_SHA256};
use rustls::pki_types::{CertificateDer, PrivateKeyDer, PrivatePkcs8KeyDer, pem::PemObject};
use serde::{Deserialize, Serialize};

use super::{AgentError, random};
use crate::{Secret, ServiceId, Timestamp};

const KEY: &str = "key.pem";
const CERTIFICATE: &str = "cert.pem";
const BUNDLE: &str = "ca.pem";
/// There from before enrolling until the server has taken a certificate.
const ENROLLMENT: &str = "enrollment.json";
/// There from before a certificate is written until the program has been told of it.
const UNANNOUNCED: &str = ".unannounced";
/// There while the server refuses a certificate that had not expired.
const REFUSED: &str = ".refused";
const PRIVATE: u32 = 0o600;
const PUBLIC: u32 = 0o644;

pub(super) struct Folder {
    path: PathBuf,
    key: KeyPair,
    _lock: File,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum Enrollment {
    Answered {
        service_id: ServiceId,
        enrollment_secret: Secret,
        with_token: bool,
    },
    Begun {
        idempotency_key: Secret,
    },
}

pub(super) struct Certificate {
    pub(super) der: CertificateDer<'static>,
    pub(super) service_id: ServiceId,
    pub(super) not_after: Timestamp,
    /// Two thirds into its life, which leaves a third for the server to be down in.
    pub(super) due_at: Timestamp,
}

impl Folder {
    pub(super) fn open(path: &Path) -> Result<Self, AgentError> {
        let made = DirBuilder::new().recursive(true).mode(0o700).create(path);
        let lock = made
            .and_then(|()| File::open(path))
            .map_err(|error| failed(path, error))?;
        lock.try_lock()
            .map_err(|_| failed(path, "another agent is using this folder"))?;
        let key = match read(&path.join(KEY))? {
            Some(pem) => KeyPair::from_pem(&pem)
                .map_err(|_| failed(&path.join(KEY), "expected a private key in PEM"))?,
            None if path.join(CERTIFICATE).exists() => {
                return Err(failed(
                    &path.join(KEY),
                    "it is missing, and `cert.pem` is of no use without it",
                ));
            }
            None => {
                let key = KeyPair::generate_for(&PKCS_ECDSA_P256_SHA256)
                    .map_err(|error| failed(path, error))?;
                write(&path.join(KEY), &key.serialize_pem(), PRIVATE)?;
                key
            }
        };
        Ok(Self {
            path: path.to_owned(),
            key,
            _lock: lock,
        })
    }

    pub(super) fn private_key(&self) -> PrivateKeyDer<'static> {
        PrivatePkcs8KeyDer::from(self.key.serialize_der()).into()
    }

    pub(super) fn signing_request(&self) -> Result<String, AgentError> {
        let request = CertificateParams::default().serialize_request(&self.key);
        request
            .and_then(|request| request.pem())
            .map_err(|error| failed(&self.path.join(KEY), error))
    }

    /// The certificate, unless it is of a service that a later enrollment is to replace.
    pub(super) fn certificate(&self) -> Result<Option<Certificate>, AgentError> {
        let path = self.path.join(CERTIFICATE);
        let Some(pem) = read(&path)? else {
            return Ok(None);
        };
        let certificate =
            parse(&pem).ok_or_else(|| failed(&path, "expected a service's certificate in PEM"))?;
        Ok(match self.enrollment()? {
            Some(Enrollment::Answered { service_id, .. })
                if service_id != certificate.service_id =>
            {
                None
            }
            Some(Enrollment::Begun { .. }) => None,
            _ => Some(certificate),
        })
    }

    pub(super) fn keep_certificate(&self, pem: &str, bundle: &str) -> Result<(), AgentError> {
        parse(pem).ok_or_else(|| {
            AgentError("the server sent a certificate that cannot be read".to_owned())
        })?;
        self.keep_bundle(bundle)?;
        write(&self.path.join(UNANNOUNCED), "", PUBLIC)?;
        write(&self.path.join(CERTIFICATE), pem, PUBLIC)
    }

    pub(super) fn keep_bundle(&self, pem: &str) -> Result<(), AgentError> {
        let path = self.path.join(BUNDLE);
        if read(&path)?.as_deref() == Some(pem) {
            return Ok(());
        }
        write(&path, pem, PUBLIC)
    }

    pub(super) fn was_refused(&self) -> bool {
        self.path.join(REFUSED).exists()
    }

    pub(super) fn note_refused(&self, refused: bool) -> Result<(), AgentError> {
        let path = self.path.join(REFUSED);
        if refused {
            write(&path, "", PUBLIC)
        } else {
            remove(&path)
        }
    }

    pub(super) fn is_unannounced(&self) -> bool {
        self.path.join(UNANNOUNCED).exists()
    }

    pub(super) fn note_announced(&self) -> Result<(), AgentError> {
        remove(&self.path.join(UNANNOUNCED))
    }

    pub(super) fn enrollment(&self) -> Result<Option<Enrollment>, AgentError> {
        let path = self.path.join(ENROLLMENT);
        let parse = |json: String| {
            serde_json::from_str(&json).map_err(|_| failed(&path, "it is not as an agent wrote it"))
        };
        read(&path)?.map(parse).transpose()
    }

    pub(super) fn begin_enrollment(&self) -> Result<(), AgentError> {
        let key: String = random::<32>()?
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect();
        self.keep_enrollment(&Enrollment::Begun {
            idempotency_key: key.into(),
        })
    }

    pub(super) fn keep_enrollment(&self, enrollment: &Enrollment) -> Result<(), AgentError> {
        let path = self.path.join(ENROLLMENT);
        write(
            &path,
            &serde_json::to_string(enrollment).map_err(|error| failed(&path, error))?,
            PRIVATE,
        )
    }

    pub(super) fn end_enrollment(&self) -> Result<(), AgentError> {
        remove(&self.path.join(ENROLLMENT))
    }
}

fn parse(pem: &str) -> Option<Certificate> {
    let der = CertificateDer::from_pem_slice(pem.as_bytes()).ok()?;
    let (_, parsed) = x509_parser::parse_x509_certificate(&der).ok()?;
    let service_id = parsed
        .subject()
        .iter_common_name()
        .next()?
        .as_str()
        .ok()?
        .parse()
        .ok()?;
    let validity = parsed.validity();
    let [start, not_after] = [validity.not_before, validity.not_after]
        .map(|time| Timestamp::from_seconds(time.timestamp()));
    let due_at = not_after - not_after.since(start) / 3;
    Some(Certificate {
        der,
        service_id,
        not_after,
        due_at,
    })
}

fn read(path: &Path) -> Result<Option<String>, AgentError> {
    match fs::read_to_string(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        text => text.map(Some).map_err(|error| failed(path, error)),
    }
}

/// The draft has one name, under the folder's lock, so that crashes leave no litter.
fn write(path: &Path, text: &str, mode: u32) -> Result<(), AgentError> {
    let draft = path.with_file_name(".draft");
    remove(&draft)?;
    let replace = || {
        let mut file = OpenOptions::new()
            .write(true)
            .create_new(true)
            .mode(mode)
            .open(&draft)?;
        file.write_all(text.as_bytes())?;
        file.sync_all()?;
        fs::rename(&draft, path)?;
        path.parent()
            .map_or(Ok(()), |folder| File::open(folder)?.sync_all())
    };
    replace().map_err(|error: io::Error| failed(path, error))
}

fn remove(path: &Path) -> Result<(), AgentError> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(failed(path, error)),
        _ => Ok(()),
    }
}

fn failed(path: &Path, problem: impl Display) -> AgentError {
    AgentError(format!("{}: {problem}", path.display()))
}
