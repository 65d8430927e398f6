import { createClient, isApiError } from './sdk/kinto/index.js';
import { baseUrl, errorOf, same, secret, step } from './steps.js';

const api = createClient({ baseUrl, auth: { basicAuth: { username: 'ada', password: secret } } });
const books = { bucket_id: 'shop', collection_id: 'books' };
const first = { ...books, id: 'b1' };

await step('create account', async () => {
  const body = { data: { id: 'ada', password: secret } };
  const account = await createClient({ baseUrl }).accounts.createAccount({ body });
  same(account.permissions?.write, ['account:ada']);
});

await step('create bucket', async () => {
  const bucket = await api.buckets.createBucket({ body: { data: { id: 'shop' } } });
  same(bucket.data?.id, 'shop');
});

await step('create collection', async () => {
  const body = { data: { id: 'books' } };
  const collection = await api.collections.createCollection({ path: { bucket_id: 'shop' }, body });
  same(collection.data?.id, 'books');
});

await step('create records', async () => {
  for (const rank of [1, 2, 3, 4, 5]) {
    const data = { id: `b${rank}`, title: 'Mø 苔', rank };
    const record = await api.records.createRecord({ path: books, body: { data } });
    same(record.data?.rank, rank);
  }
});

await step('read record', async () => {
  const record = await api.records.getRecord({ path: first });
  same(record.data?.title, 'Mø 苔');
});

await step('list records', async () => {
  const query = { _sort: ['title', '-rank'], _limit: 2 };
  const { data } = await api.records.getRecords({ path: books, query });
  same(
    data?.map((record) => record.id),
    ['b5', 'b4'],
  );
});

await step('page records', async () => {
  const query = { _sort: ['rank'], _limit: 2 };
  const ids = [];
  for await (const record of api.records.getRecordsPaginated({ path: books, query })) {
    ids.push(record.id);
  }
  same(ids, ['b1', 'b2', 'b3', 'b4', 'b5']);
});

await step('patch record', async () => {
  const { data } = await api.records.patchRecord({
    path: first,
    body: { data: { title: 'Fern' } },
  });
  same([data?.title, data?.rank], ['Fern', 1]);
});

await step('replace record', async () => {
  const read = await api.records.getRecord({ path: first }).withResponse();
  const headers = { 'If-Match': read.headers.get('ETag') ?? 'no ETag' };
  const body = { data: { title: 'Oak' } };
  const { data } = await api.records.updateRecord({ path: first, headers, body });
  same([data?.title, data?.rank], ['Oak', undefined]);
});

await step('stale write', async () => {
  const headers = { 'If-Match': '"1"' };
  const error = await errorOf(
    api.records.updateRecord({ path: first, headers, body: { data: {} } }),
  );
  if (!isApiError(error, api.records.updateRecord) || error.status !== 412) throw error;
  same(error.data.errno, 114);
});

await step('delete record', async () => {
  const record = await api.records.deleteRecord({ path: first });
  same(record.data?.deleted, true);
});

await step('missing record', async () => {
  const error = await errorOf(api.records.getRecord({ path: first }));
  if (!isApiError(error, api.records.getRecord) || error.status !== 404) throw error;
  same(error.data.errno, 110);
});
