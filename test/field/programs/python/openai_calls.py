import sys
from pathlib import Path

from openai_sdk import Client
from openai_sdk.dicts import CreateChatCompletionRequestDict

api = Client(base_url=sys.argv[1], auth={"ApiKeyAuth": sys.argv[2]})

body: CreateChatCompletionRequestDict = {
    "model": "gpt-4o",
    "messages": [{"role": "user", "content": "Weather in Oslo?"}],
    "tools": [
        {
            "type": "function",
            "function": {
                "name": "get_weather",
                "parameters": {
                    "type": "object",
                    "properties": {"city": {"type": "string"}},
                },
            },
        }
    ],
}

completion = api.chat.create_chat_completion(body=body)
for call in completion.choices[0].message.tool_calls or []:
    if call.type == "function":
        print(call.function.name, call.function.arguments)

for event in api.chat.create_chat_completion_stream(body=body):
    print(event.data.choices[0].delta.content)

file = api.files.create_file(body={"file": Path("notes.txt"), "purpose": "assistants"})
print(file.id)

for each in api.files.list_files_paginated(limit=1):
    print(each.id)
