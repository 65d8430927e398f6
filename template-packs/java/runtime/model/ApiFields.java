package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of fields, each of which is absent, null or a value.
 *
 * @param <M> the class itself
 */
public abstract class ApiFields<M extends ApiFields<M>> {
    private final FieldValues<M> values;

    protected ApiFields(FieldValues<M> values) {
        this.values = values;
    }

    /** Whether the field is there, even as null. */
    public final boolean has(ApiField<M, ?> field) {
        return values.known[field.index] != null;
    }

    /** Whether the field is there as null. */
    public final boolean isNull(ApiField<M, ?> field) {
        Object held = values.known[field.index];
        return held == ApiField.NULL || held instanceof NullNode;
    }

    /** The field's value, unless it is absent or null. It also reads one that a server left out. */
    public final <T> Optional<T> find(ApiField<M, T> field) {
        Object held = values.known[field.index];
        return held == null || held == ApiField.NULL
                ? Optional.empty()
                : Optional.of(Casts.unchecked(held));
    }

    /** Many servers write an empty list or map as null, or leave it out. */
    protected final <T> T get(ApiField<M, T> field) {
        return find(field)
                .or(() -> Optional.ofNullable(field.codec.blank()).map(field.codec::decode))
                .orElseThrow(
                        () ->
                                new NoSuchElementException(
                                        "The reply lacks the required field \"%s\" of %s. Read it with find, or generate the SDK with `responses: lenient`."
                                                .formatted(field, values.codec.name)));
    }

    final FieldValues<M> fieldValues() {
        return values;
    }

    /** A missing node if the field is absent. */
    final JsonNode jsonOf(ApiField<M, ?> field) {
        Object held = values.known[field.index];
        return held == null ? MissingNode.getInstance() : field.encode(held);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ApiFields<?> own
                && own.getClass() == getClass()
                && Arrays.equals(own.values.known, values.known)
                && own.values.others.equals(values.others);
    }

    @Override
    public final int hashCode() {
        return 31 * Arrays.hashCode(values.known) + values.others.hashCode();
    }

    /** It hides write-only fields and passwords, and the values of keys that the spec lacks. */
    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", values.codec.name + "{", "}");
        for (ApiField<M, ?> field : values.codec.fields) {
            Object held = values.known[field.index];
            if (held == null) continue;
            text.add(
                    field
                            + "="
                            + (held == ApiField.NULL
                                    ? "null"
                                    : field.rule.isSecret ? "***" : held));
        }
        if (!values.others.isEmpty()) text.add("additionalProperties=" + values.others.keySet());
        return text.toString();
    }
}
