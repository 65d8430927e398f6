//! One call's arguments and options, whatever its types.

use std::fmt;
use std::time::Duration;

use reqwest::Url;
use serde_json::Value;

use super::settings::Options;
use super::spec::Security;
use super::{CallInfo, Content, Core, Error, Node, Operation, Parameter, Place, Wire};

#[derive(Clone)]
pub(super) struct Argument {
    pub rule: Parameter,
    pub name: String,
    pub value: Node,
}

#[derive(Clone)]
pub struct Request {
    pub(super) core: Core,
    pub(super) operation: &'static Operation,
    pub(super) call: CallInfo,
    pub(super) security: Security,
    pub(super) options: Options,
    pub(super) arguments: Vec<Argument>,
    pub(super) body: Option<(&'static Content, Node)>,
    pub(super) content_type: Option<String>,
    pub(super) extra_query: Vec<(String, Node)>,
    pub(super) extra_body: Vec<(String, Node)>,
    /// What every success is read as, where the caller has asked for a stream or a media type.
    pub(super) asked: Option<&'static Content>,
    pub(super) is_stream: bool,
    /// For a route that the spec lacks: its path or URL.
    pub(super) target: Option<String>,
    /// The next page's URL, in place of the one that the arguments make.
    pub(super) link: Option<Url>,
    /// Whether the response is handed over unread, whatever its status.
    pub(super) is_raw: bool,
    pub(super) is_for_token: bool,
}

impl Request {
    pub fn new(core: &Core, operation: &'static Operation) -> Self {
        Self {
            core: core.clone(),
            operation,
            call: CallInfo {
                id: operation.id,
                method: operation.method.to_owned(),
                path: operation.path.to_owned(),
            },
            security: operation.security.unwrap_or(core.api.security),
            options: Options::over(&core.settings.options),
            arguments: Vec::new(),
            body: None,
            content_type: None,
            extra_query: Vec::new(),
            extra_body: Vec::new(),
            asked: None,
            is_stream: false,
            target: None,
            link: None,
            is_raw: false,
            is_for_token: false,
        }
    }

    pub fn path<T: Wire>(&mut self, name: &str, value: T) {
        self.put(Place::Path, name, value.encode());
    }

    pub fn query<T: Wire>(&mut self, name: &str, value: T) {
        self.put(Place::Query, name, value.encode());
    }

    pub fn querystring<T: Wire>(&mut self, name: &str, value: T) {
        self.put(Place::Querystring, name, value.encode());
    }

    pub fn header<T: Wire>(&mut self, name: &str, value: T) {
        self.put(Place::Header, name, value.encode());
    }

    pub fn cookie<T: Wire>(&mut self, name: &str, value: T) {
        self.put(Place::Cookie, name, value.encode());
    }

    /// `choice` tells the operation's types of body apart.
    pub fn body<T: Wire>(&mut self, choice: usize, value: T) {
        let content = self
            .operation
            .bodies
            .iter()
            .find(|own| own.choice == choice);
        self.body = Some((content.unwrap_or(&Content::JSON), value.encode()));
    }

    pub fn content_type(&mut self, media_type: String) {
        self.content_type = Some(media_type);
    }

    pub fn ask_for_stream(&mut self) {
        self.asked = self.operation.stream.as_ref();
        self.is_stream = true;
    }

    pub fn ask_for(&mut self, alternative: usize) {
        self.asked = self.operation.alternatives.get(alternative);
    }

    pub fn base_url(&mut self, url: String) {
        self.options.base_url = Some(url);
    }

    pub fn extra_header(&mut self, name: String, value: String) {
        self.options.headers.push((name, value));
    }

    pub fn timeout(&mut self, timeout: Duration) {
        self.options.timeout = Some(timeout);
    }

    pub fn retries(&mut self, retries: u32) {
        self.options.retries = Some(retries);
    }

    pub fn retry_unsafe(&mut self, allowed: bool) {
        self.options.retry_unsafe = Some(allowed);
    }

    pub fn extra_query(&mut self, name: String, value: Value) {
        self.extra_query.push((name, value.encode()));
    }

    pub fn extra_body(&mut self, name: String, value: Value) {
        self.extra_body.push((name, value.encode()));
    }

    pub(super) fn argument(&self, place: Place, name: &str) -> Option<&Argument> {
        self.arguments
            .iter()
            .find(|own| own.rule.place == place && own.name == name)
    }

    pub(super) fn get(&self, place: Place, name: &str) -> Option<&Node> {
        match place {
            Place::Body => self.body.as_ref()?.1.get(name),
            _ => self.argument(place, name).map(|argument| &argument.value),
        }
    }

    /// Null takes a parameter out. It returns false for a body that has no fields to set.
    pub(super) fn put(&mut self, place: Place, name: &str, value: Node) -> bool {
        if place == Place::Body {
            let usual = self.operation.bodies.first().unwrap_or(&Content::JSON);
            let (_, body) = self.body.get_or_insert((usual, Node::Null));
            if body.is_null() {
                *body = Node::Object(Vec::new());
            }
            return body.set(name, value);
        }
        self.arguments
            .retain(|own| own.rule.place != place || own.name != name);
        if !value.is_null() {
            let mut listed = self.operation.parameters.iter().copied();
            let rule = listed.find(|own| own.place == place && own.name == name);
            let rule = rule.unwrap_or(Parameter::at(place));
            self.arguments.push(Argument {
                rule,
                name: name.to_owned(),
                value,
            });
        }
        true
    }

    pub(super) fn invalid(&self, reason: impl fmt::Display) -> Error {
        Error::invalid(&self.call, reason)
    }
}

/// It shows no argument, since any may be a secret.
impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.call, f)
    }
}
