use jupyter::models::{ContentsContent, ReplaceContentBody};
use jupyter::{Auth, Client, Error};
use steps::{arguments, same, step};

#[tokio::main]
async fn main() -> Result<(), Error> {
    let (url, secret) = arguments();
    let api = Client::builder()
        .base_url(url)
        .auth("bearerAuth", Auth::bearer(secret))
        .build()?;
    let contents = api.contents();

    step("read identity", async || {
        let name = api.me().retrieve().await?.identity.and_then(|it| it.name);
        same(name.is_some_and(|name| name.starts_with("Anonymous")), true)
    })
    .await;

    step("create folder", async || {
        let body = ReplaceContentBody::new().r#type("directory");
        same(
            contents.replace("notes").body(body).await?.size.is_null(),
            true,
        )
    })
    .await;

    step("list folder", async || {
        let body = ReplaceContentBody::new()
            .r#type("file")
            .format("text")
            .content("Fern");
        contents.replace("notes/a.txt").body(body).await?;
        match contents.retrieve("notes").await?.content {
            Some(ContentsContent::ContentsList(files)) => same(&files[0].name, "a.txt"),
            other => Err(format!("got {other:?}").into()),
        }
    })
    .await;
    Ok(())
}
