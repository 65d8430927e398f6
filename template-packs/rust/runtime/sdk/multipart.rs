//! Multipart bodies. reqwest's own could not be sent twice, and are for `form-data` alone.

use uuid::Uuid;

use super::body::{field_text, NOT_FIELDS};
use super::payload::Payload;
use super::styles::verbatim;
use super::{media, Content, Field, Node, Upload};

struct Part {
    name: String,
    file_name: Option<String>,
    content_type: String,
    content: Upload,
}

pub(super) fn write(payload: &mut Payload, content: &Content, node: &Node) -> Result<(), String> {
    let boundary = Uuid::new_v4().simple().to_string();
    payload.media_type += &format!("; boundary={boundary}");
    for (name, value) in node.parts().ok_or(NOT_FIELDS)? {
        for part in parts_of(&name, value, content.field(&name))? {
            let head = part.head(matches!(node, Node::Object(_)))?;
            payload.push_text(format!("--{boundary}\r\n{head}\r\n"));
            payload.push(part.content);
            payload.push_text("\r\n".to_owned());
        }
    }
    payload.push_text(format!("--{boundary}--\r\n"));
    Ok(())
}

fn parts_of(name: &str, value: &Node, field: &Field) -> Result<Vec<Part>, String> {
    let items = value.items();
    let has_file = items.iter().any(|item| matches!(item, Node::File(_)));
    if let Some(rule) = field.as_parameter().filter(|_| !has_file) {
        let pairs = rule.named(name, value, &verbatim, &verbatim)?.into_iter();
        return Ok(pairs
            .map(|(name, text)| Part::text(name, text, ""))
            .collect());
    }
    let listed_or = |usual| {
        Some(field.content_type)
            .filter(|own| !own.is_empty())
            .unwrap_or(usual)
    };
    let part = |item: &Node| {
        let Node::File(file) = item else {
            let text = field_text(item, media::is_json(field.content_type))?;
            let usual = if item.has_parts() {
                Content::JSON.media_type
            } else {
                ""
            };
            return Ok(Part::text(name.to_owned(), text, listed_or(usual)));
        };
        let content_type = file
            .content_type
            .as_deref()
            .unwrap_or(listed_or(Content::BYTES.media_type));
        Ok(Part {
            name: name.to_owned(),
            file_name: Some(file.file_name.as_deref().unwrap_or(name).to_owned()),
            content_type: content_type.to_owned(),
            content: file.clone(),
        })
    };
    items.into_iter().map(part).collect()
}

impl Part {
    fn text(name: String, text: String, content_type: &str) -> Self {
        Self {
            name,
            file_name: None,
            content_type: content_type.to_owned(),
            content: Upload::from_bytes(text),
        }
    }

    fn head(&self, has_name: bool) -> Result<String, String> {
        if self.content_type.contains(['\r', '\n']) {
            return Err("a part's content type holds a line break".to_owned());
        }
        let mut head = String::new();
        if has_name {
            head += &format!(
                "Content-Disposition: form-data; name={}",
                quoted(&self.name)
            );
            if let Some(file_name) = &self.file_name {
                head += &format!("; filename={}", quoted(file_name));
            }
            head += "\r\n";
        }
        if !self.content_type.is_empty() {
            head += &format!("Content-Type: {}\r\n", self.content_type);
        }
        Ok(head)
    }
}

fn quoted(name: &str) -> String {
    let one_line = name.replace('\r', "%0D").replace('\n', "%0A");
    format!("\"{}\"", one_line.replace('\\', "\\\\").replace('"', "%22"))
}
