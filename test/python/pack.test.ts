import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { buildErrors, lacksPython, lintErrors, python } from '../support/python.js';
import { json, object, ok, ref, specOf } from '../support/specs.js';
import { edgeCases, generatePython } from './support.js';

describe('the options of the Python pack', () => {
  it.each([
    [{ clientName: 'Request' }, 'clientName'],
    [{ namespace: 'my-sdk' }, 'namespace'],
    [{ runtimePackage: 'a b' }, 'runtimePackage'],
    [{ sync: false, async: false }, 'leaves no client'],
    [{ typeMappings: { format: {} } }, 'has no key "format"'],
    [{ typeMappings: { formats: { email: { from: 'a' } } } }, 'typeMappings.formats.email.type'],
    [{ typeMappings: { formats: { email: 'EmailStr' } } }, 'cannot import'],
  ])('refuses %j', async (options, message) => {
    await expect(generatePython(tempFolder(), 'sdk', edgeCases, options)).rejects.toThrow(message);
  });

  it('warns of mappings and an envelope that match nothing', async () => {
    const typeMappings = { formats: { emial: 'str' }, schemas: { Usr: 'app.User' } };
    const { diagnostics } = await generatePython(tempFolder(), 'sdk', edgeCases, {
      typeMappings,
      unwrap: 'payload',
    });
    expect(diagnostics.filter(({ code }) => code.startsWith('unused-'))).toMatchObject([
      { code: 'unused-type-mapping', fix: expect.stringContaining('email') },
      { code: 'unused-type-mapping', fix: expect.stringContaining('User') },
      { code: 'unused-unwrap' },
    ]);
  });
});

describe.skipIf(lacksPython())('generated Python', () => {
  it("takes an override of a field's line and of a signature, imports included", async () => {
    const cwd = tempFolder({
      'mine/partials/field.hbs':
        '{{identifier}}: {{expression}} = {{use "Field" "pydantic"}}({{#if initial}}{{initial}}, {{/if}}alias={{quote name}}, title="Mine")\n',
      'mine/partials/signature.hbs': '@{{use "final" "typing"}}\n{{> original}}\n',
    });
    await generate({ cwd, input: edgeCases, pack: 'python', templates: 'mine' });
    expect(await lintErrors(cwd, ['sdk'])).toBe('');
    expect(readFileSync(join(cwd, 'sdk/groups/things.py'), 'utf8')).toMatch(/@final\n +def list\(/);
    const script = 'from sdk.models import Place; print(Place.model_fields["city"].title)';
    expect((await python(cwd, ['-c', script])).all).toBe('Mine');
  });

  it('loads only the modules that a call needs, however models refer to each other', async () => {
    const names = Array.from({ length: 1500 }, (_, at) => `${'ABCDEFGHIJ'[at % 10]}x${at}`);
    const link = (at: number) => object({ next: ref(names[(at + 10) % 1500]), far: ref(names[1]) });
    const schemas = Object.fromEntries(names.map((name, at) => [name, link(at)]));
    const cwd = tempFolder();
    await generatePython(cwd, 'sdk', specOf({ schemas }));
    const script = `import sys; from sdk.models import Ax0
print(type(Ax0.model_validate({"next": {"next": {}}}).next.next).__name__)
print(*sorted(name for name in sys.modules if name.startswith("sdk.models.")))`;
    expect((await python(cwd, ['-c', script])).all).toBe('Ax20\nsdk.models._a sdk.models._b');
  });

  it("keeps any of a spec's text as text, and any key as a key", async () => {
    const pieces = [...'"\'\\\n\r\t\0{}#[](),|=: _aZ1é名😀\u202e\u2028', '"""', 'class', 'list'];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((own) => own.join(''));
    const texts = [...new Set(fc.sample(text, { seed: 4, numRuns: 120 }))];
    const described = (own: string) => ({ description: own, enum: [own, `${own}!`] });
    const properties = Object.fromEntries(texts.map((own) => [own, described(own)]));
    const paths = Object.fromEntries(
      texts.slice(0, 40).map((own, at) => {
        const parameters = [
          { name: own || 'a', in: 'query', description: own, schema: { const: own } },
        ];
        const operation = { operationId: own, tags: [own], summary: own, parameters };
        return [
          `/p${at}`,
          { post: { ...operation, requestBody: json(ref('All')), ...ok(ref('All')) } },
        ];
      }),
    );
    const cwd = tempFolder({ 'texts.json': JSON.stringify(texts) });
    const schemas = { All: { type: 'object', properties } };
    await generatePython(cwd, 'sdk', specOf({ schemas, paths }), { functions: true });
    expect(await lintErrors(cwd, ['sdk'])).toBe('');
    expect(await buildErrors(cwd, ['sdk'])).toBe('');
    const script = `import json, pathlib; from sdk.models import All
wire = {text: text for text in json.loads(pathlib.Path("texts.json").read_bytes())}
value = All.model_validate(wire)
print(value.to_dict() == wire, value.model_extra, all(own.is_known for _, own in value))`;
    expect((await python(cwd, ['-c', script])).all).toBe('True {} True');
  });
});
