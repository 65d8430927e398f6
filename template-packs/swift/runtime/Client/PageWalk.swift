extension APICore {
    func paginate<Output, Item: Decodable>(
        _ call: APICall<Output>, _ options: RequestOptions, _ rule: PageRule
    ) -> APIStream<Item> {
        let context = CallContext(core: self, plan: call.plan, options: options)
        return APIStream(
            start: { try PageWalk<Output, Item>(call, context, rule) },
            next: { try await $0.next() })
    }
}

/// One loop over the items of all pages. A page is fetched when its first item is asked for.
private struct PageWalk<Output: Sendable, Item: Decodable> {
    private let call: APICall<Output>
    private let rule: PageRule
    private var context: CallContext
    private var unread: ArraySlice<Item> = []
    private var count = 0
    private var visited: Set<JSONValue> = []
    private var last: (page: JSONValue, received: ReceivedResponse)?

    init(_ call: APICall<Output>, _ context: CallContext, _ rule: PageRule) throws {
        let directed = try context.preparing { try rule.directed(by: context.plan) }
        (self.call, self.context, self.rule) = (call, context, directed)
    }

    mutating func next() async throws -> Item? {
        while unread.isEmpty {
            guard try advance() else { return nil }
            let received = try await context.execute()
            let body = received.response.value
            let page: JSONValue = try context.decoding(received.response) {
                try context.plan.checkLabel(of: received)
                return body.isEmpty ? .null : try JSONValue(parsing: body)
            }
            unread = try items(of: page, received)[...]
            count += unread.count
            last = (page, received)
        }
        return unread.popFirst()
    }

    /// Points the call at the next page, if there is one.
    private mutating func advance() throws -> Bool {
        guard let last else { return true }
        let current = try context.preparing { try rule.position(in: context.plan) }
        if let current { visited.insert(current) }
        let following = try context.decoding(last.received.response) {
            try rule.position(after: current, last.page, last.received, count: count)
        }
        guard let following else { return false }
        if visited.contains(following) {
            throw APIError.decoding(
                context.failure(CallContext.Problem("The next page is one that has been read.")))
        }
        rule.move(&context.plan, to: following)
        return true
    }

    private func items(of page: JSONValue, _ received: ReceivedResponse) throws -> [Item] {
        var page = page
        // A validator or a transformer gets the whole page, as it does from the plain method.
        if page != .null,
            context.setting(\.validator) != nil || context.setting(\.transformer) != nil,
            let checked = try call.read(received, context).value as? any Encodable
        {
            page = try context.decoding { try JSONValue(encoding: checked) }
        }
        guard let items = page.value(at: rule.items) else { return [] }
        // An error names its field from the top of the page.
        let path = rule.items.map { FieldKey($0) }
        let top = ValueDecoder(items)
        let decoder = path.last.map { top.child(items, at: $0, under: Array(path.dropLast())) }
        return try context.decoding(received.response) {
            try (decoder ?? top).decode([Item]?.self) ?? []
        }
    }
}
