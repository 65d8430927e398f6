import Foundation

extension APICore {
    /// Calls a route that the spec lacks.
    func request<Value: Decodable & Sendable>(
        _ method: String, _ target: String, query: [String: JSONValue], body: JSONValue?,
        security: [[String]], options: RequestOptions
    ) async throws -> Value {
        var call = APICall<Value>("request", method.uppercased(), "")
        call.plan.target = target
        call.security(security)
        if let body { call.body(body, .json) }
        call.success("2XX", .jsonOrText)
        var options = options
        options.extraQuery.merge(query) { extra, _ in extra }
        return try await send(call, options).value
    }
}

extension CallPlan {
    /// Where `request` goes: a path under the base URL, or a URL of its origin.
    func url(of target: String, under base: URL, query: [String]) throws -> URL {
        guard RequestDraft.isToken(method) else {
            throw CallContext.Problem("The method is not an HTTP method.")
        }
        if body != nil, method == "GET" || method == "HEAD" {
            throw CallContext.Problem("\(method) has no body.")
        }
        let reference = target.prefix { $0 != "#" }
        let path = String(reference.prefix { $0 != "?" })
        let query = [String(reference.drop { $0 != "?" }.dropFirst())] + query
        guard path.range(of: #"^([A-Za-z][\w+.-]*:)?//"#, options: .regularExpression) != nil else {
            return try URLText.join(base, path: path, query: query)
        }
        guard let url = URLText.resolve(path), URLText.origin(url) == URLText.origin(base) else {
            throw CallContext.Problem("It takes a path, or a URL with the base URL's origin.")
        }
        return try URLText.join(url, query: query)
    }
}

extension ResponseFormat where Value: Decodable {
    /// JSON, or else text as a string. No body is null.
    fileprivate static var jsonOrText: Self {
        let json = Self.json(Value.self, acceptsText: true, mayBeEmpty: true)
        return Self(mediaType: "application/json, */*;q=0.8", read: json.read)
    }
}
