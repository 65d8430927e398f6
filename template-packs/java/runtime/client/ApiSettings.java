package sdk.runtime;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the SDK was generated with. */
public final class ApiSettings {
    final String userAgent;
    final Map<String, ServerTemplate> servers = new LinkedHashMap<>();
    final Map<String, AuthScheme> schemes = new LinkedHashMap<>();
    final Map<String, String> authVariables = new LinkedHashMap<>();
    final Set<String> parameterKeys = new LinkedHashSet<>();
    @Nullable ServerTemplate server;
    List<List<String>> security = List.of();
    @Nullable List<List<String>> unlistedSecurity;
    @Nullable String idempotencyHeader;
    @Nullable String baseUrlVariable;
    boolean errorMessages;
    boolean brackets;

    public ApiSettings(String userAgent) {
        this.userAgent = userAgent;
    }

    /** Where calls go when the client has no base URL. */
    public ApiSettings server(ServerTemplate template) {
        server = template;
        return this;
    }

    /** A server that a client can pick by name. */
    public ApiSettings server(String name, ServerTemplate template) {
        servers.put(name, template);
        return this;
    }

    public ApiSettings scheme(String name, AuthScheme scheme) {
        schemes.put(name, scheme);
        return this;
    }

    /** What most operations ask for: alternatives, each a list of schemes that go together. */
    public ApiSettings security(List<List<String>> alternatives) {
        security = alternatives;
        return this;
    }

    /** The same for a route that the spec lacks, where it differs. */
    public ApiSettings unlistedSecurity(List<List<String>> alternatives) {
        unlistedSecurity = alternatives;
        return this;
    }

    /** A parameter that can be set on the client. */
    public ApiSettings parameter(String key) {
        parameterKeys.add(key);
        return this;
    }

    /** Where POST and PATCH get a random key. */
    public ApiSettings idempotencyHeader(String name) {
        idempotencyHeader = name;
        return this;
    }

    public ApiSettings baseUrlVariable(String variable) {
        baseUrlVariable = variable;
        return this;
    }

    /** The environment variable that stands in for a scheme's credential. */
    public ApiSettings authVariable(String scheme, String variable) {
        authVariables.put(scheme, variable);
        return this;
    }

    /** Puts the server's message in an error's text. */
    public ApiSettings errorMessages() {
        errorMessages = true;
        return this;
    }

    /** Writes lists and objects in queries and forms with brackets. */
    public ApiSettings brackets() {
        brackets = true;
        return this;
    }
}
