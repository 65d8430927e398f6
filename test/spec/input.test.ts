import { join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadSpec } from '../../src/spec/load.js';
import type { SpecInput } from '../../src/spec/spec.js';
import { tempFolder } from '../support/paths.js';
import {
  api,
  folderWith,
  head,
  lowerLimits,
  redirectTo,
  ref,
  refusal,
  schemaRef,
  serve,
  withSchemas,
} from './support.js';

const from = (input: SpecInput, baseDir = tempFolder()) => loadSpec(input, { baseDir });

describe('a file', () => {
  test.each([
    ['missing.yaml', /missing\.yaml does not exist/],
    ['.', /is a folder/],
  ])('%s', async (path, message) => {
    expect((await refusal(from(path)))?.message).toMatch(message);
  });

  test('is named as it was typed', async () => {
    const typed = relative('.', join(folderWith({ 'a.yaml': 'openapi: 9' }), 'a.yaml'));
    expect(await refusal(from(typed, process.cwd()))).toMatchObject({ file: typed });
  });
});

test('standard input refers to files from the project', async () => {
  const text = JSON.stringify(withSchemas({ Pet: ref('pet.yaml') }));
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([text]) as never);
  onTestFinished(() => stdin.mockRestore());
  const spec = await from('-', folderWith({ 'pet.yaml': 'type: object' }));
  expect(spec.document).toEqual(withSchemas({ Pet: { type: 'object' } }));
});

describe('a command', () => {
  const node = (...args: string[]) => ({ command: [process.execPath, ...args] });

  test('runs in the project, without a shell', async () => {
    const print = `console.log(${JSON.stringify(head)} + 'x-arg: ' + process.argv[2])`;
    const spec = await from(node('print.js', '$HOME;*'), folderWith({ 'print.js': print }));
    expect(spec.document).toEqual(api({ 'x-arg': '$HOME;*' }));
  });

  test('that fails shows what it said, and not its arguments', async () => {
    const found = await refusal(
      from(node('-e', 'console.error("no db"); process.exit(3)//s3cret')),
    );
    expect(found?.message).toMatch(/exited with 3\.\nno db$/);
    expect(JSON.stringify(found)).not.toContain('s3cret');
  });

  test('that does not exist', async () => {
    const found = await refusal(from({ command: ['no-such-program --flag'] }));
    expect(found?.message).toContain('not found');
  });
});

describe('an object', () => {
  test('is not changed', async () => {
    const given = { swagger: 2, info: { version: 1 }, definitions: { A: ref('#/definitions/A') } };
    const before = structuredClone(given);
    expect((await from(given)).document.components).toEqual({ schemas: { A: schemaRef('A') } });
    expect(given).toEqual(before);
  });

  test('that was dereferenced gets its references back', async () => {
    const Pet = { properties: {}, default: new Date('2024-01-31'), title: undefined };
    const inner = { items: {} };
    inner.items = inner;
    Pet.properties = { parent: Pet, inner };
    expect((await from(withSchemas({ Pets: { items: Pet }, Pet }))).document).toStrictEqual(
      withSchemas({
        Pets: { items: schemaRef('Pet') },
        Pet: {
          properties: {
            parent: schemaRef('Pet'),
            inner: { items: schemaRef('Pet/properties/inner') },
          },
          default: '2024-01-31',
        },
      }),
    );
  });

  test('that shares its way to an enormous size is refused', async () => {
    lowerLimits({ repeatedValues: 1000 });
    const shared = Array.from({ length: 60 }).reduce((inner) => [inner, inner], []);
    expect(await refusal(from(api({ 'x-a': shared })))).toMatchObject({ code: 'too-large' });
  });
});

describe('a URL', () => {
  test('gets its headers, and another origin does not', async () => {
    const other = await serve({ '/v2/api': withSchemas({ A: ref('a') }), '/v2/a': { title: 'A' } });
    const own = await serve({ '/a': redirectTo('/b'), '/b': redirectTo(`${other.origin}/v2/api`) });
    const url = `${own.origin.replace('//', '//me:p%40ss@')}/a`;
    const spec = await from({ url, headers: { 'X-Key': 'k' } });
    expect(spec.document).toEqual(withSchemas({ A: { title: 'A' } }));
    const secrets = ({ requests }: typeof own) =>
      requests.map(({ headers }) => [headers['x-key'], headers.authorization]);
    expect(secrets(own)).toEqual(Array(2).fill(['k', `Basic ${btoa('me:p@ss')}`]));
    expect(secrets(other)).toEqual(Array(2).fill([undefined, undefined]));
  });

  test.each([
    ['/missing', /404/],
    ['/loop', /redirects more than 10/],
    ['/local', /redirects to a file: URL/],
    ['/silent', /timed out/],
    ['/stalled', /timed out/],
    ['/cut', /Could not fetch/],
    ['/large', /larger than/],
    ['/page', /HTML page/],
  ])('%s fails with its cause, and without its secrets', async (path, message) => {
    lowerLimits({ bytes: 100, ...(message.test('timed out') && { silenceSeconds: 0.1 }) });
    const { origin } = await serve({
      '/loop': redirectTo('/loop'),
      '/local': redirectTo(`file://${tempFolder()}/a.yaml`),
      '/silent': () => {},
      '/stalled': (_, response) => response.write('openapi'),
      '/cut': (request) => request.socket.destroy(),
      '/large': (_, response) => response.write('#'.repeat(200)),
      '/page': (_, response) => response.end('<html>Sign in</html>'),
    });
    const found = await refusal(from(`${origin.replace('//', '//me:s3cret@')}${path}?key=s3cret`));
    expect(found).toMatchObject({ file: origin + path, message: expect.stringMatching(message) });
    expect(JSON.stringify(found)).not.toContain('s3cret');
  });

  test('a header with a line break is refused without showing it', async () => {
    const { origin, requests } = await serve({});
    const found = await refusal(from({ url: origin, headers: { key: 's3cret\nx' } }));
    expect(found?.message).toMatch(/header "key" holds/);
    expect(requests).toEqual([]);
  });
});
