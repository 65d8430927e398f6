//! Each macro gives one kind of model its form on the wire, and `Serialize` and `Deserialize`.
//!
//! The SDK may be a module anywhere in a crate, so they find this one as `runtime`, and not
//! through `$crate`.

#![allow(unused_macros, reason = "an API may need only some of these")]

macro_rules! serde_impls {
    ($name:ident) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, sink: S) -> Result<S::Ok, S::Error> {
                serde::Serialize::serialize(&runtime::Wire::encode(self), sink)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
                runtime::Decoder::deserialize(source)
            }
        }
    };
}

/// A struct: the key that goes first, each field with its key and any constant, and then the
/// fields that hold other keys.
macro_rules! object {
    ($name:ident $(led by $first:literal)? {
        $($field:ident: $how:ident $key:literal $(= $only:literal)?,)*
        $(..$others:ident: $kept:ident,)*
    }) => {
        impl runtime::Wire for $name {
            fn encode(&self) -> runtime::Node {
                let writer = &mut runtime::Writer::default();
                $(writer.$how($key, &self.$field);)*
                $(writer.$kept(&self.$others);)*
                writer.finish()$(.led_by($first))?
            }

            fn decode(value: &serde_json::Value, decoder: &mut runtime::Decoder) -> Option<Self> {
                let mut reader = runtime::Reader::new(value, decoder)?;
                let model = Self {
                    $($field: reader.$how($key, &[$(&$only)?])?,)*
                    $($others: reader.$kept(),)*
                };
                reader.finish();
                Some(model)
            }
        }

        runtime::serde_impls!($name);
    };
}

/// An enum of strings.
macro_rules! text_enum {
    ($name:ident { $($member:ident = $text:literal,)* }) => {
        impl $name {
            /// Its value on the wire.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$member => $text,)*
                    Self::Unknown(text) => text,
                }
            }
        }

        impl From<&str> for $name {
            fn from(text: &str) -> Self {
                match text {
                    $($text => Self::$member,)*
                    _ => Self::Unknown(text.to_owned()),
                }
            }
        }

        impl From<String> for $name {
            fn from(text: String) -> Self {
                Self::from(text.as_str())
            }
        }

        impl std::str::FromStr for $name {
            type Err = std::convert::Infallible;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Ok(Self::from(text))
            }
        }

        impl AsRef<str> for $name {
            fn as_ref(&self) -> &str {
                self.as_str()
            }
        }

        runtime::enum_impls!($name, String, as_str);
    };
}

/// An enum of integers or other numbers.
macro_rules! number_enum {
    ($name:ident: $base:ty { $($member:ident = $number:literal,)* }) => {
        impl $name {
            /// Its value on the wire.
            pub fn value(&self) -> $base {
                match self {
                    $(Self::$member => $number,)*
                    Self::Unknown(number) => *number,
                }
            }
        }

        impl From<$base> for $name {
            fn from(number: $base) -> Self {
                match number {
                    $($number => Self::$member,)*
                    _ => Self::Unknown(number),
                }
            }
        }

        runtime::enum_impls!($name, $base, value);
    };
}

macro_rules! enum_impls {
    ($name:ident, $base:ty, $getter:ident) => {
        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.$getter(), f)
            }
        }

        impl runtime::Wire for $name {
            fn encode(&self) -> runtime::Node {
                runtime::Wire::encode(&<$base>::from(self.$getter()))
            }

            fn decode(value: &serde_json::Value, decoder: &mut runtime::Decoder) -> Option<Self> {
                let member = <$base as runtime::Wire>::decode(value, decoder).map(Self::from)?;
                decoder.member(!matches!(member, Self::Unknown(_)));
                Some(member)
            }
        }

        runtime::serde_impls!($name);
    };
}

/// A union: the key of its tags and its default variant; each variant with its type, its tags and
/// the constants that tell it from others; and then the variants that are constants themselves.
macro_rules! one_of {
    ($name:ident $(by $key:literal $(or $default:ident)?)? {
        $($variant:ident($type:ty) $([$($tag:literal),*])? $({$($at:literal: $is:literal),*})?,)*
        $(($constant:literal) => $unit:ident,)*
    }) => {
        impl $name {
            const UNION: runtime::Union<Self> = runtime::Union {
                key: &[$($key)?],
                default: stringify!($($($default)?)?),
                variants: &[$(runtime::Variant {
                    name: stringify!($variant),
                    tags: &[$($(&$tag),*)?],
                    marks: &[$($(($at, &$is)),*)?],
                    decode: |value, decoder| {
                        runtime::Wire::decode(value, decoder).map(Self::$variant)
                    },
                }),*],
                unknown: Self::Unknown,
            };
        }

        impl runtime::Wire for $name {
            fn encode(&self) -> runtime::Node {
                let (name, node) = match self {
                    $(Self::$variant(own) => (stringify!($variant), runtime::Wire::encode(own)),)*
                    $(Self::$unit => ("", (&runtime::Constant::json(&$constant)).into()),)*
                    Self::Unknown(json) => ("", json.into()),
                };
                Self::UNION.tagged(name, node)
            }

            fn decode(value: &serde_json::Value, decoder: &mut runtime::Decoder) -> Option<Self> {
                $(if decoder.is_constant(value, &$constant) {
                    return Some(Self::$unit);
                })*
                Self::UNION.decode(value, decoder)
            }
        }

        $(impl From<$type> for $name {
            fn from(variant: $type) -> Self {
                Self::$variant(variant.into())
            }
        })*

        runtime::serde_impls!($name);
    };
}

/// A struct around one value, in place of an alias that would hold itself.
macro_rules! newtype {
    ($name:ident) => {
        impl runtime::Wire for $name {
            fn encode(&self) -> runtime::Node {
                runtime::Wire::encode(&self.0)
            }

            fn decode(value: &serde_json::Value, decoder: &mut runtime::Decoder) -> Option<Self> {
                runtime::Wire::decode(value, decoder).map(Self)
            }
        }

        runtime::serde_impls!($name);
    };
}

/// A type of the user's own, which serde encodes.
macro_rules! mapped {
    ($type:ty) => {
        impl runtime::Wire for $type {
            fn encode(&self) -> runtime::Node {
                runtime::Node::mapped(self)
            }

            fn decode(value: &serde_json::Value, decoder: &mut runtime::Decoder) -> Option<Self> {
                decoder.mapped(value)
            }
        }
    };
}

#[allow(unused_imports, reason = "an API may need only some of these")]
pub(crate) use {enum_impls, mapped, newtype, number_enum, object, one_of, serde_impls, text_enum};
