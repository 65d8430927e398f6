//! Turns a successful response into what a call gives.

use bytes::Bytes;
use serde_json::{json, Value};

use super::{media, Answer, Decoder, Error, Format, Wire};

pub(super) const OTHER_MEDIA_TYPE: &str = "this call does not read that media type";

/// What a call can give.
pub trait Output: Sized + 'static {
    fn from_answer(answer: Answer) -> Result<Self, Error>;
}

impl<T: Wire> Output for T {
    fn from_answer(answer: Answer) -> Result<Self, Error> {
        let takes_any = || Decoder::run::<T>(&json!(0)).is_ok();
        let Some(value) = answer.value(&takes_any)? else {
            return T::missing()
                .or_else(empty)
                .ok_or_else(|| answer.unexpected(Bytes::new(), "it has no body"));
        };
        let decoded = Decoder::run(&value)
            .or_else(|mismatch| value.is_null().then(empty).flatten().ok_or(mismatch));
        decoded.map_err(|mismatch| answer.mismatched(answer.body.clone(), mismatch))
    }
}

/// Servers send null, or nothing, for an empty list and for an object that needs no key.
fn empty<T: Wire>() -> Option<T> {
    [json!([]), json!({})]
        .iter()
        .find_map(Decoder::run_strictly)
}

impl Answer {
    pub(super) fn has_no_value(&self) -> bool {
        let content = self.content;
        let is_empty = content.or_empty && self.body.is_empty();
        content.format == Format::Nothing
            || is_empty
            || (self.is_bodiless() && content.format != Format::Text)
    }

    /// Its JSON or text, validated and transformed. `takes_any` says whether the type that is
    /// wanted holds more than strings.
    pub(super) fn value(&self, takes_any: &dyn Fn() -> bool) -> Result<Option<Value>, Error> {
        if self.has_no_value() {
            return Ok(None);
        }
        let value = self
            .read(takes_any)
            .map_err(|reason| self.unexpected(self.body.clone(), reason))?;
        self.checked(value, &self.body).map(Some)
    }

    fn read(&self, takes_any: &dyn Fn() -> bool) -> Result<Value, String> {
        let (content, label) = (self.content, self.label());
        if content.is_other(&label) {
            return Err(OTHER_MEDIA_TYPE.to_owned());
        }
        let parsed = self.parse(&self.body);
        let is_json = match (&parsed, content.format) {
            (_, Format::Json) if !content.or_text => true,
            (Ok(Value::Bool(_) | Value::Number(_)), Format::Json) => takes_any(),
            (Ok(_), Format::Json) => true,
            (Err(_), Format::Json) => {
                let first = self.body.trim_ascii_start().first();
                media::is_json(&label) && matches!(first, Some(b'"' | b'[' | b'{'))
            }
            // Spring writes some strings as JSON, whatever its spec says.
            (parsed, _) => media::is_json(&label) && parsed.as_ref().is_ok_and(Value::is_string),
        };
        if is_json {
            return parsed.map_err(|error| format!("it is not JSON: {error}"));
        }
        if !media::is_textual(&label) && std::str::from_utf8(&self.body).is_err() {
            return Err("it is not text".to_owned());
        }
        Ok(media::text(&self.body, &label).into())
    }

    /// Hands a body, or an item of a stream, to the user's validator and transformer.
    pub(super) fn checked(&self, mut value: Value, source: &Bytes) -> Result<Value, Error> {
        if let Some(validate) = &self.settings.validator {
            validate(&self.call, &value)
                .map_err(|error| self.refused(source.clone(), "the validator", error))?;
        }
        if let Some(transform) = &self.settings.transformer {
            transform(&self.call, &mut value);
        }
        Ok(value)
    }
}
