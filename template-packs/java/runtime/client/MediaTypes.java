package sdk.runtime;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares media types, and reads text as they say. */
final class MediaTypes {
    static final String JSON = "application/json";
    static final String BYTES = "application/octet-stream";

    private static final Pattern TEXTUAL =
            Pattern.compile(
                    "^\\s*text/|json|\\bxml|yaml|javascript|x-www-form-urlencoded|charset",
                    Pattern.CASE_INSENSITIVE);

    private MediaTypes() {}

    /** A media type without its parameters. */
    static String essenceOf(String mediaType) {
        return mediaType.split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
    }

    static boolean isTextual(String mediaType) {
        return TEXTUAL.matcher(mediaType).find();
    }

    static boolean isJson(@Nullable String mediaType) {
        return mediaType != null && essenceOf(mediaType).matches(".*[/+]json");
    }

    /** How closely a media type matches another, or a range. Zero if it does not. */
    static int match(String given, String wanted) {
        Map<String, String> parameters = parametersOf(wanted);
        parameters.remove("charset");
        if (!parametersOf(given).entrySet().containsAll(parameters.entrySet())) return 0;
        String own = essenceOf(given);
        String range = essenceOf(wanted);
        if (own.equals(range)) return 3 + parameters.size();
        if (range.equals("*/*")) return 1;
        int star = range.indexOf('*');
        return star >= 0
                        && own.startsWith(range.substring(0, star))
                        && own.endsWith(range.substring(star + 1))
                ? 2
                : 0;
    }

    /** UTF-8, unless it names another that Java has. */
    static Charset charsetOf(@Nullable String mediaType) {
        try {
            return Charset.forName(
                    parametersOf(String.valueOf(mediaType)).getOrDefault("charset", "utf-8"));
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    static @Nullable String utf8OrNull(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notText) {
            return null;
        }
    }

    private static Map<String, String> parametersOf(String mediaType) {
        Map<String, String> parameters = new HashMap<>();
        Stream.of(mediaType.toLowerCase(Locale.ROOT).split(";"))
                .skip(1)
                .map(part -> part.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(
                        pair -> parameters.put(pair[0].strip(), pair[1].strip().replace("\"", "")));
        return parameters;
    }
}
