import Foundation

/// All of a call that does not depend on the type of its result.
struct CallPlan: Sendable {
    enum Location: Sendable {
        case path, query, querystring, header, cookie
    }

    struct Argument: Sendable {
        let location: Location
        let name: String
        var value: any Encodable & Sendable
        let rule: ParameterRule
        var content: RequestFormat?
        var onClient: OnClient?
    }

    /// The key in the client's `parameters` whose value is sent where the call has none.
    enum OnClient: Sendable {
        case required(String)
        case optional(String)
    }

    struct Success: Sendable {
        let status: String
        let mediaType: String?
        /// Whether the body is handed over while it is still arriving.
        let staysOpen: Bool
        /// The operation's other media types, which must not pass for this one.
        var refuses: [String] = []
    }

    let id: String
    var method: String
    let path: String
    var fixedQuery: String?
    var server: APICore.Server?
    var defaultServer: APICore.Server?
    var accept: String?
    var security: [[String]]?
    var parameters: [Argument] = []
    var body: (any Encodable & Sendable)?
    var formats: [RequestFormat] = []
    var contentType: String?
    /// Fields to set in the body. Null removes one.
    var bodyEdits: [String: JSONValue] = [:]
    /// The caller's own fields, which go on top of the body's.
    var extraBody: [String: JSONValue] = [:]
    var brackets = false
    var successes: [Success] = []
    var failures: [String: @Sendable (Data) throws -> (any Sendable)?] = [:]
    /// A URL in place of the path and the query.
    var link: URL?
    /// What the caller of `request` gave, in place of the path.
    var target: String?
    var followsRedirects = true
    /// Whether the response is wanted as it is, whatever its status.
    var isRaw = false

    /// An exact status wins over its range. One that is not documented is read like the first.
    func success(_ status: Int) -> Success? {
        successes.first { $0.status == String(status) } ?? successes.first { $0.status == "2XX" }
            ?? successes.first
    }

    func checkLabel(of received: ReceivedResponse) throws {
        guard let success = success(received.response.status), let own = success.mediaType,
            !success.refuses.isEmpty, !received.hasNoContent
        else { return }
        let label = received.label
        let ownRank = label.rank(against: own)
        if success.refuses.contains(where: { label.rank(against: $0) > ownRank }) {
            throw label.problem(expected: own)
        }
    }

    /// With `secrets`, its description has the server's message, less those.
    func error(for response: APIResponse<Data>, secrets: [String]?) -> APIError {
        let status = response.status
        let read = failures[String(status)] ?? failures["\(status / 100)XX"] ?? failures["default"]
        let isProxyPage =
            RequestFormat.essence(response.headers["Content-Type"]) == "text/html"
            && response.value.first { $0 > 0x20 } == UInt8(ascii: "<")
        let value = isProxyPage ? nil : try? read?(response.value)
        var failure = APIError.HTTPFailure(
            operation: id, status: status, headers: response.headers, body: response.value,
            value: value)
        if let secrets { failure.quoteMessage(without: secrets + secrets.map { URLText.encode($0) }) }
        return .http(failure)
    }
}

/// The last response of an attempt.
struct ReceivedResponse: Sendable {
    var response: APIResponse<Data>
    /// Where it came from, after any redirects.
    let url: URL
    /// The body, if that is still arriving.
    let openBody: APIStream<Data>?

    var chunks: APIStream<Data> { openBody ?? APIStream([response.value]) }
    var hasNoContent: Bool { response.status == 204 || response.status == 205 }

    var download: APIDownload {
        let fileName = HeaderParameters(response.headers["Content-Disposition"] ?? "").fileName
        return APIDownload(chunks, fileName: fileName, contentType: response.headers["Content-Type"])
    }
}
