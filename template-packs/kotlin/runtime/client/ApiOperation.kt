package sdk.runtime

import kotlinx.serialization.KSerializer
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull

/** One operation with its arguments, which [ApiExecutor] can send. */
class ApiOperation<T>(
    internal val id: String,
    internal val method: String,
    internal val path: String,
    internal val describe: OperationBuilder<T>.() -> Unit,
) {
    /** The same request, for the stream that the operation offers beside its usual body. */
    fun <S> streaming(reader: BodyReader<S>): ApiOperation<S> =
        ApiOperation(id, method, path) {
            copyRequestFrom(OperationBuilder<T>().apply(describe))
            success("2XX", reader)
        }

    /** The same request, for another of the media types that the operation offers. */
    fun <S> accepting(reader: BodyReader<S>): ApiOperation<S> =
        ApiOperation(id, method, path) {
            streaming(reader).describe(this)
            header("Accept", reader.mediaType)
        }
}

internal enum class ArgumentPlace {
    PATH,
    QUERY,
    HEADER,
    COOKIE,
}

internal data class RequestArgument(
    val place: ArgumentPlace,
    val name: String,
    val value: JsonElement,
    val rule: ParameterRule,
)

/** What generated code describes an operation with. A null argument is not sent. */
class OperationBuilder<T> internal constructor() : RequestBodyBuilder() {
    internal val arguments: MutableList<RequestArgument> = mutableListOf()
    internal val rawQuery: MutableList<String> = mutableListOf()
    internal val successes: MutableMap<String, BodyReader<T>> = mutableMapOf()
    internal val failures: MutableMap<String, BodyReader<*>?> = mutableMapOf()
    internal var security: List<List<String>>? = null
    internal var server: ServerTemplate? = null
    internal var defaultServer: ServerTemplate? = null
    internal var followsRedirects: Boolean = true

    /** For a route that the spec lacks: its path or URL, as the caller wrote it. */
    internal var target: String? = null

    fun path(
        name: String,
        value: Any?,
        style: ParameterStyle = ParameterStyle.SIMPLE,
        explode: Boolean? = null,
        allowReserved: Boolean = false,
        multiSegment: Boolean = false,
        allowEmpty: Boolean = false,
    ): Unit =
        add(
            ArgumentPlace.PATH,
            name,
            value,
            ParameterRule(style, explode, allowReserved, multiSegment, allowEmpty),
        )

    fun query(
        name: String,
        value: Any?,
        style: ParameterStyle = ParameterStyle.FORM,
        explode: Boolean? = null,
        allowReserved: Boolean = false,
    ): Unit = add(ArgumentPlace.QUERY, name, value, ParameterRule(style, explode, allowReserved))

    fun header(
        name: String,
        value: Any?,
        style: ParameterStyle = ParameterStyle.SIMPLE,
        explode: Boolean? = null,
    ): Unit = add(ArgumentPlace.HEADER, name, value, ParameterRule(style, explode))

    fun cookie(
        name: String,
        value: Any?,
        style: ParameterStyle = ParameterStyle.FORM,
        explode: Boolean? = null,
        allowReserved: Boolean = false,
    ): Unit = add(ArgumentPlace.COOKIE, name, value, ParameterRule(style, explode, allowReserved))

    /** A query that is part of the operation's path. */
    fun fixedQuery(text: String) {
        rawQuery += text
    }

    /** A whole query that is one form. */
    fun formQuery(value: Any?) {
        if (value != null) rawQuery += formText(argumentJson(value), emptyMap())
    }

    /** A whole query that is one text. */
    fun textQuery(value: Any?, style: ParameterStyle = ParameterStyle.SIMPLE) {
        if (value != null)
            rawQuery +=
                ParameterRule(style).inline("", argumentJson(value), ::percentEncode).orEmpty()
    }

    /** Alternatives, each a list of schemes that go together, in place of the API's usual ones. */
    fun security(vararg alternatives: List<String>) {
        security = alternatives.toList()
    }

    fun server(template: ServerTemplate) {
        server = template
    }

    /** Its server, for when neither the client nor the call has a base URL. */
    fun defaultServer(template: ServerTemplate) {
        defaultServer = template
    }

    fun success(status: String, reader: BodyReader<T>) {
        successes[status] = reader
    }

    fun failure(status: String, reader: BodyReader<*>? = null) {
        failures[status] = reader
    }

    /** An argument that holds a model. */
    fun <V : Any> encoded(value: V?, serializer: KSerializer<V>): JsonElement? = value?.let {
        ApiJson.encodeToJsonElement(serializer, it)
    }

    internal fun copyRequestFrom(other: OperationBuilder<*>) {
        arguments += other.arguments
        rawQuery += other.rawQuery
        failures += other.failures
        security = other.security
        server = other.server
        defaultServer = other.defaultServer
        copyBodyFrom(other)
    }

    private fun add(place: ArgumentPlace, name: String, value: Any?, rule: ParameterRule) {
        arguments += RequestArgument(place, name, argumentJson(value), rule)
    }

    internal fun argumentsIn(place: ArgumentPlace): List<RequestArgument> = arguments.filter {
        it.place == place && it.value !is JsonNull
    }
}
