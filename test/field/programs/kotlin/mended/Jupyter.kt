import jupyter.ApiClient
import jupyter.models.*
import jupyter.runtime.Auth

suspend fun main(args: Array<String>) {
    val (baseUrl, secret) = args
    val api = ApiClient(baseUrl = baseUrl, auth = mapOf("bearerAuth" to Auth.Bearer(secret)))

    step("read identity") { same(api.identity.getApiMe().identity?.name?.startsWith("Anonymous"), true) }

    step("create folder") {
        val body = PutApiContentsByPathBody(type = "directory")
        same(api.contents.putApiContentsByPath(path = "notes", body = body).mimetype, null)
    }

    step("list folder") {
        val body = PutApiContentsByPathBody(type = "file", format = "text", content = "Fern")
        api.contents.putApiContentsByPath(path = "notes/a.txt", body = body)
        val content = api.contents.getApiContentsByPath(path = "notes").content
        same((content as? ContentsContent.ContentsListValue)?.value?.map { it.name }, listOf("a.txt"))
    }
}
