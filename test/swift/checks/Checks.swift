import Foundation
import SDK

struct Mismatch: Error, CustomStringConvertible {
    let description: String
}

func expect<Value: Equatable>(_ seen: Value, _ wanted: Value, line: Int = #line) throws {
    if seen != wanted { throw Mismatch(description: "Line \(line): \(seen) is not \(wanted)") }
}

func read<Value: Decodable>(_ text: String, as type: Value.Type = Value.self) throws -> Value {
    try JSONValue(parsing: Data(text.utf8)).decode()
}

func written(_ value: some Encodable) throws -> String {
    try JSONValue(encoding: value).description
}

typealias Check = (name: String, run: () async throws -> Void)

/// Prints the outcome of each check by its name. The arguments are a base URL and a list of texts.
@main
enum Checks {
    static func main() async throws {
        let api = APIClient(baseURL: URL(string: CommandLine.arguments[1]), timeout: 30, retries: 0)
        let texts: [String] = try read(CommandLine.arguments[2])
        var outcomes: [String: String] = [:]
        for (name, run) in modelChecks(texts) + clientChecks(api) {
            do {
                try await run()
                outcomes[name] = "ok"
            } catch {
                outcomes[name] = "\(error)"
            }
        }
        print(try written(outcomes))
    }
}
