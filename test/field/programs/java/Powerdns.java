import java.util.List;
import powerdns.ApiClient;
import powerdns.models.Error;
import powerdns.models.RRSet;
import powerdns.models.Record;
import powerdns.models.Zone;
import powerdns.models.ZoneKind;
import powerdns.params.GetStatsParams;
import powerdns.params.ListZoneParams;
import powerdns.params.ListZonesParams;
import powerdns.params.PatchZoneParams;
import powerdns.params.SearchDataParams;
import powerdns.runtime.ApiException;
import powerdns.runtime.ApiJson;
import powerdns.runtime.Auth;

final class Powerdns extends Steps {
    private static final String SERVER = "localhost";
    private static final String ZONE = "shop.test.";

    public static void main(String[] args) {
        var api =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("APIKeyHeader", Auth.apiKey(args[1]))
                        .build();
        var zones = api.zones();

        step(
                "list servers",
                () ->
                        same(
                                api.servers().listServers().stream()
                                        .flatMap(server -> server.id().stream())
                                        .toList(),
                                List.of(SERVER)));
        step(
                "create zone",
                () -> {
                    Zone zone =
                            zones.createZone(
                                    SERVER,
                                    Zone.builder().name(ZONE).kind(ZoneKind.NATIVE).build());
                    same(
                            List.of(
                                    zone.id().orElseThrow(),
                                    zone.rrsets().orElseThrow().get(0).type()),
                            List.of(ZONE, "SOA"));
                });
        step(
                "list zones",
                () -> {
                    var params = ListZonesParams.builder().serverId(SERVER).dnssec(false).build();
                    same(
                            zones.listZones(params).stream()
                                    .flatMap(zone -> zone.name().stream())
                                    .toList(),
                            List.of(ZONE));
                });
        step(
                "add records",
                () -> {
                    Zone body =
                            www("REPLACE", List.of(Record.builder().content("192.0.2.1").build()));
                    var params =
                            PatchZoneParams.builder()
                                    .serverId(SERVER)
                                    .zoneId(ZONE)
                                    .body(body)
                                    .build();
                    same(zones.patchZoneWithResponse(params).status(), 204);
                });
        step(
                "read zone",
                () -> same(addressesIn(zones.listZone(SERVER, ZONE)), List.of("192.0.2.1")));
        step(
                "update zone",
                () -> {
                    zones.putZone(SERVER, ZONE, Zone.builder().account("ada").build());
                    Zone zone =
                            zones.listZone(
                                    ListZoneParams.builder()
                                            .serverId(SERVER)
                                            .zoneId(ZONE)
                                            .rrsets(false)
                                            .build());
                    same(
                            List.of(zone.account().orElseThrow(), zone.kind().orElseThrow()),
                            List.of("ada", ZoneKind.NATIVE));
                });
        step(
                "search",
                () -> {
                    var found =
                            api.search()
                                    .searchData(
                                            SearchDataParams.builder()
                                                    .serverId(SERVER)
                                                    .q("www.*")
                                                    .max(10)
                                                    .build());
                    same(
                            found.stream().flatMap(result -> result.content().stream()).toList(),
                            List.of("192.0.2.1"));
                });
        step(
                "export zone",
                () -> same(zones.axfrExportZone(SERVER, ZONE).contains("\tA\t192.0.2.1\n"), true));
        step(
                "read statistics",
                () -> {
                    var statistics =
                            api.stats()
                                    .getStats(
                                            GetStatsParams.builder()
                                                    .serverId(SERVER)
                                                    .statistic("uptime")
                                                    .build());
                    same(ApiJson.tree(statistics.get(0)).path("name").asText(), "uptime");
                });
        step(
                "delete records",
                () -> {
                    zones.patchZone(SERVER, ZONE, www("DELETE", List.of()));
                    same(addressesIn(zones.listZone(SERVER, ZONE)), List.of());
                });
        step(
                "invalid zone",
                () -> {
                    Zone body = Zone.builder().name("no-dot").kind(ZoneKind.NATIVE).build();
                    same(
                            failureOf(() -> zones.createZone(SERVER, body)),
                            "422 DNS Name 'no-dot' is not canonical");
                });
        step(
                "delete zone",
                () -> {
                    zones.deleteZone(SERVER, ZONE);
                    same(zones.listZones(SERVER), List.of());
                });
        step(
                "missing zone",
                () -> same(failureOf(() -> zones.listZone(SERVER, ZONE)), "404 Not Found"));
    }

    private static Zone www(String change, List<Record> records) {
        RRSet set =
                RRSet.builder()
                        .name("www.shop.test.")
                        .type("A")
                        .ttl(60)
                        .changetype(change)
                        .records(records)
                        .build();
        return Zone.builder().rrsets(List.of(set)).build();
    }

    private static List<String> addressesIn(Zone zone) {
        return zone.rrsets().orElseThrow().stream()
                .filter(set -> set.type().equals("A"))
                .flatMap(set -> set.records().stream())
                .map(Record::content)
                .toList();
    }

    private static String failureOf(Runnable call) {
        var error = errorOf(ApiException.Http.class, call);
        return error.status() + " " + error.data(Error.class).orElseThrow().error();
    }
}
