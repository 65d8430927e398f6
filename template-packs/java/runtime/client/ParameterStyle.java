package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a value is written in a URL, a header, a cookie or a form.
 *
 * @hidden
 */
public final class ParameterStyle {
    private enum Kind {
        SIMPLE,
        LABEL,
        MATRIX,
        FORM,
        COOKIE,
        DEEP_OBJECT,
        JSON
    }

    private enum Flag {
        EXPLODE,
        RESERVED,
        MULTI_SEGMENT,
        EMPTY
    }

    /** A part of a value, with its key if it is an object's. */
    private record Piece(@Nullable String key, String text) {}

    public static final ParameterStyle SIMPLE = new ParameterStyle(Kind.SIMPLE, null, Set.of());
    public static final ParameterStyle LABEL = new ParameterStyle(Kind.LABEL, null, Set.of());
    public static final ParameterStyle MATRIX = new ParameterStyle(Kind.MATRIX, null, Set.of());
    public static final ParameterStyle FORM =
            new ParameterStyle(Kind.FORM, null, Set.of(Flag.EXPLODE));
    public static final ParameterStyle COOKIE =
            new ParameterStyle(Kind.COOKIE, null, Set.of(Flag.EXPLODE));
    public static final ParameterStyle SPACE_DELIMITED =
            new ParameterStyle(Kind.SIMPLE, " ", Set.of());
    public static final ParameterStyle PIPE_DELIMITED =
            new ParameterStyle(Kind.SIMPLE, "|", Set.of());
    public static final ParameterStyle TAB_DELIMITED =
            new ParameterStyle(Kind.SIMPLE, "\t", Set.of());
    public static final ParameterStyle DEEP_OBJECT =
            new ParameterStyle(Kind.DEEP_OBJECT, null, Set.of());

    /** For a parameter whose content is JSON. */
    public static final ParameterStyle JSON = new ParameterStyle(Kind.JSON, null, Set.of());

    private final Kind kind;
    private final @Nullable String delimiter;
    private final Set<Flag> flags;

    private ParameterStyle(Kind kind, @Nullable String delimiter, Set<Flag> flags) {
        this.kind = kind;
        this.delimiter = delimiter;
        this.flags = flags;
    }

    public ParameterStyle explode(boolean isOn) {
        return with(Flag.EXPLODE, isOn);
    }

    public ParameterStyle allowReserved() {
        return with(Flag.RESERVED, true);
    }

    /** For a path: its slashes stay. */
    public ParameterStyle multiSegment() {
        return with(Flag.MULTI_SEGMENT, true);
    }

    /** For a path: an empty value is sent. */
    public ParameterStyle allowEmpty() {
        return with(Flag.EMPTY, true);
    }

    boolean isJson() {
        return kind == Kind.JSON;
    }

    /** The style of the flat keys that brackets give. */
    ParameterStyle flattened() {
        return FORM.with(Flag.RESERVED, flags.contains(Flag.RESERVED));
    }

    /** The names and values of a query parameter, a cookie or a form's field. */
    List<Map.Entry<String, String>> pairs(String name, JsonNode value, boolean isEscaped) {
        boolean escapes = isEscaped && kind != Kind.COOKIE;
        UnaryOperator<String> escapeKey = escapes ? Urls::encode : text -> text;
        UnaryOperator<String> escape =
                escapes && flags.contains(Flag.RESERVED)
                        ? text -> Urls.encodeOnce(text, Urls.QUERY_SAFE)
                        : escapeKey;
        if (kind == Kind.DEEP_OBJECT) {
            return nested(name, value)
                    .map(own -> Map.entry(escapeKey.apply(own.key()), escape.apply(own.text())))
                    .toList();
        }
        return expand(value, escape).stream()
                .map(
                        own ->
                                Map.entry(
                                        Objects.toString(own.key(), escapeKey.apply(name)),
                                        own.text()))
                .toList();
    }

