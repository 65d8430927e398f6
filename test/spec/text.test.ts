import fc from 'fast-check';
import { dump } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { parseText } from '../../src/parse/parse.js';
import { scanJson } from '../../src/parse/scan-json.js';
import { api, head, load, lowerLimits, refusal } from './support.js';

describe('files as people save them', () => {
  const want = api({ 'x-note': '“CAFÉ” for 5 €\nsecond line\n' });
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const windows = (text: string) =>
    Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
  const encodings = {
    'a byte-order mark': (text: string) => `\ufeff${text}`,
    'UTF-16LE': (text: string) => utf16(`\ufeff${text}`),
    'UTF-16BE': (text: string) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16 without a mark': utf16,
    'Windows-1252': windows,
    CRLF: (text: string) => text.replaceAll('\n', '\r\n'),
  };

  test.each(Object.entries(encodings))('%s', async (_, encode) => {
    for (const text of [dump(want), JSON.stringify(want, null, 2)]) {
      const spec = await load({ 'mes spécs/api #1%': encode(text) });
      expect(spec.document).toEqual(want);
      expect(spec.diagnostics).toEqual([]);
    }
  });

  test.each([[[0xc1, 0xee, 0xe1, 0xe0]], [[0xc3, 0xa9, 0xc3, 0xa9, 0x92]]])(
    'the bytes %j, of another code page or damaged, get a warning with their line',
    async (bytes) => {
      const spec = await load({
        a: Buffer.concat([Buffer.from(`${head}x-a: `), Buffer.from(bytes)]),
      });
      const line = head.split('\n').length;
      expect(spec.diagnostics).toMatchObject([{ code: 'unknown-encoding', line }]);
    },
  );

  test('a stray byte does not garble the rest of a UTF-8 file', async () => {
    const bytes = Buffer.concat([Buffer.from(`${head}x-a: été # `), Buffer.from([0x92])]);
    expect((await load({ a: bytes })).document['x-a']).toBe('été');
  });

  test.each([
    ['[yes, no, on, 2024-01-31, 1_000, ~]', ['yes', 'no', 'on', '2024-01-31', '1_000', null]],
    ['{200: a, 1.10: b, 007: c, NULL: d}', { 200: 'a', '1.10': 'b', '007': 'c', NULL: 'd' }],
    [
      '[&a {p: 1, q: 2}, {<<: *a, q: 3}]',
      [
        { p: 1, q: 2 },
        { p: 1, q: 3 },
      ],
    ],
    ['[!!timestamp 2024-01-31, !!binary aGk=]', ['2024-01-31', 'aGk=']],
  ])('YAML %s', async (yaml, value) => {
    expect((await load({ 'a.json': `${head}x-a: ${yaml}\n---\n` })).document['x-a']).toEqual(value);
  });

  test('what an alias repeats is a copy', async () => {
    const { document } = await load({ a: `${head}x-a: &a {p: [1]}\nx-b: *a` });
    expect(document['x-b']).toEqual(document['x-a']);
    expect(document['x-b']).not.toBe(document['x-a']);
  });

  test('YAML in flow style is not taken for broken JSON', async () => {
    expect((await load({ a: '{openapi: 3.1.0, paths: {}}' })).diagnostics).toEqual([]);
  });

  test.each(['{"openapi":"3.1.0","__proto__":{"a":1}}', 'openapi: 3.1.0\n__proto__: {a: 1}'])(
    '__proto__ is an ordinary key in %j',
    async (text) => {
      const { document } = await load({ a: text });
      expect(JSON.stringify(document)).toBe('{"openapi":"3.1.0","__proto__":{"a":1}}');
    },
  );

  test.each([
    ['loose-json', 2, '{"openapi":"3.1.0",\n// why\n"x-a": ["//", /* , */ 2,],}', ['//', 2]],
    ['loose-json', 2, '{"openapi":"3.1.0",\n"x-a": "a\tb"}', 'a\tb'],
    ['repeated-key', 3, '{"openapi":"3.1.0",\n"x-a": ":",\n"x-\\u0061" : 2}', 2],
    ['repeated-key', 2, `{"openapi":"3.1.0","x-a":[${Array(250).fill('{"a":1}')}],\n"x-a":2}`, 2],
    ['repeated-key', 4, `${head}x-a: 1\nx-a: 2`, 2],
    ['loose-yaml', 5, `${head}x-a: [\n  1, 2\n]\n`, [1, 2]],
    ['loose-yaml', 4, `${head}x-a: "one\ntwo\nthree"\n`, 'one two three'],
    ['loose-yaml', 3, `${head}x-a: it\x92s`, 'it\ufffds'],
  ])('%s works with a warning on line %i', async (code, line, text, value) => {
    const spec = await load({ a: text });
    expect(spec.document['x-a']).toEqual(value);
    expect(spec.diagnostics).toMatchObject([{ severity: 'warning', code, line }]);
  });

  test.each([
    ['openapi: 3.0\ninfo:\n  version: 1.10', '3.0.0', '1.10'],
    ['{"openapi": 3.1,\n"info": {\n"version": 1.0}}', '3.1.0', '1.0'],
    ['swagger: 2.0\ninfo:\n  version: 2', '3.0.3', '2'],
  ])('unquoted versions in %j', async (text, openapi, version) => {
    const spec = await load({ a: text });
    expect(spec.document).toMatchObject({ openapi, info: { version } });
    expect(spec.diagnostics).toMatchObject([{ code: 'numeric-version', line: 3 }]);
  });
});

