use serde_json::Value;

use super::{Decoder, Node, Wire};

/// A field that can be left out, or be null, where the two may mean different things.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Nullable<T> {
    /// The key is not there.
    #[default]
    Absent,
    /// The key is there, and null.
    Null,
    /// The key has this value.
    Value(T),
}

impl<T> Nullable<T> {
    /// Borrows the value, if there is one.
    pub fn as_option(&self) -> Option<&T> {
        match self {
            Self::Value(value) => Some(value),
            Self::Absent | Self::Null => None,
        }
    }

    /// Takes the value, if there is one.
    pub fn into_option(self) -> Option<T> {
        match self {
            Self::Value(value) => Some(value),
            Self::Absent | Self::Null => None,
        }
    }

    /// Whether the key is not there.
    pub fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }

    /// Whether the key is there, and null.
    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }
}

/// `None` becomes null.
impl<T> From<Option<T>> for Nullable<T> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Self::Value)
    }
}

impl<T: Wire> Wire for Nullable<T> {
    fn encode(&self) -> Node {
        self.as_option().map_or(Node::Null, T::encode)
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        Option::<T>::decode(value, decoder).map(Self::from)
    }

    fn missing() -> Option<Self> {
        Some(Self::Absent)
    }

    fn is_blank(_: &Value) -> bool {
        false
    }

    fn is_omitted(&self) -> bool {
        self.is_absent()
    }
}
