//! From a file's bytes to its text.

use anyhow::{Context, Result, bail};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;
use narthex_core::decode_text;

/// Unicode is recognised for certain. A code page is only ever a guess, so it is taken if every word
/// comes out looking like a name, and `notices` then says so.
pub(super) fn decode(
    bytes: &[u8],
    named: Option<&str>,
    notices: &mut Vec<String>,
) -> Result<String> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        bail!("this is a workbook; save it as CSV");
    }
    let text = match (named, decode_text("line", bytes)) {
        (Some(name), _) => {
            let encoding = Encoding::for_label(name.as_bytes())
                .with_context(|| format!("there is no encoding named {name}"))?;
            let (text, used, malformed) = encoding.decode(bytes);
            if malformed {
                bail!(
                    "line {}: this is not {}",
                    line_of(&text, |word| word.contains('\u{FFFD}')).0,
                    used.name()
                );
            }
            text.into_owned()
        }
        (None, Ok(text)) => text,
        (None, Err(error)) if Encoding::for_bom(bytes).is_some() || bytes.contains(&0) => {
            return Err(error.into());
        }
        (None, Err(_)) => guess(bytes, notices)?,
    };
    // DOS ends a file with Ctrl-Z, and files that were joined have a mark in the middle.
    Ok(text
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace('\u{FEFF}', "")
        .trim_end_matches('\u{1A}')
        .to_owned())
}

fn guess(bytes: &[u8], notices: &mut Vec<String>) -> Result<String> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let encoding = detector.guess(None, Utf8Detection::Deny);
    let text = encoding.decode_without_bom_handling(bytes).0;
    let is_partly_utf8 =
        encoding.is_single_byte() && bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let (line, word) = line_of(&text, |word| {
        !word.is_ascii() && (is_partly_utf8 || !looks_like_a_name(word))
    });
    if line > 0 {
        bail!(
            "line {line}: this is not UTF-8, and as {} it reads `{word}`; save the file as UTF-8, or name its --encoding",
            encoding.name()
        );
    }
    let (line, word) = line_of(&text, |word| !word.is_ascii());
    notices.push(format!("The file is read as {}, so line {line} has `{word}`. If that is wrong, name its --encoding.", encoding.name()));
    Ok(text.into_owned())
}

/// The wrong code page gives signs among the letters, or a capital in the midst of them.
fn looks_like_a_name(word: &str) -> bool {
    let is_letter = |c: char| c.is_ascii() || (c.is_alphabetic() && !"ƒªºµˆ".contains(c));
    let stray_capital = word
        .chars()
        .zip(word.chars().skip(1))
        .any(|(a, b)| a.is_lowercase() && b.is_uppercase() && !b.is_ascii());
    word.split('’')
        .all(|part| !part.is_empty() && part.chars().all(is_letter))
        && !stray_capital
}

/// The first word that is `wanted`, and its line; or line 0.
fn line_of(text: &str, wanted: impl Fn(&str) -> bool) -> (usize, &str) {
    let parts = |c: char| c.is_whitespace() || c.is_ascii_punctuation();
    let mut words = (1..)
        .zip(text.lines())
        .flat_map(|(number, line)| line.split(parts).map(move |word| (number, word)));
    words.find(|(_, word)| wanted(word)).unwrap_or_default()
}
