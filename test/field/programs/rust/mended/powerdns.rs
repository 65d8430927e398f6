use powerdns::models::{Zone, ZoneKind};
use powerdns::{Auth, Client, Error};
use steps::{arguments, same, step};

#[tokio::main]
async fn main() -> Result<(), Error> {
    let (url, secret) = arguments();
    let api = Client::builder()
        .base_url(url)
        .auth("APIKeyHeader", Auth::api_key(secret))
        .build()?;

    step("create zone", async || {
        let zone = Zone::new().name("shop.test.").kind(ZoneKind::Native);
        let made = api.zones().create_zone("localhost", zone).await?;
        same(&made.rrsets.unwrap_or_default()[0].r#type, "SOA")
    })
    .await;

    step("export zone", async || {
        let export = api
            .zones()
            .axfr_export_zone("localhost", "shop.test.")
            .await?;
        same(export.zone.is_some_and(|it| it.contains("\tSOA\t")), true)
    })
    .await;
    Ok(())
}
