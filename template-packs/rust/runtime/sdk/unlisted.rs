//! Calls a route that the spec lacks.

use reqwest::{Method, Url};
use serde::Serialize;
use serde_json::Value;

use super::super::runtime;
use super::{escape, url, Content, Core, Node, Operation, Request, Untyped};

static UNLISTED: Operation = Operation {
    id: "request",
    responses: &[Content {
        status: "2XX",
        or_text: true,
        or_empty: true,
        ..Content::JSON
    }],
    ..Operation::USUAL
};

/// A call of a route that the API does not document. It gives the reply's JSON, or else its text,
/// and null for no body.
#[derive(Clone, Debug)]
#[must_use = "a call does nothing until it is awaited"]
pub struct UnlistedCall(Request);

impl UnlistedCall {
    #[doc(hidden)]
    pub fn new(core: &Core, method: Method, target: String) -> Self {
        let mut request = Request::new(core, &UNLISTED);
        // A user name or a query may hold a secret.
        let shown = target.split(['?', '#']).next().unwrap_or_default();
        let after_user = shown.rsplit_once('@').filter(|_| is_url(shown));
        request.call.path = after_user.map_or(shown, |(_, rest)| rest).to_owned();
        request.call.method = method.to_string();
        request.security = core.api.unlisted_security;
        request.target = Some(target);
        Self(request)
    }

    /// Sets the body, which is sent as JSON.
    pub fn body(mut self, body: impl Serialize) -> Self {
        self.0.body = Some((&Content::JSON, Node::mapped(&body)));
        self
    }
}

runtime::call! { UnlistedCall -> Value, Untyped }

fn is_url(target: &str) -> bool {
    let start = target.split_once("//").map(|(start, _)| start);
    start.is_some_and(|start| start.is_empty() || (start.ends_with(':') && !start.contains('/')))
}

/// Takes a path or a URL literally.
pub(super) fn aim(base: &Url, target: &str) -> Result<Url, String> {
    if is_url(target) {
        let url = url::resolve(None, target).filter(|url| url.origin() == base.origin());
        return url
            .ok_or_else(|| "it must be a path, or a URL with the base URL's origin".to_owned());
    }
    let target = target.split('#').next().unwrap_or_default();
    let (path, query) = target.split_once('?').unwrap_or((target, ""));
    Ok(url::under(
        base,
        &escape::except(path, escape::RESERVED_IN_PATH),
        query,
    ))
}
