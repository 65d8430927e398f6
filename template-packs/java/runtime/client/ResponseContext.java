package sdk.runtime;

import java.net.http.HttpHeaders;

/** Where a value that is validated or transformed came from. */
public final class ResponseContext {
    private final String operation;
    private final int status;
    private final HttpHeaders headers;

    ResponseContext(String operation, int status, HttpHeaders headers) {
        this.operation = operation;
        this.status = status;
        this.headers = headers;
    }

    /** The id of the operation that was called. */
    public String operation() {
        return operation;
    }

    public int status() {
        return status;
    }

    public HttpHeaders headers() {
        return headers;
    }
}
