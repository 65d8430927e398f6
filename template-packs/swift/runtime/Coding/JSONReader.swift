import Foundation

extension JSONValue {
    /// Reads JSON text in UTF-8.
    public init(parsing data: Data) throws {
        var reader = JSONReader(bytes: Array(data))
        self = try reader.document()
    }
}

/// Foundation can only tell a value's kind by failing to decode the others, and rounds long numbers.
private struct JSONReader {
    private static let deepestNesting = 256

    let bytes: [UInt8]
    var position = 0

    private var current: Unicode.Scalar? {
        position < bytes.count ? Unicode.Scalar(bytes[position]) : nil
    }

    mutating func document() throws -> JSONValue {
        if bytes.starts(with: [0xEF, 0xBB, 0xBF]) { position = 3 }
        let value = try value(depth: 0)
        skipSpace()
        guard current == nil else { throw failure() }
        return value
    }

    private mutating func value(depth: Int) throws -> JSONValue {
        guard depth <= Self.deepestNesting else { throw failure("The JSON is nested too deeply") }
        if take("\"") { return .string(try string()) }
        if take("{") {
            var fields: [String: JSONValue] = [:]
            if take("}") { return .object(fields) }
            repeat {
                try expect("\"")
                let key = try string()
                try expect(":")
                fields[key] = try value(depth: depth + 1)
            } while take(",")
            try expect("}")
            return .object(fields)
        }
        if take("[") {
            var items: [JSONValue] = []
            if take("]") { return .array(items) }
            repeat { items.append(try value(depth: depth + 1)) } while take(",")
            try expect("]")
            return .array(items)
        }
        if take(word: "null") { return .null }
        if take(word: "true") { return .bool(true) }
        if take(word: "false") { return .bool(false) }
        return try number()
    }

    private mutating func number() throws -> JSONValue {
        let start = position
        while let next = current,
            (next >= "0" && next <= "9") || "+-.eE".unicodeScalars.contains(next)
        {
            position += 1
        }
        let text = String(decoding: bytes[start..<position], as: UTF8.self)
        if let integer = Int64(text) { return .integer(integer) }
        guard let number = Double(text), number.isFinite else { throw failure() }
        guard text.utf8.count > 16, number.description != text, let decimal = Decimal(string: text)
        else {
            return .number(number)
        }
        return .decimal(decimal)
    }

    private mutating func string() throws -> String {
        var text = ""
        while true {
            let start = position
            while let next = current, next != "\"", next != "\\" { position += 1 }
            text += String(decoding: bytes[start..<position], as: UTF8.self)
            if take(word: "\"") { return text }
            var units: [UInt16] = []
            while take(word: "\\") { units.append(try escapedUnit()) }
            guard !units.isEmpty else { throw failure() }
            text += String(decoding: units, as: UTF16.self)
        }
    }

    private mutating func escapedUnit() throws -> UInt16 {
        guard let letter = current else { throw failure() }
        position += 1
        switch letter {
        case "\"", "\\", "/": return UInt16(letter.value)
        case "b": return 8
        case "t": return 9
        case "n": return 10
        case "f": return 12
        case "r": return 13
        default:
            let digits = String(decoding: bytes[position...].prefix(4), as: UTF8.self)
            guard letter == "u", digits.utf8.count == 4, let unit = UInt16(digits, radix: 16) else {
                throw failure()
            }
            position += 4
            return unit
        }
    }

    private mutating func skipSpace() {
        while let next = current, next == " " || next == "\n" || next == "\r" || next == "\t" {
            position += 1
        }
    }

    private mutating func take(_ mark: Unicode.Scalar) -> Bool {
        skipSpace()
        guard current == mark else { return false }
        position += 1
        return true
    }

    private mutating func take(word: String) -> Bool {
        guard bytes[position...].starts(with: word.utf8) else { return false }
        position += word.utf8.count
        return true
    }

    private mutating func expect(_ mark: Unicode.Scalar) throws {
        guard take(mark) else { throw failure() }
    }

    private func failure(_ problem: String = "This is not valid JSON") -> DecodingError {
        .dataCorrupted(.init(codingPath: [], debugDescription: "\(problem) at byte \(position)."))
    }
}
