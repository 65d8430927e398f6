import Foundation

/// Sends one request. The SDK does the rest: credentials, redirects, retries and the timeout.
public protocol APITransport: Sendable {
    /// Returns when the headers have come. It must follow no redirect, and stop when its task is cancelled.
    func send(_ request: APIRequest) async throws -> APIResponse<APIStream<Data>>
}

/// A request that is ready to be sent.
public struct APIRequest: Sendable {
    /// The id of the operation.
    public let operation: String
    public var method: String
    public var url: URL
    public var headers: APIHeaders
    public var body: UploadData?
}

extension APIRequest: CustomStringConvertible {
    /// The method and the URL, without its query, which may hold a key.
    public var description: String { "\(method) \(url.absoluteString.prefix { $0 != "?" })" }
}
