import { join } from 'node:path';
import { root, writeFiles } from '../../support/paths.js';
import { pythonEnvironment } from '../../support/python.js';
import { LOOPBACK, type Server } from '../server.js';

// Data is kept in memory. Sentry, StatsD and New Relic are off unless a setting names them.
const settings = (port: number, secret: string) => `
[server:main]
use = egg:waitress#main
listen = ${LOOPBACK}:${port}

[app:main]
use = egg:kinto
kinto.includes = kinto.plugins.accounts
kinto.userid_hmac_secret = ${secret}
kinto.account_create_principals = system.Everyone
multiauth.policies = account
multiauth.policy.account.use = kinto.plugins.accounts.AccountsPolicy
`;

export default {
  async prepare({ folder, port, secret }) {
    const requirements = join(root, 'test/field/servers/kinto-requirements.txt');
    writeFiles(folder, { 'kinto.ini': settings(port, secret) });
    return {
      program: await pythonEnvironment(requirements, 11),
      args: ['-m', 'pyramid.scripts.pserve', 'kinto.ini'],
    };
  },
  basePath: '/v1',
  specPath: '/v1/__api__',
  config: {
    pagination: { get_records: { style: 'nextUrl', items: 'data', nextHeader: 'Next-Page' } },
  },
  calls: [
    'create account',
    'create bucket',
    'create collection',
    'create records',
    'read record',
    'list records',
    'page records',
    'patch record',
    'replace record',
    'stale write',
    'delete record',
    'missing record',
  ],
  expectedFailures: [],
} satisfies Server;
