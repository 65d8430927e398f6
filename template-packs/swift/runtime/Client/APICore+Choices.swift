// An initialiser does not throw, so a client's mistakes show when it makes a call.
extension APICore {
    /// The server that the client has picked by name, if it has.
    func chosenServer() throws -> Server? {
        guard let serverName else { return nil }
        if let server = servers[serverName] { return server }
        let known = servers.keys.sorted().joined(separator: ", ")
        throw CallContext.Problem("The API has no server \"\(serverName)\". It has: \(known).")
    }

    func checkParameterKeys() throws {
        let known = settings.parameterKeys
        guard let stray = parameters.keys.filter({ !known.contains($0) }).min() else { return }
        throw CallContext.Problem(
            "The client has no parameter \"\(stray)\". It has: \(known.joined(separator: ", ")).")
    }

    /// The client's value for a parameter that a call has left out, or else null.
    func value(of parameter: CallPlan.OnClient?) throws -> JSONValue {
        switch parameter {
        case nil: return .null
        case .optional(let key): return parameters[key].map(JSONValue.string) ?? .null
        case .required(let key):
            if let text = parameters[key] { return .string(text) }
            throw CallContext.Problem(
                "\"\(key)\" is missing. Give it in the call, or in the client's `parameters`.")
        }
    }
}
