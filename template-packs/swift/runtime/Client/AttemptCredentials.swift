import Foundation

/// What one attempt sends to prove itself.
struct AttemptCredentials: Sendable {
    var headers: APIHeaders = [:]
    var query: [String] = []
    var cookies: [String] = []
    /// Those of its tokens that can be renewed.
    var leases: [OAuthSession.Lease] = []
    /// The credentials that were used, with those that a callback gave.
    private var used: [Auth.Kind] = []

    static func gather(for context: CallContext) async throws -> AttemptCredentials {
        let core = context.core
        if let stray = core.auth.keys.sorted().first(where: { core.schemes[$0] == nil }) {
            let known = core.schemes.keys.sorted().joined(separator: ", ")
            let problem = CallContext.Problem(
                "The API has no security scheme \"\(stray)\". It has: \(known).")
            throw APIError.invalidRequest(context.failure(problem))
        }
        var credentials = AttemptCredentials()
        for name in choose(context.plan.security ?? core.security, given: Set(core.auth.keys)) {
            guard var scheme = core.schemes[name] else { continue }
            var kind = core.auth[name]?.kind
            while case .callback(let ask) = kind { kind = try await ask()?.kind }
            if case .oauth(let session) = kind {
                let lease = try await session.lease(scheme, for: context)
                credentials.leases.append(lease)
                kind = .secret(lease.token)
                switch scheme {
                case .oauth2, .http("Bearer"): scheme = .http(lease.schemeWord)
                default: break
                }
            }
            if let kind { try context.preparing { try credentials.place(kind, scheme, name) } }
        }
        return credentials
    }

    /// Its own secrets, those that the client holds, and those in the headers that were sent.
    func secrets(besides auth: [String: Auth], sent: APIHeaders) -> [String] {
        let given = (used + auth.values.map(\.kind)).flatMap { kind -> [String] in
            switch kind {
            case .secret(let secret), .basic(_, let secret): [secret]
            case .oauth(let session): session.secrets
            case .callback: []
            }
        }
        let words = ["auth", "key", "token", "secret", "cookie"]
        return given
            + sent.filter { header in words.contains { header.name.contains($0) } }
            .compactMap { $0.value.split(separator: " ", maxSplits: 1).last.map(String.init) }
    }

    /// The first alternative that the client can meet.
    private static func choose(_ security: [[String]], given: Set<String>) -> [String] {
        if let complete = security.first(where: { !$0.isEmpty && given.isSuperset(of: $0) }) {
            return complete
        }
        // The rest of a combination may come from a header, a cookie or a certificate.
        return security.contains([]) ? [] : security.first { !given.isDisjoint(with: $0) } ?? []
    }

    private mutating func place(_ kind: Auth.Kind, _ scheme: APICore.Scheme, _ schemeName: String)
        throws
    {
        used.append(kind)
        switch (kind, scheme) {
        case (.basic(let username, let password), .basic):
            if username.contains(":") {
                throw CallContext.Problem("A user name cannot hold a \":\".")
            }
            headers["Authorization"] = Auth.basicHeader(username, password)
        case (.secret(let secret), .http(let word)): headers["Authorization"] = "\(word) \(secret)"
        case (.secret(let secret), .oauth2): headers["Authorization"] = "Bearer \(secret)"
        case (.secret(let secret), .header(let name)): headers[name] = secret
        case (.secret(let secret), .query(let name)):
            query.append("\(URLText.encode(name))=\(URLText.encode(secret))")
        case (.secret(let secret), .cookie(let name)): cookies.append("\(name)=\(secret)")
        default:
            throw CallContext.Problem(
                "The credential for \"\(schemeName)\" is of another kind than its scheme.")
        }
    }
}
