import kinto.ApiClient
import kinto.apis.*
import kinto.models.*
import kinto.runtime.ApiError
import kinto.runtime.Auth
import kotlinx.coroutines.flow.toList
import kotlinx.serialization.json.*

private fun text(key: String, value: String) = mapOf(key to JsonPrimitive(value))

private fun Map<String, JsonElement>?.text(key: String) = this?.get(key)?.jsonPrimitive?.content

suspend fun main(args: Array<String>) {
    val (baseUrl, secret) = args
    val api = ApiClient(baseUrl = baseUrl, auth = mapOf("basicAuth" to Auth.Basic("ada", secret)))

    suspend fun replace(etag: String, data: Map<String, JsonElement>) =
        api.records.updateRecord(
            bucketId = "shop",
            collectionId = "books",
            id = "b1",
            ifMatch = etag,
            body = UpdateRecordBody(data = data),
        )

    step("create account") {
        val data = CreateAccountBodyData(password = secret, additionalProperties = text("id", "ada"))
        val result = ApiClient(baseUrl = baseUrl).accounts.createAccount(body = CreateAccountBody(data = data))
        same((result as CreateAccountResult.Status201).data.permissions?.write, listOf("account:ada"))
    }

    step("create bucket") {
        val data = CreateBucketBodyData(additionalProperties = text("id", "shop"))
        val result = api.buckets.createBucket(body = CreateBucketBody(data = data))
        same((result as CreateBucketResult.Status201).data.data?.additionalProperties.text("id"), "shop")
    }

    step("create collection") {
        val data = CreateCollectionBodyData(additionalProperties = text("id", "books"))
        val result = api.collections.createCollection(bucketId = "shop", body = CreateCollectionBody(data = data))
        same((result as CreateCollectionResult.Status201).data.data?.additionalProperties.text("id"), "books")
    }

    step("create records") {
        for (rank in 1..5) {
            val data = buildJsonObject {
                put("id", "b$rank")
                put("title", "Mø 苔")
                put("rank", rank)
            }
            val body = CreateRecordBody(data = data)
            val result = api.records.createRecord(bucketId = "shop", collectionId = "books", body = body)
            same((result as CreateRecordResult.Status201).data.data?.get("rank"), JsonPrimitive(rank))
        }
    }

    step("read record") {
        val record = api.records.getRecord(bucketId = "shop", collectionId = "books", id = "b1")
        same(record.data.text("title"), "Mø 苔")
    }

    step("list records") {
        val sort = listOf("title", "-rank")
        val page = api.records.getRecords(bucketId = "shop", collectionId = "books", sort = sort, limit = 2)
        same(page.data?.map { it.text("id") }, listOf("b5", "b4"))
    }

    step("page records") {
        val sort = listOf("rank")
        val records = api.records.getRecordsPaginated(bucketId = "shop", collectionId = "books", sort = sort, limit = 2)
        same(records.toList().map { it.text("id") }, listOf("b1", "b2", "b3", "b4", "b5"))
    }

    step("patch record") {
        val body = PatchRecordBody(data = text("title", "Fern"))
        val data = api.records.patchRecord(bucketId = "shop", collectionId = "books", id = "b1", body = body).data
        same(data.text("title") to data.text("rank"), "Fern" to "1")
    }

    step("replace record") {
        val read = api.records.getRecordWithResponse(bucketId = "shop", collectionId = "books", id = "b1")
        val result = replace(checkNotNull(read.headers["ETag"]), text("title", "Oak"))
        val data = (result as UpdateRecordResult.Status200).data.data
        same(data.text("title") to data.text("rank"), "Oak" to null)
    }

    step("stale write") {
        val error = errorOf<ApiError.Http> { replace("\"1\"", emptyMap()) }
        same(error.status to (error.data as? UpdateRecord412Error)?.errno, 412 to 114L)
    }

    step("delete record") {
        val record = api.records.deleteRecord(bucketId = "shop", collectionId = "books", id = "b1")
        same(record.data?.get("deleted"), JsonPrimitive(true))
    }

    step("missing record") {
        val error = errorOf<ApiError.Http> { api.records.getRecord(bucketId = "shop", collectionId = "books", id = "b1") }
        same(error.status to (error.data as? GetRecord404Error)?.errno, 404 to 110L)
    }
}
