package sdk.runtime

import java.io.File
import java.io.InputStream
import java.util.UUID
import kotlinx.serialization.Serializable
import okio.ByteString.Companion.decodeBase64
import okio.Source
import okio.buffer
import okio.source

/** Bytes to send, as a whole body or as a file in a multipart one. */
@Serializable(with = UploadSerializer::class)
class Upload
private constructor(
    val fileName: String?,
    val contentType: String?,
    /** Null for a stream. */
    internal val size: Long?,
    internal val open: () -> Source,
) {
    constructor(
        bytes: ByteArray,
        fileName: String? = null,
        contentType: String? = null,
    ) : this(fileName, contentType, bytes.size.toLong(), { bytes.inputStream().source() })

    /** The file is read while it is sent. */
    constructor(
        file: File,
        fileName: String? = file.name,
        contentType: String? = null,
    ) : this(fileName, contentType, file.length(), { file.source() }) {
        require(file.isFile) { "There is no file at $file" }
    }

    /** A stream is read once and then closed, so its request is never retried. */
    constructor(
        stream: InputStream,
        fileName: String? = null,
        contentType: String? = null,
    ) : this(fileName, contentType, null, { stream.source() })

    override fun toString(): String = "Upload(fileName=$fileName, contentType=$contentType)"
}

/** Base64 in JSON. For a multipart body it writes a token that stands for the upload instead. */
object UploadSerializer : TextFormatSerializer<Upload>("upload") {
    private val tokens = ThreadLocal<MutableMap<String, Upload>?>()

    internal fun <T> collectingInto(uploads: MutableMap<String, Upload>, encode: () -> T): T {
        tokens.set(uploads)
        try {
            return encode()
        } finally {
            tokens.remove()
        }
    }

    override fun write(value: Upload): String {
        val uploads =
            tokens.get() ?: return value.open().buffer().use { it.readByteString().base64() }
        return UUID.randomUUID().toString().also { uploads[it] = value }
    }

    override fun read(text: String): Upload =
        Upload(text.decodeBase64()?.toByteArray() ?: text.toByteArray())
}
