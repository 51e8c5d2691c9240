//! What a principal is known by.

/// Its four texts lie side by side, since the gate reads them all for each request.
#[derive(Debug)]
pub struct Names {
    text: Box<str>,
    ends: [usize; 3],
}

impl Names {
    pub(super) fn new(name: &str, id: impl ToString, verified_email: &str, full: &str) -> Self {
        let (id, mut end) = (id.to_string(), 0);
        let ends = [name, &id, verified_email].map(|text| {
            end += text.len();
            end
        });
        Self {
            text: [name, &id, verified_email, full].concat().into(),
            ends,
        }
    }

    /// The username, `key:<project>/<label>`, `client:<id>` or `service:<id>`.
    pub fn name(&self) -> &str {
        &self.text[..self.ends[0]]
    }

    pub fn id(&self) -> &str {
        &self.text[self.ends[0]..self.ends[1]]
    }

    /// Empty if it has none.
    pub(crate) fn verified_email(&self) -> &str {
        &self.text[self.ends[1]..self.ends[2]]
    }

    /// The given and the family name, as far as they are known.
    pub(crate) fn full(&self) -> &str {
        &self.text[self.ends[2]..]
    }
}
