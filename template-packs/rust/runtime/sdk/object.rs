//! Reads and writes the fields of a struct. Both sides have a method for each kind of field.

use std::collections::BTreeMap;
use std::fmt;

use serde_json::{Map, Value};

use super::decoder::score;
use super::{Constant, Decoder, Node, Wire};

/// The one value that the API documents for a field, or none.
type Constants<'a> = &'a [&'a dyn Constant];

/// The keys that a variant has no field for. Its value may fit other variants too, so they are
/// sent back.
#[derive(Clone, Default, PartialEq)]
pub struct Surplus(Vec<(String, Node)>);

impl fmt::Debug for Surplus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys = self.0.iter().map(|(key, _)| key);
        f.debug_list().entries(keys).finish()
    }
}

pub struct Reader<'a> {
    value: &'a Value,
    entries: &'a Map<String, Value>,
    decoder: &'a mut Decoder,
    taken: Vec<&'a str>,
}

impl<'a> Reader<'a> {
    pub fn new(value: &'a Value, decoder: &'a mut Decoder) -> Option<Self> {
        let entries = decoder.scored(value.as_object(), score::PLAIN, value, "an object")?;
        Some(Self {
            value,
            entries,
            decoder,
            taken: Vec::new(),
        })
    }

    pub fn required<T: Wire>(&mut self, key: &'a str, only: Constants) -> Option<T> {
        match self.take(key, only) {
            Some(value) if !T::is_blank(value) => self.decode(key, value),
            _ if self.decoder.is_strict => self.lack(key),
            // What allows null, or just one value, need not be said.
            _ => T::missing()
                .or_else(|| Decoder::run(&only.first()?.json()).ok())
                .or_else(|| self.lack(key)),
        }
    }

    pub fn optional<T: Wire>(&mut self, key: &'a str, only: Constants) -> Option<T> {
        match self.take(key, only) {
            Some(value) => self.decode(key, value),
            None => T::missing(),
        }
    }

    /// A field that the spec requires, and `responses: lenient` has made optional.
    pub fn relaxed<T: Wire>(&mut self, key: &'a str, only: Constants) -> Option<T> {
        if self.decoder.is_strict && !self.entries.contains_key(key) {
            return self.lack(key);
        }
        self.optional(key, only)
    }

    /// A key of another type is left out, since it may be a field that is newer than this SDK.
    pub fn rest<T: Wire>(&mut self) -> BTreeMap<String, T> {
        let score = self.decoder.score;
        let mut rest = BTreeMap::new();
        for (key, value) in self.others() {
            if let Some(decoded) = T::decode(value, self.decoder) {
                rest.insert(key.clone(), decoded);
                self.taken.push(key);
            }
        }
        self.decoder.score = score;
        rest
    }

    pub fn surplus(&mut self) -> Surplus {
        if !self.decoder.keeps_surplus {
            return Surplus::default();
        }
        let others = self.others().into_iter();
        Surplus(others.map(|(k, v)| (k.clone(), v.into())).collect())
    }

    pub fn finish(&mut self) {
        if self.taken.is_empty() && !self.entries.is_empty() {
            self.decoder.foreign = Some(self.value);
        }
    }

    fn others(&self) -> Vec<(&'a String, &'a Value)> {
        let is_other = |(key, _): &(&String, _)| !self.taken.contains(&key.as_str());
        self.entries.iter().filter(is_other).collect()
    }

    fn take(&mut self, key: &'a str, only: Constants) -> Option<&'a Value> {
        let value = self.entries.get(key)?;
        self.taken.push(key);
        self.decoder.score += match only.first() {
            Some(only) if only.matches(value) => score::CONSTANT,
            Some(_) if !value.is_null() => -score::CONSTANT,
            _ => score::KEY,
        };
        Some(value)
    }

    fn decode<T: Wire>(&mut self, key: &str, value: &Value) -> Option<T> {
        let decoded = T::decode(value, self.decoder);
        self.decoder.at(&key, decoded)
    }

    fn lack<T>(&mut self, key: &str) -> Option<T> {
        let state = match self.entries.get(key) {
            None => "missing",
            Some(Value::Null) => "null",
            Some(_) => "empty",
        };
        let reason = format!("this required field is {state}");
        self.decoder.fail(reason, true);
        self.decoder.at(&key, None)
    }
}

#[derive(Default)]
pub struct Writer(Vec<(String, Node)>);

impl Writer {
    pub fn required<T: Wire>(&mut self, key: &str, value: &T) {
        self.0.push((key.to_owned(), value.encode()));
    }

    pub fn optional<T: Wire>(&mut self, key: &str, value: &T) {
        if !value.is_omitted() {
            self.required(key, value);
        }
    }

    pub fn relaxed<T: Wire>(&mut self, key: &str, value: &T) {
        self.optional(key, value);
    }

    pub fn rest<T: Wire>(&mut self, rest: &BTreeMap<String, T>) {
        let entries = rest.iter().map(|(k, v)| (k.clone(), v.encode()));
        self.extend(entries.collect());
    }

    pub fn surplus(&mut self, surplus: &Surplus) {
        self.extend(surplus.0.clone());
    }

    /// A field of the struct wins over an entry of its name.
    fn extend(&mut self, mut entries: Vec<(String, Node)>) {
        entries.retain(|(key, _)| self.0.iter().all(|(own, _)| own != key));
        self.0.append(&mut entries);
    }

    pub fn finish(&mut self) -> Node {
        Node::Object(std::mem::take(&mut self.0))
    }
}
