/// A day without a time or a zone, such as 2030-01-31.
public struct CalendarDate: Hashable, Sendable {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        (self.year, self.month, self.day) = (year, month, day)
    }

    /// Days since 1970-01-01, in the Gregorian calendar. Years are counted from March.
    var dayNumber: Int {
        let years = (month > 2 ? year : year - 1) + 400
        let leapDays = years / 4 - years / 100 + years / 400
        let daysBeforeMonth = (153 * ((month + 9) % 12) + 2) / 5
        return years * 365 + leapDays + daysBeforeMonth + day - 865_566
    }

    init(dayNumber: Int) {
        self.init(year: 1971 + dayNumber * 400 / 146_097, month: 1, day: 1)
        while self.dayNumber > dayNumber { year -= 1 }
        month = 12
        while self.dayNumber > dayNumber { month -= 1 }
        day += dayNumber - self.dayNumber
    }
}

extension CalendarDate: LosslessStringConvertible, Comparable, Codable {
    /// Reads `2030-01-31`.
    public init?(_ description: String) {
        let parts = description.split(separator: "-", omittingEmptySubsequences: false)
        let numbers = parts.compactMap { Int($0) }
        guard parts.map(\.count) == [4, 2, 2], numbers.count == 3 else { return nil }
        self.init(year: numbers[0], month: numbers[1], day: numbers[2])
        guard self == CalendarDate(dayNumber: dayNumber) else { return nil }
    }

    public var description: String {
        "\(TimestampText.digits(year, 4))-\(TimestampText.digits(month, 2))-\(TimestampText.digits(day, 2))"
    }

    public static func < (left: Self, right: Self) -> Bool {
        (left.year, left.month, left.day) < (right.year, right.month, right.day)
    }

    public init(from decoder: any Decoder) throws {
        let decoder = try ValueDecoder(replacing: decoder)
        let text = try decoder.decode(String.self)
        // Some servers add a time. In a union, that is the sign of another variant.
        guard let date = CalendarDate(decoder.isCandidate ? text : String(text.prefix(10))) else {
            throw decoder.mismatch(Self.self, "a date")
        }
        decoder.fit?.points += 2
        self = date
    }

    public func encode(to encoder: any Encoder) throws {
        try encoder.writeValue(description)
    }
}
