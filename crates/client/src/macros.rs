//! The kinds of wire type, each with what it derives.

/// A request body. An unknown field is refused: a misspelt `scopes` must not yield a wide token.
macro_rules! request {
    ($($item:tt)*) => {
        #[derive(Debug, Clone, serde::Serialize, serde::Deserialize, utoipa::ToSchema)]
        #[serde(deny_unknown_fields)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// Gives a request its `new`, which takes the fields before the `;` and leaves the others at their defaults.
macro_rules! constructor {
    ($name:ident($($needed:ident: $type:ty),+ $(; $($other:ident),+)?)) => {
        impl $name {
            /// One with only what it cannot do without. Its other fields can then be set.
            pub fn new($($needed: $type),+) -> Self {
                Self { $($needed,)+ $($($other: Default::default(),)+)? }
            }
        }
    };
}

/// A reply body. An unknown field is passed over, so that servers can add some. A field that
/// holds a word, a scope or a request's type takes `deserialize_with = "crate::unknown::in_reply"`.
macro_rules! reply {
    ($($item:tt)*) => {
        #[derive(Debug, Clone, serde::Serialize, serde::Deserialize, utoipa::ToSchema)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// The parameters in a URL's query. An unknown one is refused: a misspelt filter must not pass
/// for no filter.
macro_rules! query {
    ($($item:tt)*) => {
        #[derive(Debug, Clone, Default, serde::Serialize, serde::Deserialize, utoipa::IntoParams)]
        #[serde(deny_unknown_fields)]
        #[into_params(parameter_in = Query)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// A type that is both sent and received. Read from a reply, it keeps the fields that it does not
/// know and sends them back, so that changing one setting does not clear a later server's others.
macro_rules! request_and_reply {
    ($(#[$($meta:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        request! {
            $(#[$($meta)*])*
            // The derived code becomes the struct's own functions, which the traits below call.
            #[serde(remote = "Self")]
            pub struct $name {
                $($fields)*
                #[doc(hidden)]
                #[serde(skip)]
                pub unknown_fields: crate::UnknownFields,
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                if !narthex_policy::reply::is_being_read() {
                    return Self::deserialize(from);
                }
                let (known, unknown_fields) =
                    crate::UnknownFields::read_beside(from, |known| Self::deserialize(known))?;
                Ok(Self { unknown_fields, ..known })
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                if self.unknown_fields.is_empty() {
                    return Self::serialize(self, to);
                }
                let known = Self::serialize(self, serde_json::value::Serializer);
                self.unknown_fields.write_beside(known, to)
            }
        }
    };
}

/// One of a fixed set of words, which no reply carries.
macro_rules! request_word {
    ($($item:tt)*) => {
        #[derive(
            Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, utoipa::ToSchema,
        )]
        #[serde(rename_all = "snake_case")]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $($item)*
    };
}

/// One of a set of words that a later server may add to. It gets the variant `Unknown`.
macro_rules! word {
    ($(#[$($meta:tt)*])* pub enum $name:ident { $($(#[$($about:tt)*])* $variant:ident,)* }) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, utoipa::ToSchema)]
        #[serde(rename_all = "snake_case")]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        $(#[$($meta)*])*
        pub enum $name {
            $($(#[$($about)*])* $variant,)*
            /// A later server's word, which this version does not know. No server takes it back.
            #[serde(skip_deserializing)]
            Unknown,
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                #[derive(serde::Deserialize)]
                #[serde(rename_all = "snake_case")]
                $(#[$($meta)*])*
                enum $name {
                    $($(#[$($about)*])* $variant,)*
                }

                Ok(match crate::unknown::word(from)? {
                    $(Some($name::$variant) => Self::$variant,)*
                    None => Self::Unknown,
                })
            }
        }
    };
}

/// Declares a struct whose every field is optional, and is not written when it is absent. It is a
/// request, unless another of these macros is named first.
macro_rules! settings {
    ($(#[$doc:meta])* pub struct $name:ident $fields:tt) => {
        settings! { request: $(#[$doc])* pub struct $name $fields }
    };
    ($kind:ident: $(#[$doc:meta])* pub struct $name:ident { $($(#[$meta:meta])* pub $field:ident: Option<$type:ty>,)* }) => {
        $kind! {
            $(#[$doc])*
            #[derive(Default)]
            pub struct $name {
                $(
                    $(#[$meta])*
                    #[serde(default, skip_serializing_if = "Option::is_none")]
                    pub $field: Option<$type>,
                )*
            }
        }
    };
}

/// Settings that a reply shows as they were sent.
macro_rules! shown_settings {
    ($($item:tt)*) => {
        settings! { request_and_reply: $($item)* }
    };
}
