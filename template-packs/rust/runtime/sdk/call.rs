use std::fmt;
use std::future::{Future, IntoFuture};
use std::marker::PhantomData;
use std::pin::Pin;

use bytes::Bytes;
use reqwest::header::HeaderMap;
use reqwest::StatusCode;
use serde_json::Value;

use super::super::runtime;
use super::{Answer, Error, FromRejection, HttpError, Output, Request, Untyped};

/// A call on its way. Dropping it cancels the call.
pub type CallFuture<T, E = Untyped> = Pin<Box<dyn Future<Output = Result<T, Error<E>>> + Send>>;

/// A call that has all its arguments, and gives a `T` when it is awaited.
#[must_use = "a call does nothing until it is awaited"]
pub struct Call<T, E = Untyped>(Request, PhantomData<fn() -> (T, E)>);

impl<T: Output, E: FromRejection> Call<T, E> {
    #[doc(hidden)]
    pub fn new(request: Request) -> Self {
        Self(request, PhantomData)
    }

    runtime::call_methods!(T, E);
}

impl<T: Output, E: FromRejection> IntoFuture for Call<T, E> {
    type Output = Result<T, Error<E>>;
    type IntoFuture = CallFuture<T, E>;

    fn into_future(self) -> Self::IntoFuture {
        self.0.finish(T::from_answer)
    }
}

impl<T, E> fmt::Debug for Call<T, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Call").field(&self.0).finish()
    }
}

/// A successful response, with its decoded body.
#[derive(Clone)]
pub struct Response<T> {
    /// The status.
    pub status: StatusCode,
    /// The headers.
    pub headers: HeaderMap,
    /// What the plain call gives.
    pub data: T,
    body: Bytes,
}

impl<T> Response<T> {
    /// What `data` was decoded from. It is empty for a download or a stream.
    pub fn body(&self) -> &[u8] {
        &self.body
    }

    /// The body parsed, if it is JSON, with any field that the API does not document.
    pub fn json(&self) -> Option<Value> {
        serde_json::from_slice(&self.body).ok()
    }
}

/// It leaves out the headers, which may set a session's cookie.
impl<T: fmt::Debug> fmt::Debug for Response<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Response")
            .field("status", &self.status)
            .field("data", &self.data)
            .finish_non_exhaustive()
    }
}

impl Request {
    /// All that is awaited is in here, so that it is compiled once and not for each type.
    fn start(mut self) -> CallFuture<Answer> {
        Box::pin(async move {
            self.complete().map_err(|reason| self.invalid(reason))?;
            self.execute().await
        })
    }

    pub fn finish<T: 'static, E: FromRejection>(
        self,
        read: fn(Answer) -> Result<T, Error>,
    ) -> CallFuture<T, E> {
        Box::pin(async move {
            let outcome = self.start().await.and_then(read);
            outcome.map_err(|error| error.map_http(HttpError::typed))
        })
    }

    pub fn with_response<T: Output, E: FromRejection>(self) -> CallFuture<Response<T>, E> {
        self.finish(|answer| {
            Ok(Response {
                status: answer.status,
                headers: answer.headers.clone(),
                body: answer.body.clone(),
                data: T::from_answer(answer)?,
            })
        })
    }

    pub fn raw(mut self) -> CallFuture<reqwest::Response> {
        self.is_raw = true;
        self.finish(|mut answer| {
            answer
                .open
                .take()
                .ok_or_else(|| answer.undecodable(Bytes::new(), "it has been read"))
        })
    }
}
