/// How well a value suits one variant of a union.
final class VariantFit {
    struct Trial: Hashable {
        let type: ObjectIdentifier
        let value: JSONValue
    }

    /// What nested unions have found, without which they would take exponential time.
    final class Memory {
        var outcomes: [Trial: (value: Any, fit: VariantFit)] = [:]
    }

    let memory: Memory
    var points = 0
    /// The keys that a model has no field for.
    var unreadKeys: Set<String>?
    /// Whether a constant or an enum has another value than the spec says.
    var isDoubtful = false
    /// Whether it is itself a union, and one that none of the variants suits.
    var isUnrecognized = false

    init(_ memory: Memory) {
        self.memory = memory
    }

    func noteMember(isKnown: Bool, isCandidate: Bool) {
        points += isKnown ? 2 : -2
        if isCandidate, !isKnown { isDoubtful = true }
    }

    func allows(_ value: JSONValue) -> Bool {
        guard let unreadKeys, !unreadKeys.isEmpty, case .object(let fields) = value else {
            return !isUnrecognized
        }
        // A new variant is better kept whole than read as an old one that drops its fields.
        return !isDoubtful && unreadKeys.count < fields.count
    }

    func beats(_ other: VariantFit) -> Bool {
        isDoubtful == other.isDoubtful ? points > other.points : other.isDoubtful
    }
}

/// Picks the variant of a union: by its tag, or else by the best structural match.
struct VariantReader<Union> {
    private struct Variant {
        var tags: [JSONValue] = []
        var isDefault = false
        let read: (ValueDecoder) throws -> Union
    }

    private let decoder: ValueDecoder
    private let key: String?
    private var variants: [Variant] = []

    init(_ decoder: any Decoder, key: String? = nil) throws {
        self.decoder = try ValueDecoder(replacing: decoder)
        self.key = key
    }

    mutating func add<Value: Decodable>(
        _ make: @escaping (Value) -> Union, tags: [JSONValue] = [], isDefault: Bool = false
    ) {
        variants.append(
            Variant(tags: tags, isDefault: isDefault) { make(try $0.decode(Value.self)) })
    }

    mutating func add(_ member: Union, constant: JSONValue) {
        variants.append(
            Variant { decoder in
                guard decoder.value == constant else {
                    throw decoder.mismatch(Union.self, "\(constant)")
                }
                decoder.fit?.points += 2
                return member
            })
    }

    func best(or unrecognized: (JSONValue) -> Union) throws -> Union {
        var candidates = variants
        if let key, case .object(let fields) = decoder.value {
            let tag = fields[key]
            let tagged = variants.filter { variant in variant.tags.contains { $0 == tag } }
            if let first = tagged.first {
                if tagged.count > 1, let match = match(tagged) { return match }
                if decoder.isCandidate { decoder.fit?.points += 4 }
                return try first.read(decoder)
            }
            var trial = decoder
            trial.purpose = .variant
            if let fallback = variants.first(where: \.isDefault),
                let value = try? fallback.read(trial)
            {
                return value
            }
            // An unlisted tag is a variant that is newer than the SDK, whatever it looks like.
            if tag != nil { candidates = variants.filter(\.tags.isEmpty) }
        }
        if let match = match(candidates) { return match }
        decoder.fit?.points -= 3
        if decoder.isCandidate { decoder.fit?.isUnrecognized = true }
        return unrecognized(decoder.value)
    }

    private func match(_ candidates: [Variant]) -> Union? {
        guard let outer = decoder.fit else { return tryAll(candidates, VariantFit.Memory())?.value }
        let trial = VariantFit.Trial(type: ObjectIdentifier(Union.self), value: decoder.value)
        if outer.memory.outcomes[trial] == nil {
            // This mark also ends the search in a union that is one of its own variants.
            outer.memory.outcomes[trial] = ((), VariantFit(outer.memory))
            if let found = tryAll(candidates, outer.memory) {
                outer.memory.outcomes[trial] = (found.value, found.fit)
            }
        }
        guard let found = outer.memory.outcomes[trial], let value = found.value as? Union else {
            return nil
        }
        outer.points += found.fit.points
        if decoder.isCandidate { outer.isDoubtful = found.fit.isDoubtful }
        return value
    }

    private func tryAll(_ candidates: [Variant], _ memory: VariantFit.Memory) -> (
        value: Union, fit: VariantFit
    )? {
        // The outcomes refer back to their memory.
        defer { if decoder.fit == nil { memory.outcomes = [:] } }
        var best: (value: Union, fit: VariantFit)?
        for variant in candidates {
            let fit = VariantFit(memory)
            var trial = decoder
            (trial.fit, trial.isCandidate, trial.purpose) = (fit, true, .variant)
            guard let value = try? variant.read(trial), fit.allows(decoder.value) else { continue }
            if best.map({ fit.beats($0.fit) }) ?? true { best = (value, fit) }
        }
        return best
    }
}
