package driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sdk.runtime.ApiField;
import sdk.runtime.ApiJson;
import sdk.runtime.ApiModel;
import sdk.runtime.RequestOptions;

/** The calls of one case. It finds methods by reflection, since one program serves every SDK. */
final class Calls {
    private static final Map<String, String> GIVES =
            Map.of("paginated", "pages", "stream", "stream", "alternative", "alternative");

    final boolean isAsync;
    private final JsonNode sdk;
    private final JsonNode options;
    private final Queue<String> log = new ConcurrentLinkedQueue<>();
    private final Map<Integer, JsonNode> results = new ConcurrentHashMap<>();
    private Object client;

    Calls(JsonNode sdk, JsonNode options, boolean isAsync) {
        this.sdk = sdk;
        this.options = options;
        this.isAsync = isAsync;
    }

    Object make(JsonNode call) {
        String mode = call.get("mode").asText();
        if (mode.equals("webhook")) return verify(call);
        Object api = isAsync ? Reflection.call(client(), "async") : client();
        Consumer<Object> plain = other -> operation(other, call);
        String[] route = call.path("route").asText().split(" ");
        Object result =
                settled(
                        switch (mode) {
                            case "raw" -> Reflection.call(api, sdk.get("raw").asText(), plain);
                            case "request" ->
                                    Reflection.call(
                                            api,
                                            sdk.get("request").asText(),
                                            route[0],
                                            route[1],
                                            call.get("body"),
                                            optionsOf(call));
                            default -> operation(api, call);
                        });
        return mode.equals("field")
                ? ((ApiModel<?>) result).additionalProperties().get(call.get("field").asText())
                : result;
    }

    /** Waits for a future, and cancels it if this thread is interrupted. */
    Object settled(Object result) {
        if (!isAsync) return result;
        CompletableFuture<?> future = (CompletableFuture<?>) result;
        try {
            return future.get();
        } catch (InterruptedException interruption) {
            future.cancel(true);
            return future.join();
        } catch (ExecutionException failure) {
            throw (RuntimeException) failure.getCause();
        }
    }

    JsonNode routeOf(JsonNode call) {
        return sdk.get("routes").path(call.path("op").asText());
    }

    void remember(int index, Object value) {
        results.put(index, ApiJson.tree(value));
    }

    List<String> takeLog() {
        return Stream.generate(log::poll).takeWhile(Objects::nonNull).toList();
    }

    private synchronized Object client() {
        if (client == null) client = Clients.create(sdk, options, log::add);
        return client;
    }

    private Object operation(Object api, JsonNode call) {
        JsonNode route = routeOf(call);
        Object group = api;
        for (JsonNode accessor : route.get("accessors"))
            group = Reflection.call(group, accessor.asText());
        String mode = call.get("mode").asText();
        JsonNode chosen = route.get("methods").get(mode.equals("withResponse") ? 1 : 0);
        for (JsonNode method : route.get("methods")) {
            boolean isWanted =
                    method.get("gives").asText().equals(GIVES.get(mode))
                            && method.path("mediaType").equals(call.path("as"));
            if (isWanted && !method.get("withResponse").asBoolean()) chosen = method;
        }
        String name = chosen.get("identifier").asText();
        if (!route.has("params")) return Reflection.call(group, name, optionsOf(call));
        return Reflection.call(group, name, paramsOf(route, call), optionsOf(call));
    }

    private Object paramsOf(JsonNode route, JsonNode call) {
        ObjectNode given = call.deepCopy();
        if (call.has("bodyFrom")) given.set("body", results.get(call.get("bodyFrom").asInt()));
        if (call.path("contentType").asText().equals("text/plain"))
            given.set("bodyAsText", given.remove("body"));
        Class<?> type = Reflection.type(route.get("params").asText());
        Object builder = Reflection.call(type, "builder");
        for (JsonNode own : route.get("fields")) {
            JsonNode json = given;
            for (JsonNode key : own.get("from")) json = json.path(key.asText());
            if (json.isMissingNode()) continue;
            ApiField<?, ?> field =
                    (ApiField<?, ?>) Reflection.constant(type, own.get("constant").asText());
            Optional<?> value = field.findIn(ApiJson.tree(Map.of(field.name(), Values.of(json))));
            Reflection.call(builder, "set", field, json.isNull() ? null : value.orElseThrow());
        }
        return Reflection.call(builder, "build");
    }

    private Object verify(JsonNode call) {
        List<Object> args = new ArrayList<>();
        args.add(call.get("body").asText().getBytes(StandardCharsets.UTF_8));
        args.add(Values.texts(call.path("headers")));
        args.add(Values.list(call.path("secrets")));
        if (call.has("tolerance")) args.add(Duration.ofSeconds(call.get("tolerance").asLong()));
        return Reflection.call(
                Reflection.type(sdk.get("verifier").asText()), "verifyWebhook", args.toArray());
    }

    private static RequestOptions optionsOf(JsonNode call) {
        return Clients.withOptions(RequestOptions.builder(), call.path("options")).build();
    }
}
