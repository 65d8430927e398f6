package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an operation and its arguments say about one request. */
final class RequestParts {
    /** The body as one of the media types on offer. */
    record Body(JsonNode value, BodyWriter writer) {}

    /** An argument, by its index, that the client can supply. */
    record FromClient(int index, String key, boolean isRequired) {}

    final String id;
    final String method;
    final String path;
    final List<Argument> arguments = new ArrayList<>();
    final List<FromClient> fromClient = new ArrayList<>();
    final List<String> rawQuery = new ArrayList<>();
    final List<Body> bodies = new ArrayList<>();
    final Map<String, BodyReader<?>> failures = new HashMap<>();

    /** Fields of the body that the SDK sets, whatever the caller's says. */
    final Map<String, JsonNode> overrides = new LinkedHashMap<>();

    @Nullable String contentType;
    @Nullable String streamFlag;
    @Nullable List<List<String>> security;
    @Nullable ServerTemplate server;
    @Nullable ServerTemplate defaultServer;
    boolean followsRedirects = true;

    /** For a route that the spec lacks: its path or URL, as the caller wrote it. */
    @Nullable String target;

    /** The URL of a later page, in place of the operation's own. */
    @Nullable URI link;

    /** Whether that URL is fetched by GET, without the operation's body. */
    boolean isPlainGet;

    RequestParts(String id, String method, String path) {
        this.id = id;
        this.method = method;
        this.path = path;
    }

    List<Argument> argumentsIn(Argument.Place place) {
        return arguments.stream()
                .filter(own -> own.place() == place && Argument.isValue(own.value()))
                .toList();
    }

    Optional<BodyReader<?>> failureFor(int status) {
        return Stream.of(String.valueOf(status), status / 100 + "XX", "default")
                .filter(failures::containsKey)
                .findFirst()
                .map(failures::get);
    }

    void fillFrom(Map<String, String> parameters) {
        for (FromClient own : fromClient) {
            Argument argument = arguments.get(own.index());
            if (Argument.isValue(argument.value())) continue;
            String value = parameters.get(own.key());
            if (value == null && own.isRequired()) {
                throw new ApiException.InvalidRequest(
                        id,
                        "\""
                                + own.key()
                                + "\" is missing; give it in the call, or as a parameter of the client");
            }
            arguments.set(own.index(), argument.withValue(ApiJson.tree(value)));
        }
    }

    /** The one of the bodies that is sent. */
    @Nullable Body body() {
        if (bodies.size() < 2) return bodies.isEmpty() ? null : bodies.get(0);
        String wanted = contentType;
        if (wanted == null) {
            return bodies.stream()
                    .filter(own -> own.writer().isMultipart() && Multipart.holdsFile(own.value()))
                    .findFirst()
                    .orElse(bodies.get(0));
        }
        ToIntFunction<Body> match =
                own -> MediaTypes.match(wanted, MediaTypes.essenceOf(own.writer().mediaType));
        Body best = Collections.max(bodies, Comparator.comparingInt(match));
        ApiException.require(
                match.applyAsInt(best) > 0,
                "the body cannot be sent as "
                        + wanted
                        + ", only as "
                        + bodies.stream().map(own -> own.writer().mediaType).toList());
        return best;
    }
}
