// The same text runs on the published llama-stack-client and on ours.
import { LlamaStackClient } from 'llama-stack-client';

const client = new LlamaStackClient();
const messages = [{ role: 'user', content: 'Hi' }];
const file = new File(['text'], 'a.txt', { type: 'text/plain' });

const calls = [
  () => client.inspect.health(),
  () => client.models.list(),
  () => client.models.openai.list(),
  () => client.models.retrieve('small'),
  () => client.providers.retrieve('local'),
  () => client.routes.list({ api_filter: 'v1' }),
  () => client.chat.completions.create({ model: 'small', messages, seed: 3 }),
  () => client.chat.completions.list({ limit: 2, order: 'asc' }),
  () => client.completions.create({ model: 'small', prompt: 'Once', stop: ['.'] }),
  () => client.embeddings.create({ model: 'small', input: ['a', 'b'] }),
  () => client.responses.create({ model: 'small', input: 'Hi', store: false }),
  () => client.responses.inputItems.list('r1', { limit: 5 }),
  () => client.responses.delete('r1'),
  () => client.prompts.create({ prompt: 'Say {{x}}', variables: ['x'] }),
  () => client.prompts.setDefaultVersion('p1', { version: 2 }),
  () => client.prompts.versions.list('p1'),
  () => client.conversations.update('c1', { metadata: { topic: 'tea' } }),
  () => client.conversations.items.get('c1', 'i1'),
  () => client.vectorStores.create({ name: 'notes', file_ids: ['f1'] }),
  () => client.vectorStores.search('v1', { query: 'tea', max_num_results: 3 }),
  () => client.vectorStores.files.retrieve('v1', 'f1'),
  () => client.vectorStores.fileBatches.cancel('v1', 'b1'),
  () => client.files.create({ file, purpose: 'batch' }),
  () => client.files.list({ purpose: 'batch', after: 'f1' }),
  () => client.files.delete('f1'),
  () => client.batches.cancel('b1'),
  () => client.alpha.inference.rerank({ model: 'small', query: 'tea', items: ['a'] }),
  () => client.alpha.admin.inspectProvider('local'),
];

for (const call of calls) {
  try {
    await call();
  } catch (error) {
    // The server refuses everything, since only the request is compared.
    console.log(error.status ?? error.message);
  }
}
