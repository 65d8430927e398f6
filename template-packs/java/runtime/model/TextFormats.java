package sdk.runtime;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the formats of strings, and the ways in which servers stray from them. */
final class TextFormats {
    private static final Pattern DATE_TIME =
            Pattern.compile(
                    "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)?)?"
                            + " ?(?:Z|UTC|([+-]\\d\\d):?(\\d\\d)?)?",
                    Pattern.CASE_INSENSITIVE);
    private static final Pattern UUID_DIGITS = Pattern.compile("\\p{XDigit}{32}");

    private TextFormats() {}

    /** A time without a zone is in UTC. */
    static OffsetDateTime dateTime(String text) {
        Matcher match = DATE_TIME.matcher(text.strip());
        if (!match.matches()) throw new DateTimeException("not a date");
        // java.time has no leap second.
        String seconds = part(match, 3, "00").replace("60", "59");
        String time = part(match, 2, "00:00") + ":" + seconds + "." + part(match, 4, "0");
        return OffsetDateTime.parse(
                match.group(1) + "T" + time + part(match, 5, "+00") + ":" + part(match, 6, "00"));
    }

    /** With or without its dashes. */
    static UUID uuid(String text) {
        String digits = text.replace("-", "");
        if (!UUID_DIGITS.matcher(digits).matches())
            throw new IllegalArgumentException("not a UUID");
        return new UUID(
                HexFormat.fromHexDigitsToLong(digits, 0, 16),
                HexFormat.fromHexDigitsToLong(digits, 16, 32));
    }

    private static String part(Matcher match, int group, String usual) {
        return Objects.requireNonNullElse(match.group(group), usual);
    }
}
