import Foundation

extension CallContext {
    private static let idempotentMethods = [
        "GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY",
    ]

    /// Makes all the attempts. A status outside 2xx is an error, unless the call is raw.
    func attempts() async throws -> ReceivedResponse {
        let draft = try preparing { try RequestDraft(self) }
        var retried = 0
        var hasRenewed = false
        while true {
            try Task.checkCancellation()
            let credentials = draft.isForeign ? AttemptCredentials() : try await .gather(for: self)
            let request = try await intercepted(preparing { try draft.request(with: credentials) })
            let delay: TimeInterval
            switch try await attempt(request, isForeign: draft.isForeign) {
            case .failure(let error):
                guard let wait = retryDelay(request, nil, after: retried) else { throw error }
                delay = wait
            case .success(let received):
                let response = received.response
                if response.isSuccess { return received }
                // After a redirect to another origin, a 401 says nothing: the credentials did not go there.
                if response.status == 401,
                    URLText.origin(received.url) == URLText.origin(request.url)
                {
                    for lease in credentials.leases { await lease.session.expire(lease) }
                    if !credentials.leases.isEmpty, !hasRenewed, request.canBeSentAgain {
                        hasRenewed = true
                        continue
                    }
                }
                guard let wait = retryDelay(request, response, after: retried) else {
                    if plan.isRaw { return received }
                    let secrets = credentials.secrets(besides: core.auth, sent: request.headers)
                    throw plan.error(
                        for: response, secrets: core.settings.errorMessages ? secrets : nil)
                }
                delay = wait
            }
            retried += 1
            log("Retrying \(plan.id) in \(Int(delay * 1000)) ms")
            try await Task.sleep(nanoseconds: UInt64(delay * 1e9))
        }
    }

    private func intercepted(_ request: APIRequest) async throws -> APIRequest {
        var request = request
        for intercept in core.options.requestInterceptors + options.requestInterceptors {
            try await intercept(&request)
        }
        try preparing {
            for (name, value) in request.headers { try RequestDraft.check(header: name, value) }
        }
        return request
    }

    /// Gives a failure that is worth another attempt, and throws any other.
    private func attempt(_ request: APIRequest, isForeign: Bool) async throws -> Result<
        ReceivedResponse, APIError
    > {
        var received: ReceivedResponse
        do {
            received = try await exchange(request, isForeign: isForeign)
        } catch APIError.connection(let failure) {
            return .failure(.connection(failure))
        }
        for intercept in core.options.responseInterceptors + options.responseInterceptors {
            try await intercept(&received.response, request)
        }
        return .success(received)
    }

    /// Seconds until the next attempt, if there is to be one. No response is a failed connection.
    private func retryDelay(
        _ request: APIRequest, _ response: APIResponse<Data>?, after retried: Int
    ) -> TimeInterval? {
        guard retried < retries, request.canBeSentAgain else { return nil }
        if let response, ![408, 429, 500, 502, 503, 504].contains(response.status) { return nil }
        let isRepeatable =
            Self.idempotentMethods.contains(request.method) || response?.status == 429
            || request.headers["Idempotency-Key"] != nil || setting(\.retryUnsafe) == true
            || core.settings.idempotencyHeader.flatMap { request.headers[$0] } != nil
        guard isRepeatable else { return nil }
        guard let asked = response?.headers["Retry-After"].flatMap(Self.seconds) else {
            return min(0.5 * Double(1 << min(retried, 4)) * Double.random(in: 1...1.25), 8)
        }
        return asked > 60 ? nil : max(asked, 0)
    }

    private static func seconds(retryAfter text: String) -> TimeInterval? {
        if let seconds = Double(text), seconds >= 0 { return seconds }
        let formatter = DateFormatter()
        formatter.locale = .init(identifier: "en_US_POSIX")
        formatter.dateFormat = "EEE, dd MMM yyyy HH:mm:ss zzz"
        return formatter.date(from: text)?.timeIntervalSinceNow
    }
}

extension APIRequest {
    var canBeSentAgain: Bool {
        if case .stream = body?.source { false } else { true }
    }
}
