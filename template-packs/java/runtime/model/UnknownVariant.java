package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** A variant that the server added after this SDK was made. It is sent back as it came. */
public interface UnknownVariant extends ApiValue {
    JsonNode json();

    /** For {@code toString}: its keys, and no value, since one may be a secret. */
    static String describe(JsonNode json) {
        return "Unknown" + json.properties().stream().map(Map.Entry::getKey).toList();
    }
}
