//! Makes the wire suite's calls, and prints their outcomes. `routes.rs` is written for each job.

#![allow(dead_code, reason = "a job may need only some of the helpers")]

mod log;
mod options;
mod outcome;
mod routes;
pub mod runtime;
pub mod sdks;
mod values;

use std::time::Duration;

use futures_util::future::{join_all, BoxFuture};
use futures_util::{stream, StreamExt};
use serde_json::{json, Value};

use outcome::Got;

const AT_ONCE: usize = 12;

/// Starts one call on a case's client. It must be `Send`, as every call's future is.
pub type Caller = Box<dyn Fn(&Value) -> BoxFuture<'static, Got>>;

async fn perform(caller: &Result<Caller, runtime::Error>, call: &Value) -> Value {
    let started = match caller {
        Ok(caller) => caller(call),
        Err(error) => return outcome::failure(error.clone()),
    };
    let limit = call["cancel"]
        .as_u64()
        .map_or(Duration::MAX, Duration::from_millis);
    let finished = async { started.await.drain(call["take"].as_u64()).await };
    let (outcome, lines) = log::collect(tokio::time::timeout(limit, finished)).await;
    let cancelled = json!({ "error": { "kind": "cancelled", "message": "dropped" } });
    let mut outcome = outcome.unwrap_or(cancelled);
    outcome["log"] = lines.into();
    outcome
}

async fn play(case: &Value) {
    let caller = routes::client(case["spec"].as_str().unwrap(), &case["client"]);
    let calls = case["calls"].as_array().unwrap();
    let mut outcomes: Vec<Value> = Vec::new();
    if case["concurrent"] == true {
        outcomes = join_all(calls.iter().map(|call| perform(&caller, call))).await;
    }
    for mut call in calls.iter().skip(outcomes.len()).cloned() {
        if let Some(from) = call["bodyFrom"].as_u64() {
            match outcomes[from as usize].get("value") {
                Some(value) => call["body"] = value.clone(),
                None => break,
            }
        }
        outcomes.push(perform(&caller, &call).await);
    }
    for (index, mut outcome) in outcomes.into_iter().enumerate() {
        (outcome["case"], outcome["call"]) = (case["id"].clone(), index.into());
        println!("{}", values::for_harness(outcome));
    }
}

fn main() {
    log::install();
    let cases = std::fs::read(std::env::args().nth(1).unwrap()).unwrap();
    let cases: Vec<Value> = serde_json::from_slice(&cases).unwrap();
    let tokio = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .unwrap();
    tokio.block_on(stream::iter(&cases).for_each_concurrent(AT_ONCE, play));
}
