import Foundation

/// Writes a multipart body.
struct MultipartBody {
    let boundary = "boundary-\(UUID().uuidString)"
    private let uploads: UploadTable
    private let rules: [String: ParameterRule]
    private var data = Data()

    init(uploads: UploadTable, rules: [String: ParameterRule]) {
        (self.uploads, self.rules) = (uploads, rules)
    }

    mutating func encode(_ value: JSONValue) throws -> Data {
        if case .object = value, let entries = value.entries {
            // A server that streams a file wants the other fields first.
            for (name, field) in entries where !holdsFile(field) { try add(field: field, name) }
            for (name, field) in entries where holdsFile(field) { try add(field: field, name) }
        } else {
            for item in value.repeatedValues { try add(item, nil, ParameterRule()) }
        }
        return data + Data("--\(boundary)--\r\n".utf8)
    }

    private func file(_ value: JSONValue) -> UploadData? {
        if case .string(let token) = value { uploads.files[token] } else { nil }
    }

    private func holdsFile(_ value: JSONValue) -> Bool {
        file(value) != nil || value.entries?.contains { holdsFile($0.value) } == true
    }

    private mutating func add(field: JSONValue, _ name: String) throws {
        let rule = rules[name] ?? ParameterRule()
        if rule.style != nil, !holdsFile(field) {
            for pair in rule.pairs(name, field, escape: nil) {
                try addPart(Data(pair.text.utf8), pair.name)
            }
        } else {
            for item in field.repeatedValues { try add(item, name, rule) }
        }
    }

    private mutating func add(_ value: JSONValue, _ name: String?, _ rule: ParameterRule) throws {
        if let file = file(value) {
            let type = file.contentType ?? rule.contentType ?? RequestFormat.Kind.binary.rawValue
            try addPart(file.data(), name, fileName: file.fileName ?? name, type: type)
        } else if holdsFile(value), let entries = value.entries {
            // JSON cannot hold a file, so the object is taken apart.
            for (key, inner) in entries {
                try add(inner, name.map { "\($0)[\(key)]" } ?? key, ParameterRule())
            }
        } else {
            let type =
                rule.contentType ?? (value.entries == nil ? nil : RequestFormat.Kind.json.rawValue)
            try addPart(Data(RequestFormat.fieldText(value, rule).utf8), name, type: type)
        }
    }

    private mutating func addPart(
        _ content: Data, _ name: String?, fileName: String? = nil, type: String? = nil
    ) throws {
        var head = "--\(boundary)\r\n"
        if let name {
            let file = fileName.map { "; filename=\(Self.quoted($0))" } ?? ""
            head += "Content-Disposition: form-data; name=\(Self.quoted(name))\(file)\r\n"
        }
        if let type {
            try RequestDraft.check(header: "Content-Type", type)
            head += "Content-Type: \(type)\r\n"
        }
        for piece in [Data("\(head)\r\n".utf8), content, Data("\r\n".utf8)] { data.append(piece) }
    }

    private static func quoted(_ label: String) -> String {
        let pieces = label.unicodeScalars.map {
            $0 == "\"" || $0 < " " ? URLText.encode(String($0)) : String($0)
        }
        return "\"\(pieces.joined())\""
    }
}
