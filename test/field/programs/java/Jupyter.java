import java.util.List;
import java.util.Optional;
import jupyter.ApiClient;
import jupyter.models.Checkpoints;
import jupyter.models.ContentsType;
import jupyter.models.RetrieveContentFormat;
import jupyter.models.UpdateContentBody;
import jupyter.models.ReplaceContentBody;
import jupyter.params.DeleteContentParams;
import jupyter.params.RetrieveContentParams;
import jupyter.params.RetrieveMeParams;
import jupyter.runtime.ApiException;
import jupyter.runtime.Auth;

final class Jupyter extends Steps {
    private static final String DRAFT = "notes/mø 1.txt";
    private static final String FINAL = "notes/final.txt";

    public static void main(String[] args) {
        var api =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("bearerAuth", Auth.bearer(args[1]))
                        .build();
        var contents = api.contents();

        step(
                "read identity",
                () -> {
                    var me =
                            api.me()
                                    .retrieve(
                                            RetrieveMeParams.builder()
                                                    .permissions("{\"contents\":[\"read\"]}")
                                                    .build());
                    same(me.permissions().orElseThrow().get("contents"), List.of("read"));
                    same(
                            me.identity()
                                    .orElseThrow()
                                    .name()
                                    .orElseThrow()
                                    .startsWith("Anonymous"),
                            true);
                });
        step(
                "create folder",
                () -> {
                    var body = ReplaceContentBody.builder().type("directory").build();
                    same(contents.replace("notes", body).type(), ContentsType.DIRECTORY);
                });
        step(
                "create file",
                () -> {
                    var file = contents.replace(DRAFT, textFile("Mø 苔"));
                    same(List.of(file.path(), file.size()), List.of(DRAFT, Optional.of(7L)));
                });
        step(
                "read file",
                () -> {
                    var params =
                            RetrieveContentParams.builder()
                                    .path(DRAFT)
                                    .format(RetrieveContentFormat.TEXT)
                                    .build();
                    same(contents.retrieve(params).content(), "Mø 苔");
                });
        step(
                "list folder",
                () -> same(contents.retrieve("notes").content().contains("mø 1.txt"), true));
        step(
                "create checkpoint",
                () -> same(contents.checkpoints().create(DRAFT).id(), "checkpoint"));
        step(
                "list checkpoints",
                () ->
                        same(
                                contents.checkpoints().list(DRAFT).stream()
                                        .map(Checkpoints::id)
                                        .toList(),
                                List.of("checkpoint")));
        step(
                "update file",
                () -> same(contents.replace(DRAFT, textFile("Fern")).size(), Optional.of(4L)));
        step(
                "rename file",
                () -> {
                    var body = UpdateContentBody.builder().path(FINAL).build();
                    same(contents.update(DRAFT, body).name(), "final.txt");
                });
        step(
                "delete file",
                () -> {
                    var params = DeleteContentParams.builder().path(FINAL).build();
                    same(contents.deleteWithResponse(params).status(), 204);
                });
        step(
                "missing file",
                () -> {
                    var error = errorOf(ApiException.Http.class, () -> contents.retrieve(FINAL));
                    same(
                            List.of(error.status(), error.body().contains("final.txt")),
                            List.of(404, true));
                });
    }

    private static ReplaceContentBody textFile(String content) {
        return ReplaceContentBody.builder().type("file").format("text").content(content).build();
    }
}
