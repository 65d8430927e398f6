import Foundation

/// A body that is still arriving. It can be read once, whole or chunk by chunk.
public struct APIDownload: AsyncSequence, Sendable {
    public typealias Element = Data

    /// The name that the server suggests, without any folder.
    public var fileName: String?
    public var contentType: String?
    private let chunks: APIStream<Data>

    public init(_ chunks: APIStream<Data>, fileName: String? = nil, contentType: String? = nil) {
        (self.chunks, self.fileName, self.contentType) = (chunks, fileName, contentType)
    }

    public func makeAsyncIterator() -> APIStream<Data>.AsyncIterator { chunks.makeAsyncIterator() }

    /// The whole body.
    public func data() async throws -> Data { try await chunks.joined() }

    /// Saves the body as it arrives, in place of any file that is there.
    public func write(to file: URL) async throws {
        try Data().write(to: file)
        let handle = try FileHandle(forWritingTo: file)
        defer { try? handle.close() }
        for try await chunk in chunks { try handle.write(contentsOf: chunk) }
    }
}
