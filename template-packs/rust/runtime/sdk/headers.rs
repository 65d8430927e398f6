//! Reads and writes headers.

use reqwest::header::{HeaderMap, HeaderName, HeaderValue};

/// All that another origin gets. Any other header may be somebody's credential.
const HARMLESS: [&str; 5] = [
    "accept",
    "content-length",
    "content-type",
    "range",
    "user-agent",
];

const SECRET_WORDS: [&str; 5] = ["auth", "key", "token", "secret", "cookie"];

/// Empty if the header is not there.
pub(super) fn get(headers: &HeaderMap, name: &str) -> String {
    headers.get(name).map(text).unwrap_or_default()
}

pub(super) fn text(value: &HeaderValue) -> String {
    String::from_utf8_lossy(value.as_bytes()).into_owned()
}

pub(super) fn set(headers: &mut HeaderMap, name: &str, value: &str) -> Result<(), String> {
    put(headers, name, value, is_secret(name))
}

/// A sensitive value is left out of `Debug`.
pub(super) fn put(
    headers: &mut HeaderMap,
    name: &str,
    value: &str,
    is_sensitive: bool,
) -> Result<(), String> {
    let Ok(key) = HeaderName::try_from(name) else {
        return Err(format!("{name:?} cannot be the name of a header"));
    };
    let Ok(mut value) = HeaderValue::from_bytes(value.as_bytes()) else {
        return Err(format!(
            "the header {name:?} holds a line break or a control character"
        ));
    };
    value.set_sensitive(is_sensitive);
    headers.try_insert(key, value).map_err(|e| e.to_string())?;
    Ok(())
}

pub(super) fn is_secret(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    SECRET_WORDS.iter().any(|word| name.contains(word))
}

pub(super) fn retain(headers: &mut HeaderMap, keeps: impl Fn(&str) -> bool) {
    let dropped = headers.keys().filter(|name| !keeps(name.as_str()));
    for name in dropped.cloned().collect::<Vec<_>>() {
        headers.remove(name);
    }
}

pub(super) fn keep_harmless(headers: &mut HeaderMap) {
    retain(headers, |name| HARMLESS.contains(&name));
}

/// Splits at a separator, except within quotes or angle brackets.
pub(super) fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let (mut closer, mut is_escaped) = (None, false);
    let is_cut = move |c: char| {
        match (closer, c) {
            _ if is_escaped => is_escaped = false,
            (Some('"'), '\\') => is_escaped = true,
            (Some(end), _) if c == end => closer = None,
            (None, '"') => closer = Some('"'),
            (None, '<') => closer = Some('>'),
            (None, _) => return c == separator,
            _ => {}
        }
        false
    };
    text.split(is_cut).map(str::trim)
}

/// The value of a parameter, such as `rel` in `<url>; rel="next"`.
pub(super) fn parameter(text: &str, name: &str) -> Option<String> {
    let mut pairs = split(text, ';').filter_map(|part| part.split_once('='));
    let (_, value) = pairs.find(|(key, _)| key.trim().eq_ignore_ascii_case(name))?;
    let value = value.trim();
    let quoted = value
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    Some(quoted.unwrap_or(value).replace("\\\"", "\""))
}
