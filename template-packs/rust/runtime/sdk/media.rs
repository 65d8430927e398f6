//! Media types, and the labels that replies give them.

use reqwest::header::HeaderMap;

use super::{headers, Content, Format};

pub(super) fn label(of: &HeaderMap) -> String {
    headers::get(of, "content-type")
}

/// A media type without its parameters.
pub(super) fn essence(media_type: &str) -> String {
    let essence = media_type.split(';').next().unwrap_or_default();
    essence.trim().to_ascii_lowercase()
}

pub(super) fn is_json(media_type: &str) -> bool {
    let essence = essence(media_type);
    essence.ends_with("/json") || essence.ends_with("+json")
}

pub(super) fn is_textual(label: &str) -> bool {
    let label = label.to_ascii_lowercase();
    let words = [
        "json",
        "/xml",
        "+xml",
        "yaml",
        "javascript",
        "urlencoded",
        "charset",
    ];
    label.is_empty() || label.starts_with("text/") || words.iter().any(|word| label.contains(word))
}

/// Reads Latin-1 where the server declares it, and otherwise UTF-8.
pub(super) fn text(body: &[u8], label: &str) -> String {
    let is_latin = |part: &String| part == "charset=iso-8859-1" || part == "charset=latin1";
    if parts(label).iter().any(is_latin) {
        return body.iter().copied().map(char::from).collect();
    }
    String::from_utf8_lossy(body).into_owned()
}

fn parts(media_type: &str) -> Vec<String> {
    let bare = media_type
        .to_ascii_lowercase()
        .replace([' ', '\t', '"'], "");
    bare.split(';').map(str::to_owned).collect()
}

/// Zero if a label is not of a listed media type, and the higher, the more exactly it is.
fn closeness(label: &str, listed: &str) -> usize {
    let (given, wanted) = (essence(label), essence(listed));
    let is_in_range = wanted.strip_suffix("/*") == given.split('/').next();
    if given != wanted && !is_in_range {
        return 0;
    }
    let mut parameters = parts(listed).split_off(1);
    parameters.retain(|part| !part.starts_with("charset="));
    if !parameters.iter().all(|part| parts(label).contains(part)) {
        return 0;
    }
    1 + usize::from(given == wanted) + parameters.len()
}

impl Content {
    /// Whether a reply's label shows that it is another body than this one.
    pub(super) fn is_other(&self, label: &str) -> bool {
        let fit = closeness(label, self.media_type);
        let essence = essence(label);
        let is_vague = essence.is_empty() || essence == "text/plain";
        // Any text parses as a stream, so another kind of body would pass for an empty one.
        let may_stream = match self.format {
            Format::Events | Format::TextEvents => essence == Self::EVENTS.media_type,
            Format::Lines | Format::Sequence => {
                essence.contains("json") || essence == Self::BYTES.media_type
            }
            _ => true,
        };
        let is_refused = self
            .refuses
            .iter()
            .any(|other| closeness(label, other) > fit);
        is_refused || (fit == 0 && !is_vague && !may_stream)
    }

    /// Whether its body is handed over while it arrives.
    pub(super) fn is_streamed(&self) -> bool {
        use Format::{Bytes, Events, Lines, Sequence, TextEvents};
        matches!(self.format, Bytes | Events | TextEvents | Lines | Sequence)
    }
}

/// The offer that is closest to a media type.
pub(super) fn closest(offers: &[&'static Content], wanted: &str) -> Option<&'static Content> {
    let exact = essence(wanted);
    let major = exact.split('/').next().unwrap_or_default();
    let suffix = exact.rsplit('+').next().unwrap_or_default();
    let ranges = [
        format!("{major}/*+{suffix}"),
        format!("{major}/*"),
        "*/*".to_owned(),
    ];
    let find = |pattern: &String| {
        offers
            .iter()
            .find(|offer| essence(offer.media_type) == *pattern)
    };
    find(&exact)
        .or_else(|| ranges.iter().find_map(find))
        .copied()
}
