package sdk.runtime;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the SDK was generated with.
 *
 * @hidden
 */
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
    boolean strictAuth;
    boolean brackets;

    public ApiSettings(String userAgent) {
        this.userAgent = userAgent;
    }

    /** Where calls go when the client has no base URL. */
    public void server(ServerTemplate template) {
        server = template;
    }

    /** A server that a client can pick by name. */
    public void server(String name, ServerTemplate template) {
        servers.put(name, template);
    }

    public void scheme(String name, AuthScheme scheme) {
        schemes.put(name, scheme);
    }

    /** What most operations ask for: alternatives, each a list of schemes that go together. */
    public void security(List<List<String>> alternatives) {
        security = alternatives;
    }

    /** The same for a route that the spec lacks, where it differs. */
    public void unlistedSecurity(List<List<String>> alternatives) {
        unlistedSecurity = alternatives;
    }

    /** A parameter that can be set on the client. */
    public void parameter(String key) {
        parameterKeys.add(key);
    }

    /** Where POST and PATCH get a random key. */
    public void idempotencyHeader(String name) {
        idempotencyHeader = name;
    }

    public void baseUrlVariable(String variable) {
        baseUrlVariable = variable;
    }

    /** The environment variable that stands in for a scheme's credential. */
    public void authVariable(String scheme, String variable) {
        authVariables.put(scheme, variable);
    }

    /** Puts the server's message in an error's text. */
    public void errorMessages() {
        errorMessages = true;
    }

    /** Refuses a credential for a scheme that the API lacks. */
    public void strictAuth() {
        strictAuth = true;
    }

    /** Writes lists and objects in queries and forms with brackets. */
    public void brackets() {
        brackets = true;
    }
}
