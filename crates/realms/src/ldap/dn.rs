//! One spelling for each group, however its distinguished name is written (RFC 4514).

use unicode_normalization::UnicodeNormalization;

/// The spelling of a DN, or of a bare name if `written` is no DN. The two never coincide.
pub fn normalise(written: &str) -> String {
    match parts(written) {
        Some(parts) => format!("{parts:?}"),
        None => normalise_name(written),
    }
}

/// The spellings that a group answers to: its DN, and the first value in that.
pub fn spellings(dn: &str) -> Vec<String> {
    let first = parts(dn).and_then(|parts| parts.into_iter().next());
    let name = first.map(|(_, value)| normalise_name(&value));
    [Some(normalise(dn)), name].into_iter().flatten().collect()
}

fn normalise_name(name: &str) -> String {
    format!("{:?}", fold(name))
}

/// Each attribute and its value, unescaped and folded.
fn parts(dn: &str) -> Option<Vec<(String, String)>> {
    let (mut pieces, mut piece, mut rest) = (Vec::new(), Vec::new(), dn.as_bytes());
    while let [byte, after @ ..] = rest {
        rest = after;
        match byte {
            b',' => pieces.push(std::mem::take(&mut piece)),
            b'\\' => {
                let coded = rest.get(..2).and_then(|pair| hex::decode(pair).ok());
                let (escaped, after) =
                    rest.split_at_checked(if coded.is_some() { 2 } else { 1 })?;
                piece.extend(coded.as_deref().unwrap_or(escaped));
                rest = after;
            }
            _ => piece.push(*byte),
        }
    }
    pieces.push(piece);
    let part = |piece: Vec<u8>| {
        let (attribute, value) = str::from_utf8(&piece).ok()?.split_once('=')?;
        Some((fold(attribute), fold(value)))
    };
    pieces.into_iter().map(part).collect()
}

fn fold(text: &str) -> String {
    text.trim().nfc().collect::<String>().to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_answers_to_its_name_and_to_each_spelling_of_its_dn() {
        let known = spellings(r"cn=R\2C D (Z\C3\BCrich),ou=groups");
        for written in [r"CN=R\, D (Zürich), OU=Groups", "r, d (zürich)"] {
            assert!(known.contains(&normalise(written)), "{written}");
        }
        assert!(!known.contains(&normalise(r"cn=R\, D (Zürich),ou=other")));
    }

    #[test]
    fn a_group_that_is_named_like_anothers_dn_does_not_pass_for_it() {
        let impostor = spellings(r"cn=cn\=admins\,ou\=groups,ou=mine");
        assert!(!impostor.contains(&normalise("cn=admins,ou=groups")));
        assert!(!spellings(r"cn=admins\,ou=groups").contains(&normalise("cn=admins,ou=groups")));
    }
}
