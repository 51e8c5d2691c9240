//! How the front page shows an app or a client.

use narthex_client::Name;
use narthex_store::{Error, Result};
use serde::Deserialize;
use url::Url;

const MAX_URL_BYTES: usize = 2048;
/// One emoji can be made of this many characters.
const MAX_EMOJI_CHARS: usize = 10;

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
pub struct Appearance {
    pub title: Option<Name>,
    /// The URL of a picture, or an emoji.
    pub icon: Option<String>,
}

impl Appearance {
    pub fn new(title: Option<Name>, icon: Option<String>) -> Result<Self> {
        let is_emoji = |text: &str| {
            let is_part = |c: char| !c.is_ascii() && !c.is_control();
            (1..=MAX_EMOJI_CHARS).contains(&text.chars().count()) && text.chars().all(is_part)
        };
        if icon
            .as_deref()
            .is_some_and(|icon| !is_emoji(icon) && !is_web_url(icon))
        {
            return Err(Error::invalid(
                "icon: expected the http or https URL of a picture, or an emoji",
            ));
        }
        Ok(Self { title, icon })
    }
}

/// Whether a page can link to `text`, and no script runs by that.
pub fn is_web_url(text: &str) -> bool {
    let has_scheme = text.starts_with("https://") || text.starts_with("http://");
    has_scheme
        && text.len() <= MAX_URL_BYTES
        && !text.contains(char::is_control)
        && Url::parse(text).is_ok()
}
