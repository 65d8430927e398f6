package sdk.runtime;

import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One attempt, as an interceptor or a transport sees it.
 *
 * @param method such as {@code GET}
 * @param uri with the query
 * @param headers by name, in any case
 * @param body null if there is none
 * @param timeout how long to wait for the response's headers
 */
public record ApiRequest(
        String method,
        URI uri,
        Map<String, String> headers,
        @Nullable UploadSource body,
        Duration timeout) {
    public ApiRequest {
        headers = Collections.unmodifiableMap(caseless(headers));
    }

    public ApiRequest withHeader(String name, String value) {
        Map<String, String> all = caseless(headers);
        all.put(name, value);
        return new ApiRequest(method, uri, all, body, timeout);
    }

    public ApiRequest withBody(UploadSource other) {
        return new ApiRequest(method, uri, headers, other, timeout);
    }

    public ApiRequest withUri(URI other) {
        return new ApiRequest(method, other, headers, body, timeout);
    }

    /** Without the query and the headers, which may hold credentials. */
    @Override
    public String toString() {
        return method + " " + Urls.originOf(uri) + uri.getRawPath();
    }

    boolean isOneShot() {
        return body != null && body.size() < 0;
    }

    ApiRequest keepingHeaders(Predicate<String> isKept) {
        Map<String, String> kept = caseless(headers);
        kept.keySet().removeIf(name -> !isKept.test(name.toLowerCase(Locale.ROOT)));
        return new ApiRequest(method, uri, kept, body, timeout);
    }

    static <V extends @Nullable Object> Map<String, V> caseless(Map<String, V> headers) {
        Map<String, V> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        copy.putAll(headers);
        return copy;
    }
}
