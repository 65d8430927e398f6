import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonObject
import powerdns.ApiClient
import powerdns.models.*
import powerdns.runtime.ApiError
import powerdns.runtime.Auth

private const val SERVER = "localhost"
private const val ZONE = "shop.test."

private fun www(changetype: String, records: List<Record>): Zone {
    val rrset = RRSet(name = "www.shop.test.", type = "A", ttl = 60, changetype = changetype, records = records)
    return Zone(rrsets = listOf(rrset))
}

suspend fun main(args: Array<String>) {
    val (baseUrl, secret) = args
    val api = ApiClient(baseUrl = baseUrl, auth = mapOf("APIKeyHeader" to Auth.ApiKey(secret)))

    suspend fun readAddresses(): List<String?> {
        val rrsets = api.zones.listZone(serverId = SERVER, zoneId = ZONE).rrsets.orEmpty()
        return rrsets.filter { it.type == "A" }.flatMap { it.records.orEmpty() }.map { it.content }
    }

    step("list servers") {
        same(api.servers.listServers().map { it.id }, listOf(SERVER))
    }

    step("create zone") {
        val zone = api.zones.createZone(serverId = SERVER, body = Zone(name = ZONE, kind = ZoneKind.NATIVE))
        same(zone.id to zone.rrsets?.first()?.type, ZONE to "SOA")
    }

    step("list zones") {
        same(api.zones.listZones(serverId = SERVER, dnssec = false).map { it.name }, listOf(ZONE))
    }

    step("add records") {
        val body = www("REPLACE", listOf(Record(content = "192.0.2.1")))
        same(api.zones.patchZoneWithResponse(serverId = SERVER, zoneId = ZONE, body = body).status, 204)
    }

    step("read zone") {
        same(readAddresses(), listOf("192.0.2.1"))
    }

    step("update zone") {
        api.zones.putZone(serverId = SERVER, zoneId = ZONE, body = Zone(account = "ada"))
        val zone = api.zones.listZone(serverId = SERVER, zoneId = ZONE, rrsets = false)
        same(zone.account to zone.kind, "ada" to ZoneKind.NATIVE)
    }

    step("search") {
        val found = api.search.searchData(serverId = SERVER, q = "www.*", max = 10)
        same(found.map { it.content }, listOf("192.0.2.1"))
    }

    step("export zone") {
        same(api.zones.axfrExportZone(serverId = SERVER, zoneId = ZONE).contains("\tA\t192.0.2.1\n"), true)
    }

    step("read statistics") {
        val statistics = api.stats.getStats(serverId = SERVER, statistic = "uptime")
        same(statistics.first().jsonObject["name"], JsonPrimitive("uptime"))
    }

    step("delete records") {
        api.zones.patchZone(serverId = SERVER, zoneId = ZONE, body = www("DELETE", emptyList()))
        same(readAddresses(), emptyList())
    }

    step("invalid zone") {
        val body = Zone(name = "no-dot", kind = ZoneKind.NATIVE)
        val error = errorOf<ApiError.Http> { api.zones.createZone(serverId = SERVER, body = body) }
        same(error.status to (error.data as? Error)?.error, 422 to "DNS Name 'no-dot' is not canonical")
    }

    step("delete zone") {
        api.zones.deleteZone(serverId = SERVER, zoneId = ZONE)
        same(api.zones.listZones(serverId = SERVER), emptyList())
    }

    step("missing zone") {
        val error = errorOf<ApiError.Http> { api.zones.listZone(serverId = SERVER, zoneId = ZONE) }
        same(error.status to (error.data as? Error)?.error, 404 to "Not Found")
    }
}
