//! Gives each attempt the credentials that its operation asks for.

use base64::engine::general_purpose::STANDARD;
use base64::Engine as _;

use super::auth::Credential;
use super::oauth::Lease;
use super::{escape, Error, Place, Request, Scheme, SchemeKind};

/// What one attempt sends to prove itself.
#[derive(Default)]
pub(super) struct Proof {
    pub headers: Vec<(&'static str, String)>,
    pub query: Vec<String>,
    pub cookies: Vec<String>,
    /// The same, before they were encoded.
    pub secrets: Vec<String>,
    /// The tokens among them for which new ones can be had.
    pub leases: Vec<Lease>,
}

pub(super) fn basic(username: &str, password: &str) -> String {
    STANDARD.encode(format!("{username}:{password}"))
}

impl Proof {
    fn add(&mut self, scheme: &Scheme, secret: String, token_type: &str) {
        let mut authorize = |word: &str| {
            self.headers
                .push(("authorization", format!("{word} {secret}")))
        };
        match scheme.kind {
            SchemeKind::Basic => authorize("Basic"),
            SchemeKind::Http(word) => authorize(word),
            SchemeKind::Bearer | SchemeKind::OAuth2 { .. } => authorize(token_type),
            SchemeKind::Key(Place::Query, name) => {
                self.query
                    .push(format!("{}={}", escape::all(name), escape::all(&secret)))
            }
            SchemeKind::Key(Place::Cookie, name) => self.cookies.push(format!("{name}={secret}")),
            SchemeKind::Key(_, name) => self.headers.push((name, secret.clone())),
        }
        self.secrets.push(secret);
    }
}

impl Request {
    pub(super) async fn authorize(&self) -> Result<Proof, Error> {
        let chosen = self.choose_schemes();
        let mut proof = Proof::default();
        for scheme in self.core.api.schemes {
            let given = self.core.settings.auth.get(scheme.name);
            let Some(auth) = given.filter(|_| chosen.contains(&scheme.name)) else {
                continue;
            };
            let mut token_type = "Bearer".to_owned();
            let secret = match &auth.0 {
                Credential::Fixed(secret) => secret.clone(),
                Credential::Basic { username, .. } if username.contains(':') => {
                    return Err(self.invalid("the user name holds a \":\""));
                }
                Credential::Basic { username, password } => basic(username, password),
                Credential::Callback(callback) => {
                    let aborted =
                        |error| Error::aborted(&self.call, "the credential's callback", error);
                    callback().await.map_err(aborted)?
                }
                Credential::OAuth2(grant) => {
                    let lease = grant.lease(self, scheme)?;
                    let token = self.in_time(lease.token()).await?;
                    proof.leases.push(lease);
                    token_type = token.token_type;
                    token.access_token
                }
            };
            if !secret.is_empty() {
                proof.add(scheme, secret, &token_type);
            }
        }
        Ok(proof)
    }

    fn choose_schemes(&self) -> &'static [&'static str] {
        let is_given = |name: &&str| self.core.settings.auth.contains_key(*name);
        let rank = |names: &[&str]| match names {
            [] => Some(1),
            _ if names.iter().all(is_given) => Some(0),
            // The rest of a combination may come from a header, a cookie jar or a certificate.
            _ => names.iter().any(is_given).then_some(2),
        };
        let usable = self.security.iter().filter(|names| rank(names).is_some());
        usable
            .min_by_key(|names| rank(names))
            .map_or(&[], |names| names)
    }
}
