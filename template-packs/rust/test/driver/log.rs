//! Collects what is logged during each call.

use std::cell::RefCell;
use std::fmt::Debug;
use std::future::Future;

use tracing::field::Field;
use tracing::span::{Attributes, Id, Record};
use tracing::{Event, Metadata, Subscriber};

tokio::task_local! {
    static LINES: RefCell<Vec<String>>;
}

pub fn add(line: String) {
    // A connection's own task belongs to no call.
    let _ = LINES.try_with(|lines| lines.borrow_mut().push(line));
}

pub async fn collect<T>(call: impl Future<Output = T>) -> (T, Vec<String>) {
    let logged = async { (call.await, LINES.with(RefCell::take)) };
    LINES.scope(RefCell::default(), logged).await
}

pub fn install() {
    tracing::subscriber::set_global_default(Collector).unwrap();
}

struct Collector;

impl Subscriber for Collector {
    fn enabled(&self, _: &Metadata) -> bool {
        true
    }

    fn event(&self, event: &Event) {
        let mut line = String::new();
        event
            .record(&mut |field: &Field, value: &dyn Debug| line += &format!("{field}={value:?} "));
        add(line);
    }

    fn new_span(&self, _: &Attributes) -> Id {
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, _: &Record) {}

    fn record_follows_from(&self, _: &Id, _: &Id) {}

    fn enter(&self, _: &Id) {}

    fn exit(&self, _: &Id) {}
}
