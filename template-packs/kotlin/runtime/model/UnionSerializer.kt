package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject

/**
 * The companion of a union. It picks a variant by its tag, or else by the best structural match.
 */
abstract class UnionSerializer<U : Any>(
    private val unknown: (JsonElement) -> U,
    private val discriminator: String? = null,
) : KSerializer<U> {
    private val variants by lazy { UnionVariants<U>().apply { define() }.all }

    /** The keys that act as tags, since variants fix them at different values. */
    private val tagKeys by lazy {
        val fixed = variants.flatMap { it.fixedValues.toList() }.distinct()
        fixed.groupBy { (key) -> key }.filterValues { it.size > 1 }.keys
    }

    /** Unions that hold each other would otherwise try each other for ever. */
    private val trying = ThreadLocal<JsonElement?>()

    protected abstract fun UnionVariants<U>.define()

    final override val descriptor: SerialDescriptor =
        JsonFit.Descriptor(JsonElement.serializer().descriptor, this)

    final override fun serialize(encoder: Encoder, value: U) {
        val output = encoder.forJson()
        output.encodeJsonElement(
            if (value is UnknownVariant) value.json else encode(output.json, value)
        )
    }

    final override fun deserialize(decoder: Decoder): U {
        val input = decoder.forJson()
        val json = input.decodeJsonElement()
        return unlessTrying(json) { decode(input.json, json) } ?: unknown(json)
    }

    internal fun fit(json: JsonElement): Int? =
        unlessTrying(json) {
            val tagged = taggedFor(json)
            val best = tagged.ifEmpty { untaggedFor(json) }.mapNotNull { it.fit(json) }.maxOrNull()
            if (tagged.isEmpty()) best else best?.plus(KEY_FIT * KEY_FIT)
        }

    /** The type of the one variant that the value's tag picks. */
    internal fun taggedType(json: JsonElement): SerialDescriptor? =
        unlessTrying(json) {
            val picked = taggedFor(json).singleOrNull()?.serializer
            if (picked is UnionSerializer<*>) picked.taggedType(json) else picked?.descriptor
        }

    private fun encode(format: Json, value: U): JsonElement {
        val variant = variants.first { it.type.isInstance(value) }
        val json = variant.encode(format, value)
        val tag = variant.tags.firstOrNull()?.takeUnless { variant.isDefault }
        if (tag == null || discriminator == null || json !is JsonObject || discriminator in json)
            return json.startingWith(discriminator)
        return JsonObject(mapOf(discriminator to tag) + json)
    }

    private fun decode(format: Json, json: JsonElement): U? {
        val tagged = taggedFor(json)
        if (tagged.size == 1) return tagged.single().decode(format, json)
        return tagged
            .ifEmpty { untaggedFor(json) }
            .mapNotNull { variant -> variant.fit(json)?.let { variant to it } }
            .sortedByDescending { (_, fit) -> fit }
            .asSequence()
            .filter { (variant) -> hasNeededFields(json, variant.serializer.descriptor) }
            .firstNotNullOfOrNull { (variant) -> decodeOrNull(variant, format, json) }
            ?.also { (it as? JsonFit.Lossless)?.remember(json) }
    }

    private fun decodeOrNull(variant: UnionVariant<U, *>, format: Json, json: JsonElement): U? =
        try {
            variant.decode(format, json).takeUnless {
                it is UnknownVariant || (it as? WrappedVariant<*>)?.value is UnknownVariant
            }
        } catch (_: IllegalArgumentException) {
            null
        }

    private fun tagOf(json: JsonElement): JsonElement? = discriminator?.let {
        (json as? JsonObject)?.get(it)
    }

    private fun taggedFor(json: JsonElement): List<UnionVariant<U, *>> =
        tagOf(json)?.let { tag -> variants.filter { tag in it.tags } }.orEmpty()

    /** An unlisted tag is a variant that is newer than this SDK, however familiar it looks. */
    private fun untaggedFor(json: JsonElement): List<UnionVariant<U, *>> =
        variants
            .filter { it.isDefault && json is JsonObject }
            .ifEmpty {
                variants.filter {
                    (tagOf(json) == null || it.tags.isEmpty()) && !hasOtherTag(json, it)
                }
            }

    private fun hasOtherTag(json: JsonElement, variant: UnionVariant<U, *>): Boolean =
        json is JsonObject &&
            variant.fixedValues.any { (key, own) ->
                key in tagKeys && (json[key] ?: JsonNull) !in listOf(own, JsonNull)
            }

    private fun <T> unlessTrying(json: JsonElement, attempt: () -> T?): T? {
        val outer = trying.get()
        if (outer === json) return null
        trying.set(json)
        try {
            return attempt()
        } finally {
            trying.set(outer)
        }
    }
}
