import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sdkpress } from '../support/cli.js';
import { root, tempFolder } from '../support/paths.js';
import { read } from '../support/project.js';
import { everyTarget } from '../support/targets.js';

const files = {
  'sdkpress.config.yaml': `input: api.txt
overlays: [fixes]
naming: { types: { Book: Livré } }
targets: [{ pack: typescript, output: sdk, templates: mine }]
`,
  'api.txt': readFileSync(join(root, 'docs/example/bookshop.yaml'), 'utf8'),
  fixes: `overlay: 1.0.0
info: { title: Fixes, version: "1" }
actions:
  - target: $.components.schemas.Book
    update:
      description: |
        Café
        crème
`,
  'mine/partials/header.hbs': '// Généré\n{{> original}}\n',
};

/** The manifest has the path and the hash of every file. */
async function manifestFrom(encode: (text: string) => string | Buffer, folder = 'plain') {
  const entries = Object.entries(files).map(([path, text]) => [`${folder}/${path}`, encode(text)]);
  const cwd = join(tempFolder(Object.fromEntries(entries)), folder);
  expect((await sdkpress(cwd, ['generate'])).exitCode).toBe(0);
  expect(read(cwd, 'sdk/types.ts')).toMatch(/^\/\/ Généré\n.* \* Café\n \* crème\n/s);
  return read(cwd, 'sdk/.sdkpress-manifest.json');
}

test.each([
  ['a byte-order mark', (text: string) => `\ufeff${text}`],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
  ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
])('a spec, config, overlay and template with %s give the same output', async (_, encode) => {
  expect(await manifestFrom(encode, 'mes spécs #1')).toBe(await manifestFrom((text) => text));
});

test('every pack gives the same output in another locale and time zone', async () => {
  const targets = await everyTarget();
  const config = { input: join(root, 'test/wire/openapi.yaml'), targets };
  const cwd = tempFolder({ 'sdkpress.config.json': JSON.stringify(config) });
  const generated = await sdkpress(cwd, ['generate'], { env: { LC_ALL: 'C', TZ: 'UTC' } });
  expect(generated.exitCode).toBe(0);
  const env = { LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' };
  expect(await sdkpress(cwd, ['check'], { env })).toMatchObject({ exitCode: 0 });
});
