package sdk.runtime

import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

/** A query parameter under flat keys. One that has a media type of its own is written whole. */
internal fun inBrackets(argument: RequestArgument): List<RequestArgument> {
    if (argument.rule.style == ParameterStyle.JSON) return listOf(argument)
    val rule = ParameterRule(ParameterStyle.FORM, allowReserved = argument.rule.allowReserved)
    return spreadField(argument.name, argument.value).map { (key, value) ->
        RequestArgument(argument.place, key, value, rule)
    }
}

/** A form's fields under flat keys, but for those that are written [whole]. */
internal fun inBrackets(form: JsonObject, whole: List<String>): JsonObject =
    JsonObject(
        form
            .flatMap { (name, value) ->
                if (name in whole) listOf(name to value) else spreadField(name, value)
            }
            .toMap()
    )

/** Gives `a[]` for a list of plain values, `a[b]`, and `a[0][b]`. */
private fun spreadField(key: String, value: JsonElement): List<Pair<String, JsonElement>> {
    val stem = key.removeSuffix("[]")
    if (value is JsonNull) return emptyList()
    return when (value) {
        is JsonPrimitive -> listOf(key to value)
        is JsonObject -> value.flatMap { (part, inner) -> spreadField("$stem[$part]", inner) }
        is JsonArray ->
            if (value.all { it is JsonPrimitive }) listOf("$stem[]" to value)
            else value.flatMapIndexed { at, inner -> spreadField("$stem[$at]", inner) }
    }
}
