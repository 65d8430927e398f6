import { createReadStream } from 'node:fs';
import { type CreateChatCompletionRequest, createClient } from './sdk/openai/index.js';

const [baseUrl, key] = process.argv.slice(2);
const api = createClient({ baseUrl, auth: { ApiKeyAuth: key } });

const body: CreateChatCompletionRequest = {
  model: 'gpt-4o',
  messages: [{ role: 'user', content: 'Weather in Oslo?' }],
  tools: [
    {
      type: 'function',
      function: {
        name: 'get_weather',
        parameters: { type: 'object', properties: { city: { type: 'string' } } },
      },
    },
  ],
};

const completion = await api.chat.createChatCompletion({ body });
for (const call of completion.choices[0]?.message.tool_calls ?? []) {
  if (call.type === 'function') console.log(call.function.name, call.function.arguments);
}

for await (const { data } of await api.chat.createChatCompletionStream({ body })) {
  console.log(data.choices[0]?.delta.content);
}

const file = createReadStream('notes.txt');
console.log((await api.files.createFile({ body: { file, purpose: 'assistants' } })).id);

for await (const each of api.files.listFilesPaginated({ query: { limit: 1 } })) {
  console.log(each.id);
}
