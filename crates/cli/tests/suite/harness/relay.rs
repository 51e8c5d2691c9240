//! A network between a node and PostgreSQL, which a test can break.

use tokio::{
    io::copy_bidirectional,
    net::{TcpListener, TcpStream},
    sync::watch,
};

use super::{Cluster, Database, free_port};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Network {
    Whole,
    /// Each connection is closed.
    Cut,
    /// Nothing arrives and nothing is closed. A connection that it has caught never works again.
    Silent,
}

pub(crate) struct Relay {
    network: watch::Sender<Network>,
    target: watch::Sender<u16>,
}

impl Relay {
    /// A relay, and the same database by way of it.
    pub(crate) async fn before(db: &Database) -> (Self, Database) {
        let (port, mut far_port) = (free_port(), 0);
        let relayed = db.with_url(|url| {
            far_port = url.port().unwrap();
            url.set_port(Some(port)).unwrap();
        });
        let listener = TcpListener::bind(("127.0.0.1", port)).await.unwrap();
        let (network, state) = watch::channel(Network::Whole);
        let (target, far_port) = watch::channel(far_port);
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(carry(stream, *far_port.borrow(), state.clone()));
            }
        });
        (Self { network, target }, relayed)
    }

    pub(crate) fn set(&self, network: Network) {
        self.network.send_replace(network);
    }

    /// Sends new connections to this server. Those that are open stay as they are.
    pub(crate) fn lead_to(&self, server: &Cluster) {
        self.target.send_replace(server.port);
    }
}

async fn carry(mut near: TcpStream, target: u16, mut state: watch::Receiver<Network>) {
    let Ok(mut far) = TcpStream::connect(("127.0.0.1", target)).await else {
        return;
    };
    for stream in [&near, &far] {
        stream.set_nodelay(true).unwrap();
    }
    let broken = async {
        state
            .wait_for(|network| *network != Network::Whole)
            .await
            .map(|network| *network)
    };
    let is_silent = tokio::select! {
        biased;
        network = broken => network.is_ok_and(|network| network == Network::Silent),
        _ = copy_bidirectional(&mut near, &mut far) => false,
    };
    if is_silent {
        std::future::pending::<()>().await;
    }
}
