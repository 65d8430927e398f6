//! Dates and times.

use chrono::{DateTime, FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, SecondsFormat};
use serde_json::Value;

use super::decoder::score;
use super::{Decoder, Node, Wire};

const DATE_LENGTH: usize = "2030-01-31".len();

/// Real servers stray from RFC 3339. A time without a zone is taken to be in UTC.
fn parse(text: &str) -> Option<DateTime<FixedOffset>> {
    let text = text.to_ascii_uppercase().replacen(' ', "T", 1);
    let text = text.trim_end_matches(" UTC");
    let with_time = ["%FT%T%.f", "%FT%R"].into_iter().find_map(|layout| {
        let zoned = DateTime::parse_from_str(text, &format!("{layout} %#z"));
        let naive = || NaiveDateTime::parse_from_str(text, layout);
        zoned.or_else(|_| naive().map(in_utc)).ok()
    });
    let midnight = |date: NaiveDate| in_utc(date.and_time(NaiveTime::MIN));
    with_time.or_else(|| text.parse().ok().map(midnight))
}

fn in_utc(time: NaiveDateTime) -> DateTime<FixedOffset> {
    time.and_utc().fixed_offset()
}

/// Among variants, a date must not gain a time of day, nor a time lose one.
fn decode(value: &Value, decoder: &mut Decoder, is_date: bool) -> Option<DateTime<FixedOffset>> {
    let text = value.as_str().unwrap_or_default();
    let is_exact = is_date == (text.len() == DATE_LENGTH);
    let score = if is_exact { score::FORMAT } else { 0 };
    let wanted = if is_date { "a date" } else { "a time" };
    decoder.scored(parse(text), score, value, wanted)
}

impl Wire for DateTime<FixedOffset> {
    fn encode(&self) -> Node {
        Node::Text(self.to_rfc3339_opts(SecondsFormat::AutoSi, true))
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        decode(value, decoder, false)
    }

    fn is_blank(value: &Value) -> bool {
        value.is_null() || value == ""
    }
}

impl Wire for NaiveDate {
    fn encode(&self) -> Node {
        Node::Text(self.to_string())
    }

    fn decode(value: &Value, decoder: &mut Decoder) -> Option<Self> {
        decode(value, decoder, true).map(|time| time.date_naive())
    }

    fn is_blank(value: &Value) -> bool {
        value.is_null() || value == ""
    }
}
