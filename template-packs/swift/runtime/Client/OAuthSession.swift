import Foundation

/// The access tokens of one grant, by token URL. Concurrent calls share one fetch.
actor OAuthSession {
    struct Grant: Sendable {
        let clientID: String?
        let clientSecret: String?
        let refreshToken: String?
        let scopes: [String]
        let tokenURL: URL?
        let secretInBody: Bool
        let onToken: (@Sendable (Auth.Token) async -> Void)?
    }

    struct Lease: Sendable {
        let session: OAuthSession
        let url: URL
        let token: String
        let schemeWord: String
    }

    private typealias Waiter = AsyncThrowingStream<Lease, any Error>.Continuation

    private let grant: Grant
    private var refreshTokens: [URL: String] = [:]
    private var tokens: [URL: (reply: Reply, renewAt: Date)] = [:]
    private var waiters: [URL: [Waiter]] = [:]

    init(_ grant: Grant) {
        self.grant = grant
    }

    nonisolated var secrets: [String] { [grant.clientSecret, grant.refreshToken].compactMap { $0 } }

    func lease(_ scheme: APICore.Scheme, for context: CallContext) async throws -> Lease {
        let url = try context.preparing { try tokenURL(scheme, context) }
        if let (reply, renewAt) = tokens[url], renewAt > Date() {
            return Lease(session: self, url: url, token: reply.token, schemeWord: reply.schemeWord)
        }
        // The fetch is a task of its own: a caller that is cancelled must not lose a rotated token.
        if waiters[url] == nil { Task { await fetch(url, context) } }
        let (leases, waiter) = AsyncThrowingStream.makeStream(of: Lease.self)
        waiters[url, default: []].append(waiter)
        for try await lease in leases { return lease }
        throw CancellationError()
    }

    func expire(_ lease: Lease) {
        // A concurrent call may have renewed it already.
        if tokens[lease.url]?.reply.token == lease.token { tokens[lease.url] = nil }
    }

    private func tokenURL(_ scheme: APICore.Scheme, _ context: CallContext) throws -> URL {
        var text = grant.tokenURL?.absoluteString
        if text == nil, case .oauth2(let token, let refresh) = scheme {
            text = grant.refreshToken == nil ? token ?? refresh : refresh ?? token
        }
        guard let text, let url = URLText.resolve(text, against: try? context.baseURL(nil)) else {
            throw CallContext.Problem("The spec has no token URL. Pass one as `tokenURL`.")
        }
        return url
    }

    private func fetch(_ url: URL, _ context: CallContext) async {
        do {
            let request = tokenCall(url, context)
            let response = try await request.execute().response
            let kept = Reply.isSafeToKeep(response.value) ? response : nil
            let lease = await store(try request.decoding(kept) { try Reply(response.value) }, url)
            for waiter in waiters.removeValue(forKey: url) ?? [] { waiter.yield(lease) }
        } catch {
            for waiter in waiters.removeValue(forKey: url) ?? [] { waiter.finish(throwing: error) }
        }
    }

    /// It has neither the API's headers nor its interceptors.
    private func tokenCall(_ url: URL, _ context: CallContext) -> CallContext {
        let refreshToken = refreshTokens[url] ?? grant.refreshToken
        var form = ["grant_type": refreshToken == nil ? "client_credentials" : "refresh_token"]
        form["refresh_token"] = refreshToken
        form["scope"] = grant.scopes.isEmpty ? nil : grant.scopes.joined(separator: " ")
        var headers = ["Accept": "application/json"]
        headers["User-Agent"] = context.core.settings.userAgent
        if let secret = grant.clientSecret, !grant.secretInBody {
            headers["Authorization"] = Auth.basicHeader(
                URLText.encode(grant.clientID ?? ""), URLText.encode(secret))
        } else {
            form["client_id"] = grant.clientID
            form["client_secret"] = grant.clientSecret
        }
        var plan = CallPlan(id: "The token request", method: "POST", path: "")
        (plan.body, plan.formats, plan.link, plan.followsRedirects) = (
            form, [RequestFormat(kind: .form)], url, false
        )
        // A refresh token may be good for one use only.
        let options = RequestOptions(
            baseURL: url, headers: headers, timeout: context.timeout, retries: context.retries,
            retryUnsafe: refreshToken == nil, transport: context.transport,
            logger: context.setting(\.logger))
        return CallContext(core: APICore(options: RequestOptions()), plan: plan, options: options)
    }

    private func store(_ reply: Reply, _ url: URL) async -> Lease {
        if grant.refreshToken != nil, let rotated = reply.refreshToken {
            refreshTokens[url] = rotated
        }
        let (token, lifespan) = (reply.token, reply.lifespan)
        let renewAt =
            lifespan.map { Date(timeIntervalSinceNow: $0 - min(30, $0 / 2)) } ?? .distantFuture
        tokens[url] = (reply, renewAt)
        let expiresAt = lifespan.map { Date(timeIntervalSinceNow: $0) }
        await grant.onToken?(
            Auth.Token(
                accessToken: token, refreshToken: refreshTokens[url] ?? grant.refreshToken,
                expiresAt: expiresAt))
        return Lease(session: self, url: url, token: token, schemeWord: reply.schemeWord)
    }
}
