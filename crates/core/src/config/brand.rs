//! The name and the logo that people see.

use std::{fs, path::PathBuf, sync::Arc};

use narthex_client::Name;
use narthex_guard::StartError;
use serde::Deserialize;
use toml::Spanned;
use url::Url;

use super::file::Source;

const MAX_LOGO_BYTES: usize = 1 << 20;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct PagesTable {
    name: Option<Name>,
    logo_url: Option<Spanned<String>>,
    logo_file: Option<Spanned<PathBuf>>,
}

/// What the pages and the mails go by.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Brand {
    /// `Narthex` unless the config names another.
    pub name: String,
    /// What takes the place of Narthex's own.
    pub logo: Option<Logo>,
}

/// A picture.
#[derive(Debug, Clone)]
pub enum Logo {
    /// At this https URL.
    Url(String),
    /// A file, with its media type.
    File(&'static str, Arc<[u8]>),
}

impl PagesTable {
    pub(super) fn checked(&self, source: &Source) -> Result<Brand, StartError> {
        let logo = match (&self.logo_url, &self.logo_file) {
            (None, None) => None,
            (Some(url), None)
                if Url::parse(url.get_ref()).is_ok_and(|url| url.scheme() == "https") =>
            {
                Some(Logo::Url(url.get_ref().clone()))
            }
            (Some(url), None) => {
                return Err(source.error(url, "pages.logo_url: expected an https URL"));
            }
            (None, Some(path)) => {
                let logo = read_logo(source.resolve(path.get_ref()));
                Some(logo.map_err(|why| source.error(path, format!("pages.logo_file: {why}")))?)
            }
            (Some(_), Some(path)) => {
                return Err(source.error(path, "pages: give one of `logo_url` and `logo_file`"));
            }
        };
        Ok(Brand {
            name: self
                .name
                .as_ref()
                .map_or("Narthex", Name::as_str)
                .to_owned(),
            logo,
        })
    }
}

fn read_logo(path: PathBuf) -> Result<Logo, String> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let media_type = match extension.to_str() {
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("jpg" | "jpeg") => "image/jpeg",
        Some("webp") => "image/webp",
        _ => return Err("expected a name that ends in .svg, .png, .jpg or .webp".to_owned()),
    };
    match fs::read(&path) {
        Ok(bytes) if bytes.trim_ascii().is_empty() => Err(format!("{} is empty", path.display())),
        Ok(bytes) if bytes.len() <= MAX_LOGO_BYTES => Ok(Logo::File(media_type, bytes.into())),
        Ok(_) => Err("it is larger than 1 MiB".to_owned()),
        Err(error) => Err(format!("cannot read {}: {error}", path.display())),
    }
}
