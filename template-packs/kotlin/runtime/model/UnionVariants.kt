package sdk.runtime

import kotlin.reflect.KClass
import kotlin.reflect.cast
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

/** A variant that the server added after this SDK was made. It is sent back as it came. */
interface UnknownVariant {
    val json: JsonElement
}

/** One of its fields, if it has that with this type. */
fun <T> UnknownVariant.fieldOrNull(key: String, serializer: KSerializer<T>): T? =
    try {
        (json as? JsonObject)?.get(key)?.let { decodeReply(serializer, it, key) }
    } catch (_: IllegalArgumentException) {
        null
    }

/** A variant that holds a string, a list or another type that cannot implement the union itself. */
interface WrappedVariant<out V> {
    val value: V
}

/** Collects the variants of a union. */
class UnionVariants<U : Any> internal constructor() {
    internal val all: MutableList<UnionVariant<U, *>> = mutableListOf()

    inline fun <reified V : U> variant(serializer: KSerializer<V>): UnionVariant<U, V> =
        variant(V::class, serializer)

    fun <V : U> variant(type: KClass<V>, serializer: KSerializer<V>): UnionVariant<U, V> =
        UnionVariant<U, V>(type, serializer, { it }, { type.cast(it) }).also(all::add)

    fun <V> wrapped(
        type: KClass<out WrappedVariant<V>>,
        serializer: KSerializer<V>,
        wrap: (V) -> U,
    ): UnionVariant<U, V> =
        UnionVariant<U, V>(type, serializer, wrap) { type.cast(it).value }.also(all::add)
}

class UnionVariant<U : Any, V>
internal constructor(
    internal val type: KClass<*>,
    internal val serializer: KSerializer<V>,
    private val wrap: (V) -> U,
    private val unwrap: (U) -> V,
) {
    internal var tags: List<JsonPrimitive> = emptyList()
    internal var isDefault: Boolean = false
    private val constants = mutableMapOf<String, List<JsonPrimitive>>()

    /** The values of the discriminator that mean this variant. */
    fun tagged(vararg values: Any): UnionVariant<U, V> = apply { tags = values.map(::scalarJson) }

    /** It also takes the values whose tag is missing or unlisted. */
    fun byDefault(): UnionVariant<U, V> = apply { isDefault = true }

    /** A key with known values, which tells this variant from others of the same shape. */
    fun having(key: String, vararg values: Any): UnionVariant<U, V> = apply {
        constants[key] = values.map(::scalarJson)
    }

    /** The keys for which it allows just one value. */
    internal val fixedValues: Map<String, JsonPrimitive> by lazy {
        constants.filterValues { it.size == 1 }.mapValues { it.value.single() }
    }

    internal fun fit(json: JsonElement): Int? {
        if (serializer is UnionSerializer<*>) return serializer.fit(json)
        val shape = fitOf(json, serializer.descriptor) ?: return null
        if (shape == 0 && wouldLoseAll(json)) return null
        if (serializer is OpenEnumEntries<*, *>) {
            return if (serializer.entries.any { scalarJson(it.value) == json }) KEY_FIT else 0
        }
        return shape +
            constants.entries.sumOf { (key, known) ->
                val value = (json as? JsonObject)?.get(key)
                KEY_FIT * KEY_FIT * (if (value == null) 0 else if (value in known) 1 else -1)
            }
    }

    /**
     * A class whose fields are all optional decodes any object, even one of which it knows no key.
     */
    private fun wouldLoseAll(json: JsonElement): Boolean =
        json is JsonObject &&
            json.isNotEmpty() &&
            serializer !is FlatteningSerializer<*> &&
            serializer.descriptor.kind in listOf(StructureKind.CLASS, StructureKind.OBJECT)

    internal fun decode(format: Json, json: JsonElement): U =
        wrap(format.decodeFromJsonElement(serializer, json))

    internal fun encode(format: Json, value: U): JsonElement {
        val type = serializer.descriptor
        val json = format.encodeToJsonElement(serializer, unwrap(value))
        val source = (value as? JsonFit.Lossless)?.remembered()
        return withTagsFirst(if (source == null) json else withKeysOf(source, json, type), type)
    }
}

internal fun scalarJson(value: Any): JsonPrimitive =
    when (value) {
        is Number -> JsonPrimitive(value)
        is Boolean -> JsonPrimitive(value)
        else -> JsonPrimitive(value.toString())
    }
