import sys
from pathlib import Path

from openai import OpenAI
from openai.types.chat.completion_create_params import CompletionCreateParamsBase

api = OpenAI(base_url=sys.argv[1], api_key=sys.argv[2])

body: CompletionCreateParamsBase = {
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

completion = api.chat.completions.create(**body)
for call in completion.choices[0].message.tool_calls or []:
    if call.type == "function":
        print(call.function.name, call.function.arguments)

for chunk in api.chat.completions.create(**body, stream=True):
    print(chunk.choices[0].delta.content)

file = api.files.create(file=Path("notes.txt"), purpose="assistants")
print(file.id)

for each in api.files.list(limit=1):
    print(each.id)
