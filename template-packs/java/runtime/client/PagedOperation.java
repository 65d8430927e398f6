package sdk.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation, and how its pages follow each other. A place in a response is a list of keys.
 *
 * @param <T> the type of an item
 * @hidden
 */
public final class PagedOperation<T> {
    /** What leads to the next page. */
    public enum Style {
        CURSOR,
        LAST_ID,
        PAGE,
        OFFSET,
        NEXT_URL,
        LINK
    }

    final ApiOperation<?> operation;
    final Style style;
    final JsonCodec<T> item;

    /** What picks the page, unless a URL does. It is a field of the body if it has no place. */
    @Nullable String parameter;

    Argument.@Nullable Place place;
    List<String> items = List.of();
    List<String> id = List.of("id");
    @Nullable List<String> next;
    @Nullable List<String> previous;
    @Nullable List<String> hasMore;
    @Nullable List<String> total;
    @Nullable List<String> totalPages;
    @Nullable String nextHeader;
    @Nullable String backward;
    long start;
    boolean byGet;

    PagedOperation(ApiOperation<?> operation, Style style, JsonCodec<T> item) {
        this.operation = operation;
        this.style = style;
        this.item = item;
        this.start = style == Style.PAGE ? 1 : 0;
    }

    public PagedOperation<T> query(String name) {
        place = Argument.Place.QUERY;
        return body(name);
    }

    public PagedOperation<T> header(String name) {
        place = Argument.Place.HEADER;
        return body(name);
    }

    public PagedOperation<T> body(String name) {
        parameter = name;
        return this;
    }

    public PagedOperation<T> items(String... keys) {
        items = List.of(keys);
        return this;
    }

    /** The place of the id within an item. */
    public PagedOperation<T> id(String... keys) {
        id = List.of(keys);
        return this;
    }

    public PagedOperation<T> next(String... keys) {
        next = List.of(keys);
        return this;
    }

    /** The response header that holds the next cursor or URL. */
    public PagedOperation<T> nextHeader(String name) {
        nextHeader = name;
        return this;
    }

    public PagedOperation<T> hasMore(String... keys) {
        hasMore = List.of(keys);
        return this;
    }

    public PagedOperation<T> total(String... keys) {
        total = List.of(keys);
        return this;
    }

    public PagedOperation<T> totalPages(String... keys) {
        totalPages = List.of(keys);
        return this;
    }

    /** The page or offset that the server assumes when none is sent. */
    public PagedOperation<T> start(long first) {
        start = first;
        return this;
    }

    /** A next URL is fetched by GET, whatever the operation's method. */
    public PagedOperation<T> byGet() {
        byGet = true;
        return this;
    }

    /** The parameter that goes the other way. */
    public PagedOperation<T> backward(String name) {
        backward = name;
        return this;
    }

    /** The place of the cursor for that parameter. */
    public PagedOperation<T> previous(String... keys) {
        previous = List.of(keys);
        return this;
    }
}
