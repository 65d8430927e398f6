import Foundation

extension CallPlan {
    /// What marks an item of a stream as an error that the spec gives no place.
    enum ErrorSign: Sendable {
        /// An event named `error`.
        case event
        /// An object with a value under `error`.
        case key
        /// The same, with no other key.
        case onlyKey

        fileprivate func marks(_ item: JSONValue) -> Bool {
            guard self != .event, case .object(let fields) = item, item.hasError else {
                return false
            }
            return self == .key || fields.count == 1
        }
    }
}

extension JSONValue {
    /// Whether it is an object with something under `error`.
    var hasError: Bool {
        guard let error = self["error"] else { return false }
        return error != .null && error != false && error != ""
    }
}

extension ResponseFormat {
    static func events<Item: Decodable>(
        _ type: Item.Type, _ mediaType: String = "text/event-stream", isText: Bool = false,
        errors: [CallPlan.ErrorSign] = [.event, .key]
    ) -> Self where Value == APIStream<ServerSentEvent<Item>> {
        Self(mediaType: mediaType, staysOpen: true) { received, context in
            try received.expectStream(mediaType) { $0.essence == "text/event-stream" }
            let head = received.response
            let parser = EventParser(skipsBlank: !isText)
            return APIStream(parsing: received.chunks, with: parser) { event in
                if event.data == "[DONE]" { return nil }
                let payload = Data(event.data.utf8)
                let item: Item = try context.decoding(head.with(payload)) {
                    if event.event == "error", errors.contains(.event) { throw midStreamError }
                    return try context.checked(
                        isText
                            ? ResponseFormat<Item>.decode(text: event.data)
                            : decode(item: payload, errors))
                }
                var typed = ServerSentEvent(event: event.event, id: event.id, data: item)
                typed.payload = payload
                return typed
            }
        }
    }

    static func jsonLines<Item: Decodable>(
        _ type: Item.Type, _ mediaType: String = "application/jsonl",
        errors: [CallPlan.ErrorSign] = [.key]
    ) -> Self where Value == APIStream<Item> {
        records(mediaType, JSONRecordParser(isSequence: false), errors)
    }

    static func jsonSequence<Item: Decodable>(
        _ type: Item.Type, _ mediaType: String = "application/json-seq",
        errors: [CallPlan.ErrorSign] = [.key]
    ) -> Self where Value == APIStream<Item> {
        records(mediaType, JSONRecordParser(isSequence: true), errors)
    }

    private static func records<Item: Decodable>(
        _ mediaType: String, _ parser: JSONRecordParser, _ errors: [CallPlan.ErrorSign]
    ) -> Self where Value == APIStream<Item> {
        Self(mediaType: mediaType, staysOpen: true) { received, context in
            try received.expectStream(mediaType) {
                $0.isJSON || $0.essence == "application/octet-stream"
            }
            let head = received.response
            return APIStream(parsing: received.chunks, with: parser) { record in
                let item: Item = try context.decoding(head.with(record)) {
                    try context.checked(decode(item: record, errors))
                }
                return item
            }
        }
    }

    private static func decode<Item: Decodable>(item: Data, _ errors: [CallPlan.ErrorSign]) throws
        -> Item
    {
        let json = try JSONValue(parsing: item)
        if errors.contains(where: { $0.marks(json) }) { throw midStreamError }
        return try json.decode()
    }

    private static var midStreamError: CallContext.Problem {
        CallContext.Problem("The server sent an error in mid-stream. It is the body of `response`.")
    }
}

extension ReceivedResponse {
    /// Without this check, another kind of body could pass for an empty stream.
    fileprivate func expectStream(_ mediaType: String, or isAllowed: (Label) -> Bool) throws {
        let label = label
        let usual = ["", "text/plain", RequestFormat.essence(mediaType)]
        guard hasNoContent || usual.contains(label.essence) || isAllowed(label) else {
            throw label.problem(expected: mediaType)
        }
    }
}
