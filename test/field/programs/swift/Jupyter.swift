import Foundation
import JupyterSDK
import Steps

let api = APIClient(baseURL: baseURL, auth: ["bearerAuth": .bearer(secret)])
let draft = "notes/mø 1.txt"
let renamed = "notes/final.txt"

func textFile(_ content: String) -> PutApiContentsByPathBody {
    PutApiContentsByPathBody(type: "file", format: "text", content: content)
}

await step("read identity") {
    let me = try await api.identity.getApiMe(permissions: #"{"contents":["read"]}"#)
    try same(me.permissions?["contents"], ["read"])
    try same(me.identity?.name?.hasPrefix("Anonymous"), true)
}

await step("create folder") {
    let folder = try await api.contents.putApiContentsByPath(path: "notes", body: .init(type: "directory"))
    try same(folder.type, .directory)
}

await step("create file") {
    let file = try await api.contents.putApiContentsByPath(path: draft, body: textFile("Mø 苔"))
    try same(file.path, draft)
    try same(file.size, 7)
}

await step("read file") {
    let file = try await api.contents.getApiContentsByPath(path: draft, format: .text)
    try same(file.content, "Mø 苔")
}

await step("list folder") {
    let folder = try await api.contents.getApiContentsByPath(path: "notes")
    try same(folder.content?.contains("mø 1.txt"), true)
}

await step("create checkpoint") {
    let checkpoint = try await api.contents.postApiContentsByPathCheckpoints(path: draft)
    try same(checkpoint.id, "checkpoint")
}

await step("list checkpoints") {
    let checkpoints = try await api.contents.getApiContentsByPathCheckpoints(path: draft)
    try same(checkpoints.map(\.id), ["checkpoint"])
}

await step("update file") {
    let file = try await api.contents.putApiContentsByPath(path: draft, body: textFile("Fern"))
    try same(file.size, 4)
}

await step("rename file") {
    let file = try await api.contents.patchApiContentsByPath(path: draft, body: .init(path: renamed))
    try same(file.name, "final.txt")
}

await step("delete file") {
    let response = try await api.contents.deleteApiContentsByPathWithResponse(path: renamed)
    try same(response.status, 204)
}

await step("missing file") {
    do {
        _ = try await api.contents.getApiContentsByPath(path: renamed)
        throw succeeded
    } catch APIError.http(let failure) where failure.status == 404 {
        try same(failure.text.contains("final.txt"), true)
    }
}
