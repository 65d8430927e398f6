import Foundation
import PowerdnsSDK
import Steps

let api = APIClient(baseURL: baseURL, auth: ["APIKeyHeader": .apiKey(secret)])
let server = "localhost"
let zone = "shop.test."

func www(_ changetype: String, _ records: [Record]) -> Zone {
    Zone(rrsets: [RRSet(name: "www.shop.test.", type: "A", ttl: 60, changetype: changetype, records: records)])
}

@MainActor func readAddresses() async throws -> [String?] {
    let rrsets = try await api.zones.listZone(serverId: server, zoneId: zone).rrsets ?? []
    return rrsets.filter { $0.type == "A" }.flatMap { $0.records ?? [] }.map(\.content)
}

await step("list servers") {
    let servers = try await api.servers.listServers()
    try same(servers.map(\.id), [server])
}

await step("create zone") {
    let made = try await api.zones.createZone(serverId: server, body: Zone(name: zone, kind: .native))
    try same(made.id, zone)
    try same(made.rrsets?.first?.type, "SOA")
}

await step("list zones") {
    let zones = try await api.zones.listZones(serverId: server, dnssec: false)
    try same(zones.map(\.name), [zone])
}

await step("add records") {
    let body = www("REPLACE", [Record(content: "192.0.2.1")])
    let response = try await api.zones.patchZoneWithResponse(serverId: server, zoneId: zone, body: body)
    try same(response.status, 204)
}

await step("read zone") {
    try same(await readAddresses(), ["192.0.2.1"])
}

await step("update zone") {
    try await api.zones.putZone(serverId: server, zoneId: zone, body: Zone(account: "ada"))
    let read = try await api.zones.listZone(serverId: server, zoneId: zone, rrsets: false)
    try same(read.account, "ada")
    try same(read.kind, .native)
}

await step("search") {
    let found = try await api.search.searchData(serverId: server, q: "www.*", max: 10)
    try same(found.map(\.content), ["192.0.2.1"])
}

await step("export zone") {
    let text = try await api.zones.axfrExportZone(serverId: server, zoneId: zone)
    try same(text.contains("\tA\t192.0.2.1\n"), true)
}

await step("read statistics") {
    let statistics = try await api.stats.getStats(serverId: server, statistic: "uptime")
    try same(statistics.first?["name"], "uptime")
}

await step("delete records") {
    try await api.zones.patchZone(serverId: server, zoneId: zone, body: www("DELETE", []))
    try same(await readAddresses(), [])
}

await step("invalid zone") {
    do {
        _ = try await api.zones.createZone(serverId: server, body: Zone(name: "no-dot", kind: .native))
        throw succeeded
    } catch APIError.http(let failure) where failure.status == 422 {
        try same((failure.value as? ErrorModel)?.error, "DNS Name 'no-dot' is not canonical")
    }
}

await step("delete zone") {
    try await api.zones.deleteZone(serverId: server, zoneId: zone)
    try same(await api.zones.listZones(serverId: server), [])
}

await step("missing zone") {
    do {
        _ = try await api.zones.listZone(serverId: server, zoneId: zone)
        throw succeeded
    } catch APIError.http(let failure) where failure.status == 404 {
        try same((failure.value as? ErrorModel)?.error, "Not Found")
    }
}
