//! The exchange with a token endpoint.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use bytes::Bytes;
use reqwest::Url;
use serde_json::Value;

use super::settings::Options;
use super::{credentials, escape};
use super::{Answer, Content, Core, Decoder, Error, Node, OAuth2, Operation, Request};

const RENEWAL_MARGIN: Duration = Duration::from_secs(30);
const LEAST_TIMEOUT: Duration = Duration::from_secs(60);

/// What servers call a token that they expect as `Bearer`.
const BEARER_TYPES: &str = "bearer bearertoken jwt access access_token token app user bot";

/// These need a proof with each request, which the SDK cannot make.
const BOUND_TYPES: &str = "dpop mac pop n_a";

static TOKEN: Operation = Operation {
    id: "token",
    method: "POST",
    security: Some(&[]),
    responses: &[Content {
        status: "2XX",
        ..Content::JSON
    }],
    ..Operation::USUAL
};

/// What a token endpoint gave.
#[derive(Clone)]
pub struct Token {
    /// The token that calls are sent with.
    pub access_token: String,
    /// The refresh token to use next time.
    pub refresh_token: Option<String>,
    /// How long the access token lasts, if the server said.
    pub expires_in: Option<Duration>,
    /// The word before the token in the header.
    pub(super) token_type: String,
    issued: Instant,
}

impl Token {
    pub(super) fn is_fresh(&self) -> bool {
        self.expires_in
            .is_none_or(|life| self.issued.elapsed() < life - RENEWAL_MARGIN.min(life / 2))
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Token")
            .field("expires_in", &self.expires_in)
            .finish_non_exhaustive()
    }
}

/// It has neither the API's headers nor its hooks, since it may go to another party.
pub(super) fn request(
    grant: &OAuth2,
    call: &Request,
    endpoint: &Url,
    refresh_token: &str,
) -> Request {
    let core = Core {
        settings: Arc::default(),
        ..call.core.clone()
    };
    let mut request = Request::new(&core, &TOKEN);
    request.call.path = format!("{}{}", endpoint.authority(), endpoint.path());
    request.is_for_token = true;
    request.options = Options {
        base_url: Some(endpoint.to_string()),
        // A refresh token may be good for one use only.
        retry_unsafe: Some(refresh_token.is_empty()),
        // Its successor must be received, however soon the call gives up.
        timeout: Some(call.options.timeout().max(LEAST_TIMEOUT)),
        ..Options::over(&call.options)
    };
    let grant_type = if refresh_token.is_empty() {
        "client_credentials"
    } else {
        "refresh_token"
    };
    let scope = grant.scopes.join(" ");
    let mut fields = vec![
        ("grant_type", grant_type),
        ("refresh_token", refresh_token),
        ("scope", &scope),
    ];
    let (id, secret) = (&grant.client_id, &grant.client_secret);
    if secret.is_empty() || grant.secret_in_body {
        fields.extend([("client_id", id.as_str()), ("client_secret", secret)]);
    } else {
        let basic = credentials::basic(&escape::all(id), &escape::all(secret));
        request.extra_header("authorization".to_owned(), format!("Basic {basic}"));
    }
    fields.retain(|(_, value)| !value.is_empty());
    let entry = |(key, value): (&str, &str)| (key.to_owned(), Node::Text(value.to_owned()));
    request.body = Some((
        &Content::FORM,
        Node::Object(fields.into_iter().map(entry).collect()),
    ));
    request
}

pub(super) fn read(answer: &Answer) -> Result<Token, Error> {
    let fields = answer
        .parse(&answer.body)
        .unwrap_or_else(|_| form(&answer.body));
    let text = |key: &str| fields.get(key)?.as_str().filter(|text| !text.is_empty());
    let word = |key| text(key).filter(|text| is_plain_word(text));
    let Some(access_token) = text("access_token") else {
        // Any other body may hold a token under a name that we do not know.
        return Err(match fields.get("error") {
            Some(_) => answer.undecodable(
                answer.body.clone(),
                format!("it is the error {}", word("error").unwrap_or_default()),
            ),
            None => answer.undecodable(Bytes::new(), "it has no access_token"),
        });
    };
    let is_among =
        |types: &str, word: &str| types.split(' ').any(|own| own.eq_ignore_ascii_case(word));
    let token_type = word("token_type")
        .filter(|word| !is_among(BEARER_TYPES, word))
        .unwrap_or("Bearer");
    if is_among(BOUND_TYPES, token_type) {
        return Err(answer.undecodable(
            Bytes::new(),
            format!("a token of type {token_type} is not supported"),
        ));
    }
    let seconds = fields
        .get("expires_in")
        .and_then(|value| Decoder::run(value).ok());
    Ok(Token {
        access_token: access_token.to_owned(),
        refresh_token: text("refresh_token").map(str::to_owned),
        expires_in: seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()),
        token_type: token_type.to_owned(),
        issued: Instant::now(),
    })
}

fn is_plain_word(text: &str) -> bool {
    text.len() <= 64
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_.+-".contains(c))
}

/// Some servers answer with a form, whatever was asked for.
fn form(body: &[u8]) -> Value {
    let text = String::from_utf8_lossy(body).replace('+', " ");
    let pairs = text
        .trim()
        .split('&')
        .filter_map(|pair| pair.split_once('='));
    pairs
        .map(|(key, value)| (escape::decode(key), escape::decode(value)))
        .collect()
}
