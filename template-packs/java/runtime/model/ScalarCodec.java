package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** For a value without parts. */
class ScalarCodec<T> extends JsonCodec<T> {
    private final String wanted;
    private final Function<JsonNode, @Nullable T> reader;
    private final Function<T, JsonNode> writer;
    private final ToIntFunction<JsonNode> rank;

    /** The reader gives null, or throws, for a value of another type. */
    ScalarCodec(
            String wanted,
            Function<JsonNode, @Nullable T> reader,
            Function<T, JsonNode> writer,
            ToIntFunction<JsonNode> rank) {
        this.wanted = wanted;
        this.reader = reader;
        this.writer = writer;
        this.rank = rank;
    }

    /** The same, for a subclass to change. */
    ScalarCodec(ScalarCodec<T> base) {
        this(base.wanted, base.reader, base.writer, base.rank);
    }

    @Override
    public JsonNode encode(T value) {
        return writer.apply(value);
    }

    @Override
    T read(JsonNode json, Reading reading) {
        T value = readOrNull(json);
        if (value == null) throw reading.mismatch(json, wanted);
        return value;
    }

    @Override
    int fit(JsonNode json, Reading reading) {
        return readOrNull(json) == null ? NO_FIT : rank.applyAsInt(json);
    }

    @Nullable T readOrNull(JsonNode json) {
        try {
            return reader.apply(json);
        } catch (ArithmeticException | DateTimeException | IllegalArgumentException otherType) {
            return null;
        }
    }
}
