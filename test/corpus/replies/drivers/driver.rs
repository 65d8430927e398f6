//! Gives each reply to the client, in answer to its operation without the arguments.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::future::ready;

use serde_json::Value;

use crate::runtime::{Operation, Output, Request};
use crate::*;

fn route<T: Output>(operation: &'static Operation, reply: &Value) -> CallFuture<()> {
    let text = |key: &str| reply[key].as_str().unwrap().to_owned();
    let response = http::Response::builder()
        .status(reply["status"].as_u64().unwrap() as u16)
        .header("content-type", text("mediaType"))
        .body(text("body"))
        .unwrap();
    let core = ClientBuilder::new(&client::API, |core| core)
        .base_url("http://127.0.0.1")
        .transport(move |_| ready(Ok::<_, Infallible>(response.clone().into())))
        .build()
        .unwrap();
    let bare = Box::leak(Box::new(Operation {
        method: "GET",
        responses: operation.responses,
        ..Operation::USUAL
    }));
    Request::new(&core, bare).finish(|answer| T::from_answer(answer).map(drop))
}

#[test]
fn replies() {
    let replies = std::fs::read("../replies.json").unwrap();
    let replies: Vec<Value> = serde_json::from_slice(&replies).unwrap();
    let mut tokio = tokio::runtime::Builder::new_current_thread();
    let tokio = tokio.enable_time().build().unwrap();
    let problems = replies.iter().map(|reply| {
        let call = match reply["id"].as_str().unwrap() {
            // ROUTES
            id => panic!("no route for {id}"),
        };
        match tokio.block_on(call) {
            Err(error @ Error::Decoding(_)) => Some(error.to_string()),
            outcome => outcome.map(|()| None).unwrap(),
        }
    });
    std::fs::write("../problems.json", problems.collect::<Value>().to_string()).unwrap();
}
