package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

final class ListCodec<T> extends JsonCodec<List<T>> {
    private final JsonCodec<T> item;
    private final boolean allowsNull;

    ListCodec(JsonCodec<T> item, boolean allowsNull) {
        this.item = item;
        this.allowsNull = allowsNull;
    }

    @Override
    public JsonNode encode(List<T> values) {
        ArrayNode json = ApiJson.NODES.arrayNode(values.size());
        for (T value : values) json.add(value == null ? NullNode.instance : item.encode(value));
        return json;
    }

    @Override
    List<T> read(JsonNode json, Reading reading) {
        if (!json.isArray()) throw reading.mismatch(json, "a list");
        List<T> values = new ArrayList<>(json.size());
        for (JsonNode own : json) {
            values.add(allowsNull && own.isNull() ? null : reading.read(values.size(), item, own));
        }
        return Collections.unmodifiableList(values);
    }

    @Override
    JsonNode blank() {
        return ApiJson.NODES.arrayNode();
    }

    @Override
    int fit(JsonNode json, Reading reading) {
        return json.isArray() ? fitOfItems(json, item, allowsNull, reading) : NO_FIT;
    }

    @Override
    List<T> frozen(List<T> values) {
        return values.stream().map(value -> value == null ? null : item.frozen(value)).toList();
    }

    static int fitOfItems(JsonNode json, JsonCodec<?> item, boolean allowsNull, Reading reading) {
        int best = 0;
        for (JsonNode own : json) {
            int fit = allowsNull && own.isNull() ? 0 : item.fit(own, reading);
            if (fit == NO_FIT) return NO_FIT;
            best = Math.max(best, fit);
        }
        return best;
    }
}
