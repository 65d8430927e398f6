package driver

import java.lang.reflect.Type
import java.time.LocalDate
import java.time.OffsetDateTime
import kotlinx.serialization.json.*
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.serializer
import okio.ByteString.Companion.decodeHex
import sdk.runtime.*

operator fun JsonElement?.get(key: String): JsonElement? =
    (this as? JsonObject)?.getOrDefault(key, null)

val JsonElement?.text: String?
    get() = (this as? JsonPrimitive)?.contentOrNull
val JsonElement?.items: List<JsonElement>
    get() = (this as? JsonArray).orEmpty()
val JsonElement?.fields: Map<String, JsonElement>
    get() = (this as? JsonObject).orEmpty()

private val module = SerializersModule {
    contextual(OffsetDateTime::class, IsoDateTimeSerializer)
    contextual(LocalDate::class, IsoDateSerializer)
}

/** The table's JSON as an argument of this type. */
fun typed(json: JsonElement?, type: Type): Any? {
    if (json == null || json is JsonNull) return null
    filesIn(json)?.let {
        return it
    }
    val files = json.fields.mapValues { filesIn(it.value) }.filterValues { it != null }
    val rest =
        if (files.isEmpty()) json
        else
            JsonObject(
                json.fields.mapValues { (key, own) ->
                    if (key !in files) own
                    else if (own is JsonArray) JsonArray(listOf()) else JsonPrimitive("")
                }
            )
    val value = ApiJson.decodeFromJsonElement(module.serializer(type), rest)
    for ((name, file) in files) {
        val field = value.javaClass.getDeclaredField(name).apply { isAccessible = true }
        field.set(value, if (field.type == Omittable::class.java) Omittable.Present(file) else file)
    }
    return value
}

private fun filesIn(json: JsonElement): Any? {
    fun bytes(hex: String) = hex.decodeHex().toByteArray()
    json["\$bytes"].text?.let {
        return Upload(bytes(it), json["name"].text, json["type"].text)
    }
    json["\$stream"]?.let { chunks ->
        return Upload(bytes(chunks.items.joinToString("") { it.text!! }).inputStream())
    }
    return json.items.mapNotNull(::filesIn).ifEmpty { null }
}

/** What is inside the result of an operation with several successes. */
fun unwrapped(value: Any?): Any? {
    if (value?.javaClass?.enclosingClass?.simpleName?.endsWith("Result") != true) return value
    return value.javaClass.methods.find { it.name == "getData" }?.invoke(value) ?: Unit
}

fun toWire(value: Any?): JsonElement =
    when (value) {
        null -> JsonNull
        is JsonElement -> value
        is UnknownVariant -> value.json
        is WrappedVariant<*> -> toWire(value.value)
        is ServerSentEvent<*> ->
            toWire(mapOf("event" to value.event, "data" to value.data, "id" to value.id))
        is List<*> -> JsonArray(value.map(::toWire))
        is Map<*, *> ->
            JsonObject(
                value
                    .filterValues { it != null }
                    .entries
                    .associate { "${it.key}" to toWire(it.value) }
            )
        else -> ApiJson.encodeToJsonElement(module.serializer(value.javaClass), value)
    }

fun variantOf(value: Any?): String? =
    if (value is UnknownVariant) "unknown" else value?.javaClass?.simpleName
