package sdk.runtime;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;

/** One call, with all its attempts. */
final class Invocation {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);
    private static final System.Logger LOGGER = System.getLogger(Invocation.class.getPackageName());

    final ClientConfig client;
    final RequestParts request;
    final RequestOptions options;
    final String id;
    private final ApiOperation<?> operation;

    /** What the last attempt sent that an error must not quote. */
    private List<String> secrets = List.of();

    Invocation(
            ClientConfig client,
            ApiOperation<?> operation,
            RequestParts request,
            RequestOptions options) {
        this.client = client;
        this.operation = operation;
        this.request = request;
        this.options = options.over(client.options);
        this.id = request.id;
    }

    /** Reads the successful response. */
    <R> R send(Function<Exchange, R> read) {
        Exchange exchange = exchange(false);
        try {
            if (exchange.isSuccess()) return read.apply(exchange);
            throw httpError(exchange);
        } catch (RuntimeException failure) {
            exchange.close();
            throw failure;
        }
    }

    /** The last attempt's response, whatever its status. A raw one is left unread. */
    Exchange exchange(boolean isRaw) {
        try {
            if (Thread.interrupted()) throw new InterruptedException();
            return attemptAll(isRaw);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw cancelled();
        }
    }

    /** The base URL, or a URL that may be relative to it. */
    URI resolve(String reference) {
        return client.resolve(reference, options.baseUrl, request.defaultServer);
    }

    Duration timeout() {
        return Objects.requireNonNullElse(options.timeout, DEFAULT_TIMEOUT);
    }

    void log(String line) {
        Objects.requireNonNullElse(options.logger, LOGGER).log(System.Logger.Level.DEBUG, line);
    }

    RuntimeException broken(IOException failure) {
        if (Thread.currentThread().isInterrupted()) return cancelled();
        if (failure instanceof HttpTimeoutException) return new ApiException.Timeout(id);
        return new ApiException.Connection(id, failure);
    }

    private CancellationException cancelled() {
        return new CancellationException(id + ": the call was cancelled");
    }

    private Exchange attemptAll(boolean isRaw) throws InterruptedException {
        RequestDraft draft =
                ApiException.checkingRequest(id, () -> new RequestDraft(this, operation));
        boolean isRenewed = false;
        for (int retried = 0; ; ) {
            Credentials credentials = new Credentials(this);
            if (!draft.isForeign) credentials.collect();
            ApiRequest sent = ApiException.checkingRequest(id, () -> draft.build(credentials));
            Stream<String> held =
                    Stream.concat(client.auth.values().stream(), credentials.given.stream())
                            .flatMap(Auth::secrets);
            secrets = Stream.concat(held, ErrorDetails.secretsIn(sent.headers())).toList();
            Duration wait;
            try {
                Exchange exchange = attempt(sent, draft.isForeign, isRaw);
                if (expiresTokens(exchange, sent, credentials) && !isRenewed && !sent.isOneShot()) {
                    isRenewed = true;
                    exchange.close();
                    continue;
                }
                wait = Retries.delay(this, retried++, sent, exchange.response);
                if (wait == null) return exchange;
                exchange.close();
            } catch (ApiException.Connection failure) {
                wait = Retries.delay(this, retried++, sent, null);
                if (wait == null) throw failure;
            }
            log("Retrying " + id + " in " + wait.toMillis() + " ms");
            Thread.sleep(wait.toMillis());
        }
    }

    /**
     * After a redirect to another origin, a 401 says nothing of credentials that did not go there.
     */
    private static boolean expiresTokens(
            Exchange exchange, ApiRequest sent, Credentials credentials) {
        if (exchange.response.status() != 401 || !Urls.haveOneOrigin(exchange.uri, sent.uri()))
            return false;
        credentials.renewable.forEach(OAuth2Session::expire);
        return !credentials.renewable.isEmpty();
    }

    private Exchange attempt(ApiRequest sent, boolean isForeign, boolean isRaw)
            throws InterruptedException {
        long start = System.nanoTime();
        // Redirects come last, so that what an interceptor adds does not reach another origin
        // either.
        Redirects redirects = new Redirects(this, isForeign);
        try {
            RawResponse response = intercepted(0, redirects).send(sent);
            Exchange exchange = new Exchange(this, response, redirects.latest().orElse(sent.uri()));
            boolean isOpen =
                    isRaw
                            || (exchange.isSuccess()
                                    && operation.readerFor(response.status()).isOpen());
            if (!isOpen) exchange.readText(timeout().minusNanos(System.nanoTime() - start));
            return exchange;
        } catch (IOException failure) {
            throw broken(failure);
        }
    }

    private Transport intercepted(int index, Transport last) {
        if (index == options.interceptors.size()) return last;
        return sent ->
                options.interceptors.get(index).intercept(sent, intercepted(index + 1, last));
    }

    private ApiException httpError(Exchange exchange) {
        RawResponse response = exchange.response;
        Object data =
                request.failureFor(response.status())
                        .map(reader -> reader.readFailure(exchange))
                        .orElse(null);
        String quote =
                ErrorDetails.serverMessage(response.headers(), exchange.text())
                        .filter(message -> client.settings.errorMessages)
                        .map(message -> ErrorDetails.masked(message, secrets))
                        .orElse(null);
        return new ApiException.Http(
                id, response.status(), response.headers(), exchange.text(), data, quote);
    }
}
