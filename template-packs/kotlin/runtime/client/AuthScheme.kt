package sdk.runtime

import okio.ByteString.Companion.encodeUtf8

/** How one of the API's security schemes sends its credential. */
sealed interface AuthScheme {
    class Http(val word: String = "Bearer") : AuthScheme

    data object Basic : AuthScheme

    class HeaderKey(val name: String) : AuthScheme

    class QueryKey(val name: String) : AuthScheme

    class CookieKey(val name: String) : AuthScheme

    class OAuth2(val tokenUrl: String? = null, val refreshUrl: String? = null) : AuthScheme
}

/** What one attempt sends to prove itself. */
internal class AttemptCredentials(private val call: ApiInvocation) {
    val headers: MutableMap<String, String> = mutableMapOf()
    val query: MutableList<String> = mutableListOf()
    val cookies: MutableList<String> = mutableListOf()

    /** The credentials that were used, with those that a provider gave. */
    val given: MutableList<Auth> = mutableListOf()

    /** The tokens that were used and can be had anew. */
    val renewable: MutableList<Pair<OAuth2Session, OAuth2Token>> = mutableListOf()

    suspend fun collect() {
        val known = call.executor.auth
        val alternatives = call.request.security ?: call.executor.security
        val chosen =
            alternatives.find { it.isNotEmpty() && known.keys.containsAll(it) }
                // The rest of a combination may come from a header or a certificate.
                ?: alternatives.find { it.isEmpty() }
                ?: alternatives.find { it.any(known::containsKey) }
        for (name in chosen.orEmpty()) add(name, known[name])
    }

    private suspend fun add(name: String, auth: Auth?) {
        val scheme = call.executor.schemes[name] ?: return
        if (auth != null) given += auth
        when (auth) {
            null -> Unit
            is Auth.Provider -> add(name, auth.provide())
            is Auth.Bearer -> addToken(name, scheme, auth.token)
            is Auth.ApiKey -> addToken(name, scheme, auth.key)
            is Auth.Basic -> {
                if (scheme != AuthScheme.Basic)
                    refuse("the scheme \"$name\" does not take Auth.Basic")
                if (':' in auth.username) refuse("a user name cannot hold a colon")
                headers["Authorization"] = basicAuthorization(auth.username, auth.password)
            }
            is Auth.OAuth2 -> {
                val session = auth.sessionAt(tokenUrl(name, auth, scheme as? AuthScheme.OAuth2))
                val token = session.token(call.options.withAgent(call.executor.settings.userAgent))
                renewable += session to token
                addToken(name, scheme, token.accessToken, token.schemeWord)
            }
        }
    }

    private fun addToken(name: String, scheme: AuthScheme, token: String, word: String? = null) {
        when (scheme) {
            is AuthScheme.Http -> headers["Authorization"] = "${word ?: scheme.word} $token"
            is AuthScheme.OAuth2 -> headers["Authorization"] = "${word ?: "Bearer"} $token"
            is AuthScheme.HeaderKey -> headers[scheme.name] = token
            is AuthScheme.QueryKey ->
                query += "${percentEncode(scheme.name)}=${percentEncode(token)}"
            is AuthScheme.CookieKey -> cookies += "${scheme.name}=$token"
            AuthScheme.Basic -> refuse("the scheme \"$name\" takes Auth.Basic")
        }
    }

    private fun tokenUrl(name: String, auth: Auth.OAuth2, scheme: AuthScheme.OAuth2?): String {
        val declared = listOfNotNull(scheme?.tokenUrl, scheme?.refreshUrl)
        val url =
            auth.tokenUrl
                ?: (if (auth.refreshToken == null) declared.firstOrNull()
                else declared.lastOrNull())
                ?: refuse("the scheme \"$name\" has no token URL; pass tokenUrl to Auth.OAuth2")
        return checkingRequest(call.id) { call.baseUrl(url).toString() }
    }

    private fun refuse(problem: String): Nothing = throw ApiError.InvalidRequest(call.id, problem)
}

internal fun basicAuthorization(username: String, password: String): String =
    "Basic ${"$username:$password".encodeUtf8().base64()}"
