use futures_util::TryStreamExt;
use kinto::operations::records::{GetRecordError, UpdateRecordError};
use kinto::{Auth, Client, models};
use serde_json::{Value, json};
use steps::{arguments, failed, same, step};

type Record = models::RecordPayload;

fn field(record: &Record, key: &str) -> Value {
    let value = record.data.as_ref().and_then(|data| data.get(key));
    value.cloned().unwrap_or_default()
}

#[tokio::main]
async fn main() -> Result<(), kinto::Error> {
    let (url, secret) = arguments();
    let anonymous = Client::builder().base_url(url);
    let api = anonymous
        .clone()
        .auth("basicAuth", Auth::basic("ada", &secret))
        .build()?;
    let records = api.records();
    let first = || records.get_record("shop", "books", "b1");
    let replace = |etag: &str, record| {
        records
            .update_record("shop", "books", "b1", record)
            .if_match(etag)
    };

    step("create account", async || {
        let mut data = models::CreateAccountData::new(&secret);
        data.additional_properties.insert("id".into(), "ada".into());
        let accounts = anonymous.build()?.accounts();
        let account = accounts.create_account(models::Account::new(data)).await?;
        same(
            account
                .permissions
                .and_then(|it| it.write)
                .unwrap_or_default(),
            ["account:ada"],
        )
    })
    .await;

    step("create bucket", async || {
        let mut data = models::CreateBucketData::new();
        data.additional_properties
            .insert("id".into(), "shop".into());
        let bucket = api
            .buckets()
            .create_bucket(models::Bucket::new().data(data))
            .await?;
        same(
            &bucket.data.unwrap_or_default().additional_properties["id"],
            "shop",
        )
    })
    .await;

    step("create collection", async || {
        let mut data = models::CreateCollectionData::new();
        data.additional_properties
            .insert("id".into(), "books".into());
        let body = models::Collection::new().data(data);
        let collection = api.collections().create_collection("shop", body).await?;
        same(
            &collection.data.unwrap_or_default().additional_properties["id"],
            "books",
        )
    })
    .await;

    step("create records", async || {
        for rank in 1..=5 {
            let data = [
                ("id", json!(format!("b{rank}"))),
                ("title", json!("Mø 苔")),
                ("rank", json!(rank)),
            ];
            let record = records
                .create_record("shop", "books", Record::new().data(data))
                .await?;
            same(field(&record, "rank"), rank)?;
        }
        Ok(())
    })
    .await;

    step("read record", async || {
        same(field(&first().await?, "title"), "Mø 苔")
    })
    .await;

    step("list records", async || {
        let page = records
            .get_records("shop", "books")
            .sort(["title", "-rank"])
            .limit(2)
            .await?;
        let ids: Vec<_> = page
            .data
            .iter()
            .flatten()
            .map(|record| record["id"].clone())
            .collect();
        same(ids, ["b5", "b4"])
    })
    .await;

    step("page records", async || {
        let all = records
            .get_records("shop", "books")
            .sort(["rank"])
            .limit(2)
            .paginated();
        let ids: Vec<_> = all
            .map_ok(|record| record["id"].clone())
            .try_collect()
            .await?;
        same(ids, ["b1", "b2", "b3", "b4", "b5"])
    })
    .await;

    step("patch record", async || {
        let change = Record::new().data([("title", "Fern")]);
        let record = records.patch_record("shop", "books", "b1", change).await?;
        same(field(&record, "title"), "Fern")?;
        same(field(&record, "rank"), 1)
    })
    .await;

    step("replace record", async || {
        let read = first().with_response().await?;
        let record = replace(
            read.headers["etag"].to_str()?,
            Record::new().data([("title", "Oak")]),
        )
        .await?;
        same(field(&record, "title"), "Oak")?;
        same(field(&record, "rank"), Value::Null)
    })
    .await;

    step("stale write", async || {
        let error = failed(replace("\"1\"", Record::new().data([("title", "Elm")])).await)?;
        match error.data() {
            Some(UpdateRecordError::PreconditionFailed(stale)) => same(stale.errno, 114),
            _ => Err(error.into()),
        }
    })
    .await;

    step("delete record", async || {
        let record = records.delete_record("shop", "books", "b1").await?;
        same(field(&record, "deleted"), true)
    })
    .await;

    step("missing record", async || {
        let error = failed(first().await)?;
        match error.data() {
            Some(GetRecordError::NotFound(missing)) => same(missing.errno, 110),
            _ => Err(error.into()),
        }
    })
    .await;
    Ok(())
}
