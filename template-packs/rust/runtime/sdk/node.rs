//! A value on its way out.

use serde::ser::Error as _;
use serde::{Serialize, Serializer};
use serde_json::{Number, Value};

use super::Upload;

/// Like JSON, but its keys keep their order, and it can hold files.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Node {
    #[default]
    Null,
    Bool(bool),
    Number(Number),
    Text(String),
    File(Upload),
    List(Vec<Node>),
    Object(Vec<(String, Node)>),
    /// A value that has no form on the wire, and why.
    Invalid(String),
}

impl Node {
    /// Encodes a type of the user's own.
    pub fn mapped(value: &impl Serialize) -> Self {
        match serde_json::to_value(value) {
            Ok(json) => Self::from(&json),
            Err(error) => Self::Invalid(error.to_string()),
        }
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub(super) fn get(&self, key: &str) -> Option<&Node> {
        let Self::Object(entries) = self else {
            return None;
        };
        let (_, value) = entries.iter().find(|(own, _)| own == key)?;
        Some(value).filter(|value| !value.is_null())
    }

    /// Returns whether it is an object, which alone has keys to set.
    pub(super) fn set(&mut self, key: &str, value: Node) -> bool {
        let Self::Object(entries) = self else {
            return false;
        };
        match entries.iter_mut().find(|(own, _)| own == key) {
            Some(entry) => entry.1 = value,
            None => entries.push((key.to_owned(), value)),
        }
        true
    }

    /// Polymorphic readers, such as ASP.NET's, look for a tag only at the start of an object.
    pub fn led_by(mut self, key: &str) -> Self {
        if let Self::Object(entries) = &mut self {
            entries.sort_by_key(|(own, _)| own != key);
        }
        self
    }

    /// The entries of a list or an object that are not null. A scalar has none.
    pub(super) fn parts(&self) -> Option<Vec<(String, &Node)>> {
        let mut parts: Vec<_> = match self {
            Self::List(items) => (0..).map(|at: usize| at.to_string()).zip(items).collect(),
            Self::Object(entries) => entries.iter().map(|(k, v)| (k.clone(), v)).collect(),
            _ => return None,
        };
        parts.retain(|(_, part)| !part.is_null());
        Some(parts)
    }

    pub(super) fn has_parts(&self) -> bool {
        matches!(self, Self::List(_) | Self::Object(_))
    }

    /// The values that a field repeats for.
    pub(super) fn items(&self) -> Vec<&Node> {
        match self {
            Self::List(items) => items.iter().filter(|item| !item.is_null()).collect(),
            _ => vec![self],
        }
    }

    pub(super) fn holds_file(&self) -> bool {
        match self {
            Self::File(_) => true,
            Self::List(items) => items.iter().any(Self::holds_file),
            Self::Object(entries) => entries.iter().any(|(_, value)| value.holds_file()),
            _ => false,
        }
    }

    pub(super) fn json(&self) -> Result<String, String> {
        serde_json::to_string(self).map_err(|error| error.to_string())
    }

    /// A string as it is, and anything else as JSON.
    pub(super) fn text(&self) -> Result<String, String> {
        match self {
            Self::Text(text) => Ok(text.clone()),
            Self::File(file) => file.text().map(str::to_owned),
            _ => self.json(),
        }
    }
}

impl From<&Value> for Node {
    fn from(value: &Value) -> Self {
        match value {
            Value::Null => Self::Null,
            Value::Bool(truth) => Self::Bool(*truth),
            Value::Number(number) => Self::Number(number.clone()),
            Value::String(text) => Self::Text(text.clone()),
            Value::Array(items) => Self::List(items.iter().map(Self::from).collect()),
            Value::Object(entries) => {
                Self::Object(entries.iter().map(|(k, v)| (k.clone(), v.into())).collect())
            }
        }
    }
}

impl Serialize for Node {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(truth) => serializer.serialize_bool(*truth),
            Self::Number(number) => number.serialize(serializer),
            Self::Text(text) => serializer.serialize_str(text),
            Self::File(file) => serializer.serialize_str(file.text().map_err(S::Error::custom)?),
            Self::List(items) => serializer.collect_seq(items),
            Self::Object(entries) => serializer.collect_map(entries.iter().map(|(k, v)| (k, v))),
            Self::Invalid(reason) => Err(S::Error::custom(reason)),
        }
    }
}
