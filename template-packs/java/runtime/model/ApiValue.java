package sdk.runtime;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;

/** A model, an enum or a union. Any Jackson 2 mapper reads and writes it as the API does. */
@JsonSerialize(using = JacksonSupport.Serializer.class)
@JsonDeserialize(using = JacksonSupport.Deserializer.class)
public interface ApiValue {
    /** The value as it is on the wire. */
    default JsonNode toJson() {
        return JsonCodec.of(JsonCodec.ownerOf(getClass())).encode(Casts.unchecked(this));
    }

    /**
     * The same as maps, lists and scalars. Jackson 3 writes this, since it has no other hook in
     * common.
     */
    @JsonValue
    default Object toPlainValue() {
        return ApiJson.MAPPER.convertValue(toJson(), Object.class);
    }
}
