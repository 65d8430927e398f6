import Foundation

/// Decodes from a `JSONValue`, with dates and bytes in the forms that they have on the wire.
struct ValueDecoder: Decoder, SingleValueDecodingContainer {
    /// What a value is read as, which decides how much is forgiven.
    enum Purpose {
        /// A success, which must not fail over a field that its type can do without.
        case reply
        /// A documented error, which a gateway's own JSON must not pass for.
        case errorBody
        /// A variant that no tag has picked. It has to fit, and keeps the fields that it lacks.
        case variant
    }

    let value: JSONValue
    var purpose = Purpose.reply
    /// Collects how well the value suits a type, while the variants of a union are being tried.
    var fit: VariantFit?
    /// Whether this is the very value that a variant is tried on, and not one inside it.
    var isCandidate = false
    private var parentPath: [any CodingKey] = []
    private var key: FieldKey?

    init(_ value: JSONValue, as purpose: Purpose = .reply) {
        (self.value, self.purpose) = (value, purpose)
    }

    /// Takes over from any other decoder, so that a model reads the same JSON with each.
    init(replacing decoder: any Decoder) throws {
        if let own = decoder as? ValueDecoder {
            self = own
        } else {
            value = try JSONValue(from: decoder)
            parentPath = decoder.codingPath
        }
    }

    var codingPath: [any CodingKey] { key.map { parentPath + [$0] } ?? parentPath }
    var userInfo: [CodingUserInfoKey: Any] { [:] }

    func child(_ value: JSONValue, at key: FieldKey, under path: [any CodingKey]) -> ValueDecoder {
        var child = ValueDecoder(value, as: purpose)
        (child.fit, child.parentPath, child.key) = (fit, path, key)
        return child
    }

    func container<Key: CodingKey>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key> {
        KeyedDecodingContainer(KeyedValues(fields: try FieldReader(self)))
    }

    func unkeyedContainer() throws -> any UnkeyedDecodingContainer {
        guard case .array(let items) = value else { throw mismatch([JSONValue].self, "a list") }
        return ListedValues(decoder: self, items: items, codingPath: codingPath)
    }

    func singleValueContainer() -> any SingleValueDecodingContainer { self }

    func decodeNil() -> Bool {
        if case .null = value { true } else { false }
    }

    func decode<Value: Decodable>(_ type: Value.Type) throws -> Value {
        if let found = try builtIn(type), let builtIn = found as? Value { return builtIn }
        let decoded = try Value(from: self)
        if let fit, let member = decoded as? any OpenEnum {
            fit.noteMember(isKnown: member.isKnown, isCandidate: isCandidate)
        }
        return decoded
    }

    func mismatch(_ type: Any.Type, _ expected: String) -> DecodingError {
        .typeMismatch(
            type, .init(codingPath: codingPath, debugDescription: "Expected \(expected)."))
    }

    private func builtIn(_ type: Any.Type) throws -> Any? {
        func need<Value>(_ found: Value?, _ expected: String, points: Int = 0) throws -> Value {
            guard let found else { throw mismatch(type, expected) }
            fit?.points += points
            return found
        }
        var text: String? { if case .string(let text) = value { text } else { nil } }
        var digits: String? {
            guard let text else { return value.numberText }
            // Some servers write numbers as text, which must not pick a variant.
            let isNumeric = text.allSatisfy { "0123456789+-.eE".contains($0) }
            return isNumeric && purpose != .variant ? text : nil
        }

        if type == String.self { return try need(text, "a string") }
        if type == JSONValue.self { return value }
        if type == Bool.self {
            guard case .bool(let flag) = value else { throw mismatch(type, "true or false") }
            return flag
        }
        if type == Double.self { return try need(digits.flatMap { Double($0) }, "a number") }
        if type == Float.self { return try need(digits.flatMap { Float($0) }, "a number") }
        if type == Date.self {
            return try need(text.flatMap(TimestampText.parse), "a time", points: 1)
        }
        if type == Data.self { return try need(text.flatMap(Self.bytes), "Base64", points: -1) }
        if type == URL.self { return try need(text.flatMap { URL(string: $0) }, "a URL") }
        if type == Decimal.self {
            return try need((text ?? digits).flatMap { Decimal(string: $0) }, "a number")
        }
        guard let integer = type as? any FixedWidthInteger.Type else { return nil }
        return try need(digits.flatMap { integer.init($0, radix: 10) }, "an integer", points: 1)
    }

    /// Reads either alphabet of Base64, with or without padding.
    private static func bytes(_ text: String) -> Data? {
        let standard = text.filter { !$0.isWhitespace }.map {
            $0 == "-" ? "+" : $0 == "_" ? "/" : $0
        }
        let padding = String(repeating: "=", count: (4 - standard.count % 4) % 4)
        return Data(base64Encoded: String(standard) + padding)
    }
}

extension JSONValue {
    fileprivate var numberText: String? {
        switch self {
        case .integer, .number, .decimal: description
        default: nil
        }
    }
}
