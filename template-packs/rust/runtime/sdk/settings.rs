//! What a client holds, and what one call can change.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use serde_json::Value;

use super::{Api, Auth, BoxError, CallInfo};

const USUAL_TIMEOUT: Duration = Duration::from_secs(60);
const USUAL_RETRIES: u32 = 2;

type Outcome<T = ()> = Result<T, BoxError>;
pub(super) type Transport =
    Arc<dyn Fn(reqwest::Request) -> BoxFuture<'static, Outcome<reqwest::Response>> + Send + Sync>;
type Interceptor<T> = Arc<dyn Fn(&mut T) -> Outcome + Send + Sync>;
type Validator = Arc<dyn Fn(&CallInfo, &Value) -> Outcome + Send + Sync>;
type Transformer = Arc<dyn Fn(&CallInfo, &mut Value) + Send + Sync>;

/// What both a client and a call can set.
#[derive(Clone, Default)]
pub(super) struct Options {
    pub base_url: Option<String>,
    pub headers: Vec<(String, String)>,
    pub timeout: Option<Duration>,
    pub retries: Option<u32>,
    pub retry_unsafe: Option<bool>,
}

impl Options {
    /// A call's options, with the client's for the gaps. URLs and headers rank in their own way.
    pub fn over(client: &Self) -> Self {
        Self {
            base_url: None,
            headers: Vec::new(),
            ..*client
        }
    }

    pub fn timeout(&self) -> Duration {
        self.timeout.unwrap_or(USUAL_TIMEOUT)
    }

    pub fn retries(&self) -> u32 {
        self.retries.unwrap_or(USUAL_RETRIES)
    }
}

/// What only a client can set.
#[derive(Clone, Default)]
pub(super) struct Settings {
    pub options: Options,
    pub environment_url: Option<String>,
    pub server: Option<String>,
    pub server_variables: BTreeMap<String, String>,
    pub parameters: BTreeMap<String, String>,
    pub auth: BTreeMap<String, Auth>,
    pub request_interceptors: Vec<Interceptor<reqwest::Request>>,
    pub response_interceptors: Vec<Interceptor<reqwest::Response>>,
    pub validator: Option<Validator>,
    pub transformer: Option<Transformer>,
}

/// What a client, its clones and its groups share. It never changes.
#[derive(Clone)]
pub struct Core {
    pub(super) api: &'static Api,
    pub(super) settings: Arc<Settings>,
    pub(super) transport: Transport,
}

/// It shows nothing, since a header or a URL may hold a secret.
impl std::fmt::Debug for Core {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("..")
    }
}
