use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use bytes::{Bytes, BytesMut};
use futures_util::stream::{self, BoxStream};
use futures_util::{StreamExt, TryStream, TryStreamExt};
use serde_json::Value;
use tokio::fs::File;
use tokio::io::AsyncReadExt;

use super::decoder::score;
use super::{BoxError, Decoder, Node, Wire};

const CHUNK_SIZE: usize = 64 * 1024;

pub(super) type Chunks = BoxStream<'static, Result<Bytes, BoxError>>;

/// Bytes to send: a whole body, or a file in a multipart body.
#[derive(Clone, Debug, PartialEq)]
pub struct Upload {
    source: Source,
    pub(super) file_name: Option<String>,
    pub(super) content_type: Option<String>,
}

#[derive(Clone)]
enum Source {
    Bytes(Bytes),
    Path(PathBuf),
    Stream(Arc<Mutex<Option<Chunks>>>),
}

impl Upload {
    /// Bytes that are in memory.
    pub fn from_bytes(bytes: impl Into<Bytes>) -> Self {
        Self::new(Source::Bytes(bytes.into()))
    }

    /// A file, under its own name. It is streamed, and opened anew for each attempt.
    pub fn from_path(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        Self {
            file_name: path.file_name().map(|name| name.to_string_lossy().into()),
            ..Self::new(Source::Path(path))
        }
    }

    /// A stream of chunks. It can be sent only once, so its call is never retried.
    pub fn from_stream<S>(chunks: S) -> Self
    where
        S: TryStream + Send + 'static,
        S::Ok: Into<Bytes>,
        S::Error: Into<BoxError>,
    {
        let chunks = chunks.map_ok(Into::into).map_err(Into::into).boxed();
        Self::new(Source::Stream(Arc::new(Mutex::new(Some(chunks)))))
    }

    /// Sets its name in a multipart body. Without one, it has the field's.
    #[must_use]
    pub fn file_name(mut self, name: impl Into<String>) -> Self {
        self.file_name = Some(name.into());
        self
    }

    /// Sets its media type, in place of the one that the API documents.
    #[must_use]
    pub fn content_type(mut self, media_type: impl Into<String>) -> Self {
        self.content_type = Some(media_type.into());
        self
    }

    /// Its bytes, if they are in memory, as those from a reply are.
    pub fn as_bytes(&self) -> Option<&Bytes> {
        match &self.source {
            Source::Bytes(bytes) => Some(bytes),
            Source::Path(_) | Source::Stream(_) => None,
        }
    }

    fn new(source: Source) -> Self {
        Self {
            source,
            file_name: None,
            content_type: None,
        }
    }

    pub(super) fn is_repeatable(&self) -> bool {
        match &self.source {
            Source::Bytes(_) => true,
            // A pipe gives its bytes only once.
            Source::Path(path) => path.is_file(),
            Source::Stream(_) => false,
        }
    }

    /// For a body that has no parts, where a file can only be a string.
    pub(super) fn text(&self) -> Result<&str, String> {
        let text = self.as_bytes().and_then(|b| std::str::from_utf8(b).ok());
        text.ok_or_else(|| "outside a multipart body, a file must be text in memory".to_owned())
    }

    /// Gives its chunks, and their length if that is known.
    pub(super) async fn open(&self) -> Result<(Chunks, Option<u64>), String> {
        match &self.source {
            Source::Bytes(bytes) => {
                let chunks = stream::iter([Ok(bytes.clone())]);
                Ok((chunks.boxed(), Some(bytes.len() as u64)))
            }
            Source::Path(path) => {
                let unreadable = |error| format!("cannot read {}: {error}", path.display());
                let mut file = File::open(path).await.map_err(unreadable)?;
                let metadata = file.metadata().await.map_err(unreadable)?;
                if metadata.is_dir() {
                    return Err(format!("{} is a folder", path.display()));
                }
                if metadata.is_file() && metadata.len() == 0 {
                    // Some files, such as those of /proc, have bytes but no size.
                    let mut bytes = Vec::new();
                    let length = file.read_to_end(&mut bytes).await.map_err(unreadable)?;
                    let chunks = stream::iter([Ok(bytes.into())]);
                    return Ok((chunks.boxed(), Some(length as u64)));
                }
                let chunks = stream::try_unfold(file, next_chunk);
                Ok((chunks.boxed(), metadata.is_file().then_some(metadata.len())))
            }
            Source::Stream(slot) => {
                let chunks = slot.lock().unwrap_or_else(PoisonError::into_inner).take();
                Ok((chunks.ok_or("the stream has been sent before")?, None))
            }
        }
    }
}

async fn next_chunk(mut file: File) -> Result<Option<(Bytes, File)>, BoxError> {
    let mut chunk = BytesMut::with_capacity(CHUNK_SIZE);
    let length = file.read_buf(&mut chunk).await?;
    Ok((length > 0).then(|| (chunk.freeze(), file)))
}

macro_rules! from_memory {
    ($($bytes:ty),*) => {$(
        impl From<$bytes> for Upload {
            fn from(bytes: $bytes) -> Self {
                Self::from_bytes(bytes)
            }
        }
    )*};
}

from_memory!(Bytes, Vec<u8>, &'static [u8]);

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bytes(bytes) => write!(f, "{} bytes", bytes.len()),
            Self::Path(path) => path.fmt(f),
            Self::Stream(_) => f.write_str("a stream"),
        }
    }
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Bytes(a), Self::Bytes(b)) => a == b,
            (Self::Path(a), Self::Path(b)) => a == b,
            (Self::Stream(a), Self::Stream(b)) => Arc::ptr_eq(a, b),
            _ => false,
        }
    }
}

impl Wire for Upload {
    fn encode(&self) -> Node {
        Node::File(self.clone())
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        let decoded = value.as_str().map(|text| Self::from_bytes(text.to_owned()));
        decoder.scored(decoded, score::LOOSE, value, "a string")
    }
}
