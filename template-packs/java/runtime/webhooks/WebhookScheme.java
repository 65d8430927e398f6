package sdk.runtime;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which senders sign their webhooks.
 *
 * @hidden
 */
public enum WebhookScheme {
    STANDARD,
    GITHUB,
    STRIPE;

    /** What a delivery's headers say. The signed text is the prefix and then the body. */
    private record Claim(@Nullable String time, String prefix, List<String> signatures) {}

    /**
     * Checks a delivery's signature, and decodes its body.
     *
     * @throws WebhookException unless the delivery can be trusted
     */
    public <T> T verify(
            JsonCodec<T> event,
            byte[] body,
            Map<String, String> headers,
            List<String> secrets,
            Duration tolerance) {
        Claim claim = claimIn(ApiRequest.caseless(headers));
        if (claim.time() != null && !isRecent(claim.time(), tolerance)) {
            throw new WebhookException(
                    "The time stamp is not within " + tolerance.toSeconds() + " seconds of now");
        }
        // An unset variable must not become a key that anyone can sign with.
        List<byte[]> keys =
                secrets.stream()
                        .filter(Objects::nonNull)
                        .map(this::keyOf)
                        .filter(key -> key.length > 0)
                        .toList();
        if (keys.isEmpty()) throw new WebhookException("No secret was given");
        if (keys.stream().noneMatch(key -> isSigned(claim, body, key))) {
            throw new WebhookException("No signature matches the body and a secret");
        }
        String text = new String(body, StandardCharsets.UTF_8);
        try {
            return event.decode(ApiJson.parse(text));
        } catch (IllegalArgumentException mismatch) {
            throw new ApiException.Decoding(
                    "verifyWebhook",
                    String.valueOf(mismatch.getMessage()),
                    200,
                    RawResponse.headersOf(Map.of()),
                    text,
                    null);
        }
    }

    private Claim claimIn(Map<String, String> headers) {
        if (this == GITHUB)
            return new Claim(
                    null, "", valuesAfter("sha256=", header(headers, "x-hub-signature-256")));
        if (this == STRIPE) {
            String[] parts = header(headers, "stripe-signature").split(",");
            String time = valuesAfter("t=", parts).stream().findFirst().orElse("");
            return new Claim(time, time + ".", valuesAfter("v1=", parts));
        }
        String time = header(headers, "webhook-timestamp");
        return new Claim(
                time,
                header(headers, "webhook-id") + "." + time + ".",
                valuesAfter("v1,", header(headers, "webhook-signature").split(" ")));
    }

    private byte[] keyOf(String secret) {
        try {
            if (this == STANDARD)
                return Base64Bytes.parse(secret.replaceFirst("^whsec_", "")).toByteArray();
        } catch (IllegalArgumentException notBase64) {
            // Other text is used as it is.
        }
        return secret.getBytes(StandardCharsets.UTF_8);
    }

    private boolean isSigned(Claim claim, byte[] body, byte[] key) {
        byte[] digest = digest(key, claim.prefix(), body);
        String wanted =
                this == STANDARD
                        ? Base64.getEncoder().encodeToString(digest)
                        : HexFormat.of().formatHex(digest);
        // This comparison takes the same time wherever the two differ.
        return claim.signatures().stream()
                .map(signature -> this == STANDARD ? signature : signature.toLowerCase(Locale.ROOT))
                .anyMatch(
                        signature ->
                                MessageDigest.isEqual(
                                        wanted.getBytes(StandardCharsets.UTF_8),
                                        signature.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] digest(byte[] key, String prefix, byte[] body) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            mac.update(prefix.getBytes(StandardCharsets.UTF_8));
            return mac.doFinal(body);
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException("This Java has no HMAC-SHA256", failure);
        }
    }

    private static boolean isRecent(String time, Duration tolerance) {
        return time.matches("\\d{1,18}")
                && Math.abs(Instant.now().getEpochSecond() - Long.parseLong(time))
                        <= tolerance.toSeconds();
    }

    private static String header(Map<String, String> headers, String name) {
        String value = headers.get(name);
        if (value == null || value.isEmpty())
            throw new WebhookException("The header " + name + " is missing");
        return value;
    }

    private static List<String> valuesAfter(String label, String... parts) {
        return Stream.of(parts)
                .map(String::strip)
                .filter(part -> part.startsWith(label))
                .map(part -> part.substring(label.length()))
                .toList();
    }
}
