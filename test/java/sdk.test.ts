import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import {
  javaComplaints,
  javadocComplaints,
  lacksJava,
  referenceClass,
  runJava,
} from '../support/java.js';
import { codeBlocks } from '../support/markdown.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { edgeSpec } from './edge-spec.js';

const bookshop = join(root, 'docs/example/bookshop.yaml');

/** A page's examples as one class. */
function classOf(page: string, name: string) {
  const lines = codeBlocks(page, 'java').join('').split('\n');
  const [imports, code] = [true, false].map((isImport) =>
    lines.filter((line) => line.startsWith('import ') === isImport).join('\n'),
  );
  return `${imports}\nfinal class ${name} {\nstatic void run() {\n${code}}\n}\n`;
}

// One compiler run serves every test here.
describe.skipIf(lacksJava())('generated Java', () => {
  let folder: string;
  let complaints: string;
  let warnings: string[];

  beforeAll(async () => {
    folder = workFolder('java');
    const add = (input: unknown, output: string, options = {}) =>
      generate({ cwd: folder, pack: 'java', input, output, options });
    const typeMappings = {
      schemas: { Money: { type: 'Money', from: 'checks' }, Moment: 'java.time.Instant' },
    };
    const edge = await add(edgeSpec, 'edge', {
      namespace: 'edge',
      package: true,
      typeMappings,
      webhooks: 'standard',
    });
    warnings = edge.diagnostics
      .filter(({ code }) => code === 'too-many-members')
      .map(({ message }) => message.split(' ')[0]);
    await add(bookshop, 'src/main/java/com/acme/bookshop');
    await add(bookshop, 'plain', {
      namespace: 'plain.v1',
      package: true,
      client: false,
      docs: false,
    });
    await add(join(root, 'test/wire/openapi.yaml'), 'wire', { package: true, clientName: 'Wire' });
    for (const name of ['union-tag-differs-by-union', 'union-untagged-base']) {
      const input = join(root, `test/fixtures/field-cases/${name}.yaml`);
      await add(input, name, { namespace: name.replaceAll('-', ''), client: false });
    }
    cpSync(join(root, 'test/java/checks'), join(folder, 'checks'), { recursive: true });
    writeFiles(folder, {
      // A call with a class of the user's own has no sample.
      'EdgeCalls.java': referenceClass(
        '',
        'EdgeCalls',
        codeBlocks(join(folder, 'edge/api.md'), 'java'),
      ),
      'WireCalls.java': referenceClass(join(folder, 'wire'), 'WireCalls'),
      'Readme.java': classOf(join(folder, 'wire/README.md'), 'Readme'),
      'Manual.java': classOf(join(root, 'docs/java.md'), 'Manual'),
    });
    complaints = await javaComplaints(folder);
  });

  it("compiles without warnings, with every option and the manual's and README's examples", () => {
    expect(complaints).toBe('');
  });

  it('compiles as a module', async () => {
    expect(await javaComplaints(join(folder, 'plain'))).toBe('');
  });

  it('would fail to compile over a warning', async () => {
    const other = writeFiles(workFolder('java-warned'), {
      'A.java': 'class A { java.util.List raw; }\n',
    });
    expect(await javaComplaints(other)).toContain('rawtypes');
  });

  it('warns of the members that a class cannot hold', () => {
    expect(warnings.sort()).toEqual(['Vast', 'Zone']);
  });

  it('passes the checks of its models and clients', async () => {
    const lines = (await runJava(folder, 'checks.Checks')).split('\n');
    const sources = ['Models', 'Clients'].map((name) =>
      readFileSync(join(folder, `checks/${name}.java`), 'utf8'),
    );
    expect(lines.filter((line) => !line.endsWith(': ok'))).toEqual([]);
    expect(lines).toHaveLength(sources.join('').match(/^ {4}static void /gm).length);
  });

  it('has Javadoc that builds', async () => {
    expect(await javadocComplaints(join(folder, 'src'))).toBe('');
  });
});
