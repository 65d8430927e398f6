import Foundation
import SDK

@main
enum Driver {
    static func main() async throws {
        let job = try JSONValue(parsing: Data(contentsOf: URL(fileURLWithPath: CommandLine.arguments[1])))
        await withTaskGroup(of: Void.self) { group in
            for (index, testCase) in job.list.enumerated() {
                if index >= 12 { await group.next() }
                group.addTask { await run(testCase) }
            }
        }
    }

    static func run(_ testCase: JSONValue) async {
        let settings = Settings(testCase["client"] ?? [:])
        let route = sdks[testCase["spec"]!.text!]!(settings)
        var calls: [Call] = []
        await withTaskGroup(of: Void.self) { group in
            for (index, json) in testCase["calls"]!.list.enumerated() {
                var fields = json.fields
                if let source = json["bodyFrom"]?.number { fields["body"] = calls[Int(source)].outcome.use { $0["value"] } }
                let call = Call(.object(fields))
                calls.append(call)
                group.addTask {
                    await make(call, by: route)
                    call.set("case", testCase["id"])
                    call.set("call", .integer(Int64(index)))
                    call.set("log", .array(settings.log.use { $0.map(JSONValue.string) }))
                    print(JSONValue.object(call.outcome.use { $0 }).description + "\n", terminator: "")
                }
                if testCase["concurrent"] != true { await group.next() }
            }
        }
    }

    static func make(_ call: Call, by route: @escaping Route) async {
        let task = Task { try await route(call) }
        if let delay = call.json["cancel"]?.number {
            try? await Task.sleep(nanoseconds: UInt64(delay * 1e6))
            task.cancel()
        }
        do { try await task.value } catch { call.fail(error) }
    }
}
