package sdk.runtime;

import org.jspecify.annotations.Nullable;

/**
 * One of a set of values that the server may add to. A known value is always the same instance.
 *
 * @param <V> its type on the wire
 */
public abstract class ApiEnum<V> implements ApiValue {
    private final V value;
    private final int ordinal;

    /** The ordinal of a value that the spec lacks is -1. */
    protected ApiEnum(V value, int ordinal) {
        this.value = value;
        this.ordinal = ordinal;
    }

    /** The value as it is on the wire. */
    public final V value() {
        return value;
    }

    /** Whether the spec lists it. */
    public final boolean isKnown() {
        return ordinal >= 0;
    }

    /** Its constant, among those of the known values and a last one for all others. */
    protected final <K> K among(K[] constants) {
        return constants[isKnown() ? ordinal : constants.length - 1];
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ApiEnum<?> own
                && own.getClass() == getClass()
                && own.value.equals(value);
    }

    @Override
    public final int hashCode() {
        return value.hashCode();
    }

    @Override
    public final String toString() {
        return value.toString();
    }
}
