package sdk.runtime

import java.time.DateTimeException
import java.time.LocalDate
import java.time.OffsetDateTime
import java.time.format.DateTimeFormatter
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import okio.ByteString
import okio.ByteString.Companion.decodeBase64

typealias IsoDateTime = @Serializable(with = IsoDateTimeSerializer::class) OffsetDateTime

typealias IsoDate = @Serializable(with = IsoDateSerializer::class) LocalDate

typealias Base64Bytes = @Serializable(with = Base64BytesSerializer::class) ByteString

/** A value that is a string on the wire. */
abstract class TextFormatSerializer<T : Any>(private val format: String) : KSerializer<T> {
    final override val descriptor: SerialDescriptor =
        JsonFit.Descriptor(PrimitiveSerialDescriptor("format.$format", PrimitiveKind.STRING), this)

    abstract fun write(value: T): String

    /** Null if the text is not of this format. */
    abstract fun read(text: String): T?

    final override fun serialize(encoder: Encoder, value: T): Unit =
        encoder.encodeString(write(value))

    final override fun deserialize(decoder: Decoder): T =
        read(decoder.decodeString())
            ?: throw SerializationException("A string is not a valid $format")
}

/** Reads RFC 3339 and the ways in which servers stray from it. A time without a zone is in UTC. */
object IsoDateTimeSerializer : TextFormatSerializer<OffsetDateTime>("date-time") {
    private val pattern =
        Regex(
            """(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d{1,9})\d*)?)?)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?""",
            RegexOption.IGNORE_CASE,
        )

    override fun write(value: OffsetDateTime): String =
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(value)

    override fun read(text: String): OffsetDateTime? {
        val groups = pattern.matchEntire(text.trim())?.groupValues ?: return null
        fun part(index: Int, usual: String): String = groups[index].ifEmpty { usual }
        // java.time has no leap second.
        val time = "${part(2, "00:00")}:${part(3, "00").replace("60", "59")}.${part(4, "0")}"
        return try {
            OffsetDateTime.parse("${groups[1]}T$time${part(5, "+00")}:${part(6, "00")}")
        } catch (_: DateTimeException) {
            null
        }
    }
}

/** Some servers send a day with a time after it. */
object IsoDateSerializer : TextFormatSerializer<LocalDate>("date") {
    override fun write(value: LocalDate): String = value.toString()

    override fun read(text: String): LocalDate? = IsoDateTimeSerializer.read(text)?.toLocalDate()
}

object Base64BytesSerializer : TextFormatSerializer<ByteString>("base64") {
    override fun write(value: ByteString): String = value.base64()

    override fun read(text: String): ByteString? = text.decodeBase64()
}
