import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { LOOPBACK } from '../server.js';

/** What a program must print. */
export const OUTPUT = [
  'get_weather {"city":"Oslo"}',
  'Rain',
  'today',
  'file-9',
  'file-1',
  'file-2',
];

/** What a program uploads, from its working folder. */
export const UPLOAD = { name: 'notes.txt', text: 'Take a coat.\n' };

const CHAT = {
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

const head = { id: 'chat-1', created: 1, model: CHAT.model };

const completion = {
  ...head,
  object: 'chat.completion',
  choices: [
    {
      index: 0,
      finish_reason: 'tool_calls',
      logprobs: null,
      message: {
        role: 'assistant',
        content: null,
        refusal: null,
        tool_calls: [
          {
            id: 'call-1',
            type: 'function',
            function: { name: 'get_weather', arguments: '{"city":"Oslo"}' },
          },
        ],
      },
    },
  ],
};

const chunk = (content: string) => ({
  ...head,
  object: 'chat.completion.chunk',
  choices: [{ index: 0, finish_reason: null, delta: { content } }],
});

const file = (id: string) => ({
  id,
  object: 'file',
  bytes: UPLOAD.text.length,
  created_at: 1,
  filename: UPLOAD.name,
  purpose: 'assistants',
  status: 'processed',
});

function page(id: string, has_more: boolean) {
  return { object: 'list', data: [file(id)], first_id: id, last_id: id, has_more };
}

/** A reply as JSON, or a stream's text. It throws at any request but those of the programs. */
async function answer(request: IncomingMessage, secret: string): Promise<object | string> {
  const body = await buffer(request);
  if (request.headers.authorization !== `Bearer ${secret}`) throw new Error('No token.');
  const route = `${request.method} ${request.url}`;
  if (route === 'GET /v1/files?limit=1') return page('file-1', true);
  if (/^GET \/v1\/files\?(limit=1&after=file-1|after=file-1&limit=1)$/.test(route))
    return page('file-2', false);
  if (route === 'POST /v1/files') {
    const headers = { 'content-type': request.headers['content-type'] };
    const form = await new Response(body, { headers }).formData();
    const upload = form.get('file') as File;
    const seen = [form.get('purpose'), upload.name, await upload.text()];
    if (isDeepStrictEqual(seen, ['assistants', UPLOAD.name, UPLOAD.text])) return file('file-9');
    throw new Error(`Unexpected upload: ${seen}`);
  }
  const { stream, ...chat } = route === 'POST /v1/chat/completions' && JSON.parse(`${body}`);
  if (!isDeepStrictEqual(chat, CHAT)) throw new Error(`Unexpected request: ${route} ${body}`);
  if (!stream) return completion;
  const events = [...['Rain', 'today'].map((text) => JSON.stringify(chunk(text))), '[DONE]'];
  return events.map((data) => `data: ${data}\n\n`).join('');
}

/** Stands in for OpenAI's API, on loopback. */
export async function startMock(secret: string) {
  const server = createServer(async (request, response) => {
    const [status, reply] = await answer(request, secret).then(
      (value) => [200, value] as const,
      ({ message }) => [400, { error: { message } }] as const,
    );
    const isStream = typeof reply === 'string';
    response.writeHead(status, {
      'content-type': isStream ? 'text/event-stream' : 'application/json',
    });
    response.end(isStream ? reply : JSON.stringify(reply));
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const { port } = server.address() as AddressInfo;
  return { baseUrl: `http://${LOOPBACK}:${port}/v1`, stop: () => server.close() };
}
