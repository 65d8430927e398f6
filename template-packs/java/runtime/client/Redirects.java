package sdk.runtime;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows redirects, without taking credentials to another origin. It also writes the log. */
final class Redirects implements Transport {
    private static final int MOST_REDIRECTS = 20;
    private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);

    /** All that another origin gets. Any other header may be somebody's credential. */
    private static final Set<String> HARMLESS =
            Set.of("accept", "accept-encoding", "content-type", "range", "user-agent");

    private final Invocation call;
    private final boolean isForeign;
    private @Nullable URI latest;

    Redirects(Invocation call, boolean isForeign) {
        this.call = call;
        this.isForeign = isForeign;
    }

    @Override
    public RawResponse send(ApiRequest first) throws IOException, InterruptedException {
        Transport transport =
                Objects.requireNonNullElseGet(call.options.transport, () -> JdkTransport.SHARED);
        ApiRequest request = isForeign ? first.keepingHeaders(HARMLESS::contains) : first;
        for (int count = 0; count <= MOST_REDIRECTS; count++) {
            latest = request.uri();
            call.log(request.toString());
            RawResponse response = transport.send(request);
            call.log(response.status() + " from " + call.id);
            request = redirected(request, response);
            if (request == null) return Decompression.of(response);
            response.close();
        }
        throw new ProtocolException("Too many redirects");
    }

    /** Where the response came from, unless an interceptor gave it. */
    Optional<URI> latest() {
        return Optional.ofNullable(latest);
    }

    private @Nullable ApiRequest redirected(ApiRequest request, RawResponse response) {
        String location = response.header("Location");
        int status = response.status();
        if (!call.request.followsRedirects || !STATUSES.contains(status) || location == null)
            return null;
        URI uri = Urls.resolve(request.uri(), location);
        boolean becomesGet =
                status == 303
                        ? !request.method().equals("HEAD")
                        : status < 303 && request.method().equals("POST");
        if (uri == null || (!becomesGet && request.isOneShot())) return null;
        boolean isHome = Urls.haveOneOrigin(uri, request.uri());
        ApiRequest next =
                request.keepingHeaders(
                        name ->
                                (isHome || HARMLESS.contains(name))
                                        && !(becomesGet && name.startsWith("content-")));
        return becomesGet
                ? new ApiRequest("GET", uri, next.headers(), null, request.timeout())
                : next.withUri(uri);
    }
}
