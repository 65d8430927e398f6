package sdk.runtime;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Decides whether an attempt is repeated, and when. */
final class Retries {
    private static final Set<Integer> STATUSES = Set.of(408, 429, 500, 502, 503, 504);
    private static final Set<String> IDEMPOTENT =
            Set.of("GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY");
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofSeconds(60);
    private static final long LONGEST_BACKOFF_MILLIS = 8000;

    private Retries() {}

    /** Null if there is to be no further attempt. Without a response, the connection failed. */
    static @Nullable Duration delay(
            Invocation call, int retried, ApiRequest request, @Nullable RawResponse response) {
        if (retried >= Objects.requireNonNullElse(call.options.retries, 2) || request.isOneShot())
            return null;
        if (response != null && !STATUSES.contains(response.status())) return null;
        String keyHeader = call.client.settings.idempotencyHeader;
        boolean isRepeatable =
                IDEMPOTENT.contains(request.method())
                        || (response != null && response.status() == 429)
                        || request.headers().containsKey("Idempotency-Key")
                        || (keyHeader != null && request.headers().containsKey(keyHeader))
                        || Boolean.TRUE.equals(call.options.retryUnsafe);
        if (!isRepeatable) return null;
        Optional<Duration> asked =
                Optional.ofNullable(response)
                        .map(own -> own.header("Retry-After"))
                        .flatMap(text -> seconds(text).or(() -> until(text)));
        if (asked.isPresent())
            return asked.get().compareTo(LONGEST_RETRY_AFTER) <= 0 ? asked.get() : null;
        double backoff =
                500 * Math.pow(2, retried) * ThreadLocalRandom.current().nextDouble(1, 1.25);
        return Duration.ofMillis(Math.min((long) backoff, LONGEST_BACKOFF_MILLIS));
    }

    static Optional<Duration> seconds(String text) {
        if (!text.matches("\\d+(\\.\\d+)?")) return Optional.empty();
        return Optional.of(Duration.ofMillis((long) (Double.parseDouble(text) * 1000)));
    }

    private static Optional<Duration> until(String date) {
        try {
            Duration wait =
                    Duration.between(
                            Instant.now(),
                            ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME));
            return Optional.of(wait.isNegative() ? Duration.ZERO : wait);
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }
}
