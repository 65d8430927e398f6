package sdk.runtime

import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

private val JSON_START = Regex("""^\s*[\[\{"]""")
private val NOT_ERRORS = listOf(JsonNull, JsonPrimitive(false), JsonPrimitive(""))

/** Another of the operation's media types must not pass for the one that was asked for. */
internal fun HttpExchange.checkLabel(mediaType: String, refuses: List<String>) {
    val given = label ?: return
    if (refuses.any { matchOf(given, it) > matchOf(given, mediaType) }) throw mislabelled(mediaType)
}

/** Any body can be cut into events or lines, so another kind would pass for an empty stream. */
internal fun HttpExchange.checkStreamLabel(mediaType: String, isUsual: (String) -> Boolean) {
    val given = essenceOf(label ?: return)
    if (given != "text/plain" && !isUsual(given) && matchOf(given, essenceOf(mediaType)) == 0)
        throw mislabelled(mediaType)
}

/** The body as text, without the quotes that it has as JSON. */
internal fun HttpExchange.plainText(): String {
    if (isBinary) throw mislabelled("text")
    val json = if (isJsonLabel(label)) jsonOrNull(text) as? JsonPrimitive else null
    return json?.takeIf { it.isString }?.content ?: text
}

/** The body as JSON, for a type that may be a string: text that is not JSON is that string. */
internal fun HttpExchange.jsonOrQuotedText(type: SerialDescriptor): String {
    if (isBinary) throw mislabelled("JSON or text")
    val isText =
        when (val json = jsonOrNull(text)) {
            null -> text != "" && !(isJsonLabel(label) && JSON_START.containsMatchIn(text))
            is JsonPrimitive -> !type.isAnyJson && !json.isString && json !is JsonNull
            else -> false
        }
    return if (isText) JsonPrimitive(text).toString() else text
}

/** Ends a stream at an item that is the server's error. */
internal fun HttpExchange.checkItem(
    data: String,
    key: BodyReader.ErrorKey,
    isError: Boolean = false,
) {
    if (isError || holdsError(data, key))
        throw undecodable(
            "the server sent an error in mid-stream, which is this error's body",
            data,
        )
}

private fun holdsError(data: String, key: BodyReader.ErrorKey): Boolean {
    if (key == BodyReader.ErrorKey.NEVER || "\"error\"" !in data) return false
    val item = jsonOrNull(data) as? JsonObject ?: return false
    return (item["error"] ?: JsonNull) !in NOT_ERRORS &&
        (key == BodyReader.ErrorKey.ALWAYS || item.size == 1)
}

private fun HttpExchange.mislabelled(wanted: String): ApiError {
    val given = label?.replace("\"", "")
    return undecodable(
        "it is \"$given\", not $wanted. Call the method for that type. $OVERLAY_ADVICE"
    )
}
