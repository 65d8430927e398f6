package sdk.runtime;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One of the spec's servers.
 *
 * @param url with a name in braces for each variable
 * @param defaults the variables' values, by name
 * @hidden
 */
public record ServerTemplate(String url, Map<String, String> defaults) {
    public static ServerTemplate of(String url) {
        return new ServerTemplate(url, Map.of());
    }

    /** With a variable, and its default. */
    public ServerTemplate with(String variable, String value) {
        Map<String, String> all = new LinkedHashMap<>(defaults);
        all.put(variable, value);
        return new ServerTemplate(url, all);
    }

    String fill(Map<String, String> given) {
        Map<String, String> values = new LinkedHashMap<>(defaults);
        values.putAll(given);
        String filled = url;
        for (var entry : values.entrySet())
            filled = filled.replace("{" + entry.getKey() + "}", entry.getValue());
        return filled;
    }
}
