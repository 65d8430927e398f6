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
        let settings = context.core.settings
        let plan = try context.plan.completed(by: context.options, brackets: settings.brackets)
        self.context = context
        body = try RequestFormat.body(of: plan)
        let accepted = plan.successes.compactMap(\.mediaType).reduce(into: [String]()) {
            if !$0.contains($1) { $0.append($1) }
        }
        if !accepted.isEmpty { headers["Accept"] = accepted.joined(separator: ", ") }
        // One that the user gave the session stays.
        let session = (context.transport as? URLSessionTransport)?.session
        let ownNames = session?.configuration.httpAdditionalHeaders?.keys.map { "\($0.base)" } ?? []
        if !ownNames.contains(where: { $0.lowercased() == "user-agent" }) {
            headers["User-Agent"] = settings.userAgent
        }
        if let name = settings.idempotencyHeader, ["POST", "PATCH"].contains(plan.method) {
            headers[name] = UUID().uuidString.lowercased()
        }
        for (name, value) in context.core.options.headers { headers[name] = value }
        if let body { headers["Content-Type"] = body.contentType }

        try context.core.checkParameterKeys()
        var segments: [String: String] = [:]
        var query = [plan.fixedQuery ?? ""]
        for parameter in plan.parameters {
            var value = try parameter.encoded()
            if value == .null { value = try context.core.value(of: parameter.onClient) }
            if value == .null { continue }
            if let content = parameter.content { value = .string(try content.text(value)) }
            let (name, rule) = (parameter.name, parameter.rule)
            switch parameter.location {
            case .path: segments[name] = Self.segment(name, value, rule)
            case .query where plan.brackets && rule.contentType == nil:
                let flat = ParameterRule(style: .form)
                query += value.spread(under: name)
                    .flatMap { flat.pairs($0.key, $0.value, escape: rule.escape()) }
                    .map { "\($0.name)=\($0.text)" }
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
        if let accept = plan.accept { headers["Accept"] = accept }
        let base = try context.baseURL(plan.server)
        url =
            try plan.link ?? plan.target.map { try plan.url(of: $0, under: base, query: query) }
            ?? URLText.join(base, path: Self.path(plan.path, segments), query: query)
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

    /// Whether HTTP allows this as the name of a header or of a scheme.
    static func isToken(_ text: String) -> Bool {
        !text.isEmpty
            && text.allSatisfy {
                $0.isASCII && ($0.isLetter || $0.isNumber || "-!#$%&'*+.^_`|~".contains($0))
            }
    }

    static func check(header name: String, _ value: String) throws {
        guard isToken(name),
            value.utf8.allSatisfy({ $0 == 9 || ($0 >= 0x20 && $0 != 0x7F) })
        else {
            throw CallContext.Problem(
                "The header \(name.debugDescription) holds a line break or another illegal character."
            )
        }
    }

    /// There is none for a value that would reach another resource than the one that was meant.
    private static func segment(_ name: String, _ value: JSONValue, _ rule: ParameterRule)
        -> String?
    {
        if value == "." || value == ".." { return nil }
        let text = rule.inline(name, value, escape: rule.escape(inPath: true)) ?? ""
        let parts = text.split(separator: "/")
        if parts.contains(where: { [".", ".."].contains($0.removingPercentEncoding) }) {
            return nil
        }
        return (value == "" || parts.isEmpty) && !rule.allowsEmpty ? nil : text
    }

    private static func path(_ template: String, _ segments: [String: String]) throws -> String {
        try URLText.fill(template) { name in
            guard let text = segments[name] else {
                throw CallContext.Problem(
                    "The path parameter \"\(name)\" is missing, empty, \".\" or \"..\".")
            }
            return text
        }
    }
}

extension CallPlan.Argument {
    fileprivate func encoded() throws -> JSONValue {
        guard content != nil else { return try ValueEncoder.encode(value, uploads: nil) }
        let uploads = UploadTable()
        let json = try ValueEncoder.encode(value, uploads: uploads)
        guard uploads.files.isEmpty else {
            throw CallContext.Problem("The parameter \"\(name)\" cannot hold a file.")
        }
        return json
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
        let usual = try core.chosenServer() ?? plan.defaultServer ?? core.server
        var url = options.baseURL
        if url == nil {
            url = core.options.baseURL ?? URLText.resolve(text(usual))
            if let server { url = URLText.resolve(text(server), against: url) }
        }
        if let url, URLText.origin(url) != nil { return url }
        if options.baseURL == nil, core.options.baseURL == nil, !text(usual).contains("://") {
            let path = usual.url.hasPrefix("/") ? usual.url : ""
            throw Problem(
                """
                The spec's server is the relative "\(usual.url)". Give the client a whole URL: \
                `baseURL: URL(string: "https://api.example.com\(path)")`.
                """)
        }
        throw Problem(
            "The base URL is not an absolute HTTP URL without credentials. Pass one as `baseURL`.")
    }
}
