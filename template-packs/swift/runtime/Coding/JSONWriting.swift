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

    private func write(to text: inout String) {
        switch self {
        case .null: text += "null"
        case .bool(let flag): text += String(flag)
        case .integer(let integer): text += String(integer)
        case .number(let number): text += Int64(exactly: number)?.description ?? number.description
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
            for (index, field) in fields.sorted(by: { $0.key < $1.key }).enumerated() {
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
