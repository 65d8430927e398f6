package checks

import edge.ApiClient
import edge.ApiError
import edge.Auth
import edge.Draft
import edge.Note
import edge.Omittable
import edge.Stage
import edge.Wording
import edge.id
import edge.verifyWebhook
import java.time.Instant
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.buildJsonObject
import kotlinx.serialization.json.put
import okio.ByteString.Companion.encodeUtf8

val shortcutChecks =
    mapOf<String, suspend () -> Unit>(
        "plain values keep absent and null apart" to
            {
                val text = Wording.StringValue("Hi")
                same(Wording("Hi"), text)
                same(Note(text = "Hi"), Note(text))
                same(Note(text = "Hi", due = null), Note(text, Omittable.Present(null)))
                same(Note(text = text, due = 3), Note(text, Omittable.Present(3)))
            },
        "a shared field is read from any variant" to
            {
                val draft: Stage = Draft(id = "a")
                same(draft.id, "a")
                same(roundTrip<Stage>("""{"mode":"new","id":"b"}""").id, "b")
                same(roundTrip<Stage>("""{"mode":"new","id":{}}""").id, null)
            },
        "a fresh delivery passes the default tolerance" to
            {
                val time = "${Instant.now().epochSecond}"
                val key = "secret".encodeUtf8()
                val signature = "m.$time.7".encodeUtf8().hmacSha256(key).base64()
                val headers =
                    mapOf(
                        "webhook-id" to "m",
                        "webhook-timestamp" to time,
                        "webhook-signature" to "v1,$signature",
                    )
                same(verifyWebhook("7", headers, listOf("whsec_${key.base64()}")), JsonPrimitive(7))
            },
        "raw leaves the calls of an auth callback alone" to
            {
                Echo().use { echo ->
                    lateinit var api: ApiClient
                    var isAsked = false
                    val provider = Auth.Provider {
                        if (isAsked) return@Provider null
                        isAsked = true
                        Auth.ApiKey("${api.things.ratios(listOf(1.5)).single()}")
                    }
                    api = ApiClient(echo.url, mapOf(hostile to provider))
                    val response = api.raw { api.things.ratios(listOf(2.5)) }
                    same(response.data.bytes().decodeToString(), "[2.5]")
                    check(echo.uri.query.endsWith("=1.5"))
                }
            },
        "raw sends a flow's request, and needs one" to
            {
                Echo().use { echo ->
                    val api = sdk.ApiClient(echo.url)
                    same(api.raw { api.books.listBooksPaginated() }.apply { data.close() }.status, 200)
                    val failure = runCatching { api.raw {} }.exceptionOrNull()
                    check(failure is sdk.runtime.ApiError.InvalidRequest)
                }
            },
        "request decodes into a type of the user's" to
            {
                Echo().use { echo ->
                    val body = buildJsonObject { put("cents", 5) }
                    val query = mapOf("a" to listOf(1, 2))
                    val api = ApiClient(echo.url)
                    same(api.request("post", "/pay", Money.serializer(), body, query), Money(5))
                    same("${echo.uri}", "/pay?a=1&a=2")
                }
            },
        "request stays under the base URL" to
            {
                Echo().use { echo ->
                    val api = ApiClient("${echo.url}/v1")
                    val failure = runCatching { api.request("GET", "../a") }.exceptionOrNull()
                    check(failure is ApiError.InvalidRequest)
                }
            },
    )
