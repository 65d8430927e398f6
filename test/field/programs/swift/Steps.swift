import Foundation

public let baseURL = URL(string: CommandLine.arguments[1])
public let secret = CommandLine.arguments[2]

public struct Mismatch: Error, CustomStringConvertible {
    public let description: String

    public init(_ description: String) { self.description = description }
}

/// Makes a call, and prints how it went.
@MainActor public func step(_ name: String, _ call: @MainActor () async throws -> Void) async {
    do {
        try await call()
        print("ok \(name)")
    } catch {
        let kind = Mirror(reflecting: error).children.first?.label ?? "error"
        print("failed \(name): \(kind): \(error)".replacingOccurrences(of: "\n", with: " "))
    }
}

public func same<Value: Equatable>(_ actual: Value, _ expected: Value) throws {
    if actual != expected { throw Mismatch("got \(actual), wanted \(expected)") }
}

public let succeeded = Mismatch("the call succeeded")
