package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** One pass over a JSON value: how strict it is, and where it has got to. */
final class Reading {
    static final String OVERLAY_ADVICE =
            "If the spec is wrong, `sdkpress mend` corrects it with an overlay";

    /** What becomes of a required field that is missing or null. */
    enum Mode {
        /** It is read as absent. */
        FORGIVING,
        /** It is refused, unless {@code responses: lenient} has made it optional. */
        STRICT,
        /**
         * It is refused even then, or if it allows null, so that a gateway's JSON cannot pass for a
         * documented error.
         */
        EXACT
    }

    final Mode mode;
    private final Deque<Object> path = new ArrayDeque<>();
    private final Map<JsonNode, Map<JsonCodec<?>, Integer>> fits = new IdentityHashMap<>();

    Reading(Mode mode) {
        this.mode = mode;
    }

    /** Reads what is under a key or an index. */
    <T> T read(Object step, JsonCodec<T> codec, JsonNode json) {
        path.addLast(step);
        try {
            return codec.read(json, this);
        } finally {
            path.removeLast();
        }
    }

    /** Without this, unions within unions would take exponential time. */
    int remembered(JsonCodec<?> codec, JsonNode json, Supplier<Integer> fit) {
        if (!json.isContainerNode()) return fit.get();
        Map<JsonCodec<?>, Integer> known = fits.computeIfAbsent(json, key -> new HashMap<>());
        if (!known.containsKey(codec)) known.put(codec, fit.get());
        return known.get(codec);
    }

    /** No message quotes a value, which may be a secret. */
    IllegalArgumentException mismatch(JsonNode json, String wanted) {
        String place = path.isEmpty() ? "the body" : "the field \"" + place() + "\"";
        return failure(place + " is " + kindOf(json) + ", not " + wanted);
    }

    IllegalArgumentException missing(String key, JsonNode json) {
        String name = path.isEmpty() ? key : place() + "." + key;
        return new IllegalArgumentException(
                "the required field \"%s\" is %s. To accept such replies, switch off strictResponses, or run `sdkpress mend`"
                        .formatted(name, json.isNull() ? "null" : "missing"));
    }

    static IllegalArgumentException failure(String problem) {
        return new IllegalArgumentException(problem + ". " + OVERLAY_ADVICE);
    }

    private String place() {
        StringBuilder place = new StringBuilder();
        for (Object step : path) {
            if (step instanceof Integer) place.append('[').append(step).append(']');
            else place.append(place.isEmpty() ? "" : ".").append(step);
        }
        return place.toString();
    }

    private static String kindOf(JsonNode json) {
        return switch (json.getNodeType()) {
            case OBJECT -> "an object";
            case ARRAY -> "a list";
            case STRING -> "a string";
            case NUMBER -> "a number";
            case BOOLEAN -> "a boolean";
            default -> "null";
        };
    }
}
