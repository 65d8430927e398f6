import powerdns.ApiClient
import powerdns.models.*
import powerdns.runtime.Auth

suspend fun main(args: Array<String>) {
    val (baseUrl, secret) = args
    val api = ApiClient(baseUrl = baseUrl, auth = mapOf("APIKeyHeader" to Auth.ApiKey(secret)))

    step("create zone") {
        val body = Zone(name = "shop.test.", kind = ZoneKind.NATIVE)
        same(api.zones.createZone(serverId = "localhost", body = body).rrsets?.first()?.type, "SOA")
    }

    step("export zone") {
        val export = api.zones.axfrExportZone(serverId = "localhost", zoneId = "shop.test.")
        same(export.zone?.contains("\tSOA\t"), true)
    }
}
