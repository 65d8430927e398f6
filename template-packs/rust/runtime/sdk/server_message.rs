//! Finds what a server says of an error, whatever the shape of its body.

use std::cmp::Reverse;

use reqwest::header::HeaderMap;
use serde_json::Value;

use super::{escape, headers, media, Answer};

const LONGEST_QUOTE: usize = 200;

/// Where the usual shapes of error have their message, RFC 9457's among them.
const MESSAGE_PLACES: &str = "/error/message /message /detail /detail/message /detail/0/msg \
    /error_description /errors/0/message /errors/0/detail /errors/0 /error /title /msg /Message \
    /errorMessage";

fn filled(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}

fn first_text(json: &Value, places: &str) -> Option<String> {
    let text_at = |place| filled(json.pointer(place)?.as_str()?);
    places.split(' ').find_map(text_at)
}

pub(super) fn find(answer: &Answer, json: Option<&Value>) -> Option<String> {
    let label = answer.label();
    match json {
        Some(Value::String(text)) => filled(text),
        Some(json) => first_text(json, MESSAGE_PLACES),
        None if media::essence(&label) == "text/plain" => {
            filled(&media::text(&answer.body, &label))
        }
        None => None,
    }
}

pub(super) fn request_id(sent: &HeaderMap, json: Option<&Value>) -> Option<String> {
    let mut names: Vec<_> = sent.keys().map(|name| name.as_str()).collect();
    names.retain(|name| name.ends_with("request-id") || name.ends_with("requestid"));
    names.sort_by_key(|name| (*name != "x-request-id", *name));
    names.push("x-correlation-id");
    let in_header = names
        .iter()
        .find_map(|name| filled(&headers::get(sent, name)));
    in_header.or_else(|| first_text(json?, "/request_id /requestId"))
}

/// A message on one line, cut short, and without any secret that it may repeat.
pub(super) fn masked(message: &str, mut secrets: Vec<String>) -> String {
    secrets.retain(|secret| !secret.is_empty());
    secrets.sort_by_key(|secret| Reverse(secret.len()));
    let message = secrets.iter().fold(message.to_owned(), |text, secret| {
        text.replace(secret, "***")
            .replace(&escape::all(secret), "***")
    });
    let words = message.split(|c: char| c.is_whitespace() || c.is_control());
    let line = words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ");
    match line.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}
