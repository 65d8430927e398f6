package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

final class WrapperCodec<T, W extends WrappedValue<T>> extends JsonCodec<W> {
    private final JsonCodec<T> inner;
    private final Function<T, W> wrap;

    WrapperCodec(JsonCodec<T> inner, Function<T, W> wrap) {
        this.inner = inner;
        this.wrap = wrap;
    }

    @Override
    public JsonNode encode(W wrapper) {
        return inner.encode(wrapper.value());
    }

    @Override
    W read(JsonNode json, Reading reading) {
        return wrap.apply(inner.read(json, reading));
    }

    @Override
    int fit(JsonNode json, Reading reading) {
        return inner.fit(json, reading);
    }

    @Override
    Set<Object> listed() {
        return inner.listed();
    }

    @Override
    W frozen(W wrapper) {
        return wrap.apply(
                inner.frozen(
                        Objects.requireNonNull(wrapper.value(), "A variant cannot hold null")));
    }
}
