package sdk.runtime

import java.time.Instant

/**
 * A credential, given to the client under the name of its security scheme. None shows its secret
 * when printed.
 */
sealed class Auth {
    /**
     * For bearer schemes, other `Authorization` schemes, and OAuth with a token that you already
     * have.
     */
    class Bearer(internal val token: String) : Auth()

    /** For a key in a header, the query or a cookie. */
    class ApiKey(internal val key: String) : Auth()

    class Basic(internal val username: String, internal val password: String = "") : Auth()

    /** Asked before each attempt that needs the scheme. Null sends nothing. */
    class Provider(internal val provide: suspend () -> Auth?) : Auth()

    /**
     * Gets tokens by the refresh token if there is one, and otherwise by the client's credentials.
     */
    class OAuth2(
        internal val clientId: String? = null,
        internal val clientSecret: String? = null,
        internal val refreshToken: String? = null,
        internal val scopes: List<String> = emptyList(),
        /** Replaces the spec's. A relative one resolves against the base URL. */
        internal val tokenUrl: String? = null,
        /** Whether the secret goes in the form, not in a Basic header. */
        internal val secretInBody: Boolean = false,
        /**
         * Gets each new token. Store its `refreshToken`: the server may have replaced the old one.
         */
        internal val onToken: (suspend (OAuth2Token) -> Unit)? = null,
    ) : Auth() {
        private val sessions = mutableMapOf<String, OAuth2Session>()

        /** Clients that share a refresh token must share its rotation. */
        internal fun sessionAt(url: String): OAuth2Session =
            synchronized(sessions) { sessions.getOrPut(url) { OAuth2Session(this, url) } }
    }
}

class OAuth2Token(val accessToken: String, val refreshToken: String?, val expiresAt: Instant?) {
    /** What goes before it in the Authorization header, where the server asks for another word. */
    internal var schemeWord: String? = null
}