    /** The text of a path parameter or a header. Null for an empty list or object. */
    @Nullable String inline(String name, JsonNode value, UnaryOperator<String> escape) {
        List<Piece> pieces = expand(value, escape);
        if (pieces.isEmpty()) return null;
        if (kind == Kind.MATRIX) {
            return pieces.stream()
                    .map(
                            own ->
                                    ";"
                                            + Objects.toString(own.key(), escape.apply(name))
                                            + (own.text().isEmpty() ? "" : "=" + own.text()))
                    .collect(Collectors.joining());
        }
        List<String> texts =
                pieces.stream()
                        .map(own -> own.key() == null ? own.text() : own.key() + "=" + own.text())
                        .toList();
        return kind == Kind.LABEL ? "." + String.join(".", texts) : String.join(",", texts);
    }

    /** The text of a path parameter. Null for a value that is refused. */
    @Nullable String segments(String name, JsonNode value) {
        String safe = flags.contains(Flag.MULTI_SEGMENT) ? "/" : "";
        UnaryOperator<String> escape =
                flags.contains(Flag.RESERVED)
                        ? text -> Urls.encodeOnce(text, Urls.PATH_SAFE)
                        : text -> Urls.encode(text, safe);
        String text = Objects.toString(inline(name, value, escape), "");
        boolean isEmpty = textOf(value).isEmpty() || text.matches("/*");
        return textOf(value).matches("\\.\\.?") || (isEmpty && !flags.contains(Flag.EMPTY))
                ? null
                : text;
    }

    /** The keys or indexes of a collection with their values, less the null ones. */
    static List<Map.Entry<String, JsonNode>> entriesOf(JsonNode value) {
        List<Map.Entry<String, JsonNode>> entries = new ArrayList<>(value.properties());
        for (int at = 0; value.isArray() && at < value.size(); at++)
            entries.add(Map.entry(String.valueOf(at), value.get(at)));
        entries.removeIf(entry -> entry.getValue().isNull());
        return entries;
    }

    static String textOf(JsonNode value) {
        return value.isTextual() ? value.textValue() : ApiJson.write(value);
    }

    private List<Piece> expand(JsonNode value, UnaryOperator<String> escape) {
        if (isJson()) return List.of(new Piece(null, escape.apply(ApiJson.write(value))));
        if (!value.isContainerNode()) return List.of(new Piece(null, escape.apply(textOf(value))));
        boolean explodes = flags.contains(Flag.EXPLODE);
        boolean repeatsKeys =
                explodes && value.isObject() && (kind == Kind.FORM || kind == Kind.COOKIE);
        List<Piece> pieces = new ArrayList<>();
        for (var entry : entriesOf(value)) {
            for (JsonNode item :
                    repeatsKeys ? Forms.itemsOf(entry.getValue()) : List.of(entry.getValue())) {
                pieces.add(
                        new Piece(
                                value.isObject() ? escape.apply(entry.getKey()) : null,
                                escape.apply(textOf(item))));
            }
        }
        if (explodes || pieces.isEmpty()) return pieces;
        Stream<String> texts =
                pieces.stream()
                        .flatMap(own -> Stream.of(own.key(), own.text()))
                        .filter(Objects::nonNull);
        return List.of(
                new Piece(
                        null,
                        texts.collect(
                                Collectors.joining(
                                        delimiter == null ? "," : escape.apply(delimiter)))));
    }

    private static Stream<Piece> nested(String key, JsonNode value) {
        if (!value.isContainerNode()) return Stream.of(new Piece(key, textOf(value)));
        return entriesOf(value).stream()
                .flatMap(entry -> nested(key + "[" + entry.getKey() + "]", entry.getValue()));
    }

    private ParameterStyle with(Flag flag, boolean isOn) {
        Set<Flag> changed = new HashSet<>(flags);
        if (isOn) changed.add(flag);
        else changed.remove(flag);
        return new ParameterStyle(kind, delimiter, changed);
    }
}
