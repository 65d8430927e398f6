package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.ListSerializer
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

internal const val OVERLAY_ADVICE: String =
    "If the spec is wrong, `sdkpress mend` corrects it with an overlay"
private const val LENIENT_ADVICE: String =
    "To accept such replies, generate the SDK with `responses: lenient`, or run `sdkpress mend`"
private val JSON_LITERAL = Regex("""true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?""")

/**
 * Reads JSON as the client reads a success: a missing field that allows null is null. A failure
 * names the field, and quotes no value.
 */
fun <T> decodeReply(serializer: KSerializer<T>, text: String): T =
    try {
        ApiJson.decodeFromString(serializer, text)
    } catch (_: IllegalArgumentException) {
        decodeReply(serializer, parseReply(text), path = "")
    }

internal fun <T> decodeReply(serializer: KSerializer<T>, json: JsonElement, path: String): T {
    val filled = withNulls(json, serializer.descriptor)
    return try {
        // Outside a list, an object in place of a scalar gives an index error from the library.
        val list = JsonArray(listOf(filled))
        ApiJson.decodeFromJsonElement(ListSerializer(serializer), list).single()
    } catch (_: IllegalArgumentException) {
        throw SerializationException(
            faultIn(filled, serializer.descriptor, path)
                ?: "${placeOf(path)} does not fit its type. $OVERLAY_ADVICE"
        )
    }
}

internal fun parseReply(text: String): JsonElement =
    jsonOrNull(text)
        ?: throw SerializationException(
            "the body is ${if (text == "") "empty" else "not JSON"}. $OVERLAY_ADVICE"
        )

internal fun jsonOrNull(text: String): JsonElement? =
    try {
        ApiJson.parseToJsonElement(text).takeIf(::isWellFormed)
    } catch (_: IllegalArgumentException) {
        null
    }

/** The parser takes any word without quotes for a literal. */
private fun isWellFormed(json: JsonElement): Boolean =
    when (json) {
        is JsonObject -> json.values.all(::isWellFormed)
        is JsonArray -> json.all(::isWellFormed)
        is JsonPrimitive -> json.isString || JSON_LITERAL.matches(json.content)
    }

/** Whether it has all the fields that `responses: lenient` made optional. */
internal fun hasNeededFields(json: JsonElement, type: SerialDescriptor): Boolean =
    membersOf(json, type).all { member ->
        val value = member.value?.takeUnless { it is JsonNull && !member.type.isAnyJson }
        if (value == null) !member.isNeeded else hasNeededFields(value, member.type)
    }

private fun withNulls(json: JsonElement, type: SerialDescriptor): JsonElement =
    json.changing(membersOf(json, type)) { member ->
        member.value?.let { withNulls(it, member.type) }
            ?: JsonNull.takeIf { member.isRequired && member.type.allowsNull }
    }

private val SerialDescriptor.allowsNull: Boolean
    get() = isNullable || isAnyJson

private fun faultIn(json: JsonElement, type: SerialDescriptor, path: String): String? {
    if (json is JsonNull && type.allowsNull) return null
    val wanted = unmetType(json, type.resolvedFor(json))
    if (wanted != null) return "${placeOf(path)} is ${kindOf(json)}, not $wanted. $OVERLAY_ADVICE"
    return membersOf(json, type).firstNotNullOfOrNull { member ->
        // The keys of a map are the server's data.
        val step =
            if (json is JsonArray) "[${member.key}]"
            else if (member.isField) ".${member.key}" else ".*"
        faultOf(member, (path + step).removePrefix("."))
    }
}

private fun faultOf(member: JsonFit.Member, path: String): String? {
    val fault = member.value?.let { faultIn(it, member.type, path) }
    return when {
        !member.isRequired -> fault
        member.value == null -> "the required field \"$path\" is missing. $LENIENT_ADVICE"
        member.value is JsonNull && fault != null ->
            "the required field \"$path\" is null. $LENIENT_ADVICE"
        else -> fault
    }
}

/** What the value should have been, unless it is that. */
private fun unmetType(json: JsonElement, type: SerialDescriptor): String? {
    val scalar = json as? JsonPrimitive
    val text = scalar?.takeIf { it.isString }?.content
    val format = type.owner as? TextFormatSerializer<*>
    if (format != null)
        return "a valid ${type.serialName.removePrefix("format.").removeSuffix("?")}"
            .takeIf {
                text == null || runCatching { format.read(text) }.getOrNull() == null
            }
    return when (type.kind) {
        PrimitiveKind.STRING -> "a string".takeIf { text == null }
        PrimitiveKind.BOOLEAN -> "a boolean".takeIf { scalar?.booleanOrNull == null }
        PrimitiveKind.DOUBLE -> "a number".takeIf { scalar?.doubleOrNull == null }
        PrimitiveKind.INT -> "a 32-bit integer".takeIf { scalar?.content?.toIntOrNull() == null }
        PrimitiveKind.LONG -> "a 64-bit integer".takeIf { scalar?.content?.toLongOrNull() == null }
        StructureKind.LIST -> "a list".takeIf { json !is JsonArray }
        is StructureKind -> "an object".takeIf { json !is JsonObject }
        else -> null
    }
}

private fun kindOf(json: JsonElement): String =
    when (json) {
        is JsonObject -> "an object"
        is JsonArray -> "a list"
        is JsonNull -> "null"
        is JsonPrimitive ->
            if (json.isString) "a string"
            else if (json.booleanOrNull != null) "a boolean" else "a number"
    }

private fun placeOf(path: String): String = if (path == "") "the body" else "the field \"$path\""
