package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import okhttp3.MediaType.Companion.toMediaType
import okhttp3.RequestBody

/** The part of [OperationBuilder] for the body. Each `…Body` offers it as one media type. */
sealed class RequestBodyBuilder {
    private val offers = mutableListOf<BodyOffer>()
    private var chosenType: String? = null

    /** Fields that the SDK sets, whatever the caller's body says. A null one is taken out. */
    internal val overrides: MutableMap<String, JsonElement?> = mutableMapOf()
    internal var streamFlag: String? = null

    fun <V> jsonBody(value: V, serializer: KSerializer<V>, mediaType: String = "application/json") {
        offers +=
            BodyOffer(
                mediaType,
                "application/json",
                { withoutFiles(value, serializer, mediaType) },
            ) { json, type ->
                textPayload(jsonText(json), type)
            }
    }

    fun <V> formBody(
        value: V,
        serializer: KSerializer<V>,
        mediaType: String = FORM_TYPE,
        fields: FormFieldRules.() -> Unit = {},
    ) {
        val rules = FormFieldRules().apply(fields)
        offers +=
            BodyOffer(mediaType, FORM_TYPE, { withoutFiles(value, serializer, mediaType) }, rules) {
                json,
                type ->
                textPayload(formText(json, rules.byName), type)
            }
    }

    /** With [forFiles], it is the default for a value that holds a file. */
    fun <V> multipartBody(
        value: V,
        serializer: KSerializer<V>,
        mediaType: String = MULTIPART_TYPE,
        forFiles: Boolean = false,
        fields: FormFieldRules.() -> Unit = {},
    ) {
        val uploads = mutableMapOf<String, Upload>()
        val rules = FormFieldRules().apply(fields)
        val encoded by lazy { encode(value, serializer, uploads) }
        val offer =
            BodyOffer(mediaType, MULTIPART_TYPE, { encoded }, rules) { json, type ->
                MultipartWriter(uploads, rules.byName).write(json, type)
            }
        if (forFiles) offer.json()
        offers.add(if (uploads.isEmpty()) offers.size else 0, offer)
    }

    /** JSON Lines, a JSON sequence or events, by the media type. */
    fun <V> sequenceBody(items: List<V>, serializer: KSerializer<V>, mediaType: String) {
        offers +=
            BodyOffer(mediaType, "application/jsonl") { _, type ->
                val texts = items.map { jsonText(withoutFiles(it, serializer, type)) }
                val frame = { text: String ->
                    if ("event-stream" in type) "data: $text\n\n"
                    else if ("json-seq" in type) "\u001e$text\n" else "$text\n"
                }
                textPayload(texts.joinToString("", transform = frame), type)
            }
    }

    fun textBody(text: String, mediaType: String = "text/plain") {
        offers += BodyOffer(mediaType, "text/plain") { _, type -> textPayload(text, type) }
    }

    fun binaryBody(content: Upload, mediaType: String = BYTES_TYPE) {
        offers +=
            BodyOffer(mediaType, content.contentType ?: BYTES_TYPE) { _, type ->
                UploadPayload(content, type.toMediaType())
            }
    }

    /** The caller's choice among the offers. */
    fun contentType(mediaType: String?) {
        chosenType = mediaType
    }

    /** The field that tells the server to stream. The method that was called decides its value. */
    fun streamFlag(name: String) {
        streamFlag = name
    }

    internal fun copyBodyFrom(other: RequestBodyBuilder) {
        offers += other.offers
        chosenType = other.chosenType
        streamFlag = other.streamFlag
    }

    internal fun bodyField(name: String): JsonElement? =
        overrides[name] ?: (chosenOffer()?.json() as? JsonObject)?.get(name)

    internal fun encodeBody(
        isStreaming: Boolean,
        extra: Map<String, JsonElement>,
        brackets: Boolean,
    ): RequestBody? {
        streamFlag?.let { overrides[it] = if (isStreaming) JsonPrimitive(true) else null }
        val set = extra + overrides.mapNotNull { (name, value) -> value?.let { name to it } }
        val offer =
            chosenOffer()
                ?: return if (set.isEmpty()) null
                else textPayload(JsonObject(set).toString(), "application/json")
        val given = offer.json()
        require(extra.isEmpty() || given is JsonObject) { "extraBody needs a body that is an object" }
        val fields = (given as? JsonObject)?.let { JsonObject(it - overrides.keys + set) }
        val whole = offer.rules?.byName?.filterValues { it.contentType != null }?.map { it.key }
        return offer.write(
            if (brackets && fields != null && whole != null) inBrackets(fields, whole)
            else fields ?: given,
            listOfNotNull(chosenType, offer.mediaType).find { '*' !in it } ?: offer.concreteType,
        )
    }

    private fun chosenOffer(): BodyOffer? {
        val wanted =
            chosenType?.takeIf { offers.size > 1 }?.let(::essenceOf) ?: return offers.firstOrNull()
        val offer =
            listOf(
                    wanted,
                    "${wanted.substringBefore('/')}/*+${wanted.substringAfter('+')}",
                    "${wanted.substringBefore('/')}/*",
                    "*/*",
                )
                .firstNotNullOfOrNull { type -> offers.find { essenceOf(it.mediaType) == type } }
        return requireNotNull(offer) {
            "the body cannot be sent as $wanted, only as ${offers.joinToString { it.mediaType }}"
        }
    }

    /** Each file goes into [uploads], and leaves a token in its place. */
    private fun <V> encode(
        value: V,
        serializer: KSerializer<V>,
        uploads: MutableMap<String, Upload>,
    ): JsonElement =
        UploadSerializer.collectingInto(uploads) {
            withTagsFirst(ApiJson.encodeToJsonElement(serializer, value), serializer.descriptor)
        }

    private fun <V> withoutFiles(
        value: V,
        serializer: KSerializer<V>,
        mediaType: String,
    ): JsonElement {
        val uploads = mutableMapOf<String, Upload>()
        return encode(value, serializer, uploads).also {
            require(uploads.isEmpty()) {
                "the body holds a file, which cannot be sent as $mediaType"
            }
        }
    }
}

private class BodyOffer(
    val mediaType: String,
    /** What is sent if the spec gives only a range. */
    val concreteType: String,
    /** Null for text, bytes and sequences, which have no fields. */
    val json: () -> JsonElement = { JsonNull },
    /** Present for a form. */
    val rules: FormFieldRules? = null,
    val write: (JsonElement, String) -> RequestBody,
)
