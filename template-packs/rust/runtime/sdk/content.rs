//! What generated code says of a body.

use super::Style;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Nothing,
    Json,
    Text,
    Bytes,
    Form,
    Multipart,
    Events,
    TextEvents,
    Lines,
    Sequence,
}

/// When an item of a stream that has a value under `error` is the server's error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ErrorKey {
    Never,
    Always,
    Alone,
}

/// A body of a request or a response.
pub struct Content {
    pub format: Format,
    pub media_type: &'static str,
    /// For a response: `200`, `4XX` or `default`.
    pub status: &'static str,
    /// For a request: which of the operation's types of body it is for.
    pub choice: usize,
    /// The fields of a form that have a rule of their own.
    pub fields: &'static [Field],
    /// Whether text that is not JSON is a string.
    pub or_text: bool,
    /// Whether a body of no bytes is no value.
    pub or_empty: bool,
    /// The operation's other media types, which must not pass for this one.
    pub refuses: &'static [&'static str],
    /// Whether an event named `error` is the server's error.
    pub error_event: bool,
    pub error_key: ErrorKey,
}

impl Content {
    pub const NOTHING: Self = Self::of(Format::Nothing, "");
    pub const JSON: Self = Self::of(Format::Json, "application/json");
    pub const TEXT: Self = Self::of(Format::Text, "text/plain");
    pub const BYTES: Self = Self::of(Format::Bytes, "application/octet-stream");
    pub const FORM: Self = Self::of(Format::Form, "application/x-www-form-urlencoded");
    pub const MULTIPART: Self = Self::of(Format::Multipart, "multipart/form-data");
    pub const EVENTS: Self = Self::of(Format::Events, "text/event-stream");
    pub const TEXT_EVENTS: Self = Self::of(Format::TextEvents, "text/event-stream");
    pub const LINES: Self = Self::of(Format::Lines, "application/jsonl");
    pub const SEQUENCE: Self = Self::of(Format::Sequence, "application/json-seq");

    const fn of(format: Format, media_type: &'static str) -> Self {
        Self {
            format,
            media_type,
            status: "",
            choice: 0,
            fields: &[],
            or_text: false,
            or_empty: false,
            refuses: &[],
            error_event: false,
            error_key: ErrorKey::Never,
        }
    }
}

/// A field of a form that has a style or a media type.
pub struct Field {
    pub name: &'static str,
    pub style: Option<Style>,
    pub explode: bool,
    pub allow_reserved: bool,
    pub content_type: &'static str,
}

impl Field {
    pub const USUAL: Self = Self {
        name: "",
        style: None,
        explode: false,
        allow_reserved: false,
        content_type: "",
    };
}
