//! Strings, numbers and other values that have no parts.

use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};
use base64::Engine as _;
use bytes::Bytes;
use serde_json::{Number, Value};

use super::decoder::score;
use super::{Decoder, Node, Wire};

/// Up to here, a float holds every integer.
const EXACT_FLOATS: f64 = 9_007_199_254_740_992.0;

/// A tag, or the one value of a field, as generated code writes it.
pub trait Constant: Sync {
    fn json(&self) -> Value;

    fn matches(&self, value: &Value) -> bool {
        let own = self.json();
        own == *value || value.is_f64() && own.as_f64() == value.as_f64()
    }
}

impl<T: Copy + Into<Value> + Sync> Constant for T {
    fn json(&self) -> Value {
        (*self).into()
    }
}

/// Some servers write numbers as text. That has no part in picking a variant.
fn number(value: &Value, decoder: &Decoder) -> Option<Number> {
    match value {
        Value::Number(number) => Some(number.clone()),
        Value::String(text) if !decoder.is_strict => text.parse().ok(),
        _ => None,
    }
}

fn is_whole(float: f64) -> bool {
    float.fract() == 0.0 && float.abs() < EXACT_FLOATS
}

/// An integer may be written as 1.0 or 1e3.
fn whole(number: Number) -> Option<i128> {
    let float = number.as_f64().filter(|float| is_whole(*float));
    number.as_i128().or(float.map(|float| float as i128))
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Wire for $integer {
            fn encode(&self) -> Node {
                Node::Number((*self).into())
            }

            fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
                let decoded = number(value, decoder).and_then(|n| whole(n)?.try_into().ok());
                let wanted = concat!("an integer that fits ", stringify!($integer));
                decoder.scored(decoded, score::PLAIN, value, wanted)
            }
        }
    )*};
}

integers!(i32, i64, u64);

impl Wire for f64 {
    fn encode(&self) -> Node {
        // Many a `number` is an integer to its server, which would refuse 1.0.
        if is_whole(*self) {
            return (*self as i64).encode();
        }
        let invalid = || Node::Invalid(format!("{self} is no number in JSON"));
        Number::from_f64(*self).map_or_else(invalid, Node::Number)
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let decoded = number(value, decoder).and_then(|number| number.as_f64());
        decoder.scored(decoded, score::LOOSE, value, "a number")
    }
}

impl Wire for bool {
    fn encode(&self) -> Node {
        Node::Bool(*self)
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        decoder.scored(value.as_bool(), score::PLAIN, value, "a boolean")
    }
}

impl Wire for String {
    fn encode(&self) -> Node {
        Node::Text(self.clone())
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let decoded = value.as_str().map(str::to_owned);
        decoder.scored(decoded, score::PLAIN, value, "a string")
    }
}

impl Wire for Bytes {
    fn encode(&self) -> Node {
        Node::Text(STANDARD.encode(self))
    }

    /// Servers use either alphabet, with or without padding and line breaks.
    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let decoded = value.as_str().and_then(|text| {
            let bare = text.replace(['=', '\r', '\n'], "");
            let standard = bare.replace('-', "+").replace('_', "/");
            STANDARD_NO_PAD.decode(standard).ok().map(Self::from)
        });
        decoder.scored(decoded, score::LOOSE, value, "base64")
    }
}

impl Wire for Value {
    fn encode(&self) -> Node {
        self.into()
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        decoder.score += score::LOOSE;
        Some(value.clone())
    }

    fn missing() -> Option<Self> {
        Some(Self::Null)
    }

    fn is_blank(_: &Value) -> bool {
        false
    }
}

impl Wire for () {
    fn encode(&self) -> Node {
        Node::Null
    }

    /// A field that is always null today may get a value tomorrow.
    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let decoded = (value.is_null() || !decoder.is_strict).then_some(());
        decoder.scored(decoded, score::PLAIN, value, "null")
    }

    fn missing() -> Option<Self> {
        Some(())
    }

    fn is_blank(_: &Value) -> bool {
        false
    }
}
