package sdk.runtime

import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

/** The fields of a form or a multipart body that have a rule of their own. */
class FormFieldRules internal constructor() {
    internal val byName: MutableMap<String, FormFieldRule> = mutableMapOf()

    fun field(
        name: String,
        style: ParameterStyle,
        explode: Boolean? = null,
        allowReserved: Boolean = false,
    ) {
        byName[name] = FormFieldRule(ParameterRule(style, explode, allowReserved), null)
    }

    fun field(name: String, contentType: String) {
        byName[name] = FormFieldRule(null, contentType)
    }
}

internal class FormFieldRule(val styled: ParameterRule?, val contentType: String?)

private val JSON_TYPE = Regex("""[/+]json\s*(;|$)""", RegexOption.IGNORE_CASE)

internal fun formText(form: JsonElement, rules: Map<String, FormFieldRule>): String {
    // Some specs describe the whole form as one string.
    if (form is JsonPrimitive) return form.content
    require(form is JsonObject) { "a form must be an object of fields" }
    val pairs =
        entriesOf(form).flatMap { (name, value) ->
            rules[name]?.styled?.pairs(name, value)
                ?: fieldItems(value).map {
                    percentEncode(name) to percentEncode(fieldText(it, rules[name]))
                }
        }
    return pairs.joinToString("&") { (name, text) -> "$name=$text" }
}

/** A list repeats its field, and the field's rule applies to each item. */
internal fun fieldItems(value: JsonElement): List<JsonElement> =
    if (value is JsonArray) entriesOf(value).map { (_, item) -> item } else listOf(value)

internal fun fieldText(value: JsonElement, rule: FormFieldRule?): String =
    if (JSON_TYPE.containsMatchIn(rule?.contentType.orEmpty())) jsonText(value) else textOf(value)
