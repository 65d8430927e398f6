import Foundation
import SDK

final class Shared<Value>: @unchecked Sendable {
    private let lock = NSLock()
    private var value: Value

    init(_ value: Value) { self.value = value }

    func use<Output>(_ body: (inout Value) -> Output) -> Output { lock.withLock { body(&value) } }
}

extension JSONValue {
    var text: String? { try? decode() }
    var number: Double? { try? decode() }
    var list: [JSONValue] { (try? decode()) ?? [] }
    var fields: [String: JSONValue] { (try? decode()) ?? [:] }

    var upload: UploadData {
        func bytes(_ hex: JSONValue) -> Data {
            let digits = Array(hex.text ?? "")
            return Data(stride(from: 0, to: digits.count, by: 2).map { UInt8(String(digits[$0...$0 + 1]), radix: 16)! })
        }
        if let chunks = self["$stream"] { return UploadData(stream: InputStream(data: Data(chunks.list.flatMap(bytes)))) }
        return UploadData(bytes(self["$bytes"]!), fileName: self["name"]?.text, contentType: self["type"]?.text)
    }

    init(_ headers: APIHeaders) {
        self = .object(Dictionary(uniqueKeysWithValues: headers.map { ($0.name, .string($0.value)) }))
    }
}

/// The value inside the enum that an operation with several successes returns.
func payload(_ value: Any) -> (any Encodable)? {
    value as? any Encodable ?? Mirror(reflecting: value).children.first.flatMap { payload($0.value) }
}

/// The name of the innermost type in a union.
func variantName(_ value: Any) -> String {
    let mirror = Mirror(reflecting: value)
    guard mirror.displayStyle == .enum || mirror.displayStyle == .optional, let child = mirror.children.first else {
        return String(describing: type(of: value))
    }
    return child.label == "unrecognized" ? "unknown" : variantName(child.value)
}
