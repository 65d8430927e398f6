//! Puts a request together.

use reqwest::header::{HeaderMap, CONTENT_LENGTH};
use reqwest::{Method, Url};
use uuid::Uuid;

use super::credentials::Proof;
use super::payload::Payload;
use super::styles::verbatim;
use super::{headers, url, Place, Request};

/// The part of a request that is the same on every attempt.
pub(super) struct Draft {
    pub url: Url,
    pub payload: Option<Payload>,
    /// Whether a next link leads to another origin than the API's.
    pub is_foreign: bool,
    method: Method,
    headers: HeaderMap,
    cookies: Vec<String>,
}

impl Request {
    pub(super) fn draft(&self) -> Result<Draft, String> {
        if !self.core.api.brackets {
            return Draft::new(self);
        }
        let mut flat = self.clone();
        flat.flatten_in_brackets();
        Draft::new(&flat)
    }

    fn accept(&self) -> String {
        let mut types = Vec::new();
        for content in self.operation.responses {
            let own = content.media_type;
            if content.status.starts_with('2') && !own.is_empty() && !types.contains(&own) {
                types.push(own);
            }
        }
        types.join(", ")
    }
}

impl Draft {
    fn new(request: &Request) -> Result<Self, String> {
        let base = request.base(&request.operation.server)?;
        let url = request
            .link
            .clone()
            .map_or_else(|| request.url(&base), Ok)?;
        let chosen = request.content_type.as_deref();
        let body = request.body.as_ref();
        let mut draft = Self {
            is_foreign: url.origin() != base.origin(),
            url,
            payload: body
                .map(|(content, value)| content.payload(value, chosen))
                .transpose()?,
            method: request
                .call
                .method
                .parse()
                .map_err(|_| "that is not an HTTP method")?,
            headers: HeaderMap::new(),
            cookies: Vec::new(),
        };
        draft.add_usual_headers(request)?;
        for argument in &request.arguments {
            match argument.rule.place {
                Place::Cookie => draft.cookies.extend(argument.pairs()?),
                Place::Header => {
                    let text =
                        argument
                            .rule
                            .inline(&argument.name, &argument.encoded()?, &verbatim)?;
                    if let Some(text) = text {
                        headers::set(&mut draft.headers, &argument.name, &text)?;
                    }
                }
                _ => {}
            }
        }
        Ok(draft)
    }

    /// Each wins over those before it.
    fn add_usual_headers(&mut self, request: &Request) -> Result<(), String> {
        let api = request.core.api;
        let mut set = |name: &str, value: &str| headers::set(&mut self.headers, name, value);
        let accept = request.accept();
        if !accept.is_empty() {
            set("accept", &accept)?;
        }
        set("user-agent", api.user_agent)?;
        let takes_key =
            matches!(self.method, Method::POST | Method::PATCH) && !request.is_for_token;
        if takes_key && !api.idempotency_header.is_empty() {
            set(api.idempotency_header, &Uuid::new_v4().to_string())?;
        }
        for (name, value) in &request.core.settings.options.headers {
            set(name, value)?;
        }
        if let Some(asked) = request.asked {
            set("accept", asked.media_type)?;
        }
        match &self.payload {
            Some(payload) => set("content-type", &payload.media_type),
            None => Ok(()),
        }
    }

    pub fn is_repeatable(&self) -> bool {
        self.payload.as_ref().is_none_or(Payload::is_repeatable)
    }

    /// Adds one attempt's credentials, and the call's own headers.
    pub async fn assemble(
        &self,
        call: &Request,
        proof: &Proof,
    ) -> Result<reqwest::Request, String> {
        let mut sent = self.headers.clone();
        for (name, value) in &proof.headers {
            headers::put(&mut sent, name, value, true)?;
        }
        for (name, value) in &call.options.headers {
            headers::set(&mut sent, name, value)?;
        }
        let mut cookies = [&self.cookies[..], &proof.cookies].concat();
        if cookies.iter().any(|cookie| cookie.contains(';')) {
            return Err("a cookie holds a \";\"".to_owned());
        }
        if !cookies.is_empty() {
            cookies.splice(0..0, sent.get("cookie").map(headers::text));
            headers::set(&mut sent, "cookie", &cookies.join("; "))?;
        }
        if self.is_foreign {
            headers::keep_harmless(&mut sent);
        }
        // A next link may repeat the key that the last request had.
        let mut added = proof.query.clone();
        added.retain(|pair| {
            self.url
                .query()
                .unwrap_or_default()
                .split('&')
                .all(|own| own != pair)
        });
        let mut request = reqwest::Request::new(self.method.clone(), self.url.clone());
        url::add_query(request.url_mut(), &added);
        *request.headers_mut() = sent;
        if let Some(payload) = &self.payload {
            payload.attach(&mut request).await?;
        }
        // hyper leaves it out, and some servers then answer 411.
        let is_empty = request
            .body()
            .is_none_or(|body| body.as_bytes() == Some(&[]));
        if is_empty && matches!(self.method, Method::POST | Method::PUT | Method::PATCH) {
            request.headers_mut().insert(CONTENT_LENGTH, 0.into());
        }
        Ok(request)
    }
}
