//! Replies that arrive item by item.

use bytes::Bytes;
use futures_util::stream::{self, BoxStream};
use futures_util::StreamExt;
use serde_json::Value;

use super::framing::{Frame, Framer};
use super::output::OTHER_MEDIA_TYPE;
use super::{Answer, Content, Decoder, Error, ErrorKey, Format, Output, Wire};

/// Makes a struct a `Stream` of what its field `inner` gives, that can also be read without a trait.
macro_rules! stream_impls {
    ($name:ident $(<$($parameter:ident),*>)?, $item:ty $(, $error:ty)?) => {
        impl$(<$($parameter),*>)? $name$(<$($parameter),*>)? {
            /// Waits for the next one. It gives `None` at the end, and after an error.
            pub async fn try_next(&mut self) -> Result<Option<$item>, Error$(<$error>)?> {
                self.inner.next().await.transpose()
            }
        }

        impl$(<$($parameter),*>)? futures_util::Stream for $name$(<$($parameter),*>)? {
            type Item = Result<$item, Error$(<$error>)?>;

            fn poll_next(
                mut self: std::pin::Pin<&mut Self>,
                context: &mut std::task::Context<'_>,
            ) -> std::task::Poll<Option<Self::Item>> {
                self.inner.poll_next_unpin(context)
            }
        }

        impl$(<$($parameter),*>)? std::fmt::Debug for $name$(<$($parameter),*>)? {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

pub(super) use stream_impls;

/// One server-sent event.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event<T> {
    /// Its name, which is `message` unless the server gives one.
    pub event: String,
    /// The last id that the stream has given.
    pub id: Option<String>,
    /// Its data.
    pub data: T,
}

/// A stream of server-sent events. Dropping it closes the connection.
#[must_use = "a stream does nothing until it is read"]
pub struct Events<T> {
    inner: BoxStream<'static, Result<Event<T>, Error>>,
}

/// A stream of JSON Lines, or of json-seq. Dropping it closes the connection.
#[must_use = "a stream does nothing until it is read"]
pub struct Items<T> {
    inner: BoxStream<'static, Result<T, Error>>,
}

stream_impls!(Events<T>, Event<T>);
stream_impls!(Items<T>, T);

impl<T: Wire> Output for Events<T> {
    fn from_answer(answer: Answer) -> Result<Self, Error> {
        let inner = open(answer, |Frame { event, id, .. }, data| Event {
            event,
            id,
            data,
        })?;
        Ok(Self { inner })
    }
}

impl<T: Wire> Output for Items<T> {
    fn from_answer(answer: Answer) -> Result<Self, Error> {
        let inner = open(answer, |_, data| data)?;
        Ok(Self { inner })
    }
}

/// Where a success may also have no body.
macro_rules! optional_outputs {
    ($($name:ident $(<$item:ident>)?),*) => {$(
        impl$(<$item: Wire>)? Output for Option<super::$name$(<$item>)?> {
            fn from_answer(answer: Answer) -> Result<Self, Error> {
                (!answer.has_no_value()).then(|| Output::from_answer(answer)).transpose()
            }
        }
    )*};
}

optional_outputs!(Download, Events<T>, Items<T>);

fn open<T: Wire, U: 'static>(
    answer: Answer,
    wrap: fn(Frame, T) -> U,
) -> Result<BoxStream<'static, Result<U, Error>>, Error> {
    if !answer.is_bodiless() && answer.content.is_other(&answer.label()) {
        return Err(answer.unexpected(answer.body.clone(), OTHER_MEDIA_TYPE));
    }
    let framer = Framer::new(answer.content.format);
    let next = move |(mut answer, mut framer): (Answer, Framer)| async move {
        let Some((frame, value)) = next_item(&mut answer, &mut framer).await? else {
            return Ok(None);
        };
        let data = Decoder::run(&value)
            .map_err(|mismatch| answer.mismatched(frame.data.clone(), mismatch))?;
        Ok(Some((wrap(frame, data), (answer, framer))))
    };
    Ok(stream::try_unfold((answer, framer), next).fuse().boxed())
}

async fn next_item(
    answer: &mut Answer,
    framer: &mut Framer,
) -> Result<Option<(Frame, Value)>, Error> {
    let content = answer.content;
    while let Some(frame) = framer.next(answer).await? {
        // Where JSON is due, empty data only keeps the connection alive.
        if content.format == Format::Events
            && frame.event != "error"
            && frame.data.trim_ascii().is_empty()
        {
            continue;
        }
        let data: &Bytes = &frame.data;
        let parsed = match content.format {
            Format::TextEvents => Ok(String::from_utf8_lossy(data).into()),
            _ => answer.parse(data),
        };
        if (content.error_event && frame.event == "error")
            || parsed.as_ref().is_ok_and(|item| is_error(content, item))
        {
            return Err(answer.undecodable(data.clone(), "the server sent an error in mid-stream"));
        }
        let value = parsed
            .map_err(|error| answer.unexpected(data.clone(), format!("it is not JSON: {error}")))?;
        let value = answer.checked(value, data)?;
        return Ok(Some((frame, value)));
    }
    Ok(None)
}

/// Once a stream has begun, a server can report a failure only as an item.
fn is_error(content: &Content, item: &Value) -> bool {
    let counts = match content.error_key {
        ErrorKey::Never => false,
        ErrorKey::Always => true,
        ErrorKey::Alone => item.as_object().is_some_and(|keys| keys.len() == 1),
    };
    let is_set =
        |error: &Value| !(error.is_null() || *error == false || *error == "" || *error == 0);
    counts && item.get("error").is_some_and(is_set)
}
