package sdk.runtime;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one attempt sends to prove itself. */
final class Credentials {
    final Map<String, String> headers = new LinkedHashMap<>();
    final List<String> query = new ArrayList<>();
    final List<String> cookies = new ArrayList<>();

    /** The credentials that were used, with those that a provider gave. */
    final List<Auth> given = new ArrayList<>();

    /** The tokens that were used and can be had anew. */
    final Map<OAuth2Session, OAuth2Session.Access> renewable = new HashMap<>();

    private final Invocation call;

    Credentials(Invocation call) {
        this.call = call;
    }

    void collect() throws InterruptedException {
        Map<String, Auth> known = call.client.auth;
        List<List<String>> alternatives =
                Objects.requireNonNullElse(call.request.security, call.client.settings.security);
        List<String> chosen =
                alternatives.stream()
                        .filter(names -> !names.isEmpty() && known.keySet().containsAll(names))
                        .findFirst()
                        .or(() -> alternatives.stream().filter(List::isEmpty).findFirst())
                        // The rest of a combination may come from a header or a certificate.
                        .or(
                                () ->
                                        alternatives.stream()
                                                .filter(
                                                        names ->
                                                                names.stream()
                                                                        .anyMatch(
                                                                                known::containsKey))
                                                .findFirst())
                        .orElse(List.of());
        for (String name : chosen) add(name, known.get(name));
    }

    private void add(String name, @Nullable Auth auth) throws InterruptedException {
        if (auth == null) return;
        given.add(auth);
        AuthScheme scheme = call.client.settings.schemes.get(name);
        if (auth instanceof Auth.Provider provider) {
            add(name, provider.source.get());
        } else if (auth instanceof Auth.Token token) {
            addToken(name, scheme, token.value, null);
        } else if (auth instanceof Auth.Basic basic) {
            if (scheme.kind != AuthScheme.Kind.BASIC)
                throw refusal("the scheme \"" + name + "\" does not take Auth.basic");
            if (basic.username.contains(":")) throw refusal("a user name cannot hold a colon");
            headers.put("Authorization", Auth.basicHeader(basic.username, basic.password));
        } else if (auth instanceof OAuth2 oauth) {
            OAuth2Session session = oauth.sessionAt(tokenUrl(name, oauth, scheme));
            OAuth2Session.Access access = session.access(call);
            renewable.put(session, access);
            addToken(name, scheme, access.token(), access.schemeWord());
        }
    }

    private void addToken(String name, AuthScheme scheme, String token, @Nullable String word) {
        switch (scheme.kind) {
            case AUTHORIZATION ->
                    headers.put("Authorization", Objects.toString(word, scheme.name) + " " + token);
            case HEADER -> headers.put(scheme.name, token);
            case QUERY -> query.add(Urls.encode(scheme.name) + "=" + Urls.encode(token));
            case COOKIE -> cookies.add(scheme.name + "=" + token);
            case BASIC -> throw refusal("the scheme \"" + name + "\" takes Auth.basic");
        }
    }

    private URI tokenUrl(String name, OAuth2 auth, AuthScheme scheme) {
        String usual = auth.grant.refreshToken() == null ? scheme.tokenUrl : scheme.refreshUrl;
        String url =
                Stream.of(auth.tokenUrl, usual, scheme.tokenUrl, scheme.refreshUrl)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(
                                () ->
                                        refusal(
                                                "the scheme \""
                                                        + name
                                                        + "\" has no token URL; give one with withTokenUrl"));
        return ApiException.checkingRequest(call.id, () -> call.resolve(url));
    }

    private ApiException refusal(String problem) {
        return new ApiException.InvalidRequest(call.id, problem);
    }
}
