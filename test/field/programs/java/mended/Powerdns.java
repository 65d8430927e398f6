import powerdns.ApiClient;
import powerdns.models.Zone;
import powerdns.models.ZoneKind;
import powerdns.runtime.Auth;

final class Powerdns extends Steps {
    public static void main(String[] args) {
        var zones =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("APIKeyHeader", Auth.apiKey(args[1]))
                        .build()
                        .zones();

        step(
                "create zone",
                () -> {
                    Zone body = Zone.builder().name("shop.test.").kind(ZoneKind.NATIVE).build();
                    same(
                            zones.createZone("localhost", body)
                                    .rrsets()
                                    .orElseThrow()
                                    .get(0)
                                    .type(),
                            "SOA");
                });
        step(
                "export zone",
                () ->
                        same(
                                zones.axfrExportZone("localhost", "shop.test.")
                                        .zone()
                                        .orElseThrow()
                                        .contains("\tSOA\t"),
                                true));
    }
}
