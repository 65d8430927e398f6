import Foundation
import JupyterSDK
import Steps

let api = APIClient(baseURL: baseURL, auth: ["bearerAuth": .bearer(secret)])

await step("read identity") {
    try same(try await api.identity.getApiMe().identity?.name?.hasPrefix("Anonymous"), true)
}

await step("create folder") {
    let folder = try await api.contents.putApiContentsByPath(path: "notes", body: .init(type: "directory"))
    try same(folder.mimetype, nil)
}

await step("list folder") {
    let body = PutApiContentsByPathBody(type: "file", format: "text", content: "Fern")
    _ = try await api.contents.putApiContentsByPath(path: "notes/a.txt", body: body)
    let content = try await api.contents.getApiContentsByPath(path: "notes").content
    let names = if case .contentsList(let files) = content { files.map(\.name) } else { [String]() }
    try same(names, ["a.txt"])
}
