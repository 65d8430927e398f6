import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kinto.ApiClient;
import kinto.models.*;
import kinto.params.GetRecordParams;
import kinto.params.GetRecordsParams;
import kinto.params.UpdateRecordParams;
import kinto.runtime.ApiException;
import kinto.runtime.Auth;

final class Kinto extends Steps {
    public static void main(String[] args) {
        var api =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("basicAuth", Auth.basic("ada", args[1]))
                        .build();
        var records = api.records();
        var page = GetRecordsParams.builder().bucketId("shop").collectionId("books").limit(2);
        var update =
                UpdateRecordParams.builder()
                        .bucketId("shop")
                        .collectionId("books")
                        .id("b1")
                        .body(RecordPayload.builder().data(Map.of("title", "Oak")).build());

        step(
                "create account",
                () -> {
                    var data =
                            CreateAccountData.builder()
                                    .password(args[1])
                                    .additionalProperty("id", "ada")
                                    .build();
                    var result =
                            ApiClient.builder()
                                    .baseUrl(args[0])
                                    .build()
                                    .accounts()
                                    .createAccount(Account.builder().data(data).build());
                    same(
                            result.permissions().orElseThrow().write(),
                            Optional.of(List.of("account:ada")));
                });
        step(
                "create bucket",
                () -> {
                    var data = CreateBucketData.builder().additionalProperty("id", "shop").build();
                    var result = api.buckets().createBucket(Bucket.builder().data(data).build());
                    same(
                            result.data().orElseThrow().additionalProperties().get("id").asText(),
                            "shop");
                });
        step(
                "create collection",
                () -> {
                    var data =
                            CreateCollectionData.builder()
                                    .additionalProperty("id", "books")
                                    .build();
                    var result =
                            api.collections()
                                    .createCollection(
                                            "shop", Collection.builder().data(data).build());
                    same(
                            result.data().orElseThrow().additionalProperties().get("id").asText(),
                            "books");
                });
        step(
                "create records",
                () -> {
                    for (int rank = 1; rank <= 5; rank++) {
                        var body =
                                RecordPayload.builder()
                                        .data(
                                                Map.of(
                                                        "id",
                                                        "b" + rank,
                                                        "title",
                                                        "Mø 苔",
                                                        "rank",
                                                        rank))
                                        .build();
                        var result = records.createRecord("shop", "books", body);
                        same(result.data().orElseThrow().get("rank").intValue(), rank);
                    }
                });
        step(
                "read record",
                () ->
                        same(
                                records.getRecord("shop", "books", "b1")
                                        .data()
                                        .orElseThrow()
                                        .get("title")
                                        .asText(),
                                "Mø 苔"));
        step(
                "list records",
                () -> {
                    var found = records.getRecords(page.sort(List.of("title", "-rank")).build());
                    same(idsOf(found.data().orElseThrow().stream()), List.of("b5", "b4"));
                });
        step(
                "page records",
                () -> {
                    var all = records.getRecordsPaginated(page.sort(List.of("rank")).build());
                    same(idsOf(all.stream()), List.of("b1", "b2", "b3", "b4", "b5"));
                });
        step(
                "patch record",
                () -> {
                    var body = RecordPayload.builder().data(Map.of("title", "Fern")).build();
                    var data =
                            records.patchRecord("shop", "books", "b1", body).data().orElseThrow();
                    same(
                            List.of(data.get("title").asText(), data.get("rank").intValue()),
                            List.of("Fern", 1));
                });
        step(
                "replace record",
                () -> {
                    var read =
                            records.getRecordWithResponse(
                                    GetRecordParams.builder()
                                            .bucketId("shop")
                                            .collectionId("books")
                                            .id("b1")
                                            .build());
                    var result =
                            records.updateRecord(
                                    update.ifMatch(read.headers().firstValue("ETag").orElseThrow())
                                            .build());
                    var data = result.data().orElseThrow();
                    same(
                            List.of(data.get("title").asText(), data.containsKey("rank")),
                            List.of("Oak", false));
                });
        step(
                "stale write",
                () -> {
                    var error =
                            errorOf(
                                    ApiException.Http.class,
                                    () -> records.updateRecord(update.ifMatch("\"1\"").build()));
                    same(
                            List.of(
                                    error.status(),
                                    error.data(ErrorSchema.class).orElseThrow().errno()),
                            List.of(412, 114L));
                });
        step(
                "delete record",
                () ->
                        same(
                                records.deleteRecord("shop", "books", "b1")
                                        .data()
                                        .orElseThrow()
                                        .get("deleted")
                                        .booleanValue(),
                                true));
        step(
                "missing record",
                () -> {
                    var error =
                            errorOf(
                                    ApiException.Http.class,
                                    () -> records.getRecord("shop", "books", "b1"));
                    same(
                            List.of(
                                    error.status(),
                                    error.data(ErrorSchema.class).orElseThrow().errno()),
                            List.of(404, 110L));
                });
    }

    private static List<String> idsOf(Stream<Map<String, JsonNode>> records) {
        return records.map(data -> data.get("id").asText()).toList();
    }
}
