import Foundation

/// How OpenAPI writes a parameter or the field of a form.
struct ParameterRule: Sendable {
    enum Style: Sendable {
        case simple, label, matrix, form, cookie, spaceDelimited, pipeDelimited, tabDelimited,
            deepObject
    }

    typealias Escape = (String) -> String

    var style: Style?
    var explode: Bool?
    var allowReserved = false
    var contentType: String?
    /// Whether the slashes in a path's value stay.
    var multiSegment = false
    /// Whether a path's value may be empty.
    var allowsEmpty = false

    /// Under `allowReserved`, what would end the value or change its meaning is still encoded.
    func escape(inPath: Bool = false) -> Escape {
        if multiSegment, !allowReserved {
            return { URLText.encode($0).replacingOccurrences(of: "%2F", with: "/") }
        }
        guard allowReserved else { return { URLText.encode($0) } }
        return { URLText.encode($0, keeping: inPath ? ":/@!$&'()*+,;=" : ":/?@!$'()*,;=") }
    }

    /// The names and values that a query parameter, cookie or form field becomes. No `escape` is verbatim.
    func pairs(_ name: String, _ value: JSONValue, escape: Escape?) -> [(
        name: String, text: String
    )] {
        let escapeName: Escape = { escape == nil ? $0 : URLText.encode($0) }
        let escapeText = escape ?? { $0 }
        if style == .deepObject {
            return Self.nested(name, value).map { (escapeName($0.name), escapeText($0.text)) }
        }
        if isExploded, case .object = value, let entries = value.entries {
            return entries.flatMap { key, field in
                field.repeatedValues.map { (escapeText(key), escapeText($0.plainText)) }
            }
        }
        return pieces(value, escapeText).map { (escapeName(name), $0.text) }
    }

    /// The text of a path parameter or a header; none for an empty list or object.
    func inline(_ name: String, _ value: JSONValue, escape: Escape) -> String? {
        let pieces = pieces(value, escape)
        if pieces.isEmpty { return nil }
        if style == .matrix {
            return pieces.map {
                ";\($0.key ?? escape(name))\($0.text.isEmpty ? "" : "=")\($0.text)"
            }.joined()
        }
        let texts = pieces.map { piece in piece.key.map { "\($0)=\(piece.text)" } ?? piece.text }
        return style == .label ? "." + texts.joined(separator: ".") : texts.joined(separator: ",")
    }

    private var isExploded: Bool { explode ?? (style == .form || style == .cookie) }

    /// Escaped values, each with its key if it came from an exploded object.
    private func pieces(_ value: JSONValue, _ escape: Escape) -> [(key: String?, text: String)] {
        guard let entries = value.entries else { return [(nil, escape(value.plainText))] }
        let isList = if case .array = value { true } else { false }
        let pieces: [(key: String?, text: String)] = entries.map {
            (isList ? nil : escape($0.key), escape($0.value.plainText))
        }
        if pieces.isEmpty || isExploded { return pieces }
        let delimiter =
            switch style {
            case .spaceDelimited: escape(" ")
            case .pipeDelimited: escape("|")
            case .tabDelimited: escape("\t")
            default: ","
            }
        return [
            (
                nil,
                pieces.flatMap { [$0.key, $0.text] }.compactMap { $0 }.joined(separator: delimiter)
            )
        ]
    }

    private static func nested(_ name: String, _ value: JSONValue) -> [(name: String, text: String)]
    {
        value.entries?.flatMap { nested("\(name)[\($0.key)]", $0.value) } ?? [
            (name, value.plainText)
        ]
    }
}

extension JSONValue {
    /// The items of a list or the fields of an object, in order and without nulls.
    var entries: [(key: String, value: JSONValue)]? {
        switch self {
        case .array(let items):
            items.filter { $0 != .null }.enumerated().map { (String($0.offset), $0.element) }
        case .object(let fields): Self.ordered(fields).filter { $0.value != .null }
        default: nil
        }
    }

    /// In a form, a list repeats its field.
    var repeatedValues: [JSONValue] {
        if case .array(let items) = self { items.filter { $0 != .null } } else { [self] }
    }
}
