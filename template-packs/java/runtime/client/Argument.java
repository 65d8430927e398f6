package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;

/** A parameter with its value, which is a missing node if the call leaves it out. */
record Argument(Place place, String name, JsonNode value, ParameterStyle style) {
    enum Place {
        PATH,
        QUERY,
        HEADER,
        COOKIE
    }

    static boolean isValue(JsonNode json) {
        return !json.isMissingNode() && !json.isNull();
    }

    Argument withValue(JsonNode other) {
        return new Argument(place, name, other, style);
    }
}
