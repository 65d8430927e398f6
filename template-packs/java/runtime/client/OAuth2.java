package sdk.runtime;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gets OAuth tokens, keeps them until they expire, and renews one that the server refuses. */
public final class OAuth2 extends Auth {
    final Grant grant;
    final List<String> scopes;
    final @Nullable String tokenUrl;
    final boolean isSecretInBody;
    final Consumer<Tokens> onTokens;

    /** Clients that share a refresh token must share its rotation. */
    private final Map<URI, OAuth2Session> sessions = new ConcurrentHashMap<>();

    OAuth2(
            Grant grant,
            List<String> scopes,
            @Nullable String tokenUrl,
            boolean isSecretInBody,
            Consumer<Tokens> onTokens) {
        this.grant = grant;
        this.scopes = scopes;
        this.tokenUrl = tokenUrl;
        this.isSecretInBody = isSecretInBody;
        this.onTokens = onTokens;
    }

    public OAuth2 withScopes(String... wanted) {
        return new OAuth2(grant, List.of(wanted), tokenUrl, isSecretInBody, onTokens);
    }

    /** Replaces the spec's. A relative one resolves against the base URL. */
    public OAuth2 withTokenUrl(String url) {
        return new OAuth2(grant, scopes, url, isSecretInBody, onTokens);
    }

    /** Sends the client's secret in the form, not in a Basic header. */
    public OAuth2 withSecretInBody() {
        return new OAuth2(grant, scopes, tokenUrl, true, onTokens);
    }

    /**
     * Tells of each new token. Store the refresh token: the server may have replaced the old one.
     */
    public OAuth2 withListener(Consumer<Tokens> listener) {
        return new OAuth2(grant, scopes, tokenUrl, isSecretInBody, listener);
    }

    OAuth2Session sessionAt(URI url) {
        return sessions.computeIfAbsent(url, absent -> new OAuth2Session(this, url));
    }

    @Override
    Stream<String> secrets() {
        return Stream.of(grant.clientSecret(), grant.refreshToken()).filter(Objects::nonNull);
    }

    record Grant(
            @Nullable String clientId,
            @Nullable String clientSecret,
            @Nullable String refreshToken) {}

    /**
     * What a token endpoint gave.
     *
     * @param accessToken what requests carry
     * @param refreshToken what the next renewal will use
     * @param expiresAt empty if the server did not say
     */
    public record Tokens(
            String accessToken, Optional<String> refreshToken, Optional<Instant> expiresAt) {
        @Override
        public String toString() {
            return "Tokens{expiresAt=" + expiresAt + "}";
        }
    }
}
