package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a union, as its codec knows it.
 *
 * @param <V> the class that implements the union
 * @hidden
 */
public final class UnionVariant<V> {
    final Class<V> type;
    final JsonCodec<V> codec;
    final boolean isDefault;
    private final List<JsonNode> tags;

    private UnionVariant(
            Class<V> type, JsonCodec<V> codec, List<JsonNode> tags, boolean isDefault) {
        this.type = type;
        this.codec = codec;
        this.tags = tags;
        this.isDefault = isDefault;
    }

    public static <V> UnionVariant<V> of(Class<V> type) {
        return new UnionVariant<>(type, JsonCodec.of(type), List.of(), false);
    }

    public static <T, V extends WrappedValue<T>> UnionVariant<V> of(
            Class<V> type, JsonCodec<T> value, Function<T, V> wrap) {
        return new UnionVariant<>(type, value.wrappedIn(wrap), List.of(), false);
    }

    /** With the values of the discriminator that mean this variant. */
    public UnionVariant<V> tagged(Object... values) {
        return new UnionVariant<>(
                type, codec, Stream.of(values).map(ApiJson::tree).toList(), isDefault);
    }

    /** It also takes the values whose tag is missing or unlisted. */
    public UnionVariant<V> byDefault() {
        return new UnionVariant<>(type, codec, tags, true);
    }

    boolean isTagged() {
        return !tags.isEmpty();
    }

    boolean hasTag(Object scalar) {
        return tags.stream().anyMatch(tag -> ApiJson.scalarOf(tag).equals(scalar));
    }

    @Nullable JsonNode tagToWrite() {
        return isDefault || tags.isEmpty() ? null : tags.get(0);
    }

    Map<String, Object> fixedValues() {
        return codec.resolved() instanceof ModelCodec<?> model ? model.fixedValues() : Map.of();
    }

    int fit(JsonNode json, Reading reading) {
        JsonCodec<V> own = codec.resolved();
        if (own instanceof UnionCodec<?> union) return union.bestFit(json, reading);
        if (own instanceof ModelCodec<?> model && model.knowsNothingOf(json))
            return JsonCodec.NO_FIT;
        int fit = own.fit(json, reading);
        if (fit == JsonCodec.NO_FIT || own.listed().isEmpty()) return fit;
        if (own.listed().contains(ApiJson.scalarOf(json))) return JsonCodec.KEY_FIT;
        // An enum may have gained a value, but a constant cannot.
        return own instanceof EnumCodec<?, ?> ? 0 : JsonCodec.NO_FIT;
    }

    @Nullable V readOrNull(JsonNode json, Reading reading) {
        try {
            return codec.read(json, reading);
        } catch (IllegalArgumentException mismatch) {
            return null;
        }
    }
}
