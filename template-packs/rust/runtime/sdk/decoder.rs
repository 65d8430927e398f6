//! Reads JSON into models. Unlike serde's derives, it can say how well a value fits a type.

use std::any::TypeId;
use std::collections::HashMap;
use std::fmt;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::{Constant, Node};

/// The more of a value that a type accounts for, the higher it scores.
pub(super) mod score {
    pub const LOOSE: i64 = 1;
    pub const PLAIN: i64 = 2;
    pub const FORMAT: i64 = 3;
    pub const KEY: i64 = 4;
    pub const MEMBER: i64 = 8;
    /// A constant that differs counts against a type, but may be newer than this SDK.
    pub const CONSTANT: i64 = 16;
}

/// A type that has a form on the wire.
pub trait Wire: Sized + 'static {
    fn encode(&self) -> Node;

    /// On failure, the decoder has the reason.
    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self>;

    /// What stands for no value, if the type has that.
    fn missing() -> Option<Self> {
        None
    }

    /// Whether a server means no value by this one.
    fn is_blank(value: &Value) -> bool {
        value.is_null()
    }

    /// Whether it is to be left out, and not sent as null.
    fn is_omitted(&self) -> bool {
        false
    }
}

/// Where and why a value is not of its type. It never quotes the value, which may be a secret.
#[derive(Clone, Debug, Default)]
pub struct Mismatch {
    /// The innermost key first.
    keys: Vec<String>,
    reason: String,
    /// Whether a required field is missing or null.
    pub(super) is_lack: bool,
}

impl Mismatch {
    /// A JSON pointer.
    pub(super) fn path(&self) -> String {
        let step = |key: &String| format!("/{}", key.replace('~', "~0").replace('/', "~1"));
        self.keys.iter().rev().map(step).collect()
    }

    pub(super) fn under(mut self, keys: &[&str]) -> Self {
        self.keys.extend(keys.iter().rev().map(ToString::to_string));
        self
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.keys.is_empty() {
            write!(f, "at {}: ", self.path().escape_debug())?;
        }
        f.write_str(&self.reason)
    }
}

/// The state of one document's decoding.
#[derive(Debug, Default)]
pub struct Decoder {
    /// Whether nothing is forgiven, since the outcome picks a variant or an error's body.
    pub(super) is_strict: bool,
    /// Whether objects keep the keys that they have no field for.
    pub(super) keeps_surplus: bool,
    pub(super) score: i64,
    pub(super) mismatch: Mismatch,
    /// The last value that a union had no variant for.
    pub(super) unknown: Option<Address>,
    /// The last object of which a struct knew no key.
    pub(super) foreign: Option<Address>,
    /// Without these, unions that hold themselves would take exponential time.
    pub(super) picks: HashMap<(Address, TypeId), Option<usize>>,
}

/// Tells the values of one document apart. It is never followed.
pub(super) type Address = *const Value;

impl Decoder {
    pub fn run<T: Wire>(value: &Value) -> Result<T, Mismatch> {
        let mut decoder = Self::default();
        T::decode(value, &mut decoder).ok_or(decoder.mismatch)
    }

    /// Gives a value only if it is just what the type describes.
    pub(super) fn run_strictly<T: Wire>(value: &Value) -> Option<T> {
        let mut decoder = Self {
            is_strict: true,
            ..Self::default()
        };
        T::decode(value, &mut decoder).filter(|_| decoder.unknown != Some(value))
    }

    pub fn deserialize<'de, T: Wire, D: Deserializer<'de>>(source: D) -> Result<T, D::Error> {
        Self::run(&Value::deserialize(source)?).map_err(D::Error::custom)
    }

    /// Decodes a type of the user's own.
    pub fn mapped<T: for<'de> Deserialize<'de>>(&mut self, value: &Value) -> Option<T> {
        let decoded = T::deserialize(value).ok();
        self.scored(decoded, score::PLAIN, value, std::any::type_name::<T>())
    }

    /// Scores a member of an enum.
    pub fn member(&mut self, is_known: bool) {
        self.score += if is_known { score::MEMBER } else { 0 } - score::PLAIN;
    }

    /// Tries a variant that is a constant.
    pub fn is_constant(&mut self, value: &Value, constant: &dyn Constant) -> bool {
        let matches = constant.matches(value);
        self.score += if matches { score::MEMBER } else { 0 };
        matches
    }

    pub(super) fn scored<T>(
        &mut self,
        decoded: Option<T>,
        score: i64,
        value: &Value,
        wanted: &str,
    ) -> Option<T> {
        match decoded {
            Some(_) => self.score += score,
            None => self.refuse(value, wanted),
        }
        decoded
    }

    fn refuse(&mut self, value: &Value, wanted: &str) {
        let found = match value {
            Value::Null => "null",
            Value::Bool(_) => "a boolean",
            Value::Number(_) => "a number",
            Value::String(_) => "a string",
            Value::Array(_) => "an array",
            Value::Object(_) => "an object",
        };
        self.fail(format!("expected {wanted}, found {found}"), false);
    }

    pub(super) fn fail(&mut self, reason: String, is_lack: bool) {
        self.mismatch = Mismatch {
            keys: Vec::new(),
            reason,
            is_lack,
        };
    }

    /// Adds a key to the path of a failure.
    pub(super) fn at<T>(&mut self, key: &dyn fmt::Display, decoded: Option<T>) -> Option<T> {
        if decoded.is_none() {
            self.mismatch.keys.push(key.to_string());
        }
        decoded
    }
}
