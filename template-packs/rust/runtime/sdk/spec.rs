//! What generated code says of the API and its operations. Empty text stands for none.

use super::Content;

/// Alternatives, each of the names of schemes that go together.
pub(super) type Security = &'static [&'static [&'static str]];

/// The keys that lead to a value in a response.
type Keys = &'static [&'static str];

/// What all operations share.
pub struct Api {
    pub user_agent: &'static str,
    pub server: Server,
    /// Those that can be picked by name.
    pub servers: &'static [Server],
    pub schemes: &'static [Scheme],
    /// For operations that have none of their own.
    pub security: Security,
    /// For a route that the spec lacks.
    pub unlisted_security: Security,
    /// The keys of the parameters that calls may leave to the client.
    pub parameters: &'static [&'static str],
    /// Where POST and PATCH get a random key.
    pub idempotency_header: &'static str,
    pub base_url_variable: &'static str,
    /// Whether an error's text has the server's message.
    pub error_messages: bool,
    /// Whether a credential for a scheme that the API lacks is refused.
    pub strict_auth: bool,
    /// Whether lists and objects in queries and forms are written with brackets.
    pub brackets: bool,
}

pub struct Server {
    pub name: &'static str,
    pub url: &'static str,
    pub defaults: &'static [(&'static str, &'static str)],
}

impl Server {
    pub const NONE: Self = Self {
        name: "",
        url: "",
        defaults: &[],
    };
}

pub struct Scheme {
    pub name: &'static str,
    pub kind: SchemeKind,
    /// The environment variable that stands in for a credential.
    pub variable: &'static str,
}

pub enum SchemeKind {
    Bearer,
    Basic,
    /// With the word that goes before the credential.
    Http(&'static str),
    /// An API key's place, and its name there.
    Key(Place, &'static str),
    OAuth2 {
        token_url: &'static str,
        refresh_url: &'static str,
    },
}

pub struct Operation {
    pub id: &'static str,
    pub method: &'static str,
    pub path: &'static str,
    pub fixed_query: &'static str,
    pub server: Server,
    /// In place of the API's server, unless a base URL is given.
    pub default_server: Server,
    pub security: Option<Security>,
    /// Those that are not written in the usual way for their place.
    pub parameters: &'static [Parameter],
    /// The default comes first.
    pub bodies: &'static [Content],
    pub responses: &'static [Content],
    /// The other media types that a call can ask for.
    pub alternatives: &'static [Content],
    pub stream: Option<Content>,
    /// The body's field that asks for a stream.
    pub stream_flag: Option<&'static str>,
    pub paging: Paging,
}

impl Operation {
    pub const USUAL: Self = Self {
        id: "",
        method: "",
        path: "",
        fixed_query: "",
        server: Server::NONE,
        default_server: Server::NONE,
        security: None,
        parameters: &[],
        bodies: &[],
        responses: &[],
        alternatives: &[],
        stream: None,
        stream_flag: None,
        paging: Paging::CURSOR,
    };
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Path,
    Query,
    Querystring,
    Header,
    Cookie,
    Body,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Simple,
    Label,
    Matrix,
    Form,
    Cookie,
    SpaceDelimited,
    PipeDelimited,
    TabDelimited,
    DeepObject,
}

#[derive(Clone, Copy)]
pub struct Parameter {
    pub place: Place,
    pub name: &'static str,
    pub style: Style,
    pub explode: bool,
    pub allow_reserved: bool,
    /// In a path: whether its slashes stay.
    pub multi_segment: bool,
    /// In a path: whether it may be empty.
    pub allow_empty: bool,
    /// When present, the value is written as this, and no style applies.
    pub content: Option<&'static Content>,
    /// The key of the client's value that stands in for a missing one, and whether one must.
    pub on_client: Option<(&'static str, bool)>,
}

impl Parameter {
    /// The usual one for a place.
    pub const fn at(place: Place) -> Self {
        let is_named = !matches!(place, Place::Path | Place::Header);
        Self {
            place,
            name: "",
            style: if is_named { Style::Form } else { Style::Simple },
            explode: is_named,
            allow_reserved: false,
            multi_segment: false,
            allow_empty: false,
            content: None,
            on_client: None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PagingStyle {
    Cursor,
    LastId,
    Page,
    Offset,
    NextUrl,
    Link,
}

#[derive(Clone, Copy)]
pub struct Paging {
    pub style: PagingStyle,
    /// What picks the page, unless a URL does.
    pub parameter: Option<(Place, &'static str)>,
    pub items: Keys,
    /// Whether a page without that key is an error, and not the last one.
    pub needs_items: bool,
    pub next: Option<Keys>,
    /// In place of `next`: the header that holds it.
    pub next_header: &'static str,
    /// Whether the later pages of a URL or link are fetched by GET.
    pub by_get: bool,
    /// For a caller who starts from the other end: the parameter.
    pub backward: Option<&'static str>,
    /// In place of `next`, for that caller.
    pub previous: Option<Keys>,
    pub has_more: Option<Keys>,
    /// The place of the id within an item.
    pub id: Keys,
    pub start: i64,
    pub total: Option<Keys>,
    pub total_pages: Option<Keys>,
}

impl Paging {
    pub const CURSOR: Self = Self {
        style: PagingStyle::Cursor,
        parameter: None,
        items: &[],
        needs_items: false,
        next: None,
        next_header: "",
        by_get: false,
        backward: None,
        previous: None,
        has_more: None,
        id: &["id"],
        start: 0,
        total: None,
        total_pages: None,
    };
}
