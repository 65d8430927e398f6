import Foundation

/// One way to write a request's body.
struct RequestFormat: Sendable {
    /// Each with the media type that it has unless the spec gives another.
    enum Kind: String, Sendable {
        case json = "application/json"
        case form = "application/x-www-form-urlencoded"
        case multipart = "multipart/form-data"
        case text = "text/plain"
        case binary = "application/octet-stream"
        case events = "text/event-stream"
        case jsonLines = "application/jsonl"
        case jsonSequence = "application/json-seq"
    }

    let kind: Kind
    var declaredType: String?
    var fields: [String: ParameterRule] = [:]

    /// A media type without its parameters.
    static func essence(_ mediaType: String?) -> String {
        (mediaType ?? "").prefix { $0 != ";" }.trimmingCharacters(in: .whitespaces).lowercased()
    }

    /// A call's body, with its media type.
    static func body(of plan: CallPlan) throws -> UploadData? {
        let wanted = essence(plan.contentType)
        let offered = plan.formats.first { essence($0.declaredType ?? $0.kind.rawValue) == wanted }
        guard var format = offered ?? plan.formats.first else { return nil }
        if format.kind == .binary, var upload = plan.body as? UploadData, plan.extraBody.isEmpty {
            if case .file = upload.source { upload.source = .data(try upload.data()) }
            upload.contentType = format.mediaType(plan.contentType, upload.contentType)
            return upload
        }
        let uploads = UploadTable()
        guard var value = try value(of: plan, uploads: uploads) else { return nil }
        if !uploads.files.isEmpty, format.kind != .multipart {
            guard plan.contentType == nil,
                let multipart = plan.formats.first(where: { $0.kind == .multipart })
            else {
                throw CallContext.Problem(
                    "The body holds a file, which \(format.mediaType()) cannot carry.")
            }
            format = multipart
        }
        if plan.brackets { value = format.inBrackets(value) }
        let mediaType = format.mediaType(plan.contentType)
        guard format.kind == .multipart else {
            return UploadData(Data(try format.text(value).utf8), contentType: mediaType)
        }
        var form = MultipartBody(uploads: uploads, rules: format.fields)
        return UploadData(
            try form.encode(value), contentType: "\(mediaType); boundary=\(form.boundary)")
    }

    /// The first of these that is no range, or else its own.
    private func mediaType(_ preferred: String?...) -> String {
        (preferred + [declaredType]).compactMap { $0 }.first { !$0.contains("*") } ?? kind.rawValue
    }

    static func value(of plan: CallPlan, uploads: UploadTable? = nil) throws -> JSONValue? {
        let value = try plan.body.map { try ValueEncoder.encode($0, uploads: uploads) }
        if plan.bodyEdits.isEmpty, plan.extraBody.isEmpty { return value }
        guard case .object(var fields) = value ?? [:] else {
            if plan.extraBody.isEmpty { return value }
            throw CallContext.Problem("extraBody needs a body that is an object.")
        }
        fields.merge(plan.extraBody) { _, extra in extra }
        for (key, edit) in plan.bodyEdits { fields[key] = edit == .null ? nil : edit }
        return value == nil && fields.isEmpty ? nil : .object(fields)
    }

    /// A field with a media type of its own is written whole.
    private func inBrackets(_ value: JSONValue) -> JSONValue {
        guard kind == .form || kind == .multipart, case .object(let given) = value else {
            return value
        }
        var flat: [String: JSONValue] = [:]
        for (name, field) in given {
            let isWhole = fields[name]?.contentType != nil
            for (key, inner) in isWhole ? [(name, field)] : field.spread(under: name) {
                flat[key] = inner
            }
        }
        return .object(flat)
    }

    func text(_ value: JSONValue) throws -> String {
        switch kind {
        case .json: value.description
        case .form: try form(value)
        case .jsonLines: value.repeatedValues.map { "\($0)\n" }.joined()
        case .jsonSequence: value.repeatedValues.map { "\u{1E}\($0)\n" }.joined()
        case .events: value.repeatedValues.map(Self.event).joined()
        case .text, .binary, .multipart: value == .null ? "" : value.plainText
        }
    }

    static func fieldText(_ value: JSONValue, _ rule: ParameterRule) -> String {
        let type = essence(rule.contentType)
        return type.hasSuffix("/json") || type.hasSuffix("+json")
            ? value.description : value.plainText
    }

    private static func event(_ data: JSONValue) -> String {
        let lines = data.plainText.split(omittingEmptySubsequences: false) {
            ["\n", "\r", "\r\n"].contains($0)
        }
        return lines.map { "data: \($0)\n" }.joined() + "\n"
    }

    private func form(_ value: JSONValue) throws -> String {
        // Some specs describe the whole form as one string.
        if case .string(let text) = value { return text }
        guard case .object = value, let entries = value.entries else {
            throw CallContext.Problem("A form must be an object of fields.")
        }
        let pairs = entries.flatMap { name, field -> [(name: String, text: String)] in
            let rule = fields[name] ?? ParameterRule()
            if rule.style != nil { return rule.pairs(name, field, escape: rule.escape()) }
            return field.repeatedValues.map {
                (URLText.encode(name), URLText.encode(Self.fieldText($0, rule)))
            }
        }
        return pairs.map { "\($0.name)=\($0.text)" }.joined(separator: "&")
    }
}
