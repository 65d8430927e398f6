from jupyter_sdk import Client
from steps import base_url, same, secret, step

with Client(base_url=base_url, auth={"bearerAuth": secret}, strict_responses=True) as api:
    with step("read identity"):
        me = api.identity.get_api_me().identity
        same(me and me.name and me.name.startswith("Anonymous"), True)

    with step("create folder"):
        folder = api.contents.put_api_contents_by_path(path="notes", body={"type": "directory"})
        same(folder.size, None)

    with step("list folder"):
        api.contents.put_api_contents_by_path(
            path="notes/a.txt", body={"type": "file", "format": "text", "content": "Fern"}
        )
        content = api.contents.get_api_contents_by_path(path="notes").content
        same(isinstance(content, list) and content[0].name, "a.txt")
