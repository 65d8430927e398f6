/// Keeps a field on the heap, so that a struct can hold itself, or a large one and stay small.
@propertyWrapper
public indirect enum Indirect<Value: Hashable & Sendable>: Hashable, Sendable {
    case boxed(Value)

    public init(wrappedValue: Value) {
        self = .boxed(wrappedValue)
    }

    public var wrappedValue: Value {
        get {
            switch self {
            case .boxed(let value): value
            }
        }
        set { self = .boxed(newValue) }
    }
}
