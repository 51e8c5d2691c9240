//! Small values that the config spells as text.

use std::{
    net::{IpAddr, SocketAddr},
    str::FromStr,
};

use ipnet::IpNet;
use narthex_policy::Invalid;
use serde_with::DeserializeFromStr;

#[derive(Clone, Copy, DeserializeFromStr)]
pub(super) struct Listen(pub(super) SocketAddr);

impl FromStr for Listen {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let why = "expected an IP address and a port, such as `127.0.0.1:7420` or `[::]:7420`";
        let address = text.replacen("localhost:", "127.0.0.1:", 1).parse();
        address
            .map(Self)
            .map_err(|_| Invalid::new("address", text, why))
    }
}

#[derive(DeserializeFromStr)]
pub(super) struct Network(pub(super) IpNet);

impl FromStr for Network {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let why = "expected an IP address or a CIDR block, such as `10.0.0.0/8`";
        let network = text
            .parse()
            .or_else(|_| text.parse::<IpAddr>().map(IpNet::from));
        network
            .map(Self)
            .map_err(|_| Invalid::new("network", text, why))
    }
}
