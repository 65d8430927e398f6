package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.builtins.nullable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.json.JsonElement
import okhttp3.HttpUrl

private val ABSOLUTE_URL = Regex("""^(//|[a-z][\w+.-]*://)""", RegexOption.IGNORE_CASE)
private val HTTP_METHOD = Regex("[A-Z-]+")
private val USER_INFO = Regex("//[^/]*@")

/** Calls a route that the spec lacks. It gives JSON, or text as a JSON string, or null. */
suspend fun ApiExecutor.callUnlisted(
    method: String,
    target: String,
    body: JsonElement?,
    query: Map<String, Any?>,
    options: RequestOptions?,
): JsonElement? =
    callUnlisted(method, target, JsonElement.serializer().nullable, body, query, options)

/** The same, with the response decoded by [reply]. */
suspend fun <T> ApiExecutor.callUnlisted(
    method: String,
    target: String,
    reply: KSerializer<T>,
    body: JsonElement?,
    query: Map<String, Any?>,
    options: RequestOptions?,
): T {
    val verb = method.uppercase()
    // Errors show it, and a query or a user name may hold a secret.
    val shown = target.substringBefore('#').substringBefore('?').replace(USER_INFO, "//")
    val type = reply.descriptor
    val acceptsText = type.isAnyJson || type.kind == PrimitiveKind.STRING
    val operation =
        ApiOperation("$verb $shown", verb, shown) {
            require(HTTP_METHOD.matches(verb)) { "that is not an HTTP method" }
            this.target = target
            this.security = settings.unlistedSecurity
            if (body != null) jsonBody(body, JsonElement.serializer())
            success(
                "2XX",
                BodyReader.json(reply, acceptsText = acceptsText, emptyIsNull = type.isNullable),
            )
        }
    val given = options ?: RequestOptions()
    return call(operation, given.copy(extraQuery = query + given.extraQuery))
}

/** A path goes under the base URL. A URL must have its origin, since credentials go with it. */
internal fun unlistedUrl(base: HttpUrl, target: String): HttpUrl {
    if (ABSOLUTE_URL.containsMatchIn(target)) {
        val url = base.resolve(target)
        require(url != null && url.hasOriginOf(base) && url.username == "" && url.password == "") {
            "it is neither a path nor a URL with the base URL's origin"
        }
        return url
    }
    val reference = target.substringBefore('#')
    val path = reference.substringBefore('?')
    require(!DOT_SEGMENT.containsMatchIn(path)) { "the path holds \".\" or \"..\"" }
    return base.extended(encodeUnlessIn(PATH_SAFE, path), listOf(reference.substringAfter('?', "")))
}
