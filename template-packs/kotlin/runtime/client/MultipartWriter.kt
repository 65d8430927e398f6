package sdk.runtime

import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import okhttp3.MediaType.Companion.toMediaType
import okhttp3.MultipartBody
import okhttp3.RequestBody

/** Makes the parts of a body whose JSON has a token in place of each of [uploads]. */
internal class MultipartWriter(
    private val uploads: Map<String, Upload>,
    private val rules: Map<String, FormFieldRule>,
) {
    fun write(body: JsonElement, mediaType: String): RequestBody {
        val parts =
            if (body is JsonObject) {
                entriesOf(body).flatMap { (name, value) -> partsOf(name, value) }
            } else {
                fieldItems(body).map { MultipartBody.Part.create(contentOf(it, null)) }
            }
        // OkHttp refuses a body without parts.
        if (parts.isEmpty()) return textPayload("--empty--\r\n", "$mediaType; boundary=empty")
        return MultipartBody.Builder()
            .setType(mediaType.toMediaType())
            .apply { parts.forEach(::addPart) }
            .build()
    }

    private fun partsOf(name: String, value: JsonElement): List<MultipartBody.Part> {
        val rule = rules[name]
        val items = fieldItems(value)
        if (items.any { it !is JsonPrimitive && holdsUpload(it) }) {
            // JSON cannot hold a file, so an object with one is spread over parts such as
            // `item[file]`.
            return entriesOf(value).flatMap { (key, inner) -> partsOf("$name[$key]", inner) }
        }
        if (rule?.styled != null && !holdsUpload(value)) {
            return rule.styled.pairs(name, value, isEscaped = false).map { (key, text) ->
                MultipartBody.Part.createFormData(key, text)
            }
        }
        return items.map { item ->
            MultipartBody.Part.createFormData(
                name,
                uploadOf(item)?.let { it.fileName ?: name },
                contentOf(item, rule),
            )
        }
    }

    private fun contentOf(value: JsonElement, rule: FormFieldRule?): RequestBody {
        val upload =
            uploadOf(value)
                ?: return textPayload(
                    fieldText(value, rule),
                    rule?.contentType ?: "application/json".takeIf { value !is JsonPrimitive },
                )
        return UploadPayload(
            upload,
            (upload.contentType ?: rule?.contentType ?: BYTES_TYPE).toMediaType(),
        )
    }

    private fun uploadOf(value: JsonElement): Upload? =
        (value as? JsonPrimitive)?.let { uploads[it.content] }

    private fun holdsUpload(value: JsonElement): Boolean =
        uploadOf(value) != null || entriesOf(value).any { (_, inner) -> holdsUpload(inner) }
}
