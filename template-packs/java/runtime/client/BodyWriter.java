package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a request's body is written as one media type.
 *
 * @hidden
 */
public final class BodyWriter {
    private enum Format {
        JSON,
        FORM,
        MULTIPART,
        TEXT,
        BYTES,
        SEQUENCE
    }

    /** It may be a range. */
    final String mediaType;

    private final Format format;

    /** What is sent if the spec gives only a range. */
    private final String usualType;

    private final Map<String, FormField> rules;

    private BodyWriter(
            Format format, String mediaType, String usualType, Map<String, FormField> rules) {
        this.format = format;
        this.mediaType = mediaType;
        this.usualType = usualType;
        this.rules = rules;
    }

    public static BodyWriter json() {
        return of(Format.JSON, MediaTypes.JSON);
    }

    public static BodyWriter form() {
        return of(Format.FORM, "application/x-www-form-urlencoded");
    }

    public static BodyWriter multipart() {
        return of(Format.MULTIPART, "multipart/form-data");
    }

    public static BodyWriter text() {
        return of(Format.TEXT, "text/plain");
    }

    public static BodyWriter binary() {
        return of(Format.BYTES, MediaTypes.BYTES);
    }

    /** JSON Lines, a JSON sequence or events, by the media type. */
    public static BodyWriter sequence(String mediaType) {
        return of(Format.SEQUENCE, "application/jsonl").as(mediaType);
    }

    /** Under another media type than the usual one. */
    public BodyWriter as(String other) {
        return new BodyWriter(format, other, usualType, rules);
    }

    /** With the fields of a form that have a rule of their own. */
    public BodyWriter with(FormField... fields) {
        Map<String, FormField> all = new HashMap<>();
        for (FormField field : fields) all.put(field.name, field);
        return new BodyWriter(format, mediaType, usualType, all);
    }

    boolean isMultipart() {
        return format == Format.MULTIPART;
    }

    UploadSource write(JsonNode value, @Nullable String chosenType, boolean usesBrackets) {
        UploadSource file = format == Format.BYTES ? UploadSource.in(value) : null;
        String type =
                Stream.of(chosenType, mediaType)
                        .filter(own -> own != null && !own.contains("*"))
                        .findFirst()
                        .orElse(file == null ? usualType : file.contentType().orElse(usualType));
        if (file != null) return file.measured().withContentType(type);
        boolean isForm = format == Format.FORM || isMultipart();
        JsonNode fields = isForm && usesBrackets ? Brackets.spread(value, rules) : value;
        if (isMultipart()) return new Multipart(rules).write(fields, type);
        String text =
                switch (format) {
                    case FORM -> Forms.text(fields, rules);
                    case SEQUENCE -> framed(value, type);
                    case JSON -> ApiJson.write(value);
                    default -> ParameterStyle.textOf(value);
                };
        return UploadSource.of(text.getBytes(MediaTypes.charsetOf(type))).withContentType(type);
    }

    private static BodyWriter of(Format format, String mediaType) {
        return new BodyWriter(format, mediaType, mediaType, Map.of());
    }

    private static String framed(JsonNode items, String type) {
        String frame =
                type.contains("event-stream")
                        ? "data: %s\n\n"
                        : type.contains("json-seq") ? "\u001e%s\n" : "%s\n";
        StringBuilder text = new StringBuilder();
        for (JsonNode item : items) text.append(frame.formatted(ApiJson.write(item)));
        return text.toString();
    }
}
