package sdk.runtime;

/**
 * Holds a string, a list or another type that cannot implement a union itself.
 *
 * @param <T> the type that it holds
 */
public interface WrappedValue<T> extends ApiValue {
    T value();
}
