package sdk.runtime

import kotlinx.coroutines.flow.FlowCollector
import kotlinx.serialization.KSerializer
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import okhttp3.HttpUrl

private val LINK = Regex("""<([^>]*)>((?:"[^"]*"|[^,"])*)""")
private val LINK_PARAMETER = Regex(""";\s*([^\s=;]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))""")

/**
 * One pass over an operation's pages. Each is fetched when the items of the one before have been
 * taken.
 */
internal class PageWalk(
    private val executor: ApiExecutor,
    private val operation: ApiOperation<*>,
    private val rule: PagingRule,
    private val options: RequestOptions,
) {
    private val request = executor.describe(operation)
    private val parameter =
        request.arguments.indexOfFirst {
            (it.place == ArgumentPlace.QUERY && it.name == rule.query) ||
                (it.place == ArgumentPlace.HEADER && it.name == rule.header)
        }
    private var position =
        (rule.body?.let { checkingRequest(operation.id) { request.bodyField(it) } }
                ?: request.arguments.getOrNull(parameter)?.value)
            .present()
    private var link: HttpUrl? = null
    private var itemCount = 0L

    suspend fun <T> emitItems(item: KSerializer<T>, collector: FlowCollector<T>) {
        val seen = mutableSetOf(position?.let(::textOf))
        while (true) {
            val (exchange, items, next) =
                ApiInvocation(executor, operation, request, options, link).send { read(it, item) }
            for (own in items) collector.emit(own)
            if (next == null || textOf(next) == "") return
            if (!seen.add(textOf(next)))
                throw exchange.undecodable("the next page is one that it gave before")
            moveTo(next, exchange)
        }
    }

    private suspend fun <T> read(
        exchange: HttpExchange,
        item: KSerializer<T>,
    ): Triple<HttpExchange, List<T>, JsonElement?> {
        if (exchange.response.code == 204) return Triple(exchange, emptyList(), null)
        val isInspected = options.validateResponse != null || options.transformResponse != null
        val text =
            if (isInspected) request.successFor(exchange.response.code).inspectedText(exchange)
            else exchange.text
        try {
            val page = ApiJson.parseToJsonElement(text)
            val items = page.at(rule.items) ?: JsonArray(emptyList())
            require(items is JsonArray && page !is JsonPrimitive) {
                "the page's items are not a list"
            }
            itemCount += items.size
            val next =
                if (page.at(rule.hasMore) == JsonPrimitive(false)) null
                else nextAfter(page, items, exchange)
            return Triple(exchange, items.map { ApiJson.decodeFromJsonElement(item, it) }, next)
        } catch (failure: IllegalArgumentException) {
            throw exchange.undecodable(problemOf(failure))
        }
    }

    private fun nextAfter(
        page: JsonElement,
        items: JsonArray,
        exchange: HttpExchange,
    ): JsonElement? {
        val number = position?.let(::textOf)?.toLongOrNull() ?: rule.start
        fun reaches(count: Long, place: List<String>?): Boolean =
            page.at(place)?.let(::textOf)?.toLongOrNull()?.let { it in 0..count } == true
        fun numbered(next: Long, isLast: Boolean): JsonElement? =
            when {
                isLast || items.isEmpty() -> null
                (position as? JsonPrimitive)?.isString == true -> JsonPrimitive("$next")
                else -> JsonPrimitive(next)
            }
        return when (rule.style) {
            PagingStyle.CURSOR,
            PagingStyle.NEXT_URL -> page.at(rule.next)
            PagingStyle.LAST_ID ->
                items.lastOrNull()?.at(rule.id)?.takeIf {
                    rule.hasMore == null || page.at(rule.hasMore) != null
                }
            PagingStyle.PAGE ->
                numbered(
                    number + 1,
                    reaches(number + 1 - rule.start, rule.totalPages) ||
                        reaches(itemCount, rule.total),
                )
            PagingStyle.OFFSET ->
                numbered(number + items.size, reaches(number + items.size - rule.start, rule.total))
            PagingStyle.LINK ->
                nextLink(exchange.response.headers.values("Link").joinToString())
                    ?.let(::JsonPrimitive)
        }
    }

    private fun moveTo(next: JsonElement, exchange: HttpExchange) {
        position = next
        when {
            rule.body != null -> request.overrides[rule.body] = next
            parameter >= 0 ->
                request.arguments[parameter] = request.arguments[parameter].copy(value = next)
            else ->
                link =
                    exchange.response.request.url.resolve(textOf(next))
                        ?: throw exchange.undecodable("the next page has no HTTP URL")
        }
    }

    private fun nextLink(header: String): String? =
        LINK.findAll(header)
            .find { link ->
                LINK_PARAMETER.findAll(link.groupValues[2]).any { match ->
                    val (name, quoted, bare) = match.destructured
                    name.equals("rel", ignoreCase = true) &&
                        "next" in (quoted + bare).lowercase().split(' ')
                }
            }
            ?.groupValues
            ?.get(1)

    private fun JsonElement.at(place: List<String>?): JsonElement? =
        place
            ?.fold<String, JsonElement?>(this) { value, key -> (value as? JsonObject)?.get(key) }
            .present()

    private fun JsonElement?.present(): JsonElement? = takeUnless { it is JsonNull }
}
