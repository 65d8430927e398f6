import Foundation
import PowerdnsSDK
import Steps

let api = APIClient(baseURL: baseURL, auth: ["APIKeyHeader": .apiKey(secret)])

await step("create zone") {
    let made = try await api.zones.createZone(serverId: "localhost", body: Zone(name: "shop.test.", kind: .native))
    try same(made.rrsets?.first?.type, "SOA")
}

await step("export zone") {
    let export = try await api.zones.axfrExportZone(serverId: "localhost", zoneId: "shop.test.")
    try same(export.zone?.contains("\tSOA\t"), true)
}
