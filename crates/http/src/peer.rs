//! Who sent a request: the peer, or the client that a trusted proxy speaks for.

use std::net::{IpAddr, SocketAddr};

use axum::{
    extract::ConnectInfo,
    http::{
        HeaderMap,
        header::{HOST, USER_AGENT},
        request::Parts,
    },
};
use narthex_core::{Config, Error, Result, Sender, ShownCertificate};

use crate::headers::{self, X_FORWARDED_FOR, X_FORWARDED_HOST, X_FORWARDED_PROTO};

/// The other end of the connection.
pub fn peer(parts: &Parts) -> Result<IpAddr> {
    let peer = parts.extensions.get::<ConnectInfo<SocketAddr>>();
    let cause = "the request has no peer; serve the router with \
                 `into_make_service_with_connect_info::<SocketAddr>()`";
    let peer = peer.ok_or_else(|| Error::new(narthex_client::Code::Internal, cause))?;
    Ok(peer.ip().to_canonical())
}

pub fn sender(config: &Config, parts: &Parts) -> Result<Sender> {
    let agent = parts.headers.get(USER_AGENT);
    let agent = agent.map(|agent| String::from_utf8_lossy(agent.as_bytes()));
    let address = sender_address(config, peer(parts)?, &parts.headers);
    Ok(Sender::new(address, agent.as_deref()))
}

/// The caller's certificate. A proxy's own never stands for whoever it forwards.
pub fn certificate(config: &Config, parts: &Parts) -> Result<Option<ShownCertificate>> {
    let peer = peer(parts)?;
    let forwards = || {
        parts
            .headers
            .keys()
            .any(|name| name.as_str().contains("forwarded") || name == "x-real-ip" || name == "via")
    };
    let is_proxy = || config.is_declared_proxy(peer) || (config.trusts_proxy(peer) && forwards());
    let shown = match parts.extensions.get::<ShownCertificate>() {
        Some(own) if !is_proxy() => Some(own.clone()),
        _ if config.trusts_proxy(peer) => forwarded_certificate(config, &parts.headers)?,
        _ => None,
    };
    // A browser that has one shows it for any site's page.
    let foreign =
        shown.is_some() && headers::is_from_elsewhere(&parts.headers, config.public_url())?;
    Ok(shown.filter(|_| !foreign))
}

/// The certificate in the headers of a trusted proxy.
pub fn forwarded_certificate(
    config: &Config,
    headers: &HeaderMap,
) -> Result<Option<ShownCertificate>> {
    let Some(name) = config.certificate_header() else {
        return Ok(None);
    };
    Ok(headers::single(headers, name)?
        .filter(|value| !value.is_empty())
        .map(|value| ShownCertificate::Forwarded(value.into())))
}

/// The scheme and the host that a request was made to, before any trusted proxy.
pub fn site<'a>(config: &Config, parts: &'a Parts) -> Result<(&'a str, &'a str)> {
    let trusted = config.trusts_proxy(peer(parts)?);
    let forwarded =
        |name| Ok::<_, Error>(headers::single(&parts.headers, name)?.filter(|_| trusted));
    let host = forwarded(&X_FORWARDED_HOST)?.or(headers::single(&parts.headers, &HOST)?);
    Ok((
        forwarded(&X_FORWARDED_PROTO)?.unwrap_or("http"),
        host.unwrap_or_default(),
    ))
}

/// Reads `X-Forwarded-For` from the right, for as long as the hop that wrote it is trusted. What
/// lies further left is the client's own invention.
pub fn sender_address(config: &Config, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
    let lines = headers.get_all(&X_FORWARDED_FOR).iter().rev();
    let mut hops = lines.flat_map(|line| line.as_bytes().rsplit(|byte| *byte == b','));
    let mut address = peer;
    while config.trusts_proxy(address)
        && let Some(earlier) = hops.next().and_then(parse_hop)
    {
        address = earlier;
    }
    address
}

/// Some proxies add the port.
fn parse_hop(hop: &[u8]) -> Option<IpAddr> {
    let hop = str::from_utf8(hop).ok()?.trim();
    let with_port = || hop.parse().ok().map(|hop: SocketAddr| hop.ip());
    Some(hop.parse().ok().or_else(with_port)?.to_canonical())
}
