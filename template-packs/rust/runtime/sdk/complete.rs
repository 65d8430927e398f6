//! Adds to a call's own arguments: the client's parameters, and what the spec lacks.

use std::mem::take;

use super::request::Argument;
use super::{media, Format, Node, Parameter, Place, Request, Style};

impl Request {
    /// It is done once for a call, before its first page.
    pub(super) fn complete(&mut self) -> Result<(), String> {
        self.add_client_parameters()?;
        self.add_extra_query();
        self.add_extra_body()?;
        // The method that was called decides whether the server streams, whatever the body says.
        let is_due = |flag: &&str| self.is_stream || self.get(Place::Body, flag).is_some();
        if let Some(flag) = self.operation.stream_flag.filter(is_due) {
            self.put(Place::Body, flag, Node::Bool(self.is_stream));
        }
        self.choose_media_type()
    }

    fn add_client_parameters(&mut self) -> Result<(), String> {
        for &Parameter {
            place,
            name,
            on_client,
            ..
        } in self.operation.parameters
        {
            let Some((key, is_required)) = on_client.filter(|_| self.get(place, name).is_none())
            else {
                continue;
            };
            if let Some(value) = self.core.settings.parameters.get(key) {
                self.put(place, name, Node::Text(value.clone()));
            } else if is_required {
                return Err(format!(
                    "{key:?} is missing; give it in the call, or to the client with `parameter`"
                ));
            }
        }
        Ok(())
    }

    fn add_extra_query(&mut self) {
        for (name, value) in take(&mut self.extra_query) {
            self.put(Place::Query, &name, Node::Null);
            let mut rule = Parameter::at(Place::Query);
            match value {
                Node::Null => continue,
                Node::Object(_) => rule.style = Style::DeepObject,
                _ => {}
            }
            self.arguments.push(Argument { rule, name, value });
        }
    }

    fn add_extra_body(&mut self) -> Result<(), String> {
        for (name, value) in take(&mut self.extra_body) {
            if !self.put(Place::Body, &name, value) {
                return Err(format!("the field {name:?} needs a body that is an object"));
            }
        }
        if self.body.is_some() && matches!(self.call.method.as_str(), "GET" | "HEAD") {
            return Err(format!("{} has no body", self.call.method));
        }
        Ok(())
    }

    fn choose_media_type(&mut self) -> Result<(), String> {
        let Some((content, value)) = &mut self.body else {
            return Ok(());
        };
        let bodies = self.operation.bodies;
        let offers: Vec<_> = bodies
            .iter()
            .filter(|own| own.choice == content.choice)
            .collect();
        if let Some(wanted) = &self.content_type {
            match media::closest(&offers, wanted) {
                Some(offer) => *content = offer,
                None if bodies.len() > 1 => {
                    return Err(format!("this body cannot be sent as {wanted:?}"))
                }
                None => {}
            }
        }
        // Multipart is the one format that can carry a file among other fields.
        let multipart = offers.iter().find(|own| own.format == Format::Multipart);
        if let Some(multipart) =
            multipart.filter(|_| content.format != Format::Multipart && value.holds_file())
        {
            if let Some(wanted) = &self.content_type {
                return Err(format!("a file cannot be sent as {wanted:?}"));
            }
            *content = multipart;
        }
        Ok(())
    }
}
