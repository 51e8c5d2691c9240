//! `narthex agent`.

use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, Result, ensure};
use narthex_client::{
    Capability, Name,
    agent::{Agent, Event},
};
use narthex_core::read_text;
use tokio::{process::Command, time::timeout};

use crate::private_file;

/// There until `--on-renew` has succeeded. It is tried again at each connection.
const HOOK_IS_DUE: &str = ".on-renew";
const HOOK_TIMEOUT: Duration = Duration::from_secs(5 * 60);

/// Enroll this machine as a service, and keep its certificate fresh
#[derive(clap::Args)]
pub(crate) struct Args {
    /// Narthex's public URL
    #[arg(long, value_name = "URL")]
    server: String,
    /// Where key.pem, cert.pem and ca.pem are kept
    #[arg(long, value_name = "DIR")]
    dir: PathBuf,
    /// A file with an enrollment token. Without one, the agent waits for an admin's approval
    #[arg(long, value_name = "FILE")]
    token_file: Option<PathBuf>,
    /// Certificates to trust for the server's, in place of the system's
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
    /// Something that the service is for. It may be repeated
    #[arg(long, value_name = "NAME")]
    capability: Vec<Capability>,
    /// What people are to know the service as [default: the host name]
    #[arg(long)]
    name: Option<Name>,
    /// Exit as soon as there is a valid certificate
    #[arg(long)]
    once: bool,
    /// A shell command to run, in DIR, after each new certificate
    #[arg(long, value_name = "CMD")]
    on_renew: Option<String>,
}

pub(crate) async fn run(args: Args) -> Result<()> {
    let mut agent = args
        .capability
        .into_iter()
        .fold(Agent::new(args.server, &args.dir), Agent::capability);
    agent = args.name.into_iter().fold(agent, Agent::name);
    // A token's file is often deleted once it has served.
    let enrolled = args.dir.join("cert.pem").exists()
        || fs::read_to_string(args.dir.join("enrollment.json"))
            .is_ok_and(|json| json.contains("service_id"));
    if let Some(path) = args.token_file.filter(|path| path.exists() || !enrolled) {
        let text = read_text(&path)?;
        ensure!(
            text.split_whitespace().count() == 1,
            "{}: expected one enrollment token, on one line",
            path.display()
        );
        agent = agent.token(text.trim().into());
    }
    if let Some(path) = args.ca_file {
        agent = agent.server_ca(read_text(&path)?);
    }
    if args.once {
        agent = agent.once();
    }
    let mut failure = Ok(());
    agent
        .run(async |event| {
            if let Err(error) = handle(event, &args.dir, args.on_renew.as_deref()).await {
                tracing::error!("{error:#}");
                failure = Err(error);
            }
        })
        .await?;
    failure
}

async fn handle(event: Event, folder: &Path, on_renew: Option<&str>) -> Result<()> {
    match event {
        Event::Waiting(id) => tracing::info!("waiting for an admin to approve the service {id}"),
        Event::Connected(id) => {
            tracing::info!("connected as the service {id}");
            hook(
                on_renew.filter(|_| folder.join(HOOK_IS_DUE).exists()),
                folder,
            )
            .await?;
        }
        Event::Interrupted(cause) => tracing::warn!("{}", cause.escape_debug()),
        Event::Certified {
            service_id,
            not_after,
            ..
        } => {
            tracing::info!("the service {service_id} has a certificate until {not_after}");
            hook(on_renew, folder).await?;
        }
        Event::Credentials(credentials) => {
            let path = folder.join("credentials.json");
            private_file::write(
                &path,
                format!("{}\n", serde_json::to_string(&credentials)?).as_bytes(),
            )?;
            tracing::info!("wrote {}", path.display());
        }
        _ => {}
    }
    Ok(())
}

async fn hook(command: Option<&str>, folder: &Path) -> Result<()> {
    let Some(command) = command else {
        return Ok(());
    };
    fs::write(folder.join(HOOK_IS_DUE), "")?;
    let mut shell = Command::new("sh");
    let status = shell
        .args(["-c", command])
        .current_dir(folder)
        .kill_on_drop(true)
        .status();
    let status = timeout(HOOK_TIMEOUT, status)
        .await
        .context("--on-renew did not end within five minutes")??;
    ensure!(status.success(), "--on-renew ended with {status}");
    Ok(fs::remove_file(folder.join(HOOK_IS_DUE))?)
}
