package sdk.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

final class JdkTransport implements Transport {
    /** Its threads are daemons, so a program can end without closing its clients. */
    static final Transport SHARED = new JdkTransport(HttpClient.newHttpClient());

    /** The JDK writes these itself, and refuses them from anyone else. */
    private static final Set<String> AUTOMATIC =
            Set.of("content-length", "connection", "expect", "upgrade");

    private final HttpClient client;

    JdkTransport(HttpClient client) {
        ApiException.require(
                client.followRedirects() == HttpClient.Redirect.NEVER,
                "The HttpClient must not follow redirects, since it would take credentials to other hosts. The SDK follows them.");
        this.client = client;
    }

    @Override
    public RawResponse send(ApiRequest request) throws IOException, InterruptedException {
        Queue<InputStream> opened = new ConcurrentLinkedQueue<>();
        HttpRequest prepared =
                ApiException.checkingRequest(request.toString(), () -> prepare(request, opened));
        CompletableFuture<HttpResponse<InputStream>> pending =
                client.sendAsync(prepared, info -> new BodyStream());
        boolean isAccepted = false;
        try {
            HttpResponse<InputStream> response = pending.get();
            isAccepted = response.statusCode() / 100 == 2;
            return new RawResponse(response.statusCode(), response.headers(), response.body());
        } catch (InterruptedException interruption) {
            pending.cancel(true);
            pending.thenAccept(late -> RawResponse.release(late.body()));
            throw interruption;
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException cause
                    ? cause
                    : new IOException(failure.getCause());
        } finally {
            // The JDK closes an upload only if it has read all of it.
            if (!isAccepted) opened.forEach(RawResponse::release);
        }
    }

    private static HttpRequest prepare(ApiRequest request, Queue<InputStream> opened) {
        HttpRequest.Builder builder =
                HttpRequest.newBuilder(request.uri()).timeout(request.timeout());
        // Over plain HTTP the JDK asks for an upgrade to HTTP/2, and many servers then lose the
        // body.
        if ("http".equalsIgnoreCase(request.uri().getScheme()))
            builder.version(HttpClient.Version.HTTP_1_1);
        request.headers()
                .forEach(
                        (name, value) -> {
                            // The JDK would send question marks, or quote the value in its error.
                            ApiException.require(
                                    value.chars()
                                            .allMatch(
                                                    code ->
                                                            code == '\t'
                                                                    || (code >= ' '
                                                                            && code <= '~')),
                                    "the header \""
                                            + name
                                            + "\" holds a character that is not printable ASCII");
                            if (!AUTOMATIC.contains(name.toLowerCase(Locale.ROOT)))
                                builder.header(name, value);
                        });
        UploadSource body = request.body();
        if (body == null && request.method().equals("GET")) return builder.build();
        return builder.method(request.method(), publisherOf(body, opened)).build();
    }

    private static HttpRequest.BodyPublisher publisherOf(
            @Nullable UploadSource body, Queue<InputStream> opened) {
        if (body == null || body.size() == 0) return HttpRequest.BodyPublishers.noBody();
        HttpRequest.BodyPublisher bytes =
                HttpRequest.BodyPublishers.ofInputStream(
                        () -> {
                            try {
                                InputStream stream = body.open();
                                opened.add(stream);
                                return stream;
                            } catch (IOException failure) {
                                throw new UncheckedIOException(failure);
                            }
                        });
        return body.size() < 0
                ? bytes
                : HttpRequest.BodyPublishers.fromPublisher(bytes, body.size());
    }
}
