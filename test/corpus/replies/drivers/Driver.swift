// Gives each reply to the client, in answer to its operation without the arguments.
// It is built into the SDK's own module, where calls are described.
import Foundation

private struct CorpusReply: Decodable, APITransport {
    let id: String
    let status: Int
    let mediaType: String
    let body: String

    func send(_ request: APIRequest) -> APIResponse<APIStream<Data>> {
        APIResponse(
            APIStream([Data(body.utf8)]), status: status, headers: ["Content-Type": mediaType])
    }
}

@main private struct CorpusDriver {
    private var calls: [String: APICall<Void>] = [:]

    private init() {
        // ROUTES
    }

    private mutating func add<Value>(_ id: String, _ status: String, _ format: ResponseFormat<Value>) {
        calls[id, default: APICall(id, "GET", "/")].success(status, format) { _ in }
    }

    private func problem(of reply: CorpusReply) async throws -> String? {
        let options = RequestOptions(baseURL: URL(string: "http://127.0.0.1"), transport: reply)
        do {
            _ = try await APICore(options: options).send(calls[reply.id]!, RequestOptions())
            return nil
        } catch APIError.decoding(let failure) {
            return failure.reason
        }
    }

    static func main() async throws {
        let data = try Data(contentsOf: URL(fileURLWithPath: "replies.json"))
        let driver = Self()
        var problems: [String?] = []
        for reply in try JSONDecoder().decode([CorpusReply].self, from: data) {
            problems.append(try await driver.problem(of: reply))
        }
        try JSONEncoder().encode(problems).write(to: URL(fileURLWithPath: "problems.json"))
    }
}
