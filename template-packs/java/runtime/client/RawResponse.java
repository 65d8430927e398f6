package sdk.runtime;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A response whose body has not been read.
 *
 * @param status such as 200
 * @param headers as they came
 * @param body closing it, from any thread, must end a read that waits
 */
public record RawResponse(int status, HttpHeaders headers, InputStream body)
        implements AutoCloseable {
    /** For a fake transport. */
    public static RawResponse of(int status, String contentType, String body) {
        return new RawResponse(
                status,
                headersOf(Map.of("Content-Type", List.of(contentType))),
                new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
    }

    /** Lets the connection go. */
    @Override
    public void close() {
        release(body);
    }

    /** Without the headers, which may hold cookies. */
    @Override
    public String toString() {
        return "RawResponse{" + status + "}";
    }

    /** HTTP clients read a header's bytes as Latin-1, but servers write UTF-8 there too. */
    @Nullable String header(String name) {
        List<String> values = headers.allValues(name);
        if (values.isEmpty()) return null;
        String value = name.equals("Link") ? String.join(", ", values) : values.get(0);
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(value)) return value;
        return Objects.requireNonNullElse(
                MediaTypes.utf8OrNull(value.getBytes(StandardCharsets.ISO_8859_1)), value);
    }

    static void release(InputStream stream) {
        try {
            stream.close();
        } catch (IOException broken) {
            // Nothing more can be done with it either way.
        }
    }

    static HttpHeaders headersOf(Map<String, List<String>> headers) {
        return HttpHeaders.of(headers, (name, value) -> true);
    }
}