describe('bad input', () => {
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `x-${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`,
  );
  const tower = Array.from({ length: 300 }, (_, n) => `x-${n + 1}: &a${n + 1} [*a${n}]`);

  test.each([
    ['invalid-yaml', 4, `${head}a: 1\n b: c: d`],
    ['invalid-yaml', 4, `${head}a: [1,\nb: 2\nc: 3\n`],
    ['invalid-yaml', 3, `${head}a: &a {b: *a}`],
    ['invalid-yaml', 3, `${head}a: !!js/function x`],
    ['invalid-json', 3, '{\n"a": 1\n"b": 2}'],
    ['invalid-json', 2, '{\n"a": {"b": 1'],
    ['not-json-or-yaml', 1, '<!DOCTYPE html><html></html>'],
    ['not-openapi', 1, 'Not found'],
    ['not-openapi', 1, '[]'],
    ['unknown-version', 2, 'info: {}\nopenapi: 4.0.0'],
    ['unknown-version', 1, 'swaggerVersion: "1.2"'],
    ['empty-input', undefined, '# nothing\n'],
    ['several-documents', undefined, `${head}---\n${head}`],
    ['too-large', 10, `${head}x-0: &a0 x\n${bomb.join('\n')}`],
    ['too-large', 4, `${head}x-a: &a ${'x'.repeat(100_000)}\nx-b: [${Array(1000).fill('*a')}]`],
    ['too-deep', undefined, `${head}x-0: &a0 x\n${tower.join('\n')}`],
    ['too-deep', 3, `${head}a: ${'['.repeat(100_000)}`],
    ['too-deep', 2, `{"a":\n${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
  ])('%#: %s on line %s', async (code, line, text) => {
    const found = await refusal(load({ 'api.yaml': text }));
    expect([found?.code, found?.line]).toEqual([code, line]);
    expect(found?.file).toMatch(/api\.yaml$/);
  });

  test('an oversized file', async () => {
    lowerLimits({ bytes: 10 });
    expect(await refusal(load({ a: head }))).toMatchObject({ code: 'too-large' });
  });
});

test('the scanner accepts all JSON, and finds no repeated key in it', async () => {
  const tricky = fc.string({
    unit: fc.constantFrom('"', '\\', ':', ',', '/', '*', ' ', 'a', '\n'),
  });
  const values = fc.dictionary(tricky, fc.jsonValue({ stringUnit: tricky }));
  await fc.assert(
    fc.asyncProperty(values, fc.nat(2), async (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(scanJson(text, 'a')).toEqual([]);
      const parsed = await parseText(`/* " */${text}`, 'a');
      expect(parsed.documents).toEqual([JSON.parse(text)]);
      expect(parsed.warnings.map(({ code }) => code)).toEqual(['loose-json']);
    }),
    { seed: 1 },
  );
});
