package sdk.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all builders share.
 *
 * @param <M> what it builds
 * @param <B> the builder itself
 */
public abstract class FieldsBuilder<M extends ApiFields<M>, B extends FieldsBuilder<M, B>> {
    final FieldValues<M> values;

    /** The required fields that the server left out of the model which this is a copy of. */
    private final Set<ApiField<M, ?>> excused = new HashSet<>();

    protected FieldsBuilder(ModelCodec<M> codec, @Nullable M source) {
        values = source == null ? codec.empty() : source.fieldValues().copy();
        for (ApiField<M, ?> field : codec.fields) {
            if (source != null) {
                if (field.rule.isRequired && !source.has(field)) excused.add(field);
            } else if (field.rule.initial != null) {
                values.known[field.index] = field.codec.decode(field.rule.initial);
            } else if (field.rule.isRequired && field.rule.isNullable) {
                values.known[field.index] = field.nullValue();
            }
        }
    }

    /** Sets a field. Null is sent where the field allows it, and otherwise unsets the field. */
    public final <T> B set(ApiField<M, T> field, @Nullable T value) {
        values.others.remove(field.name());
        values.known[field.index] = value == null ? field.nullValue() : field.codec.frozen(value);
        return Casts.unchecked(this);
    }

    /** Leaves a field out. */
    public final B unset(ApiField<M, ?> field) {
        values.others.remove(field.name());
        values.known[field.index] = null;
        return Casts.unchecked(this);
    }

    /** For a list of a union, which a list of one variant can stand for. */
    protected final <T> B setItems(ApiField<M, List<T>> field, @Nullable List<? extends T> items) {
        return set(field, items == null ? null : List.copyOf(items));
    }

    /** For a field that holds any JSON, which maps, lists and models can stand for. */
    protected final <T> B setJson(ApiField<M, T> field, @Nullable Object value) {
        return set(field, value == null ? null : field.codec.decode(ApiJson.tree(value)));
    }

    /**
     * Makes the value. The builder can be used again.
     *
     * @throws IllegalStateException if a required field is not set
     */
    public final M build() {
        List<ApiField<M, ?>> missing =
                values.codec.fields.stream()
                        .filter(
                                field ->
                                        field.rule.isRequired
                                                && values.known[field.index] == null
                                                && !excused.contains(field))
                        .toList();
        if (missing.isEmpty()) return values.codec.create.apply(values.copy());
        throw new IllegalStateException(values.codec.name + " needs the fields " + missing);
    }
}
