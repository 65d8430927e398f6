//! What every operation's types have alike. Like the models' macros, these find this module as
//! `runtime`.

#![allow(unused_macros, reason = "an API may need only some of these")]

/// The options and the endings of a call, for a struct whose first field is a `Request`.
macro_rules! call_methods {
    ($output:ty, $error:ty) => {
        /// Limits each attempt of this call, in place of the client's timeout.
        pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
            self.0.timeout(timeout);
            self
        }

        /// Sets how often a failed attempt of this call is repeated.
        pub fn retries(mut self, retries: u32) -> Self {
            self.0.retries(retries);
            self
        }

        /// Lets this call be retried although its method is not idempotent.
        pub fn retry_unsafe(mut self, allowed: bool) -> Self {
            self.0.retry_unsafe(allowed);
            self
        }

        /// Sends this call elsewhere, even if its operation has a server of its own.
        pub fn base_url(mut self, url: impl Into<String>) -> Self {
            self.0.base_url(url.into());
            self
        }

        /// Sets a header, over any other of its name.
        pub fn header(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
            self.0.extra_header(name.into(), value.into());
            self
        }

        /// Adds a query parameter that the API does not document. It replaces one of its name,
        /// and null removes that.
        pub fn extra_query(mut self, name: &str, value: impl Into<serde_json::Value>) -> Self {
            self.0.extra_query(name.into(), value.into());
            self
        }

        /// Adds a field that the API does not document, on top of the body's own.
        pub fn extra_body(mut self, name: &str, value: impl Into<serde_json::Value>) -> Self {
            self.0.extra_body(name.into(), value.into());
            self
        }

        /// Makes the call, and gives the status and headers too.
        pub fn with_response(self) -> runtime::CallFuture<runtime::Response<$output>, $error> {
            self.0.with_response()
        }

        /// Makes the call, and gives the response undecoded, whatever its status.
        pub fn raw(self) -> runtime::CallFuture<reqwest::Response> {
            self.0.raw()
        }
    };
}

/// Makes an operation's builder a call that can be awaited.
macro_rules! call {
    ($name:ident -> $output:ty, $error:ty) => {
        impl $name {
            runtime::call_methods!($output, $error);
        }

        impl std::future::IntoFuture for $name {
            type Output = Result<$output, runtime::Error<$error>>;
            type IntoFuture = runtime::CallFuture<$output, $error>;

            fn into_future(self) -> Self::IntoFuture {
                self.0.finish(runtime::Output::from_answer)
            }
        }
    };
}

/// An enum of successes: those with a body by their status, and then those without.
macro_rules! successes {
    ($name:ident { $($variant:ident(_) = $status:literal,)* $($empty:literal => $unit:ident,)* }) => {
        impl runtime::Output for $name {
            fn from_answer(answer: runtime::Answer) -> Result<Self, runtime::Error> {
                match answer.documented_as() {
                    $($status => runtime::Output::from_answer(answer).map(Self::$variant),)*
                    $($empty => Ok(Self::$unit),)*
                    _ => Err(answer.undocumented()),
                }
            }
        }
    };
}

/// An enum of error bodies, by their status.
macro_rules! failures {
    ($name:ident { $($variant:ident(_) = $status:literal,)* }) => {
        impl runtime::ErrorBody for $name {}

        impl runtime::FromRejection for $name {
            fn from_rejection(rejection: &runtime::Rejection) -> Option<Self> {
                match rejection.documented_as() {
                    $($status => rejection.decode().map(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

#[allow(unused_imports, reason = "an API may need only some of these")]
pub(crate) use {call, call_methods, failures, successes};
