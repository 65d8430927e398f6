import java.util.List;
import java.util.Optional;
import jupyter.ApiClient;
import jupyter.models.Contents;
import jupyter.models.ContentsContent;
import jupyter.models.ReplaceContentBody;
import jupyter.runtime.Auth;

final class Jupyter extends Steps {
    public static void main(String[] args) {
        var api =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("bearerAuth", Auth.bearer(args[1]))
                        .build();
        var contents = api.contents();

        step(
                "read identity",
                () ->
                        same(
                                api.me()
                                        .retrieve()
                                        .identity()
                                        .orElseThrow()
                                        .name()
                                        .orElseThrow()
                                        .startsWith("Anonymous"),
                                true));
        step(
                "create folder",
                () -> {
                    var body = ReplaceContentBody.builder().type("directory").build();
                    same(contents.replace("notes", body).mimetype(), Optional.empty());
                });
        step(
                "list folder",
                () -> {
                    var body =
                            ReplaceContentBody.builder()
                                    .type("file")
                                    .format("text")
                                    .content("Fern")
                                    .build();
                    contents.replace("notes/a.txt", body);
                    var content =
                            (ContentsContent.ContentsListValue)
                                    contents.retrieve("notes").content().orElseThrow();
                    same(content.value().stream().map(Contents::name).toList(), List.of("a.txt"));
                });
    }
}
