use jupyter::{Auth, Client, Error, models};
use steps::{arguments, failed, same, step};

const DRAFT: &str = "notes/mø 1.txt";
const FINAL: &str = "notes/final.txt";

#[tokio::main]
async fn main() -> Result<(), Error> {
    let (url, secret) = arguments();
    let api = Client::builder()
        .base_url(url)
        .auth("bearerAuth", Auth::bearer(secret))
        .build()?;
    let contents = api.contents();
    let save = |text: &str| {
        let body = models::ReplaceContentBody::new()
            .r#type("file")
            .format("text");
        contents.replace(DRAFT).body(body.content(text))
    };

    step("read identity", async || {
        let me = api
            .me()
            .retrieve()
            .permissions(r#"{"contents":["read"]}"#)
            .await?;
        same(&me.permissions.unwrap_or_default()["contents"], &["read"])?;
        let name = me.identity.and_then(|identity| identity.name);
        same(name.is_some_and(|name| name.starts_with("Anonymous")), true)
    })
    .await;

    step("create folder", async || {
        let body = models::ReplaceContentBody::new().r#type("directory");
        let folder = contents.replace("notes").body(body).await?;
        same(folder.r#type, Some(models::ContentsType::Directory))
    })
    .await;

    step("create file", async || {
        let file = save("Mø 苔").await?;
        same((file.path.as_deref(), file.size), (Some(DRAFT), Some(7)))
    })
    .await;

    step("read file", async || {
        let file = contents
            .retrieve(DRAFT)
            .format(models::RetrieveContentFormat::Text)
            .await?;
        same(file.content.as_deref(), Some("Mø 苔"))
    })
    .await;

    step("list folder", async || {
        let folder = contents.retrieve("notes").await?;
        same(
            folder.content.is_some_and(|it| it.contains("mø 1.txt")),
            true,
        )
    })
    .await;

    step("create checkpoint", async || {
        let checkpoint = contents.checkpoints().create(DRAFT).await?;
        same(checkpoint.id.as_deref(), Some("checkpoint"))
    })
    .await;

    step("list checkpoints", async || {
        let checkpoints = contents.checkpoints().list(DRAFT).await?;
        let ids: Vec<_> = checkpoints.into_iter().flat_map(|it| it.id).collect();
        same(ids, ["checkpoint"])
    })
    .await;

    step("update file", async || {
        same(save("Fern").await?.size, Some(4))
    })
    .await;

    step("rename file", async || {
        let file = contents
            .update(DRAFT, models::UpdateContentBody::new().path(FINAL))
            .await?;
        same(file.name.as_deref(), Some("final.txt"))
    })
    .await;

    step("delete file", async || {
        same(contents.delete(FINAL).with_response().await?.status, 204)
    })
    .await;

    step("missing file", async || {
        match failed(contents.retrieve(FINAL).await)? {
            Error::Http(error) => {
                same(error.status(), 404)?;
                same(
                    String::from_utf8_lossy(error.body()).contains("final.txt"),
                    true,
                )
            }
            other => Err(other.into()),
        }
    })
    .await;
    Ok(())
}
