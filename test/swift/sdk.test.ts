import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { loopbackServer } from '../support/server.js';
import {
  buildSwift,
  lacksSwift,
  manifestWithApp,
  runSwift,
  swiftErrors,
} from '../support/swift.js';
import { edgeSpec, hostile, shadowingSpec } from './edge-cases.js';
import { referenceSource } from './reference.js';

const APP_USER = `public struct AppUser: Codable, Hashable, Sendable {
    public let id: String
    public init(id: String) { self.id = id }
}`;

async function answer(request, response) {
  const body = await buffer(request);
  const size = body.length;
  const { url, method, headers } = request;
  if (url === '/mirror') return response.end(JSON.stringify({ url, size, text: String(body) }));
  if (url === '/events') return response.end('data: {"name":"a","wings":2}\n\n');
  if (url === '/empty') return response.end();
  if (url === '/report') return response.end(headers.accept);
  if (url === '/large') return response.end(Buffer.alloc(40 << 20));
  if (url === '/moved') return response.writeHead(302, { Location: '/zipped' }).end('Moved');
  if (url === '/challenge') {
    return response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="x"' }).end('Who?');
  }
  if (url === '/zipped') {
    return response
      .writeHead(200, { 'Content-Encoding': 'gzip' })
      .end(gzipSync('{"name":"zipped"}'));
  }
  const isPage = url === '/echo' && method === 'GET';
  response.end(
    JSON.stringify(isPage ? { items: [] } : { url, size, type: headers['content-type'] }),
  );
}

describe.skipIf(lacksSwift())('generated Swift', () => {
  it('passes the checks that another module makes of an awkward API', async () => {
    const cwd = workFolder('swift-checks');
    const typeMappings = { formats: { decimal: 'Decimal' }, schemas: { User: 'AppUser' } };
    const options = { openImpl: true, typeMappings, reference: true, clientParameters: ['cursor'] };
    await generate({ cwd, input: edgeSpec, pack: 'swift', output: 'Sources/SDK', options });
    cpSync(join(root, 'test/swift/checks'), join(cwd, 'Sources/App'), { recursive: true });
    writeFiles(cwd, {
      'Package.swift': manifestWithApp('5.9'),
      'Sources/SDK/Mine.swift': APP_USER,
      'Sources/App/Reference.swift': `import SDK\n${referenceSource(join(cwd, 'Sources/SDK'))}`,
    });
    await buildSwift(cwd);

    const url = await loopbackServer((request, response) =>
      answer(request, response).catch(() => response.destroy()),
    );
    const outcomes = Object.entries(
      JSON.parse(await runSwift(cwd, [url, JSON.stringify(hostile)])),
    );
    expect(outcomes.filter(([, outcome]) => outcome !== 'ok')).toEqual([]);
    expect(outcomes).toHaveLength(35);
  });

  it('compiles with a schema named after each word in the runtime', async () => {
    const cwd = workFolder('swift-shadowing');
    await generate({ cwd, input: shadowingSpec(), pack: 'swift', options: { layout: 'flat' } });
    expect(await swiftErrors(cwd, 'sdk', 6)).toBe('');
  });

  it.each([
    ['the models alone', { options: { client: false, docs: false } }],
    ['the protocols alone', { options: { protocolOnly: true, protocolName: '{name}Service' } }],
    ['methods on the client', { grouping: { strategy: 'none' }, options: { clientName: 'Shop' } }],
    [
      'nested groups',
      {
        grouping: {
          groups: {
            a: { className: 'Outer', paths: ['/echo'], groups: { in: { paths: ['/old'] } } },
          },
        },
      },
    ],
  ])('compiles with %s', async (_, { options, grouping }) => {
    const config = {
      input: 'spec.json',
      grouping,
      targets: [{ pack: 'swift', output: 'sdk', options }],
    };
    const cwd = writeFiles(workFolder('swift-options'), {
      'spec.json': JSON.stringify(edgeSpec),
      'sdkpress.config.json': JSON.stringify(config),
    });
    await generate({ cwd });
    expect(await swiftErrors(cwd, 'sdk', 6)).toBe('');
  });
});
