package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a reply must be to count as one documented body. */
record ReplyRule(String mediaType, List<String> refused, Set<Flag> flags) {
    private static final Pattern JSON_START = Pattern.compile("\\s*[\\[{\"]");
    private static final Set<JsonNode> NO_ERROR =
            Set.of(
                    MissingNode.getInstance(),
                    NullNode.instance,
                    BooleanNode.FALSE,
                    TextNode.valueOf(""));

    enum Flag {
        ACCEPTS_TEXT,
        ERROR_EVENT,
        ERROR_KEY,
        LONE_ERROR_KEY
    }

    static ReplyRule of(String mediaType) {
        return new ReplyRule(mediaType, List.of(), Set.of());
    }

    ReplyRule with(Flag flag) {
        Set<Flag> more = new HashSet<>(flags);
        more.add(flag);
        return new ReplyRule(mediaType, refused, more);
    }

    JsonNode jsonOf(Exchange exchange, JsonCodec<?> codec) {
        String text = exchange.text();
        if (text.isEmpty() && codec.isAny()) return NullNode.instance;
        checkLabel(exchange);
        if (!flags.contains(Flag.ACCEPTS_TEXT)) {
            JsonNode json = ApiJson.parse(text);
            boolean isForgiven = json.isNull() && exchange.reading().mode == Reading.Mode.FORGIVING;
            return isForgiven ? Objects.requireNonNullElse(codec.resolved().blank(), json) : json;
        }
        if (exchange.isBinary()) throw mislabelled(exchange, "JSON or text");
        JsonNode json = ApiJson.parseOrNull(text);
        if (json != null)
            return !codec.isAny() && (json.isNumber() || json.isBoolean())
                    ? TextNode.valueOf(text)
                    : json;
        boolean isBroken =
                text.isEmpty()
                        || (MediaTypes.isJson(exchange.label)
                                && JSON_START.matcher(text).lookingAt());
        return isBroken ? ApiJson.parse(text) : TextNode.valueOf(text);
    }

    /** The body as text, without the quotes that it has as JSON. */
    String textOf(Exchange exchange) {
        checkLabel(exchange);
        if (exchange.isBinary()) throw mislabelled(exchange, "text");
        JsonNode json =
                MediaTypes.isJson(exchange.label) ? ApiJson.parseOrNull(exchange.text()) : null;
        return json != null && json.isTextual() ? json.textValue() : exchange.text();
    }

    boolean isProxyPage(Exchange exchange) {
        return String.valueOf(exchange.label).contains("html")
                && !mediaType.contains("html")
                && exchange.text().stripLeading().startsWith("<");
    }

    /** Any body can be cut into events or lines, so another kind would pass for an empty stream. */
    void checkStreamLabel(Exchange exchange, Predicate<String> isUsual) {
        if (exchange.label == null || exchange.response.status() == 204) return;
        checkLabel(exchange);
        String given = MediaTypes.essenceOf(exchange.label);
        if (given.equals("text/plain") || isUsual.test(given)) return;
        if (MediaTypes.match(given, MediaTypes.essenceOf(mediaType)) == 0)
            throw mislabelled(exchange, mediaType);
    }

    /** Ends a stream at an item that is the server's error. */
    void checkItem(Exchange exchange, String data, String event) {
        if (!(flags.contains(Flag.ERROR_EVENT) && event.equals("error")) && !holdsError(data))
            return;
        throw exchange.undecodable(
                "the server sent an error in mid-stream, which is this exception's body",
                data,
                null);
    }

    private boolean holdsError(String data) {
        JsonNode item = data.contains("\"error\"") ? ApiJson.parseOrNull(data) : null;
        if (item == null || NO_ERROR.contains(item.path("error"))) return false;
        return flags.contains(Flag.ERROR_KEY)
                || (flags.contains(Flag.LONE_ERROR_KEY) && item.size() == 1);
    }

    /** Another of the operation's media types must not pass for the one that was asked for. */
    private void checkLabel(Exchange exchange) {
        String given = exchange.label;
        if (given == null) return;
        int own = MediaTypes.match(given, mediaType);
        if (refused.stream().anyMatch(other -> MediaTypes.match(given, other) > own))
            throw mislabelled(exchange, mediaType);
    }

    private static ApiException mislabelled(Exchange exchange, String wanted) {
        String problem =
                "it is \"%s\", not %s. Call the method for that type. %s"
                        .formatted(
                                String.valueOf(exchange.label).replace("\"", ""),
                                wanted,
                                Reading.OVERLAY_ADVICE);
        return exchange.undecodable(problem, exchange.text(), null);
    }
}
