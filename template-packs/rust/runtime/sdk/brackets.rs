//! `queryStyle: brackets`: lists and objects under flat keys, as Rails and PHP read them.

use super::request::Argument;
use super::{Format, Node, Parameter, Place, Request};

impl Request {
    pub(super) fn flatten_in_brackets(&mut self) {
        for argument in std::mem::take(&mut self.arguments) {
            if argument.rule.place != Place::Query || argument.rule.content.is_some() {
                self.arguments.push(argument);
                continue;
            }
            let rule = Parameter {
                allow_reserved: argument.rule.allow_reserved,
                ..Parameter::at(Place::Query)
            };
            let mut flat = Vec::new();
            spread(argument.name, &argument.value, &mut flat);
            self.arguments
                .extend(
                    flat.into_iter()
                        .map(|(name, value)| Argument { rule, name, value }),
                );
        }
        let Some((content, Node::Object(fields))) = &mut self.body else {
            return;
        };
        if !matches!(content.format, Format::Form | Format::Multipart) {
            return;
        }
        for (name, value) in std::mem::take(fields) {
            // A field with a media type of its own is written whole.
            if content.field(&name).content_type.is_empty() {
                spread(name, &value, fields);
            } else {
                fields.push((name, value));
            }
        }
    }
}

/// Gives `a[]` for a list of plain values, `a[b]`, and `a[0][b]`.
fn spread(key: String, node: &Node, flat: &mut Vec<(String, Node)>) {
    let stem = key.strip_suffix("[]").unwrap_or(&key);
    match (node, node.parts()) {
        (Node::List(items), _) if !items.iter().any(Node::has_parts) => {
            flat.push((format!("{stem}[]"), node.clone()))
        }
        (_, Some(parts)) => {
            for (part, inner) in parts {
                spread(format!("{stem}[{part}]"), inner, flat);
            }
        }
        (_, None) => flat.push((key, node.clone())),
    }
}
