//! A stored password: Narthex's own hash, or one that was imported and has yet to be replaced.

use std::{fmt, num::NonZeroU32, str::FromStr};

use aws_lc_rs::pbkdf2;
use base64::prelude::*;
use narthex_client::Secret;
use serde_with::DeserializeFromStr;

use super::hasher::{Argon2Hash, Memory};
use crate::{Error, Result};

/// Anyone can have an imported hash tried, so each may take about a second at most.
const MAX_BCRYPT_COST: u32 = 14;
const MAX_ITERATIONS: u32 = 2_000_000;
const MAX_BYTES: usize = 1024;

#[derive(Clone, DeserializeFromStr)]
pub struct PasswordHash {
    text: String,
    scheme: Scheme,
}

#[derive(Clone)]
enum Scheme {
    Argon2(Box<Argon2Hash>),
    Bcrypt,
    Pbkdf2 {
        algorithm: pbkdf2::Algorithm,
        iterations: NonZeroU32,
        salt: Vec<u8>,
        output: Vec<u8>,
    },
}

impl PasswordHash {
    /// Whether it is just as Narthex would make it.
    pub fn is_current(&self) -> bool {
        matches!(&self.scheme, Scheme::Argon2(hash) if hash.is_current())
    }

    pub(super) fn matches(&self, password: &Secret, memory: &mut Memory) -> Result<bool> {
        match &self.scheme {
            Scheme::Argon2(hash) => hash.matches(password, memory),
            Scheme::Bcrypt => {
                bcrypt::verify(password.expose(), &self.text).map_err(Error::internal)
            }
            Scheme::Pbkdf2 {
                algorithm,
                iterations,
                salt,
                output,
            } => Ok(pbkdf2::verify(
                *algorithm,
                *iterations,
                salt,
                password.expose().as_bytes(),
                output,
            )
            .is_ok()),
        }
    }
}

impl From<Argon2Hash> for PasswordHash {
    fn from(hash: Argon2Hash) -> Self {
        Self {
            text: hash.to_string(),
            scheme: Scheme::Argon2(Box::new(hash)),
        }
    }
}

/// The error does not quote the text, which may be a password that was given in place of its hash.
impl FromStr for PasswordHash {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, &'static str> {
        if text.len() > MAX_BYTES || text.contains(char::is_control) {
            return Err("a hash has up to 1 KiB, and no control character");
        }
        let scheme = match text.split('$').collect::<Vec<_>>()[..] {
            ["", "argon2id" | "argon2i" | "argon2d", ..] => {
                Scheme::Argon2(Box::new(Argon2Hash::of_any_variant(text)?))
            }
            ["", "2a" | "2b" | "2y", ..] => bcrypt(text)?,
            [
                "",
                name @ ("pbkdf2-sha256" | "pbkdf2-sha512"),
                cost,
                salt,
                output,
            ] => {
                // The PHC format writes `i=…,l=…`, and Passlib the number alone.
                let named = cost.split(',').find_map(|pair| pair.strip_prefix("i="));
                pbkdf2(name, named.unwrap_or(cost), base64(salt)?, output)?
            }
            // Django's, whose salt is text.
            [name @ "pbkdf2_sha256", cost, salt, output] => {
                pbkdf2(name, cost, salt.into(), output)?
            }
            _ => {
                return Err(
                    "expected an Argon2, bcrypt or PBKDF2 hash, such as `$argon2id$…`, `$2b$…` or `$pbkdf2-sha256$…`",
                );
            }
        };
        Ok(Self {
            text: text.to_owned(),
            scheme,
        })
    }
}

impl fmt::Display for PasswordHash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

fn bcrypt(text: &str) -> Result<Scheme, &'static str> {
    match text
        .parse::<bcrypt::HashParts>()
        .map(|parts| parts.get_cost())
    {
        Ok(4..=MAX_BCRYPT_COST) => Ok(Scheme::Bcrypt),
        Ok(_) => Err("the bcrypt cost must be from 4 to 14"),
        Err(_) => Err("the bcrypt hash is cut short or damaged"),
    }
}

fn pbkdf2(
    name: &str,
    iterations: &str,
    salt: Vec<u8>,
    output: &str,
) -> Result<Scheme, &'static str> {
    let algorithm = if name.ends_with("512") {
        pbkdf2::PBKDF2_HMAC_SHA512
    } else {
        pbkdf2::PBKDF2_HMAC_SHA256
    };
    let iterations = iterations
        .parse()
        .ok()
        .filter(|count: &NonZeroU32| count.get() <= MAX_ITERATIONS);
    let iterations = iterations.ok_or("the PBKDF2 iterations must be from 1 to 2,000,000")?;
    let output = base64(output)?;
    // A short output would match many passwords, and a long one multiplies the cost.
    if !(16..=64).contains(&output.len()) || !(1..=256).contains(&salt.len()) {
        return Err("a PBKDF2 hash has 16 to 64 bytes, and its salt 1 to 256");
    }
    Ok(Scheme::Pbkdf2 {
        algorithm,
        iterations,
        salt,
        output,
    })
}

/// Passlib writes `.` for `+`.
fn base64(text: &str) -> Result<Vec<u8>, &'static str> {
    let bytes = BASE64_STANDARD_NO_PAD.decode(text.trim_end_matches('=').replace('.', "+"));
    bytes.map_err(|_| "the PBKDF2 salt or hash is not base64")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parameter_that_is_passed_over_cannot_hold_just_anything() {
        let parses = |more: &str| {
            format!("$pbkdf2-sha256$i=900,{more}$c2FsdA$AAAAAAAAAAAAAAAAAAAAAA")
                .parse::<PasswordHash>()
                .is_ok()
        };
        assert!(parses("l=16"));
        assert!(!parses("\0"));
        assert!(!parses(&"x".repeat(MAX_BYTES)));
    }
}
