import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { findPython } from '../../support/python.js';
import { findProgram } from '../../support/toolchain.js';
import { cachedTool } from '../../support/tools.js';
import { freePort, LOOPBACK, type Server } from '../server.js';

const VERSION = '4.7.3-2';
const PACKAGES = [
  `pdns-server=${VERSION}`,
  `pdns-backend-sqlite3=${VERSION}`,
  // The libraries of theirs that a plain Debian 12 lacks.
  'libboost-program-options1.74.0',
  'libluajit-5.1-2',
  'libsodium23',
];
const SCHEMA = 'usr/share/pdns-backend-sqlite3/schema/schema.sqlite3.sql';
const RUN_SQL = 'import sqlite3, sys; sqlite3.connect("pdns.db").executescript(sys.stdin.read())';

/** Unpacks the packages. Installing them would start a service on port 53. */
function unpack() {
  return cachedTool(`powerdns-${VERSION}`, async (cwd) => {
    if (!findProgram('apt-get')) throw new Error("PowerDNS needs Debian 12's apt-get.");
    await execa('apt-get', ['download', ...PACKAGES], { cwd });
    for (const file of readdirSync(cwd)) {
      await execa('dpkg-deb', ['--extract', file, '.'], { cwd });
      rmSync(join(cwd, file));
    }
  });
}

export default {
  async prepare({ folder, port, secret }) {
    const home = await unpack();
    const architecture = readdirSync(join(home, 'usr/lib')).find((name) => /-linux-/.test(name));
    const libraries = join(home, 'usr/lib', architecture ?? '');
    const python = findPython()?.program ?? 'python3';
    await execa(python, ['-c', RUN_SQL], { cwd: folder, inputFile: join(home, SCHEMA) });
    return {
      program: join(home, 'usr/sbin/pdns_server'),
      args: [
        '--no-config',
        '--disable-syslog',
        '--socket-dir=.',
        `--module-dir=${join(libraries, 'pdns')}`,
        '--launch=gsqlite3',
        '--gsqlite3-database=pdns.db',
        '--gsqlite3-dnssec',
        // By default it asks powerdns.com about its version, and may notify any name server.
        '--security-poll-suffix=',
        '--only-notify=',
        `--local-address=${LOOPBACK}`,
        `--local-port=${await freePort()}`,
        `--query-local-address=${LOOPBACK}`,
        `--webserver-address=${LOOPBACK}`,
        `--webserver-port=${port}`,
        '--api',
        `--api-key=${secret}`,
      ],
      env: { LD_LIBRARY_PATH: libraries },
    };
  },
  basePath: '/api/v1',
  specPath: '/api/docs',
  specHeaders: (secret) => ({ 'X-API-Key': secret, Accept: 'application/json' }),
  calls: [
    'list servers',
    'create zone',
    'list zones',
    'add records',
    'read zone',
    'update zone',
    'search',
    'export zone',
    'read statistics',
    'delete records',
    'invalid zone',
    'delete zone',
    'missing zone',
  ],
  mendedCalls: ['create zone', 'export zone'],
  expectedFailures: [
    {
      call: 'export zone',
      cause: 'The spec says that the JSON reply is a string, and it is `{"zone": "…"}`.',
      errors: {
        typescript: /got "object", wanted "string"/,
        python: /DecodingError: .*the body: Input should be a valid string.*overlay/,
        go: /DecodingError: .*an object does not fit string.*overlay/,
        java: /Decoding: .*the body is an object, not a string.*overlay/,
        kotlin: /Decoding: .*the body is an object, not a string.*overlay/,
        swift: /decoding: .*Expected a string.*overlay/,
        rust: /expected a string, found an object.*overlay/,
      },
    },
  ],
} satisfies Server;
