package sdk.runtime;

import org.jspecify.annotations.Nullable;

/**
 * How one of the API's security schemes sends its credential.
 *
 * @hidden
 */
public final class AuthScheme {
    enum Kind {
        AUTHORIZATION,
        BASIC,
        HEADER,
        QUERY,
        COOKIE
    }

    final Kind kind;

    /** The key's name, or the word before a token. */
    final String name;

    final @Nullable String tokenUrl;
    final @Nullable String refreshUrl;

    private AuthScheme(
            Kind kind, String name, @Nullable String tokenUrl, @Nullable String refreshUrl) {
        this.kind = kind;
        this.name = name;
        this.tokenUrl = tokenUrl;
        this.refreshUrl = refreshUrl;
    }

    public static AuthScheme http(String word) {
        return new AuthScheme(Kind.AUTHORIZATION, word, null, null);
    }

    public static AuthScheme basic() {
        return new AuthScheme(Kind.BASIC, "Basic", null, null);
    }

    public static AuthScheme header(String name) {
        return new AuthScheme(Kind.HEADER, name, null, null);
    }

    public static AuthScheme query(String name) {
        return new AuthScheme(Kind.QUERY, name, null, null);
    }

    public static AuthScheme cookie(String name) {
        return new AuthScheme(Kind.COOKIE, name, null, null);
    }

    public static AuthScheme oauth2(@Nullable String tokenUrl, @Nullable String refreshUrl) {
        return new AuthScheme(Kind.AUTHORIZATION, "Bearer", tokenUrl, refreshUrl);
    }
}
