extension APICore {
    /// Takes the response of the first call that one client makes within `raw`.
    struct Capture: Sendable {
        // With its module, since a schema may have this name.
        static let current = _Concurrency.TaskLocal<Capture?>(wrappedValue: nil)

        let core: APICore
        let response = LockedValue<APIResponse<APIDownload>?>(nil)

        var taken: APIResponse<APIDownload>? { response.use { $0 } }
    }

    func raw(_ call: @Sendable () async throws -> some Sendable) async throws
        -> APIResponse<APIDownload>
    {
        let capture = Capture(core: self)
        do {
            try await Capture.current.withValue(capture) {
                if let stream = try await call() as? any AsyncSequence {
                    try await Self.start(stream)
                }
            }
        } catch {
            if capture.taken == nil { throw error }
        }
        if let response = capture.taken { return response }
        throw APIError.invalidRequest(
            .init(operation: "raw", reason: "Its closure made no call with this client."))
    }

    /// Pages and streams make their request only when a loop starts.
    private static func start(_ stream: some AsyncSequence) async throws {
        var iterator = stream.makeAsyncIterator()
        _ = try await iterator.next()
    }
}

extension CallContext {
    /// Makes the call. Within `raw`, that gets the response, and the call ends as if cancelled.
    func execute() async throws -> ReceivedResponse {
        let current = APICore.Capture.current
        guard let capture = current.get() else { return try await attempts() }
        var context = self
        context.plan.isRaw = capture.core === core && capture.taken == nil
        // What a credential's callback or an interceptor calls is not the call that was meant.
        let received = try await current.withValue(nil) { [context] in try await context.attempts() }
        guard context.plan.isRaw else { return received }
        capture.response.use { $0 = $0 ?? received.response.with(received.download) }
        throw CancellationError()
    }
}
