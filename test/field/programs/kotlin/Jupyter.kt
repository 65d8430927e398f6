import jupyter.ApiClient
import jupyter.models.*
import jupyter.runtime.ApiError
import jupyter.runtime.Auth

private const val DRAFT = "notes/mø 1.txt"
private const val FINAL = "notes/final.txt"

private fun textFile(content: String) = PutApiContentsByPathBody(type = "file", format = "text", content = content)

suspend fun main(args: Array<String>) {
    val (baseUrl, secret) = args
    val api = ApiClient(baseUrl = baseUrl, auth = mapOf("bearerAuth" to Auth.Bearer(secret)))

    step("read identity") {
        val me = api.identity.getApiMe(permissions = """{"contents":["read"]}""")
        same(me.permissions?.get("contents"), listOf("read"))
        same(me.identity?.name?.startsWith("Anonymous"), true)
    }

    step("create folder") {
        val body = PutApiContentsByPathBody(type = "directory")
        same(api.contents.putApiContentsByPath(path = "notes", body = body).type, ContentsType.DIRECTORY)
    }

    step("create file") {
        val file = api.contents.putApiContentsByPath(path = DRAFT, body = textFile("Mø 苔"))
        same(file.path to file.size, DRAFT to 7L)
    }

    step("read file") {
        val file = api.contents.getApiContentsByPath(path = DRAFT, format = GetApiContentsByPathFormat.TEXT)
        same(file.content, "Mø 苔")
    }

    step("list folder") {
        same(api.contents.getApiContentsByPath(path = "notes").content?.contains("mø 1.txt"), true)
    }

    step("create checkpoint") {
        same(api.contents.postApiContentsByPathCheckpoints(path = DRAFT).id, "checkpoint")
    }

    step("list checkpoints") {
        same(api.contents.getApiContentsByPathCheckpoints(path = DRAFT).map { it.id }, listOf("checkpoint"))
    }

    step("update file") {
        same(api.contents.putApiContentsByPath(path = DRAFT, body = textFile("Fern")).size, 4L)
    }

    step("rename file") {
        val body = PatchApiContentsByPathBody(path = FINAL)
        same(api.contents.patchApiContentsByPath(path = DRAFT, body = body).name, "final.txt")
    }

    step("delete file") {
        same(api.contents.deleteApiContentsByPathWithResponse(path = FINAL).status, 204)
    }

    step("missing file") {
        val error = errorOf<ApiError.Http> { api.contents.getApiContentsByPath(path = FINAL) }
        same(error.status to error.body.contains("final.txt"), 404 to true)
    }
}
