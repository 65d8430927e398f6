//! Percent-encoding.

use percent_encoding::percent_encode_byte;

// What `allowReserved` lets through. The rest would end the value or change its meaning.
pub(super) const RESERVED_IN_QUERY: &str = ":/?@!$'()*,;=";
pub(super) const RESERVED_IN_PATH: &str = ":/@!$&'()*+,;=";
/// What stays in a query that is already put together.
pub(super) const WHOLE_QUERY: &str = ":/?@!$'()*,;=&+";

pub(super) fn all(text: &str) -> String {
    except(text, "")
}

/// If it is given any characters to keep, it also keeps the escapes that are there.
pub(super) fn except(text: &str, kept: &str) -> String {
    let bytes = text.as_bytes();
    let mut escaped = String::with_capacity(text.len());
    for (at, &byte) in bytes.iter().enumerate() {
        let digits = bytes.get(at + 1..at + 3);
        let is_escape =
            byte == b'%' && digits.is_some_and(|two| two.iter().all(u8::is_ascii_hexdigit));
        let is_plain = byte.is_ascii_alphanumeric() || b"-._~".contains(&byte);
        if is_plain || kept.as_bytes().contains(&byte) || (is_escape && !kept.is_empty()) {
            escaped.push(byte.into());
        } else {
            escaped.push_str(percent_encode_byte(byte));
        }
    }
    escaped
}

pub(super) fn decode(text: &str) -> String {
    percent_encoding::percent_decode_str(text)
        .decode_utf8_lossy()
        .into_owned()
}
