import Foundation

/// The `name=value` pairs of a header such as `Content-Disposition`, or of one link.
struct HeaderParameters {
    private(set) var values: [String: String] = [:]

    init(_ header: String) {
        for piece in Self.split(header, at: ";") {
            guard let equals = piece.firstIndex(of: "=") else { continue }
            let name = piece[..<equals].trimmingCharacters(in: .whitespaces).lowercased()
            var value = piece[equals...].dropFirst().trimmingCharacters(in: .whitespaces)
            if value.count > 1, value.hasPrefix("\""), value.hasSuffix("\"") {
                value = value.dropFirst().dropLast()
                    .replacingOccurrences(
                        of: #"\\(["\\])"#, with: "$1", options: .regularExpression)
            }
            if values[name] == nil { values[name] = value }
        }
    }

    subscript(name: String) -> String? { values[name] }

    /// The suggested name of a download, without any folder.
    var fileName: String? {
        let encoded = self["filename*"]?.split(
            separator: "'", maxSplits: 2, omittingEmptySubsequences: false
        ).last
        let path = encoded?.removingPercentEncoding ?? self["filename"]
        let name = path?.unicodeScalars.split { $0 == "/" || $0 == "\\" }.last.map {
            String($0.filter { $0 >= " " })
        }
        return name == "." || name == ".." || name == "" ? nil : name
    }

    /// The target of the link to the next page, by RFC 8288.
    static func nextLink(in header: String) -> String? {
        for link in split(header, at: ",") {
            guard let start = link.firstIndex(of: "<"), let end = link[start...].firstIndex(of: ">")
            else { continue }
            let relations = HeaderParameters(String(link[end...]))["rel"]?.lowercased().split(
                separator: " ")
            if relations?.contains("next") == true { return String(link[start..<end].dropFirst()) }
        }
        return nil
    }

    /// A separator may also stand within a quoted value or a link's URL.
    private static func split(_ header: String, at separator: Character) -> [String] {
        var pieces = [""]
        var closer: Character?
        var isEscaped = false
        for character in header {
            if closer == nil, character == separator {
                pieces.append("")
                continue
            }
            pieces[pieces.count - 1].append(character)
            if closer == nil {
                closer = character == "\"" ? "\"" : character == "<" ? ">" : nil
            } else if character == closer, !isEscaped {
                closer = nil
            }
            isEscaped = closer == "\"" && character == "\\" && !isEscaped
        }
        return pieces
    }
}
