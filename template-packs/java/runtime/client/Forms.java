package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes URL-encoded forms, and the fields that multipart bodies share with them. */
final class Forms {
    private Forms() {}

    static String text(JsonNode form, Map<String, FormField> rules) {
        // Some specs describe the whole form as one string.
        if (!form.isContainerNode()) return ParameterStyle.textOf(form);
        ApiException.require(form.isObject(), "a form must be an object of fields");
        StringJoiner text = new StringJoiner("&");
        for (var entry : ParameterStyle.entriesOf(form)) {
            FormField rule = rules.getOrDefault(entry.getKey(), FormField.USUAL);
            if (rule.style != null) {
                rule.style
                        .pairs(entry.getKey(), entry.getValue(), true)
                        .forEach(pair -> text.add(pair.getKey() + "=" + pair.getValue()));
            } else {
                itemsOf(entry.getValue())
                        .forEach(
                                item ->
                                        text.add(
                                                Urls.encode(entry.getKey())
                                                        + "="
                                                        + Urls.encode(textOf(item, rule))));
            }
        }
        return text.toString();
    }

    /** A list repeats its field, and the field's rule applies to each item. */
    static List<JsonNode> itemsOf(JsonNode value) {
        return value.isArray()
                ? ParameterStyle.entriesOf(value).stream().map(Map.Entry::getValue).toList()
                : List.of(value);
    }

    static String textOf(JsonNode value, FormField rule) {
        return MediaTypes.isJson(rule.contentType)
                ? ApiJson.write(value)
                : ParameterStyle.textOf(value);
    }
}
