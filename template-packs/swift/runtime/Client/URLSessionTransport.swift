import Foundation

#if canImport(FoundationNetworking)
    import FoundationNetworking
#endif

/// Sends requests through a `URLSession` of its own.
public final class URLSessionTransport: APITransport {
    /// Answers a challenge to the connection, as for a pinned or a client certificate on Apple's systems.
    public typealias ChallengeHandler =
        @Sendable (URLAuthenticationChallenge) -> (
            URLSession.AuthChallengeDisposition, URLCredential?
        )

    /// What clients use unless they are given another.
    public static let shared = URLSessionTransport()

    /// One without a cache, cookies or stored credentials, which clients must not share.
    public static var defaultConfiguration: URLSessionConfiguration {
        let configuration = URLSessionConfiguration.ephemeral
        configuration.urlCache = nil
        configuration.urlCredentialStorage = nil
        configuration.httpCookieStorage = nil
        configuration.httpShouldSetCookies = false
        configuration.httpMaximumConnectionsPerHost = 64
        return configuration
    }

    let session: URLSession
    private let delegate: TransferDelegate

    public init(
        configuration: URLSessionConfiguration = defaultConfiguration,
        onChallenge: ChallengeHandler? = nil
    ) {
        delegate = TransferDelegate(onChallenge: onChallenge)
        session = URLSession(configuration: configuration, delegate: delegate, delegateQueue: nil)
    }

    deinit {
        session.finishTasksAndInvalidate()
    }

    public func send(_ request: APIRequest) async throws -> APIResponse<APIStream<Data>> {
        var outgoing = URLRequest(url: request.url)
        outgoing.httpMethod = request.method
        // The SDK keeps the time itself, and a stream may be silent for long.
        outgoing.timeoutInterval = 7 * 86_400
        for (name, value) in request.headers { outgoing.setValue(value, forHTTPHeaderField: name) }
        if case .stream(let once) = request.body?.source {
            outgoing.httpBodyStream = once.stream
        } else {
            outgoing.httpBody = try request.body?.data()
        }

        let reader = delegate.start(session.dataTask(with: outgoing), keeping: self)
        guard case .head(let head) = try await reader.next() else {
            throw URLError(.badServerResponse)
        }
        // The loop takes the reader over, so that leaving it closes the connection.
        let unread = LockedValue<TransferReader?>(reader)
        let body = APIStream<Data>(
            start: {
                guard
                    let reader = unread.use({ held in
                        defer { held = nil }
                        return held
                    })
                else {
                    throw APIError.invalidRequest(
                        .init(operation: request.operation, reason: "The body has been read."))
                }
                return reader
            },
            next: { (reader: inout TransferReader) in
                if case .chunk(let data) = try await reader.next() { data } else { nil }
            })
        return head.with(body)
    }
}
