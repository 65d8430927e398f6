from powerdns_sdk import Client, NotFoundError, UnprocessableEntityError
from powerdns_sdk.models import Error, Record, RRSet, Zone, ZoneKind
from steps import base_url, error_of, same, secret, step

SERVER = "localhost"
ZONE = "shop.test."


def www(changetype: str, records: list[Record]) -> Zone:
    rrset = RRSet(name="www.shop.test.", type="A", ttl=60, changetype=changetype, records=records)
    return Zone(rrsets=[rrset])


def read_addresses(api: Client) -> list[str]:
    rrsets = api.zones.list_zone(server_id=SERVER, zone_id=ZONE).rrsets or []
    return [record.content for rrset in rrsets if rrset.type == "A" for record in rrset.records]


with Client(base_url=base_url, auth={"APIKeyHeader": secret}) as api:
    with step("list servers"):
        same([server.id for server in api.servers.list_servers()], [SERVER])

    with step("create zone"):
        zone = api.zones.create_zone(server_id=SERVER, body=Zone(name=ZONE, kind=ZoneKind.NATIVE))
        same((zone.id, zone.rrsets and zone.rrsets[0].type), (ZONE, "SOA"))

    with step("list zones"):
        same([zone.name for zone in api.zones.list_zones(server_id=SERVER, dnssec=False)], [ZONE])

    with step("add records"):
        reply = api.zones.patch_zone_with_response(
            server_id=SERVER, zone_id=ZONE, body=www("REPLACE", [Record(content="192.0.2.1")])
        )
        same(reply.status, 204)

    with step("read zone"):
        same(read_addresses(api), ["192.0.2.1"])

    with step("update zone"):
        api.zones.put_zone(server_id=SERVER, zone_id=ZONE, body=Zone(account="ada"))
        zone = api.zones.list_zone(server_id=SERVER, zone_id=ZONE, rrsets=False)
        same((zone.account, zone.kind), ("ada", ZoneKind.NATIVE))

    with step("search"):
        found = api.search.search_data(server_id=SERVER, q="www.*", max=10)
        same([result.content for result in found], ["192.0.2.1"])

    with step("export zone"):
        text = api.zones.axfr_export_zone(server_id=SERVER, zone_id=ZONE)
        same("\tA\t192.0.2.1\n" in text, True)

    with step("read statistics"):
        same(api.stats.get_stats(server_id=SERVER, statistic="uptime")[0]["name"], "uptime")

    with step("delete records"):
        api.zones.patch_zone(server_id=SERVER, zone_id=ZONE, body=www("DELETE", []))
        same(read_addresses(api), [])

    with step("invalid zone"):
        invalid = error_of(
            UnprocessableEntityError,
            lambda: api.zones.create_zone(
                server_id=SERVER, body=Zone(name="no-dot", kind=ZoneKind.NATIVE)
            ),
        )
        assert isinstance(invalid.data, Error), invalid
        same(invalid.data.error, "DNS Name 'no-dot' is not canonical")

    with step("delete zone"):
        api.zones.delete_zone(server_id=SERVER, zone_id=ZONE)
        same(api.zones.list_zones(server_id=SERVER), [])

    with step("missing zone"):
        error = error_of(NotFoundError, lambda: api.zones.list_zone(server_id=SERVER, zone_id=ZONE))
        assert isinstance(error.data, Error), error
        same(error.data.error, "Not Found")
