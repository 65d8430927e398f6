use bytes::Bytes;
use futures_util::{stream, StreamExt};
use reqwest::header::CONTENT_LENGTH;

use super::Upload;

/// A request's body as a row of pieces, so that files are streamed and never held in memory.
pub(super) struct Payload {
    pub media_type: String,
    pieces: Vec<Upload>,
}

impl Payload {
    pub fn new(media_type: &str) -> Self {
        Self {
            media_type: media_type.to_owned(),
            pieces: Vec::new(),
        }
    }

    pub fn push(&mut self, piece: Upload) {
        self.pieces.push(piece);
    }

    pub fn push_text(&mut self, text: String) {
        self.push(Upload::from_bytes(text));
    }

    pub fn is_repeatable(&self) -> bool {
        self.pieces.iter().all(Upload::is_repeatable)
    }

    /// A body that is all in memory goes as one, so that an interceptor can read and sign it.
    pub async fn attach(&self, request: &mut reqwest::Request) -> Result<(), String> {
        let in_memory: Option<Vec<Bytes>> = self
            .pieces
            .iter()
            .map(|piece| piece.as_bytes().cloned())
            .collect();
        let body = match in_memory.as_deref() {
            Some([whole]) => whole.clone().into(),
            Some(pieces) => pieces.concat().into(),
            None => {
                let (mut streams, mut total) = (Vec::new(), Some(0));
                for piece in &self.pieces {
                    let (chunks, length) = piece.open().await?;
                    streams.push(chunks);
                    total = total.zip(length).map(|(total, length)| total + length);
                }
                if let Some(total) = total {
                    request.headers_mut().insert(CONTENT_LENGTH, total.into());
                }
                reqwest::Body::wrap_stream(stream::iter(streams).flatten())
            }
        };
        *request.body_mut() = Some(body);
        Ok(())
    }
}
