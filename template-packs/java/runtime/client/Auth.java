package sdk.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A credential, given to the client under the name of its scheme. None prints its secret. */
public abstract sealed class Auth permits Auth.Token, Auth.Basic, Auth.Provider, OAuth2 {
    Auth() {}

    /** For bearer schemes, other Authorization schemes, and OAuth with a token that you have. */
    public static Auth bearer(String token) {
        return new Token(token);
    }

    /** For a key in a header, the query or a cookie. */
    public static Auth apiKey(String key) {
        return new Token(key);
    }

    public static Auth basic(String username, String password) {
        return new Basic(username, password);
    }

    /** Asked before each attempt that needs the scheme. Null sends nothing. */
    public static Auth provider(Supplier<@Nullable Auth> source) {
        return new Provider(source);
    }

    /** Gets tokens with the client's own id and secret. */
    public static OAuth2 clientCredentials(String clientId, String clientSecret) {
        return new OAuth2(
                new OAuth2.Grant(clientId, clientSecret, null),
                List.of(),
                null,
                false,
                token -> {});
    }

    /** Gets tokens with a user's refresh token. A public client has no secret. */
    public static OAuth2 refreshToken(
            String refreshToken, @Nullable String clientId, @Nullable String clientSecret) {
        return new OAuth2(
                new OAuth2.Grant(clientId, clientSecret, refreshToken),
                List.of(),
                null,
                false,
                token -> {});
    }

    /** What an error must not quote. */
    abstract Stream<String> secrets();

    static String basicHeader(String username, String password) {
        return "Basic "
                + Base64.getEncoder()
                        .encodeToString(
                                (username + ":" + password).getBytes(StandardCharsets.UTF_8));
    }

    static final class Token extends Auth {
        final String value;

        Token(String value) {
            this.value = Objects.requireNonNull(value, "The token or key is null");
        }

        @Override
        Stream<String> secrets() {
            return Stream.of(value);
        }
    }

    static final class Basic extends Auth {
        final String username;
        final String password;

        Basic(String username, String password) {
            this.username = Objects.requireNonNull(username, "The user name is null");
            this.password = Objects.requireNonNull(password, "The password is null");
        }

        @Override
        Stream<String> secrets() {
            return Stream.of(password);
        }
    }

    static final class Provider extends Auth {
        final Supplier<@Nullable Auth> source;

        Provider(Supplier<@Nullable Auth> source) {
            this.source = source;
        }

        @Override
        Stream<String> secrets() {
            return Stream.empty();
        }
    }
}
