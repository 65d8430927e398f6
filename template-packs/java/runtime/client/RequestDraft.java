package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a request that is the same on every attempt. */
final class RequestDraft {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}|[^{]+|\\{");

    /** Whether a next link leads to another origin than the API's. */
    final boolean isForeign;

    private final Invocation call;
    private final RequestParts request;
    private final ApiSettings settings;
    private final String method;
    private final URI url;
    private final @Nullable UploadSource body;
    private final Map<String, @Nullable String> defaults = new LinkedHashMap<>();

    RequestDraft(Invocation call, ApiOperation<?> operation) {
        this.call = call;
        request = call.request;
        settings = call.client.settings;
        method = request.isPlainGet ? "GET" : request.method;
        boolean hasOwnServer = request.server != null && call.options.baseUrl == null;
        URI base =
                call.resolve(hasOwnServer ? request.server.fill(call.client.serverVariables) : "");
        url = request.link != null ? request.link : urlUnder(base);
        isForeign = !Urls.haveOneOrigin(url, base);
        var readers = operation.successes.values();
        body = request.isPlainGet ? null : body(readers.stream().anyMatch(BodyReader::isSequence));
        String accepted =
                readers.stream()
                        .map(BodyReader::mediaType)
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining(", "));
        if (!accepted.isEmpty()) defaults.put("Accept", accepted);
        // A server that packs a stream may hold its items back.
        if (readers.stream().noneMatch(BodyReader::isOpen)) defaults.put("Accept-Encoding", "gzip");
        defaults.put("User-Agent", settings.userAgent);
        if (settings.idempotencyHeader != null
                && (method.equals("POST") || method.equals("PATCH"))) {
            defaults.put(settings.idempotencyHeader, UUID.randomUUID().toString());
        }
    }

    ApiRequest build(Credentials credentials) {
        Map<String, @Nullable String> headers = ApiRequest.caseless(defaults);
        headers.putAll(call.client.options.headers);
        String contentType = body == null ? null : body.contentType().orElse(null);
        if (contentType != null) headers.put("Content-Type", contentType);
        for (Argument own : request.argumentsIn(Argument.Place.HEADER)) {
            String value = own.style().inline(own.name(), own.value(), text -> text);
            if (value != null) headers.put(own.name(), value);
        }
        headers.putAll(credentials.headers);
        headers.putAll(call.options.headers);
        // A multipart body must keep its boundary.
        if (request.isPlainGet || (contentType != null && contentType.contains("boundary=")))
            headers.put("Content-Type", contentType);
        List<String> cookies = pairsOf(request.argumentsIn(Argument.Place.COOKIE));
        cookies.addAll(credentials.cookies);
        ApiException.require(
                cookies.stream().noneMatch(cookie -> cookie.contains(";")),
                "a cookie holds a semicolon");
        if (!cookies.isEmpty())
            headers.merge("Cookie", String.join("; ", cookies), (given, own) -> given + "; " + own);
        headers.values().removeIf(Objects::isNull);
        headers.forEach(
                (name, value) ->
                        ApiException.require(
                                value.chars()
                                        .noneMatch(
                                                code ->
                                                        code != '\t'
                                                                && Character.isISOControl(code)),
                                "the header \""
                                        + name
                                        + "\" holds a line break or another control character"));
        // A next link may repeat the key that the last request had.
        List<String> keys = new ArrayList<>(credentials.query);
        keys.removeAll(List.of(Objects.toString(url.getRawQuery(), "").split("&")));
        return new ApiRequest(method, Urls.extended(url, "", keys), headers, body, call.timeout());
    }

    private URI urlUnder(URI base) {
        List<String> query = new ArrayList<>(request.rawQuery);
        query.addAll(pairsOf(query()));
        if (request.target != null)
            return Urls.extended(UnlistedRoutes.url(base, request.target), "", query);
        String path =
                PLACEHOLDER
                        .matcher(request.path)
                        .replaceAll(
                                match ->
                                        Matcher.quoteReplacement(
                                                match.group(1) == null
                                                        ? Urls.encodeOnce(
                                                                match.group(), Urls.PATH_SAFE)
                                                        : pathValue(match.group(1))));
        return Urls.extended(base, path, query);
    }

    /** The values that it refuses would reach another resource than the one that was meant. */
    private String pathValue(String name) {
        return request.argumentsIn(Argument.Place.PATH).stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .map(own -> own.style().segments(name, own.value()))
                .filter(text -> !Urls.DOT_SEGMENT.matcher(text).find())
                .orElseThrow(
                        () ->
                                new IllegalArgumentException(
                                        "the path parameter \""
                                                + name
                                                + "\" is missing, empty, \".\" or \"..\""));
    }

    private List<Argument> query() {
        Map<String, JsonNode> extra = call.options.extraQuery;
        List<Argument> all = new ArrayList<>(request.argumentsIn(Argument.Place.QUERY));
        all.removeIf(own -> extra.containsKey(own.name()));
        extra.forEach(
                (name, value) -> {
                    ParameterStyle style =
                            value.isObject() ? ParameterStyle.DEEP_OBJECT : ParameterStyle.FORM;
                    if (!value.isNull())
                        all.add(new Argument(Argument.Place.QUERY, name, value, style));
                });
        return settings.brackets ? all.stream().flatMap(Brackets::spread).toList() : all;
    }

    private @Nullable UploadSource body(boolean isStreaming) {
        Map<String, JsonNode> extra = call.options.extraBody;
        ApiException.require(
                extra.isEmpty() || !(method.equals("GET") || method.equals("HEAD")),
                method + " has no body for extraBody");
        ObjectNode set = ApiJson.NODES.objectNode();
        set.setAll(extra);
        set.setAll(request.overrides);
        if (request.streamFlag != null && isStreaming) set.put(request.streamFlag, true);
        RequestParts.Body given = request.body();
        if (given == null) return set.isEmpty() ? null : BodyWriter.json().write(set, null, false);
        JsonNode value = given.value();
        ApiException.require(
                extra.isEmpty() || value.isObject(), "extraBody needs a body that is an object");
        if (value instanceof ObjectNode own) {
            ObjectNode fields = own.deepCopy();
            if (request.streamFlag != null) fields.remove(request.streamFlag);
            value = fields.setAll(set);
        }
        return given.writer().write(value, request.contentType, settings.brackets);
    }

    private static List<String> pairsOf(List<Argument> arguments) {
        List<String> pairs = new ArrayList<>();
        for (Argument own : arguments) {
            for (var pair : own.style().pairs(own.name(), own.value(), true))
                pairs.add(pair.getKey() + "=" + pair.getValue());
        }
        return pairs;
    }
}
