package sdk.runtime

import java.util.zip.Inflater
import okhttp3.Response
import okhttp3.ResponseBody.Companion.asResponseBody
import okio.Buffer
import okio.BufferedSource
import okio.ForwardingSource
import okio.GzipSource
import okio.InflaterSource
import okio.Source
import okio.buffer

private val CODINGS = setOf("gzip", "x-gzip", "deflate")

/** OkHttp leaves a body packed once the caller has set Accept-Encoding. */
internal fun Response.decompressed(): Response {
    val coding = header("Content-Encoding")?.lowercase()
    // A part of a packed body cannot be unpacked alone.
    if (coding !in CODINGS || code == 206 || request.header("Accept-Encoding") == null) return this
    val packed = body.source()
    // Its first bytes may be long in coming, so they are looked at only on the first read.
    val unpacked = lazy { unpack(packed, isDeflate = coding == "deflate") }
    val source =
        object : ForwardingSource(packed) {
            override fun read(sink: Buffer, byteCount: Long): Long =
                unpacked.value.read(sink, byteCount)

            override fun close(): Unit =
                if (unpacked.isInitialized()) unpacked.value.close() else packed.close()
        }
    return newBuilder()
        .removeHeader("Content-Encoding")
        .removeHeader("Content-Length")
        .body(source.buffer().asResponseBody(body.contentType()))
        .build()
}

private fun unpack(packed: BufferedSource, isDeflate: Boolean): Source {
    if (packed.exhausted()) return packed
    if (!isDeflate) return GzipSource(packed)
    // Some servers leave out the zlib header.
    val hasHeader = packed.buffer[0].toInt() and 0x0f == 8
    return InflaterSource(packed, Inflater(!hasHeader))
}
