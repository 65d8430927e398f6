import Foundation

/// How the body of a successful response becomes a value.
struct ResponseFormat<Value: Sendable>: Sendable {
    let mediaType: String
    /// Whether the body is handed over while it is still arriving.
    var staysOpen = false
    var refuses: [String] = []
    let read: @Sendable (ReceivedResponse, CallContext) throws -> Value

    /// Names the operation's other media types, which must not pass for this one.
    func refusing(_ mediaTypes: String...) -> Self {
        var format = self
        format.refuses = mediaTypes
        return format
    }
}

extension ResponseFormat where Value: Decodable {
    /// With `acceptsText`, text that is not JSON is a string. With `mayBeEmpty`, no body is null.
    static func json(
        _ type: Value.Type, _ mediaType: String = "application/json", acceptsText: Bool = false,
        mayBeEmpty: Bool = false
    ) -> Self {
        Self(mediaType: mediaType) { received, context in
            if received.hasNoContent { return try context.checked(JSONValue.null.decode(type)) }
            guard received.response.value.isEmpty else {
                return try context.checked(decode(json: received, acceptsText: acceptsText))
            }
            if mayBeEmpty { return try JSONValue.null.decode(type) }
            throw CallContext.Problem("The body is empty. \(CallContext.Problem.overlayAdvice)")
        }
    }

    static func text(_ type: Value.Type, _ mediaType: String = "text/plain") -> Self {
        Self(mediaType: mediaType) { received, context in
            if received.label.isJSON,
                case .string(let unquoted) = try? JSONValue(parsing: received.response.value)
            {
                return try context.checked(decode(text: unquoted))
            }
            return try context.checked(decode(text: received.text()))
        }
    }

    private static func decode(json received: ReceivedResponse, acceptsText: Bool) throws -> Value {
        let json: JSONValue
        do {
            json = try JSONValue(parsing: received.response.value)
        } catch {
            let text = try received.text()
            let opensJSON = ["{", "[", "\""].contains(text.first { !$0.isWhitespace })
            guard acceptsText, !(opensJSON && received.label.isJSON) else { throw error }
            return try JSONValue.string(text).decode()
        }
        switch json {
        case .bool, .integer, .number, .decimal:
            // A string without its quotes may look like one of these.
            guard acceptsText, (try? json.decode(Value.self)) == nil else { break }
            return try JSONValue.string(received.text()).decode()
        default: break
        }
        return try json.decode()
    }

    /// Text may stand for a number or a truth value too.
    static func decode(text: String) throws -> Value {
        try (try? JSONValue.string(text).decode(Value.self))
            ?? JSONValue(parsing: Data(text.utf8)).decode()
    }
}

extension ResponseFormat where Value == APIDownload {
    static func download(_ mediaType: String = "application/octet-stream") -> Self {
        Self(mediaType: mediaType, staysOpen: true) { received, _ in received.download }
    }
}
