package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Describes a call of a route that the spec lacks. */
final class UnlistedRoutes {
    private static final Pattern ABSOLUTE_URL =
            Pattern.compile("^(//|[a-z][\\w+.-]*://)", Pattern.CASE_INSENSITIVE);

    private UnlistedRoutes() {}

    static ApiOperation<JsonNode> operation(
            ApiSettings settings, String method, String target, @Nullable Object body) {
        String verb = method.toUpperCase(Locale.ROOT);
        // Errors show it, and a query or a user name may hold a secret.
        String id = verb + " " + target.split("[?#]", -1)[0].replaceFirst("//[^/]*@", "//");
        Supplier<RequestParts> describe =
                () ->
                        ApiException.checkingRequest(
                                id,
                                () -> {
                                    ApiException.require(
                                            verb.matches("[A-Z-]+"), "that is not an HTTP method");
                                    RequestParts request = new RequestParts(id, verb, "");
                                    request.target = target;
                                    request.security = settings.unlistedSecurity;
                                    if (body != null)
                                        request.bodies.add(
                                                new RequestParts.Body(
                                                        ApiJson.tree(body), BodyWriter.json()));
                                    return request;
                                });
        return new ApiOperation<JsonNode>(describe)
                .success("2XX", BodyReader.json(JsonNode.class).acceptingText());
    }

    /** A path goes under the base URL. A URL must have its origin, since credentials go with it. */
    static URI url(URI base, String target) {
        if (ABSOLUTE_URL.matcher(target).find()) {
            URI url = Urls.resolve(base, target);
            ApiException.require(
                    url != null && Urls.haveOneOrigin(url, base) && url.getRawUserInfo() == null,
                    "it is neither a path nor a URL with the base URL's origin");
            return Objects.requireNonNull(url);
        }
        String[] parts = target.split("#", -1)[0].split("\\?", 2);
        ApiException.require(
                !Urls.DOT_SEGMENT.matcher(parts[0]).find(), "the path holds \".\" or \"..\"");
        return Urls.extended(
                base,
                Urls.encodeOnce(parts[0], Urls.PATH_SAFE),
                List.of(parts).subList(1, parts.length));
    }
}
