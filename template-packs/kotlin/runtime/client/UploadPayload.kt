package sdk.runtime

import okhttp3.MediaType
import okhttp3.MediaType.Companion.toMediaType
import okhttp3.MultipartBody
import okhttp3.RequestBody
import okhttp3.RequestBody.Companion.toRequestBody
import okio.BufferedSink

internal const val FORM_TYPE: String = "application/x-www-form-urlencoded"
internal const val MULTIPART_TYPE: String = "multipart/form-data"
internal const val BYTES_TYPE: String = "application/octet-stream"

internal class UploadPayload(private val upload: Upload, private val type: MediaType?) :
    RequestBody() {
    override fun contentType(): MediaType? = type

    override fun contentLength(): Long = upload.size ?: -1

    override fun isOneShot(): Boolean = upload.size == null

    override fun writeTo(sink: BufferedSink) {
        upload.open().use(sink::writeAll)
    }
}

/** Encoded here, since OkHttp would add a charset to the media type. */
internal fun textPayload(text: String, mediaType: String?): RequestBody {
    val type = mediaType?.toMediaType()
    return text.toByteArray(type?.charset() ?: Charsets.UTF_8).toRequestBody(type)
}

/**
 * OkHttp takes the media type from the body, whatever a header says. A multipart body must keep its
 * boundary.
 */
internal fun RequestBody.labelled(mediaType: String?): RequestBody {
    if (mediaType == null || this is MultipartBody) return this
    val type = mediaType.toMediaType()
    return object : RequestBody() {
        override fun contentType(): MediaType = type

        override fun contentLength(): Long = this@labelled.contentLength()

        override fun isOneShot(): Boolean = this@labelled.isOneShot()

        override fun writeTo(sink: BufferedSink): Unit = this@labelled.writeTo(sink)
    }
}
