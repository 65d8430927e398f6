import Foundation

/// Bytes to send: a whole body, or a file in a multipart form.
public struct UploadData: Hashable, Sendable {
    /// A stream that is read once, by one request.
    public final class OneShot: Hashable, @unchecked Sendable {
        public let stream: InputStream

        init(_ stream: InputStream) { self.stream = stream }

        public static func == (left: OneShot, right: OneShot) -> Bool { left === right }
        public func hash(into hasher: inout Hasher) { hasher.combine(ObjectIdentifier(self)) }
    }

    public enum Source: Hashable, Sendable {
        case data(Data)
        case file(URL)
        case stream(OneShot)
    }

    public var source: Source
    public var fileName: String?
    /// Replaces the media type that the spec gives.
    public var contentType: String?

    public init(_ data: Data, fileName: String? = nil, contentType: String? = nil) {
        (self.source, self.fileName, self.contentType) = (.data(data), fileName, contentType)
    }

    /// A file on disk, which is read when the request is made.
    public init(file: URL, fileName: String? = nil, contentType: String? = nil) {
        self.source = .file(file)
        (self.fileName, self.contentType) = (fileName ?? file.lastPathComponent, contentType)
    }

    /// A stream that has not been opened. A request with one is never retried.
    public init(stream: InputStream, fileName: String? = nil, contentType: String? = nil) {
        (self.source, self.fileName, self.contentType) = (
            .stream(OneShot(stream)), fileName, contentType
        )
    }

    /// All of the bytes. This uses a stream up.
    public func data() throws -> Data {
        switch source {
        case .data(let data): return data
        case .file(let url): return try Data(contentsOf: url, options: .mappedIfSafe)
        case .stream(let once):
            once.stream.open()
            defer { once.stream.close() }
            var data = Data()
            var buffer = [UInt8](repeating: 0, count: 65_536)
            while true {
                let count = once.stream.read(&buffer, maxLength: buffer.count)
                if count < 0 { throw once.stream.streamError ?? CocoaError(.fileReadUnknown) }
                if count == 0 { return data }
                data.append(contentsOf: buffer[..<count])
            }
        }
    }
}

/// Outside a request, the bytes are Base64 text.
extension UploadData: Codable {
    public init(from decoder: any Decoder) throws {
        self.init(try ValueDecoder(replacing: decoder).decode(Data.self))
    }

    public func encode(to encoder: any Encoder) throws {
        guard let uploads = (encoder as? ValueEncoder)?.uploads else {
            return try encoder.writeValue(data())
        }
        let token = UUID().uuidString
        uploads.files[token] = self
        try encoder.writeValue(token)
    }
}
