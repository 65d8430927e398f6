package checks

import custom.Shop
import custom.remote.OkHttpBooks
import custom.services.BooksService
import edge.ApiClient
import edge.Auth
import edge.Dial
import edge.Hostile
import edge.ManyParameters
import edge.ManyParameters2
import edge.ReportsApi
import edge.TypedResponse
import edge.Upload
import edge.UploadBody
import edge.UploadBodyItem
import java.io.File
import java.net.URLDecoder
import kotlinx.serialization.json.JsonPrimitive
import okhttp3.Interceptor
import sdk.runtime.RequestOptions

val clientChecks =
    mapOf<String, suspend () -> Unit>(
        "hostile text is exact" to
            {
                Echo().use { echo ->
                    val literal = JsonPrimitive(hostile)
                    val body = roundTrip<Hostile>("""{$literal:$literal,"fixed":$literal}""")
                    same(Hostile().fixed, hostile)
                    val api = ApiClient(echo.url, mapOf(hostile to Auth.ApiKey("k")))
                    same(api.things.hostile(body, "v"), body)
                    same(echo.uri.path, "/hostile/\$x\"\\y")
                    same(URLDecoder.decode(echo.uri.rawQuery, "UTF-8"), "$hostile=v&$hostile=k")
                }
            },
        "what an interceptor throws reaches the caller" to
            {
                val refusal = IllegalStateException("No.")
                val options =
                    edge.RequestOptions(interceptors = listOf(Interceptor { throw refusal }))
                val api = ApiClient("http://127.0.0.1:1")
                val thrown = runCatching {
                    api.many.many(0, 1, options = options)
                }.exceptionOrNull()
                same(thrown?.message, refusal.message)
            },
        "more parameters than a method can take" to
            {
                Echo().use { echo ->
                    val query =
                        ApiClient(echo.url)
                            .many
                            .many(
                                0,
                                1,
                                more = ManyParameters(p300 = 3),
                                more2 = ManyParameters2(p399 = 4),
                            )
                    same(query, "p0=0&p1=1&p300=3&p399=4")
                }
            },
        "numbers and mapped types as parameters" to
            {
                Echo().use { echo ->
                    val paid =
                        ApiClient(echo.url)
                            .things
                            .typed(listOf(Money(1)), 1e10, ULong.MAX_VALUE, "1.10".toBigDecimal())
                    same(paid, listOf(Money(1)))
                    same(echo.uri.query, "ratio=10000000000&big=18446744073709551615&price=1.10")
                }
            },
        "numbers in a body have no exponent" to
            {
                Echo().use { echo ->
                    ApiClient(echo.url).things.ratios(listOf(0.0000001, 1e10, 2.5))
                    same(echo.body, "[0.0000001,10000000000,2.5]")
                }
            },
        "a fake needs no method for another media type, whose name gives way" to
            {
                val fake =
                    object : ReportsApi {
                        override suspend fun report(options: edge.RequestOptions?) = Dial("1")

                        override suspend fun reportWithResponse(options: edge.RequestOptions?) =
                            TypedResponse(Dial("1"))

                        override suspend fun reportAsCsv(options: edge.RequestOptions?) = 1L

                        override suspend fun reportAsCsvWithResponse(
                            options: edge.RequestOptions?
                        ) = TypedResponse(1L)
                    }
                check(
                    runCatching { fake.reportAsCsv2() }.exceptionOrNull()
                        is UnsupportedOperationException
                )
            },
        "a file within an object" to
            {
                Echo().use { echo ->
                    val file = File("upload.txt").apply { writeText("content") }
                    ApiClient(echo.url).upload.upload(UploadBody(UploadBodyItem(Upload(file))))
                    check(
                        "name=\"item[file]\"; filename=\"upload.txt\"" in echo.body &&
                            "\r\ncontent\r\n" in echo.body
                    ) {
                        echo.body
                    }
                }
            },
        "a call's Content-Type wins over the body's, and the client's does not" to
            {
                Echo().use { echo ->
                    val options =
                        edge.RequestOptions(
                            headers = mapOf("content-type" to "application/x.mine+json")
                        )
                    val things = ApiClient(echo.url, options = options).things
                    things.typed(emptyList())
                    same(echo.contentType, "application/json")
                    things.typed(emptyList(), options = options)
                    same(echo.contentType, "application/x.mine+json")
                }
            },
        "a misspelt scheme is refused" to
            {
                val failure = runCatching {
                    Shop(auth = mapOf("bearer" to sdk.runtime.Auth.Bearer("t")))
                }
                    .exceptionOrNull()
                same(failure?.message, "The API has no security scheme bearer. It has: bearerAuth")
            },
        "open classes can be extended" to
            {
                val shop =
                    object : Shop() {
                        override val books: BooksService =
                            object : OkHttpBooks(http) {
                                override suspend fun getBook(
                                    bookId: Long,
                                    options: RequestOptions?,
                                ) = custom.data.dto.Book(bookId, "Mine")
                            }
                    }
                same(shop.books.getBook(7).title, "Mine")
            },
    )
