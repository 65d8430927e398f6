package sdk.runtime;

import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens the body of a response as a stream of decoded items. */
final class Streams {
    static final String EVENTS = "text/event-stream";

    /** Gives the next piece of a body, or null at its end. */
    interface Cutter<T> {
        @Nullable T next(StreamFraming body) throws IOException;
    }

    private Streams() {}

    /** Without a codec, an event's data is text. */
    static <T> EventStream<ServerSentEvent<T>> events(
            Exchange exchange, ReplyRule rule, @Nullable JsonCodec<T> codec) {
        rule.checkStreamLabel(exchange, EVENTS::equals);
        return open(
                exchange,
                body -> {
                    for (var event = body.nextEvent(); event != null; event = body.nextEvent()) {
                        String data = event.data();
                        rule.checkItem(exchange, data, event.event());
                        // An event without data has no JSON.
                        if (codec != null && data.isBlank()) continue;
                        T value =
                                codec == null
                                        ? Casts.unchecked(exchange.accept(data, () -> data))
                                        : decode(exchange, codec, data);
                        return new ServerSentEvent<>(value, event.event(), event.id());
                    }
                    return null;
                });
    }

    static <T> EventStream<T> items(
            Exchange exchange, ReplyRule rule, JsonCodec<T> codec, Cutter<String> cutter) {
        rule.checkStreamLabel(
                exchange, type -> type.contains("json") || type.equals(MediaTypes.BYTES));
        return open(
                exchange,
                body -> {
                    for (String item = cutter.next(body); item != null; item = cutter.next(body)) {
                        rule.checkItem(exchange, item, "");
                        if (codec.isAny() || !item.strip().equals("null"))
                            return decode(exchange, codec, item);
                    }
                    return null;
                });
    }

    private static <T> T decode(Exchange exchange, JsonCodec<T> codec, String text) {
        return exchange.accept(text, () -> codec.read(ApiJson.parse(text), exchange.reading()));
    }

    private static <T> EventStream<T> open(Exchange exchange, Cutter<T> items) {
        StreamFraming body = new StreamFraming(exchange.response.body());
        Supplier<@Nullable T> next =
                () -> {
                    try {
                        return items.next(body);
                    } catch (IOException failure) {
                        throw exchange.call.broken(failure);
                    }
                };
        return new EventStream<>(next, exchange::close, exchange.call.client.executor);
    }
}
