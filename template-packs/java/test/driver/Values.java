package driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import sdk.runtime.ApiJson;
import sdk.runtime.UploadSource;

/** Reads the suite's notation. */
final class Values {
    private Values() {}

    /** The same value, with its large integers and its files. */
    static JsonNode of(JsonNode json) {
        if (json.has("$int")) return ApiJson.tree(new BigInteger(json.get("$int").asText()));
        if (json.has("$stream")) {
            byte[] bytes = HexFormat.of().parseHex(String.join("", list(json.get("$stream"))));
            return ApiJson.tree(UploadSource.of(new ByteArrayInputStream(bytes)));
        }
        if (json.has("$bytes")) {
            UploadSource file =
                    UploadSource.of(HexFormat.of().parseHex(json.get("$bytes").asText()));
            if (json.has("name")) file = file.withFileName(json.get("name").asText());
            return ApiJson.tree(
                    json.has("type") ? file.withContentType(json.get("type").asText()) : file);
        }
        JsonNode copy = json.deepCopy();
        if (copy instanceof ObjectNode object)
            object.properties().forEach(own -> own.setValue(of(own.getValue())));
        for (int at = 0; copy instanceof ArrayNode list && at < list.size(); at++)
            list.set(at, of(list.get(at)));
        return copy;
    }

    static List<String> list(JsonNode json) {
        return StreamSupport.stream(json.spliterator(), false).map(JsonNode::asText).toList();
    }

    static Map<String, String> texts(JsonNode json) {
        Map<String, String> texts = new LinkedHashMap<>();
        json.properties().forEach(own -> texts.put(own.getKey(), own.getValue().asText(null)));
        return texts;
    }
}
