package sdk.runtime

import java.net.URLDecoder
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.contentOrNull

private val TOKEN_FIELD = Regex("""token\w*"?\s*[:=]""", RegexOption.IGNORE_CASE)
private val ERROR_CODE = Regex("""[\w .-]{1,64}""")
private val SCHEME_WORD = Regex("""[\w!#$%&'*+.^`|~-]+""")

/** What servers call a token that they expect after `Bearer`. */
private val BEARER_TYPES =
    setOf("bearer", "jwt", "access_token", "token", "access", "app", "user", "bot")

/** These need a proof with each request, or are no access tokens. */
private val UNUSABLE_TYPES = setOf("dpop", "mac", "pop", "n_a")

/** The fields of a token endpoint's success, which is JSON or a form. Empty ones are left out. */
internal fun tokenFields(reply: TypedResponse<String>): Map<String, String> {
    val json = jsonOrNull(reply.data) as? JsonObject
    val all =
        json?.mapValues { (_, value) ->
            if (value is JsonPrimitive) value.contentOrNull.orEmpty() else value.toString()
        } ?: formFields(reply.data)
    val fields = all.filterValues { it != "" }
    val error = fields["error"]?.takeUnless { it == "false" } ?: return fields
    val problem = if (ERROR_CODE.matches(error)) "the error \"$error\"" else "an error"
    val body = if (TOKEN_FIELD.containsMatchIn(reply.data)) "" else reply.data
    throw ApiError.Decoding("token", "it holds $problem", reply.status, reply.headers, body)
}

/** The word that goes before a token of this type, unless that is `Bearer`. */
internal fun schemeWordOf(type: String?, status: Int): String? {
    if (type?.lowercase() in UNUSABLE_TYPES)
        throw ApiError.Decoding("token", "the SDK cannot send a token of type $type", status)
    return type?.takeIf { it.lowercase() !in BEARER_TYPES && SCHEME_WORD.matches(it) }
}

private fun formFields(text: String): Map<String, String> =
    try {
        text.trim().split('&').associate {
            it.substringBefore('=') to URLDecoder.decode(it.substringAfter('=', ""), "UTF-8")
        }
    } catch (_: IllegalArgumentException) {
        emptyMap()
    }
