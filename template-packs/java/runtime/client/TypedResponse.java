package sdk.runtime;

import java.net.http.HttpHeaders;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code WithResponse} method returns.
 *
 * @param <T> what the plain method returns
 * @param data what the plain method returns
 * @param status such as 200
 * @param headers as they came
 */
public record TypedResponse<T extends @Nullable Object>(T data, int status, HttpHeaders headers) {
    /** For a fake. */
    public static <T extends @Nullable Object> TypedResponse<T> of(T data) {
        return new TypedResponse<>(data, 200, RawResponse.headersOf(Map.of()));
    }

    /** Without the headers, which may hold cookies. */
    @Override
    public String toString() {
        return "TypedResponse{status=" + status + ", data=" + data + "}";
    }
}
