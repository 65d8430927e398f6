use bytes::{Bytes, BytesMut};
use futures_util::stream::{self, BoxStream};
use futures_util::StreamExt;

use super::stream::stream_impls;
use super::{escape, headers, Answer, Error, Output};

/// A body that is still arriving: a stream of its chunks. Dropping it closes the connection.
#[must_use = "a download does nothing until it is read"]
pub struct Download {
    inner: BoxStream<'static, Result<Bytes, Error>>,
    file_name: Option<String>,
    content_type: Option<String>,
    content_length: Option<u64>,
}

impl Download {
    /// The name that the server suggests, without any folder.
    pub fn file_name(&self) -> Option<&str> {
        self.file_name.as_deref()
    }

    /// The media type that the server gives it.
    pub fn content_type(&self) -> Option<&str> {
        self.content_type.as_deref()
    }

    /// Its size in bytes, if the server said.
    pub fn content_length(&self) -> Option<u64> {
        self.content_length
    }

    /// Reads all the rest into memory.
    pub async fn bytes(mut self) -> Result<Bytes, Error> {
        let mut all = BytesMut::new();
        while let Some(chunk) = self.try_next().await? {
            all.extend_from_slice(&chunk);
        }
        Ok(all.freeze())
    }
}

stream_impls!(Download, Bytes);

impl Output for Download {
    fn from_answer(answer: Answer) -> Result<Self, Error> {
        let next = |mut answer: Answer| async move {
            Ok(answer.next_chunk().await?.map(|chunk| (chunk, answer)))
        };
        Ok(Self {
            file_name: suggested_name(&headers::get(&answer.headers, "content-disposition")),
            content_type: Some(answer.label()).filter(|label| !label.is_empty()),
            content_length: answer
                .open
                .as_ref()
                .and_then(reqwest::Response::content_length),
            inner: stream::try_unfold(answer, next).fuse().boxed(),
        })
    }
}

fn suggested_name(disposition: &str) -> Option<String> {
    let encoded = headers::parameter(disposition, "filename*");
    let decoded = encoded.and_then(|text| text.splitn(3, '\'').nth(2).map(escape::decode));
    let path = decoded.or_else(|| headers::parameter(disposition, "filename"))?;
    let name = path.rsplit(['/', '\\']).next()?;
    (!matches!(name, "" | "." | "..")).then(|| name.to_owned())
}
