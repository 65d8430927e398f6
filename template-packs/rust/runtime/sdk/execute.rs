//! Makes a call's attempts.

use reqwest::header::HeaderMap;
use reqwest::StatusCode;

use super::credentials::Proof;
use super::draft::Draft;
use super::{headers, Answer, Error, Failure, HttpError, Request};

impl Request {
    /// Makes attempts until one gives a 2xx, or no more are allowed. For a raw response, the last
    /// status is no error.
    pub(super) async fn execute(&self) -> Result<Answer, Error> {
        let draft = self.draft().map_err(|reason| self.invalid(reason))?;
        let (mut retried, mut renewed) = (0, false);
        loop {
            let proof = if draft.is_foreign {
                Proof::default()
            } else {
                self.authorize().await?
            };
            let request = self.intercepted(&draft, &proof).await?;
            let sent = request.headers().clone();
            let outcome = self.attempt(request, &draft).await;
            if let Ok(answer) = &outcome {
                if answer.status.is_success() {
                    return outcome;
                }
                let is_ours = answer.url.origin() == draft.url.origin();
                if answer.status == StatusCode::UNAUTHORIZED && is_ours && !proof.leases.is_empty()
                {
                    proof.leases.iter().for_each(|lease| lease.expire());
                    if draft.is_repeatable() && !renewed {
                        renewed = true;
                        continue;
                    }
                }
            }
            let Some(delay) = self
                .retry_delay(retried, &sent, &outcome)
                .filter(|_| draft.is_repeatable())
            else {
                return match outcome {
                    Ok(answer) if !self.is_raw => Err(self.rejected(answer, &sent, proof)),
                    outcome => outcome,
                };
            };
            drop(outcome);
            retried += 1;
            tracing::debug!(operation = self.call.id, ?delay, "retrying");
            tokio::time::sleep(delay).await;
        }
    }

    async fn intercepted(&self, draft: &Draft, proof: &Proof) -> Result<reqwest::Request, Error> {
        let mut request = draft
            .assemble(self, proof)
            .await
            .map_err(|reason| self.invalid(reason))?;
        for intercept in &self.core.settings.request_interceptors {
            intercept(&mut request)
                .map_err(|error| Error::aborted(&self.call, "an interceptor", error))?;
        }
        Ok(request)
    }

    async fn attempt(&self, request: reqwest::Request, draft: &Draft) -> Result<Answer, Error> {
        let exchange = async {
            let (response, url) = self.send(request, draft).await?;
            Answer::receive(self, response, url).await
        };
        self.in_time(exchange).await
    }

    pub(super) async fn in_time<T>(
        &self,
        work: impl std::future::Future<Output = Result<T, Error>>,
    ) -> Result<T, Error> {
        let limit = self.options.timeout();
        tokio::time::timeout(limit, work).await.unwrap_or_else(|_| {
            let message = format!("{}: no response within {limit:?}", self.call);
            Err(Error::Timeout(Failure::new(message, None)))
        })
    }

    fn rejected(&self, answer: Answer, sent: &HeaderMap, proof: Proof) -> Error {
        let mut secrets = proof.secrets;
        secrets.extend(
            self.core
                .settings
                .auth
                .values()
                .flat_map(|auth| auth.secrets()),
        );
        for (_, value) in sent.iter().filter(|(_, value)| value.is_sensitive()) {
            let text = headers::text(value);
            secrets.push(
                text.split_once(' ')
                    .map_or(&*text, |(_, rest)| rest)
                    .to_owned(),
            );
        }
        // A token endpoint may repeat any part of the form that it was sent.
        let quotes = self.core.api.error_messages && !self.is_for_token;
        Error::Http(HttpError::new(answer, quotes.then_some(secrets)))
    }
}
