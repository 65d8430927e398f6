import Foundation

/// The description of one call, which a generated method fills in line by line.
struct APICall<Output: Sendable>: Sendable {
    var plan: CallPlan
    private var readers: [String: @Sendable (ReceivedResponse, CallContext) throws -> Output] = [:]

    init(_ id: String, _ method: String, _ path: String, query: String? = nil) {
        plan = CallPlan(id: id, method: method, path: path, fixedQuery: query)
    }

    mutating func server(_ url: String, variables: [String: String] = [:]) {
        plan.server = APICore.Server(url, variables: variables)
    }

    /// Another of the API's servers than the first. A base URL replaces it.
    mutating func defaultServer(_ url: String, variables: [String: String] = [:]) {
        plan.defaultServer = APICore.Server(url, variables: variables)
    }

    /// Asks for one media type, whatever `Accept` the client has.
    mutating func accept(_ mediaType: String) {
        plan.accept = mediaType
    }

    mutating func security(_ alternatives: [[String]]) {
        plan.security = alternatives
    }

    /// Adds a parameter, unless it is `nil`. Style and explode are OpenAPI's defaults.
    mutating func add<Value: Encodable & Sendable>(
        _ location: CallPlan.Location, _ name: String, _ value: Value,
        style: ParameterRule.Style? = nil,
        explode: Bool? = nil, allowReserved: Bool = false, content: RequestFormat.Kind? = nil,
        multiSegment: Bool = false, allowsEmpty: Bool = false, onClient: CallPlan.OnClient? = nil
    ) {
        let style = style ?? (location == .path || location == .header ? .simple : .form)
        let rule = ParameterRule(
            style: style, explode: explode, allowReserved: allowReserved,
            multiSegment: multiSegment, allowsEmpty: allowsEmpty)
        let format = content.map { RequestFormat(kind: $0) }
        plan.parameters.append(
            .init(
                location: location, name: name, value: value, rule: rule, content: format,
                onClient: onClient))
    }

    mutating func body<Value: Encodable & Sendable>(
        _ value: Value, _ kind: RequestFormat.Kind, _ mediaType: String? = nil
    ) {
        plan.body = value
        bodyAlternative(kind, mediaType)
    }

    mutating func optionalBody<Value: Encodable & Sendable>(
        _ value: Value?, _ kind: RequestFormat.Kind, _ mediaType: String? = nil
    ) {
        if let value { plan.body = value }
        bodyAlternative(kind, mediaType)
    }

    mutating func bodyAlternative(_ kind: RequestFormat.Kind, _ mediaType: String? = nil) {
        plan.formats.append(RequestFormat(kind: kind, declaredType: mediaType))
    }

    /// Sets the rule for a field of the form that was added last: a body, or else a query string.
    mutating func field(
        _ name: String, style: ParameterRule.Style? = nil, explode: Bool? = nil,
        allowReserved: Bool = false,
        contentType: String? = nil
    ) {
        let rule = ParameterRule(
            style: style, explode: explode, allowReserved: allowReserved, contentType: contentType)
        if let last = plan.formats.indices.last {
            plan.formats[last].fields[name] = rule
        } else if let last = plan.parameters.indices.last {
            plan.parameters[last].content?.fields[name] = rule
        }
    }

    mutating func contentType(_ mediaType: String?) {
        plan.contentType = mediaType
    }

    /// Sets or removes the body's field that asks for a stream.
    mutating func streamFlag(_ name: String, _ isStreaming: Bool) {
        plan.bodyEdits[name] = isStreaming ? .bool(true) : .null
    }

    mutating func success(_ status: String, _ format: ResponseFormat<Output>) {
        success(status, format) { $0 }
    }

    mutating func success<Value>(
        _ status: String, _ format: ResponseFormat<Value>,
        wrap: @escaping @Sendable (Value) -> Output
    ) {
        plan.successes.append(
            .init(
                status: status, mediaType: format.mediaType, staysOpen: format.staysOpen,
                refuses: format.refuses))
        readers[status] = { wrap(try format.read($0, $1)) }
    }

    mutating func success(_ status: String, returning value: Output) {
        plan.successes.append(.init(status: status, mediaType: nil, staysOpen: false))
        readers[status] = { _, _ in value }
    }

    mutating func success(_ status: String) where Output == Void {
        success(status, returning: ())
    }

    /// `keys` are those that the body must have although they may be null.
    mutating func failure<Value: Decodable & Sendable>(
        _ status: String, json type: Value.Type, requiring keys: [String] = []
    ) {
        plan.failures[status] = { body in
            let json = try JSONValue(parsing: body)
            guard keys.allSatisfy({ json[$0] != nil }) else { return nil }
            return try ValueDecoder(json, as: .errorBody).decode(type)
        }
    }

    mutating func failure<Value: Decodable & Sendable>(_ status: String, text type: Value.Type) {
        plan.failures[status] = {
            try ResponseFormat<Value>.decode(text: String(decoding: $0, as: UTF8.self))
        }
    }

    /// A status without a typed body, which a range or the default would otherwise claim.
    mutating func failure(_ status: String) {
        plan.failures[status] = { _ in nil }
    }

    func read(_ received: ReceivedResponse, _ context: CallContext) throws -> APIResponse<Output> {
        try context.decoding(received.response) {
            guard let read = plan.success(received.response.status).flatMap({ readers[$0.status] })
            else {
                throw CallContext.Problem("The spec documents no success.")
            }
            try plan.checkLabel(of: received)
            var response = received.response.with(try read(received, context))
            response.body = received.response.value
            return response
        }
    }
}
