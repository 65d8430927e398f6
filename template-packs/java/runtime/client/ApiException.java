package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which a call can fail. A call whose thread is interrupted throws the usual {@code
 * CancellationException}.
 */
public abstract sealed class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String operation;

    private ApiException(String operation, String problem, @Nullable Throwable cause) {
        super(operation + ": " + problem, cause);
        this.operation = operation;
    }

    /** The id of the operation that was called. */
    public String operation() {
        return operation;
    }

    /** Runs a step that refuses bad input with an {@link IllegalArgumentException}. */
    static <T> T checkingRequest(String operation, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException failure) {
            throw new InvalidRequest(operation, String.valueOf(failure.getMessage()));
        }
    }

    static void require(boolean condition, String problem) {
        if (!condition) throw new IllegalArgumentException(problem);
    }

    /** The server answered with a status outside 2xx. */
    public static final class Http extends ApiException {
        private static final long serialVersionUID = 1L;

        private final int status;
        private final TreeMap<String, List<String>> headers;
        private final String body;
        private final transient @Nullable Object data;

        /** For a fake. */
        public Http(
                String operation,
                int status,
                Map<String, List<String>> headers,
                String body,
                @Nullable Object data) {
            this(operation, status, RawResponse.headersOf(headers), body, data, null);
        }

        Http(
                String operation,
                int status,
                HttpHeaders headers,
                String body,
                @Nullable Object data,
                @Nullable String quote) {
            super(
                    operation,
                    "the server answered " + status + (quote == null ? "" : ": " + quote),
                    null);
            this.status = status;
            this.headers = new TreeMap<>(headers.map());
            this.body = body;
            this.data = data;
        }

        public int status() {
            return status;
        }

        public HttpHeaders headers() {
            return RawResponse.headersOf(headers);
        }

        /** The body as it came. */
        public String body() {
            return body;
        }

        /** The body as the type that the spec gives for this status, if it gives one that fits. */
        public Optional<Object> data() {
            return Optional.ofNullable(data);
        }

        /** The same, if it is of this type. */
        public <T> Optional<T> data(Class<T> type) {
            return data().filter(type::isInstance).map(type::cast);
        }

        /** The body parsed, if it is JSON, whether or not the spec documents it. */
        public Optional<JsonNode> json() {
            return Optional.ofNullable(ApiJson.parseOrNull(body));
        }

        /** What the server said is wrong, if the body has one of the usual shapes. */
        public Optional<String> serverMessage() {
            return ErrorDetails.serverMessage(headers(), body);
        }

        /** The server's id for the request, which its support may ask for. */
        public Optional<String> requestId() {
            return ErrorDetails.requestId(headers(), body);
        }

        public boolean isClientError() {
            return status / 100 == 4;
        }

        public boolean isServerError() {
            return status >= 500;
        }
    }

    /** The server could not be reached, or the connection broke. */
    public static final class Connection extends ApiException {
        private static final long serialVersionUID = 1L;

        public Connection(String operation, @Nullable Throwable cause) {
            super(operation, "the connection failed", cause);
        }
    }

    /** An attempt took longer than its timeout. */
    public static final class Timeout extends ApiException {
        private static final long serialVersionUID = 1L;

        public Timeout(String operation) {
            super(operation, "no response in time", null);
        }
    }

    /** A successful response is not what the spec describes, or the validator refused it. */
    public static final class Decoding extends ApiException {
        private static final long serialVersionUID = 1L;

        private final int status;
        private final TreeMap<String, List<String>> headers;
        private final String body;

        Decoding(
                String operation,
                String problem,
                int status,
                HttpHeaders headers,
                String body,
                @Nullable Throwable cause) {
            super(operation, "the response is not valid: " + problem, cause);
            this.status = status;
            this.headers = new TreeMap<>(headers.map());
            this.body = body;
        }

        public int status() {
            return status;
        }

        public HttpHeaders headers() {
            return RawResponse.headersOf(headers);
        }

        /** The body, or the item of a stream, as it came. */
        public String body() {
            return body;
        }
    }

    /** The arguments or options make no valid request, so none was sent. */
    public static final class InvalidRequest extends ApiException {
        private static final long serialVersionUID = 1L;

        public InvalidRequest(String operation, String problem) {
            super(operation, problem, null);
        }
    }
}
