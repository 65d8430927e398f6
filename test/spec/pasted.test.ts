import { describe, expect, test } from 'vitest';
import { generate, validate } from '../../src/index.js';
import { tempFolder } from '../support/paths.js';
import { petSpec } from '../support/project.js';
import { api, head, load, refusal } from './support.js';

const fenced = (text: string) => `\`\`\`yaml\n${text}\n\`\`\`\n`;
/** 表 in Shift-JIS. Its second byte is a backslash. */
const shiftJis = (text: string) => Buffer.from(text.replace('表', '\x95\x5c'), 'latin1');

describe('a spec', () => {
  test.each([
    ['in a fence', fenced(head), 'Markdown', 1],
    ['in a fence after prose', `Here it is:\n\n${fenced(JSON.stringify(api()))}`, 'Markdown', 3],
    ['with a no-break space after a colon', `${head}paths:\u00a0{}\ntags: []\n`, 'no-break', 3],
    ['as JSON with one', '{\n"openapi": "3.1.0",\n"paths":\u00a0{}\n}', 'no-break', 3],
    ['as JSON in Shift-JIS', shiftJis(JSON.stringify(api({ 'x-a': '表' }))), 'not UTF-8', 1],
  ])('%s is refused for that cause', async (_, a, cause, line) => {
    expect(await refusal(load({ a }))).toMatchObject({
      message: expect.stringContaining(cause),
      line,
    });
  });

  test('warns of a no-break space that turns a key into text', async () => {
    const { diagnostics } = await load({
      a: `${head}components:\n  schemas:\n    Name:\n      type:\u00a0string\n`,
    });
    expect(diagnostics).toMatchObject([{ code: 'no-break-space', line: 6 }]);
  });

  test('may have a fence and such a space in a description', async () => {
    const a = `${head}tags:\n  - name: a\n    description: |\n      Note:\u00a0b\n      \`\`\`\n`;
    expect((await load({ a })).diagnostics).toEqual([]);
  });
});

describe('a config', () => {
  const folder = (config: string | Buffer) =>
    tempFolder({ 'a.json': petSpec(), 'sdkpress.config.yaml': config });

  test.each([
    [fenced('input: a.json'), 'Markdown'],
    ['input:\u00a0a.json\n', 'no-break'],
    ['input: a.json\ntargets:\n  - output:\u00a0sdk\n', 'no-break'],
  ])('%j is refused for its cause', async (config, cause) => {
    await expect(generate({ cwd: folder(config) })).rejects.toThrow(cause);
  });

  test('in a legacy code page gives a warning that strict lets pass', async () => {
    const cwd = folder(Buffer.from('input: a.json\n# \xc1\xee\xe1\n', 'latin1'));
    const expected = { ok: true, diagnostics: [{ code: 'unknown-encoding', line: 2 }] };
    expect(await generate({ cwd, strict: true })).toMatchObject(expected);
    expect(await validate({ cwd, strict: true })).toMatchObject(expected);
  });
});
