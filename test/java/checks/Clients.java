package checks;

import static checks.Checks.same;
import static checks.Checks.thrown;

import com.acme.bookshop.runtime.Auth;
import edge.ApiClient;
import edge.api.StartJobResult;
import edge.models.Note;
import edge.models.UploadBody;
import edge.models.UploadItem;
import edge.params.ManyParams;
import edge.runtime.ApiException;
import edge.runtime.ApiJson;
import edge.runtime.ApiRequest;
import edge.runtime.ClientBuilder;
import edge.runtime.RawResponse;
import edge.runtime.RequestOptions;
import edge.runtime.UploadSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

final class Clients {
    private static final String JSON = "application/json";
    private static final Note NOTE = Note.builder().text("a").build();

    private Clients() {}

    static void cancellingALaterStageStopsTheRequest() throws IOException {
        try (Server server = new Server("")) {
            var stage =
                    client(server.url()).build().async().things().note(NOTE).thenApply(Note::text);
            server.request();
            stage.cancel(true);
            same(server.isHungUp(), true);
        }
    }

    static void aLaterStagesTimeoutStopsTheRequest() throws IOException {
        try (Server server = new Server("")) {
            var call = client(server.url()).build().async().things().note(NOTE);
            server.request();
            call.copy().cancel(true);
            same(call.isDone(), false);
            call.thenApply(Note::text).orTimeout(1, TimeUnit.MILLISECONDS);
            same(server.isHungUp(), true);
        }
    }

