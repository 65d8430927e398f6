import { createClient } from './sdk/powerdns/index.js';
import { baseUrl, same, secret, step } from './steps.js';

const api = createClient({ baseUrl, auth: { APIKeyHeader: secret } });
const server = { server_id: 'localhost' };

await step('create zone', async () => {
  const made = await api.zones.createZone({
    path: server,
    body: { name: 'shop.test.', kind: 'Native' },
  });
  same(made.rrsets?.[0]?.type, 'SOA');
});

await step('export zone', async () => {
  const { zone } = await api.zones.axfrExportZone({ path: { ...server, zone_id: 'shop.test.' } });
  same(zone?.includes('\tSOA\t'), true);
});
