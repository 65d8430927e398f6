package sdk.runtime;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Lets an application's own mapper use the SDK's codecs. */
final class JacksonSupport {
    private JacksonSupport() {}

    public static final class Serializer extends JsonSerializer<ApiValue> {
        @Override
        public void serialize(ApiValue value, JsonGenerator output, SerializerProvider provider)
                throws IOException {
            ApiJson.writeTo(output, value.toJson());
        }

        /** For default typing. The class's name goes beside the value, as it does for a scalar. */
        @Override
        public void serializeWithType(
                ApiValue value,
                JsonGenerator output,
                SerializerProvider provider,
                TypeSerializer types)
                throws IOException {
            var id = types.writeTypePrefix(output, types.typeId(value, JsonToken.VALUE_STRING));
            serialize(value, output, provider);
            types.writeTypeSuffix(output, id);
        }
    }

    public static final class Deserializer extends JsonDeserializer<Object>
            implements ContextualDeserializer {
        private final Class<?> type;

        public Deserializer() {
            this(JsonNode.class);
        }

        private Deserializer(Class<?> type) {
            this.type = type;
        }

        @Override
        public JsonDeserializer<?> createContextual(
                DeserializationContext context, @Nullable BeanProperty property) {
            return new Deserializer(JsonCodec.ownerOf(context.getContextualType().getRawClass()));
        }

        @Override
        public Object deserialize(JsonParser input, DeserializationContext context)
                throws IOException {
            JsonNode json = ApiJson.MAPPER.readTree(input);
            try {
                return JsonCodec.of(type).decode(json);
            } catch (IllegalArgumentException mismatch) {
                throw JsonMappingException.from(input, mismatch.getMessage());
            }
        }
    }
}
