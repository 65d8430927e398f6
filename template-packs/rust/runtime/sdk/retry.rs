//! Decides whether and when an attempt is repeated.

use std::time::{Duration, SystemTime};

use chrono::DateTime;
use reqwest::header::HeaderMap;
use uuid::Uuid;

use super::{headers, Answer, Error, Request};

const FIRST_BACKOFF: Duration = Duration::from_millis(500);
const LONGEST_BACKOFF: Duration = Duration::from_secs(8);
const LONGEST_RETRY_AFTER: Duration = Duration::from_secs(60);
const IDEMPOTENT: [&str; 7] = ["GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY"];

impl Request {
    /// The wait before the next attempt, if there is to be one.
    pub(super) fn retry_delay(
        &self,
        retried: u32,
        sent: &HeaderMap,
        outcome: &Result<Answer, Error>,
    ) -> Option<Duration> {
        if retried >= self.options.retries() {
            return None;
        }
        let keys = ["idempotency-key", self.core.api.idempotency_header];
        let is_safe = IDEMPOTENT.contains(&self.call.method.as_str())
            || self.options.retry_unsafe == Some(true)
            || keys.iter().any(|name| !headers::get(sent, name).is_empty());
        let answer = match outcome {
            Ok(answer) => answer,
            Err(Error::Connection(_)) if is_safe => return Some(backoff(retried)),
            Err(_) => return None,
        };
        match answer.status.as_u16() {
            429 => {}
            408 | 500 | 502..=504 if is_safe => {}
            _ => return None,
        }
        let asked = retry_after(headers::get(&answer.headers, "retry-after").trim());
        Some(asked.unwrap_or_else(|| backoff(retried))).filter(|wait| *wait <= LONGEST_RETRY_AFTER)
    }
}

fn backoff(retried: u32) -> Duration {
    let wait = FIRST_BACKOFF * (1 << retried.min(5));
    let [random, ..] = Uuid::new_v4().into_bytes();
    (wait + wait * u32::from(random) / 1024).min(LONGEST_BACKOFF)
}

fn retry_after(header: &str) -> Option<Duration> {
    if let Ok(seconds) = header.parse::<f64>() {
        return (seconds >= 0.0)
            .then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    }
    let date = SystemTime::from(DateTime::parse_from_rfc2822(header).ok()?);
    Some(date.duration_since(SystemTime::now()).unwrap_or_default())
}
