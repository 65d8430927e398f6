use powerdns::models::{Record, RrSet, Zone, ZoneKind};
use powerdns::operations::zones::{CreateZoneError, ListZoneError};
use powerdns::{Auth, Client, Error};
use steps::{arguments, failed, same, step};

const SERVER: &str = "localhost";
const ZONE: &str = "shop.test.";

fn www(change: &str, records: Vec<Record>) -> Zone {
    Zone::new().rrsets(vec![RrSet::new("www.shop.test.", "A", 60, change, records)])
}

async fn addresses(api: &Client) -> Result<Vec<String>, Error> {
    let rrsets = api.zones().list_zone(SERVER, ZONE).await?.rrsets;
    let wanted = rrsets
        .into_iter()
        .flatten()
        .filter(|it| it.r#type.as_deref() == Some("A"));
    let records = wanted.flat_map(|it| it.records).flatten();
    Ok(records.flat_map(|it| it.content).collect())
}

#[tokio::main]
async fn main() -> Result<(), Error> {
    let (url, secret) = arguments();
    let api = Client::builder()
        .base_url(url)
        .auth("APIKeyHeader", Auth::api_key(secret))
        .build()?;
    let zones = api.zones();
    let create =
        |name: &str| zones.create_zone(SERVER, Zone::new().name(name).kind(ZoneKind::Native));

    step("list servers", async || {
        let servers = api.servers().list_servers().await?;
        same(
            servers.into_iter().flat_map(|it| it.id).collect::<Vec<_>>(),
            [SERVER],
        )
    })
    .await;

    step("create zone", async || {
        let made = create(ZONE).await?;
        same(made.id.as_deref(), Some(ZONE))?;
        same(
            made.rrsets.unwrap_or_default()[0].r#type.as_deref(),
            Some("SOA"),
        )
    })
    .await;

    step("list zones", async || {
        let all = zones.list_zones(SERVER).dnssec(false).await?;
        same(
            all.into_iter().flat_map(|it| it.name).collect::<Vec<_>>(),
            [ZONE],
        )
    })
    .await;

    step("add records", async || {
        let change = www("REPLACE", vec![Record::new("192.0.2.1")]);
        same(
            zones
                .patch_zone(SERVER, ZONE, change)
                .with_response()
                .await?
                .status,
            204,
        )
    })
    .await;

    step("read zone", async || {
        same(addresses(&api).await?, ["192.0.2.1"])
    })
    .await;

    step("update zone", async || {
        zones
            .put_zone(SERVER, ZONE, Zone::new().account("ada"))
            .await?;
        let read = zones.list_zone(SERVER, ZONE).rrsets(false).await?;
        same(
            (read.account.as_deref(), read.kind),
            (Some("ada"), Some(ZoneKind::Native)),
        )
    })
    .await;

    step("search", async || {
        let found = api.search().search_data(SERVER, "www.*", 10).await?;
        same(
            found
                .into_iter()
                .flat_map(|it| it.content)
                .collect::<Vec<_>>(),
            ["192.0.2.1"],
        )
    })
    .await;

    step("export zone", async || {
        let text = zones.axfr_export_zone(SERVER, ZONE).await?;
        same(text.contains("\tA\t192.0.2.1\n"), true)
    })
    .await;

    step("read statistics", async || {
        let statistics = api.stats().get_stats(SERVER).statistic("uptime").await?;
        same(&statistics[0]["name"], "uptime")
    })
    .await;

    step("delete records", async || {
        zones
            .patch_zone(SERVER, ZONE, www("DELETE", vec![]))
            .await?;
        same(addresses(&api).await?.len(), 0)
    })
    .await;

    step("invalid zone", async || {
        let error = failed(create("no-dot").await)?;
        match error.data() {
            Some(CreateZoneError::UnprocessableContent(invalid)) => {
                same(&invalid.error, "DNS Name 'no-dot' is not canonical")
            }
            _ => Err(error.into()),
        }
    })
    .await;

    step("delete zone", async || {
        zones.delete_zone(SERVER, ZONE).await?;
        same(zones.list_zones(SERVER).await?.len(), 0)
    })
    .await;

    step("missing zone", async || {
        let error = failed(zones.list_zone(SERVER, ZONE).await)?;
        match error.data() {
            Some(ListZoneError::NotFound(missing)) => same(&missing.error, "Not Found"),
            _ => Err(error.into()),
        }
    })
    .await;
    Ok(())
}
