import java.io.File
import kotlinx.serialization.json.*
import openai.ApiClient
import openai.models.*
import openai.runtime.*

suspend fun main(args: Array<String>) {
    val api = ApiClient(baseUrl = args[0], auth = mapOf("ApiKeyAuth" to Auth.Bearer(args[1])))

    val schema = buildJsonObject {
        put("type", "object")
        putJsonObject("properties") { putJsonObject("city") { put("type", "string") } }
    }
    val weather = FunctionObject(name = "get_weather", parameters = schema)
    val body =
        CreateChatCompletionRequest(
            model = ModelIdsShared("gpt-4o"),
            messages = listOf(ChatCompletionRequestUserMessage(content = "Weather in Oslo?")),
            tools = listOf(ChatCompletionTool(function = weather)),
        )

    for (call in api.chat.createChatCompletion(body).choices[0].message.toolCalls.orEmpty()) {
        if (call is ChatCompletionMessageToolCall)
            println("${call.function.name} ${call.function.arguments}")
    }

    api.chat.createChatCompletionStream(body).collect {
        println(it.data.choices[0].delta.content.getOrNull())
    }

    val upload = CreateFileRequest(Upload(File("notes.txt")), CreateFileRequestPurpose.ASSISTANTS)
    println(api.files.createFile(upload).id)

    api.files.listFilesPaginated(limit = 1).collect { println(it.id) }
}
