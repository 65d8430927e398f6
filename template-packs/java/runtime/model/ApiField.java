package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names one field of a model, to ask whether it is absent or null: {@code pet.has(Pet.TAG)}.
 *
 * @param <M> the model
 * @param <T> the type of its value
 */
public final class ApiField<M, T> {
    /** What a field holds for null. One that is absent holds nothing. */
    static final Object NULL = new Object();

    final int index;
    final JsonCodec<T> codec;
    final Draft<?> rule;

    private ApiField(int index, JsonCodec<T> codec, Draft<?> rule) {
        this.index = index;
        this.codec = codec;
        this.rule = rule;
    }

    /** Its key on the wire. */
    public String name() {
        return rule.name;
    }

    /** Its value in a JSON object, if that has one of the right type. */
    public Optional<T> findIn(JsonNode json) {
        try {
            return Optional.ofNullable(json.get(name())).map(codec::decode);
        } catch (IllegalArgumentException mismatch) {
            return Optional.empty();
        }
    }

    /**
     * The same, for a field that is required.
     *
     * @throws NoSuchElementException if the object has no such value
     */
    public T getIn(JsonNode json) {
        return findIn(json)
                .orElseThrow(
                        () ->
                                new NoSuchElementException(
                                        "The value has no valid field \"" + name() + "\""));
    }

    /** What it holds for JSON's null, unless it does not allow that. */
    @Nullable Object nullValue() {
        return codec.isAny() ? NullNode.instance : rule.isNullable ? NULL : null;
    }

    JsonNode encode(Object held) {
        return held == NULL ? NullNode.instance : codec.encode(Casts.unchecked(held));
    }

    @Override
    public String toString() {
        return name();
    }

    /**
     * A field that is being declared.
     *
     * @param <M> the model
     * @hidden
     */
    public static final class Draft<M> {
        final String name;
        final boolean isRequired;
        boolean isNullable;
        boolean isRelaxed;
        boolean isSecret;
        @Nullable JsonNode initial;
        private final List<ApiField<M, ?>> fields;

        Draft(List<ApiField<M, ?>> fields, String name, boolean isRequired) {
            this.fields = fields;
            this.name = name;
            this.isRequired = isRequired;
        }

        public Draft<M> nullable() {
            isNullable = true;
            return this;
        }

        /** The spec requires it, so a value without it is not this variant or this error. */
        public Draft<M> relaxed() {
            isRelaxed = true;
            return this;
        }

        /** Its value is never printed. */
        public Draft<M> secret() {
            isSecret = true;
            return this;
        }

        /** A builder starts with this value, which is given as it is on the wire. */
        public Draft<M> initially(Object value) {
            initial = ApiJson.tree(value);
            return this;
        }

        /** It has just this value, with which a builder starts. */
        public <T> ApiField<M, T> constant(T value) {
            return initially(value).of(JsonCodec.literal(value));
        }

        public <T> ApiField<M, T> of(Class<T> type) {
            return of(JsonCodec.of(type));
        }

        public <T> ApiField<M, T> of(JsonCodec<T> codec) {
            ApiField<M, T> field = new ApiField<>(fields.size(), codec, this);
            fields.add(field);
            return field;
        }
    }
}
