//! Turns what a call gave into what the suite compares.

use std::any::TypeId;
use std::error::Error as _;
use std::fmt::Debug;
use std::future::IntoFuture;

use futures_util::future::BoxFuture;
use futures_util::stream::BoxStream;
use futures_util::{FutureExt, Stream, StreamExt};
use reqwest::header::HeaderMap;
use serde_json::{json, Value};

use crate::runtime::{Download, Error, Events, Items, Pages, Response, Untyped, Wire};
use crate::values::hex;

/// An outcome, or what is still to be read for one. An error is an outcome too.
pub enum Got {
    Done(Value),
    Items(BoxStream<'static, Result<Value, Value>>),
    Download(Download),
}

pub trait Shown: Send + 'static {
    fn show(self) -> Got;
}

fn json_of(value: &impl Wire) -> Value {
    serde_json::to_value(value.encode()).unwrap()
}

fn headers_of(headers: &HeaderMap) -> Value {
    let entries = headers.iter();
    entries
        .map(|(name, value)| (name.as_str(), String::from_utf8_lossy(value.as_bytes())))
        .collect()
}

/// `Debug` names each variant on the way to a value, and then its struct.
fn variant_of(value: &impl Debug) -> String {
    let text = format!("{value:?}");
    let mut names = text.split(' ').next().unwrap().split('(');
    if names.clone().any(|name| name == "Unknown") {
        return "unknown".to_owned();
    }
    names.next_back().unwrap().to_owned()
}

impl<T: Wire + Debug + Send> Shown for T {
    fn show(self) -> Got {
        if TypeId::of::<T>() == TypeId::of::<()>() {
            return Got::Done(json!({}));
        }
        Got::Done(json!({ "value": json_of(&self), "variant": variant_of(&self) }))
    }
}

impl Shown for Untyped {
    fn show(self) -> Got {
        match self {}
    }
}

impl Shown for Download {
    fn show(self) -> Got {
        Got::Download(self)
    }
}

fn items<T: 'static, E: Shown>(
    stream: impl Stream<Item = Result<T, Error<E>>> + Send + 'static,
    show: fn(&T) -> Value,
) -> Got {
    Got::Items(
        stream
            .map(move |item| item.map(|item| show(&item)).map_err(failure))
            .boxed(),
    )
}

impl<T: Wire> Shown for Events<T> {
    fn show(self) -> Got {
        items(self, |event| {
            let mut shown = json!({ "event": event.event, "data": json_of(&event.data) });
            if let Some(id) = &event.id {
                shown["id"] = id.as_str().into();
            }
            shown
        })
    }
}

impl<T: Wire> Shown for Items<T> {
    fn show(self) -> Got {
        items(self, json_of)
    }
}

impl<T: Wire, E: Shown> Shown for Pages<T, E> {
    fn show(self) -> Got {
        items(self, json_of)
    }
}

impl<T: Shown> Shown for Response<T> {
    fn show(self) -> Got {
        let Got::Done(mut outcome) = self.data.show() else {
            panic!("the suite asks for no status of a stream");
        };
        (outcome["status"], outcome["headers"]) =
            (self.status.as_u16().into(), headers_of(&self.headers));
        Got::Done(outcome)
    }
}

pub fn failure<E: Shown>(error: Error<E>) -> Value {
    let causes: Vec<_> = std::iter::successors(error.source(), |cause| (*cause).source())
        .map(|cause| cause.to_string())
        .collect();
    let message = format!("{error} {causes:?} {error:?}");
    let mut outcome = json!({});
    let mut shown = match error {
        Error::Http(error) => {
            let status = error.status();
            let mut shown = json!({
                "kind": "http",
                "status": status.as_u16(),
                "headers": headers_of(error.headers()),
                "body": String::from_utf8_lossy(error.body()),
                "json": error.json(),
                "serverMessage": error.server_message(),
                "requestId": error.request_id(),
            });
            if status.is_client_error() || status.is_server_error() {
                shown["side"] = if status.is_client_error() {
                    "client"
                } else {
                    "server"
                }
                .into();
            }
            if let Some(Got::Done(data)) = error.into_data().map(Shown::show) {
                (shown["data"], outcome["variant"]) =
                    (data["value"].clone(), data["variant"].clone());
            }
            shown
        }
        Error::Decoding(error) => {
            json!({ "kind": "decoding", "body": String::from_utf8_lossy(error.body()) })
        }
        Error::Connection(_) => json!({ "kind": "connection" }),
        Error::Timeout(_) => json!({ "kind": "timeout" }),
        Error::InvalidRequest(_) => json!({ "kind": "invalidRequest" }),
    };
    shown["message"] = message.into();
    outcome["error"] = shown;
    outcome
}

pub fn ready(got: Got) -> BoxFuture<'static, Got> {
    std::future::ready(got).boxed()
}

pub fn awaited<T, E: Shown, C>(
    call: C,
    show: impl FnOnce(T) -> Got + Send + 'static,
) -> BoxFuture<'static, Got>
where
    C: IntoFuture<Output = Result<T, Error<E>>, IntoFuture: Send + 'static>,
{
    let outcome = call.into_future();
    outcome
        .map(|outcome| outcome.map_or_else(|error| Got::Done(failure(error)), show))
        .boxed()
}

pub fn raw(call: BoxFuture<'static, Result<reqwest::Response, Error>>) -> BoxFuture<'static, Got> {
    Box::pin(async {
        Got::Done(match call.await {
            Ok(response) => json!({
                "status": response.status().as_u16(),
                "headers": headers_of(response.headers()),
                "download": { "bytes": hex(&response.bytes().await.unwrap()) },
            }),
            Err(error) => failure(error),
        })
    })
}

pub fn field<T>(response: Response<T>, key: &str) -> Got {
    Got::Done(json!({ "value": response.json().unwrap()[key] }))
}

pub fn refusal(kind: &str, message: String) -> Got {
    Got::Done(json!({ "error": { "kind": kind, "message": message } }))
}

impl Got {
    pub async fn drain(self, take: Option<u64>) -> Value {
        let most = take.map_or(usize::MAX, |take| take as usize);
        match self {
            Self::Done(outcome) => outcome,
            Self::Items(stream) => {
                let (mut outcome, mut items) = (json!({}), Vec::new());
                for item in stream.take(most).collect::<Vec<_>>().await {
                    item.map_or_else(|failure| outcome = failure, |item| items.push(item));
                }
                outcome["items"] = items.into();
                outcome
            }
            Self::Download(mut download) => {
                let mut bytes = Vec::new();
                while bytes.len() < most {
                    match download.try_next().await {
                        Ok(Some(chunk)) => bytes.extend(chunk),
                        Ok(None) => break,
                        Err(error) => return failure(error),
                    }
                }
                let mut shown = json!({ "bytes": hex(&bytes) });
                if let Some(name) = download.file_name() {
                    shown["fileName"] = name.into();
                }
                json!({ "download": shown })
            }
        }
    }
}