    static void laterStagesAreNotInterrupted() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        var api =
                client("http://127.0.0.1")
                        .transport(
                                request ->
                                        gate.thenApply(open -> RawResponse.of(200, JSON, "{}"))
                                                .join())
                        .build();
        var stage =
                api.async()
                        .things()
                        .note(NOTE)
                        .thenApply(note -> Thread.currentThread().isInterrupted());
        gate.complete(null);
        same(stage.join(), false);
    }

    static void anInterruptStaysSet() {
        Thread.currentThread().interrupt();
        thrown(CancellationException.class, () -> replying(200, "{}").build().things().note(NOTE));
        same(Thread.interrupted(), true);
    }

    static void asyncCallsUseTheGivenExecutorAndFailInTheirFuture() {
        AtomicInteger runs = new AtomicInteger();
        var api =
                replying(200, "[]")
                        .executor(
                                work -> {
                                    runs.incrementAndGet();
                                    work.run();
                                })
                        .build();
        var call = api.async().things().ratios(List.of(Double.NaN));
        same(
                thrown(CompletionException.class, call::join).getCause().getClass(),
                ApiException.InvalidRequest.class);
        same(runs.get(), 1);
    }

    static void strictResponsesRefuseAMissingField() {
        var strict = RequestOptions.builder().strictResponses(true).build();
        var things = replying(200, "{}").build().things();
        same(things.note(NOTE).has(Note.TEXT), false);
        ApiException.Decoding error =
                thrown(ApiException.Decoding.class, () -> things.note(NOTE, strict));
        same(
                List.of(error.getMessage().contains("\"text\" is missing"), error.body()),
                List.of(true, "{}"));
    }

    static void nullStandsForAnEmptyReply() {
        var things = replying(200, "null").build().things();
        same(
                List.of(things.ratios(List.of()), things.note(NOTE).has(Note.TEXT)),
                List.of(List.of(), false));
        same(ApiJson.read("{\"names\":null}", edge.models.Roster.class).names(), List.of());
    }

    static void resultsByStatus() {
        var begun = replying(202, "{\"street\":\"a\"}").build().things().startJob();
        same(((StartJobResult.Status202) begun).data().street(), "a");
        same(replying(204, "").build().things().startJob(), new StartJobResult.Status204());
    }

    static void moreParametersThanAMethodCanTake() {
        AtomicReference<ApiRequest> sent = new AtomicReference<>();
        var api =
                replying(200, "\"a\"")
                        .interceptor(
                                (request, next) -> {
                                    sent.set(request);
                                    return next.send(request);
                                })
                        .build();
        api.many().many(ManyParams.builder().p0(1).p1(2).p399(3).build());
        same(sent.get().uri().getQuery(), "p0=1&p1=2&p399=3");
        same(sent.get().toString(), "GET http://127.0.0.1/many");
    }

    static void aFileIsSentFromItsPath() throws IOException {
        Path file = Files.createTempFile(Path.of("."), "note", ".txt");
        UploadSource source = UploadSource.of(file);
        Files.writeString(file, "from disk");
        try (Server server = new Server(Server.reply(200, JSON, "{}"))) {
            upload(client(server.url()).httpClient(HttpClient.newHttpClient()), source);
            same(
                    server.request()
                            .contains(
                                    "name=\"item[file]\"; filename=\"" + file.getFileName() + "\""),
                    true);
            same(server.request().contains("\r\n\r\nfrom disk\r\n"), true);
            same(server.request().contains("Upgrade"), false);
        }
    }

    static void aDownloadIsWrittenToAFile() throws IOException {
        Path file = Files.createTempFile(Path.of("."), "reply", ".txt");
        try (Server server = new Server(Server.reply(404, "text/plain", "to disk"))) {
            var response = client(server.url()).build().rawResponse(api -> api.things().note(NOTE));
            response.data().writeTo(file);
            same(List.of(response.status(), Files.readString(file)), List.of(404, "to disk"));
        }
    }

    static void anUploadThatCannotBeReadIsAnInvalidRequest() throws IOException {
        UploadSource used = UploadSource.of(InputStream.nullInputStream());
        used.open();
        for (UploadSource source : List.of(used, UploadSource.of(Path.of("missing")))) {
            thrown(ApiException.InvalidRequest.class, () -> upload(replying(204, ""), source));
        }
    }

    static void aFailedUploadIsClosed() throws IOException {
        AtomicBoolean isClosed = new AtomicBoolean();
        InputStream endless =
                new InputStream() {
                    @Override
                    public int read() {
                        return 0;
                    }

                    @Override
                    public void close() {
                        isClosed.set(true);
                    }
                };
        try (Server server = new Server("")) {
            thrown(
                    ApiException.class,
                    () -> upload(client(server.url()), UploadSource.of(endless)));
            same(isClosed.get(), true);
        }
    }

    static void aBrokenDownloadLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(Files.createTempFile(Path.of("."), "kept", ".txt"), "old");
        InputStream broken = InputStream.nullInputStream();
        broken.close();
        var api =
                client("http://127.0.0.1")
                        .transport(
                                request ->
                                        new RawResponse(
                                                200,
                                                RawResponse.of(200, JSON, "").headers(),
                                                broken))
                        .build();
        var download = api.rawResponse(own -> own.things().note(NOTE)).data();
        thrown(ApiException.Connection.class, Executors.callable(() -> download.writeTo(file)));
        same(Files.readString(file), "old");
    }

    static void aRotatedRefreshTokenOutlivesTheCallsTimeout() {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        CompletableFuture<Optional<String>> rotated = new CompletableFuture<>();
        var grant =
                Auth.refreshToken("first", "app", null)
                        .withTokenUrl("/token")
                        .withListener(tokens -> rotated.complete(tokens.refreshToken()));
        var api =
                com.acme.bookshop.ApiClient.builder()
                        .baseUrl("http://127.0.0.1")
                        .auth("bearerAuth", grant)
                        .timeout(Duration.ofMillis(10))
                        .transport(
                                request -> {
                                    gate.join();
                                    same(request.timeout(), Duration.ofSeconds(60));
                                    return com.acme.bookshop.runtime.RawResponse.of(
                                            200,
                                            JSON,
                                            "{\"access_token\":\"a\",\"refresh_token\":\"next\"}");
                                })
                        .build();
        thrown(com.acme.bookshop.runtime.ApiException.Timeout.class, () -> api.books().getBook(1));
        gate.complete(true);
        same(rotated.orTimeout(30, TimeUnit.SECONDS).join(), Optional.of("next"));
    }

    static void aClientThatFollowsRedirectsIsRefused() {
        HttpClient following =
                HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
        thrown(
                IllegalArgumentException.class,
                () -> client("http://127.0.0.1").httpClient(following));
    }

    static void aHeaderThatTheJdkWouldGarbleIsRefused() {
        var api = client("http://127.0.0.1:1").header("X-Name", "s3cret\u00e9").build();
        String message =
                thrown(ApiException.InvalidRequest.class, () -> api.things().note(NOTE))
                        .getMessage();
        same(List.of(message.contains("X-Name"), message.contains("s3cret")), List.of(true, false));
    }

    private static int upload(ClientBuilder<ApiClient> client, UploadSource file) {
        var body = UploadBody.builder().item(UploadItem.builder().file(file).build()).build();
        return client.build().upload().uploadWithResponse(body).status();
    }

    private static ClientBuilder<ApiClient> client(String url) {
        return ApiClient.builder().baseUrl(url);
    }

    private static ClientBuilder<ApiClient> replying(int status, String json) {
        return client("http://127.0.0.1").transport(request -> RawResponse.of(status, JSON, json));
    }
}
