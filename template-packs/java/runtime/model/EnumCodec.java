package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Holds an enum's known values.
 *
 * @param <E> the enum
 * @param <V> its type on the wire
 * @hidden
 */
public final class EnumCodec<E extends ApiEnum<V>, V> extends JsonCodec<E> {
    private final JsonCodec<V> base;
    private final BiFunction<V, Integer, E> create;
    private final Map<V, E> known = new LinkedHashMap<>();
    private final Set<Object> listed = new HashSet<>();
    private int count;

    public EnumCodec(Class<V> base, BiFunction<V, Integer, E> create) {
        this.base = JsonCodec.of(base);
        this.create = create;
    }

    /** Adds a known value, while the enum's class is loaded. */
    public E add(V value) {
        int ordinal = count++;
        listed.add(ApiJson.scalarOf(base.encode(value)));
        return known.computeIfAbsent(value, absent -> create.apply(value, ordinal));
    }

    public E valueOf(V value) {
        E member = known.get(Objects.requireNonNull(value, "value"));
        return member != null ? member : create.apply(value, -1);
    }

    public List<E> values() {
        return List.copyOf(known.values());
    }

    @Override
    public JsonNode encode(E member) {
        return base.encode(member.value());
    }

    @Override
    E read(JsonNode json, Reading reading) {
        return valueOf(base.read(json, reading));
    }

    @Override
    int fit(JsonNode json, Reading reading) {
        return base.fit(json, reading);
    }

    @Override
    Set<Object> listed() {
        return listed;
    }
}
