/// Reads the fields of a model by their keys, which spares the compiler an enum of keys for each.
final class FieldReader {
    /// The fields that a model has no property for. They play no part in its equality.
    struct Unlisted: Hashable, Sendable, CustomStringConvertible {
        var values: [String: JSONValue] = [:]

        var description: String { values.keys.sorted().description }

        static func == (left: Self, right: Self) -> Bool { true }
        func hash(into hasher: inout Hasher) {}
    }

    let values: [String: JSONValue]
    let path: [any CodingKey]
    private let decoder: ValueDecoder
    private var unread: [String: JSONValue]

    init(_ decoder: any Decoder) throws {
        let decoder = try ValueDecoder(replacing: decoder)
        guard case .object(let values) = decoder.value else {
            throw decoder.mismatch([String: JSONValue].self, "an object")
        }
        self.decoder = decoder
        self.values = values
        self.path = decoder.codingPath
        self.unread = decoder.purpose == .variant ? values : [:]
    }

    /// For a model: unlike a dictionary, it suits an object only if it knows some of the keys.
    static func model(_ decoder: any Decoder) throws -> FieldReader {
        let fields = try FieldReader(decoder)
        if fields.decoder.isCandidate { fields.decoder.fit?.unreadKeys = Set(fields.values.keys) }
        return fields
    }

    func required<Value: Decodable>(_ key: String, usually constant: JSONValue? = nil) throws
        -> Value
    {
        note(key, constant, points: 4)
        if Value.self == JSONValue.self, values[key] == nil, decoder.purpose == .reply {
            return try JSONValue.null.decode()
        }
        let field = try child(key)
        do {
            return try field.decode(Value.self)
        } catch where field.decodeNil() {
            let context = DecodingError.Context(
                codingPath: path, debugDescription: "\"\(key)\" is null.")
            throw DecodingError.valueNotFound(Value.self, context)
        }
    }

    /// A field that the spec requires, and that `responses: lenient` lets a success do without.
    func relaxed<Value: Decodable>(_ key: String, usually constant: JSONValue? = nil) throws
        -> Value?
    {
        if decoder.purpose == .reply { return try optional(key, usually: constant) }
        let value: Value = try required(key, usually: constant)
        return value
    }

    /// A required field that allows null, as which it is read when it is missing.
    func orNull<Value: Decodable>(_ key: String, usually constant: JSONValue? = nil) throws
        -> Value?
    {
        if values[key] == nil {
            if constant != nil, decoder.isCandidate { throw missing(key) }
            // A variant that has all of its fields is the better match.
            decoder.fit?.points -= 1
        }
        return try optional(key, usually: constant)
    }

    /// Null passes for absent, as many servers send it where their spec does not allow it.
    func optional<Value: Decodable>(_ key: String, usually constant: JSONValue? = nil) throws
        -> Value?
    {
        let field: Nullable<Value> = try nullable(key, usually: constant)
        if case .null = field, Value.self == JSONValue.self { return JSONValue.null as? Value }
        return field.value
    }

    func nullable<Value: Decodable>(
        _ key: String, usually constant: JSONValue? = nil
    ) throws -> Nullable<Value> {
        guard let value = values[key] else { return .absent }
        note(key, constant, points: 3)
        if case .null = value { return .null }
        return .value(try child(key).decode(Value.self))
    }

    func others<Value: Decodable>(besides known: Set<String>) throws -> [String: Value] {
        if decoder.isCandidate { decoder.fit?.unreadKeys = [] }
        var others: [String: Value] = [:]
        for key in values.keys where !known.contains(key) {
            // A field that the server has added since may be of any type.
            guard let value = try? child(key).decode(Value.self) else { continue }
            others[key] = value
            unread[key] = nil
        }
        return others
    }

    /// What no other method has read of a variant. It may belong to another that fits as well.
    func unlisted(besides omitted: Set<String> = []) -> Unlisted {
        Unlisted(values: unread.filter { !omitted.contains($0.key) })
    }

    func child(_ key: String) throws -> ValueDecoder {
        guard let value = values[key] else { throw missing(key) }
        return decoder.child(value, at: FieldKey(key), under: path)
    }

    private func missing(_ key: String) -> DecodingError {
        .keyNotFound(
            FieldKey(key), .init(codingPath: path, debugDescription: "\"\(key)\" is missing."))
    }

    private func note(_ key: String, _ constant: JSONValue?, points: Int) {
        if !unread.isEmpty { unread[key] = nil }
        guard let fit = decoder.fit else { return }
        fit.points += points
        if decoder.isCandidate { fit.unreadKeys?.remove(key) }
        if let constant, let value = values[key], value != .null {
            fit.noteMember(isKnown: value == constant, isCandidate: decoder.isCandidate)
        }
    }
}

/// Writes the fields of a model.
final class FieldWriter {
    private let encoder: any Encoder
    private var container: KeyedEncodingContainer<FieldKey>

    init(_ encoder: any Encoder) {
        self.encoder = encoder
        self.container = encoder.container(keyedBy: FieldKey.self)
    }

    func required<Value: Encodable>(_ key: String, _ value: Value) throws {
        try container.encode(encoder.wireValue(value), forKey: FieldKey(key))
    }

    func optional<Value: Encodable>(_ key: String, _ value: Value?) throws {
        if let value { try required(key, value) }
    }

    func nullable<Value: Encodable>(_ key: String, _ value: Nullable<Value>) throws {
        if case .absent = value { return }
        try required(key, value.value)
    }

    /// Has this key sent first, where servers look for a tag.
    func lead(with key: String) throws {
        if encoder.isForRequest { try required(JSONValue.leadingMark, key) }
    }

    func others<Value: Encodable>(_ values: [String: Value]) throws {
        for (key, value) in values { try required(key, value) }
    }
}
