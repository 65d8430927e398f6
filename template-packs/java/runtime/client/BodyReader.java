package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the body of one documented response becomes a value.
 *
 * @param <T> the value's type
 * @hidden
 */
public final class BodyReader<T extends @Nullable Object> {
    private enum Kind {
        NONE,
        WHOLE,
        DOWNLOAD,
        SEQUENCE
    }

    private final Kind kind;
    private final ReplyRule rule;

    /** For JSON: the type of the body itself, before any mapping. */
    private final @Nullable JsonCodec<?> codec;

    private final BiFunction<Exchange, ReplyRule, T> read;

    private BodyReader(
            Kind kind,
            ReplyRule rule,
            @Nullable JsonCodec<?> codec,
            BiFunction<Exchange, ReplyRule, T> read) {
        this.kind = kind;
        this.rule = rule;
        this.codec = codec;
        this.read = read;
    }

    /** For a response without a body. */
    public static BodyReader<@Nullable Void> none() {
        return none(null);
    }

    /** The same, where that is one of several outcomes. */
    public static <T extends @Nullable Object> BodyReader<T> none(T value) {
        return new BodyReader<>(Kind.NONE, ReplyRule.of("*/*"), null, (exchange, rule) -> value);
    }

    public static <T> BodyReader<T> json(Class<T> type) {
        return json(JsonCodec.of(type));
    }

    public static <T> BodyReader<T> json(JsonCodec<T> codec) {
        return new BodyReader<>(
                Kind.WHOLE,
                ReplyRule.of(MediaTypes.JSON),
                codec,
                (exchange, rule) ->
                        exchange.accept(
                                exchange.text(),
                                () ->
                                        codec.read(
                                                rule.jsonOf(exchange, codec), exchange.reading())));
    }

    public static BodyReader<String> text() {
        return new BodyReader<>(
                Kind.WHOLE,
                ReplyRule.of("text/plain"),
                null,
                (exchange, rule) -> exchange.accept(exchange.text(), () -> rule.textOf(exchange)));
    }

    public static BodyReader<Download> download() {
        return new BodyReader<>(
                Kind.DOWNLOAD,
                ReplyRule.of(MediaTypes.BYTES),
                null,
                (exchange, rule) -> new Download(exchange));
    }

    public static <T> BodyReader<EventStream<ServerSentEvent<T>>> events(JsonCodec<T> data) {
        return sequence(Streams.EVENTS, (exchange, rule) -> Streams.events(exchange, rule, data));
    }

    public static BodyReader<EventStream<ServerSentEvent<String>>> textEvents() {
        return sequence(Streams.EVENTS, (exchange, rule) -> Streams.events(exchange, rule, null));
    }

    public static <T> BodyReader<EventStream<T>> jsonLines(JsonCodec<T> item) {
        return sequence(
                "application/jsonl",
                (exchange, rule) ->
                        Streams.items(exchange, rule, item, StreamFraming::nextJsonLine));
    }

    public static <T> BodyReader<EventStream<T>> jsonSequence(JsonCodec<T> item) {
        return sequence(
                "application/json-seq",
                (exchange, rule) ->
                        Streams.items(exchange, rule, item, StreamFraming::nextJsonRecord));
    }

    /** Under another media type than the usual one. */
    public BodyReader<T> as(String mediaType) {
        return with(new ReplyRule(mediaType, rule.refused(), rule.flags()));
    }

    /** The operation's other media types, which must not pass for this one. */
    public BodyReader<T> refusing(String... mediaTypes) {
        return with(new ReplyRule(rule.mediaType(), List.of(mediaTypes), rule.flags()));
    }

    /** For a type that may be a string: text that is not JSON is that string. */
    public BodyReader<T> acceptingText() {
        return with(rule.with(ReplyRule.Flag.ACCEPTS_TEXT));
    }

    /** An event named {@code error} ends the stream with an exception. */
    public BodyReader<T> failingOnErrorEvent() {
        return with(rule.with(ReplyRule.Flag.ERROR_EVENT));
    }

    /** So does an item with a value under {@code error}. */
    public BodyReader<T> failingOnErrorKey() {
        return with(rule.with(ReplyRule.Flag.ERROR_KEY));
    }

    /** The same, but only if the item has no other key. */
    public BodyReader<T> failingOnLoneErrorKey() {
        return with(rule.with(ReplyRule.Flag.LONE_ERROR_KEY));
    }

    /** For an operation with several kinds of success. */
    public <R> BodyReader<R> map(Function<T, R> wrap) {
        return new BodyReader<>(kind, rule, codec, read.andThen(wrap));
    }

    /** JSON that is null, or that has no bytes at all, gives no value. */
    public BodyReader<Optional<T>> optional() {
        return map(Optional::of).orIfEmpty(Optional.empty());
    }

    /** JSON that is null, or that has no bytes at all, gives this value. */
    public BodyReader<T> orIfEmpty(T value) {
        return new BodyReader<>(
                kind,
                rule,
                codec,
                (exchange, own) ->
                        codec != null && exchange.text().matches("\\s*(null\\s*)?")
                                ? value
                                : read.apply(exchange, own));
    }

    @Nullable String mediaType() {
        return kind == Kind.NONE ? null : rule.mediaType();
    }

    /** Whether the body is handed over while it is still arriving. */
    boolean isOpen() {
        return kind == Kind.DOWNLOAD || isSequence();
    }

    boolean isSequence() {
        return kind == Kind.SEQUENCE;
    }

    T read(Exchange exchange) {
        return read.apply(exchange, rule);
    }

    /** A page as JSON, after the caller's hooks if there are any. */
    JsonNode readPage(Exchange exchange) {
        JsonCodec<?> page = Objects.requireNonNullElse(codec, Scalars.ANY);
        JsonNode json =
                exchange.decoding(
                        exchange.text(),
                        () ->
                                exchange.text().isEmpty()
                                        ? NullNode.instance
                                        : rule.jsonOf(exchange, page));
        boolean isChecked = exchange.hasHooks() || exchange.reading().mode == Reading.Mode.STRICT;
        if (!isChecked || json.isNull()) return json;
        return ApiJson.tree(
                exchange.accept(exchange.text(), () -> page.read(json, exchange.reading())));
    }

    /** The body of a failure, if it is the documented one. The caller's hooks do not see it. */
    @Nullable Object readFailure(Exchange exchange) {
        if (kind != Kind.WHOLE || rule.isProxyPage(exchange)) return null;
        try {
            return codec == null
                    ? exchange.text()
                    : codec.read(ApiJson.parse(exchange.text()), new Reading(Reading.Mode.EXACT));
        } catch (IllegalArgumentException mismatch) {
            return null;
        }
    }

    private BodyReader<T> with(ReplyRule other) {
        return new BodyReader<>(kind, other, codec, read);
    }

    private static <T> BodyReader<EventStream<T>> sequence(
            String mediaType, BiFunction<Exchange, ReplyRule, EventStream<T>> open) {
        return new BodyReader<>(Kind.SEQUENCE, ReplyRule.of(mediaType), null, open);
    }
}
