//! What the wire suite cannot show: the SDK of edge-cases.yaml, as another crate uses it.

mod calls;
mod models;
mod server;
