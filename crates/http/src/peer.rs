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
use narthex_core::{Config, Error, RequestHost, Result, Sender, ShownCertificate};

use crate::headers::{self, X_FORWARDED_FOR, X_FORWARDED_HOST, X_FORWARDED_PROTO, X_NARTHEX_HOST};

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
    Ok(sender_behind(
        config,
        peer(parts)?,
        &parts.headers,
        agent.as_deref(),
    ))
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
pub fn site<'a>(config: &Config, parts: &'a Parts) -> Result<RequestHost<'a>> {
    let trusted = config.trusts_proxy(peer(parts)?);
    let forwarded =
        |name| Ok::<_, Error>(headers::single(&parts.headers, name)?.filter(|_| trusted));
    let host = forwarded(&X_FORWARDED_HOST)?.or(headers::single(&parts.headers, &HOST)?);
    Ok(RequestHost {
        scheme: forwarded(&X_FORWARDED_PROTO)?.unwrap_or("http"),
        host: host.unwrap_or_default(),
        client_host: forwarded(&X_NARTHEX_HOST)?,
    })
}

/// Reads `X-Forwarded-For` from the right, for as long as the hop that wrote it is trusted. What
/// lies further left is the client's own invention.
#[inline]
pub fn sender_behind(
    config: &Config,
    peer: IpAddr,
    headers: &HeaderMap,
    user_agent: Option<&str>,
) -> Sender {
    let lines = headers.get_all(&X_FORWARDED_FOR).iter().rev();
    let hops = lines.flat_map(|line| line.as_bytes().rsplit(|byte| *byte == b','));
    let mut sender = Sender::new(peer, user_agent);
    for (place, hop) in hops.enumerate() {
        if !config.trusts_proxy(sender.address) {
            // A peer that says whom it speaks for is a proxy, even if it is not believed.
            sender.is_client = place > 0;
            break;
        }
        let Some(earlier) = parse_hop(hop) else {
            sender.is_client = false;
            break;
        };
        sender.address = earlier;
    }
    sender
}

/// The same where the peer is known to be a proxy. If it names no client, its own address is not the client's.
#[inline]
pub(crate) fn sender_behind_proxy(config: &Config, proxy: IpAddr, headers: &HeaderMap) -> Sender {
    let mut sender = sender_behind(config, proxy, headers, None);
    sender.is_client &= sender.address != proxy || headers.contains_key(&X_FORWARDED_FOR);
    sender
}

/// The address that rate limits and the audit log go by.
pub fn sender_address(config: &Config, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
    sender_behind(config, peer, headers, None).address
}

/// Some proxies add the port.
fn parse_hop(hop: &[u8]) -> Option<IpAddr> {
    let hop = str::from_utf8(hop).ok()?.trim();
    let with_port = || hop.parse().ok().map(|hop: SocketAddr| hop.ip());
    Some(hop.parse().ok().or_else(with_port)?.to_canonical())
}
