//! Values that hold other values.

use std::collections::BTreeMap;

use serde_json::Value;

use super::decoder::score;
use super::{Decoder, Node, Wire};

/// What a setter makes of its list.
pub fn list<T>(items: impl IntoIterator<Item = impl Into<T>>) -> Vec<T> {
    items.into_iter().map(Into::into).collect()
}

/// What a setter makes of its entries.
pub fn map<K: Ord, V>(
    entries: impl IntoIterator<Item = (impl Into<K>, impl Into<V>)>,
) -> BTreeMap<K, V> {
    let entries = entries.into_iter();
    entries.map(|(k, v)| (k.into(), v.into())).collect()
}

impl<T: Wire> Wire for Option<T> {
    fn encode(&self) -> Node {
        self.as_ref().map_or(Node::Null, T::encode)
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        if T::is_blank(value) {
            return Some(None);
        }
        T::decode(value, decoder).map(Some)
    }

    fn missing() -> Option<Self> {
        Some(None)
    }

    fn is_blank(_: &Value) -> bool {
        false
    }

    fn is_omitted(&self) -> bool {
        self.is_none()
    }
}

impl<T: Wire> Wire for Box<T> {
    fn encode(&self) -> Node {
        T::encode(self)
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        T::decode(value, decoder).map(Self::new)
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn encode(&self) -> Node {
        Node::List(self.iter().map(T::encode).collect())
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let items = decoder.scored(value.as_array(), score::PLAIN, value, "an array")?;
        let mut decoded = Self::new();
        for (at, item) in items.iter().enumerate() {
            let item = T::decode(item, decoder);
            decoded.push(decoder.at(&at, item)?);
        }
        Some(decoded)
    }
}

impl<K, V> Wire for BTreeMap<K, V>
where
    K: AsRef<str> + for<'a> From<&'a str> + Ord + 'static,
    V: Wire,
{
    fn encode(&self) -> Node {
        let entry = |(key, value): (&K, &V)| (key.as_ref().to_owned(), value.encode());
        Node::Object(self.iter().map(entry).collect())
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let entries = decoder.scored(value.as_object(), score::LOOSE, value, "an object")?;
        // However many keys it takes, a struct that names one knows more of the value.
        let score = decoder.score;
        let mut decoded = Self::new();
        for (key, item) in entries {
            let item = V::decode(item, decoder);
            decoded.insert(key.as_str().into(), decoder.at(key, item)?);
        }
        decoder.score = score;
        Some(decoded)
    }
}

fn tuple_item<T: Wire>(items: &[Value], at: usize, decoder: &mut Decoder) -> Option<T> {
    let decoded = match items.get(at) {
        Some(item) => T::decode(item, decoder),
        None => decoder.scored(T::missing(), 0, &Value::Null, "an item"),
    };
    decoder.at(&at, decoded)
}

macro_rules! tuples {
    ($(($($item:ident $at:tt),*))*) => {$(
        impl<$($item: Wire),*> Wire for ($($item,)*) {
            fn encode(&self) -> Node {
                let mut items = vec![$(self.$at.encode()),*];
                // An item that may be null is no item that may be left out.
                let is_sent = [$(!self.$at.is_omitted() || is_option::<$item>()),*];
                items.truncate(is_sent.iter().rposition(|sent| *sent).map_or(0, |at| at + 1));
                Node::List(items)
            }

            fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
                let most = if decoder.is_strict { [$($at),*].len() } else { usize::MAX };
                let items = value.as_array().filter(|items| items.len() <= most);
                let items = decoder.scored(items, score::FORMAT, value, "a tuple")?;
                Some(($(tuple_item::<$item>(items, $at, decoder)?,)*))
            }
        }
    )*};
}

/// Whether a type reads null and no value as the same.
fn is_option<T: Wire>() -> bool {
    Decoder::run::<T>(&Value::Null).is_ok_and(|null| null.is_omitted())
}

tuples! {
    (A 0)
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
    (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
}
