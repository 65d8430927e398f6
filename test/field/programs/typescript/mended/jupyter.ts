import { createClient } from './sdk/jupyter/index.js';
import { baseUrl, same, secret, step } from './steps.js';

const api = createClient({ baseUrl, auth: { bearerAuth: secret } });

await step('read identity', async () => {
  same((await api.identity.getApiMe()).identity?.name?.startsWith('Anonymous'), true);
});

await step('create folder', async () => {
  const body = { type: 'directory' };
  same((await api.contents.putApiContentsByPath({ path: { path: 'notes' }, body })).size, null);
});

await step('list folder', async () => {
  const body = { type: 'file', format: 'text', content: 'Fern' };
  await api.contents.putApiContentsByPath({ path: { path: 'notes/a.txt' }, body });
  const { content } = await api.contents.getApiContentsByPath({ path: { path: 'notes' } });
  same(Array.isArray(content) && content[0]?.name, 'a.txt');
});
