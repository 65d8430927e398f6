//! Between the suite's notations and the SDK's values.

use std::convert::Infallible;

use serde_json::{json, Value};

use crate::options::{text, texts};
use crate::runtime::{Decoder, Nullable, Upload, Wire};

const LARGEST_EXACT: u128 = 1 << 53;

fn map_parts(value: Value, change: fn(Value) -> Value) -> Value {
    match value {
        Value::Array(items) => items.into_iter().map(change).collect(),
        Value::Object(entries) => entries.into_iter().map(|(k, v)| (k, change(v))).collect(),
        scalar => scalar,
    }
}

/// A file becomes an empty string, in whose place `Files` then puts it.
fn for_sdk(value: Value) -> Value {
    match value["$int"].as_str() {
        Some(digits) => serde_json::from_str(digits).unwrap(),
        None if value.get("$bytes").is_some() => "".into(),
        None => map_parts(value, for_sdk),
    }
}

pub fn for_harness(value: Value) -> Value {
    let integer = value.as_number().and_then(|number| number.as_i128());
    match integer.filter(|integer| integer.unsigned_abs() >= LARGEST_EXACT) {
        Some(large) => json!({ "$int": large.to_string() }),
        None => map_parts(value, for_harness),
    }
}

pub fn typed<T: Wire>(value: &Value) -> T {
    Decoder::run(&for_sdk(value.clone())).unwrap_or_else(|fault| panic!("{value}: {fault}"))
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn unhex(text: &str) -> Vec<u8> {
    let byte = |at| u8::from_str_radix(&text[at..at + 2], 16).unwrap();
    (0..text.len()).step_by(2).map(byte).collect()
}

/// A field that holds files.
pub trait Files {
    fn from_notation(value: &Value) -> Self;
}

impl Files for Upload {
    fn from_notation(value: &Value) -> Self {
        if value.get("$stream").is_some() {
            let chunks = texts(&value["$stream"]).into_iter();
            let chunks = chunks.map(|chunk| Ok::<_, Infallible>(unhex(&chunk)));
            return Self::from_stream(futures_util::stream::iter(chunks));
        }
        let mut file = Self::from_bytes(unhex(&text(&value["$bytes"])));
        if let Some(name) = value["name"].as_str() {
            file = file.file_name(name);
        }
        if let Some(media_type) = value["type"].as_str() {
            file = file.content_type(media_type);
        }
        file
    }
}

impl<T: Files> Files for Vec<T> {
    fn from_notation(value: &Value) -> Self {
        value
            .as_array()
            .unwrap()
            .iter()
            .map(T::from_notation)
            .collect()
    }
}

impl<T: Files> Files for Option<T> {
    fn from_notation(value: &Value) -> Self {
        Some(T::from_notation(value))
    }
}

impl<T: Files> Files for Nullable<T> {
    fn from_notation(value: &Value) -> Self {
        Self::Value(T::from_notation(value))
    }
}
