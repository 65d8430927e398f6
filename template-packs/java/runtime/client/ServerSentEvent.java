package sdk.runtime;

import java.util.Optional;

/**
 * One event of a stream.
 *
 * @param <T> the type of its data
 * @param data decoded
 * @param event its name, which is {@code message} unless the server gives one
 * @param id the last that the server gave
 */
public record ServerSentEvent<T>(T data, String event, Optional<String> id) {
    /** For a fake. */
    public static <T> ServerSentEvent<T> of(T data) {
        return new ServerSentEvent<>(data, "message", Optional.empty());
    }
}
