//! The options of a client and of a call.

use std::sync::atomic::{AtomicUsize, Ordering};

use reqwest::header::{HeaderMap, HeaderName};
use serde_json::Value;

use crate::log;
use crate::runtime::{Auth, ClientBuilder, Error, OAuth2};

pub fn entries(object: &Value) -> impl Iterator<Item = (&str, &Value)> {
    object
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, value)| (key.as_str(), value))
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

pub fn texts(list: &Value) -> Vec<String> {
    list.as_array().into_iter().flatten().map(text).collect()
}

pub fn header_map(headers: &Value) -> HeaderMap {
    let entry = |(name, value): (&str, &Value)| {
        (
            name.parse::<HeaderName>().unwrap(),
            text(value).parse().unwrap(),
        )
    };
    entries(headers).map(entry).collect()
}

/// Those that both have. Their builders share no trait.
macro_rules! shared_options {
    ($builder:expr, $options:expr) => {{
        let (mut builder, options): (_, &serde_json::Value) = ($builder, $options);
        if let Some(url) = options["baseUrl"].as_str() {
            builder = builder.base_url(url);
        }
        for (name, value) in $crate::options::entries(&options["headers"]) {
            builder = builder.header(name, $crate::options::text(value));
        }
        if let Some(limit) = options["timeout"].as_u64() {
            builder = builder.timeout(std::time::Duration::from_millis(limit));
        }
        if let Some(retries) = options["retries"].as_u64() {
            builder = builder.retries(retries as u32);
        }
        if let Some(allowed) = options["retryUnsafe"].as_bool() {
            builder = builder.retry_unsafe(allowed);
        }
        builder
    }};
}

macro_rules! call_options {
    ($builder:expr, $call:expr) => {{
        let options = &$call["options"];
        let mut builder = $crate::options::shared_options!($builder, options);
        for (name, value) in $crate::options::entries(&options["extraQuery"]) {
            builder = builder.extra_query(name, value.clone());
        }
        for (name, value) in $crate::options::entries(&options["extraBody"]) {
            builder = builder.extra_body(name, value.clone());
        }
        builder
    }};
}

pub(crate) use {call_options, shared_options};

fn credential(given: &Value) -> Auth {
    if given.is_string() {
        return Auth::bearer(text(given));
    }
    if given["username"].is_string() {
        return Auth::basic(text(&given["username"]), text(&given["password"]));
    }
    if given["callback"].is_array() {
        let (values, next) = (texts(&given["callback"]), AtomicUsize::new(0));
        return Auth::from_fn(move || {
            let at = next.fetch_add(1, Ordering::Relaxed).min(values.len() - 1);
            std::future::ready(Ok(values[at].clone()))
        });
    }
    let (id, secret) = (text(&given["clientId"]), text(&given["clientSecret"]));
    let grant = match given["refreshToken"].as_str() {
        Some(token) => OAuth2::refresh_token(id, token).client_secret(secret),
        None => OAuth2::client_credentials(id, secret),
    };
    grant.scopes(texts(&given["scopes"])).into()
}

fn extended<C>(builder: ClientBuilder<C>, extension: &str) -> ClientBuilder<C> {
    match extension {
        "requestInterceptor" => builder.request_interceptor(|request| {
            request
                .headers_mut()
                .insert("x-intercepted", "yes".parse()?);
            Ok(())
        }),
        "responseInterceptor" => builder.response_interceptor(|response| {
            log::add(format!("intercepted {}", response.status().as_u16()));
            Ok(())
        }),
        "validator" => builder.response_validator(|_, item| match item["id"].as_str() {
            Some("invalid") => Err("the id is invalid".into()),
            _ => Ok(()),
        }),
        "transformer" => builder.response_transformer(|_, item| {
            item["name"] = text(&item["name"]).to_uppercase().into();
        }),
        "transport" => builder.transport(|mut request| {
            request
                .headers_mut()
                .insert("x-transport", "custom".parse().unwrap());
            reqwest::Client::new().execute(request)
        }),
        // Every call's log is collected.
        _ => builder,
    }
}

pub fn build<C>(builder: ClientBuilder<C>, options: &Value) -> Result<C, Error> {
    let mut builder = shared_options!(builder, options);
    if let Some(name) = options["server"].as_str() {
        builder = builder.server(name);
    }
    for (name, value) in entries(&options["serverVariables"]) {
        builder = builder.server_variable(name, text(value));
    }
    for (key, value) in entries(&options["parameters"]) {
        builder = builder.parameter(key, text(value));
    }
    for (scheme, given) in entries(&options["auth"]) {
        builder = builder.auth(scheme, credential(given));
    }
    for extension in texts(&options["extensions"]) {
        builder = extended(builder, &extension);
    }
    builder.build()
}
