package sdk.runtime;

import java.io.IOException;

/** Sees each attempt's request and response, and can change either. */
@FunctionalInterface
public interface Interceptor {
    /**
     * Passes the request to {@code next}, or answers it.
     *
     * @throws IOException if the connection fails
     * @throws InterruptedException if the call is cancelled
     */
    RawResponse intercept(ApiRequest request, Transport next)
            throws IOException, InterruptedException;
}
