package sdk.runtime;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One operation with its arguments, which {@link ApiExecutor} can send.
 *
 * @param <T> what a success gives
 * @hidden
 */
public final class ApiOperation<T extends @Nullable Object> {
    final Map<String, BodyReader<T>> successes = new LinkedHashMap<>();
    private final Supplier<RequestParts> parts;

    ApiOperation(Supplier<RequestParts> parts) {
        this.parts = parts;
    }

    /** Starts to describe an operation that has no arguments. */
    public static OperationBuilder<?> of(String id, String method, String path) {
        return new OperationBuilder<Void>(id, method, path, field -> MissingNode.getInstance());
    }

    public static <P extends ApiFields<P>> OperationBuilder<P> of(
            String id, String method, String path, P params) {
        return new OperationBuilder<>(
                id, method, path, Objects.requireNonNull(params, "params")::jsonOf);
    }

    /** Adds a success: a status, or {@code 2XX}. */
    public ApiOperation<T> success(String status, BodyReader<T> reader) {
        successes.put(status, reader);
        return this;
    }

    /** The same request, for the stream that the operation offers beside its usual body. */
    public <S> ApiOperation<S> streaming(BodyReader<S> reader) {
        return new ApiOperation<S>(parts).success("2XX", reader);
    }

    /** The same request, for another of the media types that the operation offers. */
    public <S> ApiOperation<S> accepting(BodyReader<S> reader) {
        Supplier<RequestParts> asking =
                () -> {
                    RequestParts request = parts.get();
                    request.arguments.add(
                            new Argument(
                                    Argument.Place.HEADER,
                                    "Accept",
                                    ApiJson.tree(reader.mediaType()),
                                    ParameterStyle.SIMPLE));
                    return request;
                };
        return new ApiOperation<S>(asking).success("2XX", reader);
    }

    /** The same request, for the items of all its pages. */
    public <I> PagedOperation<I> paged(PagedOperation.Style style, JsonCodec<I> item) {
        return new PagedOperation<>(this, style, item);
    }

    /** A success that the spec does not list is read as its first. */
    BodyReader<T> readerFor(int status) {
        BodyReader<T> reader = successes.getOrDefault(String.valueOf(status), successes.get("2XX"));
        return reader != null ? reader : successes.values().iterator().next();
    }

    /** A fresh description, which a walk over pages can change. */
    RequestParts describe(ClientConfig client) {
        RequestParts request = parts.get();
        request.fillFrom(client.parameters);
        return request;
    }
}
