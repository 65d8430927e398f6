import KintoSDK
import Steps

let api = APIClient(baseURL: baseURL, auth: ["basicAuth": .basic(username: "ada", password: secret)])

@MainActor func replace(etag: String, data: [String: JSONValue]) async throws -> UpdateRecordResult {
    try await api.records.updateRecord(
        bucketId: "shop", collectionId: "books", id: "b1", ifMatch: etag, body: .init(data: data))
}

await step("create account") {
    let data = CreateAccountBodyData(password: secret, additionalProperties: ["id": "ada"])
    let result = try await APIClient(baseURL: baseURL).accounts.createAccount(body: .init(data: data))
    guard case .created(let account) = result else { throw Mismatch("\(result)") }
    try same(account.permissions?.write, ["account:ada"])
}

await step("create bucket") {
    let data = CreateBucketBodyData(additionalProperties: ["id": "shop"])
    let result = try await api.buckets.createBucket(body: .init(data: data))
    guard case .created(let bucket) = result else { throw Mismatch("\(result)") }
    try same(bucket.data?.additionalProperties["id"], "shop")
}

await step("create collection") {
    let data = CreateCollectionBodyData(additionalProperties: ["id": "books"])
    let result = try await api.collections.createCollection(bucketId: "shop", body: .init(data: data))
    guard case .created(let collection) = result else { throw Mismatch("\(result)") }
    try same(collection.data?.additionalProperties["id"], "books")
}

await step("create records") {
    for rank: Int64 in 1...5 {
        let body = CreateRecordBody(data: ["id": "b\(rank)", "title": "Mø 苔", "rank": .integer(rank)])
        let result = try await api.records.createRecord(bucketId: "shop", collectionId: "books", body: body)
        guard case .created(let record) = result else { throw Mismatch("\(result)") }
        try same(record.data?["rank"], .integer(rank))
    }
}

await step("read record") {
    let record = try await api.records.getRecord(bucketId: "shop", collectionId: "books", id: "b1")
    try same(record.data?["title"], "Mø 苔")
}

await step("list records") {
    let page = try await api.records.getRecords(
        bucketId: "shop", collectionId: "books", limit: 2, sort: ["title", "-rank"])
    let ids: [JSONValue?] = (page.data ?? []).map { $0["id"] }
    try same(ids, ["b5", "b4"])
}

await step("page records") {
    let records = api.records.getRecordsPaginated(
        bucketId: "shop", collectionId: "books", limit: 2, sort: ["rank"])
    var ids: [JSONValue?] = []
    for try await record in records { ids.append(record["id"]) }
    try same(ids, ["b1", "b2", "b3", "b4", "b5"])
}

await step("patch record") {
    let record = try await api.records.patchRecord(
        bucketId: "shop", collectionId: "books", id: "b1", body: .init(data: ["title": "Fern"]))
    try same(record.data?["title"], "Fern")
    try same(record.data?["rank"], 1)
}

await step("replace record") {
    let read = try await api.records.getRecordWithResponse(bucketId: "shop", collectionId: "books", id: "b1")
    let result = try await replace(etag: read.headers["ETag"] ?? "no ETag", data: ["title": "Oak"])
    guard case .ok(let record) = result else { throw Mismatch("\(result)") }
    try same(record.data?["title"], "Oak")
    try same(record.data?.keys.contains("rank"), false)
}

await step("stale write") {
    do {
        _ = try await replace(etag: "\"1\"", data: [:])
        throw succeeded
    } catch APIError.http(let failure) where failure.status == 412 {
        try same((failure.value as? UpdateRecord412Error)?.errno, 114)
    }
}

await step("delete record") {
    let record = try await api.records.deleteRecord(bucketId: "shop", collectionId: "books", id: "b1")
    try same(record.data?["deleted"], true)
}

await step("missing record") {
    do {
        _ = try await api.records.getRecord(bucketId: "shop", collectionId: "books", id: "b1")
        throw succeeded
    } catch APIError.http(let failure) where failure.status == 404 {
        try same((failure.value as? GetRecord404Error)?.errno, 110)
    }
}
