package sdk.runtime

import kotlin.annotation.AnnotationTarget
import kotlin.annotation.Target
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SealedSerializationApi
import kotlinx.serialization.SerialInfo
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.descriptors.nonNullOriginal
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject

/** What a model says of its JSON, beyond its types. */
@OptIn(ExperimentalSerializationApi::class, SealedSerializationApi::class)
object JsonFit {
    /** A field that a reply may lack, but without which a value is no variant or error body. */
    @SerialInfo @Target(AnnotationTarget.PROPERTY) annotation class Needed

    /** A tag, which is sent before the other fields. */
    @SerialInfo @Target(AnnotationTarget.PROPERTY) annotation class Leading

    /** A variant that remembers its JSON, so that its union sends back the keys that it lacks. */
    abstract class Lossless {
        private var source: JsonElement? = null

        internal fun remember(json: JsonElement) {
            source = json
        }

        internal fun remembered(): JsonElement? = source
    }

    /** A descriptor that leads back to its serializer. */
    internal class Descriptor(original: SerialDescriptor, val owner: KSerializer<*>) :
        SerialDescriptor by original

    /** A field, item or entry, with its type. Only a field can be without a value. */
    internal class Member(
        val key: String,
        val value: JsonElement?,
        val type: SerialDescriptor,
        val isField: Boolean = false,
        val isRequired: Boolean = false,
        val isNeeded: Boolean = false,
        val isLeading: Boolean = false,
    )
}

@OptIn(ExperimentalSerializationApi::class)
internal val SerialDescriptor.owner: KSerializer<*>?
    get() = (nonNullOriginal as? JsonFit.Descriptor)?.owner

internal val SerialDescriptor.isAnyJson: Boolean
    get() =
        owner == null &&
            serialName.removeSuffix("?") == JsonElement.serializer().descriptor.serialName

/** The type that reads this value. A union gives way to a variant only if a tag picks one. */
internal fun SerialDescriptor.resolvedFor(json: JsonElement): SerialDescriptor =
    if (isInline) getElementDescriptor(0).resolvedFor(json)
    else (owner as? UnionSerializer<*>)?.taggedType(json)?.resolvedFor(json) ?: this

/** The parts of a value that its type describes. */
internal fun membersOf(json: JsonElement, declared: SerialDescriptor): List<JsonFit.Member> {
    val type = declared.resolvedFor(json)
    return when {
        json is JsonArray && type.kind == StructureKind.LIST ->
            json.mapIndexed { at, item ->
                JsonFit.Member("$at", item, type.getElementDescriptor(0))
            }
        json is JsonObject && type.kind == StructureKind.MAP ->
            json.map { (key, item) -> JsonFit.Member(key, item, type.getElementDescriptor(1)) }
        json is JsonObject && type.kind == StructureKind.CLASS -> fieldsOf(json, type)
        else -> emptyList()
    }
}

private fun fieldsOf(json: JsonObject, type: SerialDescriptor): List<JsonFit.Member> {
    val fields =
        (0 until type.elementsCount).map { at ->
            val marks = type.getElementAnnotations(at)
            JsonFit.Member(
                type.getElementName(at),
                json[type.getElementName(at)],
                type.getElementDescriptor(at),
                isField = true,
                isRequired = !type.isElementOptional(at),
                isNeeded = marks.any { it is JsonFit.Needed },
                isLeading = marks.any { it is JsonFit.Leading },
            )
        }
    val flattening = type.owner as? FlatteningSerializer<*> ?: return fields
    return fields.dropLast(1) + membersOf(flattening.othersIn(json), fields.last().type)
}

/** A copy with the members that [change] gives a value. Null leaves a member as it is. */
internal fun JsonElement.changing(
    members: List<JsonFit.Member>,
    change: (JsonFit.Member) -> JsonElement?,
): JsonElement {
    if (members.isEmpty()) return this
    val changed = members.mapNotNull { member -> change(member)?.let { member.key to it } }.toMap()
    return when (this) {
        is JsonObject -> JsonObject(this + changed)
        is JsonArray -> JsonArray(mapIndexed { at, item -> changed["$at"] ?: item })
        else -> this
    }
}
