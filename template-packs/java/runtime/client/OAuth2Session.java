package sdk.runtime;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The tokens of one grant at one token URL. */
final class OAuth2Session {
    private static final Duration RENEWAL_MARGIN = Duration.ofSeconds(30);
    private static final Duration LEAST_TIMEOUT = Duration.ofSeconds(60);

    /** A token, the word that goes before it unless that is the usual one, and when to renew it. */
    record Access(String token, @Nullable String schemeWord, Instant renewAt) {}

    private final OAuth2 auth;
    private final URI url;
    private volatile @Nullable String refreshToken;
    private @Nullable CompletableFuture<Access> latest;

    OAuth2Session(OAuth2 auth, URI url) {
        this.auth = auth;
        this.url = url;
        this.refreshToken = auth.grant.refreshToken();
    }

    Access access(Invocation call) throws InterruptedException {
        try {
            return current(call)
                    .get(TimeUnit.MILLISECONDS.convert(call.timeout()), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            throw new ApiException.Timeout(call.id);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new CompletionException(failure.getCause());
        }
    }

    /** A concurrent call may have renewed it already. */
    synchronized void expire(Access access) {
        if (held() == access) latest = null;
    }

    /**
     * Concurrent calls share one fetch. It outlives a cancelled call, so that no rotation is lost.
     */
    private synchronized CompletableFuture<Access> current(Invocation call) {
        if (latest != null && !latest.isDone()) return latest;
        Access held = held();
        if (latest == null || held == null || !Instant.now().isBefore(held.renewAt())) {
            latest = CompletableFuture.supplyAsync(() -> fetch(call), AsyncCall.SHARED_THREADS);
        }
        return latest;
    }

    private @Nullable Access held() {
        return latest == null ? null : latest.exceptionally(failure -> null).getNow(null);
    }

    private Access fetch(Invocation call) {
        TokenReply reply =
                new TokenReply(clientFor(call).respond(operation(), RequestOptions.none()));
        if (refreshToken != null) refreshToken = reply.field("refresh_token").orElse(refreshToken);
        Instant now = Instant.now();
        Optional<Duration> lifespan = reply.lifespan();
        Instant renewAt =
                lifespan.map(
                                span ->
                                        now.plus(span)
                                                .minus(
                                                        Collections.min(
                                                                List.of(
                                                                        RENEWAL_MARGIN,
                                                                        span.dividedBy(2)))))
                        .orElse(Instant.MAX);
        Access access = new Access(reply.accessToken(), reply.schemeWord(), renewAt);
        auth.onTokens.accept(
                new OAuth2.Tokens(
                        access.token(),
                        Optional.ofNullable(refreshToken),
                        lifespan.map(now::plus)));
        return access;
    }

    /** Without the API's headers and hooks. A refresh token may be good for one use only. */
    private ApiExecutor clientFor(Invocation call) {
        ClientBuilder<ApiExecutor> client =
                new ClientBuilder<>(
                        new ApiSettings(call.client.settings.userAgent), executor -> executor);
        // A rotated refresh token must be received, however soon the call gives up.
        client.timeout = Collections.max(List.of(call.timeout(), LEAST_TIMEOUT));
        client.retries = call.options.retries;
        client.transport = call.options.transport;
        client.logger = call.options.logger;
        return client.baseUrl(url.toString()).retryUnsafe(refreshToken == null).build();
    }

    private ApiOperation<String> operation() {
        OAuth2.Grant grant = auth.grant;
        RequestParts request = new RequestParts("token", "POST", "");
        ObjectNode form =
                ApiJson.NODES
                        .objectNode()
                        .put(
                                "grant_type",
                                refreshToken == null ? "client_credentials" : "refresh_token")
                        .put("refresh_token", refreshToken)
                        .put("scope", auth.scopes.isEmpty() ? null : String.join(" ", auth.scopes));
        if (grant.clientSecret() == null || auth.isSecretInBody) {
            form.put("client_id", grant.clientId()).put("client_secret", grant.clientSecret());
        } else {
            String header =
                    Auth.basicHeader(
                            Urls.encode(Objects.toString(grant.clientId(), "")),
                            Urls.encode(grant.clientSecret()));
            request.arguments.add(
                    new Argument(
                            Argument.Place.HEADER,
                            "Authorization",
                            TextNode.valueOf(header),
                            ParameterStyle.SIMPLE));
        }
        request.bodies.add(new RequestParts.Body(form, BodyWriter.form()));
        // A redirect would take the secrets in the body with it.
        request.followsRedirects = false;
        return new ApiOperation<String>(() -> request)
                .success("200", BodyReader.text().as(MediaTypes.JSON));
    }
}
