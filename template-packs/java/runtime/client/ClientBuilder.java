package sdk.runtime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects a client's settings. A client is safe to share between threads, and needs no closing.
 *
 * @param <C> the client
 */
public final class ClientBuilder<C> extends OptionsBuilder<ClientBuilder<C>> {
    final ApiSettings settings;
    final Map<String, Auth> auth = new LinkedHashMap<>();
    final Map<String, String> serverVariables = new LinkedHashMap<>();
    final Map<String, String> parameters = new LinkedHashMap<>();
    @Nullable String server;
    @Nullable Executor executor;
    private final Function<ApiExecutor, C> create;

    public ClientBuilder(ApiSettings settings, Function<ApiExecutor, C> create) {
        this.settings = settings;
        this.create = create;
    }

    /** The credential for one of the API's security schemes. */
    public ClientBuilder<C> auth(String scheme, Auth credential) {
        auth.put(scheme, credential);
        return this;
    }

    /** Picks one of the spec's servers by its name. */
    public ClientBuilder<C> server(String name) {
        server = name;
        return this;
    }

    public ClientBuilder<C> serverVariable(String name, String value) {
        serverVariables.put(name, value);
        return this;
    }

    /** The value of one of the client's parameters, for the calls that leave it out. */
    public ClientBuilder<C> parameter(String key, String value) {
        parameters.put(key, value);
        return this;
    }

    /** What runs asynchronous calls. Each holds one of its threads until it ends. */
    public ClientBuilder<C> executor(Executor threads) {
        executor = threads;
        return this;
    }

    /**
     * Makes the client.
     *
     * @throws ApiException.InvalidRequest for a scheme, server or parameter that the API lacks
     */
    public C build() {
        if (settings.strictAuth)
            requireAmong("security scheme", auth.keySet(), settings.schemes.keySet());
        requireAmong("parameter", parameters.keySet(), settings.parameterKeys);
        requireAmong(
                "server", server == null ? Set.of() : Set.of(server), settings.servers.keySet());
        return create.apply(new ApiExecutor(new ClientConfig(this), false));
    }

    private static void requireAmong(String kind, Set<String> given, Set<String> known) {
        for (String name : given) {
            if (known.contains(name)) continue;
            throw new ApiException.InvalidRequest(
                    "client", "there is no " + kind + " \"" + name + "\". The API has " + known);
        }
    }
}
