package sdk.runtime

import java.time.LocalDate
import java.time.OffsetDateTime
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import okio.ByteString

/** The styles of OpenAPI, and `JSON` for a parameter whose content is JSON. */
enum class ParameterStyle(internal val delimiter: String? = null) {
    SIMPLE,
    LABEL,
    MATRIX,
    FORM,
    COOKIE,
    SPACE_DELIMITED(" "),
    PIPE_DELIMITED("|"),
    TAB_DELIMITED("\t"),
    DEEP_OBJECT,
    JSON,
}

/** How a value is written in a URL, a header, a cookie or a form. */
internal class ParameterRule(
    val style: ParameterStyle,
    explode: Boolean? = null,
    val allowReserved: Boolean = false,
    /** For a path: whether slashes stay, and whether the value may be empty. */
    val multiSegment: Boolean = false,
    val allowEmpty: Boolean = false,
) {
    private val isForm = style == ParameterStyle.FORM || style == ParameterStyle.COOKIE
    private val explode = explode ?: isForm

    /** The names and values of a query parameter, a cookie or a form's field. */
    fun pairs(
        name: String,
        value: JsonElement,
        isEscaped: Boolean = true,
    ): List<Pair<String, String>> {
        val escapeKey = { text: String -> if (isEscaped) percentEncode(text) else text }
        val escape = { text: String ->
            if (isEscaped && allowReserved) encodeUnlessIn(QUERY_SAFE, text) else escapeKey(text)
        }
        if (style == ParameterStyle.DEEP_OBJECT)
            return nest(name, value).map { (key, text) -> escapeKey(key) to escape(text) }
        return expand(value, escape).map { (key, text) -> (key ?: escapeKey(name)) to text }
    }

    /** The text of a path parameter or a header. Null for an empty list or object. */
    fun inline(name: String, value: JsonElement, escape: (String) -> String): String? {
        val pieces =
            expand(value, escape).ifEmpty {
                return null
            }
        if (style == ParameterStyle.MATRIX) {
            return pieces.joinToString("") { (key, text) ->
                ";${key ?: escape(name)}${if (text == "") "" else "=$text"}"
            }
        }
        val texts = pieces.map { (key, text) -> if (key == null) text else "$key=$text" }
        return if (style == ParameterStyle.LABEL) texts.joinToString(".", prefix = ".")
        else texts.joinToString(",")
    }

    private fun expand(
        value: JsonElement,
        escape: (String) -> String,
    ): List<Pair<String?, String>> {
        if (style == ParameterStyle.JSON) return listOf(null to escape(jsonText(value)))
        if (value is JsonPrimitive) return listOf(null to escape(textOf(value)))
        val repeatsKeys = isForm && explode && value is JsonObject
        val pieces =
            entriesOf(value).flatMap { (key, item) ->
                (if (repeatsKeys) fieldItems(item) else listOf(item)).map {
                    escape(key).takeIf { value is JsonObject } to escape(textOf(it))
                }
            }
        if (explode || pieces.isEmpty()) return pieces
        return listOf(
            null to
                pieces
                    .flatMap { it.toList() }
                    .filterNotNull()
                    .joinToString(style.delimiter?.let(escape) ?: ",")
        )
    }

    private fun nest(key: String, value: JsonElement): List<Pair<String, String>> =
        if (value is JsonPrimitive) listOf(key to textOf(value))
        else entriesOf(value).flatMap { (part, item) -> nest("$key[$part]", item) }
}

/** The keys or indexes of a collection with their values, less the null ones. */
internal fun entriesOf(value: JsonElement): List<Pair<String, JsonElement>> =
    when (value) {
        is JsonObject -> value.toList()
        is JsonArray -> value.mapIndexed { index, item -> "$index" to item }
        is JsonPrimitive -> emptyList()
    }.filter { (_, item) -> item !is JsonNull }

/** A number is written as people write it: `5`, not `5.0`, and without an exponent. */
internal fun textOf(value: JsonElement): String =
    when {
        value !is JsonPrimitive -> jsonText(value)
        value.isString -> value.content
        else ->
            value.content.toBigDecimalOrNull()?.stripTrailingZeros()?.toPlainString()
                ?: value.content
    }

internal fun jsonText(value: JsonElement): String = withPlainNumbers(value).toString()

/** The JSON of an argument that needs no serializer. */
internal fun argumentJson(value: Any?): JsonElement =
    when (value) {
        null -> JsonNull
        is JsonElement -> value
        is OpenEnum<*> -> scalarJson(value.value)
        is OffsetDateTime -> JsonPrimitive(IsoDateTimeSerializer.write(value))
        is LocalDate -> JsonPrimitive(IsoDateSerializer.write(value))
        is ByteString -> JsonPrimitive(Base64BytesSerializer.write(value))
        is List<*> -> JsonArray(value.map(::argumentJson))
        is Map<*, *> ->
            JsonObject(value.entries.associate { (key, item) -> "$key" to argumentJson(item) })
        else -> scalarJson(value)
    }
