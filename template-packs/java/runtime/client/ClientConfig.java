package sdk.runtime;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A client's settings, with what the environment adds. */
final class ClientConfig {
    final ApiSettings settings;
    final RequestOptions options;
    final Map<String, Auth> auth = new LinkedHashMap<>();
    final Map<String, String> serverVariables;
    final Map<String, String> parameters;
    final Executor executor;
    private final @Nullable String baseUrl;
    private final @Nullable String serverName;

    ClientConfig(ClientBuilder<?> given) {
        settings = given.settings;
        options = new RequestOptions(given);
        settings.authVariables.forEach(
                (scheme, variable) ->
                        credentialIn(variable, settings.schemes.get(scheme))
                                .ifPresent(found -> auth.put(scheme, found)));
        auth.putAll(given.auth);
        serverVariables = Map.copyOf(given.serverVariables);
        parameters = Map.copyOf(given.parameters);
        executor = Objects.requireNonNullElse(given.executor, AsyncCall.SHARED_THREADS);
        serverName = given.server;
        boolean isChosen =
                given.baseUrl != null || serverName != null || settings.baseUrlVariable == null;
        baseUrl = isChosen ? given.baseUrl : variable(settings.baseUrlVariable).orElse(null);
    }

    /** The base URL of one call, or a URL that may be relative to it. */
    URI resolve(String reference, @Nullable String ofCall, @Nullable ServerTemplate ofOperation) {
        String given = ofCall != null ? ofCall : baseUrl;
        String base = given != null ? given : serverUrl(ofOperation);
        URI url = Urls.resolve(Urls.resolve(null, base), reference);
        ApiException.require(
                url != null || given != null || base.isEmpty() || base.contains("://"),
                "the spec's server is the relative \""
                        + base
                        + "\"; give the client a baseUrl that ends in it");
        ApiException.require(
                url != null && url.getRawUserInfo() == null,
                "the base URL is not an absolute HTTP URL with a valid host and no credentials; pass one as baseUrl");
        return Objects.requireNonNull(url);
    }

    private String serverUrl(@Nullable ServerTemplate ofOperation) {
        ServerTemplate server =
                serverName == null ? settings.server : settings.servers.get(serverName);
        String usual = server == null ? "" : server.fill(serverVariables);
        if (serverName != null || ofOperation == null) return usual;
        String own = ofOperation.fill(serverVariables);
        return Objects.toString(Urls.resolve(Urls.resolve(null, usual), own), own);
    }

    private static Optional<Auth> credentialIn(String name, AuthScheme scheme) {
        if (scheme.kind == AuthScheme.Kind.BASIC) {
            return variable(name + "_USERNAME")
                    .map(user -> Auth.basic(user, variable(name + "_PASSWORD").orElse("")));
        }
        Optional<Auth> token = variable(name).map(Auth::bearer);
        if (token.isPresent() || scheme.tokenUrl == null) return token;
        return variable(name + "_CLIENT_ID")
                .flatMap(
                        id ->
                                variable(name + "_CLIENT_SECRET")
                                        .map(secret -> Auth.clientCredentials(id, secret)));
    }

    /** An empty variable counts as unset. */
    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
