package sdk.runtime

/** An empty variable counts as unset. */
internal fun environmentValue(name: String): String? =
    java.lang.System.getenv(name)?.ifEmpty { null }

internal fun authFromEnvironment(
    variables: Map<String, String>,
    schemes: Map<String, AuthScheme>,
): Map<String, Auth> = buildMap {
    for ((name, variable) in variables) credentialIn(variable, schemes[name])?.let { put(name, it) }
}

private fun credentialIn(variable: String, scheme: AuthScheme?): Auth? {
    val read = { suffix: String -> environmentValue(variable + suffix) }
    if (scheme == AuthScheme.Basic)
        return read("_USERNAME")?.let { Auth.Basic(it, read("_PASSWORD").orEmpty()) }
    val token = read("")
    if (token != null) return Auth.Bearer(token)
    if ((scheme as? AuthScheme.OAuth2)?.tokenUrl == null) return null
    return Auth.OAuth2(read("_CLIENT_ID") ?: return null, read("_CLIENT_SECRET") ?: return null)
}
