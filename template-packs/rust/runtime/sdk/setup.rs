//! Completes and checks what a client is given.

use super::auth::Credential;
use super::{Auth, ClientBuilder, OAuth2, Place, Scheme, SchemeKind};

/// An empty variable counts as unset.
fn variable(name: &str, suffix: &str) -> Option<String> {
    let value = (!name.is_empty()).then(|| std::env::var(format!("{name}{suffix}")));
    value?.ok().filter(|value| !value.is_empty())
}

fn credential(scheme: &Scheme) -> Option<Auth> {
    let read = |suffix| variable(scheme.variable, suffix);
    match scheme.kind {
        SchemeKind::Basic => Some(Auth::basic(
            read("_USERNAME")?,
            read("_PASSWORD").unwrap_or_default(),
        )),
        SchemeKind::OAuth2 { token_url, .. } if !token_url.is_empty() && read("").is_none() => {
            Some(OAuth2::client_credentials(read("_CLIENT_ID")?, read("_CLIENT_SECRET")?).into())
        }
        _ => read("").map(Auth::bearer),
    }
}

fn among<'a>(
    kind: &str,
    mut given: impl Iterator<Item = &'a String>,
    known: &[&str],
) -> Result<(), String> {
    match given.find(|name| !known.contains(&name.as_str())) {
        Some(name) => Err(format!("the {kind} {name:?} is not one of {known:?}")),
        None => Ok(()),
    }
}

impl<C> ClientBuilder<C> {
    /// What the caller has passed wins.
    pub(super) fn read_environment(&mut self) {
        self.settings.environment_url = variable(self.api.base_url_variable, "");
        for scheme in self.api.schemes {
            if let Some(credential) = credential(scheme) {
                self.settings
                    .auth
                    .entry(scheme.name.to_owned())
                    .or_insert(credential);
            }
        }
    }

    pub(super) fn check(&self) -> Result<(), String> {
        let Self { api, settings, .. } = self;
        let servers: Vec<_> = api.servers.iter().map(|server| server.name).collect();
        among("server", settings.server.iter(), &servers)?;
        among("parameter", settings.parameters.keys(), api.parameters)?;
        if api.strict_auth {
            let schemes: Vec<_> = api.schemes.iter().map(|scheme| scheme.name).collect();
            among("security scheme", settings.auth.keys(), &schemes)?;
        }
        // reqwest forwards custom headers, the body of a token request, and the query in `Referer`.
        let would_leak = |scheme: &Scheme| {
            let is_key = matches!(
                scheme.kind,
                SchemeKind::Key(Place::Header | Place::Query, _)
            );
            let credential = settings.auth.get(scheme.name);
            credential.is_some_and(|own| is_key || matches!(own.0, Credential::OAuth2(_)))
        };
        if self.follows_redirects && api.schemes.iter().any(would_leak) {
            return Err(
                "this reqwest::Client would take a credential to wherever a redirect leads; \
                        build it with redirect(reqwest::redirect::Policy::none())"
                    .to_owned(),
            );
        }
        Ok(())
    }
}
