import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { pointerTokens } from '../../src/json.js';
import { mend } from '../../src/run/mend.js';
import { replyExamples } from '../corpus/replies/examples.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { rawNode } from '../support/raw-operations.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { typeErrors } from '../support/typescript.js';
import { entry, har, judgeOf, withOverlay } from './support.js';

describe.skipIf(lacksRealSpecs())('once it is mended, Ajv accepts the replies of', () => {
  test.each([
    ['github', 'examples'],
    ['openai', 'traffic'],
  ])('%s, given as %s', async (name, form) => {
    const [cwd, input] = [workFolder(`mend-${name}`), await realSpec(name)];
    const text = readFileSync(input, 'utf8');
    const examples = replyExamples(input.endsWith('.json') ? JSON.parse(text) : load(text)).filter(
      ({ body, name: own }) => body && (form === 'examples' || own.includes('x-oaiMeta')),
    );
    const entries = examples.map(({ operation, body, status, mediaType: type }) =>
      entry(operation.replace(/\{[^}]+\}/g, '1'), JSON.parse(body), { status, type }),
    );
    writeFiles(cwd, { 'calls.har': har(entries) });
    const sources = form === 'examples' ? { examples: true } : { har: ['calls.har'] };
    const options = { cwd, input, output: 'fixes.yaml', ...sources };
    expect((await mend(options)).changes.length).toBeGreaterThan(20);
    expect((await mend(options)).changes).toEqual([]);

    const document = await withOverlay(cwd, input);
    const judge = judgeOf(document);
    const refused = examples.flatMap(({ operation, pointer, status, mediaType, body }) => {
      const place = `${pointer}/responses/${status}`;
      const response = pointerTokens(rawNode(document, place).$ref ?? place);
      const said = judge([...response, 'content', mediaType, 'schema'], JSON.parse(body));
      return said ? `${operation}: ${said.slice(0, 300)}` : [];
    });
    expect(refused).toEqual([]);
    await generate({ cwd, config: { edition: 2, input, overlays: ['fixes.yaml'] } });
    expect(await typeErrors(join(cwd, 'sdk'))).toBe('');
  });
});
