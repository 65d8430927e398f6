//! One attempt's response, and the errors that can be made of it.

use std::fmt::Display;
use std::sync::Arc;

use bytes::Bytes;
use reqwest::header::HeaderMap;
use reqwest::{StatusCode, Url};
use serde_json::Value;

use super::decoding_error::{advice, Undecoded};
use super::settings::Settings;
use super::{media, BoxError, CallInfo, Content, DecodingError, Error, Failure, Format};
use super::{Mismatch, Request};

pub struct Answer {
    pub(super) call: CallInfo,
    pub(super) settings: Arc<Settings>,
    pub(super) status: StatusCode,
    pub(super) headers: HeaderMap,
    pub(super) url: Url,
    /// What the API documents for its status.
    pub(super) content: &'static Content,
    pub(super) body: Bytes,
    /// In place of `body`, for one that is handed over while it arrives.
    pub(super) open: Option<reqwest::Response>,
}

impl Request {
    /// An exact status wins over its range. An undocumented success is read as the first one.
    fn content_for(&self, status: StatusCode) -> &'static Content {
        let responses = self.operation.responses;
        let find = |key: &str| responses.iter().find(|own| own.status == key);
        let listed =
            find(status.as_str()).or_else(|| find(&format!("{}XX", status.as_u16() / 100)));
        let content = if status.is_success() {
            let has_body =
                |own: &&Content| own.status.starts_with('2') && own.format != Format::Nothing;
            self.asked
                .or(listed)
                .or_else(|| responses.iter().find(has_body))
        } else {
            listed.or_else(|| find("default"))
        };
        content.unwrap_or(&Content::NOTHING)
    }
}

impl Answer {
    /// Reads as much of a response as the timeout covers.
    pub(super) async fn receive(
        request: &Request,
        mut response: reqwest::Response,
        url: Url,
    ) -> Result<Self, Error> {
        let settings = &request.core.settings;
        let intercepted = settings
            .response_interceptors
            .iter()
            .try_for_each(|intercept| intercept(&mut response));
        let mut answer = Self {
            call: request.call.clone(),
            settings: settings.clone(),
            status: response.status(),
            headers: response.headers().clone(),
            url,
            content: request.content_for(response.status()),
            body: Bytes::new(),
            open: None,
        };
        intercepted.map_err(|error| answer.refused(Bytes::new(), "an interceptor", error))?;
        let content = answer.content;
        // What came in place of a stream is read, so that its error can hold it.
        let label = answer.label();
        let is_document = content.format != Format::Bytes
            && content.is_other(&label)
            && media::is_textual(&label);
        if request.is_raw || (answer.status.is_success() && content.is_streamed() && !is_document) {
            answer.open = Some(response);
        } else {
            let body = response.bytes().await;
            answer.body = body.map_err(|error| Error::connection(&answer.call, error.into()))?;
        }
        Ok(answer)
    }

    /// The status or range under which the API documents it.
    pub fn documented_as(&self) -> &'static str {
        self.content.status
    }

    pub(super) fn label(&self) -> String {
        media::label(&self.headers)
    }

    /// Whether HTTP itself gives it no body.
    pub(super) fn is_bodiless(&self) -> bool {
        matches!(self.status.as_u16(), 204 | 205) || self.call.method == "HEAD"
    }

    pub(super) fn parse(&self, json: &[u8]) -> serde_json::Result<Value> {
        serde_json::from_slice(json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json))
    }

    pub(super) async fn next_chunk(&mut self) -> Result<Option<Bytes>, Error> {
        let Some(response) = &mut self.open else {
            return Ok(None);
        };
        response
            .chunk()
            .await
            .map_err(|error| Error::connection(&self.call, error.into()))
    }

    pub fn undocumented(&self) -> Error {
        self.unexpected(self.body.clone(), "the API documents no such status")
    }

    pub(super) fn undecodable(&self, body: Bytes, reason: impl Display) -> Error {
        self.error(body, &reason, None, None)
    }

    /// For a reply that is not as the spec describes it.
    pub(super) fn unexpected(&self, body: Bytes, reason: impl Display) -> Error {
        let label = self.label();
        self.undecodable(
            body,
            format!("{reason} (Content-Type {label:?}); {}", advice(None)),
        )
    }

    pub(super) fn mismatched(&self, body: Bytes, mismatch: Mismatch) -> Error {
        let reason = format!("{mismatch}; {}", advice(Some(&mismatch)));
        self.error(body, &reason, Some(mismatch.path()), None)
    }

    /// For an error from one of the user's callbacks.
    pub(super) fn refused(&self, body: Bytes, by: &str, source: BoxError) -> Error {
        self.error(body, &format!("{by} refused it"), None, Some(source))
    }

    fn error(
        &self,
        body: Bytes,
        reason: &dyn Display,
        path: Option<String>,
        source: Option<BoxError>,
    ) -> Error {
        let Self { call, status, .. } = self;
        let message = format!(
            "{call}: cannot decode the {} response: {reason}",
            status.as_u16()
        );
        Error::Decoding(DecodingError(Arc::new(Undecoded {
            failure: Failure::new(message, source),
            status: *status,
            headers: self.headers.clone(),
            body,
            path,
        })))
    }
}
