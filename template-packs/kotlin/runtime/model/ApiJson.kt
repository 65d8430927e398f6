package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.nullable
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonDecoder
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonEncoder
import kotlinx.serialization.json.JsonNull

/**
 * Reads and writes models as the client does: unknown keys are skipped, and absent fields stay
 * absent. For a reply that may lack a field, see [decodeReply].
 */
val ApiJson: Json = Json { ignoreUnknownKeys = true }

/** Any JSON value that may be left out: `null` is absent, and `JsonNull` is JSON's null. */
typealias OptionalJson = @Serializable(with = OptionalJsonSerializer::class) JsonElement?

object OptionalJsonSerializer : KSerializer<JsonElement?> {
    override val descriptor: SerialDescriptor = JsonElement.serializer().descriptor.nullable

    override fun serialize(encoder: Encoder, value: JsonElement?): Unit =
        encoder.forJson().encodeJsonElement(value ?: JsonNull)

    override fun deserialize(decoder: Decoder): JsonElement = decoder.forJson().decodeJsonElement()
}

internal fun Encoder.forJson(): JsonEncoder =
    this as? JsonEncoder ?: throw SerializationException("This type can be written only as JSON")

internal fun Decoder.forJson(): JsonDecoder =
    this as? JsonDecoder ?: throw SerializationException("This type can be read only from JSON")
