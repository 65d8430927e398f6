package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/** An enum that can also hold a value that the server added after this SDK was made. */
abstract class OpenEnum<out V : Any>(val value: V) {
    final override fun equals(other: Any?): Boolean =
        other is OpenEnum<*> && other::class == this::class && other.value == value

    final override fun hashCode(): Int = value.hashCode()

    final override fun toString(): String = value.toString()
}

/** The companion of an [OpenEnum], which lists its values and is its serializer. */
sealed class OpenEnumEntries<E : OpenEnum<V>, V : Any>(
    private val base: KSerializer<V>,
    private val create: (V) -> E,
) : KSerializer<E> {
    private val listed = mutableListOf<E>()

    /** The values that the spec lists. */
    val entries: List<E>
        get() = listed

    protected fun entry(value: V): E = create(value).also(listed::add)

    final override val descriptor: SerialDescriptor
        get() = base.descriptor

    final override fun serialize(encoder: Encoder, value: E): Unit =
        base.serialize(encoder, value.value)

    final override fun deserialize(decoder: Decoder): E = create(base.deserialize(decoder))
}

abstract class StringEntries<E : OpenEnum<String>>(create: (String) -> E) :
    OpenEnumEntries<E, String>(String.serializer(), create)

abstract class LongEntries<E : OpenEnum<Long>>(create: (Long) -> E) :
    OpenEnumEntries<E, Long>(Long.serializer(), create)

abstract class DoubleEntries<E : OpenEnum<Double>>(create: (Double) -> E) :
    OpenEnumEntries<E, Double>(Double.serializer(), create)
