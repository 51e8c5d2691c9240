//! Reads XML by namespace and name.

use std::collections::BTreeMap;

use base64::{Engine, prelude::BASE64_STANDARD};
use narthex_client::Timestamp;
use uppsala::{Document, NodeId, NodeKind, Parser};

pub(super) const ASSERTION: &str = "urn:oasis:names:tc:SAML:2.0:assertion";
pub(super) const PROTOCOL: &str = "urn:oasis:names:tc:SAML:2.0:protocol";
pub(super) const METADATA: &str = "urn:oasis:names:tc:SAML:2.0:metadata";
pub(super) const DSIG: &str = "http://www.w3.org/2000/09/xmldsig#";
pub(super) const XENC: &str = "http://www.w3.org/2001/04/xmlenc#";
pub(super) const XENC11: &str = "http://www.w3.org/2009/xmlenc11#";

pub(super) fn parse(text: &str) -> Result<Document<'_>, String> {
    let parser = Parser::new().with_forbid_dtd(true).with_max_depth(24);
    let document = parser.parse(text);
    document.map_err(|error| format!("it is not XML without a DTD: {error}"))
}

pub(super) fn escape(text: &str) -> String {
    let entities = [
        ('&', "&amp;"),
        ('<', "&lt;"),
        ('>', "&gt;"),
        ('"', "&quot;"),
    ];
    let replace = |text: String, (plain, entity)| text.replace(plain, entity);
    entities.into_iter().fold(text.to_owned(), replace)
}

/// Base64, which SAML breaks into lines.
pub(super) fn decode_base64(text: &str) -> Option<Vec<u8>> {
    BASE64_STANDARD
        .decode(text.split_ascii_whitespace().collect::<String>())
        .ok()
}

#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    document: &'a Document<'a>,
    pub(super) id: NodeId,
    element: &'a uppsala::Element<'a>,
}

impl<'a> Element<'a> {
    pub(super) fn root(document: &'a Document<'a>) -> Result<Self, String> {
        let root = document
            .document_element()
            .and_then(|id| Self::at(document, id));
        root.ok_or_else(|| "it is empty".to_owned())
    }

    fn at(document: &'a Document<'a>, id: NodeId) -> Option<Self> {
        let element = document.element(id)?;
        Some(Self {
            document,
            id,
            element,
        })
    }

    pub(super) fn name(self) -> &'a str {
        &self.element.name.local_name
    }

    pub(super) fn namespace(self) -> &'a str {
        self.element
            .name
            .namespace_uri
            .as_deref()
            .unwrap_or_default()
    }

    pub(super) fn is(self, namespace: &str, name: &str) -> bool {
        self.name() == name && self.namespace() == namespace
    }

    pub(super) fn parent(self) -> Option<Self> {
        Self::at(self.document, self.document.parent(self.id)?)
    }

    pub(super) fn children(self) -> impl Iterator<Item = Self> {
        let ids = self.document.children(self.id).into_iter();
        ids.filter_map(move |id| Self::at(self.document, id))
    }

    /// Every element below it.
    pub(super) fn descendants(self) -> impl Iterator<Item = Self> {
        let ids = self.document.descendants(self.id).into_iter();
        ids.filter_map(move |id| Self::at(self.document, id))
    }

    pub(super) fn all(
        self,
        namespace: &'static str,
        name: &'static str,
    ) -> impl Iterator<Item = Self> {
        self.children()
            .filter(move |child| child.is(namespace, name))
    }

    /// A child that it need not have, and must not have twice.
    pub(super) fn optional(
        self,
        namespace: &'static str,
        name: &'static str,
    ) -> Result<Option<Self>, String> {
        let mut found = self.all(namespace, name);
        match (found.next(), found.next()) {
            (first, None) => Ok(first),
            _ => Err(format!("its {} has more than one {name}", self.name())),
        }
    }

    pub(super) fn one(self, namespace: &'static str, name: &'static str) -> Result<Self, String> {
        let found = self.optional(namespace, name)?;
        found.ok_or_else(|| format!("its {} has no {name}", self.name()))
    }

    /// An attribute in no namespace.
    pub(super) fn attribute(self, name: &str) -> Option<&'a str> {
        let mut attributes = self.element.attributes.iter();
        let found = attributes.find(|it| it.name.prefix.is_none() && it.name.local_name == name);
        found.map(|attribute| &*attribute.value)
    }

    pub(super) fn time(self, name: &str) -> Result<Option<Timestamp>, String> {
        let time = self.attribute(name).map(str::parse).transpose();
        time.map_err(|_| format!("its {name} is no time"))
    }

    /// All of its text. A comment, which a signature does not cover, cannot cut it short.
    pub(super) fn text(self) -> String {
        self.document.text_content_deep(self.id).trim().to_owned()
    }

    /// The declarations that hold inside it, as attributes.
    pub(super) fn namespaces_in_scope(self) -> String {
        let mut nearest = BTreeMap::new();
        for holder in std::iter::successors(Some(self), |it| it.parent()) {
            for (prefix, uri) in &holder.element.namespace_declarations {
                nearest.entry(prefix).or_insert(uri);
            }
        }
        let declarations = nearest.into_iter().map(|(prefix, uri)| {
            let colon = if prefix.is_empty() { "" } else { ":" };
            format!(" xmlns{colon}{prefix}=\"{}\"", escape(uri))
        });
        declarations.collect()
    }

    /// Whether it is free of what two readers could read differently: comments, processing
    /// instructions, CDATA, and attributes in a namespace.
    pub(super) fn is_plain(self) -> bool {
        let plain = |id| {
            matches!(
                self.document.node_kind(id),
                Some(NodeKind::Element(_) | NodeKind::Text(_))
            )
        };
        self.document.children_iter(self.id).all(plain)
            && self
                .element
                .attributes
                .iter()
                .all(|it| it.name.prefix.is_none())
    }
}
