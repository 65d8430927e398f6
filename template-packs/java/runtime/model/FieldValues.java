package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a model holds. Only the runtime can make one or look inside.
 *
 * @param <M> the model
 * @hidden
 */
public final class FieldValues<M extends ApiFields<M>> {
    final ModelCodec<M> codec;

    /** One for each of the codec's fields. */
    final @Nullable Object[] known;

    /** The keys that the spec does not name. */
    final Map<String, JsonNode> others;

    FieldValues(ModelCodec<M> codec, @Nullable Object[] known, Map<String, JsonNode> others) {
        this.codec = codec;
        this.known = known;
        this.others = others;
    }

    FieldValues<M> copy() {
        return new FieldValues<>(codec, known.clone(), new LinkedHashMap<>(others));
    }
}
