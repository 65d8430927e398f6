package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Settings for one call. What it leaves unset comes from the client. */
public final class RequestOptions {
    private static final RequestOptions NONE = builder().build();

    final @Nullable String baseUrl;
    final Map<String, @Nullable String> headers;
    final @Nullable Duration timeout;
    final @Nullable Integer retries;
    final @Nullable Boolean retryUnsafe;
    final @Nullable Boolean strictResponses;
    final @Nullable Transport transport;
    final System.@Nullable Logger logger;
    final List<Interceptor> interceptors;
    final List<BiConsumer<Object, ResponseContext>> validators;
    final List<BiFunction<Object, ResponseContext, Object>> transformers;
    final Map<String, JsonNode> extraQuery;
    final Map<String, JsonNode> extraBody;

    RequestOptions(OptionsBuilder<?> given) {
        baseUrl = given.baseUrl;
        headers = ApiRequest.caseless(given.headers);
        timeout = given.timeout;
        retries = given.retries;
        retryUnsafe = given.retryUnsafe;
        strictResponses = given.strictResponses;
        transport = given.transport;
        logger = given.logger;
        interceptors = List.copyOf(given.interceptors);
        validators = List.copyOf(given.validators);
        transformers = List.copyOf(given.transformers);
        extraQuery = new LinkedHashMap<>(given.extraQuery);
        extraBody = new LinkedHashMap<>(given.extraBody);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The client's settings, unchanged. */
    public static RequestOptions none() {
        return NONE;
    }

    /** Another timeout, and nothing else. */
    public static RequestOptions timeout(Duration limit) {
        return builder().timeout(limit).build();
    }

    public Builder toBuilder() {
        return builder().adding(this);
    }

    /** The base URL and the headers stay the call's: an operation's own come between the two. */
    RequestOptions over(RequestOptions client) {
        Builder merged = client.toBuilder();
        merged.baseUrl = null;
        merged.headers.clear();
        return merged.adding(this).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RequestOptions own && own.settings().equals(settings());
    }

    @Override
    public int hashCode() {
        return Objects.hash(baseUrl, timeout, retries);
    }

    private List<@Nullable Object> settings() {
        return Arrays.asList(
                baseUrl,
                headers,
                timeout,
                retries,
                retryUnsafe,
                strictResponses,
                transport,
                logger,
                interceptors,
                validators,
                transformers,
                extraQuery,
                extraBody);
    }

    /** Without the values of headers, which may be credentials. */
    @Override
    public String toString() {
        return "RequestOptions{headers="
                + headers.keySet()
                + ", timeout="
                + timeout
                + ", retries="
                + retries
                + "}";
    }

    /** Collects the settings of one call. */
    public static final class Builder extends OptionsBuilder<Builder> {
        private Builder() {}

        public RequestOptions build() {
            return new RequestOptions(this);
        }

        private Builder adding(RequestOptions other) {
            if (other.baseUrl != null) baseUrl = other.baseUrl;
            if (other.timeout != null) timeout = other.timeout;
            if (other.retries != null) retries = other.retries;
            if (other.retryUnsafe != null) retryUnsafe = other.retryUnsafe;
            if (other.strictResponses != null) strictResponses = other.strictResponses;
            if (other.transport != null) transport = other.transport;
            if (other.logger != null) logger = other.logger;
            headers.putAll(other.headers);
            interceptors.addAll(other.interceptors);
            validators.addAll(other.validators);
            transformers.addAll(other.transformers);
            extraQuery.putAll(other.extraQuery);
            extraBody.putAll(other.extraBody);
            return this;
        }
    }
}
