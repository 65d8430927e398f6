from openai_sdk import Client

with Client(base_url="http://127.0.0.1:0") as api:
    reply = api.chat.create_chat_completion(
        body={
            "model": "gpt-4o",
            "messages": [
                {"role": "system", "content": "Be brief."},
                {"role": "user", "content": [{"type": "text", "text": "Is it warm?"}]},
            ],
            "tools": [
                {
                    "type": "function",
                    "function": {"name": "weather", "parameters": {"type": "object"}},
                }
            ],
            "tool_choice": "auto",
            "reasoning_effort": "low",
        }
    )
    print(reply.choices[0].message.tool_calls)
