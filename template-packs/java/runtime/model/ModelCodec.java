package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds a model's fields, which are added while its class is loaded.
 *
 * @param <M> the model
 * @hidden
 */
public final class ModelCodec<M extends ApiFields<M>> extends JsonCodec<M> {
    /** Polymorphic readers look for such keys only at the start of an object. */
    private static final Pattern METADATA = Pattern.compile("[$@].*|__type");

    final String name;
    final List<ApiField<M, ?>> fields = new ArrayList<>();
    final Function<FieldValues<M>, M> create;
    private final Set<String> keys = new HashSet<>();
    private Set<String> dropped = Set.of();
    private @Nullable String leadingKey;
    private @Nullable JsonCodec<?> additional;
    private volatile @Nullable Map<String, Object> fixedValues;

    public ModelCodec(Class<M> type, Function<FieldValues<M>, M> create) {
        this.name = type.getSimpleName();
        this.create = create;
    }

    /** Writes this key first, since a server picks the variant by it. */
    public ModelCodec<M> startingWith(String key) {
        leadingKey = key;
        return this;
    }

    /** For a request's form of a model: leaves out the keys that only replies have. */
    public ModelCodec<M> dropping(String... readOnly) {
        dropped = Set.copyOf(List.of(readOnly));
        return this;
    }

    /** Checks that all other keys have values of this type. */
    public ModelCodec<M> withAdditional(JsonCodec<?> value) {
        additional = value;
        return this;
    }

    public ApiField.Draft<M> required(String key) {
        keys.add(key);
        return new ApiField.Draft<>(fields, key, true);
    }

    public ApiField.Draft<M> optional(String key) {
        keys.add(key);
        return new ApiField.Draft<>(fields, key, false);
    }

    @Override
    public JsonNode encode(M model) {
        FieldValues<M> values = model.fieldValues();
        ObjectNode json = ApiJson.NODES.objectNode();
        values.others.forEach(
                (key, value) -> {
                    if (key.equals(leadingKey) || METADATA.matcher(key).matches())
                        json.set(key, value);
                });
        for (ApiField<M, ?> field : fields) {
            if (field.name().equals(leadingKey) && values.known[field.index] != null)
                json.putNull(leadingKey);
        }
        for (ApiField<M, ?> field : fields) {
            Object held = values.known[field.index];
            if (held != null) json.set(field.name(), field.encode(held));
        }
        values.others.forEach((key, value) -> json.set(key, value.deepCopy()));
        return json;
    }

    @Override
    M read(JsonNode json, Reading reading) {
        if (!json.isObject()) throw reading.mismatch(json, "an object");
        FieldValues<M> values = empty();
        for (ApiField<M, ?> field : fields) {
            values.known[field.index] = readField(field, json.path(field.name()), reading);
        }
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            if (keys.contains(entry.getKey()) || dropped.contains(entry.getKey())) continue;
            if (additional != null && !entry.getValue().isNull())
                reading.read("*", additional, entry.getValue());
            values.others.put(entry.getKey(), entry.getValue());
        }
        return create.apply(values);
    }

    @Override
    JsonNode blank() {
        return ApiJson.NODES.objectNode();
    }

    /** Unlike reading, this forgives nothing. */
    @Override
    int fit(JsonNode json, Reading reading) {
        if (!json.isObject()) return NO_FIT;
        for (ApiField<M, ?> field : fields) {
            boolean isThere =
                    field.nullValue() == null
                            ? json.hasNonNull(field.name())
                            : json.has(field.name());
            if (!isThere && (field.rule.isRequired || field.rule.isRelaxed)) return NO_FIT;
        }
        int total = 0;
        for (ApiField<M, ?> field : fields) {
            JsonNode value = json.get(field.name());
            if (value == null) continue;
            int fit = value.isNull() ? 0 : field.codec.fit(value, reading);
            if (fit == NO_FIT) return NO_FIT;
            total += KEY_FIT + fit;
            Set<Object> listed = value.isNull() ? Set.of() : field.codec.listed();
            if (!listed.isEmpty())
                total += listed.contains(ApiJson.scalarOf(value)) ? TAG_FIT : -TAG_FIT;
        }
        return total;
    }

    FieldValues<M> empty() {
        return new FieldValues<>(this, new Object[fields.size()], new LinkedHashMap<>());
    }

    /** A model whose fields are all optional could be read from any object, even a foreign one. */
    boolean knowsNothingOf(JsonNode json) {
        return additional == null && !json.isEmpty() && keys.stream().noneMatch(json::has);
    }

    /** The keys for which it allows just one value. */
    Map<String, Object> fixedValues() {
        Map<String, Object> fixed = fixedValues;
        if (fixed != null) return fixed;
        fixed = new HashMap<>();
        for (ApiField<M, ?> field : fields) {
            Set<Object> listed = field.codec.listed();
            if (listed.size() == 1) fixed.put(field.name(), listed.iterator().next());
        }
        fixedValues = fixed;
        return fixed;
    }

    private static @Nullable Object readField(
            ApiField<?, ?> field, JsonNode json, Reading reading) {
        if (!json.isNull() && !json.isMissingNode())
            return reading.read(field.name(), field.codec, json);
        boolean isForgiven = json.isNull() || reading.mode != Reading.Mode.EXACT;
        if (field.nullValue() != null && isForgiven)
            return json.isNull() || field.rule.isRequired ? field.nullValue() : null;
        boolean isNeeded =
                switch (reading.mode) {
                    case FORGIVING -> false;
                    case STRICT -> field.rule.isRequired;
                    case EXACT -> field.rule.isRequired || field.rule.isRelaxed;
                };
        if (isNeeded) throw reading.missing(field.name(), json);
        return null;
    }
}
