package driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Locale;
import java.util.Queue;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import sdk.runtime.ApiJson;
import sdk.runtime.Auth;
import sdk.runtime.ClientBuilder;
import sdk.runtime.OAuth2;
import sdk.runtime.OptionsBuilder;
import sdk.runtime.RawResponse;
import sdk.runtime.Transport;

/** Makes a client from a case's options. */
final class Clients {
    private Clients() {}

    static Object create(JsonNode sdk, JsonNode given, Consumer<String> log) {
        var builder =
                (ClientBuilder<?>)
                        Reflection.call(Reflection.type(sdk.get("client").asText()), "builder");
        withOptions(builder, given);
        if (given.has("server")) builder.server(given.get("server").asText());
        Values.texts(given.path("serverVariables")).forEach(builder::serverVariable);
        Values.texts(given.path("parameters")).forEach(builder::parameter);
        given.path("auth")
                .properties()
                .forEach(own -> builder.auth(own.getKey(), credentialOf(own.getValue())));
        for (String name : Values.list(given.path("extensions"))) extend(builder, name, sdk, log);
        return builder.build();
    }

    static <B extends OptionsBuilder<?>> B withOptions(B builder, JsonNode given) {
        if (given.hasNonNull("baseUrl")) builder.baseUrl(given.get("baseUrl").asText());
        if (given.has("timeout")) builder.timeout(Duration.ofMillis(given.get("timeout").asLong()));
        if (given.has("retries")) builder.retries(given.get("retries").asInt());
        if (given.has("retryUnsafe")) builder.retryUnsafe(given.get("retryUnsafe").asBoolean());
        Values.texts(given.path("headers")).forEach(builder::header);
        given.path("extraQuery")
                .properties()
                .forEach(own -> builder.extraQuery(own.getKey(), own.getValue()));
        given.path("extraBody")
                .properties()
                .forEach(own -> builder.extraBody(own.getKey(), own.getValue()));
        return builder;
    }

    private static Auth credentialOf(JsonNode given) {
        if (given.isTextual()) return Auth.bearer(given.asText());
        if (given.has("username"))
            return Auth.basic(given.get("username").asText(), given.get("password").asText());
        if (given.has("callback")) {
            Queue<String> values = new ConcurrentLinkedQueue<>(Values.list(given.get("callback")));
            return Auth.provider(() -> Auth.apiKey(values.remove()));
        }
        String id = given.path("clientId").textValue();
        String secret = given.path("clientSecret").textValue();
        OAuth2 grant =
                given.has("refreshToken")
                        ? Auth.refreshToken(given.get("refreshToken").asText(), id, secret)
                        : Auth.clientCredentials(id, secret);
        return grant.withScopes(Values.list(given.path("scopes")).toArray(String[]::new));
    }

    private static void extend(
            ClientBuilder<?> builder, String name, JsonNode sdk, Consumer<String> log) {
        switch (name) {
            case "requestInterceptor" ->
                    builder.interceptor(
                            (request, next) ->
                                    next.send(request.withHeader("X-Intercepted", "yes")));
            case "responseInterceptor" ->
                    builder.interceptor(
                            (request, next) -> {
                                RawResponse response = next.send(request);
                                log.accept("intercepted " + response.status());
                                return response;
                            });
            case "logger" -> builder.logger(new Log(log));
            case "validator" ->
                    builder.validateResponse(
                            (data, context) -> {
                                if (ApiJson.tree(data).path("id").asText().equals("invalid"))
                                    throw new IllegalStateException("a bad id");
                            });
            case "transformer" -> shout(builder, Reflection.type(sdk.get("item").asText()));
            case "transport" -> {
                Transport own = Transport.of(HttpClient.newHttpClient());
                builder.transport(request -> own.send(request.withHeader("X-Transport", "custom")));
            }
            default -> throw new IllegalArgumentException("There is no extension " + name);
        }
    }

    private static <T> void shout(ClientBuilder<?> builder, Class<T> type) {
        builder.transformResponse(
                type,
                (item, context) -> {
                    String name = ApiJson.tree(item).path("name").asText().toUpperCase(Locale.ROOT);
                    return type.cast(
                            Reflection.call(
                                    Reflection.call(
                                            Reflection.call(item, "toBuilder"), "name", name),
                                    "build"));
                });
    }

    private record Log(Consumer<String> lines) implements System.Logger {
        @Override
        public String getName() {
            return "driver";
        }

        @Override
        public boolean isLoggable(Level level) {
            return true;
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String line, Throwable thrown) {
            lines.accept(line);
        }

        @Override
        public void log(Level level, ResourceBundle bundle, String line, Object... params) {
            lines.accept(line);
        }
    }
}
