//! A mail server, which is `aiosmtpd`.

use std::{fs, path::PathBuf, process::Command};

use tempfile::TempDir;

use super::{Peer, certify_localhost, eventually, free_port, from_pypi};

/// Dropping it takes it down.
pub(crate) struct MailServer {
    _peer: Peer,
    folder: TempDir,
    port: u16,
}

impl MailServer {
    /// It takes mail only after STARTTLS.
    pub(crate) async fn start() -> Self {
        let (folder, port) = (TempDir::new().unwrap(), free_port());
        certify_localhost(folder.path());
        let args = format!(
            "-m aiosmtpd -n -l 127.0.0.1:{port} --tlscert cert.pem --tlskey key.pem -c aiosmtpd.handlers.Mailbox mail"
        );
        let mut python = Command::new("python3");
        python
            .current_dir(&folder)
            .env("PYTHONPATH", from_pypi(""))
            .args(args.split(' '));
        Self {
            _peer: Peer::start(&mut python, port).await,
            folder,
            port,
        }
    }

    pub(crate) fn config(&self) -> String {
        let (port, ca) = (self.port, self.folder.path().join("cert.pem"));
        format!(
            "[smtp]\nhost = 'localhost'\nport = {port}\nsecurity = 'starttls'\nca_file = {ca:?}\nfrom = 'auth@example.com'\n"
        )
    }

    pub(crate) fn inbox(&self) -> PathBuf {
        self.folder.path().join("mail/new")
    }

    pub(crate) fn count(&self) -> usize {
        fs::read_dir(self.inbox()).unwrap().count()
    }

    /// Waits for a mail, which must be the only one and for `address`, and takes its link's token.
    pub(crate) async fn token_for(&self, address: &str) -> String {
        eventually("a mail arrives", async || self.count() > 0).await;
        assert_eq!(self.count(), 1);
        let file = fs::read_dir(self.inbox())
            .unwrap()
            .next()
            .unwrap()
            .unwrap()
            .path();
        let mail = fs::read_to_string(&file)
            .unwrap()
            .replace("=\n", "")
            .replace("=3D", "=");
        fs::remove_file(file).unwrap();
        assert!(mail.contains(&format!("X-RcptTo: {address}\n")), "{mail}");
        super::between(&mail, "?token=", "\n").to_owned()
    }
}
