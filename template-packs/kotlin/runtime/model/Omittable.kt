package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/**
 * A field that can be left out as well as be null. `Present(null)` sends null, and `Absent` sends
 * nothing.
 */
@Serializable(with = OmittableSerializer::class)
sealed interface Omittable<out T> {
    data object Absent : Omittable<Nothing>

    data class Present<out T>(val value: T) : Omittable<T>

    /** The value, for when the difference between absent and null does not matter. */
    fun getOrNull(): T? = (this as? Present)?.value

    /** Tells an argument that a call left out from one that is null. Never pass one yourself. */
    class Tracker {
        private val omitted = mutableSetOf<String>()

        /** The default of an argument, which runs only if the call leaves that out. */
        fun omit(name: String): Nothing? {
            omitted += name
            return null
        }

        fun <T> of(name: String, value: T): Omittable<T> =
            if (name in omitted) Absent else Present(value)
    }
}

class OmittableSerializer<T>(private val inner: KSerializer<T>) : KSerializer<Omittable<T>> {
    override val descriptor: SerialDescriptor
        get() = inner.descriptor

    override fun serialize(encoder: Encoder, value: Omittable<T>): Unit =
        when (value) {
            is Omittable.Present -> encoder.encodeSerializableValue(inner, value.value)
            Omittable.Absent ->
                throw SerializationException(
                    "An absent field needs encodeDefaults = false, as in ApiJson"
                )
        }

    override fun deserialize(decoder: Decoder): Omittable<T> =
        Omittable.Present(decoder.decodeSerializableValue(inner))
}
