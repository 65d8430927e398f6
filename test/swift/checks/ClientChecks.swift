import Foundation
import SDK

private struct FakeThings: ThingsAPI {
    func listNodesPaginated(cursor: String?, options: RequestOptions) -> APIStream<Node> {
        APIStream([Node(name: "fake")])
    }

    func challengeWithResponse(options: RequestOptions) -> APIResponse<String> { APIResponse("fake") }
}

private final class LoudThings: URLSessionThingsAPI, @unchecked Sendable {
    override func zippedWithResponse(options: RequestOptions) async throws -> APIResponse<Node> {
        var response = try await super.zippedWithResponse(options: options)
        response.value.name += "!"
        return response
    }
}

private func failure(_ call: () async throws -> Any) async -> APIError? {
    do {
        _ = try await call()
        return nil
    } catch {
        return error as? APIError
    }
}

func clientChecks(_ api: APIClient) -> [Check] {
    [
        ("a fake needs only the methods that are called", {
            var api = api
            api.things = FakeThings()
            try expect(await api.things.challenge(), "fake")
            try expect(await api.things.listNodesPaginated().reduce("") { $0 + $1.name }, "fake")
            let message = await failure { try await api.things.zipped() }?.description
            try expect(message?.hasSuffix("FakeThings does not implement it."), true)
        }),
        ("each union fills in its own tag, which goes first", {
            let body = Holder(one: .plain(Plain(a: "x")), two: .plain(Plain(a: "y")))
            let sent = #"{"one":{"kind":"aa","a":"x"},"two":{"kind":"Plain","a":"y"}}"#
            try expect(await api.things.mirror(body: body).text, sent)
        }),
        ("a small number has no exponent", {
            try expect(await api.things.mirror(body: Holder(ratio: 1.5e-7)).text, #"{"ratio":0.00000015}"#)
        }),
        ("an empty body is the case that has none", {
            try expect(await api.things.empty(), .noContent)
        }),
        ("a media type that is asked for beats the client's", {
            let api = APIClient(baseURL: URL(string: CommandLine.arguments[1]), headers: ["Accept": "application/json"])
            try expect(await api.things.reportReturningCsv(), "text/csv")
        }),
        ("an open class can be subclassed", {
            try expect(await LoudThings(core: api.core).zipped().name, "zipped!")
        }),
        ("a challenge is an HTTP error with its body", {
            guard case .http(let refusal) = await failure({ try await api.things.challenge() }) else {
                throw Mismatch(description: "No HTTP error")
            }
            try expect([String(refusal.status), refusal.text], ["401", "Who?"])
        }),
        ("a decoding error has its response", {
            let options = RequestOptions(validator: { _, _ in throw Mismatch(description: "No") })
            guard case .decoding(let refusal) = await failure({ try await api.things.touch(options: options) }) else {
                throw Mismatch(description: "No decoding error")
            }
            try expect(refusal.response?.status, 200)
        }),
        ("a call can remove a header", {
            let options = RequestOptions(headers: ["Accept": nil], requestInterceptors: [{ try expect($0.headers["Accept"], nil) }])
            _ = try await api.things.touch(options: options)
        }),
        ("a POST without a body has no media type", {
            try expect(await api.things.touch(), Echo(url: "/echo", size: 0))
        }),
        ("a path is percent-encoded", {
            try expect(await api.things.hostile().url, "/hostile%20%C3%A9")
        }),
        ("a misspelt scheme is refused", {
            let api = APIClient(baseURL: URL(string: CommandLine.arguments[1]), auth: ["oath": .bearer("t")])
            try expect(await failure { try await api.things.touch() }?.description.contains("oath"), true)
        }),
        ("a large body waits for a slow reader, and goes to a file and back", {
            let download = try await api.things.large()
            try await Task.sleep(nanoseconds: 500_000_000)
            let file = URL(fileURLWithPath: "large.bin")
            try await download.write(to: file)
            try expect(await api.things.upload(body: UploadData(file: file)).size, 40 << 20)
            guard let stream = InputStream(url: file) else { throw Mismatch(description: "No stream") }
            try expect(await api.things.upload(body: UploadData(stream: stream)).size, 40 << 20)
        }),
        ("calls can be cancelled at any moment", {
            for round in 0..<900 {
                let task = Task {
                    _ = round % 3 == 0 ? try await api.things.challenge() : try await api.things.moved().name
                }
                try await Task.sleep(nanoseconds: UInt64(round % 40) * 100_000)
                task.cancel()
                guard case .failure(let error) = await task.result else { continue }
                try expect(error is CancellationError || (error as? APIError)?.status == 401, true)
            }
        }),
        ("raw leaves alone the calls of a callback and of another client", {
            let other = APIClient(baseURL: URL(string: CommandLine.arguments[1]))
            let options = RequestOptions(requestInterceptors: [{ _ in try expect(await api.things.zipped().name, "zipped") }])
            let response = try await api.raw_ {
                try expect(await other.things.zipped().name, "zipped")
                _ = try await api.things.challenge(options: options)
            }
            try expect(response.status, 401)
            try expect(await response.value.data(), Data("Who?".utf8))
        }),
        ("raw starts pages, and refuses a closure that makes no call", {
            try expect(await api.raw_ { api.things.listNodesPaginated() }.value.data(), Data(#"{"items":[]}"#.utf8))
            try expect(await failure { try await api.raw_ {} }?.description.contains("no call"), true)
        }),
        ("request decodes a type of the caller's", {
            let echo = try await api.request("put", "any?a=1#b", query: ["c": [2, 3]], body: [1], as: Echo.self)
            try expect(echo, Echo(url: "/any?a=1&c=2&c=3", type: "application/json", size: 3))
        }),
        ("request refuses a body on GET", {
            try expect(await failure { try await api.request("GET", "/any", body: 1) as Any }?.description.contains("no body"), true)
        }),
        ("an event has the fields that the spec lacks, which equality ignores", {
            let event = try await api.things.events().first { _ in true }
            try expect(event?.json?["wings"], 2)
            try expect(event, ServerSentEvent(data: Node(name: "a")))
        }),
        ("a misspelt parameter of the client is refused", {
            let api = APIClient(baseURL: URL(string: CommandLine.arguments[1]), parameters: ["curser": "a"])
            try expect(await failure { try await api.things.touch() }?.description.contains("curser"), true)
        }),
        ("the transformer sees each page", {
            let options = RequestOptions(transformer: { _, _ in ListNodesResponse(items: [Node(name: "new")]) })
            try expect(await api.things.listNodesPaginated(options: options).reduce("") { $0 + $1.name }, "new")
        }),
    ]
}
