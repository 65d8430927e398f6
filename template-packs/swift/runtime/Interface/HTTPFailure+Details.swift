import Foundation

extension APIError.HTTPFailure {
    /// Where the usual shapes of error have their message, RFC 9457's among them.
    private static let messagePlaces = [
        "", "error.message", "message", "detail", "detail.message", "detail.0.msg",
        "error_description", "errors.0.message", "errors.0.detail", "errors.0", "error", "title",
        "msg", "Message", "errorMessage",
    ]

    /// The body parsed, if it is JSON, whether or not the spec documents it.
    public var json: JSONValue? { try? JSONValue(parsing: body) }

    /// What the server said is wrong, if the body has one of the usual shapes.
    public var serverMessage: String? {
        if let json { return Self.firstText(in: json, at: Self.messagePlaces) }
        let isPlain = headers["Content-Type"]?.lowercased().hasPrefix("text/plain") == true
        return isPlain ? Self.trimmed(text) : nil
    }

    /// The server's id for the request, which its support may ask for.
    public var requestID: String? {
        let named = headers.map(\.name).filter {
            $0.hasSuffix("request-id") || $0.hasSuffix("requestid")
        }
        let names = ["x-request-id"] + named + ["x-correlation-id"]
        return names.compactMap { headers[$0].flatMap(Self.trimmed) }.first
            ?? json.flatMap { Self.firstText(in: $0, at: ["request_id", "requestId"]) }
    }

    /// Puts the server's message in its description: on one line, cut short, and without secrets.
    mutating func quoteMessage(without secrets: [String]) {
        guard var message = serverMessage else { return }
        for secret in secrets.sorted(by: { $0.count > $1.count }) where !secret.isEmpty {
            message = message.replacingOccurrences(of: secret, with: "***", options: .literal)
        }
        let words = message.unicodeScalars.split {
            $0.properties.isWhitespace || $0.properties.generalCategory == .control
        }
        let line = words.map { String($0) }.joined(separator: " ")
        quote = line.count > 200 ? line.prefix(200) + "…" : line
    }

    /// Tries dotted places, in which 0 is a list's first item.
    private static func firstText(in json: JSONValue, at places: [String]) -> String? {
        for place in places {
            var value = Optional.some(json)
            for key in place.split(separator: ".") {
                if case .array(let items) = value, key == "0" {
                    value = items.first
                } else {
                    value = value?[String(key)]
                }
            }
            if case .string(let text) = value, let found = trimmed(text) { return found }
        }
        return nil
    }

    private static func trimmed(_ text: String) -> String? {
        let rest = text.trimmingCharacters(in: .whitespacesAndNewlines)
        return rest.isEmpty ? nil : rest
    }
}
