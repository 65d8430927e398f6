package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The codecs of Java's own types. Where several fit a value, the narrower has the higher rank. */
final class Scalars {
    static final JsonCodec<JsonNode> ANY =
            new ScalarCodec<>("JSON", json -> json, JsonNode::deepCopy, json -> 0) {
                @Override
                JsonNode frozen(JsonNode value) {
                    return value.deepCopy();
                }
            };

    static final JsonCodec<BigDecimal> DECIMAL_TEXT =
            new ScalarCodec<>(
                    "a decimal",
                    Scalars::decimalIn,
                    value -> TextNode.valueOf(ApiJson.digitsOf(value)),
                    json -> json.isTextual() ? 2 : 0);

    static final Map<Class<?>, JsonCodec<?>> CODECS =
            Map.ofEntries(
                    Map.entry(JsonNode.class, ANY),
                    Map.entry(String.class, text("a string", 1, text -> text, text -> text)),
                    Map.entry(
                            Boolean.class,
                            new ScalarCodec<Boolean>(
                                    "a boolean",
                                    json -> json.isBoolean() ? json.booleanValue() : null,
                                    BooleanNode::valueOf,
                                    json -> 1)),
                    Map.entry(
                            Integer.class,
                            integer(
                                    "a 32-bit integer",
                                    BigDecimal::intValueExact,
                                    IntNode::valueOf)),
                    Map.entry(
                            Long.class,
                            integer(
                                    "a 64-bit integer",
                                    BigDecimal::longValueExact,
                                    Scalars::longNode)),
                    Map.entry(
                            BigInteger.class,
                            integer(
                                    "an integer",
                                    BigDecimal::toBigIntegerExact,
                                    BigIntegerNode::valueOf)),
                    Map.entry(
                            Double.class,
                            new ScalarCodec<Double>(
                                    "a number",
                                    json -> json.isNumber() ? json.doubleValue() : null,
                                    Scalars::doubleNode,
                                    json -> 1)),
                    Map.entry(
                            BigDecimal.class,
                            new ScalarCodec<BigDecimal>(
                                    "a decimal",
                                    Scalars::decimalIn,
                                    DecimalNode::valueOf,
                                    json -> json.isNumber() ? 1 : 0)),
                    Map.entry(
                            OffsetDateTime.class,
                            text(
                                    "a valid date-time",
                                    2,
                                    TextFormats::dateTime,
                                    DateTimeFormatter.ISO_OFFSET_DATE_TIME::format)),
                    Map.entry(
                            Instant.class,
                            text(
                                    "a valid date-time",
                                    2,
                                    text -> TextFormats.dateTime(text).toInstant(),
                                    Instant::toString)),
                    Map.entry(LocalDate.class, date()),
                    Map.entry(
                            LocalDateTime.class,
                            text(
                                    "a valid date-time",
                                    2,
                                    text -> TextFormats.dateTime(text).toLocalDateTime(),
                                    DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)),
                    Map.entry(
                            ZonedDateTime.class,
                            text(
                                    "a valid date-time",
                                    2,
                                    text -> TextFormats.dateTime(text).toZonedDateTime(),
                                    DateTimeFormatter.ISO_OFFSET_DATE_TIME::format)),
                    Map.entry(
                            LocalTime.class,
                            text(
                                    "a valid time",
                                    2,
                                    LocalTime::parse,
                                    DateTimeFormatter.ISO_LOCAL_TIME::format)),
                    Map.entry(
                            Duration.class,
                            text("a valid duration", 2, Duration::parse, Duration::toString)),
                    Map.entry(
                            UUID.class, text("a valid UUID", 2, TextFormats::uuid, UUID::toString)),
                    Map.entry(
                            Base64Bytes.class,
                            text("valid base64", 1, Base64Bytes::parse, Base64Bytes::toString)),
                    Map.entry(
                            UploadSource.class,
                            new ScalarCodec<UploadSource>(
                                    "a file",
                                    Scalars::fileIn,
                                    POJONode::new,
                                    json -> json.isPojo() ? 2 : 0)));

    private Scalars() {}

    static <T> JsonCodec<T> literal(T value) {
        ScalarCodec<T> base = Casts.unchecked(CODECS.get(value.getClass()));
        Set<Object> only = Set.of(ApiJson.scalarOf(base.encode(value)));
        return new ScalarCodec<>(base) {
            @Override
            Set<Object> listed() {
                return only;
            }
        };
    }

    static <T> JsonCodec<T> numberOrText(JsonCodec<T> number) {
        return new ScalarCodec<>(
                "a number",
                json -> number.decode(json.isTextual() ? ApiJson.parse(json.textValue()) : json),
                number::encode,
                json -> json.isNumber() ? 1 : 0);
    }

    /** For a class of the user's own. */
    static <T> JsonCodec<T> byJackson(Class<T> type) {
        return new ScalarCodec<>(
                "a valid " + type.getSimpleName(),
                json -> ApiJson.MAPPER.convertValue(json, type),
                ApiJson.MAPPER::valueToTree,
                json -> 1);
    }

    private static <T> JsonCodec<T> text(
            String wanted, int rank, Function<String, T> read, Function<T, String> write) {
        return new ScalarCodec<>(
                wanted,
                json -> json.isTextual() ? read.apply(json.textValue()) : null,
                value -> TextNode.valueOf(write.apply(value)),
                json -> rank);
    }

    /** A server may write the integer 3 as 3.0. */
    private static <T> JsonCodec<T> integer(
            String wanted, Function<BigDecimal, T> read, Function<T, JsonNode> write) {
        return new ScalarCodec<>(
                wanted,
                json ->
                        json.isNumber() && ApiJson.isModest(json.decimalValue())
                                ? read.apply(json.decimalValue())
                                : null,
                write,
                json -> json.isIntegralNumber() ? 2 : 0);
    }

    /**
     * Some servers send a day with a time after it, but in a union a day must not swallow a time.
     */
    private static JsonCodec<LocalDate> date() {
        return new ScalarCodec<>(
                "a valid date",
                json -> TextFormats.dateTime(json.asText()).toLocalDate(),
                value -> TextNode.valueOf(value.toString()),
                json -> json.asText().length() == "2030-01-31".length() ? 3 : 0);
    }

    private static @Nullable BigDecimal decimalIn(JsonNode json) {
        if (json.isNumber()) return json.decimalValue();
        return json.isTextual() ? new BigDecimal(json.textValue()) : null;
    }

    /** The node that parsing would give, so that trees can be compared. */
    private static JsonNode longNode(long value) {
        return value == (int) value ? IntNode.valueOf((int) value) : LongNode.valueOf(value);
    }

    private static JsonNode doubleNode(double value) {
        if (!Double.isFinite(value))
            throw new IllegalArgumentException("JSON has no number " + value);
        return DecimalNode.valueOf(BigDecimal.valueOf(value).stripTrailingZeros());
    }

    /** Where a reply's model has a file, the server sends text. */
    private static @Nullable UploadSource fileIn(JsonNode json) {
        if (!json.isTextual()) return UploadSource.in(json);
        return UploadSource.of(json.textValue().getBytes(StandardCharsets.UTF_8));
    }
}
