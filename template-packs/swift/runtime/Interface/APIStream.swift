import Foundation

/// Items that arrive one by one: those of all pages, or of a stream. Leaving the loop ends the call.
public struct APIStream<Element: Sendable>: AsyncSequence, Sendable {
    private let start: @Sendable () -> AsyncIterator

    /// These items, as for a fake.
    public init(_ elements: [Element]) {
        self.init(start: { elements[...] }, next: { $0.popFirst() })
    }

    /// The items of a sequence that is made when a loop asks for the first.
    public init<Source: AsyncSequence>(_ source: @escaping @Sendable () async throws -> Source)
    where Source.Element == Element {
        self.init(start: { try await source().makeAsyncIterator() }, next: { try await $0.next() })
    }

    /// Each loop has a state of its own, which is released when the loop ends.
    init<State>(
        start: @escaping @Sendable () async throws -> State,
        next: @escaping @Sendable (inout State) async throws -> Element?
    ) {
        self.start = {
            let cursor = StreamCursor<State>()
            return AsyncIterator {
                var state = if let state = cursor.take() { state } else { try await start() }
                let element = try await next(&state)
                cursor.state = state
                return element
            }
        }
    }

    public func makeAsyncIterator() -> AsyncIterator { start() }

    public struct AsyncIterator: AsyncIteratorProtocol, Sendable {
        fileprivate var advance: (@Sendable () async throws -> Element?)?

        public mutating func next() async throws -> Element? {
            guard let step = advance else { return nil }
            advance = nil
            try Task.checkCancellation()
            guard let element = try await step() else { return nil }
            advance = step
            return element
        }
    }
}

/// Like any iterator's state, it is used by one task at a time.
private final class StreamCursor<State>: @unchecked Sendable {
    var state: State?

    func take() -> State? {
        defer { state = nil }
        return state
    }
}

extension APIStream where Element == Data {
    func joined() async throws -> Data {
        var data = Data()
        for try await chunk in self { data.append(chunk) }
        return data
    }
}

/// One event of an event stream.
public struct ServerSentEvent<Value: Sendable>: Sendable {
    public var event: String
    /// The last id that the server has set.
    public var id: String?
    public var data: Value
    var payload: Data?

    /// The data as it came, if it is JSON, with any field that the spec lacks. `==` ignores it.
    public var json: JSONValue? { payload.flatMap { try? JSONValue(parsing: $0) } }

    public init(event: String = "message", id: String? = nil, data: Value) {
        (self.event, self.id, self.data) = (event, id, data)
    }
}

extension ServerSentEvent: Equatable where Value: Equatable {
    public static func == (left: Self, right: Self) -> Bool {
        left.event == right.event && left.id == right.id && left.data == right.data
    }
}

extension ServerSentEvent: Hashable where Value: Hashable {
    public func hash(into hasher: inout Hasher) {
        hasher.combine(event)
        hasher.combine(id)
        hasher.combine(data)
    }
}
