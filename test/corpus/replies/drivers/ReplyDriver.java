import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sdk.runtime.ApiException;
import sdk.runtime.ApiJson;
import sdk.runtime.ApiOperation;
import sdk.runtime.ApiSettings;
import sdk.runtime.ClientBuilder;
import sdk.runtime.RawResponse;
import sdk.runtime.RequestOptions;

/** Gives each reply to the client, in answer to its operation without the arguments. */
final class ReplyDriver {
    private ReplyDriver() {}

    public static void main(String[] args) throws IOException {
        Map<String, ApiOperation<?>> operations = new HashMap<>();
        CorpusRoutes.addTo(operations);
        List<String> problems = new ArrayList<>();
        for (JsonNode reply :
                ApiJson.read(Files.readString(Path.of("../replies.json")), JsonNode.class)) {
            problems.add(problemOf(operations.get(reply.get("id").asText()), reply));
        }
        Files.writeString(Path.of("../problems.json"), ApiJson.write(problems));
    }

    private static String problemOf(ApiOperation<?> operation, JsonNode reply) {
        RawResponse response =
                RawResponse.of(
                        reply.get("status").asInt(),
                        reply.get("mediaType").asText(),
                        reply.get("body").asText());
        try {
            new ClientBuilder<>(new ApiSettings("corpus"), executor -> executor)
                    .baseUrl("http://127.0.0.1")
                    .transport(request -> response)
                    .build()
                    .call(operation, RequestOptions.none());
            return null;
        } catch (ApiException.Decoding failure) {
            return failure.getMessage();
        }
    }
}
