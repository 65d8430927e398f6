import Foundation

/// What the groups of one client share: the API's description, credentials and options.
public final class APICore: Sendable {
    struct Server: Sendable {
        let url: String
        let variables: [String: String]

        init(_ url: String, variables: [String: String] = [:]) {
            (self.url, self.variables) = (url, variables)
        }
    }

    enum Scheme: Sendable {
        /// The word before the credential in the `Authorization` header.
        case http(String)
        case basic
        case header(String)
        case query(String)
        case cookie(String)
        case oauth2(tokenURL: String? = nil, refreshURL: String? = nil)
    }

    /// What the SDK was generated with.
    struct Settings: Sendable {
        var userAgent: String?
        /// Where POST and PATCH get a random key.
        var idempotencyHeader: String?
        /// Whether an error's text has the server's message.
        var errorMessages = false
        /// Whether lists and objects in queries and forms are written with brackets.
        var brackets = false
        var baseURLVariable: String?
        /// The environment variables that stand in for credentials, by scheme.
        var authVariables: [String: String] = [:]
        /// The keys that a client's `parameters` can have.
        var parameterKeys: [String] = []
    }

    let settings: Settings
    let server: Server
    /// Those that a client can pick by name.
    let servers: [String: Server]
    let serverName: String?
    let parameters: [String: String]
    let schemes: [String: Scheme]
    /// The usual alternatives, each a list of schemes that go together.
    let security: [[String]]
    let auth: [String: Auth]
    let serverVariables: [String: String]
    let options: RequestOptions

    init(
        server: Server = Server("/"), servers: [String: Server] = [:],
        schemes: [String: Scheme] = [:], security: [[String]] = [],
        settings: Settings = Settings(), auth: [String: Auth] = [:],
        serverVariables: [String: String] = [:], serverName: String? = nil,
        parameters: [String: String] = [:], options: RequestOptions
    ) {
        (self.server, self.schemes, self.security) = (server, schemes, security)
        (self.servers, self.serverName, self.parameters) = (servers, serverName, parameters)
        var options = options
        if serverName == nil { options.baseURL = options.baseURL ?? settings.baseURL }
        self.auth = auth.merging(settings.auth(for: schemes)) { given, _ in given }
        (self.settings, self.serverVariables, self.options) = (settings, serverVariables, options)
    }

    func send<Output>(_ call: APICall<Output>, _ options: RequestOptions) async throws
        -> APIResponse<Output>
    {
        let context = CallContext(core: self, plan: call.plan, options: options)
        return try call.read(await context.execute(), context)
    }
}

/// One call with its settings, whatever it returns.
struct CallContext: Sendable {
    /// What is wrong, in words that hold no secret.
    struct Problem: Error, CustomStringConvertible {
        static let overlayAdvice = "If the spec is wrong, `sdkpress mend` writes an overlay for it."

        let description: String

        init(_ description: String) { self.description = description }
    }

    let core: APICore
    var plan: CallPlan
    let options: RequestOptions

    var timeout: TimeInterval { setting(\.timeout) ?? 60 }
    var retries: Int { setting(\.retries) ?? 2 }
    var transport: any APITransport { setting(\.transport) ?? URLSessionTransport.shared }

    func setting<Value>(_ key: (RequestOptions) -> Value?) -> Value? {
        key(options) ?? key(core.options)
    }
    func log(_ line: @autoclosure () -> String) { setting(\.logger)?(line()) }

    func preparing<Value>(_ work: () throws -> Value) throws -> Value {
        do { return try work() } catch { throw APIError.invalidRequest(failure(error)) }
    }

    func decoding<Value>(_ response: APIResponse<Data>? = nil, _ work: () throws -> Value) throws
        -> Value
    {
        do { return try work() } catch {
            var found = failure(error)
            found.response = response
            if let advice = Self.advice(error) { found.reason += " \(advice)" }
            throw APIError.decoding(found)
        }
    }

    /// Passes a decoded value through the validator and the transformer.
    func checked<Value: Sendable>(_ value: Value) throws -> Value {
        try setting(\.validator)?(value, plan.id)
        guard let transform = setting(\.transformer) else { return value }
        guard let transformed = try transform(value, plan.id) as? Value else {
            throw Problem("The transformer gave another type than \(Value.self).")
        }
        return transformed
    }

    func failure(_ error: any Error) -> APIError.Failure {
        APIError.Failure(
            operation: plan.id, reason: Self.reason(error),
            underlying: error is Problem ? nil : error)
    }

    private static func advice(_ error: any Error) -> String? {
        switch error as? DecodingError {
        case nil: nil
        case .keyNotFound, .valueNotFound:
            "To accept such replies, generate the SDK with `responses: lenient`, or run `sdkpress mend`."
        default: Problem.overlayAdvice
        }
    }

    private static func reason(_ error: any Error) -> String {
        switch error {
        case DecodingError.typeMismatch(_, let context), DecodingError.keyNotFound(_, let context),
            DecodingError.valueNotFound(_, let context), DecodingError.dataCorrupted(let context):
            let place = context.codingPath.map(\.stringValue).joined(separator: ".")
            return place.isEmpty
                ? context.debugDescription : "At \(place): \(context.debugDescription)"
        case EncodingError.invalidValue(_, let context): return context.debugDescription
        default: return String(describing: error)
        }
    }
}
