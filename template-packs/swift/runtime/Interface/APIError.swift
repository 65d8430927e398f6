import Foundation

/// Why a call failed. A cancelled call throws `CancellationError` instead.
public enum APIError: Error, Sendable {
    /// The server answered with a status outside 2xx.
    case http(HTTPFailure)
    /// The server could not be reached, or the connection broke.
    case connection(Failure)
    case timeout(Failure)
    /// The response is not what the spec says, or the validator refused it.
    case decoding(Failure)
    /// The request could not be made from these arguments, and was not sent.
    case invalidRequest(Failure)

    public struct HTTPFailure: Sendable {
        /// The id of the operation.
        public var operation: String
        public var status: Int
        public var headers: APIHeaders
        public var body: Data
        /// The body as the type that the spec gives for this status, if it is one.
        public var value: (any Sendable)?
        /// What follows the status in its description.
        var quote: String?

        public init(
            operation: String = "", status: Int, headers: APIHeaders = [:], body: Data = Data(),
            value: (any Sendable)? = nil
        ) {
            (self.operation, self.status, self.headers) = (operation, status, headers)
            (self.body, self.value) = (body, value)
        }

        public var text: String { String(decoding: body, as: UTF8.self) }
        public var isClientError: Bool { (400..<500).contains(status) }
        public var isServerError: Bool { status >= 500 }
    }

    public struct Failure: Sendable {
        /// The id of the operation.
        public var operation: String
        public var reason: String
        public var underlying: (any Error)?
        /// The response that did not decode. For a stream, its body is the item at fault, if any.
        public var response: APIResponse<Data>?

        public init(operation: String = "", reason: String, underlying: (any Error)? = nil) {
            (self.operation, self.reason, self.underlying) = (operation, reason, underlying)
        }
    }

    /// The status of an HTTP error.
    public var status: Int? {
        if case .http(let failure) = self { failure.status } else { nil }
    }
}

// Headers and bodies may hold secrets, so no description shows them.
extension APIError.HTTPFailure: CustomStringConvertible {
    public var description: String {
        "\(operation) failed with status \(status)\(quote.map { ": \($0)" } ?? ".")"
    }
}

extension APIError.Failure: CustomStringConvertible {
    public var description: String { "\(operation): \(reason)" }
}

extension APIError: CustomStringConvertible, LocalizedError {
    public var description: String {
        switch self {
        case .http(let failure): failure.description
        case .connection(let failure): "\(failure.operation) lost its connection: \(failure.reason)"
        case .timeout(let failure): "\(failure.operation) timed out: \(failure.reason)"
        case .decoding(let failure):
            "\(failure.operation) got an unexpected response: \(failure.reason)"
        case .invalidRequest(let failure): "\(failure.operation) was not sent: \(failure.reason)"
        }
    }

    public var errorDescription: String? { description }
}
