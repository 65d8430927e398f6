package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How values of one type are read from JSON and written to it.
 *
 * @param <T> the type
 * @hidden
 */
public abstract class JsonCodec<T> {
    /** The fit of a value that is not of the type. */
    static final int NO_FIT = Integer.MIN_VALUE;

    /** What one named key adds to a fit. It outweighs a preference among scalars. */
    static final int KEY_FIT = 10;

    /** What a key with a listed value adds. It outweighs other keys. */
    static final int TAG_FIT = 100;

    private static final ClassValue<JsonCodec<?>> BY_CLASS =
            new ClassValue<>() {
                @Override
                protected JsonCodec<?> computeValue(Class<?> type) {
                    JsonCodec<?> scalar = Scalars.CODECS.get(type);
                    return scalar != null ? scalar : new ClassCodec<>(type);
                }
            };

    JsonCodec() {}

    /** For a generated type, a scalar, or any class that Jackson can read and write. */
    public static <T> JsonCodec<T> of(Class<T> type) {
        return Casts.unchecked(BY_CLASS.get(type));
    }

    public static <T> JsonCodec<List<T>> listOf(Class<T> item) {
        return listOf(of(item));
    }

    public static <T> JsonCodec<List<T>> listOf(JsonCodec<T> item) {
        return new ListCodec<>(item, false);
    }

    public static <T> JsonCodec<List<@Nullable T>> listOfNullable(JsonCodec<T> item) {
        return new ListCodec<>(item, true);
    }

    public static <T> JsonCodec<Map<String, T>> mapOf(Class<T> value) {
        return mapOf(of(value));
    }

    public static <T> JsonCodec<Map<String, T>> mapOf(JsonCodec<T> value) {
        return new MapCodec<>(value, false);
    }

    public static <T> JsonCodec<Map<String, @Nullable T>> mapOfNullable(JsonCodec<T> value) {
        return new MapCodec<>(value, true);
    }

    /** For a type of one value. Another value is still read, but tells variants apart. */
    public static <T> JsonCodec<T> literal(T value) {
        return Scalars.literal(value);
    }

    /** For a number that a reply may hold as a string. */
    public static <T extends Number> JsonCodec<T> numberOrText(Class<T> type) {
        return Scalars.numberOrText(of(type));
    }

    /** For a decimal that is a string on the wire. */
    public static JsonCodec<BigDecimal> decimalText() {
        return Scalars.DECIMAL_TEXT;
    }

    /** For a class that holds one value of this codec's type. */
    public final <W extends WrappedValue<T>> JsonCodec<W> wrappedIn(Function<T, W> wrap) {
        return new WrapperCodec<>(this, wrap);
    }

    /**
     * Reads a value as a client reads a reply.
     *
     * @throws IllegalArgumentException if it is not of this type. The message names the field.
     */
    public final T decode(JsonNode json) {
        return read(json, new Reading(Reading.Mode.FORGIVING));
    }

    public abstract JsonNode encode(T value);

    abstract T read(JsonNode json, Reading reading);

    /** How much of a value the type accounts for: the more, the higher. */
    abstract int fit(JsonNode json, Reading reading);

    /** The values that the spec lists, as scalars. Empty where it lists none. */
    Set<Object> listed() {
        return Set.of();
    }

    /** The empty object or list that stands in for a value which a server left null. */
    @Nullable JsonNode blank() {
        return null;
    }

    /** A copy that the caller can no longer change. */
    T frozen(T value) {
        return value;
    }

    /** The codec that does the work, once its class is loaded. */
    JsonCodec<T> resolved() {
        return this;
    }

    /** Whether null is one of its own values. */
    final boolean isAny() {
        return this == Scalars.ANY;
    }

    /** The union that a nested variant belongs to, or else the class itself. */
    static Class<?> ownerOf(Class<?> type) {
        return Objects.requireNonNullElse(type.getEnclosingClass(), type);
    }
}
