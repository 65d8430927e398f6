import Foundation

/// Settings for one call. Those that are left out are the client's.
public struct RequestOptions: Sendable {
    /// Can change each attempt's request, which has its credentials already.
    public typealias RequestInterceptor = @Sendable (inout APIRequest) async throws -> Void
    /// Can change each attempt's response. The body of a stream or a download is empty here.
    public typealias ResponseInterceptor = @Sendable (inout APIResponse<Data>, APIRequest)
        async throws -> Void
    /// Throws to refuse a decoded body or an item of a stream.
    public typealias Validator = @Sendable (_ value: any Sendable, _ operation: String) throws ->
        Void
    /// Gives a value of the same type in place of a decoded body or an item of a stream.
    public typealias Transformer = @Sendable (_ value: any Sendable, _ operation: String) throws ->
        any Sendable
    public typealias Logger = @Sendable (_ line: String) -> Void

    public var baseURL: URL?
    /// Added to the client's. `nil` removes one.
    public var headers: [String: String?]
    /// Seconds for each attempt; for a stream or a download, until its headers. Zero is no limit.
    public var timeout: TimeInterval?
    public var retries: Int?
    /// Whether POST, PATCH and other methods that may not be idempotent are retried too.
    public var retryUnsafe: Bool?
    public var transport: (any APITransport)?
    /// Run after the client's.
    public var requestInterceptors: [RequestInterceptor]
    /// Run after the client's.
    public var responseInterceptors: [ResponseInterceptor]
    public var validator: Validator?
    public var transformer: Transformer?
    public var logger: Logger?
    /// Query parameters that the spec lacks. Each replaces one of its name, and null removes that.
    public var extraQuery: [String: JSONValue]
    /// Fields that the spec lacks, which go on top of the body's own.
    public var extraBody: [String: JSONValue]
    private var forwardedTo: (type: ObjectIdentifier, method: String)?

    public init(
        baseURL: URL? = nil,
        headers: [String: String?] = [:],
        timeout: TimeInterval? = nil,
        retries: Int? = nil,
        retryUnsafe: Bool? = nil,
        transport: (any APITransport)? = nil,
        requestInterceptors: [RequestInterceptor] = [],
        responseInterceptors: [ResponseInterceptor] = [],
        validator: Validator? = nil,
        transformer: Transformer? = nil,
        logger: Logger? = nil,
        extraQuery: [String: JSONValue] = [:],
        extraBody: [String: JSONValue] = [:]
    ) {
        self.baseURL = baseURL
        self.headers = headers
        self.timeout = timeout
        self.retries = retries
        self.retryUnsafe = retryUnsafe
        self.transport = transport
        self.requestInterceptors = requestInterceptors
        self.responseInterceptors = responseInterceptors
        self.validator = validator
        self.transformer = transformer
        self.logger = logger
        self.extraQuery = extraQuery
        self.extraBody = extraBody
    }

    /// A protocol's extension fills in default arguments and calls the requirement. If the call
    /// comes back there, the type has no such method: so a fake needs only those that a test uses.
    func forwarded(to type: Any.Type, method: String = #function) throws -> RequestOptions {
        let target = (ObjectIdentifier(type), method)
        if let forwardedTo, forwardedTo == target {
            throw APIError.invalidRequest(
                .init(operation: method, reason: "\(type) does not implement it."))
        }
        var options = self
        options.forwardedTo = target
        return options
    }
}
