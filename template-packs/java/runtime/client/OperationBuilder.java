package sdk.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What generated code describes a request with. An argument that is absent is not sent.
 *
 * @param <P> the class of the operation's arguments
 * @hidden
 */
public final class OperationBuilder<P> {
    private final String id;
    private final String method;
    private final String path;
    private final Function<ApiField<P, ?>, JsonNode> values;

    /** They run when the call is sent, so that an asynchronous one fails in its future. */
    private final List<Consumer<RequestParts>> steps = new ArrayList<>();

    OperationBuilder(
            String id, String method, String path, Function<ApiField<P, ?>, JsonNode> values) {
        this.id = id;
        this.method = method;
        this.path = path;
        this.values = values;
    }

    public OperationBuilder<P> path(String name, ApiField<P, ?> field) {
        return path(name, field, ParameterStyle.SIMPLE);
    }

    public OperationBuilder<P> path(String name, ApiField<P, ?> field, ParameterStyle style) {
        return argument(Argument.Place.PATH, name, field, style);
    }

    public OperationBuilder<P> query(String name, ApiField<P, ?> field) {
        return query(name, field, ParameterStyle.FORM);
    }

    public OperationBuilder<P> query(String name, ApiField<P, ?> field, ParameterStyle style) {
        return argument(Argument.Place.QUERY, name, field, style);
    }

    public OperationBuilder<P> header(String name, ApiField<P, ?> field) {
        return header(name, field, ParameterStyle.SIMPLE);
    }

    public OperationBuilder<P> header(String name, ApiField<P, ?> field, ParameterStyle style) {
        return argument(Argument.Place.HEADER, name, field, style);
    }

    public OperationBuilder<P> cookie(String name, ApiField<P, ?> field) {
        return cookie(name, field, ParameterStyle.FORM);
    }

    public OperationBuilder<P> cookie(String name, ApiField<P, ?> field, ParameterStyle style) {
        return argument(Argument.Place.COOKIE, name, field, style);
    }

    /** Where the call leaves out the parameter before this one, the client's value is sent. */
    public OperationBuilder<P> orFromClient(String key, boolean isRequired) {
        return step(
                request ->
                        request.fromClient.add(
                                new RequestParts.FromClient(
                                        request.arguments.size() - 1, key, isRequired)));
    }

    /** A query that is part of the operation's path. */
    public OperationBuilder<P> fixedQuery(String text) {
        return step(request -> request.rawQuery.add(text));
    }

    /** A whole query that is one form. */
    public OperationBuilder<P> formQuery(ApiField<P, ?> field) {
        return wholeQuery(field, value -> Forms.text(value, Map.of()));
    }

    /** A whole query that is one text. */
    public OperationBuilder<P> textQuery(ApiField<P, ?> field, ParameterStyle style) {
        return wholeQuery(
                field, value -> Objects.toString(style.inline("", value, Urls::encode), ""));
    }

    /** Offers the body as one media type. The first is the default. */
    public OperationBuilder<P> body(ApiField<P, ?> field, BodyWriter writer) {
        return step(
                request -> {
                    JsonNode value = values.apply(field);
                    if (!value.isMissingNode())
                        request.bodies.add(new RequestParts.Body(value, writer));
                });
    }

    /** For a body of several types, none of which its builder can require. */
    public OperationBuilder<P> requireBody() {
        return step(
                request -> ApiException.require(!request.bodies.isEmpty(), "the body is missing"));
    }

    /** The caller's choice among the body's media types. */
    public OperationBuilder<P> contentType(ApiField<P, String> field) {
        return step(request -> request.contentType = values.apply(field).textValue());
    }

    /** The field that tells the server to stream. The method that was called decides its value. */
    public OperationBuilder<P> streamFlag(String name) {
        return step(request -> request.streamFlag = name);
    }

    /** Alternatives, each a list of schemes that go together, in place of the API's usual ones. */
    public OperationBuilder<P> security(List<List<String>> alternatives) {
        return step(request -> request.security = alternatives);
    }

    public OperationBuilder<P> server(ServerTemplate template) {
        return step(request -> request.server = template);
    }

    /** Its server, for when neither the client nor the call has a base URL. */
    public OperationBuilder<P> defaultServer(ServerTemplate template) {
        return step(request -> request.defaultServer = template);
    }

    /** Adds a failure: a status, a range such as {@code 4XX}, or {@code default}. */
    public OperationBuilder<P> failure(String status, BodyReader<?> reader) {
        return step(request -> request.failures.put(status, reader));
    }

    /** Ends the request's description with the first success. */
    public <T extends @Nullable Object> ApiOperation<T> success(
            String status, BodyReader<T> reader) {
        return new ApiOperation<T>(() -> ApiException.checkingRequest(id, this::describe))
                .success(status, reader);
    }

    private RequestParts describe() {
        RequestParts request = new RequestParts(id, method, path);
        for (Consumer<RequestParts> step : steps) step.accept(request);
        return request;
    }

    private OperationBuilder<P> argument(
            Argument.Place place, String name, ApiField<P, ?> field, ParameterStyle style) {
        return step(
                request ->
                        request.arguments.add(
                                new Argument(place, name, values.apply(field), style)));
    }

    private OperationBuilder<P> wholeQuery(ApiField<P, ?> field, Function<JsonNode, String> write) {
        return step(
                request -> {
                    JsonNode value = values.apply(field);
                    if (Argument.isValue(value)) request.rawQuery.add(write.apply(value));
                });
    }

    private OperationBuilder<P> step(Consumer<RequestParts> step) {
        steps.add(step);
        return this;
    }
}
