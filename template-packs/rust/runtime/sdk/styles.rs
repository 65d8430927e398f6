//! OpenAPI's `style` and `explode`.

use super::{escape, Field, Node, Parameter, Place, Style};

/// A key and a value, escaped already. The key is there only if it came from an exploded object.
type Part = (Option<String>, String);

pub(super) type Escaper<'a> = &'a dyn Fn(&str) -> String;

pub(super) fn verbatim(text: &str) -> String {
    text.to_owned()
}

impl Field {
    /// A field with a style is written as a query parameter is.
    pub(super) fn as_parameter(&self) -> Option<Parameter> {
        Some(Parameter {
            style: self.style?,
            explode: self.explode,
            allow_reserved: self.allow_reserved,
            ..Parameter::at(Place::Query)
        })
    }
}

impl Parameter {
    /// Escapes a value for its place.
    pub(super) fn escape(&self, text: &str) -> String {
        let kept = match self.place {
            _ if !self.allow_reserved => "",
            Place::Path => escape::RESERVED_IN_PATH,
            _ => escape::RESERVED_IN_QUERY,
        };
        if !self.multi_segment {
            return escape::except(text, kept);
        }
        let segments = text.split('/').map(|segment| escape::except(segment, kept));
        segments.collect::<Vec<_>>().join("/")
    }

    fn expand(&self, node: &Node, escape: Escaper) -> Result<Vec<Part>, String> {
        let Some(parts) = node.parts() else {
            return Ok(vec![(None, escape(&node.text()?))]);
        };
        let is_object = matches!(node, Node::Object(_));
        let mut expanded = Vec::new();
        for (key, part) in parts {
            // A list inside an exploded object repeats its key.
            let repeats = is_object && self.explode;
            for item in if repeats { part.items() } else { vec![part] } {
                expanded.push((is_object.then(|| escape(&key)), escape(&item.text()?)));
            }
        }
        if self.explode || expanded.is_empty() {
            return Ok(expanded);
        }
        let delimiter = match self.style {
            Style::SpaceDelimited => escape(" "),
            Style::PipeDelimited => escape("|"),
            Style::TabDelimited => escape("\t"),
            _ => ",".to_owned(),
        };
        let flat = expanded
            .into_iter()
            .flat_map(|(key, value)| key.into_iter().chain([value]));
        Ok(vec![(None, flat.collect::<Vec<_>>().join(&delimiter))])
    }

    /// The names and values that a query parameter, a cookie or a form's field becomes.
    pub(super) fn named(
        &self,
        name: &str,
        node: &Node,
        escape_name: Escaper,
        escape: Escaper,
    ) -> Result<Vec<(String, String)>, String> {
        let Some(parts) = node.parts().filter(|_| self.style == Style::DeepObject) else {
            let with_name = |(key, value): Part| (key.unwrap_or_else(|| escape_name(name)), value);
            return Ok(self
                .expand(node, escape)?
                .into_iter()
                .map(with_name)
                .collect());
        };
        let mut pairs = Vec::new();
        for (key, part) in parts {
            pairs.extend(self.named(&format!("{name}[{key}]"), part, escape_name, escape)?);
        }
        Ok(pairs)
    }

    /// The same, each as `name=value`, and escaped for a query.
    pub(super) fn pairs(&self, name: &str, node: &Node) -> Result<Vec<String>, String> {
        let pairs = match self.style {
            Style::Cookie => self.named(name, node, &verbatim, &verbatim)?,
            _ => self.named(name, node, &escape::all, &|text| self.escape(text))?,
        };
        Ok(pairs
            .iter()
            .map(|(key, value)| format!("{key}={value}"))
            .collect())
    }

    /// The parts of a path parameter or a header, joined, if there are any.
    pub(super) fn inline(
        &self,
        name: &str,
        node: &Node,
        escape: Escaper,
    ) -> Result<Option<String>, String> {
        let text = |(key, value): Part| match (self.style, key) {
            (Style::Matrix, key) => {
                let equals = if value.is_empty() { "" } else { "=" };
                format!(";{}{equals}{value}", key.unwrap_or_else(|| escape(name)))
            }
            (_, Some(key)) => format!("{key}={value}"),
            (_, None) => value,
        };
        let texts: Vec<_> = self.expand(node, escape)?.into_iter().map(text).collect();
        Ok((!texts.is_empty()).then(|| match self.style {
            Style::Matrix => texts.concat(),
            Style::Label => format!(".{}", texts.join(".")),
            _ => texts.join(","),
        }))
    }
}
