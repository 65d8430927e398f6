package driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sdk.runtime.ApiException;
import sdk.runtime.Download;
import sdk.runtime.EventStream;
import sdk.runtime.PagedItems;
import sdk.runtime.ServerSentEvent;
import sdk.runtime.TypedResponse;
import sdk.runtime.UnknownVariant;

/** What one call gave, in the suite's terms. */
final class Outcome {
    final Map<String, Object> fields = new ConcurrentHashMap<>();
    private final int take;
    private final boolean isUnlisted;
    private final boolean mayBeEmpty;

    Outcome(JsonNode call, JsonNode route) {
        mayBeEmpty = route.path("mayBeEmpty").asBoolean();
        take = call.path("take").asInt(Integer.MAX_VALUE);
        isUnlisted = call.has("route");
    }

    void record(Object result, Calls calls) throws IOException {
        if (result == null || (isUnlisted && result instanceof NullNode)) return;
        if (result instanceof Optional<?> optional) {
            if (optional.isPresent()) record(optional.get(), calls);
            else if (!mayBeEmpty) fields.put("value", NullNode.instance);
        } else if (result instanceof TypedResponse<?> response) {
            fields.putAll(
                    Map.of("status", response.status(), "headers", headersOf(response.headers())));
            record(response.data(), calls);
        } else if (result instanceof Record
                && result.getClass().getSimpleName().matches("Status\\d..")) {
            if (result.getClass().getRecordComponents().length > 0)
                record(Reflection.call(result, "data"), calls);
        } else if (result instanceof EventStream<?> stream) {
            try (stream) {
                recordItems(stream, calls);
            }
        } else if (result instanceof PagedItems<?> pages) {
            recordItems(pages, calls);
        } else if (result instanceof Download download) {
            try (download) {
                byte[] bytes =
                        take == Integer.MAX_VALUE
                                ? download.bytes()
                                : download.inputStream().readNBytes(take);
                fields.put(
                        "download",
                        present(
                                Map.of(
                                        "bytes",
                                        HexFormat.of().formatHex(bytes),
                                        "fileName",
                                        download.fileName())));
            }
        } else {
            fields.putAll(Map.of("value", result, "variant", variantOf(result)));
        }
    }

    void fail(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        Map<String, Object> error =
                new HashMap<>(Map.of("kind", kindOf(failure), "message", trace.toString()));
        if (failure instanceof ApiException.Decoding decoding) error.put("body", decoding.body());
        if (failure instanceof ApiException.Http http) {
            error.putAll(
                    Map.of(
                            "status",
                            http.status(),
                            "headers",
                            headersOf(http.headers()),
                            "body",
                            http.body()));
            error.putAll(
                    Map.of(
                            "data",
                            http.data(),
                            "json",
                            http.json(),
                            "serverMessage",
                            http.serverMessage(),
                            "requestId",
                            http.requestId()));
            if (http.isClientError() || http.isServerError())
                error.put("side", http.isClientError() ? "client" : "server");
            http.data().ifPresent(data -> fields.put("variant", variantOf(data)));
        }
        fields.put("error", present(error));
    }

    private void recordItems(Iterable<?> source, Calls calls) {
        Queue<Object> items = new ConcurrentLinkedQueue<>();
        fields.put("items", items);
        Consumer<Object> add =
                item ->
                        items.add(
                                item instanceof ServerSentEvent<?> event
                                        ? present(
                                                Map.of(
                                                        "event",
                                                        event.event(),
                                                        "id",
                                                        event.id(),
                                                        "data",
                                                        event.data()))
                                        : item);
        if (calls.isAsync && take == Integer.MAX_VALUE) {
            calls.settled(Reflection.call(source, "forEachAsync", add));
            return;
        }
        for (Object item : source) {
            add.accept(item);
            if (items.size() == take) break;
        }
    }

    private static String kindOf(Throwable failure) {
        if (failure instanceof CancellationException) return "cancelled";
        String name = failure.getClass().getSimpleName();
        if (failure instanceof ApiException)
            return Character.toLowerCase(name.charAt(0)) + name.substring(1);
        return name.equals("WebhookException") ? "signature" : "other";
    }

    private static String variantOf(Object value) {
        return value instanceof UnknownVariant ? "unknown" : value.getClass().getSimpleName();
    }

    private static Map<String, String> headersOf(HttpHeaders headers) {
        return headers.map().entrySet().stream()
                .collect(
                        Collectors.toMap(
                                Map.Entry::getKey, own -> String.join(", ", own.getValue())));
    }

    private static Map<String, Object> present(Map<String, Object> all) {
        Map<String, Object> kept = new HashMap<>(all);
        kept.values().removeIf(Optional.empty()::equals);
        return kept;
    }
}
