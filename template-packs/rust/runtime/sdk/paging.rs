//! Goes from page to page.

use std::collections::HashSet;
use std::iter::Enumerate;
use std::vec;

use futures_util::future::BoxFuture;
use futures_util::FutureExt;
use serde_json::Value;

use super::{headers, url, Answer, Decoder, Error, Mismatch, Node, Paging, PagingStyle, Request};

pub(super) struct Walk {
    request: Request,
    paging: Paging,
    is_backward: bool,
    /// The current page, and its items that are yet to be given.
    answer: Option<Answer>,
    items: Enumerate<vec::IntoIter<Value>>,
    index: usize,
    /// Whether there is a next page, or why it cannot be had. That waits for this page's items.
    has_next: Result<bool, Error>,
    seen: HashSet<String>,
    count: i64,
}

fn at<'a>(json: &'a Value, keys: Option<&[&str]>) -> Option<&'a Value> {
    keys?
        .iter()
        .try_fold(json, |value, key| value.get(key))
        .filter(|value| !value.is_null())
}

impl Walk {
    pub fn new(mut request: Request) -> Self {
        let has_next = request
            .complete()
            .map(|()| true)
            .map_err(|reason| request.invalid(reason));
        let mut paging = request.operation.paging;
        let mut is_backward = false;
        if let (Some((place, forward)), Some(backward)) = (paging.parameter, paging.backward) {
            // With both parameters set, the caller wants the range between them.
            is_backward =
                request.get(place, backward).is_some() && request.get(place, forward).is_none();
            if is_backward {
                paging = Paging {
                    parameter: Some((place, backward)),
                    next: paging.previous,
                    next_header: "",
                    // For a cursor, it speaks of the pages after this one.
                    has_more: paging
                        .has_more
                        .filter(|_| paging.style != PagingStyle::Cursor),
                    ..paging
                };
            }
        }
        Self {
            request,
            paging,
            is_backward,
            answer: None,
            items: Vec::new().into_iter().enumerate(),
            index: 0,
            has_next,
            seen: HashSet::new(),
            count: 0,
        }
    }

