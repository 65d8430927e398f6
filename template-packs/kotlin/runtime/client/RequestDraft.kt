package sdk.runtime

import java.util.UUID
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import okhttp3.Headers
import okhttp3.HttpUrl
import okhttp3.Request
import okhttp3.RequestBody

private val PLACEHOLDER = Regex("""\{([^\{\}]+)\}|[^\{]+|\{""")
internal val DOT_SEGMENT = Regex("""(^|/)(\.|%2e){1,2}($|/)""", RegexOption.IGNORE_CASE)
private val METHODS_WITH_BODY = setOf("POST", "PUT", "PATCH", "QUERY", "PROPPATCH", "REPORT")

/** The part of a request that is the same on every attempt. Bad input fails a `require`. */
internal class RequestDraft(private val call: ApiInvocation) {
    private val request = call.request
    private val settings = call.executor.settings
    private val base =
        call.baseUrl(
            request.server
                ?.takeIf { call.options.baseUrl == null }
                ?.fill(call.executor.serverVariables)
        )
    private val method = if (call.isPlainGet) "GET" else call.operation.method
    private val body: RequestBody? =
        if (call.isPlainGet) null
        else
            request.encodeBody(
                request.successes.values.any { it.isSequence },
                extraBody(),
                settings.brackets,
            )
                ?: textPayload("", null).takeIf { method in METHODS_WITH_BODY }

    private val idempotencyKey by lazy { UUID.randomUUID().toString() }

    val url: HttpUrl =
        call.link
            ?: request.target?.let { unlistedUrl(base, it) }?.extended("", pairsOf(query()))
            ?: base.extended(path(), request.rawQuery + pairsOf(query()))

    /** Whether a next link leads to another origin than the API's. */
    val isForeign: Boolean = !url.hasOriginOf(base)
    val isOneShot: Boolean = body?.isOneShot() == true

    fun build(credentials: AttemptCredentials): Request {
        val headers = Headers.Builder()
        val accepted = request.successes.values.mapNotNull { it.mediaType }.distinct()
        if (accepted.isNotEmpty()) headers.put("Accept", accepted.joinToString(", "))
        headers.put("User-Agent", settings.userAgent)
        if (method == "POST" || method == "PATCH")
            settings.idempotencyHeader?.let { headers.put(it, idempotencyKey) }
        for ((name, value) in call.executor.options.headers) headers.put(name, value)
        if (body?.contentType() != null) headers.removeAll("Content-Type")
        for ((_, name, value, rule) in request.argumentsIn(ArgumentPlace.HEADER)) {
            rule.inline(name, value) { it }?.let { headers.put(name, it) }
        }
        for ((name, value) in credentials.headers + call.options.headers) headers.put(name, value)
        if (call.isPlainGet) headers.removeAll("Content-Type")
        val cookies = pairsOf(request.argumentsIn(ArgumentPlace.COOKIE)) + credentials.cookies
        require(cookies.none { ';' in it }) { "a cookie holds a semicolon" }
        if (cookies.isNotEmpty())
            headers.put("Cookie", (listOfNotNull(headers["Cookie"]) + cookies).joinToString("; "))

        // A next link may repeat the key that the last request had.
        val keys = credentials.query - url.encodedQuery.orEmpty().split('&').toSet()
        return Request.Builder()
            .url(url.extended("", keys))
            .headers(headers.build())
            .method(method, body?.labelled(headers["Content-Type"]))
            .build()
    }

    private fun path(): String =
        call.operation.path.replace(PLACEHOLDER) { match ->
            match.groups[1]?.let { pathValue(it.value) } ?: encodeUnlessIn(PATH_SAFE, match.value)
        }

    private fun pathValue(name: String): String {
        val argument = request.argumentsIn(ArgumentPlace.PATH).find { it.name == name }
        val text = argument?.let(::segmentsOf)
        // These would reach another resource than the one that was meant.
        require(text != null && !DOT_SEGMENT.containsMatchIn(text)) {
            "the path parameter \"$name\" is missing, empty, \".\" or \"..\""
        }
        return text
    }

    /** Null for a value that is refused. */
    private fun segmentsOf(argument: RequestArgument): String? {
        val (_, name, value, rule) = argument
        val text =
            rule
                .inline(name, value) {
                    if (rule.allowReserved) encodeUnlessIn(PATH_SAFE, it)
                    else percentEncode(it, if (rule.multiSegment) "/" else "")
                }
                .orEmpty()
        val isEmpty = textOf(value) == "" || text.all { it == '/' }
        return text.takeUnless {
            textOf(value) in listOf(".", "..") || (isEmpty && !rule.allowEmpty)
        }
    }

    private fun extraBody(): Map<String, JsonElement> {
        val extra = call.options.extraBody
        require(extra.isEmpty() || (method != "GET" && method != "HEAD")) {
            "$method has no body for extraBody"
        }
        return extra.mapValues { argumentJson(it.value) }
    }

    private fun query(): List<RequestArgument> {
        val extra = call.options.extraQuery.mapValues { argumentJson(it.value) }
        val added =
            extra.filterValues { it !is JsonNull }.map { (name, value) ->
                val style = if (value is JsonObject) ParameterStyle.DEEP_OBJECT else ParameterStyle.FORM
                RequestArgument(ArgumentPlace.QUERY, name, value, ParameterRule(style))
            }
        val all = request.argumentsIn(ArgumentPlace.QUERY).filter { it.name !in extra } + added
        return if (settings.brackets) all.flatMap(::inBrackets) else all
    }

    private fun pairsOf(arguments: List<RequestArgument>): List<String> =
        arguments
            .flatMap { (_, name, value, rule) ->
                rule.pairs(name, value, isEscaped = rule.style != ParameterStyle.COOKIE)
            }
            .map { (name, text) -> "$name=$text" }

    /** OkHttp's own check would quote the value. */
    private fun Headers.Builder.put(name: String, value: String?) {
        removeAll(name)
        if (value == null) return
        require(value.none { it != '\t' && it.isISOControl() }) {
            "the header \"$name\" holds a line break or another control character"
        }
        addUnsafeNonAscii(name, value)
    }
}
