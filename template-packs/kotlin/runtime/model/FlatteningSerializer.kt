package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.jsonObject

/** For a class whose last property holds all the other keys of its JSON object. */
abstract class FlatteningSerializer<T>(generated: () -> KSerializer<T>) : KSerializer<T> {
    private val nested by lazy(generated)
    private val last: Int
        get() = descriptor.elementsCount - 1

    final override val descriptor: SerialDescriptor by lazy {
        JsonFit.Descriptor(nested.descriptor, this)
    }

    final override fun serialize(encoder: Encoder, value: T) {
        val output = encoder.forJson()
        val fields = output.json.encodeToJsonElement(nested, value).jsonObject.toMutableMap()
        val others = fields.remove(descriptor.getElementName(last))?.jsonObject.orEmpty()
        output.encodeJsonElement(JsonObject(fields + others.filterKeys { !isDeclared(it) }))
    }

    final override fun deserialize(decoder: Decoder): T {
        val input = decoder.forJson()
        val fields = input.decodeJsonElement().jsonObject
        val regrouped =
            fields.filterKeys(::isDeclared) + (descriptor.getElementName(last) to othersIn(fields))
        return input.json.decodeFromJsonElement(nested, JsonObject(regrouped))
    }

    /** The keys that its last property holds. */
    internal fun othersIn(fields: JsonObject): JsonObject =
        JsonObject(fields.filter { (key, value) -> !isDeclared(key) && isKept(value) })

    private fun isDeclared(key: String): Boolean = descriptor.getElementIndex(key) in 0 until last

    /** A field that the server added need not have the type of the map's values. */
    private fun isKept(value: JsonElement): Boolean {
        val holder = descriptor.getElementDescriptor(last)
        return holder.kind != StructureKind.MAP ||
            fitOf(value, holder.getElementDescriptor(1)) != null
    }
}
