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
    private val usualName = rule.query ?: rule.header ?: rule.body
    private val isBackward = valueOf(usualName) == null && valueOf(rule.backward) != null

    /** The parameter or body field that picks the page. */
    private val name = if (isBackward) rule.backward else usualName
    private var position = valueOf(name)
    private var link: HttpUrl? = null
    private var itemCount = 0L

    suspend fun <T> emitItems(item: KSerializer<T>, collector: FlowCollector<T>) {
        val seen = mutableSetOf(position?.let(::textOf))
        while (true) {
            val call =
                ApiInvocation(
                    executor,
                    operation,
                    request,
                    options,
                    link,
                    rule.byGet && link != null,
                )
            val (exchange, items, next) = call.send { read(it, item) }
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
        val text = request.successFor(exchange.response.code).pageText(exchange)
        try {
            val page = parseReply(text)
            val items = page.at(rule.items) ?: JsonArray(emptyList())
            require(items is JsonArray && (page !is JsonPrimitive || page is JsonNull)) {
                "the page's items are not a list. $OVERLAY_ADVICE"
            }
            itemCount += items.size
            val place = rule.items.joinToString(".")
            val decoded = items.mapIndexed { at, own -> decodeReply(item, own, "$place[$at]") }
            return Triple(exchange, decoded, nextAfter(page, items, exchange))
        } catch (failure: IllegalArgumentException) {
            throw exchange.undecodable(problemOf(failure))
        }
    }

    private fun nextAfter(
        page: JsonElement,
        items: JsonArray,
        exchange: HttpExchange,
    ): JsonElement? {
        // With cursors, `hasMore` speaks only of the pages ahead.
        if (isBackward && rule.style == PagingStyle.CURSOR) return page.at(rule.previous)
        if (page.at(rule.hasMore) == JsonPrimitive(false)) return null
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
            PagingStyle.NEXT_URL ->
                rule.nextHeader?.let { exchange.response.header(it) }?.let(::JsonPrimitive)
                    ?: page.at(rule.next)
            PagingStyle.LAST_ID ->
                (if (isBackward) items.firstOrNull() else items.lastOrNull())?.at(rule.id)?.takeIf {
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
        val index = indexOf(name)
        when {
            rule.body != null && name != null -> request.overrides[name] = next
            index >= 0 -> request.arguments[index] = request.arguments[index].copy(value = next)
            else ->
                link =
                    exchange.response.request.url.resolve(textOf(next))
                        ?: throw exchange.undecodable("the next page has no HTTP URL")
        }
    }

    private fun indexOf(name: String?): Int {
        val place = if (rule.header != null) ArgumentPlace.HEADER else ArgumentPlace.QUERY
        return request.arguments.indexOfFirst { it.place == place && it.name == name }
    }

    private fun valueOf(name: String?): JsonElement? =
        when {
            name == null -> null
            rule.body != null -> checkingRequest(operation.id) { request.bodyField(name) }
            else -> request.arguments.getOrNull(indexOf(name))?.value
        }.present()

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
