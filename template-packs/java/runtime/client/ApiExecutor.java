package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends the operations of one client.
 *
 * @hidden
 */
public final class ApiExecutor {
    private final ClientConfig client;

    /** Whether it only tells {@link #raw} what it was asked to send. */
    private final boolean isCapturing;

    ApiExecutor(ClientConfig client, boolean isCapturing) {
        this.client = client;
        this.isCapturing = isCapturing;
    }

    public <T extends @Nullable Object> T call(ApiOperation<T> operation, RequestOptions options) {
        return respond(operation, options).data();
    }

    public <T extends @Nullable Object> TypedResponse<T> respond(
            ApiOperation<T> operation, RequestOptions options) {
        if (isCapturing) throw new Captured(operation, options);
        return invocation(operation, options)
                .send(
                        exchange ->
                                responseOf(
                                        operation
                                                .readerFor(exchange.response.status())
                                                .read(exchange),
                                        exchange));
    }

    public <T> PagedItems<T> paginate(PagedOperation<T> paged, RequestOptions options) {
        if (isCapturing) throw new Captured(paged.operation, options);
        return new PagedItems<>(() -> new PageWalk<>(client, paged, options), client.executor);
    }

    public <T extends @Nullable Object> CompletableFuture<T> callAsync(
            ApiOperation<T> operation, RequestOptions options) {
        return AsyncCall.start(
                client.executor, () -> call(operation, options), ApiExecutor::discard);
    }

    public <T extends @Nullable Object> CompletableFuture<TypedResponse<T>> respondAsync(
            ApiOperation<T> operation, RequestOptions options) {
        return AsyncCall.start(
                client.executor, () -> respond(operation, options), ApiExecutor::discard);
    }

    /** It completes when the first page is there. */
    public <T> CompletableFuture<PagedItems<T>> paginateAsync(
            PagedOperation<T> paged, RequestOptions options) {
        return AsyncCall.start(
                client.executor, () -> paginate(paged, options).started(), ApiExecutor::discard);
    }

    /** The unread response to the first call that is made on the executor which it hands out. */
    public TypedResponse<Download> raw(Consumer<ApiExecutor> call) {
        try {
            call.accept(new ApiExecutor(client, true));
        } catch (Captured captured) {
            Exchange exchange = invocation(captured.operation, captured.options).exchange(true);
            return responseOf(new Download(exchange), exchange);
        }
        throw new ApiException.InvalidRequest(
                "raw", "the function made no blocking call on the client that it was given");
    }

    public CompletableFuture<TypedResponse<Download>> rawAsync(Consumer<ApiExecutor> call) {
        return AsyncCall.start(client.executor, () -> raw(call), ApiExecutor::discard);
    }

    /** A route that the spec lacks. */
    public ApiOperation<JsonNode> unlisted(String method, String target, @Nullable Object body) {
        return UnlistedRoutes.operation(client.settings, method, target, body);
    }

    private Invocation invocation(ApiOperation<?> operation, RequestOptions options) {
        return new Invocation(client, operation, operation.describe(client), options);
    }

    private static <T extends @Nullable Object> TypedResponse<T> responseOf(
            T data, Exchange exchange) {
        return new TypedResponse<>(data, exchange.response.status(), exchange.response.headers());
    }

    /** Nobody else will close what a cancelled call gave. */
    private static void discard(@Nullable Object result) {
        if (result instanceof TypedResponse<?> response) discard(response.data());
        else if (result instanceof Optional<?> optional) optional.ifPresent(ApiExecutor::discard);
        else if (result instanceof Download download) download.close();
        else if (result instanceof EventStream<?> stream) stream.close();
    }

    /** An error, so that a catch round the call lets it pass. */
    private static final class Captured extends Error {
        private static final long serialVersionUID = 1L;

        final transient ApiOperation<?> operation;
        final transient RequestOptions options;

        Captured(ApiOperation<?> operation, RequestOptions options) {
            super(
                    "This client works only within the function that raw was given",
                    null,
                    false,
                    false);
            this.operation = operation;
            this.options = options;
        }
    }
}
