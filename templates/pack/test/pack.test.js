import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { generate, lintTemplates } from 'sdkpress';

const pack = fileURLToPath(new URL('..', import.meta.url));

test('writes a request for each operation', async (t) => {
  const output = mkdtempSync(join(tmpdir(), 'pack-'));
  t.after(() => rmSync(output, { recursive: true }));
  await generate({ input: join(pack, 'test/openapi.yaml'), pack, output });

  assert.deepEqual(readFileSync(join(output, 'get-note.http'), 'utf8').split('\n'), [
    '### Gets one note.',
    '# path parameter "id", required',
    'GET http://localhost:8080/notes/{id}',
    '',
  ]);
});

test('its templates pass the lint', async () => {
  assert.deepEqual((await lintTemplates({ pack })).diagnostics, []);
});
