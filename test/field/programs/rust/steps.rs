//! What the programs share.

use std::fmt::Debug;

pub type Outcome = Result<(), Box<dyn std::error::Error>>;

/// The base URL and the secret.
pub fn arguments() -> (String, String) {
    let mut given = std::env::args().skip(1);
    (given.next().unwrap(), given.next().unwrap())
}

/// Makes a call, and prints how it went.
pub async fn step(name: &str, call: impl AsyncFnOnce() -> Outcome) {
    match call().await {
        Ok(()) => println!("ok {name}"),
        Err(error) => println!("failed {name}: {error}"),
    }
}

pub fn same<A: PartialEq<B> + Debug, B: Debug>(actual: A, expected: B) -> Outcome {
    if actual == expected {
        return Ok(());
    }
    Err(format!("got {actual:?}, wanted {expected:?}").into())
}

pub fn failed<T, E>(outcome: Result<T, E>) -> Result<E, &'static str> {
    outcome.err().ok_or("the call succeeded")
}
