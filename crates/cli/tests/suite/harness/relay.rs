//! A network between a node and PostgreSQL, which a test can break.

use tokio::{
    io::copy_bidirectional,
    net::{TcpListener, TcpStream},
    sync::watch,
};

use super::{Database, free_port};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Network {
    Whole,
    /// Each connection is closed.
    Cut,
    /// Nothing arrives and nothing is closed. A connection that it has caught never works again.
    Silent,
}

pub(crate) struct Relay(watch::Sender<Network>);

impl Relay {
    /// A relay, and the same database by way of it.
    pub(crate) async fn before(db: &Database) -> (Self, Database) {
        let mut url = reqwest::Url::parse(db.url.as_ref().unwrap()).unwrap();
        let (target, port) = (url.port().unwrap(), free_port());
        let listener = TcpListener::bind(("127.0.0.1", port)).await.unwrap();
        let (control, state) = watch::channel(Network::Whole);
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                tokio::spawn(carry(stream, target, state.clone()));
            }
        });
        url.set_port(Some(port)).unwrap();
        (
            Self(control),
            Database {
                url: Some(url.into()),
                ..db.clone()
            },
        )
    }

    pub(crate) fn set(&self, network: Network) {
        self.0.send_replace(network);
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
