package sdk.runtime;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A token endpoint's success, which is JSON or a form. */
final class TokenReply {
    private static final Pattern TOKEN_FIELD =
            Pattern.compile("token\\w*\"?\\s*[:=]", Pattern.CASE_INSENSITIVE);
    private static final Pattern ERROR_CODE = Pattern.compile("[\\w .-]{1,64}");
    private static final Pattern SCHEME_WORD = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");

    /** What servers call a token that they expect after Bearer. */
    private static final Set<String> BEARER_TYPES =
            Set.of("bearer", "jwt", "access_token", "token", "access", "app", "user", "bot");

    /** These need a proof with each request, or are no access tokens. */
    private static final Set<String> UNUSABLE_TYPES = Set.of("dpop", "mac", "pop", "n_a");

    private final TypedResponse<String> response;
    private final Map<String, String> fields = new HashMap<>();

    TokenReply(TypedResponse<String> response) {
        this.response = response;
        if (ApiJson.parseOrNull(response.data()) instanceof ObjectNode json) {
            for (var entry : ParameterStyle.entriesOf(json))
                fields.put(entry.getKey(), ParameterStyle.textOf(entry.getValue()));
        } else {
            for (String pair : response.data().strip().split("&")) addFormField(pair.split("=", 2));
        }
        String error = field("error").orElse("false");
        if (error.equals("false")) return;
        throw refusal(
                ERROR_CODE.matcher(error).matches()
                        ? "it holds the error \"" + error + "\""
                        : "it holds an error");
    }

    Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name)).filter(value -> !value.isEmpty());
    }

    String accessToken() {
        return field("access_token").orElseThrow(() -> refusal("it has no access_token"));
    }

    Optional<Duration> lifespan() {
        return field("expires_in").flatMap(Retries::seconds);
    }

    /** The word that goes before the token, unless that is Bearer. */
    @Nullable String schemeWord() {
        String type = field("token_type").orElse("bearer");
        String lowerCase = type.toLowerCase(Locale.ROOT);
        if (UNUSABLE_TYPES.contains(lowerCase))
            throw refusal("the SDK cannot send a token of type " + type);
        return BEARER_TYPES.contains(lowerCase) || !SCHEME_WORD.matcher(type).matches()
                ? null
                : type;
    }

    private void addFormField(String[] pair) {
        try {
            if (pair.length == 2)
                fields.put(pair[0], URLDecoder.decode(pair[1], StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notAForm) {
            // What is missing is reported where it is needed.
        }
    }

    private ApiException refusal(String problem) {
        String body = TOKEN_FIELD.matcher(response.data()).find() ? "" : response.data();
        return new ApiException.Decoding(
                "token", problem, response.status(), response.headers(), body, null);
    }
}
