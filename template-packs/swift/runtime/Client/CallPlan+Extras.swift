extension CallPlan {
    /// The plan with the caller's extra values, and with brackets if the SDK writes those.
    func completed(by options: RequestOptions, brackets: Bool) throws -> CallPlan {
        var plan = self
        plan.brackets = brackets
        plan.parameters.removeAll { $0.location == .query && options.extraQuery[$0.name] != nil }
        for (name, value) in options.extraQuery.sorted(by: { $0.key < $1.key }) {
            var rule = ParameterRule(style: .form)
            if case .object = value { rule = ParameterRule(style: .deepObject) }
            plan.parameters.append(.init(location: .query, name: name, value: value, rule: rule))
        }
        if options.extraBody.isEmpty { return plan }
        if method == "GET" || method == "HEAD" {
            // A later page may be fetched by GET, whatever the first was.
            if link != nil { return plan }
            throw CallContext.Problem("\(method) has no body for extraBody.")
        }
        plan.extraBody = options.extraBody
        if formats.isEmpty { plan.formats = [RequestFormat(kind: .json)] }
        return plan
    }
}

extension JSONValue {
    /// It under flat keys: `a[]` for a list of plain values, `a[b]`, and `a[0][b]`.
    func spread(under key: String) -> [(key: String, value: JSONValue)] {
        guard let entries else { return [(key, self)] }
        let stem = key.hasSuffix("[]") ? String(key.dropLast(2)) : key
        if case .array(let items) = self, items.allSatisfy({ $0.entries == nil }) {
            return [("\(stem)[]", self)]
        }
        return entries.flatMap { part, inner in inner.spread(under: "\(stem)[\(part)]") }
    }
}
