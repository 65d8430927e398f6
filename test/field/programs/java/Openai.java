import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import openai.ApiClient;
import openai.models.*;
import openai.params.ListFilesParams;
import openai.runtime.Auth;

final class Openai {
    public static void main(String[] args) {
        var api =
                ApiClient.builder()
                        .baseUrl(args[0])
                        .auth("ApiKeyAuth", Auth.bearer(args[1]))
                        .build();

        var schema =
                Map.of("type", "object", "properties", Map.of("city", Map.of("type", "string")));
        var weather = FunctionObject.builder().name("get_weather").parameters(schema).build();
        var body =
                CreateChatCompletionRequest.builder()
                        .model("gpt-4o")
                        .messages(
                                List.of(
                                        ChatCompletionRequestUserMessage.builder()
                                                .content("Weather in Oslo?")
                                                .build()))
                        .tools(List.of(ChatCompletionTool.builder().function(weather).build()))
                        .build();

        var message = api.chat().createChatCompletion(body).choices().get(0).message();
        for (var call : message.toolCalls().orElseThrow()) {
            if (call instanceof ChatCompletionMessageToolCall tool)
                System.out.println(tool.function().name() + " " + tool.function().arguments());
        }

        try (var chunks = api.chat().createChatCompletionStream(body)) {
            for (var chunk : chunks)
                chunk.data().choices().get(0).delta().content().ifPresent(System.out::println);
        }

        var upload =
                CreateFileRequest.builder()
                        .file(Path.of("notes.txt"))
                        .purpose(CreateFileRequestPurpose.ASSISTANTS)
                        .build();
        System.out.println(api.files().createFile(upload).id());

        for (var file : api.files().listFilesPaginated(ListFilesParams.builder().limit(1).build()))
            System.out.println(file.id());
    }
}
