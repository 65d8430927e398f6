package sdk.runtime

import java.io.Closeable
import java.io.File
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.withContext
import okio.Buffer

private val DISPOSITION_PARAMETER = Regex("""([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))""")
private val QUOTED_PAIR = Regex("""\\(["\\])""")
private val EXTENDED_VALUE = Regex("(utf-8|iso-8859-1)'[^']*'(.+)", RegexOption.IGNORE_CASE)
private val ESCAPED_BYTE = Regex("%([0-9a-fA-F]{2})")

/** A body that has not been read yet. Read it once, in one of the three ways, or close it. */
class Download
private constructor(
    /** From Content-Disposition, without any folders. */
    val fileName: String?,
    val contentType: String?,
    /** The bytes as they arrive. */
    val chunks: Flow<ByteArray>,
    private val release: () -> Unit,
) : Closeable {
    /** For a fake. */
    constructor(
        bytes: ByteArray,
        fileName: String? = null,
        contentType: String? = null,
    ) : this(fileName, contentType, flowOf(bytes), {})

    internal constructor(
        exchange: HttpExchange
    ) : this(
        fileNameIn(exchange.response.header("Content-Disposition").orEmpty()),
        exchange.response.header("Content-Type"),
        exchange.chunks(),
        exchange::close,
    )

    suspend fun bytes(): ByteArray =
        Buffer().also { all -> chunks.collect { all.write(it) } }.readByteArray()

    suspend fun writeTo(file: File): Unit = use {
        withContext(Dispatchers.IO) {
            file.outputStream().use { output -> chunks.collect { output.write(it) } }
        }
    }

    override fun close(): Unit = release()
}

private fun fileNameIn(disposition: String): String? {
    val parameters =
        DISPOSITION_PARAMETER.findAll(disposition).associate { match ->
            val (key, quoted, bare) = match.destructured
            key.lowercase() to quoted.replace(QUOTED_PAIR, "$1") + bare.trim()
        }
    val name = parameters["filename*"]?.let(::extendedValue) ?: parameters["filename"]
    // Callers will use it as a path.
    return name?.substringAfterLast('/')?.substringAfterLast('\\')?.takeUnless {
        it in listOf("", ".", "..")
    }
}

/** RFC 8187: a character set, a language and percent-encoded bytes. */
private fun extendedValue(value: String): String? {
    val (encoding, escaped) = EXTENDED_VALUE.matchEntire(value)?.destructured ?: return null
    val bytes = escaped.replace(ESCAPED_BYTE) { it.groupValues[1].toInt(16).toChar().toString() }
    return bytes.toByteArray(Charsets.ISO_8859_1).toString(charset(encoding))
}
