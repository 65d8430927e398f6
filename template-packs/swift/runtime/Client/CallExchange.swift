import Foundation

extension CallContext {
    /// One attempt: a request, its redirects, and as much of the body as the timeout covers.
    func exchange(_ request: APIRequest, isForeign: Bool) async throws -> ReceivedResponse {
        try await withThrowingTaskGroup(of: ReceivedResponse.self) { group in
            group.addTask {
                try await networking { try await follow(request, isForeign: isForeign) }
            }
            if timeout > 0, timeout < 1e9 {
                group.addTask {
                    try await Task.sleep(nanoseconds: UInt64(timeout * 1e9))
                    throw APIError.timeout(
                        failure(Problem("It took more than \(timeout) seconds.")))
                }
            }
            defer { group.cancelAll() }
            guard let received = try await group.next() else { throw CancellationError() }
            return received
        }
    }

    private func follow(_ request: APIRequest, isForeign: Bool) async throws -> ReceivedResponse {
        var (request, isForeign) = (request, isForeign)
        for _ in 0...20 {
            if isForeign {
                // Any other header may be somebody's credential.
                let harmless = ["accept", "content-type", "range", "user-agent"]
                request.headers.keep(where: harmless.contains)
            }
            log(request.description)
            let response = try await transport.send(request)
            log("\(response.status) from \(plan.id)")
            guard let next = redirect(request, response) else {
                return try await receive(response, from: request.url)
            }
            isForeign = isForeign || URLText.origin(next.url) != URLText.origin(request.url)
            request = next
        }
        throw Problem("There are too many redirects.")
    }

    private func redirect(_ request: APIRequest, _ response: APIResponse<APIStream<Data>>)
        -> APIRequest?
    {
        guard plan.followsRedirects, [301, 302, 303, 307, 308].contains(response.status),
            let url = response.headers["Location"].flatMap({
                URLText.resolve(URLText.fromHeader($0), against: request.url)
            }),
            URLText.origin(url) != nil
        else { return nil }
        var next = request
        next.url = url
        if response.status == 303
            ? request.method != "HEAD" : response.status < 303 && request.method == "POST"
        {
            (next.method, next.body) = ("GET", nil)
            next.headers.keep { !$0.hasPrefix("content-") }
        }
        return next.canBeSentAgain ? next : nil
    }

    private func receive(_ response: APIResponse<APIStream<Data>>, from url: URL) async throws
        -> ReceivedResponse
    {
        let staysOpen = plan.isRaw || plan.success(response.status)?.staysOpen == true
        guard response.isSuccess, staysOpen else {
            return ReceivedResponse(
                response: response.with(try await response.value.joined()), url: url, openBody: nil)
        }
        let chunks = response.value
        let body = APIStream(
            start: { chunks.makeAsyncIterator() },
            next: { iterator in try await networking { try await iterator.next() } })
        return ReceivedResponse(response: response.with(Data()), url: url, openBody: body)
    }

    private func networking<Value>(_ work: () async throws -> Value) async throws -> Value {
        do {
            return try await work()
        } catch {
            try Task.checkCancellation()
            if error is APIError { throw error }
            guard let error = error as? URLError else { throw APIError.connection(failure(error)) }
            // The error's own details hold the URL, whose query may hold a key.
            let failure = APIError.Failure(
                operation: plan.id, reason: error.localizedDescription,
                underlying: URLError(error.code))
            throw error.code == .timedOut ? APIError.timeout(failure) : APIError.connection(failure)
        }
    }
}
