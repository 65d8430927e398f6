//! Cuts a body into events or records, wherever its chunks happen to end.

use std::mem::{replace, take};

use bytes::{Buf, Bytes};
use serde::de::IgnoredAny;

use super::{Answer, Error, Format};

const RECORD_SEPARATOR: u8 = 0x1e;

#[derive(Default)]
pub(super) struct Frame {
    pub event: String,
    pub id: Option<String>,
    pub data: Bytes,
}

pub(super) struct Framer {
    format: Format,
    /// What has arrived and is not yet looked at.
    unread: Bytes,
    /// The line or record so far.
    pending: Vec<u8>,
    events: EventState,
}

/// What the WHATWG rules for server-sent events keep between lines.
#[derive(Default)]
struct EventState {
    event: String,
    id: Option<String>,
    /// Each line, with a line feed after it.
    data: Vec<u8>,
    has_started: bool,
    is_after_cr: bool,
}

impl Framer {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            unread: Bytes::new(),
            pending: Vec::new(),
            events: EventState::default(),
        }
    }

    pub async fn next(&mut self, answer: &mut Answer) -> Result<Option<Frame>, Error> {
        let has_events = matches!(self.format, Format::Events | Format::TextEvents);
        loop {
            while self.unread.has_remaining() {
                let byte = self.unread.get_u8();
                let frame = if has_events {
                    self.event_byte(byte)
                } else {
                    self.record_byte(byte)
                };
                if let Some(frame) = frame {
                    return Ok(Some(frame).filter(|frame| !has_events || frame.data != "[DONE]"));
                }
            }
            match answer.next_chunk().await? {
                Some(chunk) => self.unread = chunk,
                None => {
                    answer.open = None;
                    // An event that was never finished is dropped, but a last line needs no end.
                    return Ok(self.record().filter(|_| !has_events));
                }
            }
        }
    }

    /// A record of json-seq is given once it is whole, without waiting for the next to start.
    fn record_byte(&mut self, byte: u8) -> Option<Frame> {
        let is_whole = || {
            self.format == Format::Lines
                || serde_json::from_slice::<IgnoredAny>(&self.pending).is_ok()
        };
        if byte == RECORD_SEPARATOR || (byte == b'\n' && is_whole()) {
            return self.record();
        }
        self.pending.push(byte);
        None
    }

    fn record(&mut self) -> Option<Frame> {
        let data = Bytes::from(take(&mut self.pending));
        (!data.trim_ascii().is_empty()).then(|| Frame {
            data,
            ..Frame::default()
        })
    }

    /// A line ends at CR without waiting to see whether LF follows.
    fn event_byte(&mut self, byte: u8) -> Option<Frame> {
        let is_after_cr = replace(&mut self.events.is_after_cr, byte == b'\r');
        match byte {
            b'\n' if is_after_cr => {}
            b'\r' | b'\n' => {
                return self
                    .events
                    .line(&String::from_utf8_lossy(&take(&mut self.pending)))
            }
            _ => self.pending.push(byte),
        }
        None
    }
}

impl EventState {
    fn line(&mut self, mut line: &str) -> Option<Frame> {
        if !replace(&mut self.has_started, true) {
            line = line.strip_prefix('\u{feff}').unwrap_or(line);
        }
        if line.is_empty() {
            let (event, mut data) = (take(&mut self.event), take(&mut self.data));
            data.pop()?;
            let event = if event.is_empty() {
                "message".to_owned()
            } else {
                event
            };
            return Some(Frame {
                event,
                id: self.id.clone(),
                data: data.into(),
            });
        }
        let (name, value) = line.split_once(':').unwrap_or((line, ""));
        let value = value.strip_prefix(' ').unwrap_or(value);
        match name {
            "data" => self.data.extend(value.bytes().chain([b'\n'])),
            "event" => value.clone_into(&mut self.event),
            "id" if !value.contains('\0') => {
                self.id = Some(value.to_owned()).filter(|id| !id.is_empty())
            }
            _ => {}
        }
        None
    }
}
