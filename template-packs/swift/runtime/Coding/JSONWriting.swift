import Foundation

extension JSONValue: CustomStringConvertible {
    /// The value as JSON text, with its keys sorted.
    public var description: String {
        var text = ""
        write(to: &text)
        return text
    }

    /// A string as it is, and anything else as JSON.
    var plainText: String {
        if case .string(let text) = self { return text }
        return description
    }

    /// In the objects of a request, the key whose value names the field that goes first.
    static let leadingMark = UUID().uuidString

    /// The fields of an object in the order in which they are written.
    static func ordered(_ fields: [String: JSONValue]) -> [(key: String, value: JSONValue)] {
        let sorted = fields.sorted { $0.key < $1.key }
        guard case .string(let first) = fields[leadingMark] else { return sorted }
        return sorted.filter { $0.key == first }
            + sorted.filter { $0.key != first && $0.key != leadingMark }
    }

    /// Without an exponent where that is practical, since many servers refuse `1e-07` as a decimal.
    private static func digits(_ number: Double) -> String {
        if let integer = Int64(exactly: number) { return String(integer) }
        let text = number.description
        guard text.contains("e"), abs(number) > 1e-38, abs(number) < 1e38 else { return text }
        return Decimal(string: text)?.description ?? text
    }

    private func write(to text: inout String) {
        switch self {
        case .null: text += "null"
        case .bool(let flag): text += String(flag)
        case .integer(let integer): text += String(integer)
        case .number(let number): text += Self.digits(number)
        case .decimal(let decimal): text += decimal.description
        case .string(let string): Self.quote(string, to: &text)
        case .array(let items):
            text += "["
            for (index, item) in items.enumerated() {
                if index > 0 { text += "," }
                item.write(to: &text)
            }
            text += "]"
        case .object(let fields):
            text += "{"
            for (index, field) in Self.ordered(fields).enumerated() {
                if index > 0 { text += "," }
                Self.quote(field.key, to: &text)
                text += ":"
                field.value.write(to: &text)
            }
            text += "}"
        }
    }

    private static func quote(_ string: String, to text: inout String) {
        text += "\""
        if string.utf8.allSatisfy({ $0 >= 0x20 && $0 != 0x22 && $0 != 0x5C }) {
            text += string
        } else {
            for scalar in string.unicodeScalars {
                switch scalar {
                case "\"": text += "\\\""
                case "\\": text += "\\\\"
                case "\n": text += "\\n"
                case ..<"\u{10}": text += "\\u000" + String(scalar.value, radix: 16)
                case ..<" ": text += "\\u00" + String(scalar.value, radix: 16)
                default: text.unicodeScalars.append(scalar)
                }
            }
        }
        text += "\""
    }
}
