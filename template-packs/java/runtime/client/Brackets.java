package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.stream.Stream;

/** Writes lists and objects under flat keys: {@code a[]}, {@code a[b]} and {@code a[0][b]}. */
final class Brackets {
    private Brackets() {}

    /** A query parameter that has a media type of its own is written whole. */
    static Stream<Argument> spread(Argument argument) {
        if (argument.style().isJson()) return Stream.of(argument);
        ObjectNode flat = ApiJson.NODES.objectNode();
        add(flat, argument.name(), argument.value());
        return flat.properties().stream()
                .map(
                        entry ->
                                new Argument(
                                        argument.place(),
                                        entry.getKey(),
                                        entry.getValue(),
                                        argument.style().flattened()));
    }

    /** So is a field of a form. */
    static JsonNode spread(JsonNode form, Map<String, FormField> rules) {
        if (!form.isObject()) return form;
        ObjectNode flat = ApiJson.NODES.objectNode();
        for (var entry : form.properties()) {
            if (rules.getOrDefault(entry.getKey(), FormField.USUAL).contentType == null)
                add(flat, entry.getKey(), entry.getValue());
            else flat.set(entry.getKey(), entry.getValue());
        }
        return flat;
    }

    private static void add(ObjectNode flat, String key, JsonNode value) {
        String stem = key.replaceFirst("\\[]$", "");
        if (!value.isContainerNode()) {
            if (!value.isNull()) flat.set(key, value);
        } else if (value.isArray()
                && Forms.itemsOf(value).stream().noneMatch(JsonNode::isContainerNode)) {
            flat.set(stem + "[]", value);
        } else {
            for (var entry : ParameterStyle.entriesOf(value))
                add(flat, stem + "[" + entry.getKey() + "]", entry.getValue());
        }
    }
}
