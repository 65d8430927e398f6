package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/**
 * An object of the API. It keeps the keys that the spec lacks, and sends them back.
 *
 * @param <M> the class itself
 */
public abstract class ApiModel<M extends ApiModel<M>> extends ApiFields<M> implements ApiValue {
    protected ApiModel(FieldValues<M> values) {
        super(values);
    }

    /** The keys that the spec does not name. */
    public final Map<String, JsonNode> additionalProperties() {
        return JsonCodec.mapOf(JsonNode.class).frozen(fieldValues().others);
    }

    protected final <T> Map<String, T> additionalAs(JsonCodec<Map<String, T>> codec) {
        return codec.decode(ApiJson.tree(fieldValues().others));
    }
}
