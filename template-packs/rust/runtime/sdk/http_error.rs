use std::fmt;
use std::sync::Arc;

use bytes::Bytes;
use reqwest::header::HeaderMap;
use reqwest::StatusCode;
use serde_json::Value;

use super::{media, server_message};
use super::{Answer, Content, Decoder, Format, Wire};

/// The error body of an operation that documents none. It has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Untyped {}

/// Marks an operation's enum of error bodies.
pub trait ErrorBody {}

/// A response whose status is not 2xx.
#[derive(Clone)]
pub struct HttpError<E = Untyped> {
    rejection: Arc<Rejection>,
    data: Option<Box<E>>,
}

/// What an HTTP error is before its body has a type.
pub struct Rejection {
    message: String,
    status: StatusCode,
    headers: HeaderMap,
    body: Bytes,
    json: Option<Value>,
    server_message: Option<String>,
    request_id: Option<String>,
    content: &'static Content,
}

impl Rejection {
    /// The status, range or `default` under which the API documents it.
    pub fn documented_as(&self) -> &'static str {
        self.content.status
    }

    /// Gateways answer with pages and JSON of their own, which must not pass for the typed body.
    pub fn decode<T: Wire>(&self) -> Option<T> {
        if self.content.format == Format::Json {
            return Decoder::run_strictly(self.json.as_ref().filter(|json| !json.is_null())?);
        }
        let label = media::label(&self.headers);
        let is_page = label.contains("html") && self.body.trim_ascii_start().starts_with(b"<");
        if is_page && !self.content.media_type.contains("html") {
            return None;
        }
        Decoder::run_strictly(&media::text(&self.body, &label).into())
    }
}

impl<E> HttpError<E> {
    /// The status. Its `is_client_error` and `is_server_error` tell the two sides apart.
    pub fn status(&self) -> StatusCode {
        self.rejection.status
    }

    /// The response's headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.rejection.headers
    }

    /// The body as it came.
    pub fn body(&self) -> &[u8] {
        &self.rejection.body
    }

    /// The typed body, if the API documents one and the body fits it.
    pub fn data(&self) -> Option<&E> {
        self.data.as_deref()
    }

    /// Takes the typed body.
    pub fn into_data(self) -> Option<E> {
        self.data.map(|data| *data)
    }

    /// The body parsed, if it is JSON, whether or not the API documents it.
    pub fn json(&self) -> Option<&Value> {
        self.rejection.json.as_ref()
    }

    /// What the server said is wrong, if the body has one of the usual shapes.
    pub fn server_message(&self) -> Option<&str> {
        self.rejection.server_message.as_deref()
    }

    /// The server's id for the request, which its support may ask for.
    pub fn request_id(&self) -> Option<&str> {
        self.rejection.request_id.as_deref()
    }

    pub(super) fn untyped(self) -> HttpError {
        HttpError {
            rejection: self.rejection,
            data: None,
        }
    }
}

impl HttpError {
    /// With `secrets`, its text has the server's message, from which they are taken out.
    pub(super) fn new(answer: Answer, secrets: Option<Vec<String>>) -> Self {
        let json = answer.parse(&answer.body).ok();
        let server_message = server_message::find(&answer, json.as_ref());
        let reason = answer.status.canonical_reason().unwrap_or_default();
        let mut message = format!("{}: {} {reason}", answer.call, answer.status.as_u16());
        message.truncate(message.trim_end().len());
        if let (Some(said), Some(secrets)) = (&server_message, secrets) {
            message = format!("{message}: {}", server_message::masked(said, secrets));
        }
        let rejection = Rejection {
            message,
            request_id: server_message::request_id(&answer.headers, json.as_ref()),
            status: answer.status,
            headers: answer.headers,
            body: answer.body,
            json,
            server_message,
            content: answer.content,
        };
        Self {
            rejection: Arc::new(rejection),
            data: None,
        }
    }

    pub(super) fn typed<E: FromRejection>(self) -> HttpError<E> {
        HttpError {
            data: E::from_rejection(&self.rejection).map(Box::new),
            rejection: self.rejection,
        }
    }
}

/// The type of an operation's error bodies.
pub trait FromRejection: Sized + 'static {
    fn from_rejection(rejection: &Rejection) -> Option<Self>;
}

impl FromRejection for Untyped {
    fn from_rejection(_: &Rejection) -> Option<Self> {
        None
    }
}

impl<E> fmt::Display for HttpError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rejection.message)
    }
}

/// It leaves out the body, which may repeat a credential.
impl<E> fmt::Debug for HttpError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HttpError")
            .field("message", &self.rejection.message)
            .field("request_id", &self.rejection.request_id)
            .finish_non_exhaustive()
    }
}

impl<E> std::error::Error for HttpError<E> {}
