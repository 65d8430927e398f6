//! Picks a union's variant: by its tag, or else by the best structural match.

use std::any::TypeId;
use std::mem::replace;

use serde_json::Value;

use super::decoder::score;
use super::{Constant, Decoder, Node};

pub struct Union<T: 'static> {
    /// The key whose value picks the variant, or none.
    pub key: &'static [&'static str],
    /// The name of the variant for a missing or unlisted tag, or nothing.
    pub default: &'static str,
    pub variants: &'static [Variant<T>],
    pub unknown: fn(Value) -> T,
}

pub struct Variant<T> {
    pub name: &'static str,
    pub tags: &'static [&'static dyn Constant],
    /// Constants in which it differs from another variant, and which so act as tags.
    pub marks: &'static [(&'static str, &'static dyn Constant)],
    pub decode: fn(&Value, &mut Decoder) -> Option<T>,
}

impl<T> Variant<T> {
    fn has_tag(&self, tag: Option<&Value>) -> bool {
        tag.is_some_and(|tag| self.tags.iter().any(|own| own.matches(tag)))
    }

    fn has_marks_of(&self, value: &Value) -> bool {
        let agrees = |(key, own): &(&str, &dyn Constant)| {
            let found = value.get(key);
            found.is_none_or(|found| found.is_null() || own.matches(found))
        };
        self.marks.iter().all(agrees)
    }

    /// Decodes a value that is known to be of this variant, with the usual forgiveness.
    fn accept(&self, value: &Value, decoder: &mut Decoder) -> Option<T> {
        let was_strict = replace(&mut decoder.is_strict, false);
        let decoded = (self.decode)(value, decoder);
        decoder.is_strict = was_strict;
        decoded
    }

    /// Gives the value and its score, if it has this variant's structure.
    fn attempt(&self, value: &Value, decoder: &mut Decoder) -> Option<(T, i64)> {
        let was_strict = replace(&mut decoder.is_strict, true);
        let kept_surplus = replace(&mut decoder.keeps_surplus, true);
        let outer_score = replace(&mut decoder.score, 0);
        let decoded = (self.decode)(value, decoder);
        let score = replace(&mut decoder.score, outer_score);
        (decoder.is_strict, decoder.keeps_surplus) = (was_strict, kept_surplus);
        let lost = [decoder.unknown.take(), decoder.foreign.take()];
        let is_lost = lost.contains(&Some(value));
        decoded.filter(|_| !is_lost).map(|decoded| (decoded, score))
    }
}

impl<T> Union<T> {
    pub fn decode(&self, value: &Value, decoder: &mut Decoder) -> Option<T> {
        let key = self.key.first().filter(|_| value.is_object());
        let tag = key.and_then(|key| value.get(key)).filter(|t| !t.is_null());
        let mut tagged = self.variants.iter().filter(|own| own.has_tag(tag));
        if let Some(first) = tagged.next() {
            decoder.score += score::CONSTANT;
            let is_shared = tagged.next().is_some();
            let best = is_shared.then(|| self.best(value, decoder, &|own| own.has_tag(tag)));
            return best.flatten().or_else(|| first.accept(value, decoder));
        }
        let default = self.variants.iter().find(|own| own.name == self.default);
        let decoded = match default.filter(|_| key.is_some()) {
            Some(default) => default.accept(value, decoder),
            // An unlisted tag is a new variant, however familiar the rest looks.
            None => self.best(value, decoder, &|own| tag.is_none() || own.tags.is_empty()),
        };
        decoded.or_else(|| {
            decoder.unknown = Some(value);
            Some((self.unknown)(value.clone()))
        })
    }

    fn best(
        &self,
        value: &Value,
        decoder: &mut Decoder,
        is_candidate: &dyn Fn(&Variant<T>) -> bool,
    ) -> Option<T> {
        let memo = (std::ptr::from_ref(value), TypeId::of::<T>());
        let picked = decoder.picks.get(&memo).copied();
        let mut best: Option<(usize, T, i64)> = None;
        for (at, variant) in self.variants.iter().enumerate() {
            let is_open = picked.is_none_or(|picked| picked == Some(at));
            if !(is_open && is_candidate(variant) && variant.has_marks_of(value)) {
                continue;
            }
            let Some((decoded, score)) = variant.attempt(value, decoder) else {
                continue;
            };
            if best.as_ref().is_none_or(|(.., most)| score > *most) {
                best = Some((at, decoded, score));
            }
        }
        if value.is_object() || value.is_array() {
            decoder
                .picks
                .insert(memo, best.as_ref().map(|(at, ..)| *at));
        }
        let (_, decoded, score) = best?;
        decoder.score += score;
        Some(decoded)
    }

    /// Adds the variant's tag where its own type has left that unset, and puts it first.
    pub fn tagged(&self, name: &str, mut node: Node) -> Node {
        let Some(key) = self.key.first() else {
            return node;
        };
        let variant = self.variants.iter().find(|own| own.name == name);
        let tag = variant.and_then(|variant| variant.tags.first());
        if let Some(tag) = tag.filter(|_| name != self.default && node.get(key).is_none()) {
            node.set(key, Node::from(&tag.json()));
        }
        node.led_by(key)
    }
}
