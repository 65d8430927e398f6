import { createClient, isApiError } from './sdk/powerdns/index.js';
import { baseUrl, errorOf, same, secret, step } from './steps.js';

const api = createClient({ baseUrl, auth: { APIKeyHeader: secret } });
const server = { server_id: 'localhost' };
const zone = { ...server, zone_id: 'shop.test.' };
const www = { name: 'www.shop.test.', type: 'A', ttl: 60 };

async function readAddresses() {
  const { rrsets = [] } = await api.zones.listZone({ path: zone });
  return rrsets
    .filter(({ type }) => type === 'A')
    .flatMap(({ records }) => records.map(({ content }) => content));
}

await step('list servers', async () => {
  const servers = await api.servers.listServers();
  same(
    servers.map(({ id }) => id),
    ['localhost'],
  );
});

await step('create zone', async () => {
  const made = await api.zones.createZone({
    path: server,
    body: { name: 'shop.test.', kind: 'Native' },
  });
  same([made.id, made.rrsets?.[0]?.type], ['shop.test.', 'SOA']);
});

await step('list zones', async () => {
  const zones = await api.zones.listZones({ path: server, query: { dnssec: false } });
  same(
    zones.map(({ name }) => name),
    ['shop.test.'],
  );
});

await step('add records', async () => {
  const rrsets = [{ ...www, changetype: 'REPLACE', records: [{ content: '192.0.2.1' }] }];
  const { status } = await api.zones.patchZone({ path: zone, body: { rrsets } }).withResponse();
  same(status, 204);
});

await step('read zone', async () => {
  same(await readAddresses(), ['192.0.2.1']);
});

await step('update zone', async () => {
  await api.zones.putZone({ path: zone, body: { account: 'ada' } });
  const read = await api.zones.listZone({ path: zone, query: { rrsets: false } });
  same([read.account, read.kind], ['ada', 'Native']);
});

await step('search', async () => {
  const found = await api.search.searchData({ path: server, query: { q: 'www.*', max: 10 } });
  same(
    found.map(({ content }) => content),
    ['192.0.2.1'],
  );
});

await step('export zone', async () => {
  const text = await api.zones.axfrExportZone({ path: zone });
  same(typeof text, 'string');
  same(text.includes('\tA\t192.0.2.1\n'), true);
});

await step('read statistics', async () => {
  const statistics = await api.stats.getStats({ path: server, query: { statistic: 'uptime' } });
  same(statistics[0]?.name, 'uptime');
});

await step('delete records', async () => {
  const rrsets = [{ ...www, changetype: 'DELETE', records: [] }];
  await api.zones.patchZone({ path: zone, body: { rrsets } });
  same(await readAddresses(), []);
});

await step('invalid zone', async () => {
  const error = await errorOf(
    api.zones.createZone({ path: server, body: { name: 'no-dot', kind: 'Native' } }),
  );
  if (!isApiError(error, api.zones.createZone)) throw error;
  same([error.status, error.data.error], [422, "DNS Name 'no-dot' is not canonical"]);
});

await step('delete zone', async () => {
  await api.zones.deleteZone({ path: zone });
  same(await api.zones.listZones({ path: server }), []);
});

await step('missing zone', async () => {
  const error = await errorOf(api.zones.listZone({ path: zone }));
  if (!isApiError(error, api.zones.listZone)) throw error;
  same([error.status, error.data.error], [404, 'Not Found']);
});
