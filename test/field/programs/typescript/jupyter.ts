import { createClient, HttpError } from './sdk/jupyter/index.js';
import { baseUrl, errorOf, same, secret, step } from './steps.js';

const api = createClient({ baseUrl, auth: { bearerAuth: secret } });
const folder = { path: 'notes' };
const draft = { path: 'notes/mø 1.txt' };
const final = { path: 'notes/final.txt' };

await step('read identity', async () => {
  const me = await api.identity.getApiMe({ query: { permissions: '{"contents":["read"]}' } });
  same(me.permissions?.contents, ['read']);
  same(me.identity?.name?.startsWith('Anonymous'), true);
});

await step('create folder', async () => {
  const made = await api.contents.putApiContentsByPath({
    path: folder,
    body: { type: 'directory' },
  });
  same(made.type, 'directory');
});

await step('create file', async () => {
  const body = { type: 'file', format: 'text', content: 'Mø 苔' };
  const file = await api.contents.putApiContentsByPath({ path: draft, body });
  same([file.path, file.size], [draft.path, 7]);
});

await step('read file', async () => {
  const file = await api.contents.getApiContentsByPath({ path: draft, query: { format: 'text' } });
  same(file.content, 'Mø 苔');
});

await step('list folder', async () => {
  const listing = await api.contents.getApiContentsByPath({ path: folder });
  same(typeof listing.content, 'string');
  same(listing.content.includes('mø 1.txt'), true);
});

await step('create checkpoint', async () => {
  const checkpoint = await api.contents.postApiContentsByPathCheckpoints({ path: draft });
  same(checkpoint.id, 'checkpoint');
});

await step('list checkpoints', async () => {
  const checkpoints = await api.contents.getApiContentsByPathCheckpoints({ path: draft });
  same(
    checkpoints.map(({ id }) => id),
    ['checkpoint'],
  );
});

await step('update file', async () => {
  const body = { type: 'file', format: 'text', content: 'Fern' };
  const file = await api.contents.putApiContentsByPath({ path: draft, body });
  same(file.size, 4);
});

await step('rename file', async () => {
  const file = await api.contents.patchApiContentsByPath({ path: draft, body: final });
  same(file.name, 'final.txt');
});

await step('delete file', async () => {
  const { status } = await api.contents.deleteApiContentsByPath({ path: final }).withResponse();
  same(status, 204);
});

await step('missing file', async () => {
  const error = await errorOf(api.contents.getApiContentsByPath({ path: final }));
  if (!(error instanceof HttpError)) throw error;
  same([error.status, error.text.includes('final.txt')], [404, true]);
});
