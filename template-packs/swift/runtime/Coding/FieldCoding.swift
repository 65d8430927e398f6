/// Reads the fields of a model by their keys, which spares the compiler an enum of keys for each.
struct FieldReader {
    let values: [String: JSONValue]
    let path: [any CodingKey]
    private let decoder: ValueDecoder

    init(_ decoder: any Decoder) throws {
        self.decoder = try ValueDecoder(replacing: decoder)
        guard case .object(let values) = self.decoder.value else {
            throw self.decoder.mismatch([String: JSONValue].self, "an object")
        }
        self.values = values
        self.path = self.decoder.codingPath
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
        return try child(key).decode(Value.self)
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
            if let value = try? child(key).decode(Value.self) { others[key] = value }
        }
        return others
    }

    func child(_ key: String) throws -> ValueDecoder {
        guard let value = values[key] else {
            let context = DecodingError.Context(
                codingPath: path, debugDescription: "\"\(key)\" is missing.")
            throw DecodingError.keyNotFound(FieldKey(key), context)
        }
        return decoder.child(value, at: FieldKey(key), under: path)
    }

    private func note(_ key: String, _ constant: JSONValue?, points: Int) {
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

    func others<Value: Encodable>(_ values: [String: Value]) throws {
        for (key, value) in values { try required(key, value) }
    }
}
