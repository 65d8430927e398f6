import Foundation

#if canImport(FoundationNetworking)
    import FoundationNetworking
#endif

/// One task's response on its way to the reader. Where it can, the task pauses while too much is unread.
final class SessionTransfer: Sendable {
    enum Event: Sendable {
        case head(APIResponse<Void>)
        case chunk(Data)
    }

    private struct State {
        var hasHead = false
        var isOver = false
        var isPaused = false
        var unreadBytes = 0
    }

    #if canImport(FoundationNetworking)
        // Here a task that is suspended and resumed starts its request again, or traps.
        private static let mostUnreadBytes = Int.max
    #else
        private static let mostUnreadBytes = 8 << 20
    #endif

    private let task: URLSessionTask
    private let sink: AsyncThrowingStream<Event, any Error>.Continuation
    /// Its session must outlive the task.
    private let transport: URLSessionTransport
    private let state = LockedValue(State())

    init(
        task: URLSessionTask, sink: AsyncThrowingStream<Event, any Error>.Continuation,
        transport: URLSessionTransport
    ) {
        (self.task, self.sink, self.transport) = (task, sink, transport)
    }

    func receive(_ response: URLResponse?) {
        // A 1xx, such as early hints, comes before the response itself.
        guard let response = response as? HTTPURLResponse, response.statusCode >= 200,
            turnOn(\.hasHead)
        else { return }
        var headers: APIHeaders = [:]
        for case (let name as String, let value as String) in response.allHeaderFields {
            headers[name] = value
        }
        sink.yield(.head(APIResponse((), status: response.statusCode, headers: headers)))
    }

    func receive(_ data: Data) {
        count(data.count)
        sink.yield(.chunk(data))
    }

    func count(_ bytes: Int) {
        state.use { state in
            state.unreadBytes += bytes
            let isFull = state.unreadBytes > (state.isPaused ? 0 : Self.mostUnreadBytes)
            guard isFull != state.isPaused, !state.isOver else { return }
            state.isPaused = isFull
            if isFull { task.suspend() } else { task.resume() }
        }
    }

    func finish(_ error: (any Error)?) {
        guard turnOn(\.isOver) else { return }
        if error == nil { receive(task.response) }
        sink.finish(throwing: error)
    }

    func cancel() {
        // On the delegate's queue, it cannot come in the middle of a callback.
        if turnOn(\.isOver) { transport.session.delegateQueue.addOperation { self.task.cancel() } }
    }

    /// Whether the flag was off.
    private func turnOn(_ flag: WritableKeyPath<State, Bool>) -> Bool {
        state.use { state in
            defer { state[keyPath: flag] = true }
            return !state[keyPath: flag]
        }
    }
}

/// The reading end of a transfer, for one task at a time. Releasing it closes the connection.
final class TransferReader: @unchecked Sendable {
    private let transfer: SessionTransfer
    private var events: AsyncThrowingStream<SessionTransfer.Event, any Error>.Iterator

    init(
        transfer: SessionTransfer,
        events: AsyncThrowingStream<SessionTransfer.Event, any Error>.Iterator
    ) {
        (self.transfer, self.events) = (transfer, events)
    }

    deinit {
        transfer.cancel()
    }

    func next() async throws -> SessionTransfer.Event? {
        let event = try await events.next()
        try Task.checkCancellation()
        if case .chunk(let data) = event { transfer.count(-data.count) }
        return event
    }
}
