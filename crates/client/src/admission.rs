//! Admission: who may enter an app or a client, with how many factors, and from where.

use std::{fmt, net::IpAddr, str::FromStr};

use ipnet::{IpNet, Ipv4Net};
use macro_rules_attribute::apply;
use narthex_policy::{Invalid, RoleName};
use serde_with::{DeserializeFromStr, SerializeDisplay};
use utoipa::ToSchema;

use crate::{Name, UserId, Username};

/// Who is admitted. Whoever matches one entry is, and nobody else.
#[apply(request_and_reply)]
#[derive(Default)]
pub struct Allow {
    /// The members of these groups.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<Name>,
    /// The users with these usernames.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub users: Vec<Username>,
    /// Whoever holds one of these roles, globally or on the app's project.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schema(value_type = Vec<String>)]
    pub roles: Vec<RoleName>,
}

/// An IP address, or a CIDR block such as `192.0.2.0/24`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, SerializeDisplay, DeserializeFromStr, ToSchema)]
#[schema(value_type = String, example = "192.0.2.0/24")]
pub struct Network(IpNet);

impl Network {
    /// Whether `address` is in it. An IPv4-mapped address is read as IPv4.
    #[inline]
    pub fn contains(&self, address: IpAddr) -> bool {
        self.0.contains(&address.to_canonical())
    }
}

impl FromStr for Network {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let why = "expected an IP address or a CIDR block, such as `192.0.2.0/24`";
        let block = (text.trim().parse())
            .or_else(|_| text.trim().parse::<IpAddr>().map(IpNet::from))
            .map_err(|_| Invalid::new("network", text, why))?;
        // Addresses are read as IPv4, so the IPv4-mapped spelling of a block would match none.
        Ok(Self(match (block.addr().to_canonical(), block) {
            (IpAddr::V4(address), IpNet::V6(mapped)) if mapped.prefix_len() >= 96 => {
                Ipv4Net::new_assert(address, mapped.prefix_len() - 96).into()
            }
            _ => block,
        }))
    }
}

impl fmt::Display for Network {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A user who may open an app, or sign in to a client.
#[apply(reply)]
pub struct AdmittedUser {
    /// The user's id.
    pub id: UserId,
    /// The user's name.
    pub username: Username,
    /// What admits the user, such as `the group Finance`.
    pub through: String,
    /// Whether two factors are demanded there, and the user has yet to enroll a second one.
    pub must_enroll: bool,
}

/// Would the gate let a user open this URL?
#[serde_with::skip_serializing_none]
#[apply(request)]
pub struct UrlCheck {
    /// The URL.
    pub url: String,
    /// The user, by id or username.
    pub subject: Name,
    /// The request's method: GET unless given.
    pub method: Option<String>,
    /// The address that it comes from. Unless it is given, `networks` and `public_from` are not applied.
    #[schema(value_type = Option<String>)]
    pub address: Option<IpAddr>,
    /// Whether the sign-in showed two factors. Unless it is given, it did if the user has a second one.
    pub two_factor: Option<bool>,
}

constructor! { UrlCheck(url: String, subject: Name; method, address, two_factor) }

/// An app or a client, as the front page shows it.
#[apply(reply)]
pub struct AppLink {
    /// What people know it as.
    pub title: String,
    /// Where they open it.
    pub url: String,
    /// The URL of a picture, or an emoji.
    pub icon: Option<String>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_network_holds_its_addresses_in_either_spelling() {
        for written in ["192.0.2.0/24", " 192.0.2.9/24", "::ffff:192.0.2.0/120"] {
            let network: Network = written.parse().unwrap();
            let holds = ["192.0.2.7", "::ffff:192.0.2.7", "192.0.3.7", "2001:db8::7"]
                .map(|address| network.contains(address.parse().unwrap()));
            assert_eq!(holds, [true, true, false, false], "{written}");
        }
        for bad in [
            "",
            "office",
            "192.0.2.0/33",
            "192.0.2.*",
            "192.0.2.1-192.0.2.9",
        ] {
            assert!(bad.parse::<Network>().is_err(), "{bad}");
        }
    }
}
