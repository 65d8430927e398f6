package sdk.runtime

enum class PagingStyle {
    CURSOR,
    LAST_ID,
    PAGE,
    OFFSET,
    NEXT_URL,
    LINK,
}

/** How an operation's pages follow each other. A place in a response is a list of keys. */
class PagingRule(
    internal val style: PagingStyle,
    /** What picks the page: one of these three, unless a URL does. */
    internal val query: String? = null,
    internal val header: String? = null,
    internal val body: String? = null,
    internal val items: List<String> = emptyList(),
    internal val next: List<String>? = null,
    internal val hasMore: List<String>? = null,
    internal val id: List<String> = listOf("id"),
    internal val start: Long = if (style == PagingStyle.PAGE) 1 else 0,
    internal val total: List<String>? = null,
    internal val totalPages: List<String>? = null,
    /** In place of [next]: the response header that holds the cursor or URL. */
    internal val nextHeader: String? = null,
    /** Whether a next URL is fetched by GET, whatever the operation's method. */
    internal val byGet: Boolean = false,
    /** The parameter that goes the other way, and the place of the cursor for it. */
    internal val backward: String? = null,
    internal val previous: List<String>? = null,
)
