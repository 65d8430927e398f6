import Foundation

/// Where the items of a page are, and how to get to the next one. A place is a list of keys.
struct PageRule: Sendable {
    enum Style: Sendable {
        case cursor, lastId, page, offset, nextUrl, link
    }

    /// What picks the page.
    enum Picker: Sendable {
        case query(String)
        case header(String)
        case body(String)
    }

    let style: Style
    var parameter: Picker?
    var items: [String] = []
    var next: [String]?
    var hasMore: [String]?
    var id: [String]?
    var start: Int?
    var total: [String]?
    var totalPages: [String]?
    /// In place of `next`: the response header that holds the next cursor or URL.
    var nextHeader: String?
    /// The method of the pages after the first, which then have no body.
    var method: String?
    /// What picks the page for a caller who starts from the other end, and the place of its cursor.
    var backward: Picker?
    var previous: [String]?
    var isBackward = false

    /// The rule for a walk that starts with this call.
    func directed(by plan: CallPlan) throws -> PageRule {
        guard let backward, try Self.present(position(in: plan)) == nil else { return self }
        var turned = self
        (turned.parameter, turned.isBackward) = (backward, true)
        if style == .cursor {
            (turned.next, turned.nextHeader, turned.hasMore) = (previous, nil, nil)
        }
        return try Self.present(turned.position(in: plan)) == nil ? self : turned
    }

    func position(in plan: CallPlan) throws -> JSONValue? {
        if case .body(let key) = parameter {
            return try RequestFormat.value(of: plan, uploads: UploadTable())?[key]
        }
        guard let index = index(in: plan) else {
            return plan.link.map { .string($0.absoluteString) }
        }
        let value = plan.parameters[index].value
        return try ValueEncoder.encode(value, uploads: nil)
    }

    func move(_ plan: inout CallPlan, to position: JSONValue) {
        if case .body(let key) = parameter {
            plan.bodyEdits[key] = position
        } else if let index = index(in: plan) {
            plan.parameters[index].value = position
        } else {
            plan.link = URL(string: position.plainText)
            if let method { (plan.method, plan.formats) = (method, []) }
        }
    }

    /// What picks the page after this one, if there is one. `count` is the number of items so far.
    func position(
        after current: JSONValue?, _ page: JSONValue, _ received: ReceivedResponse, count: Int
    ) throws -> JSONValue? {
        let more = page.value(at: hasMore)
        if more == false { return nil }
        let found = page.value(at: items)?.entries ?? []
        let header = nextHeader.flatMap { received.response.headers[$0] }.map(JSONValue.string)
        let following = Self.present(header ?? page.value(at: next))
        switch style {
        case .cursor: return following
        case .nextUrl: return try Self.link(following?.plainText, received)
        case .link:
            return try Self.link(
                received.response.headers["Link"].flatMap(HeaderParameters.nextLink), received)
        case .lastId:
            let edge = isBackward ? found.first : found.last
            return hasMore == nil || more == true ? Self.present(edge?.value.value(at: id)) : nil
        case .page, .offset:
            return found.isEmpty
                ? nil : number(after: current, page, size: found.count, count: count)
        }
    }

    private func number(after current: JSONValue?, _ page: JSONValue, size: Int, count: Int)
        -> JSONValue?
    {
        func reaches(_ count: Int, _ place: [String]?) -> Bool {
            // Some servers give -1 for a total that they do not know.
            page.value(at: place).flatMap { Int($0.plainText) }.map { $0 >= 0 && $0 <= count }
                ?? false
        }
        let first = start ?? (style == .page ? 1 : 0)
        let following =
            (current.flatMap { Int($0.plainText) } ?? first) &+ (style == .page ? 1 : size)
        let passed = following &- first
        if style == .page
            ? reaches(passed, totalPages) || reaches(count, total) : reaches(passed, total)
        {
            return nil
        }
        // In a JSON body, it matters whether the number is written as a string.
        if case .string = current { return .string(String(following)) }
        return .integer(Int64(following))
    }

    private func index(in plan: CallPlan) -> Int? {
        switch parameter {
        case .query(let name):
            plan.parameters.firstIndex { $0.location == .query && $0.name == name }
        case .header(let name):
            plan.parameters.firstIndex { $0.location == .header && $0.name == name }
        default: nil
        }
    }

    private static func present(_ value: JSONValue?) -> JSONValue? {
        value == .null || value == "" ? nil : value
    }

    private static func link(_ reference: String?, _ received: ReceivedResponse) throws
        -> JSONValue?
    {
        guard let reference else { return nil }
        guard let url = URLText.resolve(reference, against: received.url),
            URLText.origin(url) != nil
        else {
            throw CallContext.Problem("The link to the next page is not an HTTP URL.")
        }
        return .string(url.absoluteString)
    }
}
