import Foundation

/// The files in a request's body, by the token that stands for each in its `JSONValue`.
final class UploadTable {
    var files: [String: UploadData] = [:]
}

/// Encodes to a `JSONValue`, with dates and bytes in the forms that they have on the wire.
final class ValueEncoder: Encoder, SingleValueEncodingContainer {
    let uploads: UploadTable?
    var fields: [String: ValueEncoder]?
    var items: [ValueEncoder]?
    private var single = JSONValue.null

    init(uploads: UploadTable?) {
        self.uploads = uploads
    }

    static func encode(_ value: some Encodable, uploads: UploadTable?) throws -> JSONValue {
        let encoder = ValueEncoder(uploads: uploads)
        try encoder.encode(value)
        return encoder.result
    }

    var codingPath: [any CodingKey] { [] }
    var userInfo: [CodingUserInfoKey: Any] { [:] }

    private var result: JSONValue {
        if let fields { return .object(fields.mapValues(\.result)) }
        return items.map { .array($0.map(\.result)) } ?? single
    }

    func container<Key: CodingKey>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key> {
        if fields == nil { fields = [:] }
        return KeyedEncodingContainer(KeyedSlots(encoder: self))
    }

    func unkeyedContainer() -> any UnkeyedEncodingContainer {
        if items == nil { items = [] }
        return ListedSlots(encoder: self)
    }

    func singleValueContainer() -> any SingleValueEncodingContainer { self }
    func encodeNil() { single = .null }

    func encode<Value: Encodable>(_ value: Value) throws {
        // A cast would see through an optional.
        if Value.self is any ExpressibleByNilLiteral.Type { return try value.encode(to: self) }
        switch value {
        case let json as JSONValue: single = json
        case let text as String: single = .string(text)
        case let flag as Bool: single = .bool(flag)
        case let date as Date: single = .string(try TimestampText.format(date))
        case let data as Data: single = .string(data.base64EncodedString())
        case let url as URL: single = .string(url.absoluteString)
        case let decimal as Decimal: single = try number(decimal.description)
        case let double as Double: single = try number(double.description)
        case let float as Float: single = try number(float.description)
        case let integer as any BinaryInteger: single = try number(integer.description)
        default: try value.encode(to: self)
        }
    }

    private func number(_ text: String) throws -> JSONValue {
        if let number = try? JSONValue(parsing: Data(text.utf8)) { return number }
        throw EncodingError.invalidValue(
            text, .init(codingPath: [], debugDescription: "JSON has no number \(text)."))
    }
}

extension Encoder {
    /// Whether the value goes to the SDK's own writers, which know the tokens and marks in it.
    var isForRequest: Bool { (self as? ValueEncoder)?.uploads != nil }

    /// Writes a value as it is on the wire, whichever encoder this is.
    func writeValue(_ value: some Encodable) throws {
        var container = singleValueContainer()
        try container.encode(wireValue(value))
    }

    /// Writes the variant of a union, with its tag first. `tag` is for one that has none of its own.
    func writeValue(_ value: some Encodable, key: String, tag: JSONValue? = nil) throws {
        guard case .object(var fields) = try wireValue(value) else { return try writeValue(value) }
        if let tag, fields[key, default: .null] == .null { fields[key] = tag }
        if isForRequest { fields[JSONValue.leadingMark] = .string(key) }
        try writeValue(JSONValue.object(fields))
    }

    func wireValue(_ value: some Encodable) throws -> JSONValue {
        try ValueEncoder.encode(value, uploads: (self as? ValueEncoder)?.uploads)
    }
}
