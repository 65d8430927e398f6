package sdk.runtime;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;

/** Sends one request. It must neither follow a redirect nor retry: the client does both. */
@FunctionalInterface
public interface Transport {
    /**
     * Returns once the response's headers are there.
     *
     * @throws IOException if the connection fails; an {@link HttpTimeoutException} for a timeout
     * @throws InterruptedException if the call is cancelled
     */
    RawResponse send(ApiRequest request) throws IOException, InterruptedException;

    /** Sends through the JDK's client. */
    static Transport of(HttpClient client) {
        return new JdkTransport(client);
    }
}
