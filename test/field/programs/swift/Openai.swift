import Foundation
import OpenaiSDK

let api = APIClient(
    baseURL: URL(string: CommandLine.arguments[1]),
    auth: ["ApiKeyAuth": .bearer(CommandLine.arguments[2])])

let weather = FunctionObject(
    name: "get_weather", parameters: ["type": "object", "properties": ["city": ["type": "string"]]])
let body = CreateChatCompletionRequest(
    messages: [.chatCompletionRequestUserMessage(.init(content: "Weather in Oslo?"))],
    model: "gpt-4o",
    tools: [.chatCompletionTool(.init(function: weather))])

let completion = try await api.chat.createChatCompletion(body: body)
for case .chatCompletionMessageToolCall(let call) in completion.choices[0].message.toolCalls ?? [] {
    print(call.function.name, call.function.arguments)
}

for try await event in api.chat.createChatCompletionStream(body: body) {
    print(event.data.choices[0].delta.content.value ?? "")
}

let file = UploadData(file: URL(filePath: "notes.txt"))
print(try await api.files.createFile(body: .init(file: file, purpose: .assistants)).id)

for try await each in api.files.listFilesPaginated(limit: 1) {
    print(each.id)
}
