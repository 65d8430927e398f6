import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { GO_MOD, go, lacksGo } from '../support/go.js';
import { root, tempFolder } from '../support/paths.js';
import { lacksPython, mypyErrors } from '../support/python.js';
import { typeErrors } from '../support/typescript.js';

const input = join(root, 'test/wire/field/field.yaml');

async function project(pack: string, files: Record<string, string>) {
  const cwd = tempFolder(files);
  await generate({ cwd, input, pack, edition: 2, output: 'sdk' });
  return cwd;
}

test('TypeScript has plain numbers, typed keys and generics', async () => {
  const cwd = await project('typescript', {
    'caller.ts': `import { createClient, type Stock } from './sdk/index.js';
const page = await createClient().values.getRowPage();
export const products = page.items?.map((row) => row.count * row.ratio);
export const good: Stock = { stock: { small: 1 } };
// @ts-expect-error
export const bad: Stock = { stock: { huge: 1 } };
`,
  });
  expect(await typeErrors(cwd)).toBe('');
});

test.skipIf(lacksPython())('Python has typed keys', async () => {
  const start = `from sdk import Client
from sdk.models import Stock

values = Client().values
`;
  const cwd = await project('python', {
    'good.py': `${start}values.put_stock(body={"stock": {"small": 1}})
got = values.put_stock(body=Stock(stock={"large": 1}))
if got.stock:
    values.put_stock(body={"stock": got.stock})
    print(got.stock["small"] + 1)
`,
    'bad.py': `${start}values.put_stock(body={"stock": {"huge": 1}})\n`,
  });
  const lines = (await mypyErrors(cwd, ['good.py', 'bad.py'])).match(/^\w+\.py:\d+(?=: error)/gm);
  expect(new Set(lines)).toEqual(new Set(['bad.py:5']));
});

test.skipIf(lacksGo())('Go has one type for equal replies, typed keys and params', async () => {
  const cwd = await project('go', {
    'go.mod': GO_MOD,
    'caller.go': `package caller

import (
	"context"

	"example.test/app/sdk"
)

func Call(ctx context.Context, api *sdk.Client) (*string, float64, map[sdk.StockSize]int64) {
	jar, _ := api.Values.PutJar(ctx, sdk.PutJarParams{})
	row, _ := api.Values.PutTextRow(ctx, sdk.PutTextRowParams{ID: 1})
	return jar.ID, float64(row.Count) * row.Ratio, sdk.Stock{}.Stock
}
`,
  });
  expect((await go(cwd, ['vet', './...'])).all).toBe('');
});

test.each([
  ['typescript', 'package.json', '"name": "openai-sdk"'],
  ['python', 'pyproject.toml', 'name = "openai-sdk"'],
  ['go', 'go.mod', 'module openai-sdk'],
  ['kotlin', 'src/main/kotlin/sdk/openai/ApiClient.kt', 'package sdk.openai\n'],
  ['swift', 'Package.swift', '.target(name: "OpenAISDK")'],
])('the %s package keeps a brand whole', async (pack, file, line) => {
  const cwd = tempFolder();
  const spec = { openapi: '3.1.0', info: { title: 'OpenAI API', version: '1' }, paths: {} };
  await generate({ cwd, input: spec, pack, edition: 2, output: 'sdk', options: { package: true } });
  expect(readFileSync(join(cwd, 'sdk', file), 'utf8')).toContain(line);
});
