"""The same text runs on the published llama-stack-client and on ours."""

from llama_stack_client import LlamaStackClient

client = LlamaStackClient()
user = [{"role": "user", "content": "Hi"}]

CALLS = [
    lambda: client.inspect.health(),
    lambda: client.models.list(),
    lambda: client.models.openai.list(),
    lambda: client.models.retrieve("small"),
    lambda: client.providers.retrieve(provider_id="local"),
    lambda: client.routes.list(api_filter="v1"),
    lambda: client.chat.completions.create(model="small", messages=user, seed=3),
    lambda: client.chat.completions.list(limit=2, order="asc"),
    lambda: client.completions.create(model="small", prompt="Once", stop=["."]),
    lambda: client.embeddings.create(model="small", input=["a", "b"]),
    lambda: client.responses.create(model="small", input="Hi", store=False),
    lambda: client.responses.input_items.list("r1", limit=5),
    lambda: client.responses.delete("r1"),
    lambda: client.prompts.create(prompt="Say {{x}}", variables=["x"]),
    lambda: client.prompts.set_default_version("p1", version=2),
    lambda: client.prompts.versions.list("p1"),
    lambda: client.conversations.update("c1", metadata={"topic": "tea"}),
    lambda: client.conversations.items.get("i1", conversation_id="c1"),
    lambda: client.vector_stores.create(name="notes", file_ids=["f1"]),
    lambda: client.vector_stores.search("v1", query="tea", max_num_results=3),
    lambda: client.vector_stores.files.retrieve("f1", vector_store_id="v1"),
    lambda: client.vector_stores.file_batches.cancel("b1", vector_store_id="v1"),
    lambda: client.files.create(file=("a.txt", b"text", "text/plain"), purpose="batch"),
    lambda: client.files.list(purpose="batch", after="f1"),
    lambda: client.files.delete("f1"),
    lambda: client.batches.cancel("b1"),
    lambda: client.alpha.inference.rerank(model="small", query="tea", items=["a"]),
    lambda: client.alpha.admin.inspect_provider("local"),
]

for call in CALLS:
    try:
        call()
    except Exception as error:
        # The server refuses everything, since only the request is compared.
        print(type(error).__name__)
