import Foundation

/// URLs as text. `URLComponents` leaves a `+` in a query as it is, which servers read as a space.
enum URLText {
    /// With `reserved`, those characters stay, and so does what is percent-encoded already.
    static func encode(_ text: String, keeping reserved: String? = nil) -> String {
        let bytes = Array(text.utf8)
        var encoded = ""
        for (index, byte) in bytes.enumerated() {
            let character = Character(Unicode.Scalar(byte))
            let isUnreserved =
                character.isLetter || character.isNumber || "-._~".contains(character)
            let isEscape =
                character == "%" && reserved != nil && index + 2 < bytes.count
                && bytes[index + 1...index + 2].allSatisfy {
                    Character(Unicode.Scalar($0)).isHexDigit
                }
            if character.isASCII, isUnreserved || isEscape || reserved?.contains(character) == true
            {
                encoded.append(character)
            } else {
                encoded += (byte < 16 ? "%0" : "%") + String(byte, radix: 16, uppercase: true)
            }
        }
        return encoded
    }

    /// Resolves a reference, without its fragment. What a URL cannot hold is percent-encoded.
    static func resolve(_ reference: String, against base: URL? = nil) -> URL? {
        let text = reference.prefix { $0 != "#" }
        // The brackets of an IPv6 host have to stay.
        let hostEnd = text.range(of: #"^(\w+:)?//\[[^/]*\]"#, options: .regularExpression)?
            .upperBound
        let rest = String(text[(hostEnd ?? text.startIndex)...])
        let legal = text[..<(hostEnd ?? text.startIndex)] + encode(rest, keeping: ":/?@!$&'()*+,;=")
        return URL(string: String(legal), relativeTo: base).flatMap {
            URL(string: $0.absoluteString)
        }
    }

    /// Apple's systems read a header as Latin-1, where servers write a URL in UTF-8.
    static func fromHeader(_ text: String) -> String {
        text.data(using: .isoLatin1).flatMap { String(data: $0, encoding: .utf8) } ?? text
    }

    /// Nothing unless the URL is absolute, is HTTP or HTTPS, and has no user name.
    static func origin(_ url: URL) -> String? {
        guard let scheme = url.scheme?.lowercased(), scheme == "http" || scheme == "https",
            let host = url.host?.lowercased(), !host.isEmpty, url.user == nil
        else { return nil }
        return "\(scheme)://\(host):\(url.port ?? (scheme == "https" ? 443 : 80))"
    }

    /// Appends a path and a query to a URL, which may have a query of its own.
    static func join(_ base: URL, path: String = "", query: [String]) throws -> URL {
        let parts = base.absoluteString.split(separator: "?", maxSplits: 1).map(String.init)
        var text = parts.first ?? ""
        if !path.isEmpty {
            while text.hasSuffix("/") { text.removeLast() }
            text += path.hasPrefix("/") ? path : "/" + path
        }
        let search = (parts.dropFirst() + query).filter { !$0.isEmpty }.joined(separator: "&")
        guard let url = resolve(search.isEmpty ? text : "\(text)?\(search)") else {
            throw CallContext.Problem("The URL is not valid.")
        }
        return url
    }

    /// Replaces each `{name}` in a template.
    static func fill(_ template: String, _ value: (String) throws -> String) rethrows -> String {
        var text = ""
        var rest = template[...]
        while let found = rest.range(of: #"\{[^{}]+\}"#, options: .regularExpression) {
            text += rest[..<found.lowerBound]
            text += try value(String(rest[found].unicodeScalars.dropFirst().dropLast()))
            rest = rest[found.upperBound...]
        }
        return text + rest
    }
}
