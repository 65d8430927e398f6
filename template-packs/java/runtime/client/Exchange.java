package sdk.runtime;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The response to one attempt. */
final class Exchange {
    final Invocation call;
    final RawResponse response;

    /** Where it came from, after any redirects. */
    final URI uri;

    /** Its media type, if it says. */
    final @Nullable String label;

    private String text = "";
    private boolean isBinary;

    Exchange(Invocation call, RawResponse response, URI uri) {
        this.call = call;
        this.response = response;
        this.uri = uri;
        this.label =
                response.headers()
                        .firstValue("Content-Type")
                        .filter(type -> !type.isBlank())
                        .orElse(null);
    }

    boolean isSuccess() {
        return response.status() / 100 == 2;
    }

    /** The whole body, once it has been read. */
    String text() {
        return text;
    }

    /** Whether that body is bytes, which its text cannot stand for. */
    boolean isBinary() {
        return isBinary;
    }

    void readText(Duration timeLeft) throws IOException {
        CompletableFuture<Boolean> isLate =
                new CompletableFuture<Boolean>()
                        .completeOnTimeout(
                                true,
                                TimeUnit.MILLISECONDS.convert(timeLeft),
                                TimeUnit.MILLISECONDS);
        isLate.thenRun(this::close);
        try {
            byte[] bytes = response.body().readAllBytes();
            text =
                    StreamFraming.withoutByteOrderMark(
                            new String(bytes, MediaTypes.charsetOf(label)));
            isBinary =
                    label != null
                            && !MediaTypes.isTextual(label)
                            && MediaTypes.utf8OrNull(bytes) == null;
        } catch (IOException failure) {
            throw isLate.getNow(false)
                    ? new HttpTimeoutException("The body came too slowly")
                    : failure;
        } finally {
            isLate.complete(false);
        }
    }

    void close() {
        response.close();
    }

    Reading reading() {
        return new Reading(
                Boolean.TRUE.equals(call.options.strictResponses)
                        ? Reading.Mode.STRICT
                        : Reading.Mode.FORGIVING);
    }

    boolean hasHooks() {
        return !call.options.validators.isEmpty() || !call.options.transformers.isEmpty();
    }

    /** Decodes a body or one item of a stream, and passes it through the caller's hooks. */
    <T> T accept(String source, Supplier<T> decode) {
        Object data = decoding(source, decode);
        ResponseContext context =
                new ResponseContext(call.id, response.status(), response.headers());
        for (var validator : call.options.validators) {
            try {
                validator.accept(data, context);
            } catch (RuntimeException refusal) {
                throw undecodable(String.valueOf(refusal.getMessage()), source, refusal);
            }
        }
        for (var transformer : call.options.transformers) data = transformer.apply(data, context);
        return Casts.unchecked(data);
    }

    <T> T decoding(String source, Supplier<T> decode) {
        try {
            return decode.get();
        } catch (IllegalArgumentException mismatch) {
            throw undecodable(String.valueOf(mismatch.getMessage()), source, null);
        }
    }

    ApiException undecodable(String problem, String source, @Nullable Throwable cause) {
        return new ApiException.Decoding(
                call.id, problem, response.status(), response.headers(), source, cause);
    }
}
