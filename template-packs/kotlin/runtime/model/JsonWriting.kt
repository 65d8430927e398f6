package sdk.runtime

import kotlin.math.abs
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonUnquotedLiteral

/** A number with more zeros than this keeps its exponent. */
private const val MOST_ZEROS: Int = 64

/** Some servers look for an object's tag only at its start. */
internal fun withTagsFirst(json: JsonElement, type: SerialDescriptor): JsonElement {
    val members = membersOf(json, type)
    return json
        .changing(members) { member -> member.value?.let { withTagsFirst(it, member.type) } }
        .startingWith(members.find { it.isLeading }?.key)
}

internal fun JsonElement.startingWith(key: String?): JsonElement =
    if (this is JsonObject && key != null) JsonObject(filterKeys { it == key } + this) else this

/** Adds the keys of [source] for which the type, or one within it, has no place. */
internal fun withKeysOf(
    source: JsonElement,
    json: JsonElement,
    type: SerialDescriptor,
): JsonElement {
    val members = membersOf(source, type)
    val restored =
        json.changing(members) { member ->
            val own =
                if (json is JsonArray) json.getOrNull(member.key.toInt())
                else (json as? JsonObject)?.get(member.key)
            if (own == null || member.value == null) null
            else withKeysOf(member.value, own, member.type)
        }
    if (source !is JsonObject || restored !is JsonObject) return restored
    val others = source - members.map { it.key }.toSet() - restored.keys
    // An unknown key that came first may be a tag.
    return JsonObject(restored + others)
        .startingWith(source.keys.firstOrNull()?.takeIf { it in others })
}

/** The JVM writes 0.0000001 as `1.0E-7`, which a server's decimal type may refuse. */
@OptIn(ExperimentalSerializationApi::class)
internal fun withPlainNumbers(json: JsonElement): JsonElement =
    when (json) {
        is JsonObject -> JsonObject(json.mapValues { withPlainNumbers(it.value) })
        is JsonArray -> JsonArray(json.map(::withPlainNumbers))
        is JsonPrimitive ->
            json.content
                .takeIf { !json.isString && 'E' in it }
                ?.toBigDecimalOrNull()
                ?.takeIf { abs(it.scale()) <= MOST_ZEROS }
                ?.let { JsonUnquotedLiteral(it.stripTrailingZeros().toPlainString()) } ?: json
    }
