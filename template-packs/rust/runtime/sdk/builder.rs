use std::fmt;
use std::future::Future;
use std::sync::Arc;
use std::time::Duration;

use futures_util::{FutureExt, TryFutureExt};
use serde_json::Value;

use super::settings::{Settings, Transport};
use super::{Api, Auth, BoxError, CallInfo, Core, Error};

/// Sets up a client of the type `C`.
#[derive(Clone)]
#[must_use]
pub struct ClientBuilder<C> {
    pub(super) api: &'static Api,
    pub(super) settings: Settings,
    /// Whether the user's `reqwest::Client` follows redirects by itself.
    pub(super) follows_redirects: bool,
    transport: Option<Transport>,
    wrap: fn(Core) -> C,
}

impl<C> ClientBuilder<C> {
    #[doc(hidden)]
    pub fn new(api: &'static Api, wrap: fn(Core) -> C) -> Self {
        Self {
            api,
            settings: Settings::default(),
            follows_redirects: false,
            transport: None,
            wrap,
        }
    }

    /// Sets where requests go, path included.
    pub fn base_url(mut self, url: impl Into<String>) -> Self {
        self.settings.options.base_url = Some(url.into());
        self
    }

    /// Picks one of the API's servers by its name. A base URL wins over it.
    pub fn server(mut self, name: impl Into<String>) -> Self {
        self.settings.server = Some(name.into());
        self
    }

    /// Fills a `{name}` in the URL of the API's server, or of an operation's.
    pub fn server_variable(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.settings
            .server_variables
            .insert(name.into(), value.into());
        self
    }

    /// Sets one of the client's parameters, for the calls that take it and leave it out.
    pub fn parameter(mut self, key: impl Into<String>, value: impl Into<String>) -> Self {
        self.settings.parameters.insert(key.into(), value.into());
        self
    }

    /// Gives the credential for a security scheme, by that scheme's name.
    pub fn auth(mut self, scheme: impl Into<String>, credential: impl Into<Auth>) -> Self {
        self.settings.auth.insert(scheme.into(), credential.into());
        self
    }

    /// Sets a header of every request.
    pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.settings
            .options
            .headers
            .push((name.into(), value.into()));
        self
    }

    /// Limits each attempt: to its headers for a stream or a download, and otherwise to the end of
    /// its body. The default is a minute.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.settings.options.timeout = Some(timeout);
        self
    }

    /// Sets how often a failed attempt is repeated. The default is 2.
    pub fn retries(mut self, retries: u32) -> Self {
        self.settings.options.retries = Some(retries);
        self
    }

    /// Lets methods that are not idempotent, such as POST, be retried as others are.
    pub fn retry_unsafe(mut self, allowed: bool) -> Self {
        self.settings.options.retry_unsafe = Some(allowed);
        self
    }

    /// Sends requests with your own client, for its proxy, certificates or pool.
    ///
    /// Build it with `redirect(Policy::none())`, and the SDK follows redirects without giving
    /// credentials to another origin. reqwest would pass an API key on, so with one, `build`
    /// refuses a client that follows redirects.
    pub fn http_client(self, client: reqwest::Client) -> Self {
        // reqwest tells its policy in no other way.
        let follows_redirects = !format!("{client:?}").contains("Policy(None)");
        Self {
            follows_redirects,
            ..self.transport(move |request| client.execute(request))
        }
    }

    /// Replaces what sends a request, as for middleware or a fake. It should follow no redirect.
    pub fn transport<F, E>(
        mut self,
        send: impl Fn(reqwest::Request) -> F + Send + Sync + 'static,
    ) -> Self
    where
        F: Future<Output = Result<reqwest::Response, E>> + Send + 'static,
        E: Into<BoxError> + 'static,
    {
        self.transport = Some(Arc::new(move |request| {
            send(request).map_err(E::into).boxed()
        }));
        self.follows_redirects = false;
        self
    }

    /// Adds a function that may change each attempt's request. Its error ends the call.
    pub fn request_interceptor(
        mut self,
        intercept: impl Fn(&mut reqwest::Request) -> Result<(), BoxError> + Send + Sync + 'static,
    ) -> Self {
        self.settings.request_interceptors.push(Arc::new(intercept));
        self
    }

    /// Adds a function that sees each attempt's response before its body is read. Its error ends
    /// the call.
    pub fn response_interceptor(
        mut self,
        intercept: impl Fn(&mut reqwest::Response) -> Result<(), BoxError> + Send + Sync + 'static,
    ) -> Self {
        self.settings
            .response_interceptors
            .push(Arc::new(intercept));
        self
    }

    /// Sets a function that checks the JSON of each successful body, page or item of a stream. Its
    /// error becomes a decoding error.
    pub fn response_validator(
        mut self,
        validate: impl Fn(&CallInfo, &Value) -> Result<(), BoxError> + Send + Sync + 'static,
    ) -> Self {
        self.settings.validator = Some(Arc::new(validate));
        self
    }

    /// Sets a function that may change that JSON, after the validator and before it is decoded.
    pub fn response_transformer(
        mut self,
        transform: impl Fn(&CallInfo, &mut Value) + Send + Sync + 'static,
    ) -> Self {
        self.settings.transformer = Some(Arc::new(transform));
        self
    }

    /// Makes the client.
    ///
    /// # Errors
    ///
    /// An invalid request, if a scheme, server or parameter is not one of the API's, or if TLS
    /// cannot be set up.
    pub fn build(mut self) -> Result<C, Error> {
        const CALL: &str = "the client";
        self.read_environment();
        self.check()
            .map_err(|reason| Error::invalid(&CALL, reason))?;
        let Some(transport) = self.transport else {
            let client = reqwest::Client::builder()
                .redirect(reqwest::redirect::Policy::none())
                .build();
            let client = client.map_err(|error| Error::aborted(&CALL, "reqwest", error.into()))?;
            return self
                .transport(move |request| client.execute(request))
                .build();
        };
        Ok((self.wrap)(Core {
            api: self.api,
            settings: Arc::new(self.settings),
            transport,
        }))
    }
}

impl<C> fmt::Debug for ClientBuilder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder").finish_non_exhaustive()
    }
}
