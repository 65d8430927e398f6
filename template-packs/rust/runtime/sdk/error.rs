use std::error::Error as StdError;
use std::fmt;
use std::sync::Arc;

use reqwest::StatusCode;

use super::{DecodingError, ErrorBody, HttpError, Untyped};

/// Any error, as callbacks return it.
pub type BoxError = Box<dyn StdError + Send + Sync>;

/// Names the operation that a call is for. It holds none of the call's arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallInfo {
    /// The `operationId`, or else the method and the path.
    pub id: &'static str,
    /// The HTTP method.
    pub method: String,
    /// The path's template, such as `/pets/{id}`.
    pub path: String,
}

impl fmt::Display for CallInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.method, self.path)
    }
}

/// Why a call failed. `E` is the operation's documented error body.
///
/// `?` turns any operation's error into a plain `Error`, which has all but that typed body.
#[derive(Clone)]
#[non_exhaustive]
pub enum Error<E = Untyped> {
    /// The status was not 2xx.
    Http(HttpError<E>),
    /// The server could not be reached, or the connection broke.
    Connection(Failure),
    /// An attempt outlasted its timeout.
    Timeout(Failure),
    /// A success was not what the API documents, or a stream carried the server's error.
    Decoding(DecodingError),
    /// The arguments or options make no request that can be sent.
    InvalidRequest(Failure),
}

impl<E> Error<E> {
    /// The status of an HTTP error.
    pub fn status(&self) -> Option<StatusCode> {
        match self {
            Self::Http(error) => Some(error.status()),
            _ => None,
        }
    }

    /// The typed body of an HTTP error, if the API documents one and the body fits it.
    pub fn data(&self) -> Option<&E> {
        match self {
            Self::Http(error) => error.data(),
            _ => None,
        }
    }

    pub(super) fn map_http<F>(self, map: fn(HttpError<E>) -> HttpError<F>) -> Error<F> {
        match self {
            Self::Http(error) => Error::Http(map(error)),
            Self::Connection(error) => Error::Connection(error),
            Self::Timeout(error) => Error::Timeout(error),
            Self::Decoding(error) => Error::Decoding(error),
            Self::InvalidRequest(error) => Error::InvalidRequest(error),
        }
    }

    fn parts(&self) -> (&'static str, &dyn StdError) {
        match self {
            Self::Http(error) => ("Http", error),
            Self::Connection(error) => ("Connection", error),
            Self::Timeout(error) => ("Timeout", error),
            Self::Decoding(error) => ("Decoding", error),
            Self::InvalidRequest(error) => ("InvalidRequest", error),
        }
    }
}

impl Error {
    pub(super) fn invalid(call: &dyn fmt::Display, reason: impl fmt::Display) -> Self {
        let message = format!("{call}: invalid request: {reason}");
        Self::InvalidRequest(Failure::new(message, None))
    }

    /// For an error from one of the user's callbacks, before anything is sent.
    pub(super) fn aborted(call: &dyn fmt::Display, by: &str, source: BoxError) -> Self {
        Self::InvalidRequest(Failure::new(format!("{call}: {by} failed"), Some(source)))
    }

    pub(super) fn connection(call: &CallInfo, source: BoxError) -> Self {
        // The URL's query may hold a key.
        let source = match source.downcast::<reqwest::Error>() {
            Ok(error) => error.without_url().into(),
            Err(other) => other,
        };
        let message = format!("{call}: the connection failed");
        Self::Connection(Failure::new(message, Some(source)))
    }
}

impl<E: ErrorBody> From<Error<E>> for Error {
    fn from(error: Error<E>) -> Self {
        error.map_http(HttpError::untyped)
    }
}

impl<E> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.parts().1, f)
    }
}

impl<E> fmt::Debug for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, error) = self.parts();
        f.debug_tuple(name).field(&error).finish()
    }
}

impl<E> StdError for Error<E> {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.parts().1.source()
    }
}

/// A failure that has no response: its message, and its cause if it has one.
#[derive(Clone, Debug)]
pub struct Failure {
    message: String,
    source: Option<Arc<dyn StdError + Send + Sync>>,
}

impl Failure {
    pub(super) fn new(message: String, source: Option<BoxError>) -> Self {
        let source = source.map(Arc::from);
        Self { message, source }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl StdError for Failure {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        Some(self.source.as_deref()?)
    }
}
