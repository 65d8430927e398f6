import Foundation

/// How the body of a successful response becomes a value.
struct ResponseFormat<Value: Sendable>: Sendable {
    let mediaType: String
    /// Whether the body is handed over while it is still arriving.
    var staysOpen = false
    let read: @Sendable (ReceivedResponse, CallContext) throws -> Value
}

extension ResponseFormat where Value: Decodable {
    static func json(_ type: Value.Type, _ mediaType: String = "application/json") -> Self {
        Self(mediaType: mediaType) { received, context in
            let isEmpty = [204, 205].contains(received.response.status)
            return try context.checked(
                (isEmpty ? .null : JSONValue(parsing: received.response.value)).decode(type))
        }
    }

    static func text(_ type: Value.Type, _ mediaType: String = "text/plain") -> Self {
        Self(mediaType: mediaType) { received, context in
            let charset = HeaderParameters(received.response.headers["Content-Type"] ?? "")[
                "charset"]
            let latin =
                charset?.lowercased() == "iso-8859-1"
                ? String(data: received.response.value, encoding: .isoLatin1) : nil
            return try context.checked(
                decode(text: latin ?? String(decoding: received.response.value, as: UTF8.self)))
        }
    }

    /// Text may stand for a number or a truth value too.
    static func decode(text: String) throws -> Value {
        try (try? JSONValue.string(text).decode(Value.self))
            ?? JSONValue(parsing: Data(text.utf8)).decode()
    }
}

extension ResponseFormat where Value == APIDownload {
    static func download(_ mediaType: String = "application/octet-stream") -> Self {
        Self(mediaType: mediaType, staysOpen: true) { received, _ in
            let headers = received.response.headers
            let fileName = HeaderParameters(headers["Content-Disposition"] ?? "").fileName
            return APIDownload(
                received.chunks, fileName: fileName, contentType: headers["Content-Type"])
        }
    }
}

extension ResponseFormat {
    static func events<Item: Decodable>(
        _ type: Item.Type, _ mediaType: String = "text/event-stream", isText: Bool = false
    ) -> Self where Value == APIStream<ServerSentEvent<Item>> {
        Self(mediaType: mediaType, staysOpen: true) { received, context in
            // Any text parses as events, so another kind of body would pass for an empty stream.
            let label = RequestFormat.essence(received.response.headers["Content-Type"])
            if label == "application/json" || label == "text/html" {
                throw CallContext.Problem("It is \(label), not an event stream.")
            }
            let parser = EventParser(skipsBlank: !isText)
            return APIStream(parsing: received.chunks, with: parser, context) { event in
                if event.data == "[DONE]" { return nil }
                let item: Item =
                    isText
                    ? try ResponseFormat<Item>.decode(text: event.data)
                    : try JSONValue(parsing: Data(event.data.utf8)).decode()
                return ServerSentEvent(
                    event: event.event, id: event.id, data: try context.checked(item))
            }
        }
    }

    static func jsonLines<Item: Decodable>(
        _ type: Item.Type, _ mediaType: String = "application/jsonl"
    ) -> Self
    where Value == APIStream<Item> {
        records(mediaType, JSONRecordParser(isSequence: false))
    }

    static func jsonSequence<Item: Decodable>(
        _ type: Item.Type, _ mediaType: String = "application/json-seq"
    ) -> Self
    where Value == APIStream<Item> {
        records(mediaType, JSONRecordParser(isSequence: true))
    }

    private static func records<Item: Decodable>(_ mediaType: String, _ parser: JSONRecordParser)
        -> Self
    where Value == APIStream<Item> {
        Self(mediaType: mediaType, staysOpen: true) { received, context in
            APIStream(parsing: received.chunks, with: parser, context) {
                try context.checked($0.decode(Item.self))
            }
        }
    }
}
