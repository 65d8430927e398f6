//! Checks the HMAC-SHA256 signature of a webhook's delivery.

use std::fmt;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use base64::engine::general_purpose::STANDARD_NO_PAD;
use base64::Engine as _;
use hmac::{Hmac, KeyInit, Mac};
use reqwest::header::HeaderMap;
use sha2::Sha256;

use super::runtime::{Decoder, Wire};

/// Why a delivery gave no event.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WebhookError {
    /// It cannot be trusted. Answer it with a 400, and do not act on it.
    Signature(String),
    /// It is signed, but its body is not what the API documents.
    Decoding(String),
}

impl fmt::Display for WebhookError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Signature(reason) => write!(f, "the webhook is refused: {reason}"),
            Self::Decoding(reason) => write!(
                f,
                "cannot decode the webhook: {reason}; if the spec is wrong, \
                 correct it with an overlay"
            ),
        }
    }
}

impl std::error::Error for WebhookError {}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scheme {
    Standard,
    Github,
    Stripe,
}

/// What the headers say of a body.
struct Delivery<'a> {
    /// What was signed before the body.
    prefix: String,
    /// The seconds since 1970.
    stamp: Option<&'a str>,
    /// One that is malformed is left out.
    signatures: Vec<Vec<u8>>,
}

impl Scheme {
    pub fn verify<T: Wire>(
        self,
        body: &[u8],
        headers: &HeaderMap,
        secrets: &[impl AsRef<str>],
        tolerance: Duration,
    ) -> Result<T, WebhookError> {
        let keys = secrets.iter().map(|secret| self.key(secret.as_ref()));
        self.read(headers)
            .and_then(|delivery| delivery.check(body, keys.collect(), tolerance))
            .map_err(WebhookError::Signature)?;
        let json = serde_json::from_slice(body)
            .map_err(|error| WebhookError::Decoding(error.to_string()))?;
        Decoder::run(&json).map_err(|mismatch| WebhookError::Decoding(mismatch.to_string()))
    }

    fn read(self, headers: &HeaderMap) -> Result<Delivery<'_>, String> {
        let header = |name: &str| {
            let text = headers.get(name).and_then(|value| value.to_str().ok());
            text.filter(|text| !text.is_empty())
                .ok_or_else(|| format!("the header {name} is missing"))
        };
        Ok(match self {
            Self::Standard => {
                let stamp = header("webhook-timestamp")?;
                let signatures = labelled(header("webhook-signature")?, ' ', "v1,");
                Delivery {
                    prefix: format!("{}.{stamp}.", header("webhook-id")?),
                    stamp: Some(stamp),
                    signatures: signatures.filter_map(from_base64).collect(),
                }
            }
            Self::Stripe => {
                let text = header("stripe-signature")?;
                let stamp = labelled(text, ',', "t=").next().unwrap_or_default();
                Delivery {
                    prefix: format!("{stamp}."),
                    stamp: Some(stamp),
                    signatures: labelled(text, ',', "v1=").filter_map(from_hex).collect(),
                }
            }
            Self::Github => {
                let signatures = labelled(header("x-hub-signature-256")?, ',', "sha256=");
                Delivery {
                    prefix: String::new(),
                    stamp: None,
                    signatures: signatures.filter_map(from_hex).collect(),
                }
            }
        })
    }

    /// A standard secret that is not base64 is taken as it is.
    fn key(self, secret: &str) -> Vec<u8> {
        let decoded = from_base64(secret.strip_prefix("whsec_").unwrap_or(secret));
        decoded
            .filter(|_| self == Self::Standard)
            .unwrap_or_else(|| secret.into())
    }
}

impl Delivery<'_> {
    fn check(
        &self,
        body: &[u8],
        mut keys: Vec<Vec<u8>>,
        tolerance: Duration,
    ) -> Result<(), String> {
        if let Some(stamp) = self.stamp {
            let now = SystemTime::now()
                .duration_since(UNIX_EPOCH)
                .unwrap_or_default();
            if !stamp
                .parse()
                .is_ok_and(|seconds| now.abs_diff(Duration::from_secs(seconds)) <= tolerance)
            {
                return Err(format!("the time stamp is not within {tolerance:?} of now"));
            }
        }
        // An unset variable must not become a key that anyone can sign with.
        keys.retain(|key| !key.is_empty());
        if keys.is_empty() {
            return Err("no secret was given".to_owned());
        }
        for mac in keys
            .iter()
            .flat_map(|key| Hmac::<Sha256>::new_from_slice(key))
        {
            let mac = mac.chain_update(&self.prefix).chain_update(body);
            if self
                .signatures
                .iter()
                .any(|own| mac.clone().verify_slice(own).is_ok())
            {
                return Ok(());
            }
        }
        Err("no signature matches the body and a secret".to_owned())
    }
}

fn labelled<'a>(text: &'a str, separator: char, label: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(separator)
        .filter_map(move |part| part.trim().strip_prefix(label))
}

fn from_base64(text: &str) -> Option<Vec<u8>> {
    STANDARD_NO_PAD.decode(text.trim_end_matches('=')).ok()
}

fn from_hex(text: &str) -> Option<Vec<u8>> {
    let byte = |at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok();
    (0..text.len()).step_by(2).map(byte).collect()
}
