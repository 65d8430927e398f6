//! Fetches, caches and renews OAuth 2 tokens.

use std::collections::HashMap;
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use futures_util::future::{BoxFuture, Shared};
use futures_util::FutureExt;
use reqwest::Url;

use super::{token, url, Error, Request, Scheme, SchemeKind, Server, Token};

type Listener = Arc<dyn Fn(&Token) + Send + Sync>;

/// Concurrent calls share one, from the moment that it starts.
type Fetch = Shared<BoxFuture<'static, Result<Token, Error>>>;

/// How to get OAuth 2 tokens. They are cached, shared by concurrent calls, and renewed once on 401.
#[derive(Clone)]
#[must_use]
pub struct OAuth2 {
    pub(super) client_id: String,
    pub(super) client_secret: String,
    pub(super) scopes: Vec<String>,
    pub(super) secret_in_body: bool,
    is_refresh: bool,
    refresh_token: String,
    token_url: String,
    on_token: Option<Listener>,
}

impl OAuth2 {
    /// The client credentials flow.
    pub fn client_credentials(id: impl Into<String>, secret: impl Into<String>) -> Self {
        Self {
            client_id: id.into(),
            client_secret: secret.into(),
            scopes: Vec::new(),
            secret_in_body: false,
            is_refresh: false,
            refresh_token: String::new(),
            token_url: String::new(),
            on_token: None,
        }
    }

    /// Tokens in exchange for a refresh token.
    pub fn refresh_token(client_id: impl Into<String>, token: impl Into<String>) -> Self {
        Self {
            is_refresh: true,
            refresh_token: token.into(),
            ..Self::client_credentials(client_id, "")
        }
    }

    /// Sets the client's secret, which a public client has not.
    pub fn client_secret(mut self, secret: impl Into<String>) -> Self {
        self.client_secret = secret.into();
        self
    }

    /// Sets the scopes to ask for.
    pub fn scopes(mut self, scopes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.scopes = scopes.into_iter().map(Into::into).collect();
        self
    }

    /// Replaces the token URL that the API documents.
    pub fn token_url(mut self, url: impl Into<String>) -> Self {
        self.token_url = url.into();
        self
    }

    /// Sends the client's id and secret in the form, and not in a header.
    pub fn secret_in_body(mut self, in_body: bool) -> Self {
        self.secret_in_body = in_body;
        self
    }

    /// Sets a function that gets each new token. Store its refresh token: the server may have
    /// replaced the old one.
    pub fn on_token(mut self, listener: impl Fn(&Token) + Send + Sync + 'static) -> Self {
        self.on_token = Some(Arc::new(listener));
        self
    }
}

impl fmt::Debug for OAuth2 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OAuth2")
            .field("client_id", &self.client_id)
            .finish_non_exhaustive()
    }
}

pub(super) struct Grant {
    settings: OAuth2,
    /// One for each token URL.
    sessions: Mutex<HashMap<Url, Arc<Mutex<Session>>>>,
}

struct Session {
    refresh_token: String,
    fetch: Option<Fetch>,
}

/// One attempt's use of a token.
pub(super) struct Lease {
    session: Arc<Mutex<Session>>,
    fetch: Fetch,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Grant {
    pub fn new(settings: OAuth2) -> Self {
        Self {
            settings,
            sessions: Mutex::default(),
        }
    }

    pub fn secrets(&self) -> Vec<String> {
        let sessions = lock(&self.sessions);
        let rotated = sessions
            .values()
            .map(|session| lock(session).refresh_token.clone());
        let given = [&self.settings.client_secret, &self.settings.refresh_token];
        rotated.chain(given.map(String::clone)).collect()
    }

    /// Joins the fetch of a token that is still good, and starts one if there is none.
    pub fn lease(&self, call: &Request, scheme: &Scheme) -> Result<Lease, Error> {
        if self.settings.is_refresh && self.settings.refresh_token.is_empty() {
            return Err(call.invalid("the refresh token is empty"));
        }
        let endpoint = self.endpoint(call, scheme);
        let endpoint = endpoint.ok_or_else(|| {
            call.invalid("there is no usable token URL; set one with `token_url`")
        })?;
        let fresh = || {
            let refresh_token = self.settings.refresh_token.clone();
            Arc::new(Mutex::new(Session {
                refresh_token,
                fetch: None,
            }))
        };
        let session = lock(&self.sessions)
            .entry(endpoint.clone())
            .or_insert_with(fresh)
            .clone();
        let mut state = lock(&session);
        let is_good = |fetch: &Fetch| {
            fetch
                .peek()
                .is_none_or(|done| done.as_ref().is_ok_and(Token::is_fresh))
        };
        let fetch = state.fetch.take().filter(is_good).unwrap_or_else(|| {
            let request = token::request(&self.settings, call, &endpoint, &state.refresh_token);
            let fetch = renew(request, session.clone(), self.settings.on_token.clone())
                .boxed()
                .shared();
            // It goes on if its callers are dropped, or a rotated refresh token would be lost.
            tokio::spawn(fetch.clone());
            fetch
        });
        state.fetch = Some(fetch.clone());
        drop(state);
        Ok(Lease { session, fetch })
    }

    fn endpoint(&self, call: &Request, scheme: &Scheme) -> Option<Url> {
        let mut urls = match scheme.kind {
            SchemeKind::OAuth2 {
                token_url,
                refresh_url,
            } => [token_url, refresh_url],
            _ => [""; 2],
        };
        if !self.settings.refresh_token.is_empty() {
            urls.reverse();
        }
        let mut urls = [self.settings.token_url.as_str()].into_iter().chain(urls);
        url::resolve(
            call.base(&Server::NONE).ok().as_ref(),
            urls.find(|url| !url.is_empty())?,
        )
    }
}

async fn renew(
    request: Request,
    session: Arc<Mutex<Session>>,
    on_token: Option<Listener>,
) -> Result<Token, Error> {
    let mut token = token::read(&request.execute().await?)?;
    {
        let current = &mut lock(&session).refresh_token;
        if !current.is_empty() {
            current.clone_from(token.refresh_token.get_or_insert_with(|| current.clone()));
        }
    }
    if let Some(on_token) = on_token {
        on_token(&token);
    }
    Ok(token)
}

impl Lease {
    pub fn token(&self) -> Fetch {
        self.fetch.clone()
    }

    /// Forgets the token, unless a concurrent call has renewed it already.
    pub fn expire(&self) {
        lock(&self.session)
            .fetch
            .take_if(|current| current.ptr_eq(&self.fetch));
    }
}
