import Foundation
import SDK

/// A client's or a call's options, from the job.
struct Settings: Sendable {
    struct Refusal: Error {}

    struct MarkingTransport: APITransport {
        func send(_ request: APIRequest) async throws -> APIResponse<APIStream<Data>> {
            var request = request
            request.headers["X-Transport"] = "custom"
            return try await URLSessionTransport().send(request)
        }
    }

    var options: RequestOptions
    let auth: [String: Auth]
    let variables: [String: String]
    let server: String?
    let parameters: [String: String]
    let log = Shared<[String]>([])

    init(_ json: JSONValue) {
        func texts(_ key: String) -> [String: String] { json[key]?.fields.mapValues { $0.text ?? $0.description } ?? [:] }
        options = RequestOptions(
            baseURL: json["baseUrl"]?.text.flatMap { URL(string: $0) }, headers: texts("headers"),
            timeout: json["timeout"]?.number.map { $0 / 1000 }, retries: json["retries"]?.number.map { Int($0) },
            retryUnsafe: json["retryUnsafe"].map { $0 == true },
            extraQuery: json["extraQuery"]?.fields ?? [:], extraBody: json["extraBody"]?.fields ?? [:])
        auth = json["auth"]?.fields.mapValues(Self.credential) ?? [:]
        variables = texts("serverVariables")
        server = json["server"]?.text
        parameters = texts("parameters")
        for name in json["extensions"]?.list ?? [] { install(name.text!) }
    }

    private static func credential(_ json: JSONValue) -> Auth {
        if let token = json.text { return .bearer(token) }
        if let username = json["username"]?.text { return .basic(username: username, password: json["password"]!.text!) }
        if let values = json["callback"]?.list {
            let left = Shared(values)
            return .callback { credential(left.use { $0.removeFirst() }) }
        }
        return .oauth2(
            clientID: json["clientId"]?.text, clientSecret: json["clientSecret"]?.text,
            refreshToken: json["refreshToken"]?.text, scopes: json["scopes"]?.list.compactMap(\.text) ?? [])
    }

    private mutating func install(_ name: String) {
        let note: RequestOptions.Logger = { [log] line in log.use { $0.append(line) } }
        switch name {
        case "requestInterceptor": options.requestInterceptors = [{ $0.headers["X-Intercepted"] = "yes" }]
        case "responseInterceptor": options.responseInterceptors = [{ response, _ in note("intercepted \(response.status)") }]
        case "logger": options.logger = note
        case "validator": options.validator = { value, _ in if (value as? Item)?.id == "invalid" { throw Refusal() } }
        case "transformer":
            options.transformer = { value, _ in (value as? Item).map { Item(id: $0.id, name: $0.name?.uppercased()) } ?? value }
        default: options.transport = MarkingTransport()
        }
    }
}
