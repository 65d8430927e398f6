package sdk.runtime

private val TEXTUAL =
    Regex(
        "^\\s*text/|json|\\bxml|yaml|javascript|x-www-form-urlencoded|charset",
        RegexOption.IGNORE_CASE,
    )

/** A media type without its parameters. */
internal fun essenceOf(mediaType: String): String =
    mediaType.substringBefore(';').trim().lowercase()

internal fun isTextual(label: String?): Boolean = label == null || TEXTUAL.containsMatchIn(label)

internal fun isJsonLabel(label: String?): Boolean = "json" in essenceOf(label.orEmpty())

/** How closely a reply's label matches a media type or a range. Zero if it does not. */
internal fun matchOf(label: String, mediaType: String): Int {
    val parameters = parametersOf(mediaType)
    if (!parametersOf(label).containsAll(parameters)) return 0
    val given = essenceOf(label)
    val wanted = essenceOf(mediaType)
    return when {
        given == wanted -> 3 + parameters.size
        wanted == "*/*" -> 1
        '*' in wanted &&
            given.startsWith(wanted.substringBefore('*')) &&
            given.endsWith(wanted.substringAfter('*')) -> 2
        else -> 0
    }
}

private fun parametersOf(mediaType: String): List<Pair<String, String>> =
    mediaType
        .lowercase()
        .split(';')
        .drop(1)
        .map { it.substringBefore('=').trim() to it.substringAfter('=').trim().trim('"') }
        .filter { (name) -> name != "" && name != "charset" }
