import Foundation

extension ReceivedResponse {
    /// What a response's `Content-Type` says of its body.
    struct Label {
        let text: String
        /// The media type without its parameters. It is empty if there is no label.
        let essence: String

        var isJSON: Bool { essence.contains("json") }

        var isTextual: Bool {
            let lowered = text.lowercased()
            let words = ["json", "xml", "yaml", "javascript", "x-www-form-urlencoded", "charset"]
            // The names of Office's archives hold "openxmlformats".
            return essence.isEmpty || essence.hasPrefix("text/")
                || words.contains { lowered.contains($0) } && !essence.contains("openxmlformats")
        }

        /// How well it matches a media type or a range. The more exact, the higher; no match is 0.
        func rank(against mediaType: String) -> Int {
            let own = HeaderParameters(text)
            let wanted = HeaderParameters(mediaType).values.filter { $0.key != "charset" }
            guard !essence.isEmpty,
                wanted.allSatisfy({ own[$0.key]?.lowercased() == $0.value.lowercased() })
            else { return 0 }
            let name = RequestFormat.essence(mediaType)
            if name == essence { return 300 + wanted.count }
            if name == "*/*" { return 100 + wanted.count }
            let ends = name.split(separator: "*", omittingEmptySubsequences: false)
            let isInRange =
                ends.count == 2 && essence.hasPrefix(ends[0]) && essence.hasSuffix(ends[1])
            return isInRange ? 200 + wanted.count : 0
        }

        func problem(expected: String) -> CallContext.Problem {
            let advice = CallContext.Problem.overlayAdvice
            return CallContext.Problem("It is \"\(text)\", not \(expected). \(advice)")
        }
    }

    var label: Label {
        let text = response.headers["Content-Type"] ?? ""
        return Label(text: text, essence: RequestFormat.essence(text))
    }

    /// The body as text, which bytes never pass for.
    func text() throws -> String {
        let (label, body) = (label, response.value)
        if HeaderParameters(label.text)["charset"]?.lowercased() == "iso-8859-1",
            let latin = String(data: body, encoding: .isoLatin1)
        {
            return latin
        }
        let text = String(decoding: body, as: UTF8.self)
        guard label.isTextual || text.utf8.elementsEqual(body) else {
            throw label.problem(expected: "text")
        }
        return text
    }
}
