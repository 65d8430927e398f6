import Foundation

/// RFC 3339 as servers write it. Foundation's formatters each take just one of its forms.
enum TimestampText {
    /// The seconds, their fraction and the zone may each be missing. No zone is UTC.
    static func parse(_ text: String) -> Date? {
        guard let date = CalendarDate(String(text.prefix(10))) else { return nil }
        let midnight = Double(date.dayNumber) * 86_400
        guard let separator = text.dropFirst(10).first else {
            return Date(timeIntervalSince1970: midnight)
        }
        let clock = text.dropFirst(11).prefix { !"Zz+- ".contains($0) }
        let zone = text[clock.endIndex...].drop { $0 == " " }
        let parts = clock.split(separator: ":", omittingEmptySubsequences: false)
        guard "Tt ".contains(separator), (2...3).contains(parts.count),
            let hour = UInt8(parts[0]), let minute = UInt8(parts[1]), hour <= 24, minute < 60,
            let second = parts.count == 3 ? Double(parts[2]) : 0, second < 61,
            let offset = offset(zone)
        else { return nil }
        let minutes = Int(hour) * 60 + Int(minute) - offset
        let whole = Date(timeIntervalSince1970: midnight + Double(minutes * 60))
        return whole.addingTimeInterval(second)
    }

    /// In UTC, to the microsecond, with a fraction only if there is one.
    static func format(_ date: Date) throws -> String {
        let interval = date.timeIntervalSinceReferenceDate
        guard abs(interval) < 3e11 else {
            let context = EncodingError.Context(
                codingPath: [], debugDescription: "A date is out of range.")
            throw EncodingError.invalidValue(date, context)
        }
        let whole = interval.rounded(.down)
        let micros = Int(((interval - whole) * 1e6).rounded())
        let seconds =
            whole + Double(micros / 1_000_000) + Date.timeIntervalBetween1970AndReferenceDate
        let days = (seconds / 86_400).rounded(.down)
        let rest = Int(seconds - days * 86_400)
        let clock = [rest / 3600, rest / 60 % 60, rest % 60].map { digits($0, 2) }.joined(
            separator: ":")
        var fraction = "." + digits(micros % 1_000_000, 6)
        while fraction.hasSuffix("000") { fraction.removeLast(3) }
        return "\(CalendarDate(dayNumber: Int(days)))T\(clock)\(fraction == "." ? "" : fraction)Z"
    }

    static func digits(_ number: Int, _ width: Int) -> String {
        let text = String(number)
        return String(repeating: "0", count: max(0, width - text.count)) + text
    }

    /// Minutes ahead of UTC.
    private static func offset(_ zone: Substring) -> Int? {
        if ["", "Z", "z", "UTC"].contains(zone) { return 0 }
        let digits = zone.dropFirst().filter { $0 != ":" }
        guard zone.first == "+" || zone.first == "-", digits.count == 2 || digits.count == 4,
            let hours = UInt8(digits.prefix(2)), let minutes = UInt8("0" + digits.dropFirst(2))
        else { return nil }
        return (Int(hours) * 60 + Int(minutes)) * (zone.first == "-" ? -1 : 1)
    }
}
