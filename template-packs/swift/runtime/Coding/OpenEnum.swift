/// An enum that keeps a value which the server has added since the SDK was made.
public protocol OpenEnum: RawRepresentable, CaseIterable, Codable, Hashable, Sendable
where RawValue: Hashable {
    static func unrecognized(_ rawValue: RawValue) -> Self
}

extension OpenEnum {
    public init(rawValue: RawValue) {
        self = Self.allCases.first { $0.rawValue == rawValue } ?? .unrecognized(rawValue)
    }

    var isKnown: Bool { Self.allCases.contains { $0.rawValue == rawValue } }
}
