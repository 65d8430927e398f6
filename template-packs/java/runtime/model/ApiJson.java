package sdk.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes the SDK's values as JSON. No setting of an application's mapper affects it. */
public final class ApiJson {
    static final ObjectMapper MAPPER = createMapper();
    static final JsonNodeFactory NODES = MAPPER.getNodeFactory();

    /** A number with more zeros than this keeps its exponent. */
    private static final int MOST_ZEROS = 64;

    private ApiJson() {}

    /**
     * Reads JSON as a client reads a reply.
     *
     * @throws IllegalArgumentException if it is not of that type. The message names the field.
     */
    public static <T> T read(String json, Class<T> type) {
        return JsonCodec.of(type).decode(parse(json));
    }

    /** A model, or any value that Jackson can write, as the text that a request would hold. */
    public static String write(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator output = MAPPER.createGenerator(text)) {
            writeTo(output, tree(value));
        } catch (IOException failure) {
            throw new IllegalArgumentException("the value cannot be written as JSON", failure);
        }
        return text.toString();
    }

    /** The same as a tree. */
    public static JsonNode tree(@Nullable Object value) {
        if (value == null) return NullNode.instance;
        if (value instanceof JsonNode json) return json;
        if (value instanceof ApiValue own) return own.toJson();
        if (value instanceof Optional<?> optional) return tree(optional.orElse(null));
        if (value instanceof Collection<?> items) {
            ArrayNode list = NODES.arrayNode();
            items.forEach(item -> list.add(tree(item)));
            return list;
        }
        if (value instanceof Map<?, ?> entries) {
            ObjectNode object = NODES.objectNode();
            entries.forEach((key, item) -> object.set(String.valueOf(key), tree(item)));
            return object;
        }
        return JsonCodec.of(value.getClass()).encode(Casts.unchecked(value));
    }

    static JsonNode parse(String text) {
        JsonNode json = parseOrNull(text);
        if (json != null) return json;
        throw Reading.failure("the body is " + (text.isEmpty() ? "empty" : "not JSON"));
    }

    /** The parser's own message is dropped, since it quotes its input, which may hold a secret. */
    static @Nullable JsonNode parseOrNull(String text) {
        try {
            JsonNode json =
                    MAPPER.reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(text);
            return json.isMissingNode() ? null : json;
        } catch (JsonProcessingException | NumberFormatException notJson) {
            return null;
        }
    }

    /** A value by which equal scalars are equal, however a number is written. */
    static Object scalarOf(JsonNode json) {
        return json.isNumber() ? json.decimalValue().stripTrailingZeros() : json;
    }

    /** Java writes 0.0000001 as {@code 1.0E-7}, which a server's decimal type may refuse. */
    static String digitsOf(BigDecimal number) {
        return isModest(number) ? number.toPlainString() : number.toString();
    }

    static boolean isModest(BigDecimal number) {
        return Math.abs((long) number.scale()) <= MOST_ZEROS;
    }

    static void writeTo(JsonGenerator output, JsonNode json) throws IOException {
        if (json.isObject()) {
            output.writeStartObject();
            for (Map.Entry<String, JsonNode> entry : json.properties()) {
                output.writeFieldName(entry.getKey());
                writeTo(output, entry.getValue());
            }
            output.writeEndObject();
        } else if (json.isArray()) {
            output.writeStartArray();
            for (JsonNode item : json) writeTo(output, item);
            output.writeEndArray();
        } else if (json.isBigDecimal()) {
            output.writeNumber(digitsOf(json.decimalValue()));
        } else if (UploadSource.in(json) != null) {
            throw new IllegalArgumentException(
                    "the value holds a file, which only a multipart body can");
        } else {
            json.serialize(output, MAPPER.getSerializerProviderInstance());
        }
    }

    private static ObjectMapper createMapper() {
        // A file in base64 may be longer than Jackson allows by default.
        StreamReadConstraints limits =
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build();
        return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .build();
    }
}
