use std::fmt;
use std::future::Future;
use std::sync::Arc;

use futures_util::future::BoxFuture;
use futures_util::FutureExt;

use super::oauth::Grant;
use super::{BoxError, OAuth2};

type Callback = Arc<dyn Fn() -> BoxFuture<'static, Result<String, BoxError>> + Send + Sync>;

/// A credential for one security scheme. Its clones share their OAuth 2 tokens.
#[derive(Clone)]
pub struct Auth(pub(super) Credential);

#[derive(Clone)]
pub(super) enum Credential {
    Fixed(String),
    Basic { username: String, password: String },
    Callback(Callback),
    OAuth2(Arc<Grant>),
}

impl Auth {
    /// A token, for a bearer, OAuth 2 or other `Authorization` scheme.
    pub fn bearer(token: impl Into<String>) -> Self {
        Self(Credential::Fixed(token.into()))
    }

    /// An API key. Its scheme decides where it is sent.
    pub fn api_key(key: impl Into<String>) -> Self {
        Self::bearer(key)
    }

    /// A user name and a password.
    pub fn basic(username: impl Into<String>, password: impl Into<String>) -> Self {
        Self(Credential::Basic {
            username: username.into(),
            password: password.into(),
        })
    }

    /// A token or a key that is asked for before each attempt. An error ends the call.
    pub fn from_fn<F>(callback: impl Fn() -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<String, BoxError>> + Send + 'static,
    {
        Self(Credential::Callback(Arc::new(move || callback().boxed())))
    }

    /// What it holds that no message may repeat.
    pub(super) fn secrets(&self) -> Vec<String> {
        match &self.0 {
            Credential::Fixed(secret)
            | Credential::Basic {
                password: secret, ..
            } => vec![secret.clone()],
            Credential::Callback(_) => Vec::new(),
            Credential::OAuth2(grant) => grant.secrets(),
        }
    }
}

impl From<OAuth2> for Auth {
    fn from(settings: OAuth2) -> Self {
        Self(Credential::OAuth2(Arc::new(Grant::new(settings))))
    }
}

impl fmt::Debug for Auth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Auth").finish_non_exhaustive()
    }
}
