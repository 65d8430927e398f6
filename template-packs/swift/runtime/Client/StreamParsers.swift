import Foundation

/// Finds the items in a body byte by byte, so that it does not matter where chunks end.
protocol StreamParser: Sendable {
    associatedtype Item

    mutating func take(_ byte: UInt8) -> Item?
    mutating func finish() -> Item?
}

extension APIStream {
    /// The stream ends early where `decode` gives `nil`.
    init<Parser: StreamParser>(
        parsing chunks: APIStream<Data>, with parser: Parser,
        decode: @escaping @Sendable (Parser.Item) throws -> Element?
    ) {
        self.init(
            start: {
                (chunks: chunks.makeAsyncIterator(), unread: ArraySlice<UInt8>(), parser: parser)
            },
            next: { state in
                while true {
                    while let byte = state.unread.popFirst() {
                        if let item = state.parser.take(byte) { return try decode(item) }
                    }
                    guard let chunk = try await state.chunks.next() else {
                        return try state.parser.finish().flatMap(decode)
                    }
                    state.unread = ArraySlice(chunk)
                }
            })
    }
}

/// Server-sent events, by the WHATWG's rules.
struct EventParser: StreamParser {
    private var line: [UInt8] = []
    private var isAfterReturn = false
    private var isFirstLine = true
    private var name = ""
    private var id = ""
    private var data: [String] = []
    /// Where JSON is due, empty data only keeps the connection alive.
    private let skipsBlank: Bool

    init(skipsBlank: Bool) {
        self.skipsBlank = skipsBlank
    }

    mutating func take(_ byte: UInt8) -> ServerSentEvent<String>? {
        defer { isAfterReturn = byte == 13 }
        if byte == 10, isAfterReturn { return nil }
        guard byte == 10 || byte == 13 else {
            line.append(byte)
            return nil
        }
        if isFirstLine, line.starts(with: [0xEF, 0xBB, 0xBF]) { line.removeFirst(3) }
        defer { (line, isFirstLine) = ([], false) }
        if line.isEmpty { return dispatch() }

        let field = line.prefix { $0 != UInt8(ascii: ":") }
        let rest = line.dropFirst(field.count + 1)
        let value = String(decoding: rest.first == 32 ? rest.dropFirst() : rest, as: UTF8.self)
        switch String(decoding: field, as: UTF8.self) {
        case "data": data.append(value)
        case "event": name = value
        case "id" where !rest.contains(0): id = value
        default: break
        }
        return nil
    }

    /// An event that has not ended is dropped.
    func finish() -> ServerSentEvent<String>? { nil }

    private mutating func dispatch() -> ServerSentEvent<String>? {
        defer { (name, data) = ("", []) }
        if data.isEmpty || skipsBlank && data.joined().allSatisfy(\.isWhitespace) { return nil }
        return ServerSentEvent(
            event: name.isEmpty ? "message" : name, id: id.isEmpty ? nil : id,
            data: data.joined(separator: "\n"))
    }
}

/// JSON Lines, or a JSON text sequence, whose records may span lines.
struct JSONRecordParser: StreamParser {
    private let isSequence: Bool
    private var record: [UInt8] = []

    init(isSequence: Bool) {
        self.isSequence = isSequence
    }

    mutating func take(_ byte: UInt8) -> Data? {
        if byte == (isSequence ? 0x1E : 10) { return finish() }
        record.append(byte)
        // A record that is whole need not wait for the next one to start.
        return byte == 10 && (try? JSONValue(parsing: Data(record))) != nil ? finish() : nil
    }

    mutating func finish() -> Data? {
        defer { record = [] }
        return record.lastIndex { $0 > 0x20 }.map { Data(record[...$0]) }
    }
}
