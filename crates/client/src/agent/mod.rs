//! Enrolls a machine as a service, and keeps its certificate fresh.
//!
//! ```no_run
//! use narthex_client::agent::{Agent, Event};
//!
//! # async fn run() -> Result<(), Box<dyn std::error::Error>> {
//! let agent = Agent::new("https://auth.example.com", "/var/lib/worker").token("nxe_…".into());
//! agent
//!     .run(async |event| {
//!         if let Event::Certified { .. } = event {
//!             println!("key.pem, cert.pem and ca.pem are ready");
//!         }
//!     })
//!     .await?;
//! # Ok(())
//! # }
//! ```

mod connect;
mod folder;
mod session;

use std::{collections::BTreeMap, path::PathBuf, sync::Arc, time::Duration};

use self::{connect::Server, folder::Folder, session::Session};
use crate::{Capability, Clock, Name, Secret, ServiceId, SystemClock, Timestamp};

const FIRST_WAIT: Duration = Duration::from_millis(500);
const LONGEST_WAIT: Duration = Duration::from_secs(60);

/// One machine's agent. It keeps all that it knows in a folder, and goes on from there after a crash.
#[must_use]
pub struct Agent {
    server: String,
    folder: PathBuf,
    token: Option<Secret>,
    ca_pem: Option<String>,
    name: Option<Name>,
    capabilities: Vec<Capability>,
    once: bool,
    clock: Arc<dyn Clock>,
}

/// What an agent tells its program.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event {
    /// This service has enrolled, and waits for an admin's approval.
    Waiting(ServiceId),
    /// The folder has a new `cert.pem`. If the program dies before it has handled this, it is told again.
    #[non_exhaustive]
    Certified {
        /// Whose it is.
        service_id: ServiceId,
        /// When it ends.
        not_after: Timestamp,
    },
    /// The server has taken the certificate.
    Connected(ServiceId),
    /// The secrets that a system service's capabilities give it. The agent does not store them.
    Credentials(BTreeMap<Capability, Secret>),
    /// The server cannot be reached or has hung up, for this reason. The agent tries again.
    Interrupted(String),
}

/// Why an agent has stopped. Trying again would not mend it.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct AgentError(String);

/// Why a connection has ended.
enum Stop {
    ForNow(String),
    ForGood(AgentError),
}

impl From<AgentError> for Stop {
    fn from(error: AgentError) -> Self {
        Self::ForGood(error)
    }
}

impl Agent {
    /// An agent for the Narthex at `server`, which writes `key.pem`, `cert.pem` and `ca.pem` in `folder`.
    pub fn new(server: impl Into<String>, folder: impl Into<PathBuf>) -> Self {
        Self {
            server: server.into(),
            folder: folder.into(),
            token: None,
            ca_pem: None,
            name: None,
            capabilities: Vec::new(),
            once: false,
            clock: Arc::new(SystemClock),
        }
    }

    /// Enrolls with this token. Without one, it waits for an admin.
    pub fn token(mut self, token: Secret) -> Self {
        self.token = Some(token);
        self
    }

    /// Trusts these certificates for the server's, in place of the system's.
    pub fn server_ca(mut self, pem: impl Into<String>) -> Self {
        self.ca_pem = Some(pem.into());
        self
    }

    /// What people are to know the service as: the host name unless given.
    pub fn name(mut self, name: Name) -> Self {
        self.name = Some(name);
        self
    }

    /// Enrolls with this capability too.
    pub fn capability(mut self, capability: Capability) -> Self {
        self.capabilities.push(capability);
        self
    }

    /// Returns as soon as it holds a valid certificate, having renewed one that was due.
    pub fn once(mut self) -> Self {
        self.once = true;
        self
    }

    /// Tells the time by `clock`, for tests.
    pub fn clock(mut self, clock: Arc<dyn Clock>) -> Self {
        self.clock = clock;
        self
    }

    /// Runs until it is refused; or, after [`Agent::once`], until it has a certificate.
    pub async fn run(self, mut tell: impl AsyncFnMut(Event)) -> Result<(), AgentError> {
        let server = Server::new(&self.server, self.ca_pem.as_deref())?;
        let mut session = Session::new(&self, Folder::open(&self.folder)?);
        let mut wait = FIRST_WAIT;
        loop {
            let began = self.clock.elapsed();
            let cause = match session.hold(&server, &mut tell).await {
                Ok(true) => return Ok(()),
                Ok(false) => continue,
                Err(Stop::ForGood(error)) => return Err(error),
                Err(Stop::ForNow(cause)) => cause,
            };
            tell(Event::Interrupted(cause)).await;
            if self.once && session.holds_valid_certificate()? {
                return Ok(());
            }
            if self.clock.elapsed() - began > LONGEST_WAIT {
                wait = FIRST_WAIT;
            }
            // A server that restarts must not have its whole fleet back in the same instant.
            tokio::time::sleep(wait.mul_f32(0.5 + f32::from(random::<1>()?[0]) / 512.0)).await;
            wait = LONGEST_WAIT.min(2 * wait);
        }
    }
}

#[expect(
    clippy::disallowed_methods,
    reason = "no test needs to know these values"
)]
fn random<const N: usize>() -> Result<[u8; N], AgentError> {
    let mut bytes = [0; N];
    aws_lc_rs::rand::fill(&mut bytes)
        .map_err(|_| AgentError("the system's random generator failed".to_owned()))?;
    Ok(bytes)
}
