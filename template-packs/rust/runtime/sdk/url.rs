//! Works out where a request goes.

use reqwest::Url;

use super::request::Argument;
use super::{escape, Format, Node, Place, Request, Server};

const BAD_BASE_URL: &str =
    "the base URL must be an HTTP URL with no credentials; set it with `base_url`";

/// Gives a URL only if it can be requested: absolute, HTTP or HTTPS, and with no user name.
pub(super) fn resolve(base: Option<&Url>, reference: &str) -> Option<Url> {
    let mut url = Url::options().base_url(base).parse(reference).ok()?;
    url.set_fragment(None);
    let has_user = !url.username().is_empty() || url.password().is_some();
    (matches!(url.scheme(), "http" | "https") && !has_user).then_some(url)
}

pub(super) fn add_query(url: &mut Url, pairs: &[String]) {
    let all = url
        .query()
        .into_iter()
        .chain(pairs.iter().map(String::as_str));
    let query = all
        .filter(|pair| !pair.is_empty())
        .collect::<Vec<_>>()
        .join("&");
    url.set_query(Some(query.as_str()).filter(|query| !query.is_empty()));
}

/// Splits a template into its literal texts, each with the `{name}` that follows it, if one does.
fn pieces(template: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
    template.split_inclusive('}').map(|piece| {
        let found = piece
            .strip_suffix('}')
            .and_then(|rest| rest.rsplit_once('{'));
        match found.filter(|(_, name)| !name.is_empty()) {
            Some((literal, name)) => (literal, Some(name)),
            None => (piece, None),
        }
    })
}

impl Request {
    fn fill(&self, server: &Server) -> String {
        let given = &self.core.settings.server_variables;
        let value = |name: &str| {
            let default = server.defaults.iter().find(|(own, _)| *own == name);
            let value = given
                .get(name)
                .cloned()
                .or(default.map(|(_, value)| value.to_string()));
            value.unwrap_or_else(|| format!("{{{name}}}"))
        };
        pieces(server.url)
            .flat_map(|(literal, name)| [Some(literal.to_owned()), name.map(value)])
            .flatten()
            .collect()
    }

    /// Where the call's path goes. `own` is the operation's server, if that counts.
    pub(super) fn base(&self, own: &Server) -> Result<Url, String> {
        if let Some(url) = &self.options.base_url {
            return resolve(None, url).ok_or_else(|| BAD_BASE_URL.to_owned());
        }
        let (api, settings) = (self.core.api, &self.core.settings);
        let named = api
            .servers
            .iter()
            .find(|own| Some(own.name) == settings.server.as_deref());
        let given = settings
            .options
            .base_url
            .clone()
            .or(named.map(|server| self.fill(server)))
            .or(settings.environment_url.clone());
        let listed = Some(&self.operation.default_server).filter(|own| !own.url.is_empty());
        let server = self.fill(listed.unwrap_or(&api.server));
        let mut base = resolve(None, given.as_ref().unwrap_or(&server));
        if !own.url.is_empty() {
            base = resolve(base.as_ref(), &self.fill(own));
        }
        base.ok_or_else(|| {
            let problem = match server.as_str() {
                _ if given.is_some() || server.contains(':') => return BAD_BASE_URL.to_owned(),
                "" => "the spec has no server".to_owned(),
                _ => format!("the spec's server is the relative {server:?}"),
            };
            let example = format!(
                "https://example.com/{}",
                server.trim_start_matches(['.', '/'])
            );
            format!("{problem}; give the client one, as in base_url({example:?})")
        })
    }

    /// The URL that the arguments make, before any credential is added.
    pub(super) fn url(&self, base: &Url) -> Result<Url, String> {
        let mut url = match &self.target {
            Some(target) => super::unlisted::aim(base, target)?,
            None => under(base, &self.filled_path()?, self.operation.fixed_query),
        };
        let mut query = Vec::new();
        for argument in &self.arguments {
            if matches!(argument.rule.place, Place::Query | Place::Querystring) {
                query.extend(argument.pairs()?);
            }
        }
        add_query(&mut url, &query);
        Ok(url)
    }

    fn filled_path(&self) -> Result<String, String> {
        let mut path = String::new();
        for (literal, name) in pieces(self.operation.path) {
            path += &escape::except(literal, escape::RESERVED_IN_PATH);
            if let Some(name) = name {
                let value = self
                    .argument(Place::Path, name)
                    .map(Argument::segment)
                    .transpose()?;
                let refused =
                    || format!("the path parameter {{{name}}} is missing, empty, \".\" or \"..\"");
                path += &value.flatten().ok_or_else(refused)?;
            }
        }
        Ok(path)
    }
}

/// `path` is escaped already.
pub(super) fn under(base: &Url, path: &str, query: &str) -> Url {
    let mut url = base.clone();
    if !path.is_empty() {
        let rest = path.strip_prefix('/').unwrap_or(path);
        url.set_path(&format!("{}/{rest}", base.path().trim_end_matches('/')));
    }
    add_query(&mut url, &[escape::except(query, escape::WHOLE_QUERY)]);
    url
}

impl Argument {
    /// Its value, as text if the parameter has a media type.
    pub fn encoded(&self) -> Result<Node, String> {
        match self.rule.content {
            Some(content) => content.text(&self.value).map(Node::Text),
            None => Ok(self.value.clone()),
        }
    }

    /// The parts of the query, or the cookies, that it becomes.
    pub fn pairs(&self) -> Result<Vec<String>, String> {
        let node = self.encoded()?;
        if self.rule.place != Place::Querystring {
            return self.rule.pairs(&self.name, &node);
        }
        let is_form = self
            .rule
            .content
            .is_some_and(|content| content.format == Format::Form);
        let kept = if is_form { escape::WHOLE_QUERY } else { "" };
        Ok(vec![escape::except(&node.text()?, kept)])
    }

    /// Gives nothing for a value that would reach another resource than the one that was meant.
    fn segment(&self) -> Result<Option<String>, String> {
        let (node, rule) = (self.encoded()?, &self.rule);
        match &node {
            Node::Text(text) if text.is_empty() => return Ok(rule.allow_empty.then(String::new)),
            Node::Text(text) if text == "." || text == ".." => return Ok(None),
            _ => {}
        }
        let is_dots = |segment: &str| matches!(escape::decode(segment).as_str(), "." | "..");
        let text = rule.inline(&self.name, &node, &|text| rule.escape(text))?;
        Ok(text.filter(|text| {
            let is_empty = !rule.allow_empty && text.trim_matches('/').is_empty();
            !is_empty && !text.split('/').any(is_dots)
        }))
    }
}
