//! Turns a value into the text or the bytes of its media type.

use super::payload::Payload;
use super::{escape, media, multipart};
use super::{Content, Field, Format, Node};

pub(super) const NOT_FIELDS: &str = "the body of a form must be an object";

impl Content {
    pub(super) fn field(&self, name: &str) -> &'static Field {
        self.fields
            .iter()
            .find(|field| field.name == name)
            .unwrap_or(&Field::USUAL)
    }

    /// `chosen` is the media type that the caller named.
    pub(super) fn payload(&self, node: &Node, chosen: Option<&str>) -> Result<Payload, String> {
        let file = match node {
            Node::File(file) if self.format == Format::Bytes => Some(file),
            _ => None,
        };
        let own = file.and_then(|file| file.content_type.as_deref());
        let mut named = [chosen, own, Some(self.media_type)].into_iter().flatten();
        let media_type = named
            .find(|name| !name.contains('*'))
            .unwrap_or(match self.format {
                Format::Json => Self::JSON.media_type,
                Format::Text => Self::TEXT.media_type,
                Format::Multipart => Self::MULTIPART.media_type,
                _ => Self::BYTES.media_type,
            });
        let mut payload = Payload::new(media_type);
        match file {
            Some(file) => payload.push(file.clone()),
            None if self.format == Format::Multipart => multipart::write(&mut payload, self, node)?,
            None => payload.push_text(self.text(node)?),
        }
        Ok(payload)
    }

    pub(super) fn text(&self, node: &Node) -> Result<String, String> {
        let each = |frame: fn(String) -> String| {
            let is_json = self.format != Format::TextEvents;
            node.items()
                .into_iter()
                .map(|item| field_text(item, is_json).map(frame))
                .collect()
        };
        match self.format {
            Format::Json => node.json(),
            Format::Form => self.form(node),
            Format::Lines => each(|text| format!("{text}\n")),
            Format::Sequence => each(|text| format!("\x1e{text}\n")),
            Format::Events | Format::TextEvents => each(|text| {
                let lines = text.replace("\r\n", "\n").replace(['\r', '\n'], "\ndata: ");
                format!("data: {lines}\n\n")
            }),
            _ => node.text(),
        }
    }

    fn form(&self, node: &Node) -> Result<String, String> {
        let fields = match node {
            // Some APIs describe the whole form as one string.
            Node::Text(text) => return Ok(text.clone()),
            Node::Null | Node::Object(_) => node.parts().unwrap_or_default(),
            _ => return Err(NOT_FIELDS.to_owned()),
        };
        let mut pairs = Vec::new();
        for (name, value) in fields {
            let field = self.field(&name);
            if let Some(rule) = field.as_parameter() {
                pairs.extend(rule.pairs(&name, value)?);
                continue;
            }
            for item in value.items() {
                let text = field_text(item, media::is_json(field.content_type))?;
                pairs.push(format!("{}={}", escape::all(&name), escape::all(&text)));
            }
        }
        Ok(pairs.join("&"))
    }
}

pub(super) fn field_text(node: &Node, is_json: bool) -> Result<String, String> {
    if is_json {
        node.json()
    } else {
        node.text()
    }
}
