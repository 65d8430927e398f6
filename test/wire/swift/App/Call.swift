import Foundation
import SDK

/// The arguments of one call, and what came of it.
final class Call: Sendable {
    let json: JSONValue
    let outcome = Shared<[String: JSONValue]>([:])

    init(_ json: JSONValue) { self.json = json }

    var operation: String { json["op"]?.text ?? "" }
    var route: [String] { json["route"]!.text!.components(separatedBy: " ") }
    /// The kind of method that it calls.
    var mode: String {
        if json["mode"] == "raw" { return "plain" }
        if json["mode"] == "field" { return "withResponse" }
        return [json["mode"], json["as"]].compactMap { $0?.text }.joined(separator: " ")
    }
    var options: RequestOptions { Settings(json["options"] ?? [:]).options }
    private var limit: Int { json["take"]?.number.map { Int($0) } ?? .max }

    func read<Value: Decodable>(_ keys: String...) throws -> Value {
        let value = keys.reduce(Optional(json)) { $0?[$1] } ?? .null
        if value["$bytes"] != nil || value["$stream"] != nil { return value.upload as! Value }
        if value.list.first?["$bytes"] != nil { return value.list.map(\.upload) as! Value }
        return try value.decode()
    }

    func read<Value: Decodable>(_ place: String, _ key: String) throws -> Nullable<Value> {
        json[place]?[key] == nil ? .absent : Nullable(try read(place, key) as Value?)
    }

    func set(_ key: String, _ value: JSONValue?) { outcome.use { $0[key] = value } }

    func record(_ value: some Any) async throws {
        if let download = value as? APIDownload { return try await save(download) }
        guard let body = payload(value) else { return }
        set("value", try JSONValue(encoding: body))
        set("variant", .string(variantName(value)))
    }

    func recordResponse<Value>(_ response: APIResponse<Value>) async throws {
        if let key = json["field"]?.text { return set("value", response.json?[key]) }
        set("status", .integer(Int64(response.status)))
        set("headers", JSONValue(response.headers))
        try await record(response.value)
    }

    func iterate<Item: Encodable>(_ stream: APIStream<Item>) async throws {
        try await collect(stream) { try JSONValue(encoding: $0) }
    }

    func iterate<Item: Encodable>(_ stream: APIStream<ServerSentEvent<Item>>) async throws {
        try await collect(stream) { event in
            var fields: [String: JSONValue] = ["event": .string(event.event), "data": try JSONValue(encoding: event.data)]
            fields["id"] = event.id.map(JSONValue.string)
            return .object(fields)
        }
    }

    func fail(_ error: any Error) {
        var fields: [String: JSONValue] = ["message": "\(error) \(String(reflecting: error)) \(error.localizedDescription)"]
        switch error as? APIError {
        case .http(let failure):
            fields["kind"] = "http"
            fields["status"] = .integer(Int64(failure.status))
            fields["side"] = failure.isClientError ? "client" : failure.isServerError ? "server" : nil
            fields["headers"] = JSONValue(failure.headers)
            fields["body"] = .string(failure.text)
            fields["json"] = failure.json
            fields["serverMessage"] = failure.serverMessage.map { .string($0) }
            fields["requestId"] = failure.requestID.map { .string($0) }
            if let body = failure.value as? any Encodable {
                fields["data"] = try! JSONValue(encoding: body)
                set("variant", .string(variantName(body)))
            }
        case .connection(let failure), .timeout(let failure), .decoding(let failure), .invalidRequest(let failure):
            fields["kind"] = .string(Mirror(reflecting: error).children.first!.label!)
            fields["message"] = "\(error) \(failure)"
            fields["body"] = failure.response.map { .string(String(decoding: $0.value, as: UTF8.self)) }
        case nil: fields["kind"] = error is CancellationError ? "cancelled" : "other"
        }
        set("error", .object(fields))
    }

    private func collect<Item>(_ stream: APIStream<Item>, _ encode: (Item) throws -> JSONValue) async throws {
        var items: [JSONValue] = []
        defer { set("items", .array(items)) }
        for try await item in stream {
            items.append(try encode(item))
            if items.count == limit { break }
        }
    }

    private func save(_ download: APIDownload) async throws {
        var bytes = Data()
        for try await chunk in download {
            bytes.append(chunk)
            if bytes.count >= limit { break }
        }
        var fields: [String: JSONValue] = ["bytes": .string(bytes.map { String(format: "%02x", $0) }.joined())]
        fields["fileName"] = download.fileName.map(JSONValue.string)
        set("download", .object(fields))
    }
}
