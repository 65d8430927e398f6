//! A server on loopback that gives scripted replies.

use std::future::IntoFuture;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::mpsc::{Receiver, channel};

/// Gives its URL, and each request as it came. A reply is a status with any headers, and a body.
pub fn serve(replies: &[(&str, &str)]) -> (String, Receiver<String>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let text =
        |(head, body): &(&str, &str)| format!("HTTP/1.1 {head}\r\nconnection: close\r\n\r\n{body}");
    let replies: Vec<_> = replies.iter().map(text).collect();
    let (sender, requests) = channel();
    std::thread::spawn(move || {
        for reply in replies {
            let mut stream = BufReader::new(listener.accept().unwrap().0);
            let mut request = String::new();
            while stream.read_line(&mut request).unwrap() > "\r\n".len() {}
            let length = request
                .lines()
                .find_map(|line| line.strip_prefix("content-length: "));
            let length = length.map_or(0, |length| length.parse().unwrap());
            stream
                .by_ref()
                .take(length)
                .read_to_string(&mut request)
                .unwrap();
            sender.send(request).ok();
            stream.get_mut().write_all(reply.as_bytes()).unwrap();
        }
    });
    (url, requests)
}

/// It spawns the call, which so must be `Send` and borrow nothing.
pub fn run<T: Send + 'static>(call: impl IntoFuture<Output = T, IntoFuture: Send + 'static>) -> T {
    let mut tokio = tokio::runtime::Builder::new_current_thread();
    let tokio = tokio.enable_all().build().unwrap();
    tokio.block_on(tokio.spawn(call.into_future())).unwrap()
}
