//! Follows redirects by hand, since reqwest would forward custom headers to another origin.

use reqwest::{Method, Url};

use super::draft::Draft;
use super::{headers, url, Error, Request};

const MOST_REDIRECTS: usize = 20;

impl Request {
    /// It also gives the URL that answered.
    pub(super) async fn send(
        &self,
        mut request: reqwest::Request,
        draft: &Draft,
    ) -> Result<(reqwest::Response, Url), Error> {
        let operation = self.call.id;
        for _ in 0..=MOST_REDIRECTS {
            let from = request.url().clone();
            let (host, path) = (from.authority(), from.path());
            tracing::debug!(operation, method = %request.method(), host, path, "request");
            // Only a body that streams has no copy, and that is opened anew.
            let copy = request.try_clone();
            let is_streamed = copy.is_none();
            let mut next = copy.unwrap_or_else(|| without_body(&request));
            let response = (self.core.transport)(request).await;
            let response = response.map_err(|error| Error::connection(&self.call, error))?;
            let status = response.status().as_u16();
            tracing::debug!(operation, status, "response");

            let location = headers::get(response.headers(), "location");
            let is_redirect = matches!(status, 301..=303 | 307 | 308) && !location.is_empty();
            let becomes_get = match status {
                303 => next.method() != Method::HEAD,
                _ => status < 303 && next.method() == Method::POST,
            };
            // A redirect would take the secrets in a token request's body with it.
            let may_follow = !self.is_for_token && (becomes_get || draft.is_repeatable());
            let Some(target) =
                url::resolve(Some(&from), &location).filter(|_| is_redirect && may_follow)
            else {
                return Ok((response, from));
            };
            if target.origin() != from.origin() {
                headers::keep_harmless(next.headers_mut());
            }
            *next.url_mut() = target;
            if becomes_get {
                *next.method_mut() = Method::GET;
                *next.body_mut() = None;
                headers::retain(next.headers_mut(), |name| !name.starts_with("content-"));
            } else if let Some(payload) = draft.payload.as_ref().filter(|_| is_streamed) {
                payload
                    .attach(&mut next)
                    .await
                    .map_err(|reason| self.invalid(reason))?;
            }
            request = next;
        }
        Err(Error::connection(&self.call, "too many redirects".into()))
    }
}

fn without_body(request: &reqwest::Request) -> reqwest::Request {
    let mut copy = reqwest::Request::new(request.method().clone(), request.url().clone());
    copy.headers_mut().clone_from(request.headers());
    copy
}
