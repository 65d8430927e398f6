use std::error::Error as StdError;
use std::fmt;
use std::sync::Arc;

use bytes::Bytes;
use reqwest::header::HeaderMap;
use reqwest::StatusCode;

use super::{Failure, Mismatch};

/// A successful response that could not be used.
#[derive(Clone)]
pub struct DecodingError(pub(super) Arc<Undecoded>);

pub(super) struct Undecoded {
    pub failure: Failure,
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: Bytes,
    pub path: Option<String>,
}

impl DecodingError {
    /// The response's status.
    pub fn status(&self) -> StatusCode {
        self.0.status
    }

    /// The response's headers.
    pub fn headers(&self) -> &HeaderMap {
        &self.0.headers
    }

    /// The whole body, or one item of a stream.
    pub fn body(&self) -> &[u8] {
        &self.0.body
    }

    /// The JSON pointer of the value that is not of its type, if that is the fault.
    pub fn path(&self) -> Option<&str> {
        self.0.path.as_deref()
    }
}

/// Says which setting or overlay mends a reply that is not as the spec describes it.
pub(super) fn advice(mismatch: Option<&Mismatch>) -> &'static str {
    if mismatch.is_some_and(|mismatch| mismatch.is_lack) {
        return "if the spec is wrong, generate the SDK with `responses: lenient`, \
                or correct it with `sdkpress mend`";
    }
    "if the spec is wrong, `sdkpress mend` corrects it with an overlay"
}

impl fmt::Display for DecodingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0.failure, f)
    }
}

/// It leaves out the body, which may hold a secret.
impl fmt::Debug for DecodingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0.failure, f)
    }
}

impl StdError for DecodingError {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.0.failure.source()
    }
}
