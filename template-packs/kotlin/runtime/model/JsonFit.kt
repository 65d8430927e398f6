package sdk.runtime

import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.booleanOrNull
import kotlinx.serialization.json.doubleOrNull

/** What one named key adds to a fit. It outweighs a preference among scalars. */
internal const val KEY_FIT: Int = 10

/**
 * How much of a JSON value a type accounts for: the more, the higher. Null if it is not of that
 * type.
 */
internal fun fitOf(json: JsonElement, type: SerialDescriptor): Int? =
    when {
        json is JsonNull && type.isNullable -> 0
        type.isInline -> fitOf(json, type.getElementDescriptor(0))
        else ->
            when (type.kind) {
                is PrimitiveKind -> (json as? JsonPrimitive)?.let { scalarFit(it, type) }
                StructureKind.LIST ->
                    (json as? JsonArray)?.let { itemsFit(it, type.getElementDescriptor(0)) }
                StructureKind.MAP ->
                    (json as? JsonObject)?.let { itemsFit(it.values, type.getElementDescriptor(1)) }
                StructureKind.CLASS,
                StructureKind.OBJECT -> (json as? JsonObject)?.let { objectFit(it, type) }
                else -> 0
            }
    }

private fun scalarFit(json: JsonPrimitive, type: SerialDescriptor): Int? =
    when {
        json.isString != (type.kind == PrimitiveKind.STRING) -> null
        // A narrower format goes first, but a day must not swallow a time.
        json.isString ->
            when (type.serialName.removeSuffix("?")) {
                IsoDateSerializer.descriptor.serialName ->
                    if (json.content.length == "2030-01-31".length) 3 else 0
                IsoDateTimeSerializer.descriptor.serialName -> 2
                else -> 1
            }
        type.kind == PrimitiveKind.BOOLEAN -> json.booleanOrNull?.let { 1 }
        type.kind == PrimitiveKind.DOUBLE || type.kind == PrimitiveKind.FLOAT ->
            json.doubleOrNull?.let { 1 }
        else -> json.content.toBigIntegerOrNull()?.let { 2 }
    }

private fun itemsFit(items: Iterable<JsonElement>, type: SerialDescriptor): Int? {
    var best = 0
    for (item in items) best = maxOf(best, fitOf(item, type) ?: return null)
    return best
}

private fun objectFit(json: JsonObject, type: SerialDescriptor): Int? {
    var total = 0
    for (index in 0 until type.elementsCount) {
        // Whether a missing key is allowed shows on decoding.
        val value = json[type.getElementName(index)] ?: continue
        total += KEY_FIT + (fitOf(value, type.getElementDescriptor(index)) ?: return null)
    }
    return total
}
