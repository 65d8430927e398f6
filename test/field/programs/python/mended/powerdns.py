from powerdns_sdk import Client
from steps import base_url, same, secret, step

with Client(base_url=base_url, auth={"APIKeyHeader": secret}, strict_responses=True) as api:
    with step("create zone"):
        made = api.zones.create_zone(
            server_id="localhost", body={"name": "shop.test.", "kind": "Native"}
        )
        same(made.rrsets and made.rrsets[0].type, "SOA")

    with step("export zone"):
        export = api.zones.axfr_export_zone(server_id="localhost", zone_id="shop.test.")
        same("\tSOA\t" in (export.zone or ""), True)
