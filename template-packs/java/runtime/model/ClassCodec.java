package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a class's codec on first use, since models refer to each other while they are loaded. */
final class ClassCodec<T> extends JsonCodec<T> {
    private final Class<T> type;
    private volatile @Nullable JsonCodec<T> found;

    ClassCodec(Class<T> type) {
        this.type = type;
    }

    @Override
    public JsonNode encode(T value) {
        return resolved().encode(value);
    }

    @Override
    T read(JsonNode json, Reading reading) {
        return resolved().read(json, reading);
    }

    @Override
    int fit(JsonNode json, Reading reading) {
        return resolved().fit(json, reading);
    }

    @Override
    Set<Object> listed() {
        return resolved().listed();
    }

    @Override
    T frozen(T value) {
        return resolved().frozen(value);
    }

    @Override
    JsonCodec<T> resolved() {
        JsonCodec<T> codec = found;
        if (codec == null) {
            codec = ApiValue.class.isAssignableFrom(type) ? declared() : Scalars.byJackson(type);
            found = codec;
        }
        return codec;
    }

    private JsonCodec<T> declared() {
        try {
            var field = type.getDeclaredField("CODEC");
            field.setAccessible(true);
            return Casts.unchecked(field.get(null));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(
                    type.getName() + " has no field CODEC. Keep it from code shrinkers.", failure);
        }
    }
}
