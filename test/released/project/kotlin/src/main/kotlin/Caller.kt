import kotlin.time.Duration.Companion.seconds
import sdk.ApiClient
import sdk.apis.*
import sdk.models.*
import sdk.runtime.*

class FakeHealth : HealthApi {
    override suspend fun ping(options: RequestOptions?) {}

    override suspend fun pingWithResponse(options: RequestOptions?) = TypedResponse(Unit, 204)
}

class FakeShop(override val books: BooksApi, override val files: FilesApi) : Api {
    override val health: HealthApi = FakeHealth()
}

// With no `else`, these stop compiling if a sealed type gains a case.
fun describe(error: ApiError): String =
    when (error) {
        is ApiError.Http -> error.status.toString()
        is ApiError.Connection, is ApiError.Timeout -> "try again"
        is ApiError.Decoding, is ApiError.InvalidRequest -> error.operation
    }

fun describe(payment: Payment): String =
    when (payment) {
        is Card -> payment.saved.toString()
        is Cash -> payment.kind
        is Payment.Unknown -> payment.json.toString()
    }

suspend fun run(): List<String> {
    val auth = mapOf("bearer" to Auth.Bearer("token"))
    val client = ApiClient("http://localhost:8080", auth, options = RequestOptions(retries = 0))
    val api: Api = FakeShop(client.books, client.files)
    val seen = mutableListOf<String>()
    try {
        seen += api.books.getBook(1, RequestOptions(timeout = 5.seconds)).title
    } catch (error: ApiError) {
        seen += describe(error)
    }
    api.books.listBooksPaginated(genre = Genre.NATURE).collect { seen += it.title }
    when (val added = api.books.addBook(BookInput("Moss", price = Price.NumberValue(3.0)))) {
        is AddBookResult.Status201 -> seen += added.data.title
        is AddBookResult.Status202 -> seen += added.data
    }
    seen += api.files.upload(UploadBody(Upload("text".toByteArray())))
    api.files.watchStream().collect { seen += describe(it.data) }
    return seen
}
