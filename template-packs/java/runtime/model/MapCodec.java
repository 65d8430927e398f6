package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

final class MapCodec<T> extends JsonCodec<Map<String, T>> {
    private final JsonCodec<T> item;
    private final boolean allowsNull;

    MapCodec(JsonCodec<T> item, boolean allowsNull) {
        this.item = item;
        this.allowsNull = allowsNull;
    }

    @Override
    public JsonNode encode(Map<String, T> values) {
        ObjectNode json = ApiJson.NODES.objectNode();
        values.forEach((key, value) -> json.set(key, value == null ? null : item.encode(value)));
        return json;
    }

    @Override
    Map<String, T> read(JsonNode json, Reading reading) {
        if (!json.isObject()) throw reading.mismatch(json, "an object");
        Map<String, T> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : json.properties()) {
            boolean isNull = entry.getValue().isNull() && !item.isAny();
            if (isNull && allowsNull) values.put(entry.getKey(), null);
            // As in a model, a null that the spec does not allow is read as absent.
            if (isNull && (allowsNull || reading.mode == Reading.Mode.FORGIVING)) continue;
            // The keys are the server's data, so no message shows them.
            values.put(entry.getKey(), reading.read("*", item, entry.getValue()));
        }
        return Collections.unmodifiableMap(values);
    }

    @Override
    JsonNode blank() {
        return ApiJson.NODES.objectNode();
    }

    @Override
    int fit(JsonNode json, Reading reading) {
        return json.isObject() ? ListCodec.fitOfItems(json, item, allowsNull, reading) : NO_FIT;
    }

    @Override
    Map<String, T> frozen(Map<String, T> values) {
        Map<String, T> copy = new LinkedHashMap<>();
        values.forEach((key, value) -> copy.put(key, value == null ? null : item.frozen(value)));
        return Collections.unmodifiableMap(copy);
    }
}
