use std::time::Duration;

use app::edges::models::{self, Thing};
use app::edges::operations::files::MixedOutput;
use app::edges::operations::things::SaveThingError;
use app::edges::{Auth, Client, ClientBuilder, Error, OAuth2, Upload};
use futures_util::TryStreamExt;
use reqwest::redirect::Policy;

use crate::server::{run, serve};

const THING: &str = r#"{"name":"a"}"#;

fn builder(url: &str) -> ClientBuilder<Client> {
    Client::builder()
        .base_url(url)
        .auth("key", Auth::api_key("s3cret"))
}

fn client(url: &str) -> Client {
    builder(url).build().unwrap()
}

#[test]
fn parameters_give_way_to_a_calls_options() {
    let (url, requests) = serve(&[("200 OK", THING)]);
    let call = client(&url).things().save_thing("x", Thing::new("a"));
    let saved = run(call.timeout_query(5).timeout(Duration::MAX));
    assert_eq!(saved.unwrap(), Thing::new("a"));
    assert!(
        requests
            .recv()
            .unwrap()
            .starts_with("PUT /things/x?v=2&timeout=5 ")
    );
}

#[test]
fn an_error_is_typed_and_converts_to_the_plain_one() {
    let (url, _) = serve(&[("404 Not Found", r#"{"message":"No s3cret."}"#)]);
    let error = run(client(&url).things().save_thing("x", Thing::new("a"))).unwrap_err();
    assert!(
        matches!(error.data(), Some(SaveThingError::NotFound(body)) if body.message == "No s3cret.")
    );
    let plain: Error = error.into();
    assert!(!format!("{plain:?}").contains("s3cret"));
    let boxed: Box<dyn std::error::Error + Send + Sync> = plain.into();
    assert_eq!(
        boxed.to_string(),
        "PUT /things/{self}: 404 Not Found: No ***."
    );
}

#[test]
fn a_decoding_error_has_the_path_even_within_a_page() {
    let page = r#"{"items":[{"name":"a"},{"name":"b","parent":{"name":"c","tags":["d",1]}}]}"#;
    let (url, _) = serve(&[("200 OK", page)]);
    let pages = client(&url).things().list_things().paginated();
    let Err(Error::Decoding(error)) = run(pages.try_collect::<Vec<_>>()) else {
        panic!("it was decoded");
    };
    assert_eq!(error.path(), Some("/items/1/parent/tags/1"));
    assert_eq!(error.body(), page.as_bytes());
}

#[test]
fn no_reply_causes_a_panic() {
    let deep = |depth| {
        format!(
            r#"{}{THING}{}"#,
            r#"{"name":"a","parent":"#.repeat(depth),
            "}".repeat(depth)
        )
    };
    let (deepest, too_deep) = (deep(126), deep(100_000));
    let (url, _) = serve(&[
        ("200 OK", &deepest),
        ("200 OK", &too_deep),
        ("200 OK", r#"{"name":"a","counts":{"a":1e300}}"#),
        ("200 OK", r#"{"name":"a","at":"+999999-01-01T00:00:60é"}"#),
        ("204 No Content", ""),
        ("503 Busy\r\nretry-after: 1e400", ""),
        ("302 Found\r\nlocation: http://[", ""),
        ("999 Odd\r\ncontent-type: ;;é", "é"),
    ]);
    let call = client(&url).things().save_thing("x", Thing::new("a"));
    assert!(run(call.clone()).is_ok());
    for _ in 0..4 {
        assert!(matches!(run(call.clone()), Err(Error::Decoding(_))));
    }
    for status in [503, 302, 999] {
        assert_eq!(run(call.clone()).unwrap_err().status().unwrap(), status);
    }
}

#[test]
fn a_number_that_json_lacks_is_refused() {
    let call = client("http://127.0.0.1:0")
        .things()
        .save_thing("x", Thing::new("a").ratio(f64::NAN));
    assert!(matches!(run(call), Err(Error::InvalidRequest(_))));
}

#[test]
fn a_file_is_sent_with_its_length_and_again_for_a_retry_and_a_redirect() {
    let (url, requests) = serve(&[
        ("429 Slow\r\nretry-after: 0", ""),
        ("307 Moved\r\nlocation: /there", ""),
        ("204 No Content", ""),
    ]);
    let files = client(&url).files();
    run(files.upload(models::Upload::new(Upload::from_path("Cargo.toml")))).unwrap();
    let manifest = std::fs::read_to_string("Cargo.toml").unwrap();
    let is_whole = |request: &String| {
        request.contains("filename=\"Cargo.toml\"") && request.contains(&manifest)
    };
    assert_eq!(requests.iter().filter(is_whole).count(), 3);

    let missing = run(files.upload(models::Upload::new(Upload::from_path("absent"))));
    assert!(matches!(missing, Err(Error::InvalidRequest(_))));
}

#[test]
fn successes_of_different_kinds_are_variants() {
    let (url, _) = serve(&[
        ("200 OK", "%PDF"),
        ("202 Accepted", THING),
        ("204 No Content", ""),
    ]);
    let files = client(&url).files();
    let bytes = run(async move {
        let MixedOutput::Ok(download) = files.mixed().await? else {
            panic!("it is no download");
        };
        let bytes = download.bytes().await?;
        assert!(matches!(files.mixed().await?, MixedOutput::Accepted(thing) if thing.name == "a"));
        assert!(matches!(files.mixed().await?, MixedOutput::NoContent));
        Ok::<_, Error>(bytes)
    });
    assert_eq!(bytes.unwrap(), "%PDF");
}

#[test]
fn the_users_client_is_used_unless_it_would_pass_a_key_on() {
    let (url, requests) = serve(&[("204 No Content", "")]);
    let refusal = builder(&url).http_client(reqwest::Client::new()).build();
    assert!(refusal.unwrap_err().to_string().contains("Policy::none()"));
    assert!(
        Client::builder()
            .http_client(reqwest::Client::new())
            .build()
            .is_ok()
    );

    let headers = [("x-mine".parse().unwrap(), "yes".parse().unwrap())];
    let own = reqwest::Client::builder().default_headers(headers.into_iter().collect());
    let own = own.redirect(Policy::none()).build().unwrap();
    let api = builder(&url).http_client(own).build().unwrap();
    run(api.files().upload_with_text("words")).unwrap();
    let request = requests.recv().unwrap();
    assert!(request.contains("x-mine: yes") && request.ends_with("\r\n\r\nwords"));
}

#[test]
fn debug_shows_no_credential() {
    let builder = builder("http://127.0.0.1:0/?s3cret").header("x-own", "s3cret");
    let api = builder.clone().build().unwrap();
    let call = api.things().save_thing("s3cret", Thing::new("s3cret"));
    let grant = OAuth2::refresh_token("app", "s3cret").client_secret("s3cret");
    let auth = Auth::basic("me", "s3cret");
    let shown = format!(
        "{builder:?} {api:?} {:?} {call:?} {grant:?} {auth:?}",
        api.things()
    );
    assert!(!shown.contains("s3cret"), "{shown}");
}

#[test]
fn debug_shows_no_password_in_a_model() {
    let shown = format!("{:?}", models::Login::new().user("me").password("s3cret"));
    assert_eq!(shown, r#"Login { user: Some("me"), .. }"#);
}

#[test]
fn a_page_without_its_items_does_not_end_the_list() {
    let (url, _) = serve(&[("200 OK", r#"{"error":"slow down"}"#)]);
    let pages = client(&url).things().list_things().paginated();
    let outcome = run(pages.try_collect::<Vec<_>>());
    assert!(matches!(outcome, Err(Error::Decoding(_))));
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_that_has_no_size_is_sent_whole() {
    let (url, requests) = serve(&[("204 No Content", "")]);
    let file = models::Upload::new(Upload::from_path("/proc/version"));
    run(client(&url).files().upload(file)).unwrap();
    assert!(requests.recv().unwrap().contains("Linux version"));
}

#[test]
fn a_rotated_refresh_token_outlives_the_calls_timeout() {
    let (sender, tokens) = std::sync::mpsc::channel();
    let (url, _) = serve(&[("200 OK", r#"{"access_token":"a","refresh_token":"next"}"#)]);
    let grant = OAuth2::refresh_token("app", "first")
        .token_url(&url)
        .on_token(move |token| sender.send(token.refresh_token.clone()).unwrap());
    let http = reqwest::Client::new();
    let slow = move |request| {
        let http = http.clone();
        async move {
            tokio::time::sleep(Duration::from_millis(200)).await;
            http.execute(request).await
        }
    };
    let api = builder(&url).auth("key", grant).transport(slow);
    let call = api.build().unwrap().things().list_things();
    let token = run(async move {
        let outcome = call.timeout(Duration::from_millis(10)).await;
        assert!(matches!(outcome, Err(Error::Timeout(_))));
        let wait = move || tokens.recv_timeout(Duration::from_secs(30));
        tokio::task::spawn_blocking(wait).await.unwrap()
    });
    assert_eq!(token, Ok(Some("next".to_owned())));
}

#[test]
fn a_client_that_would_pass_a_token_request_on_is_refused() {
    let api = Client::builder().auth("key", OAuth2::client_credentials("app", "s3cret"));
    assert!(api.http_client(reqwest::Client::new()).build().is_err());
}
