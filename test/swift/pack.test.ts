import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { codeBlocks } from '../support/markdown.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { object, specOf } from '../support/specs.js';
import { lacksSwift, swiftErrors, swiftFiles } from '../support/swift.js';
import { edgeSpec, shadowingSpec } from './edge-cases.js';

const bookshop = join(root, 'docs/example/bookshop.yaml');
const generateSwift = (cwd: string, options = {}, input: unknown = bookshop) =>
  generate({ cwd, input, options, pack: 'swift', output: 'sdk' });

describe('the Swift pack', () => {
  it.each([
    [{ clientName: 'Task' }, 'clientName'],
    [{ namespace: 'my-sdk' }, 'namespace'],
    [{ protocolName: 'Service' }, '{name}'],
    [{ implName: '{name}API' }, 'the same as'],
    [{ toolsVersion: '5.5' }, '5.9 or later'],
    [{ platforms: ['Android 9'] }, 'Android 9'],
    [{ placement: { model: 'a' } }, 'placement.model'],
    [{ placement: { models: 'a/../../b' } }, 'placement.models'],
    [{ placement: { 'Book.swift': '/tmp' } }, 'placement.Book.swift'],
  ])('refuses %j', async (options, message) => {
    await expect(generateSwift(tempFolder(), options)).rejects.toThrow(message);
  });

  it('places kinds of file and single files, and warns of one that it does not write', async () => {
    const cwd = tempFolder();
    const placement = { runtime: 'Support', 'Book.swift': 'Domain/Core', 'Bok.swift': 'Domain' };
    const { diagnostics } = await generateSwift(cwd, { layout: 'flat', placement });
    expect(swiftFiles(cwd, 'sdk')).toEqual(
      expect.arrayContaining(
        ['Domain/Core/Book', 'Support/Auth', 'Genre', 'APIClient'].map(
          (path) => `sdk/${path}.swift`,
        ),
      ),
    );
    expect(diagnostics).toMatchObject([{ code: 'unused-placement' }]);
  });

  it('gives no two files the same name, in any case', async () => {
    const cwd = tempFolder();
    await generateSwift(cwd, {}, shadowingSpec());
    const names = swiftFiles(cwd, 'sdk').map((path) => basename(path).toLowerCase());
    expect(new Set(names).size).toBe(names.length);
  });

  it('shows the alias for a schema that it renames, and lets a declared name win', async () => {
    const cwd = tempFolder();
    const schemas = { Data: object({ a: {} }), DataModel: object({ b: {} }) };
    const { diagnostics } = await generateSwift(cwd, {}, specOf({ schemas }));
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining('DataModel2'), fix: expect.stringContaining('"Data"') },
    ]);
  });

  it('writes the same files whatever the order of the document', async () => {
    const flip = (table: object) => Object.fromEntries(Object.entries(table).reverse());
    const { paths, components } = edgeSpec;
    const cwd = tempFolder();
    await generateSwift(cwd, {}, edgeSpec);
    const manifest = () => readFileSync(join(cwd, 'sdk/.sdkpress-manifest.json'), 'utf8');
    const before = manifest();
    const schemas = flip(components.schemas);
    await generateSwift(
      cwd,
      {},
      { ...edgeSpec, paths: flip(paths), components: { ...components, schemas } },
    );
    expect(manifest()).toBe(before);
  });

  it("leaves the user's Package.swift alone, and says which target it lacks", async () => {
    const cwd = tempFolder();
    await generateSwift(cwd, { package: true, namespace: 'One' });
    const edited = `${readFileSync(join(cwd, 'sdk/Package.swift'), 'utf8')}// Mine\n`;
    writeFiles(cwd, { 'sdk/Package.swift': edited });
    const result = await generateSwift(cwd, { package: true, namespace: 'Two' });
    expect(readFileSync(join(cwd, 'sdk/Package.swift'), 'utf8')).toBe(edited);
    expect(JSON.stringify(result.diagnostics)).toContain('.target(name: \\"Two\\")');
    expect(existsSync(join(cwd, 'sdk/Sources/One'))).toBe(false);
  });
});

describe.skipIf(lacksSwift())('overrides of the Swift pack', () => {
  it("change a field's line and a signature, and the manual's examples compile", async () => {
    const cwd = tempFolder({
      'mine/partials/property.hbs': '/// Mine: {{use "URL" "Foundation"}}\n{{> original}}\n',
      'mine/partials/signature.hbs': '@available(iOS 16, *)\n{{> original}}\n',
    });
    await generate({
      cwd,
      input: bookshop,
      pack: 'swift',
      edition: 2,
      output: 'sdk',
      templates: 'mine',
    });
    const read = (path: string) => readFileSync(join(cwd, 'sdk', path), 'utf8');
    expect(read('Models/Book.swift')).toMatch(/import Foundation.*Mine: URL\n +public var/s);
    expect(read('APIs/BooksAPI.swift')).toMatch(/iOS 16, \*\)\n +public func getBook\(/);
    const examples = codeBlocks(join(root, 'docs/swift.md'), 'swift').join('\n');
    writeFiles(cwd, {
      'sdk/Manual.swift': `import Foundation\nfunc manual(token: String) async throws {\n${examples}}\n`,
    });
    expect(await swiftErrors(cwd, 'sdk', 6)).toBe('');
  });
});
