import Foundation

/// The part of a request that is the same on every attempt.
struct RequestDraft: Sendable {
    /// Whether a next link leads to another origin than the API's.
    let isForeign: Bool
    private let context: CallContext
    private let url: URL
    private let body: UploadData?
    private var headers: APIHeaders = [:]
    private var cookies: [String] = []

    init(_ context: CallContext) throws {
        let plan = context.plan
        self.context = context
        body = try RequestFormat.body(of: plan)
        let accepted = plan.successes.compactMap(\.mediaType).reduce(into: [String]()) {
            if !$0.contains($1) { $0.append($1) }
        }
        if !accepted.isEmpty { headers["Accept"] = accepted.joined(separator: ", ") }
        for (name, value) in context.core.options.headers { headers[name] = value }
        if let body { headers["Content-Type"] = body.contentType }

        var segments: [String: String] = [:]
        var query = [plan.fixedQuery ?? ""]
        for parameter in plan.parameters {
            var value = try JSONValue(encoding: parameter.value)
            if value == .null { continue }
            if let content = parameter.content { value = .string(try content.text(value)) }
            let (name, rule) = (parameter.name, parameter.rule)
            switch parameter.location {
            case .path where ["", ".", ".."].contains(value): break
            case .path: segments[name] = rule.inline(name, value, escape: rule.escape(inPath: true))
            case .query:
                query += rule.pairs(name, value, escape: rule.escape()).map {
                    "\($0.name)=\($0.text)"
                }
            case .querystring:
                query.append(
                    parameter.content?.kind == .form
                        ? value.plainText : URLText.encode(value.plainText))
            case .header:
                if let text = rule.inline(name, value, escape: { $0 }) { headers[name] = text }
            case .cookie:
                let pairs = rule.pairs(
                    name, value, escape: rule.style == .cookie ? nil : rule.escape())
                cookies += pairs.map { "\($0.name)=\($0.text)" }
            }
        }
        let base = try context.baseURL(plan.server)
        url =
            try plan.link ?? URLText.join(base, path: Self.path(plan.path, segments), query: query)
        guard let origin = URLText.origin(url) else {
            throw CallContext.Problem("The URL is not an HTTP URL.")
        }
        isForeign = origin != URLText.origin(base)
    }

    /// Adds one attempt's credentials.
    func request(with credentials: AttemptCredentials) throws -> APIRequest {
        var headers = headers
        for (name, value) in credentials.headers { headers[name] = value }
        for (name, value) in context.options.headers { headers[name] = value }
        let cookies = cookies + credentials.cookies
        if cookies.contains(where: { $0.utf8.contains(UInt8(ascii: ";")) }) {
            throw CallContext.Problem("A cookie holds a \";\".")
        }
        if !cookies.isEmpty {
            headers["Cookie"] = ([headers["Cookie"]].compactMap { $0 } + cookies).joined(
                separator: "; ")
        }
        // A next link may repeat the key that the last request had.
        let present = url.absoluteString.split { $0 == "?" || $0 == "&" }
        let url = try URLText.join(
            url, query: credentials.query.filter { !present.contains($0[...]) })
        return APIRequest(
            operation: context.plan.id, method: context.plan.method, url: url, headers: headers,
            body: body)
    }

    static func check(header name: String, _ value: String) throws {
        let isToken = name.allSatisfy {
            $0.isASCII && ($0.isLetter || $0.isNumber || "-!#$%&'*+.^_`|~".contains($0))
        }
        guard isToken, !name.isEmpty,
            value.utf8.allSatisfy({ $0 == 9 || ($0 >= 0x20 && $0 != 0x7F) })
        else {
            throw CallContext.Problem(
                "The header \(name.debugDescription) holds a line break or another illegal character."
            )
        }
    }

    private static func path(_ template: String, _ segments: [String: String]) throws -> String {
        try URLText.fill(template) { name in
            // These would reach another resource than the one that was meant.
            guard let text = segments[name], !text.isEmpty,
                !text.split(separator: "/").contains(where: {
                    [".", ".."].contains($0.removingPercentEncoding)
                })
            else {
                throw CallContext.Problem(
                    "The path parameter \"\(name)\" is missing, empty, \".\" or \"..\".")
            }
            return text
        }
    }
}

extension CallContext {
    /// The URL that a path goes under, given the operation's own server.
    func baseURL(_ server: APICore.Server?) throws -> URL {
        func text(_ server: APICore.Server) -> String {
            URLText.fill(server.url) {
                core.serverVariables[$0] ?? server.variables[$0] ?? "{\($0)}"
            }
        }
        var url = options.baseURL
        if url == nil {
            url = core.options.baseURL ?? URLText.resolve(text(core.server))
            if let server { url = URLText.resolve(text(server), against: url) }
        }
        guard let url, URLText.origin(url) != nil else {
            throw Problem(
                "The base URL is not an absolute HTTP URL without credentials. Pass one as `baseURL`."
            )
        }
        return url
    }
}
