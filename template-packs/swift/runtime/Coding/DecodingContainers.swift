struct FieldKey: CodingKey {
    let stringValue: String
    var intValue: Int?

    init(_ name: String) { stringValue = name }
    init(stringValue: String) { self.stringValue = stringValue }

    init(intValue: Int) {
        self.stringValue = String(intValue)
        self.intValue = intValue
    }
}

struct KeyedValues<Key: CodingKey>: KeyedDecodingContainerProtocol {
    let fields: FieldReader

    var codingPath: [any CodingKey] { fields.path }
    var allKeys: [Key] { fields.values.keys.compactMap { Key(stringValue: $0) } }

    func contains(_ key: Key) -> Bool { fields.values[key.stringValue] != nil }
    func decodeNil(forKey key: Key) throws -> Bool { try fields.child(key.stringValue).decodeNil() }

    func decode<Value: Decodable>(_ type: Value.Type, forKey key: Key) throws -> Value {
        try fields.child(key.stringValue).decode(type)
    }

    func nestedContainer<Nested: CodingKey>(
        keyedBy type: Nested.Type, forKey key: Key
    ) throws -> KeyedDecodingContainer<Nested> {
        try fields.child(key.stringValue).container(keyedBy: type)
    }

    func nestedUnkeyedContainer(forKey key: Key) throws -> any UnkeyedDecodingContainer {
        try fields.child(key.stringValue).unkeyedContainer()
    }

    func superDecoder() throws -> any Decoder { try fields.child("super") }
    func superDecoder(forKey key: Key) throws -> any Decoder { try fields.child(key.stringValue) }
}

struct ListedValues: UnkeyedDecodingContainer {
    let decoder: ValueDecoder
    let items: [JSONValue]
    let codingPath: [any CodingKey]
    var currentIndex = 0

    var count: Int? { items.count }
    var isAtEnd: Bool { currentIndex >= items.count }

    mutating func decodeNil() throws -> Bool {
        guard !isAtEnd, case .null = items[currentIndex] else { return false }
        currentIndex += 1
        return true
    }

    mutating func decode<Value: Decodable>(_ type: Value.Type) throws -> Value {
        try advance { try $0.decode(type) }
    }

    mutating func nestedContainer<Nested: CodingKey>(
        keyedBy type: Nested.Type
    ) throws -> KeyedDecodingContainer<Nested> {
        try advance { try $0.container(keyedBy: type) }
    }

    mutating func nestedUnkeyedContainer() throws -> any UnkeyedDecodingContainer {
        try advance { try $0.unkeyedContainer() }
    }

    mutating func superDecoder() throws -> any Decoder { try advance { $0 } }

    private mutating func advance<Value>(_ read: (ValueDecoder) throws -> Value) throws -> Value {
        guard !isAtEnd else { throw decoder.mismatch(Value.self, "a longer list") }
        let key = FieldKey(intValue: currentIndex)
        let value = try read(decoder.child(items[currentIndex], at: key, under: codingPath))
        currentIndex += 1
        return value
    }
}
