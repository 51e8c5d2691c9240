//! The short code by which an admin finds the refusal that a person was shown.

use std::{fmt, str::FromStr};

use narthex_policy::Invalid;

use crate::Platform;

/// Crockford's base 32, which has no letters that are taken for digits.
const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/// Eight characters, written as `7KQX-M2PD`. It is no secret.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reference([u8; 8]);

impl Reference {
    pub(super) fn generate(platform: &Platform) -> Self {
        Self(
            platform
                .random()
                .map(|byte| ALPHABET[usize::from(byte % 32)]),
        )
    }
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = String::from_utf8_lossy(&self.0);
        write!(f, "{}-{}", &text[..4], &text[4..])
    }
}

/// As it is read out and typed: in any letter case, with or without its dash, and with O for zero.
impl FromStr for Reference {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let bare = text.to_ascii_uppercase().replace([' ', '-'], "");
        let bare = bare.replace('O', "0").replace(['I', 'L'], "1");
        let letters = <[u8; 8]>::try_from(bare.as_bytes()).ok();
        let letters = letters.filter(|all| all.iter().all(|it| ALPHABET.contains(it)));
        let why = "expected eight letters and digits, such as `7KQX-M2PD`";
        letters
            .map(Self)
            .ok_or_else(|| Invalid::new("reference", text, why))
    }
}