    pub fn next(&mut self) -> BoxFuture<'_, Result<Option<Value>, Error>> {
        let next = async {
            loop {
                if let Some((index, item)) = self.items.next() {
                    self.index = index;
                    return Ok(Some(item));
                }
                if !self.has_next.clone()? {
                    return Ok(None);
                }
                let answer = self.request.execute().await?;
                self.read(&answer)?;
                self.answer = Some(answer);
            }
        };
        next.boxed()
    }

    /// For the item that was given last.
    pub fn mismatched(&self, mismatch: Mismatch) -> Error {
        let mismatch = mismatch
            .under(&[&self.index.to_string()])
            .under(self.paging.items);
        match &self.answer {
            Some(answer) => answer.mismatched(answer.body.clone(), mismatch),
            None => self.request.invalid(mismatch),
        }
    }

    fn read(&mut self, answer: &Answer) -> Result<(), Error> {
        let page = answer.value(&|| true)?.unwrap_or_default();
        let place = self.paging.items;
        let is_absent = place
            .iter()
            .try_fold(&page, |json, key| json.get(key))
            .is_none();
        if is_absent && self.paging.needs_items && !page.is_null() {
            let reason = format!("the page lacks `{}`; to end the list there, generate the SDK with `responses: lenient`", place.join("."));
            return Err(answer.undecodable(answer.body.clone(), reason));
        }
        let items = at(&page, Some(place)).map_or(Ok(Vec::new()), Decoder::run::<Vec<Value>>);
        let items = items
            .map_err(|mismatch| answer.mismatched(answer.body.clone(), mismatch.under(place)))?;
        let advanced = self.advance(answer, &page, &items);
        self.has_next = advanced.map_err(|reason| answer.undecodable(answer.body.clone(), reason));
        self.items = items.into_iter().enumerate();
        Ok(())
    }

    fn advance(&mut self, answer: &Answer, page: &Value, items: &[Value]) -> Result<bool, String> {
        let parameter = self.paging.parameter;
        let position = parameter
            .and_then(|(place, name)| self.request.get(place, name))
            .cloned();
        self.count += items.len() as i64;
        let is_last = at(page, self.paging.has_more).is_some_and(|more| *more == false);
        let next = self.next_position(answer, page, items, position.as_ref());
        let Some(next) = next.filter(|next| !is_last && next != "") else {
            return Ok(false);
        };
        let next = Node::from(&next);
        let mut key = next.text()?;
        if let Some((place, name)) = parameter {
            self.request.put(place, name, next);
        } else {
            let link = url::resolve(Some(&answer.url), &key)
                .ok_or("the link to the next page is not an HTTP URL")?;
            key = link.to_string();
            self.request.link = Some(link);
            if self.paging.by_get {
                self.request.call.method = "GET".to_owned();
                self.request.body = None;
            }
        }
        self.seen
            .extend(position.and_then(|position| position.text().ok()));
        if !self.seen.insert(key) {
            return Err("the next page is one that it gave before".to_owned());
        }
        Ok(true)
    }

    /// What picks the next page, unless this is the last.
    fn next_position(
        &self,
        answer: &Answer,
        page: &Value,
        items: &[Value],
        position: Option<&Node>,
    ) -> Option<Value> {
        let paging = &self.paging;
        match paging.style {
            _ if !paging.next_header.is_empty() => {
                Some(headers::get(&answer.headers, paging.next_header).into())
            }
            PagingStyle::Cursor | PagingStyle::NextUrl => at(page, paging.next).cloned(),
            PagingStyle::Link => next_link(answer).map(Value::from),
            PagingStyle::LastId => {
                at(page, paging.has_more)?;
                let end = if self.is_backward {
                    items.first()
                } else {
                    items.last()
                };
                at(end?, Some(paging.id)).cloned()
            }
            PagingStyle::Page | PagingStyle::Offset if items.is_empty() => None,
            PagingStyle::Page | PagingStyle::Offset => {
                let next = self.next_number(page, items.len() as i64, position)?;
                // In a JSON body, it matters whether the number is written as a string.
                let is_text = matches!(position, Some(Node::Text(_)));
                Some(if is_text {
                    next.to_string().into()
                } else {
                    next.into()
                })
            }
        }
    }

    fn next_number(&self, page: &Value, length: i64, position: Option<&Node>) -> Option<i64> {
        let Paging {
            style,
            start,
            total,
            total_pages,
            ..
        } = self.paging;
        let current = position
            .and_then(|position| position.text().ok()?.parse().ok())
            .unwrap_or(start);
        // Some servers give -1 for a total that they do not know.
        let reaches = |count: i64, place| {
            let total = at(page, place).and_then(|total| Decoder::run::<i64>(total).ok());
            total.is_some_and(|total| (0..=count).contains(&total))
        };
        let next = current.checked_add(if style == PagingStyle::Page {
            1
        } else {
            length
        })?;
        let done = next.saturating_sub(start);
        let is_last = match style {
            PagingStyle::Page => reaches(done, total_pages) || reaches(self.count, total),
            _ => reaches(done, total),
        };
        (!is_last).then_some(next)
    }
}

/// The `Link` header, as in RFC 8288.
fn next_link(answer: &Answer) -> Option<String> {
    let all: Vec<_> = answer
        .headers
        .get_all("link")
        .iter()
        .map(headers::text)
        .collect();
    let all = all.join(",");
    let mut links = headers::split(&all, ',');
    links.find_map(|link| {
        let (target, parameters) = link.strip_prefix('<')?.split_once('>')?;
        let relations = headers::parameter(parameters, "rel")?.to_ascii_lowercase();
        let is_next = relations.split_whitespace().any(|own| own == "next");
        is_next.then(|| target.to_owned())
    })
}
