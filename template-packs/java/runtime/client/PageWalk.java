package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pass over an operation's pages. It gives their items, and then null. */
final class PageWalk<T> implements Supplier<@Nullable T> {
    private static final Pattern LINK = Pattern.compile("<([^>]*)>((?:\"[^\"]*\"|[^,\"])*+)");
    private static final Pattern LINK_PARAMETER =
            Pattern.compile(";\\s*([^\\s=;]+)\\s*=\\s*(\"[^\"]*\"|[^\\s;]*)");

    private final ClientConfig client;
    private final PagedOperation<T> rule;
    private final RequestOptions options;
    private final RequestParts request;
    private final boolean isBackward;

    /** The parameter or body field that picks the page. */
    private final @Nullable String name;

    private final Set<String> seen = new HashSet<>();
    private final Deque<T> items = new ArrayDeque<>();
    private @Nullable JsonNode position;
    private @Nullable Exchange latest;
    private long itemCount;

    PageWalk(ClientConfig client, PagedOperation<T> rule, RequestOptions options) {
        this.client = client;
        this.rule = rule;
        this.options = options;
        request = rule.operation.describe(client);
        isBackward = valueOf(rule.parameter) == null && valueOf(rule.backward) != null;
        name = isBackward ? rule.backward : rule.parameter;
        position = valueOf(name);
        if (position != null) seen.add(ParameterStyle.textOf(position));
    }

    @Override
    public @Nullable T get() {
        while (items.isEmpty()) {
            if (latest != null && !moveOn(latest)) return null;
            latest = new Invocation(client, rule.operation, request, options).send(this::read);
        }
        return items.remove();
    }

    private Exchange read(Exchange exchange) {
        JsonNode page = rule.operation.readerFor(exchange.response.status()).readPage(exchange);
        JsonNode list = Objects.requireNonNullElse(at(page, rule.items), ApiJson.NODES.arrayNode());
        List<T> decoded =
                exchange.decoding(
                        exchange.text(),
                        () -> {
                            if (!list.isArray() || !(page.isContainerNode() || page.isNull()))
                                throw Reading.failure("the page's items are not a list");
                            return exchange.reading()
                                    .read(
                                            String.join(".", rule.items),
                                            JsonCodec.listOfNullable(rule.item),
                                            list);
                        });
        decoded.stream().filter(Objects::nonNull).forEach(items::add);
        itemCount += list.size();
        position =
                exchange.response.status() == 204 ? null : nextAfter(page, list, exchange.response);
        return exchange;
    }

    private @Nullable JsonNode nextAfter(JsonNode page, JsonNode list, RawResponse response) {
        // With cursors, hasMore speaks only of the pages ahead.
        if (isBackward && rule.style == PagedOperation.Style.CURSOR) return at(page, rule.previous);
        JsonNode hasMore = at(page, rule.hasMore);
        if (BooleanNode.FALSE.equals(hasMore)) return null;
        long number = position == null ? rule.start : position.asLong(rule.start);
        return switch (rule.style) {
            case CURSOR, NEXT_URL -> {
                String header = rule.nextHeader == null ? null : response.header(rule.nextHeader);
                yield header == null ? at(page, rule.next) : TextNode.valueOf(header);
            }
            case LAST_ID ->
                    rule.hasMore != null && hasMore == null
                            ? null
                            : at(list.path(isBackward ? 0 : list.size() - 1), rule.id);
            case PAGE ->
                    list.isEmpty()
                                    || reaches(number + 1 - rule.start, at(page, rule.totalPages))
                                    || reaches(itemCount, at(page, rule.total))
                            ? null
                            : numbered(number + 1);
            case OFFSET ->
                    list.isEmpty()
                                    || reaches(
                                            number + list.size() - rule.start, at(page, rule.total))
                            ? null
                            : numbered(number + list.size());
            case LINK -> nextLink(Objects.toString(response.header("Link"), ""));
        };
    }

    /** Points the request at the next page, if there is one. */
    private boolean moveOn(Exchange exchange) {
        JsonNode next = position;
        if (next == null || ParameterStyle.textOf(next).isEmpty()) return false;
        if (!seen.add(ParameterStyle.textOf(next)))
            throw exchange.undecodable(
                    "the next page is one that it gave before", exchange.text(), null);
        int index = indexOf(name);
        if (index >= 0) {
            request.arguments.set(index, request.arguments.get(index).withValue(next));
        } else if (name != null && rule.place == null) {
            request.overrides.put(name, next);
        } else {
            request.link = Urls.resolve(exchange.uri, ParameterStyle.textOf(next));
            request.isPlainGet = rule.byGet;
            if (request.link == null)
                throw exchange.undecodable("the next page has no HTTP URL", exchange.text(), null);
        }
        return true;
    }

    private JsonNode numbered(long number) {
        return position != null && position.isTextual()
                ? TextNode.valueOf(String.valueOf(number))
                : LongNode.valueOf(number);
    }

    private int indexOf(@Nullable String wanted) {
        for (int at = 0; at < request.arguments.size(); at++) {
            if (request.arguments.get(at).place() == rule.place
                    && request.arguments.get(at).name().equals(wanted)) return at;
        }
        return -1;
    }

    private @Nullable JsonNode valueOf(@Nullable String wanted) {
        if (wanted == null) return null;
        if (rule.place != null)
            return indexOf(wanted) < 0
                    ? null
                    : at(request.arguments.get(indexOf(wanted)).value(), List.of());
        RequestParts.Body body = ApiException.checkingRequest(request.id, request::body);
        return body == null ? null : at(body.value(), List.of(wanted));
    }

    private static boolean reaches(long count, @Nullable JsonNode total) {
        return total != null && total.asLong(-1) >= 0 && total.asLong() <= count;
    }

    private static @Nullable JsonNode nextLink(String header) {
        for (Matcher link = LINK.matcher(header); link.find(); ) {
            for (Matcher parameter = LINK_PARAMETER.matcher(link.group(2)); parameter.find(); ) {
                List<String> words =
                        List.of(parameter.group(2).toLowerCase(Locale.ROOT).split("[\" ]"));
                if (parameter.group(1).equalsIgnoreCase("rel") && words.contains("next"))
                    return TextNode.valueOf(link.group(1));
            }
        }
        return null;
    }

    private static @Nullable JsonNode at(JsonNode json, @Nullable List<String> place) {
        if (place == null) return null;
        JsonNode value = json;
        for (String key : place) value = value.path(key);
        return Argument.isValue(value) ? value : null;
    }
}
