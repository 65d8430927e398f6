import Foundation

/// A value, with the status and headers that it came with.
public struct APIResponse<Value: Sendable>: Sendable {
    public var value: Value
    public var status: Int
    public var headers: APIHeaders
    var body: Data?

    /// The body that `value` was decoded from, if it is JSON, with any field that the spec lacks.
    public var json: JSONValue? { body.flatMap { try? JSONValue(parsing: $0) } }

    public init(_ value: Value, status: Int = 200, headers: APIHeaders = [:]) {
        (self.value, self.status, self.headers) = (value, status, headers)
    }

    func with<Other>(_ value: Other) -> APIResponse<Other> {
        APIResponse<Other>(value, status: status, headers: headers)
    }

    var isSuccess: Bool { (200..<300).contains(status) }
}

/// HTTP headers, whose names are the same in any case.
public struct APIHeaders: Hashable, Sendable, Sequence, ExpressibleByDictionaryLiteral {
    private var values: [String: String] = [:]

    public init(_ headers: [String: String]) {
        for (name, value) in headers { self[name] = value }
    }

    public init(dictionaryLiteral headers: (String, String)...) {
        for (name, value) in headers { self[name] = value }
    }

    public subscript(name: String) -> String? {
        get { values[name.lowercased()] }
        set { values[name.lowercased()] = newValue }
    }

    /// The headers in order, with their names in lower case.
    public func makeIterator() -> IndexingIterator<[(name: String, value: String)]> {
        values.map { (name: $0.key, value: $0.value) }.sorted { $0.name < $1.name }.makeIterator()
    }

    mutating func keep(where isKept: (String) -> Bool) {
        values = values.filter { isKept($0.key) }
    }
}
