//! Keeps a stranger's URL from pointing Narthex at its own network.

use std::{
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr},
    sync::Arc,
};

use ipnet::{IpNet, Ipv4Net, Ipv6Net};
use reqwest::dns::{Addrs, Name, Resolve, Resolving};

const fn v4([a, b, c]: [u8; 3], bits: u8) -> Ipv4Net {
    Ipv4Net::new_assert(Ipv4Addr::new(a, b, c, 0), bits)
}

const fn v6([a, b]: [u16; 2], bits: u8) -> Ipv6Net {
    Ipv6Net::new_assert(Ipv6Addr::new(a, b, 0, 0, 0, 0, 0, 0), bits)
}

/// What IANA's special-purpose registry marks as not globally reachable, and multicast.
const SPECIAL_V4: [Ipv4Net; 14] = [
    v4([0, 0, 0], 8),
    v4([10, 0, 0], 8),
    v4([100, 64, 0], 10),
    v4([127, 0, 0], 8),
    v4([169, 254, 0], 16),
    v4([172, 16, 0], 12),
    v4([192, 0, 0], 24),
    v4([192, 0, 2], 24),
    v4([192, 88, 99], 24),
    v4([192, 168, 0], 16),
    v4([198, 18, 0], 15),
    v4([198, 51, 100], 24),
    v4([203, 0, 113], 24),
    v4([224, 0, 0], 3),
];
const GLOBAL_V6: Ipv6Net = v6([0x2000, 0], 3);
/// Within that: protocols' own, documentation, and the tunnels that embed an IPv4 address.
const SPECIAL_V6: [Ipv6Net; 4] = [
    v6([0x2001, 0], 23),
    v6([0x2001, 0xdb8], 32),
    v6([0x2002, 0], 16),
    v6([0x3fff, 0], 20),
];
/// RFC 6052. On a network without IPv4, every IPv4 host has an address here.
const NAT64: Ipv6Net = v6([0x64, 0xff9b], 96);

/// Passes public addresses, and those in its networks.
///
/// As a client's resolver it judges the very addresses that are connected to, so a name cannot
/// answer one way for the check and another for the request.
#[derive(Clone)]
pub(super) struct AddressFilter(pub(super) Arc<[IpNet]>);

impl AddressFilter {
    pub(super) fn check(&self, address: IpAddr) -> Result<(), String> {
        let address = address.to_canonical();
        if is_public(address) || self.0.iter().any(|network| network.contains(&address)) {
            return Ok(());
        }
        Err(format!(
            "{address} is neither public nor in `oauth.client_metadata_networks`"
        ))
    }
}

impl Resolve for AddressFilter {
    fn resolve(&self, name: Name) -> Resolving {
        let filter = self.clone();
        Box::pin(async move {
            let found = tokio::net::lookup_host((name.as_str(), 0)).await?;
            let (passed, refused): (Vec<SocketAddr>, _) =
                found.partition(|it| filter.check(it.ip()).is_ok());
            if let (None, Some(first)) = (passed.first(), refused.first()) {
                filter.check(first.ip())?;
            }
            Ok(Box::new(passed.into_iter()) as Addrs)
        })
    }
}

fn is_public(address: IpAddr) -> bool {
    match address {
        IpAddr::V4(v4) => !SPECIAL_V4.iter().any(|network| network.contains(&v4)),
        IpAddr::V6(v6) if NAT64.contains(&v6) => {
            is_public(Ipv4Addr::from_bits(v6.to_bits() as u32).into())
        }
        IpAddr::V6(v6) => {
            GLOBAL_V6.contains(&v6) && !SPECIAL_V6.iter().any(|network| network.contains(&v6))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn passes(networks: &[&str], address: &str) -> bool {
        let networks = networks.iter().map(|network| network.parse().unwrap());
        AddressFilter(networks.collect())
            .check(address.parse().unwrap())
            .is_ok()
    }

    #[test]
    fn no_spelling_of_an_inner_address_passes() {
        let inner = "0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.0.1 169.254.0.1 172.16.0.1 172.31.255.255 \
                     192.0.0.8 192.168.1.1 198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 ::10.0.0.1 \
                     ::ffff:127.0.0.1 ::ffff:10.0.0.1 64:ff9b::10.0.0.1 64:ff9b:1::1 2001::1 2001:db8::1 \
                     2002:a00:1:: fc00::1 fd00::1 fe80::1 fec0::1 ff02::1";
        for address in inner.split_whitespace() {
            assert!(!passes(&[], address), "{address}");
        }
    }

    #[test]
    fn the_neighbours_of_those_ranges_pass() {
        let public = "9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255 \
                      ::ffff:11.0.0.1 64:ff9b::11.0.0.1 2001:200::1 2600::1";
        for address in public.split_whitespace() {
            assert!(passes(&[], address), "{address}");
        }
    }

    #[test]
    fn a_configured_network_passes_and_no_other() {
        let networks = ["10.1.0.0/16"];
        assert!(passes(&networks, "10.1.2.3") && passes(&networks, "::ffff:10.1.2.3"));
        assert!(!passes(&networks, "10.2.0.1") && !passes(&networks, "127.0.0.1"));
    }
}
