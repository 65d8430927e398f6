from jupyter_sdk import Client, NotFoundError
from jupyter_sdk.models import (
    ContentsType,
    GetApiContentsByPathFormat,
    PatchApiContentsByPathBody,
    PutApiContentsByPathBody,
)
from steps import base_url, error_of, same, secret, step

DRAFT = "notes/mø 1.txt"
FINAL = "notes/final.txt"


def text_file(content: str) -> PutApiContentsByPathBody:
    return PutApiContentsByPathBody(type="file", format="text", content=content)


with Client(base_url=base_url, auth={"bearerAuth": secret}) as api:
    with step("read identity"):
        me = api.identity.get_api_me(permissions='{"contents":["read"]}')
        same(me.permissions and me.permissions["contents"], ["read"])
        assert me.identity and me.identity.name
        same(me.identity.name.startswith("Anonymous"), True)

    with step("create folder"):
        folder = api.contents.put_api_contents_by_path(
            path="notes", body=PutApiContentsByPathBody(type="directory")
        )
        same(folder.type, ContentsType.DIRECTORY)

    with step("create file"):
        file = api.contents.put_api_contents_by_path(path=DRAFT, body=text_file("Mø 苔"))
        same((file.path, file.size), (DRAFT, 7))

    with step("read file"):
        file = api.contents.get_api_contents_by_path(
            path=DRAFT, format=GetApiContentsByPathFormat.TEXT
        )
        same(file.content, "Mø 苔")

    with step("list folder"):
        same("mø 1.txt" in api.contents.get_api_contents_by_path(path="notes").content, True)

    with step("create checkpoint"):
        same(api.contents.post_api_contents_by_path_checkpoints(path=DRAFT).id, "checkpoint")

    with step("list checkpoints"):
        checkpoints = api.contents.get_api_contents_by_path_checkpoints(path=DRAFT)
        same([checkpoint.id for checkpoint in checkpoints], ["checkpoint"])

    with step("update file"):
        file = api.contents.put_api_contents_by_path(path=DRAFT, body=text_file("Fern"))
        same(file.size, 4)

    with step("rename file"):
        file = api.contents.patch_api_contents_by_path(
            path=DRAFT, body=PatchApiContentsByPathBody(path=FINAL)
        )
        same(file.name, "final.txt")

    with step("delete file"):
        same(api.contents.delete_api_contents_by_path_with_response(path=FINAL).status, 204)

    with step("missing file"):
        error = error_of(NotFoundError, lambda: api.contents.get_api_contents_by_path(path=FINAL))
        same("final.txt" in error.text, True)
