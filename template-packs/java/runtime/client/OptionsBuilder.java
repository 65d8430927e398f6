package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a client and a single call both have.
 *
 * @param <B> the builder itself
 */
public abstract class OptionsBuilder<B extends OptionsBuilder<B>> {
    @Nullable String baseUrl;
    final Map<String, @Nullable String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    @Nullable Duration timeout;
    @Nullable Integer retries;
    @Nullable Boolean retryUnsafe;
    @Nullable Boolean strictResponses;
    @Nullable Transport transport;
    System.@Nullable Logger logger;
    final List<Interceptor> interceptors = new ArrayList<>();
    final List<BiConsumer<Object, ResponseContext>> validators = new ArrayList<>();
    final List<BiFunction<Object, ResponseContext, Object>> transformers = new ArrayList<>();
    final Map<String, JsonNode> extraQuery = new LinkedHashMap<>();
    final Map<String, JsonNode> extraBody = new LinkedHashMap<>();

    OptionsBuilder() {}

    /** Where requests go, path included. */
    public final B baseUrl(String url) {
        baseUrl = url;
        return self();
    }

    /** A header to send. Null removes one that would be sent. */
    public final B header(String name, @Nullable String value) {
        headers.put(name, value);
        return self();
    }

    /** For each attempt; for a stream or a download, until its headers. 60 seconds by default. */
    public final B timeout(Duration limit) {
        ApiException.require(!limit.isNegative() && !limit.isZero(), "A timeout must be positive");
        timeout = limit;
        return self();
    }

    /** How often a request is repeated after a passing failure. Two by default. */
    public final B retries(int count) {
        retries = count;
        return self();
    }

    /** Whether to retry POST, PATCH and unknown methods as the idempotent ones are. */
    public final B retryUnsafe(boolean isOn) {
        retryUnsafe = isOn;
        return self();
    }

    /** Whether a reply that lacks a required field fails the call. By default it does not. */
    public final B strictResponses(boolean isOn) {
        strictResponses = isOn;
        return self();
    }

    /** A client with your own proxy, TLS or executor. It must not follow redirects. */
    public final B httpClient(HttpClient client) {
        return transport(Transport.of(client));
    }

    /** What sends requests, in place of the JDK's client. */
    public final B transport(Transport sender) {
        transport = sender;
        return self();
    }

    /** Adds an interceptor. A call's run after the client's. */
    public final B interceptor(Interceptor interceptor) {
        interceptors.add(interceptor);
        return self();
    }

    /** Gets a debug line for each request, response and retry, without query, headers or body. */
    public final B logger(System.Logger target) {
        logger = target;
        return self();
    }

    /** Adds a check of each decoded body, page or item of a stream, which throws to refuse it. */
    public final B validateResponse(BiConsumer<Object, ResponseContext> validator) {
        validators.add(validator);
        return self();
    }

    /** Replaces each decoded body, page or item of a stream that has this class. */
    public final <T> B transformResponse(Class<T> type, BiFunction<T, ResponseContext, T> change) {
        transformers.add(
                (data, context) ->
                        data.getClass() == type ? change.apply(type.cast(data), context) : data);
        return self();
    }

    /** A query parameter that the spec lacks. It replaces one of its name; null removes that. */
    public final B extraQuery(String name, @Nullable Object value) {
        extraQuery.put(name, ApiJson.tree(value));
        return self();
    }

    /** A field that the spec lacks, which goes on top of the body's own. */
    public final B extraBody(String name, @Nullable Object value) {
        extraBody.put(name, ApiJson.tree(value));
        return self();
    }

    private B self() {
        return Casts.unchecked(this);
    }
}
